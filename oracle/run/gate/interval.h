/* An interval for a median that may be looked at after every sample (docs/gate.md). */
#ifndef ORACLE_RUN_GATE_INTERVAL_H
#define ORACLE_RUN_GATE_INTERVAL_H

#include "oracle/results/results.h"

/* The chance that any interval of a whole run misses the median. */
#define INTERVAL_RISK 0.01

enum {
    INTERVAL_LEAST_SAMPLES = 11 /* with fewer it has no ends */
};

/* It starts zeroed. The samples must be independent and alike, and may have any distribution. */
typedef struct {
    double *sorted;
    size_t count;
    bool has_nan;
} sample_set;

typedef struct {
    double lower, middle, upper;
} interval;

void samples_add(sample_set *samples, double value);
void samples_clear(sample_set *samples);
interval samples_interval(const sample_set *samples);

/* A pass if all of it is within the limit, and a failure if all of it is beyond. */
verdict interval_judge(interval range, double limit);

#endif
