/* The one-sided amplitude spectrum of a signal of any length, in fixed memory: the root of the mean
 * power over overlapping windows. A sine of amplitude 1 reads 1, between bins too. */
#ifndef ORACLE_RESULTS_SPECTRUM_H
#define ORACLE_RESULTS_SPECTRUM_H

#include <fftw3.h>
#include <stdbool.h>
#include <stdint.h>

#include "oracle/results/record.h"

enum {
    SPECTRUM_WINDOW = 8192,
    SPECTRUM_FEWEST_SAMPLES = 32 /* the window's main lobe is 10 bins wide */
};

/* Starts zeroed. Threads may work on different ones. */
typedef struct {
    double recent[3 * SPECTRUM_WINDOW]; /* it ends with the latest window */
    size_t filled;
    int64_t samples, windows;
    int length; /* of a window: the whole signal, if that is shorter */
    double amplitudes[SPECTRUM_WINDOW / 2 + 1]; /* their summed squares, until finished */
    double
        lost[SPECTRUM_WINDOW / 2 + 1]; /* to rounding, so that the order of adding does not show */
    double weights[SPECTRUM_WINDOW];
    _Alignas(16) double windowed[SPECTRUM_WINDOW];
    _Alignas(16) fftw_complex transformed[SPECTRUM_WINDOW / 2 + 1];
    fftw_plan plan;
} spectrum;

void spectrum_add(spectrum *self, const double *samples, size_t count);

/* Bin k of length/2 + 1 is then at k/length of the sampling rate. False with too few samples. */
bool spectrum_finish(spectrum *self);

void spectrum_clear(spectrum *self);

/* The thesis takes what lies below this many hertz to be harmless to a machine. */
#define SPECTRUM_SLOW_HZ 10.0

/* A finished spectrum against frequency, for samples this many seconds apart. */
plot_curve spectrum_curve(results *report, const spectrum *self, double interval, plot_curve look);

/* The highest point of a curve between two values of x. */
extreme curve_peak(plot_curve curve, double low, double high);

/* The share of a spectrum's energy that is slow; 1 if it has none. */
double spectrum_slow_share(plot_curve curve);

/* ---- A signal in parts, whose windows are those of the whole ---- */

/* The start of a part, for the windows that begin before it. */
typedef struct {
    int64_t before; /* samples in the earlier parts */
    size_t count;
    double samples[SPECTRUM_WINDOW + SPECTRUM_WINDOW / 4];
} spectrum_head;

void spectrum_add_part(spectrum *self, spectrum_head *head, const double *samples, size_t count);

/* Forget the samples that no window will need. */
void spectrum_trim(spectrum *self);

/* False if the part does not follow on. */
bool spectrum_join(spectrum *all, const spectrum *part, const spectrum_head *head);

#endif
