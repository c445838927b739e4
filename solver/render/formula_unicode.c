/* Formulas as plain text with real symbols. */
#include "base/utf8.h"
#include "base/words.h"
#include "render/formula.h"

static bool put_span(Buffer *out, const char *at, const char *end);

/* A number or a single name, which needs no brackets beside a slash or a root sign. */
static bool is_atom(const char *at, const char *end)
{
    int32_t names = 0;
    bool has_digits = false;
    if (starts_with(at, "\\sqrt")) {
        const char *close = NULL;
        at += strlen("\\sqrt");
        formula_argument(&at, &close);
        return at == end;
    }
    while (at < end) {
        const char *skipped = NULL;
        uint32_t character = utf8_next(&at);
        if (character == '_' || character == '^')
            formula_argument(&at, &skipped);
        else if (character < 0x80 && is_letter((char)character))
            names++;
        else if (character < 0x80 && is_one_of((char)character, "0123456789."))
            has_digits = true;
        else if (character != U'Δ' && character != '|')
            return false;
    }
    return names + has_digits <= 1;
}

static bool put_operand(Buffer *out, const char **at, bool sign_allowed)
{
    const char *end = NULL;
    const char *start = formula_argument(at, &end);
    bool bare = is_atom(start + (sign_allowed && *start == '-'), end);
    if (!bare) put_char(out, '(');
    bool exact = put_span(out, start, end);
    if (!bare) put_char(out, ')');
    return exact;
}

static bool put_script(Buffer *out, const char **at, char mark)
{
    const char *plain = mark == '_' ? "0123456789+-ikn" : "0123456789+-";
    const char *small = mark == '_' ? "₀|₁|₂|₃|₄|₅|₆|₇|₈|₉|₊|₋|ᵢ|ₖ|ₙ" : "⁰|¹|²|³|⁴|⁵|⁶|⁷|⁸|⁹|⁺|⁻";
    const char *end = NULL;
    const char *start = formula_argument(at, &end);
    if (start + strspn(start, plain) < end) {
        put_char(out, mark);
        put_span(out, start, end);
        return false;
    }
    for (; start < end; start++) {
        Slice glyph = word_at(small, (int32_t)(strchr(plain, *start) - plain));
        put_bytes(out, glyph.start, glyph.length);
    }
    return true;
}

static bool put_command(Buffer *out, const char **at)
{
    Slice command = {*at + 1, formula_command_length(*at) - 1};
    const char *end = NULL;
    *at += command.length + 1;
    if (slice_is(command, "frac")) {
        bool exact = put_operand(out, at, true);
        put_char(out, '/');
        return put_operand(out, at, false) && exact;
    }
    if (slice_is(command, "sqrt")) {
        put(out, "√");
        return put_operand(out, at, false);
    }
    if (slice_is(command, "vec") || slice_is(command, "mathrm")) {
        const char *start = formula_argument(at, &end);
        return put_span(out, start, end);
    }
    if (slice_is(command, "begin") || slice_is(command, "end")) {
        formula_argument(at, &end);
        put(out, slice_is(command, "begin") ? "det[" : "]");
        return false;
    }
    if (slice_is(command, "\\"))
        put(out, "; ");
    else
        put_bytes(out, command.start, command.length);
    return true;
}

static bool put_span(Buffer *out, const char *at, const char *end)
{
    bool exact = true;
    while (at < end) {
        const char *run = at;
        while (at < end && *at != '\\' && *at != '_' && *at != '^' && *at != '&')
            at++;
        put_bytes(out, run, (size_t)(at - run));
        if (at == end) break;
        if (*at == '\\') {
            exact &= put_command(out, &at);
        } else if (*at == '&') {
            put(out, ", ");
            at++;
        } else {
            char mark = *at++;
            exact &= put_script(out, &at, mark);
        }
    }
    return exact;
}

bool put_unicode(Buffer *out, const char *source)
{
    return put_span(out, source, source + strlen(source));
}
