#include "check/written.h"

#include <math.h>

#include "base/ratio.h"
#include "base/utf8.h"
#include "base/words.h"

enum { MOST_DIGITS = 34, DEEPEST_BRACKETS = 16 };

/* Unsigned. Returns its length, or 0. */
static size_t read_decimal(const char *text, Written *number)
{
    *number = (Written){.ratio = {0, 1}, .is_exact = true};
    size_t length = 0;
    for (bool after_point = false;
         is_digit(text[length]) || (text[length] == '.' && !after_point && is_digit(text[length + 1]));
         length++) {
        after_point |= text[length] == '.';
        if (text[length] == '.' || (length > MOST_DIGITS && after_point)) continue;
        if (length <= MOST_DIGITS)
            number->ratio = (Ratio){number->ratio.num * 10 + (text[length] - '0'),
                                    after_point ? number->ratio.den * 10 : 1};
        number->places += after_point;
    }
    number->ratio = fraction(number->ratio.num, number->ratio.den);
    number->real = ratio_real(number->ratio);
    return length;
}

static Written negated(Written number)
{
    return (Written){-number.real, number.is_exact, ratio_neg(number.ratio), number.places};
}

/* With a sign, and as a fraction of two integers. */
static size_t read_number(const char *text, Written *number)
{
    size_t sign = is_one_of(*text, "+-") ? 1 + strspn(text + 1, " ") : 0;
    size_t length = read_decimal(text + sign, number);
    if (length == 0) return 0;
    length += sign;
    Written below;
    size_t below_length =
        text[length] == '/' && number->places == 0 ? read_decimal(text + length + 1, &below) : 0;
    if (below_length && below.places == 0 && below.ratio.num != 0) {
        number->ratio = fraction(number->ratio.num, below.ratio.num);
        number->real = ratio_real(number->ratio);
        length += 1 + below_length;
    }
    if (*text == '-') *number = negated(*number);
    return length;
}

WrittenList numbers_in(Job *job, const char *text)
{
    WrittenList numbers = {0};
    for (const char *at = text; *at;) {
        Written number;
        bool is_dash = *at == '-' && (at[1] == ' ' || (at > text && is_one_of(at[-1], "0123456789)]")));
        size_t length = is_dash ? 0 : read_number(at, &number);
        if (length) PUSH(job, numbers, number);
        for (bool in_name = is_letter(*at); in_name && is_alphanumeric(at[length]);)
            length++;
        at += length ? length : 1;
    }
    return numbers;
}

typedef struct {
    const char *at;
    int32_t depth;
    bool failed, has_decimals;
} Sum;

static double read_sum(Sum *sum);

static bool take(Sum *sum, const char *symbol)
{
    sum->at += strspn(sum->at, " ");
    if (!starts_with(sum->at, symbol)) return false;
    sum->at += strlen(symbol);
    return true;
}

static double read_factor(Sum *sum)
{
    double value = 0;
    Written number;
    sum->failed |= ++sum->depth > DEEPEST_BRACKETS;
    if (sum->failed) return 0;
    if (take(sum, "-")) {
        value = -read_factor(sum);
    } else if (take(sum, "√") || take(sum, "sqrt")) {
        value = sqrt(fabs(read_factor(sum)));
    } else if (take(sum, "(")) {
        value = read_sum(sum);
        sum->failed |= !take(sum, ")");
    } else {
        size_t length = read_decimal(sum->at, &number);
        sum->failed |= length == 0;
        sum->has_decimals |= number.places > 0;
        sum->at += length;
        value = number.real;
    }
    sum->depth--;
    return take(sum, "^2") ? value * value : value;
}

static double read_product(Sum *sum)
{
    double value = read_factor(sum);
    while (!sum->failed) {
        if (take(sum, "/") || take(sum, "÷")) {
            double divisor = read_factor(sum);
            sum->failed |= divisor == 0;
            value = sum->failed ? 0 : value / divisor;
        } else if (take(sum, "×") || take(sum, "*") || take(sum, "·") || *sum->at == '(' ||
                   starts_with(sum->at, "√")) {
            value *= read_factor(sum);
        } else {
            break;
        }
    }
    return value;
}

static double read_sum(Sum *sum)
{
    take(sum, "+");
    double value = read_product(sum);
    while (!sum->failed && (take(sum, "+") || *sum->at == '-'))
        value += read_product(sum);
    return value;
}

static Written from_real(double real)
{
    bool is_whole = fabs(real) < 1e15 && fabs(real - round(real)) < 1e-9;
    return (Written){real, is_whole, whole(is_whole ? llround(real) : 0), 0};
}

/* False unless the whole slice is arithmetic. */
static bool evaluate(Slice text, Sum *sum, double *value)
{
    *sum = (Sum){.at = text.start};
    *value = read_sum(sum);
    return !sum->failed && sum->at >= text.start + slice_trimmed(text).length && fabs(*value) < 1e30 &&
           sum->at <= text.start + text.length;
}

static const char *after_last_equals(const char *text)
{
    const char *last = text;
    for (const char *at = text; *at; at++) {
        if (*at == '=' && (at == text || !is_one_of(at[-1], "<>"))) last = at + 1;
        if (starts_with(at, "≈")) last = at + strlen("≈");
    }
    return last + strspn(last, " ");
}

bool result_of(Job *job, const char *text, Written *result)
{
    char *last = job_string(job, after_last_equals(text), strlen(after_last_equals(text)));
    char *comma = strchr(last, ',');
    if (comma && comma > last && is_digit(comma[-1]) && is_digit(comma[1]) &&
        comma[1 + strspn(comma + 1, "0123456789")] == '\0')
        *comma = '.';
    size_t length = read_number(last, result);
    Sum sum;
    double value = 0;
    if (length && last[length] == '\0') return true;
    if (evaluate(slice_of(last), &sum, &value)) {
        *result = from_real(value);
        return true;
    }
    /* A unit or a remark may follow: "45°", "3 (tie)", "-2 < 0". */
    const char *rest = last + length + strspn(last + length, " ");
    return length && !is_one_of(*rest, "+-*/,.0123456789") && !starts_with(rest, "×") &&
           !starts_with(rest, "√");
}

bool working_disagrees(Job *job, const char *text, Written *working)
{
    Written result;
    if (!result_of(job, text, &result)) return false;
    for (const char *start = text; strchr(start, '='); start = strchr(start, '=') + 1) {
        Sum sum;
        double value = 0;
        start += strspn(start, " ");
        Slice side = {start, strcspn(start, "=")};
        /* Rounded terms may be off in their last place, and "a/b/c" hides which part is a fraction. */
        bool is_doubtful =
            memchr(side.start, '/', side.length) != NULL || strstr(slice_string(job, side), "÷") != NULL;
        if (is_doubtful || !evaluate(side, &sum, &value)) continue;
        double slack = sum.has_decimals || result.places ? 2 * pow(10, -larger(result.places, 1)) : 0;
        *working = from_real(value);
        if (fabs(value - result.real) > slack + 1e-9 * fmax(1, fabs(value)) && fabs(value) < 1e12)
            return true;
    }
    return false;
}

bool agrees(Written written, Value expected)
{
    const double printed_slack = 0.0005;
    if (written.is_exact && expected.kind != VALUE_REAL && ratio_equal(written.ratio, value_exact(expected)))
        return true;
    double exact = value_approximate(expected);
    if (written.places == 0 && written.is_exact && expected.kind != VALUE_REAL) return false;
    double slack = written.places                ? 0.5 * pow(10, -written.places)
                   : expected.kind == VALUE_REAL ? printed_slack
                                                 : 0;
    return fabs(written.real - exact) <= slack + 1e-12 * fmax(1, fabs(exact));
}

Value written_as_value(Job *job, Written written)
{
    return written.is_exact ? value_ratio(job, written.ratio) : value_real(job, written.real);
}
