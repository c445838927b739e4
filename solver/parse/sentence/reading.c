#include "parse/sentence/reading.h"

#include "base/utf8.h"

void note_trouble(Reading *reading, int32_t offset, Value message)
{
    if (reading->troubles++ == 0) reading->trouble = (Failure){.message = message, .offset = offset};
}

void use_facts_within(Reading *reading, Stretch stretch)
{
    EACH(i, reading->facts) {
        Fact *fact = &reading->facts.at[i];
        if (fact->kind == FACT_NUMBER && fact->stretch.start >= stretch.start &&
            fact->stretch.end <= stretch.end)
            fact->is_used = true;
    }
}

static Fact *find_named(const Reading *reading, const char *names)
{
    EACH(i, reading->facts) {
        Fact *fact = &reading->facts.at[i];
        if (fact->kind == FACT_NUMBER && !fact->is_used && fact->name &&
            word_index(names, slice_of(fact->name)) >= 0)
            return fact;
    }
    return NULL;
}

const char *take_named(Reading *reading, const char *names)
{
    Fact *fact = find_named(reading, names);
    if (!fact) return NULL;
    fact->is_used = true;
    return fact->numbers.at[0];
}

bool has_named(const Reading *reading, const char *names)
{
    return find_named(reading, names) != NULL;
}

Fact *fact_at(const Reading *reading, int32_t at, FactKind kind)
{
    EACH(i, reading->facts) {
        Fact *fact = &reading->facts.at[i];
        if (fact->stretch.start == at && fact->kind == kind && !fact->is_used) return fact;
    }
    return NULL;
}

void put_pair(Buffer *line, const char *x, const char *y)
{
    const char *const pieces[] = {"(", x, ",", y, ")"};
    for (int32_t i = 0; i < COUNT_OF(pieces); i++)
        put(line, pieces[i]);
}

void put_tuple(Buffer *line, const Fact *fact)
{
    EACH(i, fact->numbers) {
        put_char(line, i ? ',' : '(');
        put(line, fact->numbers.at[i]);
    }
    put_char(line, ')');
}

double written_value(const char *number)
{
    double value = 0;
    double scale = 0;
    const char *at = number + strspn(number, "+- ");
    for (; is_digit(*at) || *at == '.'; at++) {
        if (*at != '.') value = value * 10 + (*at - '0');
        scale = *at == '.' ? 1 : scale * 10;
    }
    if (scale > 0) value /= scale;
    at += strspn(at, " ");
    double below = *at == '/' ? written_value(at + 1) : 1;
    return below > 0 ? (*number == '-' ? -value : value) / below : 0;
}

const char *line_value(Reading *reading, const char *name)
{
    const char *key = joined(reading->job, joined(reading->job, " ", name), "=");
    const char *at = strstr(buffer_string(&reading->line), key);
    return at ? job_string(reading->job, at + strlen(key), strcspn(at + strlen(key), " ")) : NULL;
}
