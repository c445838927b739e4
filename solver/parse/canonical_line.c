/* Writes a problem back as a line of the problem language. */
#include "algorithms/wording.h"
#include "parse/canonical.h"

static void put_path(Buffer *line, Path path, const char *separator)
{
    EACH(i, path) {
        put(line, i ? separator : " ");
        put_point(line, path.at[i].name ? path.at[i].name : "", path.at[i].at);
    }
}

static void put_polygon(Buffer *line, const char *keyword, Polygon polygon)
{
    EACH(i, polygon) {
        put(line, i ? " hole" : keyword);
        put_path(line, polygon.at[i], " ");
    }
}

static void put_grid(Buffer *line, const char *keyword, Grid grid)
{
    put(line, keyword);
    put(line, " \"");
    put(line, grid_text(line->job, grid).string);
    put_char(line, '"');
}

/* "supersample polygon" needs no second "polygon". */
static const char *keyword_after(const char *name, const char *keyword)
{
    const char *last = strrchr(name, ' ');
    return last && strcmp(last, keyword) == 0 ? "" : keyword;
}

static void put_operands(Buffer *line, const char *name, const Problem *problem)
{
    EACH(i, problem->parts)
        put_path(line, problem->parts.at[i], "-");
    if (problem->text) {
        const char *quote = problem_has(problem, OPERAND_TEXT) ? "\"" : "";
        put(line, joined(line->job, " ", quote));
        put(line, problem->text);
        put(line, quote);
    }
    if (problem_has(problem, OPERAND_CENTER)) put_point(line, " center ", problem->center);
    if (problem_has(problem, OPERAND_SEED)) put_point(line, " seed ", problem->seed);
    put_polygon(line, keyword_after(name, " polygon"), problem->polygon);
    if (problem_has(problem, OPERAND_GRID)) put_grid(line, keyword_after(name, " grid"), problem->grid);
    if (problem_has(problem, OPERAND_AT)) put_point(line, " at ", problem->at);
    if (!problem->window_by_corners) {
        put_polygon(line, " window", problem->window);
        return;
    }
    put_point(line, " window ", problem->box.low);
    put_point(line, "-", problem->box.high);
}

void put_given_options(Buffer *line, const Problem *problem)
{
    for (int32_t i = 0; i < option_count(problem->algorithm); i++) {
        if (problem->settings[i].source < FROM_FILE) continue;
        Slice name = word_at(problem->algorithm->options[i]->names, 0);
        put_char(line, ' ');
        put_bytes(line, name.start, name.length);
        put_char(line, '=');
        put(line, problem->settings[i].text);
    }
}

void put_query(Buffer *line, const Query *query)
{
    if (query->kind == QUERY_NONE) return;
    Slice name = word_at(query_names(query->kind), 0);
    put(line, " query ");
    put_bytes(line, name.start, name.length);
    EACH(i, query->values) {
        put_char(line, i ? ',' : '=');
        put_integer(line, query->values.at[i]);
    }
}

const char *canonical_line(Job *job, const Problem *problem)
{
    Buffer line = buffer_in(job);
    const char *name = algorithm_name(job, problem->algorithm);
    put(&line, name);
    put_operands(&line, name, problem);
    put_given_options(&line, problem);
    put_query(&line, &problem->query);
    return buffer_string(&line);
}
