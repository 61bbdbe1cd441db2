#include "oracle/timing/figures.h"

enum {
    COST_POINTS = 100,
    BINS_MERGED = 4 /* for the plot: the clock's own steps would show in finer bins */
};

static const struct {
    figure_id id;
    const char *short_name;
    double share;
} QUANTILES[] = {
    {FIGURE_SERVO_MEDIAN, "median", 0.5},
    {FIGURE_SERVO_P99, "p99", 0.99},
    {FIGURE_SERVO_P9999, "p99.99", 0.9999},
};

figure figure_longest(figure_id id, basis how, const histogram *times, const trial *on)
{
    figure longest = figure_plain(id, how, times->largest);
    longest.at = trial_tick_place(on, times->largest_tick);
    return longest;
}

/* From the first bin that is used to the last, which is also marked. */
plot_panel *histogram_panel(results *report, plot *drawing, const histogram *times,
                            const char *label, const char *mark)
{
    plot_point *points = results_keep(report, memory_alloc(HISTOGRAM_BINS, sizeof *points));
    size_t count = 0;
    int64_t seen = 0;
    for (int bin = 0; bin < HISTOGRAM_BINS && seen < times->total; bin += BINS_MERGED) {
        int64_t sum = 0;
        for (int i = 0; i < BINS_MERGED; i++) {
            sum += times->counts[bin + i];
        }
        seen += sum;
        if (seen > 0) {
            points[count++] = (plot_point){histogram_time(bin + BINS_MERGED / 2.0), (double)sum, 0};
        }
    }
    plot_panel *panel = panel_add(drawing, LOG_AXIS("time of one tick (ns)"), LOG_AXIS("count"));
    panel_curve(panel, (plot_curve){label, ROLE_PORT, DRAW_STEPS, points, count});
    panel_mark(panel, mark,
               &(extreme){count > 0, count > 0 ? points[count - 1].y : 0, NOWHERE, times->largest});
    return panel;
}

static void times_plot(results *report, const tick_times *times, double period)
{
    plot *drawing =
        results_plot(report, "servo-time", "Servo time",
                     "Above, every timing, with the platform's interruptions as a tail. "
                     "Below, each tick's least time, which is its own cost.");
    plot_panel *all =
        histogram_panel(report, drawing, &times->observed, "all timings", "observed maximum");
    plot_panel *own = histogram_panel(report, drawing, &times->own, "own cost", "worst");
    for (size_t i = 0; i < COUNT_OF(QUANTILES); i++) {
        const double ns = histogram_quantile(&times->observed, QUANTILES[i].share);
        all->rules[all->rule_count++] =
            (plot_rule){results_text(report, "%s %.0f ns", QUANTILES[i].short_name, ns), ROLE_OTHER,
                        RULE_VERTICAL, ns};
    }
    all->rules[all->rule_count++] = own->rules[own->rule_count++] =
        (plot_rule){"period", ROLE_LIMIT, RULE_VERTICAL, period};
}

void times_record(results *report, const tick_times *times, const trial *on)
{
    const double period = (double)on->motion->period_ns;
    results_plain(report, FIGURE_SERVO_MEAN, BASIS_EVERY_TICK, histogram_mean(&times->own));
    results_check(report, figure_longest(FIGURE_SERVO_WORST, BASIS_EVERY_TICK, &times->own, on),
                  period);
    results_plain(report, FIGURE_SERVO_PERIOD_SHARE, BASIS_EVERY_TICK, times->own.largest / period);
    for (size_t i = 0; i < COUNT_OF(QUANTILES); i++) {
        results_plain(report, QUANTILES[i].id, BASIS_EVERY_TICK,
                      histogram_quantile(&times->observed, QUANTILES[i].share));
    }
    results_figure(
        report, figure_longest(FIGURE_SERVO_OBSERVED_MAX, BASIS_EVERY_TICK, &times->observed, on));
    results_plain(report, FIGURE_SERVO_TIMER_COST, BASIS_SAMPLED, times->timer_cost);
    times_plot(report, times, period);
}

void times_section(results *report, const tick_times *times, const trial *on)
{
    if (times->own.total == 0 || on->log.fault != FAULT_NONE) {
        return;
    }
    results_section(
        report, "servo", "Servo time",
        results_text(
            report,
            "Each tick is timed by itself, %d times, with warm caches and the timer's cost "
            "taken off; one that seems the slowest so far, up to %d times. Its least time "
            "is its own cost, and must fit in the period. These are measurements on this "
            "computer, not bounds.",
            STOPWATCH_REPEATS, STOPWATCH_MOST_REPEATS));
    times_record(report, times, on);
}

void costs_section(results *report, const tick_times *times)
{
    if (times->own.total == 0) {
        return;
    }
    plot_point *points = results_keep(report, memory_alloc(COST_POINTS, sizeof *points));
    for (int i = 1; i <= COST_POINTS; i++) {
        points[i - 1] = (plot_point){100.0 * i / COST_POINTS,
                                     histogram_quantile(&times->own, (double)i / COST_POINTS), 0};
    }
    results_section(report, "servo", "Servo time", "");
    results_figure(report, figure_over(figure_plain(FIGURE_SERVO_MEAN, BASIS_EVERY_TICK,
                                                    histogram_mean(&times->own)),
                                       (plot_curve){.points = points, .count = COST_POINTS}));
    results_plain(report, FIGURE_SERVO_WORST, BASIS_EVERY_TICK, times->own.largest);
}
