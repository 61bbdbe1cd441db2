/* The parts that checks are made of. */
#include <stdlib.h>

#include "oracle/checks/reference/condition.h"
#include "oracle/results/series.h"
#include "oracle/results/spectrum.h"
#include "oracle/timing/histogram.h"
#include "tests/support/tap.h"

/* A feed of 400 with a sine of amplitude 1, whose frequency falls between two bins. */
static void test_spectrum(int samples)
{
    const double frequency = 0.03771;
    spectrum *found = memory_alloc(1, sizeof *found);
    for (int i = 0; i < samples; i++) {
        spectrum_add(found, &(double){400 + sin(2 * M_PI * frequency * i)}, 1);
    }
    spectrum_finish(found);
    extreme peak = {0};
    for (int k = 0; 2 * k <= found->length; k++) {
        extreme_raise(&peak, found->amplitudes[k], NOWHERE, k);
    }
    tap_near(peak.value, 1, 1e-3, "a sine in a feed of %d ticks reads 1", samples);
    tap_near(peak.x, frequency * found->length, 1, "at its frequency");
    tap_near(found->amplitudes[0], 0, 1e-12, "with the mean removed");
    free(found);
}

static void test_thinning(void)
{
    series *curve = memory_alloc(1, sizeof *curve);
    results report = {0};
    plot_panel panel = {0};
    curve->width = 1e6;
    for (int i = 0; i < 1000000; i++) {
        series_add(curve, i, i == 123457 ? 9 : i == 123458 ? -7 : sin(i));
    }
    panel_series(&panel, &report, curve, LOOK("", ROLE_PORT, DRAW_LINE));
    int spikes = 0;
    for (size_t i = 0; i < panel.curves->count; i++) {
        spikes += fabs(panel.curves->points[i].y) > 1;
    }
    tap_ok(spikes == 2 && panel.curves->count <= 2 * (size_t)SERIES_BINS,
           "thinning a million points keeps a spike and a dip");
    results_clear(&report);
    free(curve);
}

/* The block [[1, g], [0, g]] has singular values near g sqrt 2 and 1/sqrt 2. */
static void test_singular_values(void)
{
    sb_joints columns[SB_JOINTS] = {
        {{1}}, {{1e12, 1e12}}, {{0, 0, 2}}, {{0, 0, 0, 3, 4}}, {{0, 0, 0, 4, 3}}};
    const singular_values found = singular_values_of(columns);
    tap_near(found.largest / 1e12, sqrt(2), 1e-14, "the largest singular value");
    tap_near(found.least, sqrt(0.5), 1e-14, "the least is accurate beside it");
}

static void test_histogram(void)
{
    histogram times = {0};
    for (int i = 1; i <= 100000; i++) {
        histogram_add(&times, i, 1, i);
    }
    tap_near(histogram_quantile(&times, 0.5) / 50000, 1.012, 0.012,
             "the median is at most a bin high");
    tap_near(histogram_quantile(&times, 0.9999), 99995, 5, "no quantile passes the maximum");
}

int main(void)
{
    test_spectrum(1001);
    test_spectrum(50001);
    test_thinning();
    test_singular_values();
    test_histogram();
    fftw_cleanup();
    return tap_done();
}
