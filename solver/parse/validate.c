/* Checks a problem against what its algorithm says about itself. */
#include "parse/canonical.h"
#include "parse/operands.h"
#include "parse/option_value.h"

void apply_defaults(Job *job, Problem *problem, Defaults defaults)
{
    for (int32_t i = 0; i < option_count(problem->algorithm); i++) {
        const Option *option = problem->algorithm->options[i];
        Setting *setting = &problem->settings[i];
        for (int32_t k = defaults.count - 1; k >= 0 && setting->source == FROM_NOWHERE; k--)
            if (word_index(option->names, slice_of(defaults.at[k].name)) >= 0 &&
                read_setting(job, option, defaults.at[k].value, setting))
                setting->source = FROM_FILE;
        if (setting->source == FROM_NOWHERE) *setting = default_setting(job, option);
    }
}

static _Noreturn void fail_missing(Job *job, const Problem *problem, Operand operand)
{
    job_fail(job, problem->end_offset, TEXT(job, TR("the #1 is missing", "缺少#1"), operand_name(operand)),
             TEXT(job, TR("Add one, as in #1.", "请补上，例如 #1。"), code(operand_example(operand))));
}

static void require_operands(Job *job, const Problem *problem)
{
    const Algorithm *algorithm = problem->algorithm;
    Kinds alternatives = problem->given & algorithm->needs_one_of;
    for (Operand operand = OPERAND_SEGMENTS; operand < OPERAND_KINDS; operand++) {
        Kinds kind = KIND(operand);
        if ((algorithm->needs & kind & ~problem->given) ||
            ((algorithm->needs_one_of & kind) && !alternatives))
            fail_missing(job, problem, operand);
        if ((alternatives & kind) && alternatives != kind)
            job_fail(
                job, problem->offsets[operand],
                TEXT(job,
                     TR("the #1 is a second figure, where one is needed", "#1是多余的，只需给出一个图形"),
                     operand_name(operand)),
                TEXT(job, TR("Keep one of them.", "请只保留一个。")));
    }
    for (int32_t i = 0; i < option_count(algorithm); i++) {
        const Option *option = algorithm->options[i];
        if (option->required && problem->settings[i].source == FROM_NOWHERE)
            job_fail(job, problem->end_offset,
                     TEXT(job, TR("#1 is missing: #2", "缺少 #1：#2"), code(first_word(job, option->names)),
                          option->meaning),
                     for_example(job, algorithm->example));
    }
}

static void check_parts(Job *job, Problem *problem)
{
    Paths *parts = &problem->parts;
    bool wants_points = problem_has(problem, OPERAND_POINTS);
    if (!wants_points && parts->count == 2 && parts->at[0].count == 1 && parts->at[1].count == 1) {
        PUSH(job, parts->at[0], parts->at[1].at[0]);
        parts->count = 1;
    }
    EACH(i, *parts) {
        Path path = parts->at[i];
        if (wants_points && path.count > 1)
            job_fail(job, path.at[1].offset,
                     TEXT(job, TR("a test point cannot be a segment", "待判断的应是点，不是线段")),
                     for_example(job, problem->algorithm->example));
        if (!wants_points && path.count == 1)
            job_fail(job, path.at[0].offset,
                     TEXT(job, TR("this point is not part of a segment, which needs two ends",
                                  "这个点不属于任何线段，线段需要两个端点")),
                     for_example(job, operand_example(OPERAND_SEGMENTS)));
        if (problem_has(problem, OPERAND_SEGMENTS) && path.count > 2)
            job_fail(job, path.at[2].offset, TEXT(job, TR("a segment has only two ends", "线段只有两个端点")),
                     TEXT(job, TR("Write each segment by itself: #1.", "请分别写出各条线段：#1。"),
                          code("(0,0)-(8,2) (8,2)-(9,9)")));
    }
}

static void require_whole(Job *job, Point at, int32_t offset)
{
    if (at.x.den != 1 || at.y.den != 1)
        job_fail(job, offset,
                 TEXT(job,
                      TR("this algorithm works on pixels, so #1 must have whole coordinates",
                         "该算法以像素为单位，#1 的坐标必须是整数"),
                      at),
                 TEXT(job, TR("Round it as your course does.", "请按课程的约定先取整。")));
}

static void require_whole_path(Job *job, Path path)
{
    EACH(i, path)
        require_whole(job, path.at[i].at, path.at[i].offset);
}

static void require_whole_coordinates(Job *job, const Problem *problem)
{
    EACH(i, problem->parts)
        require_whole_path(job, problem->parts.at[i]);
    EACH(i, problem->polygon)
        require_whole_path(job, problem->polygon.at[i]);
    require_whole(job, problem->center, problem->offsets[OPERAND_CENTER]);
    require_whole(job, problem->seed, problem->offsets[OPERAND_SEED]);
    require_whole(job, problem->at, problem->offsets[OPERAND_AT]);
}

static void check_polygon(Job *job, Polygon polygon)
{
    Edges edges = polygon_edges(job, polygon);
    if (edges.count) expect_vertices(job, edges.count, LAST(edges).from.offset);
    EACH(i, edges) {
        Vertex vertex = edges.at[i].from;
        for (int32_t k = 0; k < i && vertex.name; k++)
            if (edges.at[k].from.name && strcmp(edges.at[k].from.name, vertex.name) == 0)
                job_fail(job, vertex.offset,
                         TEXT(job, TR("two vertices are called #1", "有两个顶点都叫 #1"), code(vertex.name)),
                         TEXT(job, TR("Rename one of them.", "请给其中一个改名。")));
    }
}

void complete_problem(Job *job, Problem *problem, Defaults defaults)
{
    apply_defaults(job, problem, defaults);
    require_operands(job, problem);
    check_parts(job, problem);
    check_polygon(job, problem->polygon);
    check_polygon(job, problem->window);
    if (problem->algorithm->whole_coordinates) require_whole_coordinates(job, problem);
    if (problem->algorithm->settle) problem->algorithm->settle(job, problem);
}
