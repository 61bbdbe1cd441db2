#include "oracle/base/random.h"

random_source random_seeded(uint64_t seed)
{
    return (random_source){seed * UINT64_C(0x9e3779b97f4a7c15)};
}

/* The top 53 bits of a linear congruential generator with Knuth's MMIX constants. */
double random_between(random_source *source, double low, double high)
{
    source->state = source->state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return low + (high - low) * (double)(source->state >> 11) * 0x1p-53;
}

int random_below(random_source *source, int count)
{
    return (int)random_between(source, 0, count);
}

/* Shifts and multiplications, with the constants of SplitMix64. */
uint64_t random_next(random_source *source)
{
    random_between(source, 0, 1);
    uint64_t mixed = (source->state ^ source->state >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94d049bb133111eb);
    return mixed ^ mixed >> 31;
}
