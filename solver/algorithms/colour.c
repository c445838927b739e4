#include "algorithms/colour.h"

Value colour_text(Job *job, Ratios colour)
{
    return colour.count == 1 ? value_ratio(job, colour.at[0])
                             : value_as(VALUE_TUPLE, value_ratios(job, colour));
}

Ratio colour_channel(Ratios colour, int32_t channel)
{
    return colour.at[colour.count == 1 ? 0 : channel];
}

Ratios colour_between(Job *job, Ratios from, Ratios to, Ratio t)
{
    int32_t channels = larger(from.count, to.count);
    Ratios mixed = {NEW(job, Ratio, channels), channels, channels};
    EACH(i, mixed) {
        Ratio change = ratio_sub(job, colour_channel(to, i), colour_channel(from, i));
        mixed.at[i] = whole(ratio_round(ratio_add(job, colour_channel(from, i), ratio_mul(job, t, change))));
    }
    return mixed;
}

double colour_darkness(Ratios colour)
{
    static const double LUMA[] = {0.299, 0.587, 0.114};
    double light = 0;
    for (int32_t i = 0; i < COUNT_OF(LUMA); i++)
        light += LUMA[i] * ratio_real(colour_channel(colour, i));
    return 1 - light / UINT8_MAX;
}
