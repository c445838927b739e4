#include "algorithms/solve.h"

#include "algorithms/colour.h"

static Value stated_value(Job *job, const Option *option, const Setting *setting)
{
    if (option->kind == OPTION_SIZE)
        return TEXT(job, "$#1 × #2$", setting->numbers.at[0], setting->numbers.at[1]);
    if (option->kind != OPTION_ORDER) return colour_text(job, setting->numbers);
    Value names = value_phrase(job, option->choices[setting->choices.at[0]].meaning);
    for (int32_t i = 1; i < setting->choices.count; i++)
        names = TEXT(job, TR("#1, #2", "#1、#2"), names, option->choices[setting->choices.at[i]].meaning);
    return names;
}

static Values conventions_of(Job *job, const Problem *problem)
{
    Values conventions = {0};
    for (int32_t i = 0; i < option_count(problem->algorithm); i++) {
        const Option *option = problem->algorithm->options[i];
        const Setting *setting = &problem->settings[i];
        if (setting->is_moot || setting->source == FROM_NOWHERE) continue;
        Phrase meaning =
            option->kind == OPTION_CHOICE ? option->choices[setting->choices.at[0]].meaning : NULL;
        if (meaning) PUSH(job, conventions, value_phrase(job, meaning));
        if (option->stated)
            PUSH(job, conventions, TEXT(job, option->stated, stated_value(job, option, setting)));
    }
    if (problem->algorithm->convention)
        PUSH(job, conventions, value_phrase(job, problem->algorithm->convention));
    return conventions;
}

Solution solve_problem(Job *job, const Problem *problem)
{
    Solution solution = {.algorithm = algorithm_name(job, problem->algorithm),
                         .title = problem->algorithm->title,
                         .conventions = conventions_of(job, problem)};
    Problem part = *problem;
    for (int32_t i = 0; i < larger(problem->parts.count, 1); i++) {
        if (problem->parts.count) part.path = problem->parts.at[i];
        Trace *trace = new_trace(job);
        problem->algorithm->solve(trace, &part);
        PUSH(job, solution.parts, trace);
    }
    return solution;
}
