/* Reads one problem, whether it is a line of the problem language or an exam sentence. */
#ifndef PARSE_PARSE_H
#define PARSE_PARSE_H

#include "parse/canonical.h"
#include "parse/normalise.h"

typedef struct {
    Problem problem;
    const char *sentence; /* as typed, if it was one */
    /* What the offsets of the problem, and of a failure, count in. Its text is NULL where they count
     * in nothing that the user wrote. */
    Normalised text;
} Parsed;

/* `parsed->text` is set even if this fails. */
void parse_problem(Job *job, const char *source, Defaults defaults, Parsed *parsed);
/* The source on one line, with each continuation as a space. */
const char *one_line(Job *job, const char *source);

#endif
