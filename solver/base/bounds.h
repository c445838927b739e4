/* The limits of a problem. docs/limits.md lists them, and says when each is checked. */
#ifndef BASE_BOUNDS_H
#define BASE_BOUNDS_H

/* Fuzzers reach the same refusals sooner. */
#ifdef FUZZING
#define WORK_SCALE 1
#else
#define WORK_SCALE 1000
#endif

enum {
    MAX_COORDINATE = 10000000,
    MAX_DENOMINATOR = 1000000000,
    MAX_ROWS = 1000 * WORK_SCALE,
    MAX_PIXELS = 4000 * WORK_SCALE,
    MAX_PIXEL_VISITS = 400000 * WORK_SCALE,
    MAX_VERTICES = 5000,
    MAX_PARTS = 26,
    MAX_LINE_BYTES = 1 << 20,
    MAX_FILE_BYTES = 64 << 20,
    MAX_JOB_BYTES = 512 << 20,
};

#endif
