/* The port's joints against the reference, at every tick. */
#include <inttypes.h>

#include "oracle/checks/reference/checks.h"

/* The other solution is 180 degrees away, and the next turn 360. */
static const double SOLUTION_LIMIT = 45;

/* Errors are told apart down to 2^-32 of this many tolerances, which is a millionth of one. */
static const double RESOLUTION = 4096;

enum {
    ERRORS = MEASURE_FREE_JOINT + 1
};

_Static_assert(FIGURE_ERROR_TIP + MEASURE_FREE_JOINT == FIGURE_ERROR_FREE_JOINT,
               "the errors have the order of their measures");

double conformance_limit(const trial *on, measure which)
{
    switch (which) {
    case MEASURE_TIP:
        return on->limits.tip;
    case MEASURE_AXIS:
    case MEASURE_FREE_JOINT:
        return on->limits.axis;
    case MEASURE_ROTARY:
        return SOLUTION_LIMIT;
    case MEASURE_COUNTS:
        return on->limits.kind == TOLERANCE_COUNTS ? 0.5 : HUGE_VAL;
    default:
        return which == MEASURE_ROUNDING ? 0.5 : HUGE_VAL;
    }
}

static void conformance_watch(column *columns, const trial *on)
{
    const double tip = on->limits.tip;
    const double axis = on->limits.axis;
    const double scales[ERRORS] = {
        [MEASURE_TIP] = tip,         [MEASURE_AXIS] = axis,        [MEASURE_LINEAR] = tip,
        [MEASURE_LINEAR_ULPS] = 1e4, [MEASURE_ROTARY] = axis * 60, [MEASURE_ROTARY_ULPS] = 1e4,
        [MEASURE_COUNTS] = 1e-6,     [MEASURE_ROUNDING] = 1e-6,    [MEASURE_FREE_JOINT] = axis,
    };
    for (int m = 0; m < ERRORS; m++) {
        column_watch_most(&columns[m], RESOLUTION * scales[m], conformance_limit(on, (measure)m));
    }
    columns[MEASURE_TIP].plotted = columns[MEASURE_AXIS].plotted = true;
    columns[MEASURE_LINEAR_ULPS].plotted = columns[MEASURE_ROTARY_ULPS].plotted = true;
}

static void errors_plot(results *report, const column *columns, const char *name, const char *title,
                        const char *caption, const measure shown[2])
{
    plot *drawing = results_plot(report, name, title, caption);
    for (int i = 0; i < 2; i++) {
        const measure m = shown[i];
        const figure_def *def = &CATALOGUE[FIGURE_ERROR_TIP + (int)m];
        const char *label = results_text(report, "%s (%s)", def->name, def->unit);
        plot_panel *panel = panel_add(drawing, TIME_AXIS, LOG_AXIS(label));
        panel_series(panel, report, &columns[m].curve, LOOK("port", ROLE_PORT, DRAW_LINE));
        panel_mark(panel, "worst", &columns[m].worst[END_MOST]);
        panel_limit(panel, "limit", columns[m].ends[END_MOST].limit);
    }
}

/* The reference's kinematics accept an axis that is not a unit vector, and the user's may not. */
static void stretch_record(results *report, const trial *on)
{
    const extreme worst = {true, on->log.axis_stretch, trial_tick_place(on, on->log.stretched_tick),
                           0};
    results_check(report, figure_worst(FIGURE_ERROR_AXIS_LENGTH, BASIS_EVERY_TICK, &worst),
                  on->limits.axis);
}

static void conformance_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)state;
    results_section(
        report, "conformance", "Conformance at every tick",
        "The port's joints go through the reference's forward kinematics, and the tip "
        "and axis that result are compared with the exact ones: the backward error. The "
        "forward error, joint against joint, grows near the singular axis through no "
        "fault of the port, so it is judged only for being the same solution and the "
        "same turn. Counts must be the port's joints, rounded to nearest.");
    for (int m = 0; m < ERRORS; m++) {
        const extreme *worst = &ticks->columns[m].worst[END_MOST];
        const column_watch *watch = &ticks->columns[m].ends[END_MOST];
        check *judged =
            worst->seen && (m != MEASURE_ROUNDING || trial_offers(on, SB_STAGE_COUNTS))
                ? results_limited(report,
                                  figure_worst(FIGURE_ERROR_TIP + m, BASIS_EVERY_TICK, worst),
                                  watch->limit)
                : NULL;
        if (judged != NULL && watch->beyond > 0) {
            judged->detail = results_text(
                report, "Ticks beyond the limit: %" PRId64 ". The first is tick %" PRId64 ".",
                watch->beyond, watch->first_beyond);
        }
    }
    if (!trial_offers(on, SB_STAGE_KINEMATICS) && ticks->count > 0) {
        stretch_record(report, on);
    }
    errors_plot(report, ticks->columns, "backward-error", "Backward error at each tick",
                "Each column of the plot spans the least and the greatest error of its ticks.",
                (const measure[]){MEASURE_TIP, MEASURE_AXIS});
    errors_plot(report, ticks->columns, "forward-error", "Forward error at each tick",
                "The port's joints less the reference's, in units of the last place of a double.",
                (const measure[]){MEASURE_LINEAR_ULPS, MEASURE_ROTARY_ULPS});
}

const check_kind CHECK_CONFORMANCE = {.watch = conformance_watch, .finish = conformance_finish};
