#include "parse/sentence/cues.h"

#include "base/utf8.h"

enum { SHORTEST_SPLITTABLE = 6, MOST_EXTRA_JOINERS = 6 };

static bool is_joiner(char c)
{
    return c == ' ' || c == '-';
}

static int32_t match_end(const char *text, int32_t at, Slice cue)
{
    char first = cue.start[0];
    if (lower_case(text[at]) != lower_case(first)) return NOWHERE;
    if (at > 0 && (is_letter(first) ? is_letter(text[at - 1])
                                    : is_digit(first) && is_one_of(text[at - 1], "0123456789./")))
        return NOWHERE;
    at++;
    for (size_t i = 1; i < cue.length; i++) {
        if (cue.start[i] == ' ') continue;
        bool may_split = cue.length >= SHORTEST_SPLITTABLE || !is_alphanumeric(cue.start[i - 1]) ||
                         !is_alphanumeric(cue.start[i]);
        bool wants_symbol = cue.start[i] == '-' || (is_digit(cue.start[i]) && !is_letter(cue.start[i - 1]));
        while (may_split && (wants_symbol ? text[at] == ' ' : is_joiner(text[at])))
            at++;
        if (lower_case(text[at]) != lower_case(cue.start[i])) return NOWHERE;
        at++;
    }
    char last = text[at - 1];
    bool runs_on =
        is_letter(last)
            ? is_letter(text[at])
            : is_digit(last) && (is_digit(text[at]) || (is_one_of(text[at], "./") && is_digit(text[at + 1])));
    return runs_on ? NOWHERE : at;
}

int32_t cue_end(const char *text, int32_t at, const char *cues)
{
    int32_t best = NOWHERE;
    for (Slice cue; next_word(&cues, &cue);)
        best = larger(best, match_end(text, at, cue));
    return best;
}

int32_t cue_start(const char *text, int32_t at, const char *cues)
{
    int32_t best = at;
    for (Slice cue; at > 0 && next_word(&cues, &cue);) {
        if (lower_case(text[at - 1]) != lower_case(cue.start[cue.length - 1])) continue;
        for (int32_t start = larger(0, at - (int32_t)cue.length - MOST_EXTRA_JOINERS); start < best; start++)
            if (match_end(text, start, cue) == at) best = start;
    }
    return best < at ? best : NOWHERE;
}

int32_t cue_within(const char *text, Stretch stretch, const char *cues)
{
    int32_t first = stretch.end;
    for (Slice cue; next_word(&cues, &cue);)
        for (int32_t at = stretch.start; at < first; at++)
            if (match_end(text, at, cue) != NOWHERE) first = at;
    return first < stretch.end ? first : NOWHERE;
}

bool has_cue(const char *text, const char *cues)
{
    return cue_within(text, (Stretch){0, (int32_t)strlen(text)}, cues) != NOWHERE;
}

Stretches find_cues(Job *job, const char *text, const char *cues)
{
    Stretches found = {0};
    for (Slice cue; next_word(&cues, &cue);) {
        for (int32_t at = 0; text[at]; at++) {
            int32_t end = match_end(text, at, cue);
            if (end != NOWHERE) PUSH(job, found, (Stretch){at, end});
        }
    }
    return found;
}

bool is_covered(Stretch stretch, Stretches others)
{
    EACH(i, others) {
        Stretch other = others.at[i];
        if (other.start <= stretch.start && other.end >= stretch.end &&
            other.end - other.start > stretch.end - stretch.start)
            return true;
    }
    return false;
}

int32_t skip_forward(const char *text, int32_t at, const char *fillers)
{
    for (;;) {
        at += (int32_t)strspn(text + at, " ");
        int32_t end = cue_end(text, at, fillers);
        if (end == NOWHERE) return at;
        at = end;
    }
}

int32_t cue_before(const char *text, int32_t at, const char *cues, const char *fillers)
{
    while (at != NOWHERE) {
        while (at > 0 && text[at - 1] == ' ')
            at--;
        int32_t start = cue_start(text, at, cues);
        if (start != NOWHERE) return start;
        at = cue_start(text, at, fillers);
    }
    return NOWHERE;
}

int32_t cue_after(const char *text, int32_t at, const char *cues, const char *fillers)
{
    while (at != NOWHERE) {
        at += (int32_t)strspn(text + at, " ");
        int32_t end = cue_end(text, at, cues);
        if (end != NOWHERE) return end;
        at = cue_end(text, at, fillers);
    }
    return NOWHERE;
}

Stretch clause_around(const char *text, Stretch stretch)
{
    static const char STOPS[] = ",|;|。|?|!|.";
    while (stretch.start > 0 && cue_start(text, stretch.start, STOPS) == NOWHERE)
        stretch.start--;
    while (text[stretch.end] && cue_end(text, stretch.end, STOPS) == NOWHERE)
        stretch.end++;
    return stretch;
}
