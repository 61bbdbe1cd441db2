/* The times of many ticks, in ns: their distribution in bins of equal ratio, their mean, and the
 * tick that took longest. */
#ifndef ORACLE_TIMING_HISTOGRAM_H
#define ORACLE_TIMING_HISTOGRAM_H

#include <stdint.h>

enum {
    HISTOGRAM_PER_DECADE = 100,                /* a bin is 2.3 % wide */
    HISTOGRAM_BINS = 11 * HISTOGRAM_PER_DECADE /* from 1 ns to 100 s; the end bins take the rest */
};

typedef struct {
    int64_t counts[HISTOGRAM_BINS];
    int64_t total;
    double sum, largest;
    int64_t largest_tick;
} histogram;

/* So many timings of this length, of which the first was of this tick. */
void histogram_add(histogram *times, double ns, int64_t count, int64_t tick);
double histogram_mean(const histogram *times);

/* The time at a position in bins, which need not be whole. */
double histogram_time(double bin);

/* The top of the bin that holds the quantile, and never more than the largest time. */
double histogram_quantile(const histogram *times, double share);

#endif
