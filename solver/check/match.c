#include "base/words.h"
#include "check/check.h"
#include "check/compare.h"

typedef struct {
    const Table *table;
    const Trace *trace;
    bool is_taken;
} Target;

typedef ARRAY(Target) Targets;

typedef struct {
    Findings findings;
    Target *target;
    int32_t score;
} Match;

static Findings compare_with(Job *job, const WorkTable *work, const ColumnMap *map, const Target *target)
{
    const Table *table = target->table;
    if (!table->stepper) return compare_table(job, work, map, table);
    const Value *pixels = table->stepper->other_axis ? trace_answer(target->trace, "pixels") : NULL;
    return compare_walk(job, work, map, table, pixels ? pixels->count - 1 : table->rows.count);
}

static void consider(Match *best, Match match)
{
    bool is_fresher = best->target && best->target->is_taken && !match.target->is_taken;
    bool is_staler = best->target && !best->target->is_taken && match.target->is_taken;
    if (match.findings.compared == 0 || match.score < best->score) return;
    if (match.score > best->score || is_fresher ||
        (!is_staler && is_better(&match.findings, &best->findings)))
        *best = match;
}

/* Tries the usual columns for a table of that width; all but a column of decision values must mostly fit. */
static void guess_columns(Job *job, const WorkTable *work, Target *target, Match *best)
{
    static const char *const GUESSES[] = {"d",       "pixel",   "x|y",     "i|d",       "pixel|d",
                                          "d|pixel", "x|y|d",   "i|x|y",   "i|d|pixel", "i|pixel|d",
                                          "d|x|y",   "i|x|y|d", "i|d|x|y", NULL};
    const Table *table = target->table;
    for (int32_t i = 0; i < COUNT_OF(GUESSES); i++) {
        WorkTable named = *work;
        named.header = (Texts){0};
        const char *keys = GUESSES[i];
        for (Slice key; next_word(&keys, &key);)
            PUSH(job, named.header, slice_string(job, key));
        for (int32_t k = 0; !GUESSES[i] && k < table->columns.count; k++)
            if (table->columns.at[k].heading) PUSH(job, named.header, cleaned(job, table->columns.at[k].key));
        if (named.header.count != work_width(work)) continue;
        ColumnMap map = map_columns(job, &named, table);
        named.header = (Texts){0};
        Findings findings = compare_with(job, &named, &map, target);
        bool fits = findings.columns == map.keys.count &&
                    (i == 0 || 2 * findings.mistakes.count < work->rows.count || findings.slip.key);
        if (fits) consider(best, (Match){findings, target, 1});
    }
}

static Match best_match(Job *job, const WorkTable *work, Targets targets)
{
    Match best = {0};
    ColumnMap *maps = NEW(job, ColumnMap, targets.count);
    int32_t top_score = 0;
    EACH(i, targets) {
        maps[i] = map_columns(job, work, targets.at[i].table);
        top_score = larger(top_score, maps[i].score);
    }
    EACH(i, targets) {
        /* The two regions of an ellipse share most headings, so the numbers decide between them. */
        bool is_rival =
            maps[i].score == top_score || (targets.at[i].table->stepper && maps[i].score + 2 >= top_score);
        if (top_score > 0 && is_rival)
            consider(&best,
                     (Match){compare_with(job, work, &maps[i], &targets.at[i]), &targets.at[i], top_score});
        else if (top_score == 0 && work->header.count <= 1)
            guess_columns(job, work, &targets.at[i], &best);
    }
    return best;
}

static void add_match(Job *job, Findings *all, Match match, const WorkTable *work, int32_t number)
{
    if (!match.target) {
        EACH(i, work->header)
            PUSH(job, all->unread, code(work->header.at[i]));
        if (work->header.count == 0)
            PUSH(job, all->unread, TEXT(job, TR("a table without a header", "没有表头的表格")));
        return;
    }
    match.target->is_taken = true;
    EACH(i, match.findings.mistakes) {
        match.findings.mistakes.at[i].table = match.target->table->id;
        match.findings.mistakes.at[i].table_number = number;
    }
    add_findings(job, all, &match.findings);
}

/* One table may run on through both regions of an ellipse. */
static bool runs_through_two(const WorkTable *work, Targets targets)
{
    return targets.count >= 2 && targets.at[0].table->stepper && targets.at[1].table->stepper &&
           targets.at[0].trace == targets.at[1].trace && !targets.at[0].is_taken &&
           work->rows.count > targets.at[0].table->rows.count + (targets.at[1].table->rows.count > 1);
}

static void compare_work_table(Job *job, Findings *all, const WorkTable *work, Targets targets,
                               int32_t number)
{
    Match whole_match = best_match(job, work, targets);
    if (!runs_through_two(work, targets) ||
        (whole_match.target && whole_match.target != targets.at && !whole_match.findings.wrong) ||
        (whole_match.target && !whole_match.target->table->stepper)) {
        add_match(job, all, whole_match, work, number);
        return;
    }
    WorkTable halves[] = {*work, *work};
    halves[0].rows.count = halves[1].rows_before = targets.at[0].table->rows.count;
    halves[1].rows.at += halves[0].rows.count;
    halves[1].rows.count -= halves[0].rows.count;
    for (int32_t i = 0; i < 2; i++)
        add_match(job, all, best_match(job, &halves[i], (Targets){&targets.at[i], 1, 1}), &halves[i], number);
}

/* Three or more bare numbers on one line are a column of decision values. */
static bool as_column(Job *job, const char *text, WorkTable *column)
{
    const char *numbers = text + (strpbrk(text, "=:") ? strcspn(text, "=:") + 1 : 0);
    if (numbers[strspn(numbers, "0123456789+-./,; \n")] != '\0' || numbers_in(job, numbers).count < 3)
        return false;
    for (numbers += strspn(numbers, ",; \n"); *numbers; numbers += strspn(numbers, ",; \n")) {
        Texts row = {0};
        size_t length = strcspn(numbers, ",; \n");
        PUSH(job, row, job_string(job, numbers, length));
        PUSH(job, column->rows, row);
        numbers += length;
    }
    return true;
}

static void note_missing_walks(Job *job, Findings *all, Targets targets)
{
    bool has_walk = false;
    EACH(i, targets)
        has_walk |= targets.at[i].is_taken && targets.at[i].table->stepper;
    for (int32_t i = 0; has_walk && i < targets.count; i++)
        if (!targets.at[i].is_taken && targets.at[i].table->stepper)
            PUSH(job, all->missing,
                 TEXT(job, TR("The table #1 of the solution is missing.", "还缺少解答中的表格 #1。"),
                      code(targets.at[i].table->id)));
}

/* Weights are as often tabulated as listed. */
static const Table *table_of_weights(Job *job, Value weights)
{
    Trace holder = {.job = job};
    Table *table = TABLE(&holder, "weights", {"x", NULL}, {"y", NULL}, {"weight", NULL});
    for (int32_t i = 0; i < weights.count; i++)
        PUSH(job, table->rows, weights.items[i].items);
    return table;
}

Findings compare_work(Job *job, const Work *work, const Problem *problem, const Solution *solution)
{
    Targets targets = {0};
    EACH(part, solution->parts) {
        const Trace *trace = solution->parts.at[part];
        EACH(i, trace->blocks) {
            const Table *table = trace->blocks.at[i].table;
            if (table && table->rows.count) PUSH(job, targets, (Target){table, trace, false});
        }
        const Value *weights = trace_answer(trace, "weights");
        if (weights && weights->count)
            PUSH(job, targets, (Target){table_of_weights(job, *weights), trace, false});
    }
    Findings all = {0};
    EACH(i, work->tables)
        compare_work_table(job, &all, &work->tables.at[i], targets, i + 1);
    int32_t surplus = larger(work->answers.count - solution->parts.count, 0);
    for (int32_t i = surplus; i < work->answers.count; i++) {
        Findings findings =
            compare_answer(job, work->answers.at[i], solution->parts.at[i - surplus], problem);
        WorkTable column = {0};
        if ((findings.wrong || !findings.compared) && work->tables.count == 0 && targets.count &&
            targets.at[0].table->stepper && !strpbrk(work->answers.at[i], "xyXY") &&
            as_column(job, work->answers.at[i], &column))
            compare_work_table(job, &all, &column, targets, 1);
        else
            add_findings(job, &all, &findings);
    }
    if (work->tables.count == 0 && work->answers.count < solution->parts.count)
        PUSH(job, all.missing,
             TEXT(job, TR("There are answers for #1 of the #2 parts.", "共 #2 个小题，只给出了 #1 个答案。"),
                  work->answers.count, solution->parts.count));
    note_missing_walks(job, &all, targets);
    return all;
}
