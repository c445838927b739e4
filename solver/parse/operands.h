/* Reads the operands of the problem language into a problem. */
#ifndef PARSE_OPERANDS_H
#define PARSE_OPERANDS_H

#include "algorithms/algorithm.h"
#include "parse/scanner.h"

/* The keyword that introduces an operand, then its other spellings; NULL if it has none. */
const char *operand_keywords(Operand operand);
Phrase operand_name(Operand operand);
const char *operand_example(Operand operand);

/* Fails if the algorithm does not take it, or the problem has it already. */
void claim_operand(Job *job, Problem *problem, Operand operand, int32_t offset);
/* The scanner stands just after any keyword. */
void scan_operand(Scanner *scanner, Problem *problem, Operand operand, int32_t offset);
/* Adds it to the polygon or window given last. */
void scan_hole(Scanner *scanner, Problem *problem, int32_t offset);
/* Points without a keyword: the algorithm decides what they are. */
void scan_bare_points(Scanner *scanner, Problem *problem);
/* Fails at `offset` if the count passes the limit. */
void expect_vertices(Job *job, int32_t count, int32_t offset);

void set_box_window(Job *job, Problem *problem, Point corner, Point opposite);

/* In grid_operand.c. */
Grid scan_grid(Scanner *scanner);
bool at_hex_row(const Scanner *scanner);
Grid scan_hex_rows(Scanner *scanner);

#endif
