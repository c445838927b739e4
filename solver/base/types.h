/* The plain data that every stage shares. */
#ifndef BASE_TYPES_H
#define BASE_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Job Job;

__extension__ typedef __int128 Wide;

/* In lowest terms, with a positive denominator. */
typedef struct {
    Wide num, den;
} Ratio;

typedef struct {
    Ratio x, y;
} Point;

typedef struct {
    int32_t x, y;
} Pixel;

/* A growing array in a job's arena; see PUSH. Zeroed, it is empty. */
#define ARRAY(Type)                                                                                          \
    struct {                                                                                                 \
        Type *at; /* NOLINT(bugprone-macro-parentheses): a type takes no parentheses */                      \
        int32_t count, capacity;                                                                             \
    }

#define EACH(index, array)                                                                                   \
    for (int32_t index = 0; (index) < (array).count; (index)++) /* NOLINT(bugprone-macro-parentheses) */
#define LAST(array) ((array).at[(array).count - 1])
#define COUNT_OF(array) ((int32_t)(sizeof(array) / sizeof((array)[0])))

typedef ARRAY(Pixel) Pixels;
typedef ARRAY(Point) Points;
typedef ARRAY(Ratio) Ratios;
typedef ARRAY(int32_t) Integers;

static inline int32_t smaller(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

static inline int32_t larger(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

static inline int32_t sign_of(int64_t value)
{
    return (value > 0) - (value < 0);
}

#endif
