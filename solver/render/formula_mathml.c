/* Formulas as MathML. */
#include "base/utf8.h"
#include "base/words.h"
#include "render/formula.h"

static void put_row(Buffer *out, const char *at, const char *end);

static void put_element(Buffer *out, const char *tag, const char *attributes, const char *text, size_t length)
{
    put_char(out, '<');
    put(out, tag);
    put(out, attributes);
    put_char(out, '>');
    put_bytes(out, text, length);
    put(out, "</");
    put(out, tag);
    put_char(out, '>');
}

static void put_argument(Buffer *out, const char **at)
{
    const char *end = NULL;
    const char *start = formula_argument(at, &end);
    put(out, "<mrow>");
    put_row(out, start, end);
    put(out, "</mrow>");
}

static void put_wrapped(Buffer *out, const char **at, const char *open, int32_t arguments, const char *close)
{
    put(out, open);
    while (arguments-- > 0)
        put_argument(out, at);
    put(out, close);
}

static void put_command(Buffer *out, const char **at)
{
    Slice command = {*at + 1, formula_command_length(*at) - 1};
    const char *end = NULL;
    *at += command.length + 1;
    if (slice_is(command, "frac")) {
        put_wrapped(out, at, "<mfrac>", 2, "</mfrac>");
    } else if (slice_is(command, "sqrt")) {
        put_wrapped(out, at, "<msqrt>", 1, "</msqrt>");
    } else if (slice_is(command, "vec")) {
        put_wrapped(out, at, "<mover accent=\"true\">", 1,
                    "<mo stretchy=\"false\" class=\"vec\">→</mo></mover>");
    } else if (slice_is(command, "mathrm")) {
        const char *word = formula_argument(at, &end);
        put_element(out, "mi", " mathvariant=\"normal\"", word, (size_t)(end - word));
    } else if (slice_is(command, "begin") || slice_is(command, "end")) {
        formula_argument(at, &end);
        put(out, slice_is(command, "begin") ? "<mtable class=\"det\"><mtr><mtd>" : "</mtd></mtr></mtable>");
    } else if (slice_is(command, "\\")) {
        put(out, "</mtd></mtr><mtr><mtd>");
    } else {
        put_element(out, "mo", " lspace=\"0\" rspace=\"0.15em\"", command.start, command.length);
    }
}

/* The end of a number, a name or one symbol. */
static const char *token_end(const char *at)
{
    if (!is_digit(*at)) {
        utf8_next(&at);
        return at;
    }
    while (is_digit(*at) || (*at == '.' && is_digit(at[1])))
        at++;
    return at;
}

static void put_token(Buffer *out, const char *at, const char *end, bool is_prefix)
{
    const char *next = at;
    const Symbol *symbol = symbol_for(utf8_next(&next));
    size_t length = (size_t)(end - at);
    if (is_digit(*at))
        put_element(out, "mn", "", at, length);
    else if (is_letter(*at) || (symbol && symbol->is_letter))
        put_element(out, "mi", starts_with(at, "Δ") ? " mathvariant=\"normal\"" : "", at, length);
    else if (*at == '-')
        put(out, is_prefix ? "<mo form=\"prefix\">−</mo>" : "<mo>−</mo>");
    else if (*at == '<' || *at == '>')
        put(out, *at == '<' ? "<mo>&lt;</mo>" : "<mo>&gt;</mo>");
    else if (*at == '&')
        put(out, "</mtd><mtd>");
    else if (*at == '\'')
        put(out, "<mi>′</mi>");
    else if (is_one_of(*at, "()[]|/") || starts_with(at, "⌊") || starts_with(at, "⌋") || starts_with(at, "°"))
        put_element(out, "mo", " stretchy=\"false\" lspace=\"0\" rspace=\"0\"", at, length);
    else
        put_element(out, "mo", "", at, length);
}

static void put_script(Buffer *out, const char **at)
{
    const char *after = ++*at;
    const char *end = NULL;
    const char *start = formula_argument(&after, &end);
    if (!formula_is_word(start, end)) {
        put_argument(out, at);
        return;
    }
    put_element(out, "mi", "", start, (size_t)(end - start));
    *at = after;
}

static const char *put_scripted_token(Buffer *out, const char *at, bool is_prefix)
{
    const char *end = token_end(at);
    const char *tag = *end == '_' ? "msub>" : *end == '^' ? "msup>" : NULL;
    if (*end == '_') {
        const char *after = end + 1;
        const char *skipped = NULL;
        formula_argument(&after, &skipped);
        if (*after == '^') tag = "msubsup>";
    }
    if (tag) {
        put_char(out, '<');
        put(out, tag);
    }
    put_token(out, at, end, is_prefix);
    if (*end == '_') put_script(out, &end);
    if (*end == '^') put_script(out, &end);
    if (tag) {
        put(out, "</");
        put(out, tag);
    }
    return end;
}

static void put_row(Buffer *out, const char *at, const char *end)
{
    bool is_prefix = true;
    while (at < end) {
        if (*at == ' ') {
            at++;
        } else if (*at == '\\') {
            is_prefix = at[1] == '\\';
            put_command(out, &at);
        } else {
            const char *token = at;
            at = put_scripted_token(out, at, is_prefix);
            const Symbol *symbol = symbol_for(utf8_next(&(const char *){token}));
            is_prefix =
                is_one_of(*token, "([=<>,+-&") || (symbol && !symbol->is_letter && !starts_with(token, "°"));
        }
    }
}

void put_mathml(Buffer *out, const char *source)
{
    /* A browser breaks no line inside <math>, so each side of a top-level "=" is its own. */
    const char *start = source;
    int32_t depth = 0;
    for (const char *at = source;; at++) {
        depth += is_one_of(*at, "{(") - is_one_of(*at, "})");
        if (*at && !(depth == 0 && starts_with(at, " = "))) continue;
        put(out, start == source ? "<math>" : "<wbr/><math><mrow></mrow>");
        put_row(out, start, at);
        put(out, "</math>");
        if (!*at) return;
        start = at;
    }
}
