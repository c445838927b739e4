/* Finds an algorithm by name, whatever its letter case, spaces and hyphens. */
#include "base/utf8.h"
#include "parse/canonical.h"

static bool is_joiner(char c)
{
    return c == ' ' || c == '-' || c == '_';
}

/* How much of the text spells the name that starts `name`, up to a bar or the end; 0 if it does not. */
static size_t spelled_length(const char *text, const char *name)
{
    size_t length = 0;
    for (; *name && *name != '|'; name++) {
        if (is_joiner(*name)) continue;
        while (length && is_joiner(text[length]))
            length++;
        if (lower_case(text[length]) != *name) return 0;
        length++;
    }
    return length && is_letter(text[length - 1]) && is_letter(text[length]) ? 0 : length;
}

const Algorithm *scan_algorithm(Scanner *scanner)
{
    scan_peek(scanner);
    const Algorithm *found = NULL;
    size_t longest = 0;
    for (int32_t i = 0; i < algorithm_count(); i++) {
        for (const char *name = algorithm_at(i)->names; name; name = strchr(name, '|')) {
            name += *name == '|';
            size_t length = spelled_length(scanner->text + scanner->at, name);
            if (length <= longest) continue;
            longest = length;
            found = algorithm_at(i);
        }
    }
    scanner->at += (int32_t)longest;
    return found;
}

/* The first `count` words of the text. */
static Slice first_words(const char *text, int32_t count)
{
    size_t length = 0;
    for (; count > 0; count--) {
        size_t start = length;
        while (is_joiner(text[start]))
            start++;
        if (!is_letter(text[start]) || starts_with(text + start, "from ")) break;
        for (length = start; is_letter(text[length]);)
            length++;
    }
    return (Slice){text, length};
}

Slice nearest_algorithm_name(const char *text)
{
    enum { MOST_WORDS = 4 };
    text += strspn(text, " ");
    Slice best = {"", 0};
    int32_t best_distance = INT32_MAX;
    for (int32_t words = MOST_WORDS; words > 0; words--) {
        Suggestion suggestion = suggestion_for(first_words(text, words));
        for (int32_t i = 0; i < algorithm_count(); i++)
            suggest(&suggestion, word_at(algorithm_at(i)->names, 0));
        if (suggestion.best.length == 0 || suggestion.distance >= best_distance) continue;
        best = suggestion.best;
        best_distance = suggestion.distance;
    }
    return best;
}

_Noreturn void fail_unknown_algorithm(Job *job, const char *text)
{
    int32_t offset = (int32_t)strspn(text, " ");
    Slice nearest = nearest_algorithm_name(text);
    Slice typed = first_words(text + offset, 1);
    Values alike = {0};
    for (int32_t i = 0; i < algorithm_count() && typed.length; i++) {
        const char *name = algorithm_name(job, algorithm_at(i));
        if (slice_is(first_words(name, 1), slice_string(job, typed))) PUSH(job, alike, code(name));
    }
    Value remedy =
        nearest.length ? did_you_mean(job, nearest)
        : alike.count
            ? TEXT(job, TR("Did you mean #1?", "是否想写 #1？"),
                   value_as(VALUE_CHOICES, value_list(job, alike)))
            : TEXT(job, TR("#1 shows every algorithm, with an example.", "#1 可列出全部算法及示例。"),
                   code("cgsteps list"));
    job_fail(job, offset, TEXT(job, TR("no algorithm has this name", "没有这个名称的算法")), remedy);
}
