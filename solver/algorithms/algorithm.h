/* How an algorithm describes itself. Parsing, validation, help, exam sentences and practice papers
 * all work from this one constant. Names and cues are word lists (base/words.h); the first name is
 * the canonical one. */
#ifndef ALGORITHMS_ALGORITHM_H
#define ALGORITHMS_ALGORITHM_H

#include "algorithms/problem.h"
#include "base/buffer.h"
#include "base/words.h"
#include "trace/trace.h"

enum { MOST_CHOICES = 8 };

typedef enum {
    OPTION_CHOICE, /* the first is the default */
    OPTION_ORDER,  /* choices in some order: left,right,bottom,top */
    OPTION_INTEGER,
    OPTION_NUMBER,
    OPTION_VECTOR, /* (1,2) or (1,2,3) */
    OPTION_COLOUR, /* a grey value, or (red,green,blue) */
    OPTION_SIZE,   /* 16x16 */
    OPTION_WORD,
} OptionKind;

typedef struct {
    const char *names;
    Phrase meaning;   /* for a choice, the convention that a solution names; may be NULL */
    const char *cues; /* what an exam sentence says to ask for it */
} Choice;

typedef struct {
    const char *names;
    OptionKind kind;
    Phrase meaning;
    Phrase stated;        /* the convention of an option that is not a choice; #1 is its value */
    const char *fallback; /* the default as it would be typed; NULL for none */
    bool required;
    int32_t least, most; /* of a number; both 0 for any */
    const char *cues;    /* the words before its value in an exam sentence */
    Choice choices[MOST_CHOICES];
} Option;

typedef struct Inventor Inventor;

struct Algorithm {
    const char *names;
    Phrase title;
    Phrase rule;       /* for help */
    Phrase convention; /* one that no option changes; may be NULL */
    const char *example;

    /* In an exam sentence, a word of `cues` names the method. A word of `hints` only describes the
     * task, and counts when no method is named. */
    const char *cues, *hints;

    Kinds needs, may_take;
    Kinds needs_one_of;
    bool whole_coordinates;
    const Option *options[MOST_OPTIONS];
    Kinds queries;
    bool several_query_values;

    /* Checks what the fields above cannot say, and fills in what depends on other options. May be NULL. */
    void (*settle)(Job *, Problem *);
    void (*solve)(Trace *, const Problem *);
    /* Writes the operands of a practice problem. */
    void (*invent)(Inventor *);
};

int32_t algorithm_count(void);
const Algorithm *algorithm_at(int32_t index);
const char *algorithm_name(Job *job, const Algorithm *algorithm);

int32_t option_count(const Algorithm *algorithm);
/* By any of its names; -1 if there is none. */
int32_t option_index(const Algorithm *algorithm, Slice name);
int32_t choice_count(const Option *option);

static inline bool algorithm_takes(const Algorithm *algorithm, Operand operand)
{
    return ((algorithm->needs | algorithm->may_take | algorithm->needs_one_of) & KIND(operand)) != 0;
}

#endif
