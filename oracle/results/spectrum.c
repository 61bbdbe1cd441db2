#include "oracle/results/spectrum.h"

#include <math.h>
#include <pthread.h>
#include <string.h>

#include "oracle/base/memory.h"

/* The flat-top window HFT90D of Heinzel, Ruediger and Schilling (2002). It reads a sine's amplitude
 * to 0.05 % at any frequency, and needs an overlap of three quarters to weigh all samples alike. */
static const double WINDOW_TERMS[] = {1, -1.942604, 1.340318, -0.440811, 0.043097};

enum {
    HOP = SPECTRUM_WINDOW / 4,
    LANES = 4 /* samples taken together; beyond a short window the weights are zero */
};

/* FFTW's planner is not thread-safe. */
static pthread_mutex_t planner = PTHREAD_MUTEX_INITIALIZER;

/* The plan is estimated, not timed, so that every run rounds alike. */
static void window_prepare(spectrum *self)
{
    self->length = self->samples < SPECTRUM_WINDOW ? (int)self->samples : SPECTRUM_WINDOW;
    for (int i = 0; i < self->length; i++) {
        for (int k = 0; k < (int)COUNT_OF(WINDOW_TERMS); k++) {
            self->weights[i] +=
                WINDOW_TERMS[k] * cos(2 * M_PI * k * i / self->length) / self->length;
        }
    }
    pthread_mutex_lock(&planner);
    self->plan =
        fftw_plan_dft_r2c_1d(self->length, self->windowed, self->transformed, FFTW_ESTIMATE);
    pthread_mutex_unlock(&planner);
    if (self->plan == NULL) {
        memory_exhausted();
    }
}

static void power_add(spectrum *self, int bin, double power)
{
    const double sum = self->amplitudes[bin] + power;
    const double taken = sum - self->amplitudes[bin];
    self->lost[bin] += (self->amplitudes[bin] - (sum - taken)) + (power - taken);
    self->amplitudes[bin] = sum;
}

/* Its weights add up to 1. Taking off one sample first keeps the mean exact. */
static void window_add(spectrum *self, const double *restrict samples)
{
    if (self->plan == NULL) {
        window_prepare(self);
    }
    const int length = self->length;
    double means[LANES] = {0};
    for (int i = 0; i < length; i += LANES) {
        for (int k = 0; k < LANES; k++) {
            means[k] += self->weights[i + k] * (samples[i + k] - samples[0]);
        }
    }
    const double mean = (means[0] + means[1]) + (means[2] + means[3]);
    for (int i = 0; i < length; i += LANES) {
        for (int k = 0; k < LANES; k++) {
            self->windowed[i + k] = (samples[i + k] - samples[0] - mean) * self->weights[i + k];
        }
    }
    fftw_execute(self->plan);
    for (int k = 0; 2 * k <= length; k++) {
        const double *bin = self->transformed[k];
        power_add(self, k, bin[0] * bin[0] + bin[1] * bin[1]);
    }
    self->windows++;
}

void spectrum_add(spectrum *self, const double *samples, size_t count)
{
    while (count > 0) {
        if (self->filled == COUNT_OF(self->recent)) {
            memmove(self->recent, self->recent + self->filled - SPECTRUM_WINDOW,
                    SPECTRUM_WINDOW * sizeof(double));
            self->filled = SPECTRUM_WINDOW;
        }
        const size_t room = HOP - self->filled % HOP;
        const size_t taken = count < room ? count : room;
        memcpy(self->recent + self->filled, samples, taken * sizeof(double));
        self->filled += taken;
        self->samples += (int64_t)taken;
        samples += taken;
        count -= taken;
        if (taken == room && self->filled >= SPECTRUM_WINDOW) {
            window_add(self, self->recent + self->filled - SPECTRUM_WINDOW);
        }
    }
}

void spectrum_clear(spectrum *self)
{
    if (self->plan != NULL) {
        pthread_mutex_lock(&planner);
        fftw_destroy_plan(self->plan);
        pthread_mutex_unlock(&planner);
    }
    self->plan = NULL;
}

bool spectrum_finish(spectrum *self)
{
    if (self->samples < SPECTRUM_FEWEST_SAMPLES) {
        return false;
    }
    if (self->windows == 0 || self->samples % HOP != 0) {
        window_add(self, self->recent +
                             (self->filled > SPECTRUM_WINDOW ? self->filled - SPECTRUM_WINDOW : 0));
    }
    spectrum_clear(self);
    for (int k = 0; 2 * k <= self->length; k++) {
        const double sides = k == 0 || 2 * k == self->length ? 1 : 2;
        self->amplitudes[k] =
            sides * sqrt((self->amplitudes[k] + self->lost[k]) / (double)self->windows);
    }
    return true;
}

/* The samples of a part before the first at which a window begins. */
static size_t head_lead(const spectrum_head *head)
{
    return (size_t)((HOP - head->before % HOP) % HOP);
}

void spectrum_add_part(spectrum *self, spectrum_head *head, const double *samples, size_t count)
{
    const size_t lead = head->count < head_lead(head) ? head_lead(head) - head->count : 0;
    const size_t room = COUNT_OF(head->samples) - head->count;
    const size_t kept = count < room ? count : room;
    memcpy(head->samples + head->count, samples, kept * sizeof *samples);
    head->count += kept;
    if (count > lead) {
        spectrum_add(self, samples + lead, count - lead);
    }
}

void spectrum_trim(spectrum *self)
{
    const size_t kept = SPECTRUM_WINDOW + self->filled % HOP;
    if (self->filled > kept) {
        memmove(self->recent, self->recent + self->filled - kept, kept * sizeof(double));
        self->filled = kept;
    }
}

/* A part with no window of its own is all in its head. */
bool spectrum_join(spectrum *all, const spectrum *part, const spectrum_head *head)
{
    const size_t shared = head_lead(head) + SPECTRUM_WINDOW - HOP;
    if (all->samples != head->before ||
        (part->windows > 0 && (head->count < shared || part->filled < SPECTRUM_WINDOW))) {
        return false;
    }
    spectrum_add(all, head->samples, part->windows > 0 ? shared : head->count);
    if (part->windows == 0) {
        return true;
    }
    all->samples += part->samples - (SPECTRUM_WINDOW - HOP);
    all->windows += part->windows;
    all->filled = part->filled;
    memcpy(all->recent, part->recent, part->filled * sizeof(double));
    for (int k = 0; k < (int)COUNT_OF(all->amplitudes); k++) {
        power_add(all, k, part->amplitudes[k]);
        all->lost[k] += part->lost[k];
    }
    if (all->plan == NULL) {
        window_prepare(all);
    }
    return true;
}

plot_curve spectrum_curve(results *report, const spectrum *self, double interval, plot_curve look)
{
    look.count = (size_t)self->length / 2;
    plot_point *points = results_keep(report, memory_alloc(look.count + 1, sizeof *points));
    for (size_t k = 1; k <= look.count; k++) {
        points[k - 1] = (plot_point){(double)k / (self->length * interval), self->amplitudes[k], 0};
    }
    look.points = points;
    return look;
}

extreme curve_peak(plot_curve curve, double low, double high)
{
    extreme peak = {0};
    for (size_t i = 0; i < curve.count; i++) {
        if (curve.points[i].x >= low && curve.points[i].x <= high) {
            extreme_raise(&peak, curve.points[i].y, NOWHERE, curve.points[i].x);
        }
    }
    return peak;
}

double spectrum_slow_share(plot_curve curve)
{
    double slow = 0;
    double total = 0;
    for (size_t i = 0; i < curve.count; i++) {
        const double energy = curve.points[i].y * curve.points[i].y;
        slow += curve.points[i].x < SPECTRUM_SLOW_HZ ? energy : 0;
        total += energy;
    }
    return total == 0 ? 1 : slow / total;
}
