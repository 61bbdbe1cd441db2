/* The reference's joints against the machine's travel and rates, at every tick. */
#include "oracle/checks/reference/checks.h"

/* Sets how finely a rate with no limit is ranked: to 2^-32 of this. */
static const double USUAL_RATE = 100;

/* A joint may stand on its limit, to within the tolerance. */
static void limits_watch(column *columns, const trial *on)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        const joint_limits *limits = &on->work->settings->tool.limits[j];
        const double slack = joint_is_rotary(j) ? on->limits.axis : on->limits.tip;
        column_watch_most(&columns[MEASURE_JOINT + j], 1, (limits->most + slack) * joint_scale(j));
        column_watch_least(&columns[MEASURE_JOINT + j], 1,
                           (limits->least - slack) * joint_scale(j));
        for (int k = 1; k < SB_ORDERS; k++) {
            column *rates = &columns[MEASURE_JOINT + k * SB_JOINTS + j];
            const double limit = trial_rate_limit(on, j, k);
            if (isfinite(limit) || on->all_rates) {
                column_watch_most(rates, ldexp(isfinite(limit) ? limit : USUAL_RATE, 4 * (k - 1)),
                                  limit);
                rates->plotted = true;
            }
        }
    }
}

static figure joint_figure(joint_family family, char letter, const extreme *worst)
{
    return figure_disowned(figure_worst(figure_of_joint(family, letter), BASIS_EVERY_TICK, worst));
}

static void travel_record(results *report, const column *positions, const trial *on, int j)
{
    const char letter = on->work->given.machine.letters[j];
    const figure least = joint_figure(FIGURE_JOINT_MIN, letter, &positions->worst[END_LEAST]);
    if (isfinite(positions->ends[END_LEAST].limit)) {
        results_check_least(report, least, -positions->ends[END_LEAST].limit);
    } else {
        results_figure(report, least);
    }
    results_limited(report, joint_figure(FIGURE_JOINT_MAX, letter, &positions->worst[END_MOST]),
                    positions->ends[END_MOST].limit);
}

static void curve_divide(series *curve, double by)
{
    for (series_bin *bin = curve->bins; bin < curve->bins + SERIES_BINS; bin++) {
        bin->low.y /= by;
        bin->high.y /= by;
    }
}

/* An order gets a panel if any joint has a limit on it. */
static void order_record(results *report, plot *drawing, column *columns, const trial *on,
                         int order)
{
    plot_panel *panel = NULL;
    extreme worst = {0};
    for (int j = 0; j < SB_JOINTS; j++) {
        const double limit = trial_rate_limit(on, j, order);
        column *rates = &columns[MEASURE_JOINT + order * SB_JOINTS + j];
        const extreme *rate = &rates->worst[END_MOST];
        const char letter = on->work->given.machine.letters[j];
        if (!rate->seen) {
            continue;
        }
        trial_advise(
            results_limited(
                report, joint_figure(FIGURE_JOINT_TICK_VELOCITY + order - 1, letter, rate), limit),
            on);
        if (!isfinite(limit)) {
            continue;
        }
        if (panel == NULL) {
            panel = panel_add(drawing, TIME_AXIS,
                              LINEAR_AXIS(results_text(report, "%s / limit", ORDER_NAMES[order])));
            panel_limit(panel, "limit", 1);
        }
        curve_divide(&rates->curve, limit);
        panel_series(panel, report, &rates->curve,
                     LOOK(results_text(report, "%c", letter), ROLE_OTHER, DRAW_LINE));
        extreme_raise(&worst, rate->value / limit, NOWHERE, rate->x);
        panel_mark(panel, "worst", &worst);
    }
}

static void limits_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)state;
    results_section(
        report, "limits", "The machine's limits",
        "The reference's joints at every tick, and their first, second and third "
        "differences over the period, which is what the drives are asked for. Only limits "
        "that the machine file gives are judged.");
    for (int j = 0; j < SB_JOINTS; j++) {
        travel_record(report, &ticks->columns[MEASURE_JOINT + j], on, j);
    }
    plot *drawing = results_plot(report, "limits", "Joint rates against their limits",
                                 "Each joint's rate at every tick, as a share of its limit.");
    for (int k = 1; k < SB_ORDERS; k++) {
        order_record(report, drawing, ticks->columns, on, k);
    }
}

const check_kind CHECK_LIMITS = {.watch = limits_watch, .finish = limits_finish};
