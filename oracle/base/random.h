/* Seeded random numbers, the same on every computer. */
#ifndef ORACLE_BASE_RANDOM_H
#define ORACLE_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} random_source;

random_source random_seeded(uint64_t seed);
double random_between(random_source *source, double low, double high);
int random_below(random_source *source, int count);

/* A seed for another source, which has no simple relation to this one. */
uint64_t random_next(random_source *source);

#endif
