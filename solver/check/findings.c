#include "check/findings.h"

static void append(Job *job, Values *all, Values more)
{
    EACH(i, more)
        PUSH(job, *all, more.at[i]);
}

void add_findings(Job *job, Findings *all, const Findings *more)
{
    if (all->mistakes.count == 0) {
        all->slip = more->slip;
        all->was_carried = more->was_carried;
    }
    all->compared += more->compared;
    all->columns += more->columns;
    all->wrong += more->wrong;
    EACH(i, more->mistakes)
        PUSH(job, all->mistakes, more->mistakes.at[i]);
    append(job, &all->missing, more->missing);
    append(job, &all->checked, more->checked);
    append(job, &all->unread, more->unread);
}

bool is_better(const Findings *a, const Findings *b)
{
    if ((a->compared == 0) != (b->compared == 0)) return a->compared > 0;
    if (a->mistakes.count != b->mistakes.count) return a->mistakes.count < b->mistakes.count;
    return a->wrong == 0 && a->missing.count < b->missing.count;
}

void keep_better(Findings *best, Findings findings)
{
    if (is_better(&findings, best)) *best = findings;
}
