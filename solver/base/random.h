/* SplitMix64: the same seed gives the same numbers on every platform. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_bits(Random *random)
{
    random->state += 0x9E3779B97F4A7C15U;
    uint64_t bits = random->state;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
}

/* Both ends included. Call it once per statement: C leaves the order of arguments open. */
static inline int32_t random_between(Random *random, int32_t low, int32_t high)
{
    return low + (int32_t)(random_bits(random) % (uint64_t)(high - low + 1));
}

#endif
