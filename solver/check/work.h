/* A student's work, split into tables and the text around them. All of it is normalised prose. */
#ifndef CHECK_WORK_H
#define CHECK_WORK_H

#include "base/job.h"

typedef ARRAY(const char *) Texts;

typedef struct {
    Texts header; /* empty if it has none */
    ARRAY(Texts) rows;
    int32_t rows_before; /* where it is the rest of a longer table */
} WorkTable;

typedef struct {
    ARRAY(WorkTable) tables;
    Texts answers; /* each marked answer, without its mark; or the loose text, if that is all there is */
} Work;

Work read_work(Job *job, const char *text);
/* "" beyond the end of a short row. */
const char *work_cell(const WorkTable *table, int32_t row, int32_t column);
int32_t work_width(const WorkTable *table);

/* In split.c. A delimiter of ' ' means runs of spaces; `wanted` is the number of cells hoped for, or 0. */
Texts split_cells(Job *job, const char *line, char delimiter, int32_t wanted);
char delimiter_of(Job *job, const char *line);
const char *cleaned(Job *job, const char *text);

#endif
