#include "oracle/timing/histogram.h"

#include <math.h>

void histogram_add(histogram *times, double ns, int64_t count, int64_t tick)
{
    times->counts[(int)fmin(log10(fmax(ns, 1)) * HISTOGRAM_PER_DECADE, HISTOGRAM_BINS - 1)] +=
        count;
    times->largest_tick = times->total == 0 || ns > times->largest ? tick : times->largest_tick;
    times->total += count;
    times->sum += ns * (double)count;
    times->largest = fmax(times->largest, ns);
}

double histogram_mean(const histogram *times)
{
    return times->sum / (double)times->total;
}

double histogram_time(double bin)
{
    return pow(10, bin / HISTOGRAM_PER_DECADE);
}

double histogram_quantile(const histogram *times, double share)
{
    int64_t seen = 0;
    for (int bin = 0; bin + 1 < HISTOGRAM_BINS; bin++) {
        seen += times->counts[bin];
        if ((double)seen >= share * (double)times->total) {
            return fmin(histogram_time(bin + 1), times->largest);
        }
    }
    return times->largest;
}
