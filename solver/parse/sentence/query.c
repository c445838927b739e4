/* Finds what a sentence asks about the figure. */
#include "parse/sentence/reading.h"

/* "from x = 0 to x = y", or "x = 0, y = r": where the algorithm starts anyway. */
static void skip_octant_start(Reading *reading)
{
    const char *top = line_value(reading, "r");
    EACH(i, reading->facts) {
        Fact *fact = &reading->facts.at[i];
        if (!top || !fact->name || !same_word(fact->name, "x") || fact->kind != FACT_NUMBER ||
            written_value(fact->numbers.at[0]) != 0)
            continue;
        if (cue_after(reading->text, fact->stretch.end, "x=y|y=x", "to|until|到|至|开始|起|,") != NOWHERE)
            fact->is_used = true;
        Fact *next = i + 1 < reading->facts.count ? fact + 1 : NULL;
        if (next && next->name && same_word(next->name, "y") &&
            written_value(next->numbers.at[0]) == written_value(top))
            fact->is_used = next->is_used = true;
    }
}

static bool read_scan_lines(Reading *reading)
{
    static const char LIST_LINKS[] = ",|and|和|与|及";
    const char *separator = " query y=";
    int32_t listed_at = NOWHERE;
    EACH(i, reading->facts) {
        Fact *fact = &reading->facts.at[i];
        if (fact->kind != FACT_NUMBER || fact->is_used) continue;
        bool is_line = fact->name
                           ? same_word(fact->name, "y")
                           : fact->stretch.start == listed_at ||
                                 cue_before(reading->text, fact->stretch.start, "扫描线|scan line|scan lines",
                                            "第") != NOWHERE ||
                                 (cue_before(reading->text, fact->stretch.start, "第", NULL) != NOWHERE &&
                                  cue_after(reading->text, fact->stretch.end, "扫描线", "条|号") != NOWHERE);
        if (!is_line) continue;
        put(&reading->line, joined(reading->job, separator, fact->numbers.at[0]));
        separator = ",";
        fact->is_used = true;
        listed_at = skip_forward(reading->text, fact->stretch.end, LIST_LINKS);
    }
    return listed_at != NOWHERE;
}

static bool read_axis(Reading *reading, const char *axis, const char *cues)
{
    const char *value = take_named(reading, axis);
    EACH(i, reading->facts) {
        Fact *fact = &reading->facts.at[i];
        if (value || fact->kind != FACT_NUMBER || fact->is_used ||
            cue_before(reading->text, fact->stretch.start, cues, LINKS) == NOWHERE)
            continue;
        value = fact->numbers.at[0];
        fact->is_used = true;
    }
    if (value)
        put(&reading->line,
            joined(reading->job, joined(reading->job, joined(reading->job, " query ", axis), "="), value));
    return value != NULL;
}

/* Off the origin, "the first quadrant" usually means the quarter that is computed, unless the screen is
 * meant. */
static void read_quadrant(Reading *reading)
{
    static const char *const QUADRANTS[] = {
        "第一象限|第1象限|first quadrant", "第二象限|第2象限|second quadrant",
        "第三象限|第3象限|third quadrant", "第四象限|第4象限|fourth quadrant"};
    const char *line = buffer_string(&reading->line);
    bool is_moved = strstr(line, " center ") && !strstr(line, " center (0,0)");
    if (has_cue(reading->text, "八分|1/8|octant") ||
        (is_moved && !has_cue(reading->text, "屏幕|screen|坐标轴")))
        return;
    for (int32_t i = 0; i < COUNT_OF(QUADRANTS); i++)
        if (has_cue(reading->text, QUADRANTS[i]))
            put(&reading->line, numbered_name(reading->job, " query quadrant=", i + 1));
}

void read_query(Reading *reading)
{
    Kinds queries = reading->algorithm->queries;
    skip_octant_start(reading);
    if (reading->algorithm->several_query_values && read_scan_lines(reading)) return;
    if ((queries & KIND(QUERY_X)) && read_axis(reading, "x", "横坐标")) return;
    if ((queries & KIND(QUERY_Y)) && read_axis(reading, "y", "纵坐标")) return;
    if ((queries & KIND(QUERY_OVERSTRIKE)) && has_cue(reading->text, "重击|overstrike|plotted twice"))
        put(&reading->line, " query overstrike");
    else if (queries & KIND(QUERY_QUADRANT))
        read_quadrant(reading);
}
