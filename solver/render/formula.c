/* Reading the notation of formula.h, and writing it as TeX. */
#include "render/formula.h"

#include "base/utf8.h"
#include "base/words.h"

const char *formula_argument(const char **at, const char **end)
{
    const char *start = *at;
    if (*start != '{') {
        if (*start) utf8_next(at);
        *end = *at;
        return start;
    }
    const char *close = start + 1;
    for (int32_t depth = 1; *close; close++) {
        depth += (*close == '{') - (*close == '}');
        if (depth == 0) break;
    }
    *end = close;
    *at = *close ? close + 1 : close;
    return start + 1;
}

size_t formula_command_length(const char *at)
{
    if (at[1] == '\\') return 2;
    size_t length = 1;
    while (is_letter(at[length]))
        length++;
    return length;
}

bool formula_is_word(const char *at, const char *end)
{
    for (const char *c = at; c < end; c++)
        if (!is_letter(*c)) return false;
    return end - at >= 2;
}

bool formula_is_valid(const char *source)
{
    static const char COMMANDS[] =
        "\\frac|\\sqrt|\\vec|\\mathrm|\\min|\\max|\\sin|\\cos|\\arccos|\\begin|\\end|\\\\";
    int32_t depth = 0;
    for (const char *at = source; *at && depth >= 0;) {
        if (*at == '\\') {
            size_t length = formula_command_length(at);
            if (word_index(COMMANDS, (Slice){at, length}) < 0) return false;
            at += length;
        } else if (!is_ascii(*at)) {
            if (!symbol_for(utf8_next(&at))) return false;
        } else if (is_alphanumeric(*at) || is_one_of(*at, " +-=<>/|()[]{}_^,.;:'&")) {
            depth += (*at == '{') - (*at == '}');
            at++;
        } else {
            return false;
        }
    }
    return depth == 0;
}

static void put_command(Buffer *out, const char *command, char next)
{
    put(out, command);
    if (is_letter(buffer_last(out)) && is_alphanumeric(next)) put_char(out, ' ');
}

/* A Markdown parser sees a formula before the maths renderer does. */
static bool put_markdown_safe(Buffer *out, const char *at)
{
    if (*at == '|')
        put_command(out, "\\vert", at[1]);
    else if (*at == '<' && at[1] != ' ')
        put(out, "< ");
    else if (*at == '\\' && at[1] == '\\')
        put(out, "\\\\\n");
    else
        return false;
    return true;
}

void put_tex(Buffer *out, const char *source, TexDialect dialect)
{
    for (const char *at = source; *at;) {
        if (!is_ascii(*at)) {
            const Symbol *symbol = symbol_for(utf8_next(&at));
            put_command(out, symbol ? symbol->tex : "?", *at);
            continue;
        }
        if (dialect == TEX_FOR_MARKDOWN && put_markdown_safe(out, at)) {
            at += *at == '\\' ? 2 : 1;
            continue;
        }
        put_char(out, *at);
        if (*at++ != '_' || dialect != TEX_FOR_LATEX) continue;
        const char *after = at;
        const char *end = NULL;
        const char *script = formula_argument(&after, &end);
        if (!formula_is_word(script, end)) continue;
        put(out, "{\\mathrm{");
        put_bytes(out, script, (size_t)(end - script));
        put(out, "}}");
        at = after;
    }
}
