/* Compares one written cell with one typed cell. */
#ifndef CHECK_CELL_H
#define CHECK_CELL_H

#include "check/written.h"

typedef enum { CELL_BLANK, CELL_UNREAD, CELL_RIGHT, CELL_WRONG } CellVerdict;

/* `found` receives what was written, as a number or a point where it is one. */
CellVerdict compare_cell(Job *job, const char *text, Value expected, Value *found);
/* For a cell of words, such as a decision: wrong only if it is what `other` would be. */
CellVerdict compare_words(Job *job, const char *text, Value expected, Value other);
bool is_worded(Value cell);
bool is_blank(const char *text);

/* The numbers of a value, in order. */
void flatten(Job *job, Value value, Values *numbers);
/* As normalised prose. */
const char *rendered(Job *job, Value value, Language language);
/* In lower case, without spaces or punctuation that carries no meaning. */
const char *squeezed(Job *job, const char *text);

#endif
