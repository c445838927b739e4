/* A window given by its four bounds rather than by points. */
#include <math.h>

#include "parse/sentence/reading.h"

enum { X_MIN, X_MAX, Y_MIN, Y_MAX, BOUNDS };

static const char *const BOUND_NAMES[BOUNDS] = {
    "xmin|xl|xwmin|wxmin|wxl|xwl|xleft|left|wl|minx|l", "xmax|xr|xwmax|wxmax|wxr|xwr|xright|right|wr|maxx|r",
    "ymin|yb|ywmin|wymin|wyb|ywb|ybottom|bottom|wb|miny|b", "ymax|yt|ywmax|wymax|wyt|ywt|ytop|top|wt|maxy|t"};
static const char *const BOUND_CUES[BOUNDS] = {"左|left", "右|right", "下|底|bottom|lower",
                                               "上|顶|top|upper"};
static const char BORDER_LINKS[] = LINKS "|x|y|边界|边|界|edge|border|boundary";

static const char *use(Fact *fact, int32_t index)
{
    fact->is_used = true;
    return fact->numbers.at[index];
}

/* The number that follows this one, with only `links` between. */
static Fact *next_number(const Reading *reading, const Fact *fact, const char *links)
{
    return fact_at(reading, skip_forward(reading->text, fact->stretch.end, links), FACT_NUMBER);
}

/* "1 ≤ x ≤ 9", "x from 1 to 9", "x ∈ [1, 9]" */
static void read_range(Reading *reading, const char *axis, const char **bounds)
{
    static const char RANGE_LINKS[] =
        LINKS "|from|between|range|ranges|ranging|runs|in|∈|从|由|范围|取值|方向|轴|区间";
    EACH(i, reading->facts) {
        Fact *low = &reading->facts.at[i];
        if (low->is_used || bounds[0]) continue;
        bool follows_axis = cue_before(reading->text, low->stretch.start, axis, RANGE_LINKS) != NOWHERE;
        if (low->kind == FACT_INTERVAL && low->numbers.count == 2 && follows_axis) {
            bounds[0] = use(low, 0);
            bounds[1] = use(low, 1);
        }
        if (low->kind != FACT_NUMBER) continue;
        int32_t after_axis = cue_after(reading->text, low->stretch.end, axis, "≤|<=|<");
        Fact *high = follows_axis ? next_number(reading, low, "to|and|到|至|~|-|..") : NULL;
        if (!high && after_axis != NOWHERE)
            high = fact_at(reading, skip_forward(reading->text, after_axis, "≤|<=|<"), FACT_NUMBER);
        if (!high) continue;
        bounds[0] = use(low, 0);
        bounds[1] = use(high, 0);
    }
}

/* [0,2] × [0,2] */
static void read_product(Reading *reading, const char **bounds)
{
    EACH(i, reading->facts) {
        Fact *xs = &reading->facts.at[i];
        if (xs->kind != FACT_INTERVAL || xs->is_used || xs->numbers.count != 2 || bounds[X_MIN] ||
            bounds[Y_MIN])
            continue;
        int32_t times = cue_after(reading->text, xs->stretch.end, "×|x|*|by", NULL);
        Fact *ys = times == NOWHERE
                       ? NULL
                       : fact_at(reading, skip_forward(reading->text, times, NULL), FACT_INTERVAL);
        for (int32_t k = 0; ys && ys->numbers.count == 2 && k < BOUNDS; k++)
            bounds[k] = use(k < Y_MIN ? xs : ys, k % 2);
    }
}

/* "左、右、下、上边界分别为 0, 2, 0, 2", "xmin, xmax, ymin, ymax are 0, 2, 0, 2" */
static void read_listed(Reading *reading, const char **bounds)
{
    static const char SEPARATORS[] = ",|and|和|与|及|边界|边";
    const char *text = reading->text;
    for (int32_t start = 0; text[start] && !bounds[X_MIN]; start++) {
        int32_t order[BOUNDS];
        int32_t at = start;
        int32_t count = 0;
        for (int32_t k = 0; k < BOUNDS && count < BOUNDS; k++) {
            int32_t end = larger(cue_end(text, at, BOUND_CUES[k]), cue_end(text, at, BOUND_NAMES[k]));
            if (end == NOWHERE) continue;
            order[count++] = k;
            at = skip_forward(text, end, SEPARATORS);
            k = -1;
        }
        if (count < BOUNDS) continue;
        Fact *numbers[BOUNDS] = {fact_at(
            reading, skip_forward(text, at, LINKS "|四条|边界|edges|borders|boundaries"), FACT_NUMBER)};
        for (int32_t k = 1; k < BOUNDS && numbers[k - 1]; k++)
            numbers[k] = next_number(reading, numbers[k - 1], SEPARATORS);
        for (int32_t k = 0; k < BOUNDS && numbers[BOUNDS - 1]; k++)
            bounds[order[k]] = use(numbers[k], 0);
    }
}

static void read_each(Reading *reading, const char **bounds)
{
    for (int32_t k = 0; k < BOUNDS; k++) {
        if (!bounds[k]) bounds[k] = take_named(reading, BOUND_NAMES[k]);
        EACH(i, reading->facts) {
            Fact *fact = &reading->facts.at[i];
            if (!bounds[k] && fact->kind == FACT_NUMBER && !fact->is_used &&
                cue_before(reading->text, fact->stretch.start, BOUND_CUES[k], BORDER_LINKS) != NOWHERE)
                bounds[k] = use(fact, 0);
        }
    }
    /* The lines x = 1, x = 9, y = 2 and y = 8. */
    for (int32_t k = 0; k < BOUNDS; k++)
        if (!bounds[k]) bounds[k] = take_named(reading, k < Y_MIN ? "x" : "y");
}

static Fact *cued_fact(const Reading *reading, FactKind kind, const char *cues)
{
    EACH(i, reading->facts) {
        Fact *fact = &reading->facts.at[i];
        if (fact->kind == kind && !fact->is_used &&
            cue_before(reading->text, fact->stretch.start, cues, LINKS "|角|corner") != NOWHERE)
            return fact;
    }
    return NULL;
}

/* The bottom left corner, a width and a height, in whole numbers. */
static void read_corner_and_size(Reading *reading, const char **bounds)
{
    Fact *corner = cued_fact(reading, FACT_TUPLE, "左下|lower left|bottom left");
    Fact *const sizes[] = {cued_fact(reading, FACT_NUMBER, "宽|宽度|width"),
                           cued_fact(reading, FACT_NUMBER, "高|高度|height")};
    if (!corner || corner->numbers.count != 2 || !sizes[0] || !sizes[1] || bounds[X_MIN] || bounds[Y_MIN])
        return;
    for (int32_t axis = 0; axis < 2; axis++) {
        double end = written_value(corner->numbers.at[axis]) + written_value(sizes[axis]->numbers.at[0]);
        if (strpbrk(corner->numbers.at[axis], "./") || strpbrk(sizes[axis]->numbers.at[0], "./") ||
            fabs(end) > MAX_COORDINATE)
            return;
        const char **range = bounds + (axis ? Y_MIN : X_MIN);
        range[0] = use(corner, axis);
        range[1] = numbered_name(reading->job, "", (int32_t)end);
        use(sizes[axis], 0);
    }
}

bool read_window_bounds(Reading *reading)
{
    const char *bounds[BOUNDS] = {0};
    read_listed(reading, bounds);
    read_product(reading, bounds);
    read_corner_and_size(reading, bounds);
    read_range(reading, "x", bounds + X_MIN);
    read_range(reading, "y", bounds + Y_MIN);
    read_each(reading, bounds);
    int32_t found = 0;
    for (int32_t k = 0; k < BOUNDS; k++)
        found += bounds[k] != NULL;
    if (found > 0 && found < BOUNDS)
        note_trouble(
            reading, NOWHERE,
            TEXT(reading->job,
                 TR("only #1 of the window's four bounds could be found", "窗口的四个边界值只找到 #1 个"),
                 found));
    if (found < BOUNDS) return false;
    put(&reading->line, " window ");
    put_pair(&reading->line, bounds[X_MIN], bounds[Y_MIN]);
    put_char(&reading->line, '-');
    put_pair(&reading->line, bounds[X_MAX], bounds[Y_MAX]);
    return true;
}
