/* Feed, angular speed and effective feed, from the steps between ticks. */
#include "oracle/base/vector.h"
#include "oracle/checks/reference/checks.h"

static const struct {
    figure_id least, most, error;
    const char *label;
} KINDS[SPEEDS] = {
    {FIGURE_FEED_MIN, FIGURE_FEED_MAX, FIGURE_FEED_ERROR, "feed (mm/min)"},
    {FIGURE_ANGULAR_SPEED_MIN, FIGURE_ANGULAR_SPEED_MAX, FIGURE_ANGULAR_SPEED_ERROR,
     "angular speed (deg/s)"},
    {FIGURE_EFFECTIVE_FEED_MIN, FIGURE_EFFECTIVE_FEED_MAX, FIGURE_EFFECTIVE_FEED_ERROR,
     "effective feed (mm/min)"},
};

/* Two ticks within the tolerance can change the step between them by twice the tolerance. */
static double speed_limit(const trial *on, speed_kind kind)
{
    const tolerance *limits = &on->limits;
    const double per_step[SPEEDS] = {
        limits->tip * SECONDS_PER_MINUTE, limits->axis * DEGREES_PER_RADIAN,
        (limits->tip + fabs(on->cut_height) * limits->axis) * SECONDS_PER_MINUTE};
    return 2 * per_step[kind] / trial_period(on);
}

static void feed_watch(column *columns, const trial *on)
{
    for (speed_kind kind = 0; kind < SPEEDS; kind++) {
        const double limit = speed_limit(on, kind);
        column_watch_most(&columns[MEASURE_SPEED_ERROR + kind], 0x1p17 * limit, limit);
        for (side who = 0; who < SIDES; who++) {
            column *speeds = &columns[MEASURE_SPEED + who * SPEEDS + kind];
            column_watch_most(speeds, 1, HUGE_VAL);
            column_watch_least(speeds, 1, -HUGE_VAL);
            speeds->plotted = true;
        }
    }
}

static void speed_record(results *report, const column *columns, const trial *on, speed_kind kind)
{
    const extreme *port = columns[MEASURE_SPEED + kind].worst;
    const extreme *exact = columns[MEASURE_SPEED + SPEEDS + kind].worst;
    results_beside(report, figure_worst(KINDS[kind].least, BASIS_EVERY_TICK, &port[END_LEAST]),
                   exact[END_LEAST].value);
    results_beside(report, figure_worst(KINDS[kind].most, BASIS_EVERY_TICK, &port[END_MOST]),
                   exact[END_MOST].value);
    results_check(report,
                  figure_worst(KINDS[kind].error, BASIS_EVERY_TICK,
                               columns[MEASURE_SPEED_ERROR + kind].worst),
                  speed_limit(on, kind));
}

static void feed_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    const column *columns = ticks->columns;
    (void)state;
    if (!columns[MEASURE_SPEED].worst->seen) {
        results_note(
            report,
            "No cut lasts three periods between its ramps, so feed and spectra were not measured.");
        return;
    }
    results_section(
        report, "feed", "Feed and angular speed",
        results_text(report,
                     "Each is the step between two ticks over the period, with the chord "
                     "corrected to the arc. The port's come from its joints. The effective "
                     "feed is the speed across the tool, %g mm up from its tip. Rapids, ramps, "
                     "pivots and the end steps of each run are left out.",
                     on->cut_height));
    plot *drawing = results_plot(
        report, "feed", "Feed, angular speed and effective feed",
        "At a constant feed, the ripple is the position spline's parameterization error.");
    for (speed_kind kind = 0; kind < SPEEDS; kind++) {
        plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS(KINDS[kind].label));
        speed_record(report, columns, on, kind);
        panel_series(panel, report, &columns[MEASURE_SPEED + SPEEDS + kind].curve,
                     LOOK("reference", ROLE_REFERENCE, DRAW_LINE));
        panel_series(panel, report, &columns[MEASURE_SPEED + kind].curve,
                     LOOK("port", ROLE_PORT, DRAW_LINE));
        panel_mark(panel, "greatest", columns[MEASURE_SPEED + kind].worst);
    }
}

const check_kind CHECK_FEED = {.watch = feed_watch, .finish = feed_finish};
