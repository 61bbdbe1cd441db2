#include "oracle/trace/noise.h"

#include <math.h>
#include <stdlib.h>

/* The median size of normal noise, in deviations. */
static const double MEDIAN_DEVIATIONS = 0.6745;

/* Normal noise goes beyond so many deviations once in 500 million readings. */
static const double PEAK_DEVIATIONS = 6;

/* In fewer differences, a start and a stop could be half of them. */
static const size_t FEWEST_DIFFERENCES = 32;

static int values_compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void values_sort(double *values, size_t count)
{
    qsort(values, count, sizeof *values, values_compare);
}

double values_median(double *values, size_t count)
{
    values_sort(values, count);
    return values[count / 2];
}

noise_filter noise_filter_at(const double times[NOISE_ROWS])
{
    noise_filter filter;
    const double span = times[NOISE_ROWS - 1] - times[0];
    double squares = 0;
    for (int i = 0; i < NOISE_ROWS; i++) {
        double product = 1;
        for (int k = 0; k < NOISE_ROWS; k++) {
            product *= k == i ? 1 : (times[i] - times[k]) / span;
        }
        filter.weights[i] = 1 / product;
        squares += filter.weights[i] * filter.weights[i];
    }
    for (int i = 0; i < NOISE_ROWS; i++) {
        filter.weights[i] /= sqrt(squares);
    }
    return filter;
}

static void window_close(noise_estimate *self)
{
    const double deviation = values_median(self->sizes, self->count) / MEDIAN_DEVIATIONS;
    self->deviation = fmax(self->deviation, deviation);
    self->count = 0;
    self->windows++;
}

void noise_add(noise_estimate *self, const noise_filter *filter, const double values[NOISE_ROWS])
{
    double sum = 0;
    for (int i = 1; i < NOISE_ROWS; i++) {
        sum += filter->weights[i] * (values[i] - values[0]);
    }
    self->sizes[self->count++] = isfinite(sum) ? fabs(sum) : 0;
    if (self->count == NOISE_WINDOW) {
        window_close(self);
    }
}

void noise_finish(noise_estimate *self)
{
    if (self->count >= (self->windows == 0 ? FEWEST_DIFFERENCES : NOISE_WINDOW / 2)) {
        window_close(self);
    }
}

/* A rounding that is even over plus and minus r has the variance r^2 / 3. */
double noise_peak(const noise_estimate *self, double rounding)
{
    const double variance = self->deviation * self->deviation - rounding * rounding / 3;
    return PEAK_DEVIATIONS * sqrt(fmax(variance, 0));
}
