/* Words the result of a check, as a teaching assistant would. */
#include <assert.h>
#include <string.h>

#include "check/check.h"

enum { MOST_LISTED = 20 };

static Value place_of(Job *job, const Check *check, const Mistake *mistake)
{
    if (mistake->table_number == 0)
        return mistake->found.kind == VALUE_TUPLE
                   ? TEXT(job, TR("item #1 of the answer", "答案的第 #1 项"), mistake->row)
                   : TEXT(job, TR("the answer", "答案"));
    Value cell = strcmp(mistake->column, "row") == 0
                     ? TEXT(job, TR("row #1", "第 #1 行"), mistake->row)
                     : TEXT(job, TR("row #1, column #2", "第 #1 行 #2 列"), mistake->row,
                            code(mistake->heading ? mistake->heading : mistake->column));
    return check->table_count > 1
               ? TEXT(job, TR("table #1, #2", "第 #1 个表格的#2"), mistake->table_number, cell)
               : cell;
}

static Value describe(Job *job, const Mistake *mistake)
{
    if (strcmp(mistake->column, "row") == 0)
        return TEXT(job, TR("the algorithm has already ended", "算法在这一行之前已经结束"));
    if (mistake->expected.kind == VALUE_NONE)
        return TEXT(job, TR("#1 should not appear", "不应出现 #1"), mistake->found);
    return TEXT(job, TR("you have #1, but it should be #2", "你写的是 #1，应为 #2"), mistake->found,
                mistake->expected);
}

static Value mistake_record(Job *job, const Mistake *mistake)
{
    return RECORD(job, "row", mistake->row, "column", verbatim(mistake->column), "found", mistake->found,
                  "expected", mistake->expected, "table",
                  mistake->table ? verbatim(mistake->table) : value_none());
}

static void explain_later_rows(Trace *trace, const Findings *findings)
{
    if (findings->slip.key)
        SAY(trace, TR("The slip: #1 Every later number agrees with that.", "错因：#1其余数值都与此相符。"),
            findings->slip.text);
    if (findings->mistakes.count > 1) return;
    if (findings->was_carried && !findings->slip.key)
        SAY(trace, findings->wrong > 1
                       ? TR("The later rows follow correctly from this one, so it is the only mistake.",
                            "此后各行都是由这一处正确推出的，只有这一处错误。")
                       : TR("The later rows are right, so this is the only mistake.",
                            "此后各行都正确，只有这一处错误。"));
    else if (findings->was_carried)
        SAY(trace, TR("The later rows follow from this slip, and there is no other mistake.",
                      "此后各行都是沿着这一错误推出的，没有其他错误。"));
}

static void explain_mistakes(Trace *trace, const Check *check)
{
    Job *job = trace->job;
    const Findings *findings = &check->findings;
    assert(findings->mistakes.count > 0);
    const Mistake *first = &findings->mistakes.at[0];
    HEADING(trace, TR("Wrong: the first mistake is in #1", "有错误：第一处错误在#1"),
            place_of(job, check, first));
    SAY(trace, TR("Here #1.", "#1。"), describe(job, first));
    if (first->working.kind == VALUE_WORKED || first->working.kind == VALUE_TEXT)
        SAY(trace, TR("Working: #1", "计算过程：#1"), first->working);
    if (check->convention)
        SAY(trace,
            TR("The work follows #1 up to there, so it was checked under that.",
               "此前的过程符合 #1，因此按该约定检查。"),
            code(check->convention));
    explain_later_rows(trace, findings);
    if (findings->mistakes.count > 1)
        SAY(trace, findings->was_carried
                       ? TR("Carried forward from your own numbers, these are further mistakes:",
                            "按你自己的数值继续推算，还有以下独立的错误：")
                       : TR("Also wrong:", "其他错误："));
    Values records = {0};
    EACH(i, findings->mistakes) {
        const Mistake *mistake = &findings->mistakes.at[i];
        PUSH(job, records, mistake_record(job, mistake));
        if (i > 0 && i <= MOST_LISTED)
            ITEM(trace, TR("In #1, #2.", "#1：#2"), place_of(job, check, mistake), describe(job, mistake));
    }
    if (records.count > MOST_LISTED + 1)
        ITEM(trace, TR("And #1 more.", "另有 #1 处"), records.count - MOST_LISTED - 1);
    FIELD(trace, "first_error", records.at[0]);
    FIELD(trace, "mistakes", records);
    FIELD(trace, "slip", findings->slip.key ? verbatim(findings->slip.key) : value_none());
    if (check->convention) FIELD(trace, "assumed", verbatim(check->convention));
}

Trace *check_report(Job *job, const Check *check, const char *canonical)
{
    static const char *const KEYS[] = {"correct", "other-convention", "incomplete", "wrong"};
    const Findings *findings = &check->findings;
    Trace *trace = new_trace(job);
    FIELD(trace, "problem", verbatim(canonical));
    FIELD(trace, "verdict", verbatim(KEYS[check->verdict]));
    FIELD(trace, "convention",
          check->convention && check->verdict != VERDICT_WRONG ? verbatim(check->convention) : value_none());
    SAY(trace, TR("Problem: #1", "题目：#1"), code(canonical));
    if (check->verdict == VERDICT_WRONG) {
        explain_mistakes(trace, check);
    } else {
        HEADING(trace, check->verdict == VERDICT_INCOMPLETE
                           ? TR("Right so far, but incomplete", "已写部分正确，但不完整")
                       : check->convention ? TR("Correct under another convention", "按另一种约定是正确的")
                                           : TR("Correct", "正确"));
        if (check->convention)
            SAY(trace,
                TR("It differs from the default solution, but is right with #1. If your course works that "
                   "way, add that to the problem.",
                   "它与默认的解答不同，但在 #1 "
                   "下是正确的。如果你的课程采用这种约定，请在题目中加上该选项。"),
                code(check->convention));
    }
    EACH(i, findings->missing)
        SAY(trace, "#1", findings->missing.at[i]);
    SAY(trace, TR("Compared: #1.", "已比较：#1。"),
        value_as(VALUE_CLAUSES, value_list(job, findings->checked)));
    if (findings->unread.count)
        SAY(trace, TR("Not read, so not checked: #1.", "无法识别、未作检查：#1。"), findings->unread);
    FIELD(trace, "compared", findings->compared);
    FIELD(trace, "unread", findings->unread);
    return trace;
}
