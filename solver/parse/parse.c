#include "parse/parse.h"

#include "base/utf8.h"
#include "parse/sentence/sentence.h"

typedef struct {
    Parsed *parsed;
    Defaults defaults;
} Attempt;

static void attempt_canonical(Job *job, void *context)
{
    const Attempt *attempt = context;
    attempt->parsed->problem = read_canonical(job, attempt->parsed->text.text);
    complete_problem(job, &attempt->parsed->problem, attempt->defaults);
}

const char *one_line(Job *job, const char *source)
{
    Buffer line = buffer_in(job);
    for (; *source; source++)
        if (*source != '\n' || buffer_last(&line) != ' ')
            put_char(&line, (char)(*source == '\n' ? ' ' : *source));
    return slice_string(job, slice_trimmed(slice_of(buffer_string(&line))));
}

/* A line that starts like the problem language, and has no prose after that, has a typo. */
static bool is_meant_as_sentence(Job *job, const char *text)
{
    Scanner scanner = {job, text, 0};
    if (scan_algorithm(&scanner) || nearest_algorithm_name(text).length) return has_prose(text + scanner.at);
    return has_prose(text) || names_a_method(text);
}

void parse_problem(Job *job, const char *source, Defaults defaults, Parsed *parsed)
{
    *parsed = (Parsed){0};
    parsed->text = normalise(job, source);
    Attempt attempt = {parsed, defaults};
    if (job_try(job, attempt_canonical, &attempt)) return;
    Failure failure = job->failure;
    if (parsed->text.length > LONGEST_SENTENCE || !is_meant_as_sentence(job, parsed->text.text))
        job_fail(job, failure.offset, failure.message, failure.remedy);
    parsed->text = normalise_prose(job, source);
    parsed->problem = read_sentence(job, parsed->text.text, defaults);
    parsed->sentence = one_line(job, source);
    parsed->text = (Normalised){0};
}
