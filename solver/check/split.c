/* Splits one line of a table into cells. */
#include "base/utf8.h"
#include "base/words.h"
#include "check/work.h"
#include "parse/normalise.h"

const char *cleaned(Job *job, const char *text)
{
    bool is_plain = text[strspn(text, "0123456789+-=.,() ")] == '\0';
    Slice cell = slice_trimmed(slice_of(is_plain ? text : normalise_prose(job, text).text));
    if (cell.length >= 2 && cell.start[0] == '"' && cell.start[cell.length - 1] == '"')
        cell = slice_trimmed((Slice){cell.start + 1, cell.length - 2});
    return slice_string(job, cell);
}

/* Where the cell that starts at `at` ends. Brackets and quotes hold a comma, semicolon or space. */
static const char *cell_end(const char *at, const char *delimiter)
{
    bool is_strong = is_one_of(*delimiter, "|&\t");
    bool is_quoted = false;
    for (int32_t depth = 0; *at; at++) {
        if (*at == '\\' && at[1] == *delimiter)
            at++;
        else if (*delimiter == '|' && *at == '[' && at[1 + strcspn(at + 1, "[]()")] == ']')
            at += strcspn(at, "]");
        else if (starts_with(at, delimiter) && (is_strong || (depth <= 0 && !is_quoted)))
            break;
        depth += is_one_of(*at, "([{") - is_one_of(*at, ")]}");
        is_quoted ^= *at == '"';
    }
    return at;
}

static Texts split_at(Job *job, const char *line, const char *delimiter)
{
    Texts cells = {0};
    for (const char *at = line;; at += strlen(delimiter)) {
        if (*delimiter == ' ') at += strspn(at, " ");
        const char *end = cell_end(at, delimiter);
        if (*delimiter != ' ' || end > at)
            PUSH(job, cells, cleaned(job, job_string(job, at, (size_t)(end - at))));
        if (!*end) return cells;
        at = end;
    }
}

/* "-1 + 4 = 3" and "d<0, up" are each one cell. */
static Texts glued(Job *job, Texts words)
{
    Texts cells = {0};
    bool joins_next = false;
    EACH(i, words) {
        const char *word = words.at[i];
        bool is_operator = word_index("+|=|×|*|/|<|>|≤|≥|<=|>=|≈|->", slice_of(word)) >= 0 ||
                           (strcmp(word, "-") == 0 && i + 2 < words.count && strchr(words.at[i + 2], '='));
        if (cells.count && (joins_next || is_operator))
            LAST(cells) = joined(job, joined(job, LAST(cells), " "), word);
        else
            PUSH(job, cells, word);
        joins_next = is_operator || (*word && word[strlen(word) - 1] == ',');
    }
    return cells;
}

Texts split_cells(Job *job, const char *line, char delimiter, int32_t wanted)
{
    const char mark[] = {delimiter, '\0'};
    if (delimiter == ' ' || !strchr(line, delimiter) || strstr(line, "（"))
        line = delimiter == '\t' ? line : normalise(job, line).text;
    if (delimiter == ' ') {
        Texts wide = split_at(job, line, "  ");
        return wanted           ? (wide.count == wanted ? wide : glued(job, split_at(job, line, " ")))
               : wide.count > 1 ? wide
                                : split_at(job, line, " ");
    }
    if (delimiter != '|') return split_at(job, line, mark);
    Slice inner = slice_trimmed(slice_of(line));
    if (inner.length && inner.start[0] == '|') inner = (Slice){inner.start + 1, inner.length - 1};
    if (inner.length && inner.start[inner.length - 1] == '|') inner.length--;
    return split_at(job, slice_string(job, inner), mark);
}

char delimiter_of(Job *job, const char *line)
{
    if (line[0] == '|') return '|';
    const char *plain = normalise(job, line).text;
    if (plain[strspn(plain, " ")] == '|' || strstr(plain, " | ")) return '|';
    if (strchr(slice_string(job, slice_trimmed(slice_of(line))), '\t')) return '\t';
    for (const char *delimiter = "&|;,"; *delimiter; delimiter++) {
        const char mark[] = {*delimiter, '\0'};
        if (*cell_end(plain, mark)) return *delimiter;
    }
    return ' ';
}
