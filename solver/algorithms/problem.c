#include <assert.h>

#include "algorithms/algorithm.h"

const char *algorithm_name(Job *job, const Algorithm *algorithm)
{
    return first_word(job, algorithm->names);
}

int32_t option_count(const Algorithm *algorithm)
{
    int32_t count = 0;
    while (count < MOST_OPTIONS && algorithm->options[count])
        count++;
    return count;
}

int32_t option_index(const Algorithm *algorithm, Slice name)
{
    for (int32_t i = 0; i < MOST_OPTIONS && algorithm->options[i]; i++)
        if (word_index(algorithm->options[i]->names, name) >= 0) return i;
    return -1;
}

int32_t choice_count(const Option *option)
{
    int32_t count = 0;
    while (count < MOST_CHOICES && option->choices[count].names)
        count++;
    return count;
}

static int32_t known_index(const Problem *problem, const char *option)
{
    int32_t index = option_index(problem->algorithm, slice_of(option));
    assert(index >= 0);
    return index;
}

const Setting *setting_of(const Problem *problem, const char *option)
{
    return &problem->settings[known_index(problem, option)];
}

Setting *setting_to_change(Problem *problem, const char *option)
{
    return &problem->settings[known_index(problem, option)];
}

bool option_given(const Problem *problem, const char *option)
{
    return setting_of(problem, option)->source >= FROM_FILE;
}

bool option_is(const Problem *problem, const char *option, const char *choice)
{
    int32_t index = option_index(problem->algorithm, slice_of(option));
    return index >= 0 && problem->settings[index].text && same_word(problem->settings[index].text, choice);
}

int32_t option_choice(const Problem *problem, const char *option)
{
    return setting_of(problem, option)->choices.at[0];
}

Ratio option_number(const Problem *problem, const char *option)
{
    return setting_of(problem, option)->numbers.at[0];
}

int32_t option_integer(const Problem *problem, const char *option)
{
    return (int32_t)option_number(problem, option).num;
}

void change_default(Job *job, Problem *problem, const char *option, int32_t choice)
{
    if (option_given(problem, option)) return;
    int32_t index = known_index(problem, option);
    problem->settings[index].choices.at[0] = choice;
    problem->settings[index].text =
        first_word(job, problem->algorithm->options[index]->choices[choice].names);
}

void rule_out_option(Job *job, Problem *problem, const char *option, Phrase reason)
{
    Setting *setting = setting_to_change(problem, option);
    if (setting->source == FROM_PROBLEM)
        job_fail(job, setting->offset,
                 TEXT(job, TR("#1 does not apply: #2", "选项 #1 不适用：#2"), code(option), reason),
                 TEXT(job, TR("Leave it out.", "请删去该选项。")));
    *setting = (Setting){.is_moot = true};
}
