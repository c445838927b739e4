#include "parse/option_value.h"

#include "base/utf8.h"

const char *choice_names(Job *job, const Option *option, const char *separator)
{
    Buffer names = buffer_in(job);
    for (int32_t i = 0; i < choice_count(option); i++) {
        Slice name = word_at(option->choices[i].names, 0);
        if (i) put(&names, separator);
        put_bytes(&names, name.start, name.length);
    }
    return buffer_string(&names);
}

const char *option_example(Job *job, const Option *option)
{
    static const char *const VALUES_BY_KIND[] = {
        [OPTION_INTEGER] = "5",        [OPTION_NUMBER] = "3",   [OPTION_VECTOR] = "(1,2,3)",
        [OPTION_COLOUR] = "(255,0,0)", [OPTION_SIZE] = "16x16", [OPTION_WORD] = "1100"};
    const char *value = option->fallback                ? option->fallback
                        : option->kind == OPTION_ORDER  ? choice_names(job, option, ",")
                        : option->kind == OPTION_CHOICE ? first_word(job, option->choices[0].names)
                                                        : VALUES_BY_KIND[option->kind];
    return joined(job, joined(job, first_word(job, option->names), "="), value);
}

static Value option_name(Job *job, const Option *option)
{
    return code(first_word(job, option->names));
}

static Slice scan_until(Scanner *scanner, const char *stops)
{
    scan_peek(scanner);
    Slice word = {scanner->text + scanner->at, strcspn(scanner->text + scanner->at, stops)};
    scanner->at += (int32_t)word.length;
    return word;
}

static int32_t scan_choice(Scanner *scanner, const Option *option)
{
    Job *job = scanner->job;
    Slice word = scan_until(scanner, " ,;");
    Suggestion suggestion = suggestion_for(word);
    for (int32_t i = 0; i < choice_count(option); i++) {
        if (word_index(option->choices[i].names, word) >= 0) return i;
        suggest(&suggestion, word_at(option->choices[i].names, 0));
    }
    Value choices =
        TEXT(job, TR("The choices are #1.", "可选的值为 #1。"), code(choice_names(job, option, ", ")));
    job_fail(job, scanner->at - (int32_t)word.length,
             word.length ? TEXT(job, TR("#1 is not a value of #2", "#1 不是 #2 的取值"),
                                code(slice_string(job, word)), option_name(job, option))
                         : TEXT(job, TR("#1 has no value", "#1 缺少取值"), option_name(job, option)),
             suggestion.best.length
                 ? TEXT(job, TR("#1 #2", "#1#2"), did_you_mean(job, suggestion.best), choices)
                 : choices);
}

static bool choice_follows(Scanner scanner, const Option *option)
{
    if (!scan_char(&scanner, ',')) return false;
    bool is_spaced = scanner.text[scanner.at] == ' ';
    Slice word = scan_until(&scanner, " ,;");
    for (int32_t i = 0; i < choice_count(option); i++)
        if (word_index(option->choices[i].names, word) >= 0) return true;
    return !is_spaced && word.length > 0;
}

static void scan_choices(Scanner *scanner, const Option *option, Setting *setting, Buffer *text)
{
    Job *job = scanner->job;
    Kinds seen = 0;
    do {
        int32_t choice = scan_choice(scanner, option);
        Slice name = word_at(option->choices[choice].names, 0);
        if (seen & KIND(choice))
            job_fail(job, setting->offset,
                     TEXT(job, TR("the order names #1 twice", "顺序中 #1 出现了两次"),
                          code(slice_string(job, name))),
                     for_example(job, option_example(job, option)));
        if (seen) put_char(text, ',');
        seen |= KIND(choice);
        put_bytes(text, name.start, name.length);
        PUSH(job, setting->choices, choice);
    } while (option->kind == OPTION_ORDER && choice_follows(*scanner, option) && scan_char(scanner, ','));
    if (option->kind == OPTION_ORDER &&
        setting->choices.count < (option->least ? option->least : choice_count(option)))
        job_fail(job, setting->offset, TEXT(job, TR("the order is incomplete", "顺序不完整")),
                 for_example(job, option_example(job, option)));
}

static void check_range(Job *job, const Option *option, const Setting *setting)
{
    int32_t least = option->kind == OPTION_SIZE ? 1 : option->least;
    int32_t most = option->kind == OPTION_SIZE     ? MAX_COORDINATE
                   : option->kind == OPTION_COLOUR ? UINT8_MAX
                                                   : option->most;
    bool is_whole = option->kind != OPTION_NUMBER;
    EACH(i, setting->numbers) {
        Ratio number = setting->numbers.at[i];
        if ((!is_whole || number.den == 1) && ratio_compare(number, whole(least)) >= 0 &&
            ratio_compare(number, whole(most)) <= 0)
            continue;
        job_fail(job, setting->offset,
                 TEXT(job,
                      is_whole
                          ? TR("#1 takes whole numbers from #2 to #3, not #4",
                               "#1 应为 #2 到 #3 的整数，不能是 #4")
                          : TR("#1 takes numbers from #2 to #3, not #4", "#1 应在 #2 到 #3 之间，不能是 #4"),
                      option_name(job, option), least, most, number),
                 for_example(job, option_example(job, option)));
    }
}

static void scan_numbers(Scanner *scanner, const Option *option, Setting *setting, Buffer *text)
{
    Job *job = scanner->job;
    bool is_tuple =
        option->kind == OPTION_VECTOR || (option->kind == OPTION_COLOUR && scan_peek(scanner) == '(');
    if (is_tuple) {
        setting->numbers = scan_tuple(scanner);
    } else {
        Ratio first = scan_number(scanner);
        PUSH(job, setting->numbers, first);
        if (option->kind == OPTION_SIZE)
            PUSH(job, setting->numbers, scan_any(scanner, "x|×|*") ? scan_number(scanner) : first);
        if (option->kind == OPTION_NUMBER) scan_any(scanner, "°|度");
    }
    if (option->kind == OPTION_COLOUR && setting->numbers.count == 2)
        job_fail(job, setting->offset,
                 TEXT(job, TR("a colour is one grey value, or red, green and blue",
                              "颜色应为一个灰度值，或红、绿、蓝三个分量")),
                 for_example(job, option_example(job, option)));
    if (option->kind != OPTION_VECTOR) check_range(job, option, setting);
    if (is_tuple) put_char(text, '(');
    EACH(i, setting->numbers) {
        if (i) put_char(text, is_tuple ? ',' : 'x');
        put_exact(text, setting->numbers.at[i]);
    }
    if (is_tuple) put_char(text, ')');
}

static void scan_plain_word(Scanner *scanner, const Option *option, Setting *setting, Buffer *text)
{
    enum { LONGEST_AS_NUMBER = 7 };
    Job *job = scanner->job;
    Slice word = scan_peek(scanner) == '"' ? scan_quoted(scanner) : scan_until(scanner, " ,;\"");
    if (word.length == 0 || memchr(word.start, '=', word.length) ||
        strcspn(slice_string(job, word), " ,;") < word.length)
        job_fail(
            job, setting->offset,
            TEXT(job, TR("#1 needs one word as its value", "#1 的取值应为一个词"), option_name(job, option)),
            TEXT(job, TR("It is #1.", "它表示#1。"), option->meaning));
    put_bytes(text, word.start, word.length);
    Scanner digits = {job, buffer_string(text), 0};
    if (number_length(digits.text) == word.length &&
        strspn(digits.text + (*digits.text == '-'), "0123456789") <= LONGEST_AS_NUMBER &&
        !strpbrk(digits.text, "/."))
        PUSH(job, setting->numbers, scan_number(&digits));
}

Setting scan_setting(Scanner *scanner, const Option *option)
{
    scan_peek(scanner);
    Setting setting = {.source = FROM_PROBLEM, .offset = scanner->at};
    Buffer text = buffer_in(scanner->job);
    if (option->kind == OPTION_CHOICE || option->kind == OPTION_ORDER)
        scan_choices(scanner, option, &setting, &text);
    else if (option->kind == OPTION_WORD)
        scan_plain_word(scanner, option, &setting, &text);
    else
        scan_numbers(scanner, option, &setting, &text);
    setting.text = buffer_string(&text);
    return setting;
}

typedef struct {
    const Option *option;
    const char *text;
    Setting *setting;
} Attempt;

static void attempt_setting(Job *job, void *context)
{
    const Attempt *attempt = context;
    Scanner scanner = {job, attempt->text, 0};
    Setting setting = scan_setting(&scanner, attempt->option);
    if (scan_peek(&scanner))
        fail_expecting(&scanner, TR("the end of the value", "取值的结尾"),
                       option_example(job, attempt->option));
    setting.offset = NOWHERE;
    *attempt->setting = setting;
}

bool read_setting(Job *job, const Option *option, const char *text, Setting *setting)
{
    Attempt attempt = {option, text, setting};
    return job_try(job, attempt_setting, &attempt);
}

Setting default_setting(Job *job, const Option *option)
{
    Setting setting = {.offset = NOWHERE};
    if (option->fallback) {
        read_setting(job, option, option->fallback, &setting);
    } else if (option->kind == OPTION_CHOICE) {
        PUSH(job, setting.choices, 0);
        setting.text = first_word(job, option->choices[0].names);
    } else if (option->kind == OPTION_ORDER) {
        read_setting(job, option, choice_names(job, option, ","), &setting);
    } else {
        return setting;
    }
    setting.source = FROM_DEFAULT;
    return setting;
}
