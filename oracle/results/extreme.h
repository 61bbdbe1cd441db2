/* The worst of many values, and where it was. NaN is worse than any number, and stays. */
#ifndef ORACLE_RESULTS_EXTREME_H
#define ORACLE_RESULTS_EXTREME_H

#include <math.h>

#include "oracle/results/results.h"

typedef struct {
    bool seen;
    double value;
    place at;
    double x; /* where it goes on a plot */
} extreme;

/* Keep the largest. True if this value is the new one. */
static inline bool extreme_raise(extreme *worst, double value, place at, double x)
{
    if (worst->seen && (isnan(worst->value) || value <= worst->value)) {
        return false;
    }
    *worst = (extreme){true, value, at, x};
    return true;
}

/* Keep the least. */
static inline void extreme_lower(extreme *worst, double value, place at, double x)
{
    if (!worst->seen || !(isnan(worst->value) || value >= worst->value)) {
        *worst = (extreme){true, value, at, x};
    }
}

/* The larger of two values. Unlike fmax, it keeps a NaN. */
static inline double larger(double a, double b)
{
    return isnan(a) || a > b ? a : b;
}

#endif
