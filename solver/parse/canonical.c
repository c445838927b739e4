/* Reads a line of the problem language. */
#include "parse/canonical.h"

#include "base/utf8.h"
#include "parse/operands.h"
#include "parse/option_value.h"

enum { BOUNDS = 4 };

static const char BOUND_NAMES[] = "xmin|xmax|ymin|ymax";
static const char QUERY_KEYWORDS[] = "query|求";
static const char HOLE_KEYWORDS[] = "hole|内环";

typedef struct {
    Scanner scanner;
    Problem problem;
    Ratio bounds[BOUNDS];
    Kinds bounds_given;
} Reader;

const char *query_names(QueryKind kind)
{
    static const char *const NAMES[] = {"", "x", "y", "step", "quadrant|象限", "overstrike|重击"};
    return NAMES[kind];
}

Values query_forms(Job *job, const Algorithm *algorithm, const char *assignment)
{
    Values names = {0};
    for (QueryKind kind = QUERY_X; kind <= QUERY_OVERSTRIKE; kind++)
        if (algorithm->queries & KIND(kind))
            PUSH(job, names,
                 code(joined(job, joined(job, "query ", first_word(job, query_names(kind))),
                             kind == QUERY_OVERSTRIKE ? "" : assignment)));
    return names;
}

static Value accepted_queries(Job *job, const Algorithm *algorithm)
{
    Values names = query_forms(job, algorithm, "=");
    if (names.count == 0)
        return TEXT(job, TR("It answers no query; leave this out.", "该算法不支持查询，请删去这一部分。"));
    return TEXT(job, TR("It answers #1.", "它支持的查询有 #1。"), names);
}

static void scan_query_values(Scanner *scanner, Problem *problem)
{
    Job *job = scanner->job;
    Query *query = &problem->query;
    if (!scan_char(scanner, '=')) fail_expecting(scanner, TR("an equals sign", "等号"), "query x=13");
    for (;;) {
        scan_peek(scanner);
        int32_t offset = scanner->at;
        Ratio value = scan_number(scanner);
        if (value.den != 1)
            job_fail(job, offset, TEXT(job, TR("a query takes a whole number", "查询的值应为整数")),
                     for_example(job, "query x=13"));
        if (query->kind == QUERY_QUADRANT && (value.num < 1 || value.num > 4))
            job_fail(job, offset, TEXT(job, TR("the quadrants are 1 to 4", "象限只能是 1 到 4")),
                     for_example(job, "query quadrant=1"));
        expect_rows(job, (int64_t)query->values.count * query->values.count);
        PUSH(job, query->values, (int32_t)value.num);
        Scanner ahead = *scanner;
        if (!problem->algorithm->several_query_values || !scan_char(&ahead, ',') || !at_number(&ahead))
            return;
        *scanner = ahead;
    }
}

static void scan_query(Scanner *scanner, Problem *problem, int32_t offset)
{
    Job *job = scanner->job;
    if (problem->query.kind != QUERY_NONE)
        job_fail(job, offset, TEXT(job, TR("a problem takes one query", "一道题只能有一个查询")),
                 TEXT(job, TR("Write a problem for each.", "请分成几道题。")));
    scan_peek(scanner);
    problem->query.offset = scanner->at;
    for (QueryKind kind = QUERY_X; kind <= QUERY_OVERSTRIKE && problem->query.kind == QUERY_NONE; kind++)
        if (scan_any(scanner, query_names(kind))) problem->query.kind = kind;
    if (!(problem->algorithm->queries & KIND(problem->query.kind)))
        job_fail(job, problem->query.offset,
                 TEXT(job, TR("#1 has no such query", "#1 没有这种查询"),
                      code(algorithm_name(job, problem->algorithm))),
                 accepted_queries(job, problem->algorithm));
    if (problem->query.kind != QUERY_OVERSTRIKE) scan_query_values(scanner, problem);
}

static Value remedy_for_word(Job *job, const Algorithm *algorithm, Slice word, bool is_assigned)
{
    Suggestion suggestion = suggestion_for(word);
    Values options = {0};
    for (int32_t i = 0; i < option_count(algorithm); i++) {
        const Option *option = algorithm->options[i];
        suggest(&suggestion, word_at(option->names, 0));
        PUSH(job, options, code(first_word(job, option->names)));
        for (int32_t k = 0; k < choice_count(option) && option->kind == OPTION_CHOICE; k++)
            if (word_index(option->choices[k].names, word) >= 0)
                return did_you_mean(job, slice_of(joined(job, joined(job, LAST(options).string, "="),
                                                         slice_string(job, word))));
    }
    for (QueryKind kind = QUERY_X; kind <= QUERY_OVERSTRIKE; kind++)
        if ((algorithm->queries & KIND(kind)) && word_index(query_names(kind), word) >= 0)
            return accepted_queries(job, algorithm);
    for (Operand operand = OPERAND_SEGMENTS; operand < OPERAND_BYTES; operand++)
        if (algorithm_takes(algorithm, operand)) suggest(&suggestion, word_at(operand_keywords(operand), 0));
    suggest(&suggestion, word_at(QUERY_KEYWORDS, 0));
    suggest(&suggestion, word_at(HOLE_KEYWORDS, 0));
    if (suggestion.best.length) return did_you_mean(job, suggestion.best);
    if (is_assigned && options.count) return TEXT(job, TR("Its options are #1.", "它的选项有 #1。"), options);
    return for_example(job, algorithm->example);
}

static _Noreturn void fail_given_twice(Job *job, int32_t offset, Slice name)
{
    job_fail(job, offset, TEXT(job, TR("#1 is given twice", "#1 给出了两次"), code(slice_string(job, name))),
             TEXT(job, TR("Keep one of them.", "请只保留一个。")));
}

static void scan_bound(Reader *reader, Slice name, int32_t offset)
{
    Job *job = reader->scanner.job;
    int32_t index = word_index(BOUND_NAMES, name);
    if (reader->bounds_given & KIND(index)) fail_given_twice(job, offset, name);
    if (!reader->bounds_given) claim_operand(job, &reader->problem, OPERAND_WINDOW, offset);
    reader->bounds[index] = scan_number(&reader->scanner);
    reader->bounds_given |= KIND(index);
    const Ratio *bounds = reader->bounds;
    if (reader->bounds_given != KIND(BOUNDS) - 1) return;
    if (ratio_compare(bounds[0], bounds[1]) > 0 || ratio_compare(bounds[2], bounds[3]) > 0)
        job_fail(job, reader->problem.offsets[OPERAND_WINDOW],
                 TEXT(job, TR("a minimum of the window is above its maximum", "窗口的最小值大于最大值")),
                 for_example(job, "xmin=0 xmax=10 ymin=0 ymax=8"));
    set_box_window(job, &reader->problem, point(bounds[0], bounds[2]), point(bounds[1], bounds[3]));
}

static void scan_option(Scanner *scanner, Problem *problem, int32_t index, int32_t offset)
{
    const Option *option = problem->algorithm->options[index];
    if (problem->settings[index].source == FROM_PROBLEM)
        fail_given_twice(scanner->job, offset, word_at(option->names, 0));
    problem->settings[index] = scan_setting(scanner, option);
}

/* False, having read nothing, unless `name=` comes next and the name is one that takes a value. */
static bool scan_assignment(Reader *reader)
{
    Scanner *scanner = &reader->scanner;
    Problem *problem = &reader->problem;
    int32_t offset = scanner->at;
    Slice name = scan_word(scanner);
    int32_t index = option_index(problem->algorithm, name);
    bool is_assigned = scan_char(scanner, '=');
    if (is_assigned && index >= 0) {
        scan_option(scanner, problem, index, offset);
    } else if (is_assigned && word_index(BOUND_NAMES, name) >= 0) {
        scan_bound(reader, name, offset);
    } else if (is_assigned && slice_is(name, "lang")) {
        if (!language_named(scan_word(scanner), &problem->language))
            job_fail(scanner->job, offset,
                     TEXT(scanner->job, TR("the language must be zh or en", "语言只能是 zh 或 en")),
                     for_example(scanner->job, "lang=zh"));
        problem->has_language = true;
    } else {
        scanner->at = offset;
    }
    return scanner->at > offset;
}

static bool scan_keyword(Scanner *scanner, Problem *problem)
{
    int32_t offset = scanner->at;
    if (scan_any(scanner, QUERY_KEYWORDS)) {
        scan_query(scanner, problem, offset);
        return true;
    }
    if (scan_any(scanner, HOLE_KEYWORDS)) {
        scan_hole(scanner, problem, offset);
        return true;
    }
    for (Operand operand = OPERAND_SEGMENTS; operand < OPERAND_BYTES; operand++) {
        if (!scan_any(scanner, operand_keywords(operand))) continue;
        scan_any(scanner, "=|:");
        Scanner ahead = *scanner;
        if (operand != OPERAND_WINDOW || word_index(BOUND_NAMES, scan_word(&ahead)) < 0)
            scan_operand(scanner, problem, operand, offset);
        return true;
    }
    return false;
}

/* A tuple without a name goes to the first vector that is still missing. */
static bool scan_bare_vector(Scanner *scanner, Problem *problem)
{
    for (int32_t i = 0; i < option_count(problem->algorithm); i++) {
        if (problem->algorithm->options[i]->kind != OPTION_VECTOR ||
            problem->settings[i].source == FROM_PROBLEM)
            continue;
        scan_option(scanner, problem, i, scanner->at);
        return true;
    }
    return false;
}

static bool scan_bare_operand(Scanner *scanner, Problem *problem)
{
    const Algorithm *algorithm = problem->algorithm;
    char next = scan_peek(scanner);
    Scanner ahead = *scanner;
    if (next == '(' && scan_bare_vector(scanner, problem)) return true;
    if (scan_any(&ahead, "from|从") && at_vertex(&ahead) && algorithm_takes(algorithm, OPERAND_SEGMENTS))
        *scanner = ahead;
    if (at_vertex(scanner))
        scan_bare_points(scanner, problem);
    else if (is_one_of(next, "\"'") || (is_one_of(next, "#.") && algorithm_takes(algorithm, OPERAND_GRID)))
        scan_operand(scanner, problem, algorithm_takes(algorithm, OPERAND_GRID) ? OPERAND_GRID : OPERAND_TEXT,
                     scanner->at);
    else if (algorithm_takes(algorithm, OPERAND_HEX_ROWS) && at_hex_row(scanner))
        scan_operand(scanner, problem, OPERAND_HEX_ROWS, scanner->at);
    else
        return false;
    return true;
}

static _Noreturn void fail_on_leftover(Scanner *scanner, const Algorithm *algorithm)
{
    Job *job = scanner->job;
    int32_t offset = scanner->at;
    Slice word = scan_word(scanner);
    if (word.length == 0)
        fail_expecting(scanner, TR("an operand, an option or a query", "操作数、选项或查询"),
                       algorithm->example);
    bool is_assigned = scan_peek(scanner) == '=';
    int32_t index = option_index(algorithm, word);
    if (index >= 0)
        fail_expecting(scanner, TR("an equals sign", "等号"), option_example(job, algorithm->options[index]));
    job_fail(job, offset,
             TEXT(job,
                  is_assigned ? TR("#1 has no option #2", "#1 没有选项 #2")
                              : TR("#1 does not understand #2", "#1 无法理解 #2"),
                  code(algorithm_name(job, algorithm)), code(slice_string(job, word))),
             remedy_for_word(job, algorithm, word, is_assigned));
}

static bool at_end(Scanner *scanner)
{
    scanner->at += (int32_t)strspn(scanner->text + scanner->at, " ,;:");
    Scanner ahead = *scanner;
    scan_any(&ahead, ".|。");
    return scan_peek(&ahead) == '\0';
}

Problem read_canonical(Job *job, const char *text)
{
    Point origin = point(whole(0), whole(0));
    Reader reader = {.scanner = {job, text, 0}, .problem = {.center = origin, .seed = origin, .at = origin}};
    Scanner *scanner = &reader.scanner;
    Problem *problem = &reader.problem;
    problem->algorithm = scan_algorithm(scanner);
    if (!problem->algorithm) fail_unknown_algorithm(job, text);
    while (!at_end(scanner)) {
        if (algorithm_takes(problem->algorithm, OPERAND_BYTES))
            scan_operand(scanner, problem, OPERAND_BYTES, scanner->at);
        else if (!scan_assignment(&reader) && !scan_keyword(scanner, problem) &&
                 !scan_bare_operand(scanner, problem))
            fail_on_leftover(scanner, problem->algorithm);
    }
    for (int32_t i = 0; reader.bounds_given && i < BOUNDS; i++)
        if (!(reader.bounds_given & KIND(i)))
            job_fail(job, problem->offsets[OPERAND_WINDOW],
                     TEXT(job, TR("the window lacks #1", "窗口缺少 #1"),
                          code(slice_string(job, word_at(BOUND_NAMES, i)))),
                     for_example(job, "xmin=0 xmax=10 ymin=0 ymax=8"));
    problem->end_offset = (int32_t)strlen(text);
    return *problem;
}
