/* How the fitted path keeps to the programmed one. */
#include "oracle/base/vector.h"
#include "oracle/checks/reference/checks.h"
#include "oracle/checks/reference/survey.h"

typedef enum {
    TIP,
    AXIS,
    QUANTITIES
} quantity;

enum {
    FEWEST_INTERVALS = 8
};

typedef series deviations[QUANTITIES];

static void deviation_read(survey_values *result, const trial *on, side who, sb_site site)
{
    sb_state state;
    trial_state(&state, on, who, site, 0);
    const deviation found = job_deviation(on->work, &on->work->segments[site.segment],
                                          site.fraction, &state.order[0].pose);
    result->values[TIP] = found.tip;
    result->values[AXIS] = found.axis * DEGREES_PER_RADIAN;
}

static void deviation_visit(void *context, const trial *on, const survey_point *points,
                            size_t count)
{
    for (const survey_point *here = points; here < points + count; here++) {
        const double time = trial_time(on, here->site);
        for (quantity q = 0; q < QUANTITIES; q++) {
            series_add((series *)context + q, time, here->sides[SIDE_PORT].values[q]);
        }
    }
}

static void count_record(results *report, figure_id id, size_t count)
{
    results_figure(report, figure_plain(id, BASIS_SAMPLED, (double)count));
}

static void counts_record(results *report, const job *work)
{
    size_t rapids = 0;
    for (size_t r = 0; r < work->given.run_count; r++) {
        rapids += work->details[r].rapid;
    }
    count_record(report, FIGURE_PATH_LOCATIONS, work->path->count);
    count_record(report, FIGURE_PATH_RUNS, work->given.run_count - rapids);
    count_record(report, FIGURE_PATH_RAPIDS, rapids);
    count_record(report, FIGURE_PATH_INSERTED, work->segment_count + 1 - work->waypoint_count);
}

static void program_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)ticks;
    series *curves = state;
    curves[TIP].width = curves[AXIS].width = trial_duration(on);
    const survey plan = {.label = "measuring the deviation",
                         .quantities = QUANTITIES,
                         .intervals = survey_intervals(on, FEWEST_INTERVALS),
                         .read = deviation_read,
                         .visit = deviation_visit,
                         .context = curves};
    survey_result found;
    survey_run(&found, &plan, on);

    results_section(
        report, "program", "Fidelity to the program",
        "The path is split into runs at rapids, stops, corners and reversals, and each run "
        "is one spline. It is measured against straight lines and great circles between "
        "the cutter locations. Where a tolerance holds, points on those lines are inserted "
        "until the spline keeps it.");
    counts_record(report, on->work);
    plot *drawing = results_plot(
        report, "deviation", "Deviation from the programmed moves",
        "The spline passes through every cutter location, and leaves the lines between them.");
    const double limits[QUANTITIES] = {on->work->fidelity.tip,
                                       on->work->fidelity.axis * DEGREES_PER_RADIAN};
    for (quantity q = 0; q < QUANTITIES; q++) {
        const extreme worst = maximum_extreme(&found.maxima[SIDE_PORT][q], on);
        plot_panel *panel =
            panel_add(drawing, TIME_AXIS, LINEAR_AXIS(q == TIP ? "tip (mm)" : "axis (deg)"));
        results_limited(
            report,
            figure_beside(figure_worst(FIGURE_PATH_DEVIATION + (int)q, BASIS_SAMPLED, &worst),
                          found.maxima[SIDE_REFERENCE][q].value),
            limits[q]);
        panel_series(panel, report, &curves[q], LOOK("port", ROLE_PORT, DRAW_LINE));
        panel_mark(panel, "largest", &worst);
        panel_limit(panel, "tolerance", limits[q]);
    }
}

const check_kind CHECK_PROGRAM = {
    .size = sizeof(deviations), .of_derivatives = true, .finish = program_finish};
