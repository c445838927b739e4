/* Numbers as a student writes them. */
#ifndef CHECK_WRITTEN_H
#define CHECK_WRITTEN_H

#include "base/job.h"

typedef struct {
    double real;
    bool is_exact; /* `ratio` holds it */
    Ratio ratio;
    int32_t places; /* decimals written */
} Written;

typedef ARRAY(Written) WrittenList;

/* Every number in the text, but not the digits of a name such as P1. */
WrittenList numbers_in(Job *job, const char *text);
/* The value that a cell such as "-1+4=3", "7/3" or "-4/√154" arrives at. False if it has none. */
bool result_of(Job *job, const char *text, Written *result);
/* True, with its value, if a sum before the last "=" does not come to the result after it. */
bool working_disagrees(Job *job, const char *text, Written *working);

/* A decimal agrees with a value that rounds to it. `expected` is a number. */
bool agrees(Written written, Value expected);
Value written_as_value(Job *job, Written written);

#endif
