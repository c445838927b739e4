/* Matches a student's column headings with the columns of a table. */
#ifndef CHECK_COLUMNS_H
#define CHECK_COLUMNS_H

#include "check/findings.h"

typedef struct {
    Texts keys; /* for each of the student's columns; NULL where it matches none */
    int32_t score;
} ColumnMap;

/* Besides its own keys, a table may be given "pixel" for x and y, "next" for the next ones, and so on. */
ColumnMap map_columns(Job *job, const WorkTable *work, const Table *table);
bool maps_key(const ColumnMap *map, const char *key);
/* Counts the columns read, lists the others, and says what was compared. */
void describe_columns(Job *job, const WorkTable *work, const ColumnMap *map, const bool *was_read,
                      Findings *findings);

#endif
