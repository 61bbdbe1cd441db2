#include "oracle/run/gate/interval.h"

#include <math.h>
#include <stdlib.h>

#include "oracle/base/memory.h"

void samples_add(sample_set *samples, double value)
{
    samples->has_nan = samples->has_nan || isnan(value);
    samples->sorted = memory_grow(samples->sorted, samples->count, sizeof value);
    size_t at = samples->count++;
    for (; at > 0 && samples->sorted[at - 1] > value; at--) {
        samples->sorted[at] = samples->sorted[at - 1];
    }
    samples->sorted[at] = value;
}

void samples_clear(sample_set *samples)
{
    free(samples->sorted);
    *samples = (sample_set){0};
}

/* Let k of n samples lie below the median. 2^n / ((n + 1) C(n, k)) is the likelihood of a coin of
 * any bias, averaged, over that of a fair one. It is a martingale of mean 1, so by Ville's
 * inequality it ever reaches 1/risk with a chance of at most the risk. This gives how many values
 * of k, from 0, do reach it. */
static size_t ranks_excluded(size_t n)
{
    double log_ratio = (double)n * log(2) - log((double)n + 1);
    size_t k = 0;
    for (; log_ratio >= -log(INTERVAL_RISK); k++) {
        log_ratio -= log((double)(n - k) / (double)(k + 1));
    }
    return k;
}

interval samples_interval(const sample_set *samples)
{
    const size_t n = samples->count;
    if (n == 0 || samples->has_nan) {
        return (interval){-HUGE_VAL, (double)NAN, HUGE_VAL};
    }
    const double *sorted = samples->sorted;
    const size_t k = ranks_excluded(n);
    return (interval){k > 0 ? sorted[k - 1] : -HUGE_VAL, (sorted[(n - 1) / 2] + sorted[n / 2]) / 2,
                      k > 0 ? sorted[n - k] : HUGE_VAL};
}

verdict interval_judge(interval range, double limit)
{
    if (range.lower > limit) {
        return VERDICT_FAIL;
    }
    return range.upper <= limit ? VERDICT_PASS : VERDICT_NONE;
}
