/* Spectra of feed and angular speed: the port may have no peak that the reference lacks. */
#include "oracle/base/vector.h"
#include "oracle/checks/reference/checks.h"
#include "oracle/results/spectrum.h"

/* Rounding uses a thousandth of the tolerance and spreads over all bins. A steady ripple of this
 * share of the tolerance a tick is something that the port does. */
static const double RIPPLE_SHARE = 0.1;

static const double SLOW_HZ = 10;

static const struct {
    figure_id slow, peak, frequency, excess;
    const char *label;
} KINDS[SIGNALS] = {{FIGURE_SPECTRUM_FEED_BELOW_10HZ, FIGURE_SPECTRUM_FEED_PEAK,
                     FIGURE_SPECTRUM_FEED_PEAK_FREQUENCY, FIGURE_SPECTRUM_FEED_EXCESS,
                     "feed (mm/min)"},
                    {FIGURE_SPECTRUM_ANGULAR_BELOW_10HZ, FIGURE_SPECTRUM_ANGULAR_PEAK,
                     FIGURE_SPECTRUM_ANGULAR_PEAK_FREQUENCY, FIGURE_SPECTRUM_ANGULAR_EXCESS,
                     "angular speed (deg/s)"}};

typedef struct {
    extreme peak; /* its x is the frequency */
    double slow_share;
} spectrum_summary;

static double ripple_limit(const trial *on, int signal)
{
    const double step = signal == SPEED_FEED ? on->limits.tip * SECONDS_PER_MINUTE
                                             : on->limits.axis * DEGREES_PER_RADIAN;
    return RIPPLE_SHARE * step / trial_period(on);
}

static double bin_frequency(const spectrum *of, const trial *on, int bin)
{
    return bin / (of->length * trial_period(on));
}

/* A signal whose highest peak is within the ripple limit has no fluctuation but rounding. */
static spectrum_summary spectrum_summarise(const spectrum *of, const trial *on, int signal)
{
    spectrum_summary found = {0};
    double slow = 0;
    double total = 0;
    for (int k = 1; 2 * k <= of->length; k++) {
        const double energy = of->amplitudes[k] * of->amplitudes[k];
        extreme_raise(&found.peak, of->amplitudes[k], NOWHERE, bin_frequency(of, on, k));
        slow += bin_frequency(of, on, k) < SLOW_HZ ? energy : 0;
        total += energy;
    }
    found.slow_share = found.peak.value <= ripple_limit(on, signal) ? 1 : slow / total;
    return found;
}

static void signal_record(results *report, const spectrum sides[SIDES], const trial *on, int signal)
{
    const spectrum_summary port = spectrum_summarise(&sides[SIDE_PORT], on, signal);
    const spectrum_summary exact = spectrum_summarise(&sides[SIDE_REFERENCE], on, signal);
    results_beside(report, figure_plain(KINDS[signal].slow, BASIS_EVERY_TICK, port.slow_share),
                   exact.slow_share);
    results_beside(report, figure_plain(KINDS[signal].peak, BASIS_EVERY_TICK, port.peak.value),
                   exact.peak.value);
    results_beside(report, figure_plain(KINDS[signal].frequency, BASIS_EVERY_TICK, port.peak.x),
                   exact.peak.x);

    extreme worst = {true, 0, NOWHERE, 0};
    for (int k = 1; 2 * k <= sides->length; k++) {
        extreme_raise(&worst, sides[SIDE_PORT].amplitudes[k] - sides[SIDE_REFERENCE].amplitudes[k],
                      NOWHERE, bin_frequency(sides, on, k));
    }
    check *judged =
        results_check(report, figure_worst(KINDS[signal].excess, BASIS_EVERY_TICK, &worst),
                      ripple_limit(on, signal));
    if (judged->verdict != VERDICT_PASS) {
        judged->detail = results_text(report, "Only the port has this peak, at %.4g Hz.", worst.x);
    }
}

static void signal_plot(results *report, plot *drawing, const spectrum sides[SIDES],
                        const trial *on, int signal)
{
    static const plot_curve LOOKS[] = {{.label = "reference", .role = ROLE_REFERENCE},
                                       {.label = "port", .role = ROLE_PORT},
                                       {.label = "limit", .role = ROLE_LIMIT}};
    const size_t bins = (size_t)sides->length / 2;
    plot_panel *panel =
        panel_add(drawing, LOG_AXIS("frequency (Hz)"), LOG_AXIS(KINDS[signal].label));
    for (size_t i = 0; i < COUNT_OF(LOOKS); i++) {
        plot_curve curve = LOOKS[i];
        const spectrum *of = &sides[curve.role == ROLE_PORT ? SIDE_PORT : SIDE_REFERENCE];
        const double margin = curve.role == ROLE_LIMIT ? ripple_limit(on, signal) : 0;
        plot_point *points = results_keep(report, memory_alloc(bins, sizeof *points));
        for (size_t k = 1; k <= bins; k++) {
            points[k - 1] =
                (plot_point){bin_frequency(of, on, (int)k), of->amplitudes[k] + margin, 0};
        }
        curve.points = points;
        curve.count = bins;
        panel_curve(panel, curve);
    }
    const spectrum_summary port = spectrum_summarise(&sides[SIDE_PORT], on, signal);
    panel_mark(panel, "highest", &port.peak);
}

static void spectra_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)state;
    bool enough = true;
    for (int i = 0; i < SIGNALS * SIDES; i++) {
        enough = spectrum_finish(&ticks->spectra[i / SIDES][i % SIDES]) && enough;
    }
    const spectrum *first = &ticks->spectra[0][0];
    if (!enough) {
        if (first->samples > 0) {
            results_note(report, "The job has too few ticks for a spectrum.");
        }
        return;
    }
    results_section(
        report, "spectra", "Spectra",
        results_text(report,
                     "One-sided amplitude spectra with the mean removed, through a flat-top "
                     "window of %d ticks, and averaged over all such windows (%ld here). A "
                     "sine of amplitude 1 reads 1. The port fails if it passes the "
                     "reference anywhere by a ripple of a tenth of the tolerance a tick.",
                     first->length, (long)first->windows));
    plot *drawing =
        results_plot(report, "spectra", "Spectra of feed and angular speed",
                     "Where the port leaves the reference, it has reached the floor of its "
                     "own rounding.");
    for (int signal = 0; signal < SIGNALS; signal++) {
        signal_record(report, ticks->spectra[signal], on, signal);
        signal_plot(report, drawing, ticks->spectra[signal], on, signal);
    }
}

const check_kind CHECK_SPECTRA = {.finish = spectra_finish};
