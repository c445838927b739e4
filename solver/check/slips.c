/* Each known slip is the right stepper with one thing changed. */
#include "check/observed.h"

Ratio quantity_of(WalkState state, Quantity quantity)
{
    return quantity == QUANTITY_D ? state.d : whole(quantity == QUANTITY_X ? state.at.x : state.at.y);
}

bool observes(Job *job, const Observation *observation, WalkState state)
{
    return agrees(observation->value, value_ratio(job, quantity_of(state, observation->quantity)));
}

typedef struct {
    Job *job;
    const Stepper *right;
    Pixel start;
    Observations seen;
    Slip found;
} Search;

/* One differing number could be chance, so a proof needs two. */
static bool reproduces(const Search *search, const Stepper *stepper)
{
    WalkState state = {search->start, stepper->start};
    WalkState right = {search->start, search->right->start};
    int32_t index = 0;
    int32_t differences = 0;
    EACH(i, search->seen) {
        const Observation *observation = &search->seen.at[i];
        for (; index < observation->state; index++) {
            state = stepper_next(search->job, stepper, state);
            right = stepper_next(search->job, search->right, right);
        }
        if (!observes(search->job, observation, state)) return false;
        differences += !observes(search->job, observation, right);
    }
    return differences >= 2;
}

static void try_slip(Search *search, const Stepper *stepper, const char *key, Phrase text)
{
    if (!search->found.key && reproduces(search, stepper))
        search->found = (Slip){key, value_phrase(search->job, text)};
}

static Move negated(Move move)
{
    return (Move){move.step, ratio_neg(move.constant), -move.per_x, -move.per_y};
}

static void try_start(Search *search)
{
    EACH(i, search->seen) {
        const Observation *first = &search->seen.at[i];
        if (first->quantity != QUANTITY_D || first->state != 0 || !first->value.is_exact ||
            first->value.ratio.den > MAX_DENOMINATOR)
            continue;
        Stepper changed = *search->right;
        changed.start = first->value.ratio;
        if (changed.choose && changed.start.den != 1) return;
        if (ratio_equal(changed.start, ratio_neg(search->right->start)))
            try_slip(search, &changed, "sign",
                     TR("The starting value has the wrong sign.", "判别式初值的符号写反了。"));
        try_slip(search, &changed, "starting-value",
                 TR("The starting value is wrong; the rule itself is applied correctly.",
                    "判别式的初值算错了，递推规则本身用得正确。"));
        return;
    }
}

static void try_increments(Search *search)
{
    const Stepper *right = search->right;
    Stepper swapped = *right;
    for (int32_t move = 0; move < 2; move++) {
        swapped.moves[move] = right->moves[!move];
        swapped.moves[move].step = right->moves[move].step;
    }
    try_slip(search, &swapped, "increments-swapped",
             TR("The two increments are swapped: each is used for the other move.", "两个增量用反了。"));

    static const Pixel UPDATED[] = {{1, 0}, {1, 1}, {0, 1}};
    static const Phrase UPDATES[] = {
        TR("The update uses the new $x$; the formula wants the $x$ before the step.",
           "更新判别式时用了新的 $x$，公式中应使用走步之前的 $x$。"),
        TR("The update uses the new $x$ and $y$; the formula wants those before the step.",
           "更新判别式时用了新的 $x$ 和 $y$，公式中应使用走步之前的值。"),
        TR("The update uses the new $y$; the formula wants the $y$ before the step.",
           "更新判别式时用了新的 $y$，公式中应使用走步之前的 $y$。")};
    for (int32_t i = 0; i < COUNT_OF(UPDATED); i++) {
        Stepper late = *right;
        for (int32_t k = 0; k < (right->choose ? MOVE_KINDS : 2); k++)
            late.moves[k].constant = move_increment(
                search->job, &right->moves[k],
                pixel(UPDATED[i].x * right->moves[k].step.x, UPDATED[i].y * right->moves[k].step.y));
        try_slip(search, &late, "new-coordinates", UPDATES[i]);
    }
}

static void try_signs(Search *search)
{
    const Stepper *right = search->right;
    Stepper reversed = *right;
    Stepper opposite = *right;
    opposite.start = ratio_neg(right->start);
    for (int32_t move = 0; move < 2; move++) {
        reversed.moves[move] = right->moves[!move];
        opposite.moves[move] = negated(right->moves[!move]);
        Stepper one = *right;
        one.moves[move] = negated(right->moves[move]);
        try_slip(search, &one, "sign",
                 TR("One of the increments has the wrong sign.", "有一个增量的符号写反了。"));
        Stepper mirrored = *right;
        for (int32_t k = 0; k < 2; k++)
            mirrored.moves[k].step = move ? pixel(-right->moves[k].step.x, right->moves[k].step.y)
                                          : pixel(right->moves[k].step.x, -right->moves[k].step.y);
        try_slip(search, &mirrored, "sign",
                 move ? TR("$x$ steps in the wrong direction.", "$x$ 的走步方向反了。")
                      : TR("$y$ steps in the wrong direction.", "$y$ 的走步方向反了。"));
    }
    for (MoveIndex tie = MOVE_BELOW; tie <= MOVE_ABOVE; tie++) {
        reversed.on_tie = opposite.on_tie = tie;
        try_slip(search, &reversed, "sign",
                 TR("The sign test is the wrong way round.", "判别式正负所对应的走法弄反了。"));
        try_slip(search, &opposite, "sign",
                 TR("Every decision value has the opposite sign.", "所有判别式的符号都反了。"));
    }
}

Slip name_slip(Job *job, const Stepper *stepper, Pixel start, Observations seen)
{
    Search search = {job, stepper, start, seen, {0}};
    if (stepper->other_axis)
        try_slip(&search, stepper->other_axis, "major-axis",
                 TR("The wrong axis is taken as the major one.", "主方向选错了。"));
    try_start(&search);
    try_increments(&search);
    if (!stepper->choose) try_signs(&search);
    return search.found;
}
