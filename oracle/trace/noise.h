/* Estimates a sensor's noise from its own readings (docs/traces.md, "A sensor's noise"). A fourth
 * difference removes any motion of constant jerk, and leaves the noise. The median over a window
 * leaves out corners, jumps and gaps. The noisiest window counts, since an encoder is quieter at
 * rest than in motion. */
#ifndef ORACLE_TRACE_NOISE_H
#define ORACLE_TRACE_NOISE_H

#include <stddef.h>

enum {
    NOISE_ROWS = 5,    /* of a fourth difference */
    NOISE_WINDOW = 256 /* differences; their median is good to about a tenth */
};

/* A fourth difference, scaled so that it keeps the deviation of white noise. */
typedef struct {
    double weights[NOISE_ROWS];
} noise_filter;

/* It starts zeroed. */
typedef struct {
    double sizes[NOISE_WINDOW];
    size_t count, windows;
    double deviation; /* in the noisiest window */
} noise_estimate;

/* For rows at these times, which all differ. */
noise_filter noise_filter_at(const double times[NOISE_ROWS]);

void noise_add(noise_estimate *self, const noise_filter *filter, const double values[NOISE_ROWS]);

/* Use the last part of a window, if it is long enough. */
void noise_finish(noise_estimate *self);

/* The most that noise adds to a reading, beyond a rounding that is allowed for already. */
double noise_peak(const noise_estimate *self, double rounding);

void values_sort(double *values, size_t count);

/* The middle one, or the greater of the middle two. It sorts the values. */
double values_median(double *values, size_t count);

#endif
