/* What comparing some work with a solution found. */
#ifndef CHECK_FINDINGS_H
#define CHECK_FINDINGS_H

#include "check/cell.h"
#include "check/work.h"
#include "trace/trace.h"

typedef struct {
    int32_t table_number; /* in the work, from 1; 0 for the final answer */
    const char *table;    /* its id in the solution */
    int32_t row;          /* from 1, below the header */
    const char *column;   /* its key */
    const char *heading;  /* as the student wrote it, or NULL */
    Value found, expected, working;
} Mistake;

typedef struct {
    const char *key; /* NULL for none */
    Value text;
} Slip;

typedef struct {
    int32_t compared;        /* cells and answers */
    int32_t columns;         /* that could be read */
    int32_t wrong;           /* cells that differ from the solution */
    ARRAY(Mistake) mistakes; /* those that do not just follow from an earlier one */
    bool was_carried;        /* the rows after the first mistake were replayed from it */
    Slip slip;
    Values missing; /* sentences that say what is left to do */
    Values checked; /* sentences that say what was compared */
    Values unread;  /* headings */
} Findings;

void add_findings(Job *job, Findings *all, const Findings *more);
/* Whether `a` explains the same work with fewer mistakes. */
bool is_better(const Findings *a, const Findings *b);
void keep_better(Findings *best, Findings findings);

#endif
