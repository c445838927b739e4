/* Compares a final answer with the fields that the question asks for. */
#include "base/utf8.h"
#include "base/words.h"
#include "check/compare.h"
#include "parse/sentence/cues.h"

typedef struct {
    Job *job;
    const char *text;
    const Trace *trace;
    const Problem *problem;
} Answer;

static Findings judged(Job *job, bool is_right, const char *key, Value found, Value expected)
{
    Findings findings = {.compared = 1, .columns = 1, .wrong = !is_right};
    if (!is_right)
        PUSH(job, findings.mistakes,
             (Mistake){.row = 1, .column = key, .found = found, .expected = expected});
    return findings;
}

static Slip centre_slip(Job *job)
{
    return (Slip){"centre-not-added",
                  TEXT(job, TR("These are coordinates about the origin: the centre was not added.",
                               "这是相对圆心的坐标，没有加上圆心。"))};
}

/* The answer as we print it, with or without the lines below it. */
static bool is_as_printed(const Answer *answer)
{
    Job *job = answer->job;
    const char *given = squeezed(job, answer->text);
    for (Language language = ENGLISH; language <= CHINESE; language++) {
        Buffer printed = buffer_in(job);
        EACH(i, answer->trace->blocks) {
            const Block *block = &answer->trace->blocks.at[i];
            if (block->kind == BLOCK_ANSWER || block->kind == BLOCK_RESULT)
                put(&printed, squeezed(job, rendered(job, block->text, language)));
        }
        if (strcmp(given, buffer_string(&printed)) == 0) return true;
    }
    return false;
}

static bool lists(Value values, Written number, int64_t shift)
{
    for (int32_t i = 0; i < values.count; i++)
        if (agrees(number, value_integer(NULL, values.items[i].integer - shift))) return true;
    return false;
}

static bool all_listed(Value values, WrittenList numbers, int64_t shift)
{
    EACH(i, numbers) {
        if (!lists(values, numbers.at[i], shift)) return false;
    }
    return true;
}

static bool covers(WrittenList numbers, Value values)
{
    for (int32_t i = 0; i < values.count; i++) {
        bool is_there = false;
        EACH(k, numbers)
            is_there |= agrees(numbers.at[k], values.items[i]);
        if (!is_there) return false;
    }
    return true;
}

/* The sought coordinates in "Y = 16", "x=13, y=15 or 16", "±4" or "(13,16)". */
static WrittenList sought_values(const Answer *answer)
{
    Job *job = answer->job;
    const Query *query = &answer->problem->query;
    Value asked = value_integer(job, query->values.at[0]);
    const char *line = job_string(job, answer->text, strcspn(answer->text, "\n"));
    const char *text = numbers_in(job, line).count && strstr(answer->text, "\n(") ? line : answer->text;
    WrittenList numbers = numbers_in(job, text);
    bool in_pairs = text[strspn(text, " ")] == '(' && numbers.count % 2 == 0;
    bool repeats_question = has_cue(text, query->kind == QUERY_X ? "x=" : "y=") && numbers.count > 1;
    WrittenList sought = {0};
    EACH(i, numbers) {
        bool is_given = in_pairs ? i % 2 == (query->kind == QUERY_Y) : repeats_question;
        if (is_given && agrees(numbers.at[i], asked)) {
            repeats_question = false;
            continue;
        }
        PUSH(job, sought, numbers.at[i]);
        if (strstr(text, "±"))
            PUSH(job, sought,
                 (Written){-numbers.at[i].real, numbers.at[i].is_exact, ratio_neg(numbers.at[i].ratio), 0});
    }
    return sought;
}

static Findings compare_values(const Answer *answer, Value values, Value nearest)
{
    Job *job = answer->job;
    if (has_cue(answer->text, "none|no pixel|no such|无|不存在|没有"))
        return judged(job, values.count == 0, "values", verbatim(answer->text), nearest);
    WrittenList numbers = sought_values(answer);
    if (numbers.count == 0) return (Findings){0};
    Value found = numbers.count == 1 ? written_as_value(job, numbers.at[0]) : verbatim(answer->text);
    Findings findings = judged(job, all_listed(values, numbers, 0), "values", found,
                               nearest.count == 1 ? nearest.items[0] : nearest);
    Pixel center = pixel_of(answer->problem->center);
    int32_t shift = answer->problem->query.kind == QUERY_X ? center.y : center.x;
    if (findings.wrong && shift != 0 && all_listed(values, numbers, shift) &&
        lists(nearest, numbers.at[numbers.count / 2], shift))
        findings.slip = centre_slip(job);
    if (!findings.wrong && !covers(numbers, nearest))
        PUSH(job, findings.missing,
             TEXT(job,
                  TR("That is a pixel of the figure, but the full answer is #1.",
                     "这确是图形上的像素，但完整的答案是 #1。"),
                  value_as(VALUE_CHOICES, nearest)));
    return findings;
}

static Findings compare_position(const Answer *answer, Value expected)
{
    const char *text = answer->text;
    bool is_denied = has_cue(text, "not|不在|不是|不位于");
    const char *said = has_cue(text, "boundary|edge|边界|边上") ? "boundary"
                       : has_cue(text, "outside|外")
                           ? (is_denied && !has_cue(text, "inside|内") ? "inside" : "outside")
                       : has_cue(text, "inside|内")  ? (is_denied ? "outside" : "inside")
                       : has_cue(text, "no|否|不在") ? "outside"
                       : has_cue(text, "yes|是")     ? "inside"
                                                     : NULL;
    if (!said) return (Findings){0};
    return judged(answer->job, strcmp(said, value_result(expected).string) == 0, "position", verbatim(said),
                  expected);
}

typedef ARRAY(WrittenList) Tuples;

/* Where a tuple is followed by "=" or "≈" and another, the first is its exact form and counts alone. */
static Tuples tuples_in(Job *job, const char *text)
{
    Tuples tuples = {0};
    const char *last_end = text;
    for (const char *at = strchr(text, '('); at; at = strchr(at + 1, '(')) {
        size_t length = strcspn(at + 1, "()");
        WrittenList numbers = numbers_in(job, job_string(job, at + 1, length));
        if (at[1 + length] != ')' || numbers.count < 2) continue;
        bool restates = tuples.count && cue_after(last_end, 0, "=|≈", NULL) != NOWHERE &&
                        last_end + skip_forward(last_end, 0, "=|≈") == at;
        if (!restates) PUSH(job, tuples, numbers);
        last_end = at + length + 2;
    }
    return tuples;
}

static bool is_tuple(Value value)
{
    return value.kind == VALUE_PIXEL || value.kind == VALUE_POINT ||
           (value_is_group(value) && value.count > 1 && value_is_number(value_result(value.items[0])));
}

static void collect_tuples(Job *job, Value value, Values *tuples)
{
    if (is_tuple(value)) PUSH(job, *tuples, value);
    for (int32_t i = 0; !is_tuple(value) && value_is_group(value) && i < value.count; i++)
        collect_tuples(job, value.items[i], tuples);
}

/* The index of the first component that differs, or -1. */
static int32_t first_difference(Job *job, WrittenList written, Value tuple, Pixel shift)
{
    Values numbers = {0};
    if (tuple.kind == VALUE_PIXEL) {
        Pixel at = pixel_add(tuple.pixel, shift);
        return written.count != 2 || !agrees(written.at[0], value_integer(job, at.x)) ? 0
               : agrees(written.at[1], value_integer(job, at.y))                      ? -1
                                                                                      : 1;
    }
    flatten(job, tuple, &numbers);
    EACH(i, numbers) {
        if (written.count != numbers.count || !agrees(written.at[i], numbers.at[i])) return i;
    }
    return -1;
}

static Value tuple_value(Job *job, WrittenList written)
{
    Values numbers = {0};
    EACH(i, written)
        PUSH(job, numbers, written_as_value(job, written.at[i]));
    return value_as(VALUE_TUPLE, value_list(job, numbers));
}

typedef struct {
    const char *key;
    Values tuples;
    Pixel shift;
    bool is_ordered;
    int32_t needed;
} Expected;

static Value shifted(Job *job, Value tuple, Pixel shift)
{
    return tuple.kind == VALUE_PIXEL ? value_pixel(job, pixel_add(tuple.pixel, shift)) : tuple;
}

static Findings compare_tuples(Job *job, Tuples given, Expected expected)
{
    Findings findings = {.compared = given.count, .columns = 1};
    bool *is_found = NEW(job, bool, expected.tuples.count);
    int32_t found = 0;
    if (!expected.is_ordered) expect_visits(job, (int64_t)given.count * expected.tuples.count);
    EACH(i, given) {
        int32_t at = expected.is_ordered ? i : 0;
        while (!expected.is_ordered && at < expected.tuples.count &&
               first_difference(job, given.at[i], expected.tuples.at[at], expected.shift) >= 0)
            at++;
        if (at < expected.tuples.count &&
            first_difference(job, given.at[i], expected.tuples.at[at], expected.shift) < 0) {
            found += !is_found[at];
            is_found[at] = true;
            continue;
        }
        Mistake mistake = {.row = i + 1, .column = expected.key, .found = tuple_value(job, given.at[i])};
        bool has_partner = (expected.is_ordered || given.count == expected.tuples.count) &&
                           i < expected.tuples.count && (expected.is_ordered || !is_found[i]);
        if (has_partner && (expected.is_ordered || expected.tuples.count <= 2))
            mistake.expected = shifted(job, expected.tuples.at[i], expected.shift);
        findings.wrong++;
        PUSH(job, findings.mistakes, mistake);
    }
    if (found < expected.needed && findings.wrong == 0)
        PUSH(job, findings.missing,
             TEXT(job, TR("The list has #1 of the #2 that are needed.", "应列出 #2 个，现在只有 #1 个。"),
                  found, expected.needed));
    return findings;
}

static Values pixels_of_spans(Job *job, Values spans)
{
    Values pixels = {0};
    EACH(i, spans) {
        const Value *span = spans.at[i].items;
        expect_pixels(job, pixels.count + span[2].integer - span[1].integer);
        for (int64_t x = span[1].integer; x <= span[2].integer; x++)
            PUSH(job, pixels, value_pixel(job, pixel((int32_t)x, (int32_t)span[0].integer)));
    }
    return pixels;
}

static void keep_better(Findings *best, Findings findings)
{
    if (is_better(&findings, best)) *best = findings;
}

static int32_t rows_tabulated(const Trace *trace)
{
    EACH(i, trace->blocks) {
        if (trace->blocks.at[i].table) return trace->blocks.at[i].table->rows.count;
    }
    return 0;
}

static void try_field(const Answer *answer, Tuples given, const AnswerField *field, Findings *best)
{
    Job *job = answer->job;
    bool is_line = answer->problem->parts.count > 0 && !trace_answer(answer->trace, "spans");
    Expected expected = {.key = field->key,
                         .is_ordered =
                             word_index("order|path|arc|vertices|cross", slice_of(field->key)) >= 0 ||
                             (is_line && strcmp(field->key, "pixels") == 0)};
    collect_tuples(job, field->value, &expected.tuples);
    bool holds_spans = word_index("spans|selected", slice_of(field->key)) >= 0 && expected.tuples.count &&
                       expected.tuples.at[0].kind == VALUE_LIST;
    if (holds_spans && given.at[0].count == 2) expected.tuples = pixels_of_spans(job, expected.tuples);
    expected.needed = expected.tuples.count;
    if (is_line && !field->is_asked)
        expected.needed = smaller(expected.needed, rows_tabulated(answer->trace));
    keep_better(best, compare_tuples(job, given, expected));
    Pixel center = pixel_of(answer->problem->center);
    if (best->wrong == 0 || pixel_equal(center, pixel(0, 0))) return;
    bool is_arc = strcmp(field->key, "arc") == 0;
    expected.shift = is_arc ? center : pixel(-center.x, -center.y);
    Findings moved = compare_tuples(job, given, expected);
    if (is_arc) keep_better(best, moved);
    if (!is_arc && moved.wrong == 0 && moved.missing.count == 0) best->slip = centre_slip(job);
}

static Findings compare_lists(const Answer *answer, Tuples given)
{
    Findings best = {0};
    Slip slip = {0};
    EACH(i, answer->trace->answer) {
        const AnswerField *field = &answer->trace->answer.at[i];
        bool is_list = field->value.kind == VALUE_NONE
                           ? strcmp(field->key, "segment") == 0
                           : field->value.kind == VALUE_PIXEL ||
                                 (value_is_group(field->value) &&
                                  word_index("values|nearest|runs", slice_of(field->key)) < 0);
        if (is_list && (field->is_asked || word_index("pixels|arc", slice_of(field->key)) >= 0))
            try_field(answer, given, field, &best);
        if (best.slip.key) slip = best.slip;
    }
    if (best.wrong) best.slip = slip;
    return best;
}

/* "cos θ = -0.322" names its field; a bare number may be any that is asked for. */
static Findings compare_scalar(const Answer *answer, const char *piece)
{
    static const char *const NAMES[][2] = {{"cos", "cos|cosθ|cosine|余弦"},
                                           {"dot", "dot|点积|内积|·"},
                                           {"angle", "angle|θ|夹角"},
                                           {"u1", "u1"},
                                           {"u2", "u2"},
                                           {"t1", "t1"},
                                           {"t2", "t2"},
                                           {"crossings", "count|crossings|交点"},
                                           {"d", "d|e|p"}};
    Job *job = answer->job;
    Written number;
    const char *start = strrchr(piece, ':') ? strrchr(piece, ':') + 1 : piece;
    if (tuples_in(job, piece).count || !result_of(job, start, &number)) return (Findings){0};
    const char *name = job_string(job, piece, strcspn(piece, "=:"));
    for (int32_t i = 0; i < COUNT_OF(NAMES) && strpbrk(piece, "=:"); i++) {
        const Value *field = trace_answer(answer->trace, NAMES[i][0]);
        if (field && value_is_number(*field) && has_cue(name, NAMES[i][1]))
            return judged(job, agrees(number, *field), NAMES[i][0], written_as_value(job, number), *field);
    }
    Findings best = {0};
    for (int32_t i = 0; i < answer->trace->answer.count && !strchr(name, '|'); i++) {
        const AnswerField *field = &answer->trace->answer.at[i];
        if (field->is_asked && value_is_number(field->value))
            keep_better(&best, judged(job, agrees(number, field->value), field->key,
                                      written_as_value(job, number), field->value));
    }
    return best;
}

static Findings compare_scalars(const Answer *answer)
{
    Findings all = {0};
    int32_t depth = 0;
    const char *start = answer->text;
    for (const char *at = start;; at++) {
        depth += is_one_of(*at, "([") - is_one_of(*at, ")]");
        if (*at && (depth > 0 || !is_one_of(*at, ",;\n"))) continue;
        Findings findings = compare_scalar(answer, job_string(answer->job, start, (size_t)(at - start)));
        add_findings(answer->job, &all, &findings);
        if (!*at) return all;
        start = at + 1;
    }
}

/* "y = 2: [9, 10]; y = 3: ...", runs, or a kept text: the numbers or the text as we print them. */
static Findings compare_printed(const Answer *answer)
{
    Job *job = answer->job;
    const Value *kept = trace_answer(answer->trace, "kept");
    if (kept) {
        const char *quote = strchr(answer->text, '"');
        const char *text = quote ? job_string(job, quote + 1, strcspn(quote + 1, "\"")) : answer->text;
        return judged(job, strcmp(text, cleaned(job, kept->string)) == 0, "kept", verbatim(text), *kept);
    }
    WrittenList given = numbers_in(job, answer->text);
    EACH(i, answer->trace->blocks) {
        const Block *block = &answer->trace->blocks.at[i];
        if (block->kind != BLOCK_RESULT || block->text.items[block->text.count - 1].kind != VALUE_CLAUSES ||
            given.count < 2)
            continue;
        WrittenList printed = numbers_in(job, rendered(job, block->text, ENGLISH));
        int32_t skipped = given.count == printed.count + 1;
        for (int32_t k = 0; k + skipped < given.count; k++) {
            Value expected = k < printed.count ? written_as_value(job, printed.at[k]) : value_none();
            if (k < printed.count &&
                agrees(given.at[k + skipped],
                       printed.at[k].places ? value_real(job, printed.at[k].real) : expected))
                continue;
            return judged(job, false, "answer", written_as_value(job, given.at[k + skipped]), expected);
        }
        Findings findings = judged(job, true, NULL, value_none(), value_none());
        if (given.count < printed.count)
            PUSH(job, findings.missing, TEXT(job, TR("The answer stops before the end.", "答案没有写完。")));
        return findings;
    }
    return (Findings){0};
}

static Findings compare_emptiness(const Answer *answer)
{
    static const char NOTHING[] =
        "none|nothing|invisible|not visible|reject|rejected|outside|empty|不可见|舍弃|无|没有|空";
    EACH(i, answer->trace->answer) {
        const AnswerField *field = &answer->trace->answer.at[i];
        if (field->is_asked && word_index("segment|polygons|order|spans", slice_of(field->key)) >= 0 &&
            has_cue(answer->text, NOTHING))
            return judged(answer->job, field->value.kind == VALUE_NONE || field->value.count == 0, field->key,
                          verbatim(answer->text), field->value);
    }
    return (Findings){0};
}

static Findings compare_by_fields(const Answer *answer)
{
    Job *job = answer->job;
    const Value *values = trace_answer(answer->trace, "values");
    const Value *position = trace_answer(answer->trace, "position");
    Tuples tuples = tuples_in(job, answer->text);
    if (position) return compare_position(answer, *position);
    Findings findings = values ? compare_values(answer, *values, *trace_answer(answer->trace, "nearest"))
                               : compare_scalars(answer);
    if (values && (tuples.count < 2 || (findings.compared && !findings.wrong))) return findings;
    if (values) findings = (Findings){0};
    bool are_weights = trace_answer(answer->trace, "weights") || trace_answer(answer->trace, "colors");
    Findings more = tuples.count && !(are_weights && strstr(answer->text, "):"))
                        ? compare_lists(answer, tuples)
                        : compare_printed(answer);
    if (more.compared == 0 && findings.compared == 0) more = compare_emptiness(answer);
    add_findings(job, &findings, &more);
    return findings;
}

Findings compare_answer(Job *job, const char *text, const Trace *trace, const Problem *problem)
{
    Answer answer = {job, text, trace, problem};
    Findings findings = is_as_printed(&answer) ? judged(job, true, NULL, value_none(), value_none())
                                               : compare_by_fields(&answer);
    if (findings.compared)
        PUSH(job, findings.checked, TEXT(job, TR("the final answer", "最终答案")));
    else
        PUSH(job, findings.unread, TEXT(job, TR("the final answer", "最终答案")));
    return findings;
}
