/* The problem language: NAME OPERANDS [option=value ...] [query ...] */
#ifndef PARSE_CANONICAL_H
#define PARSE_CANONICAL_H

#include "algorithms/algorithm.h"
#include "parse/scanner.h"

/* What `set` lines have given so far; a later one wins. */
typedef struct {
    const char *name, *value;
} Default;

typedef ARRAY(Default) Defaults;

/* The algorithm with the longest name at the scanner, which moves past it; NULL if there is none. */
const Algorithm *scan_algorithm(Scanner *scanner);
/* The canonical name nearest to the first words of the text; empty if none is near. */
Slice nearest_algorithm_name(const char *text);
_Noreturn void fail_unknown_algorithm(Job *job, const char *text);

/* Reads what is written, and no more: operands may be missing. `text` is normalised. */
Problem read_canonical(Job *job, const char *text);
void apply_defaults(Job *job, Problem *problem, Defaults defaults);
/* Applies the defaults, and fails unless the problem can be solved. */
void complete_problem(Job *job, Problem *problem, Defaults defaults);

const char *canonical_line(Job *job, const Problem *problem);
void put_given_options(Buffer *line, const Problem *problem);
void put_query(Buffer *line, const Query *query);
/* The name of each kind of query, then its other spellings. */
const char *query_names(QueryKind kind);
/* "query x" and the others that the algorithm answers, with `assignment` after those that take a value. */
Values query_forms(Job *job, const Algorithm *algorithm, const char *assignment);

#endif
