/* A problem that has been read and validated. Offsets are bytes in the text it was read from. */
#ifndef ALGORITHMS_PROBLEM_H
#define ALGORITHMS_PROBLEM_H

#include "base/job.h"
#include "base/polygon.h"

typedef struct Algorithm Algorithm;

enum { MOST_OPTIONS = 8 };

typedef enum {
    OPERAND_SEGMENTS,
    OPERAND_POLYLINES,
    OPERAND_POINTS,
    OPERAND_TEXT,
    OPERAND_CENTER,
    OPERAND_SEED,
    OPERAND_AT,
    OPERAND_POLYGON,
    OPERAND_WINDOW,
    OPERAND_GRID,
    OPERAND_HEX_ROWS, /* another way to write a grid */
    OPERAND_BYTES,    /* the rest of the line, which the algorithm reads itself */
    OPERAND_KINDS,
} Operand;

typedef enum { QUERY_NONE, QUERY_X, QUERY_Y, QUERY_STEP, QUERY_QUADRANT, QUERY_OVERSTRIKE } QueryKind;

/* A set of operands, or of query kinds. */
typedef uint32_t Kinds;
#define KIND(kind) ((Kinds)1 << (kind))

typedef struct {
    QueryKind kind;
    Integers values;
    int32_t offset;
} Query;

/* Characters; (0, 0) is the bottom left. */
typedef struct {
    int32_t width, height;
    uint32_t *cells;
} Grid;

static inline uint32_t *grid_cell(Grid grid, Pixel at)
{
    return grid.cells + (ptrdiff_t)at.y * grid.width + at.x;
}

typedef enum { FROM_NOWHERE, FROM_DEFAULT, FROM_FILE, FROM_PROBLEM } Source;

/* An option's value. */
typedef struct {
    Source source;
    bool is_moot; /* another option leaves it nothing to decide, so no convention is named for it */
    int32_t offset;
    const char *text; /* as the canonical line writes it */
    Integers choices; /* one for a choice, several for an order */
    Ratios numbers;
} Setting;

typedef ARRAY(Path) Paths;

typedef struct {
    const Algorithm *algorithm;
    Kinds given;
    int32_t offsets[OPERAND_KINDS];
    Paths parts; /* segments, polylines or test points, solved one after another */
    Path path;   /* the part being solved */
    Point center, seed, at;
    Polygon polygon, window;
    bool window_is_box; /* an upright rectangle, however it was written */
    bool window_by_corners;
    Box box;
    Grid grid;
    const char *text;
    Setting settings[MOST_OPTIONS]; /* in the order of the algorithm's options */
    Query query;
    bool has_language;
    Language language;
    int32_t end_offset; /* where something that is missing would go */
} Problem;

static inline bool problem_has(const Problem *problem, Operand operand)
{
    return (problem->given & KIND(operand)) != 0;
}

/* Each takes the first name of one of the algorithm's options. */
const Setting *setting_of(const Problem *problem, const char *option);
Setting *setting_to_change(Problem *problem, const char *option);
/* By the problem, or by `set` in its file. */
bool option_given(const Problem *problem, const char *option);
/* False too if the algorithm has no such option. */
bool option_is(const Problem *problem, const char *option, const char *choice);
int32_t option_choice(const Problem *problem, const char *option);
Ratio option_number(const Problem *problem, const char *option);
int32_t option_integer(const Problem *problem, const char *option);

/* For a choice whose default depends on another option. One that was given stays. */
void change_default(Job *job, Problem *problem, const char *option, int32_t choice);

/* For an option that cannot apply: fails if the problem gave it, else forgets it. */
void rule_out_option(Job *job, Problem *problem, const char *option, Phrase reason);

#endif
