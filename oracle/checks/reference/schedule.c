/* The planned feed, and what it costs in time. */
#include "oracle/checks/reference/checks.h"
#include "oracle/spline/plan/plan.h"

typedef enum {
    PROGRAMMED,
    CEILING,
    PLANNED,
    CURVES
} curve;

typedef series feeds[CURVES];

/* The plot shows limits up to this many times the programmed feed. */
static const double HEADROOM = 1.5;

static void schedule_watch(column *columns, const trial *on)
{
    columns[MEASURE_TRAVEL].plotted = on->work->plan != NULL;
}

static void schedule_plot(results *report, series *curves, const trial *on, const series *in_time)
{
    const plan_summary *plan = on->work->plan;
    extreme slowest = {0};
    curves[PROGRAMMED].width = curves[CEILING].width = curves[PLANNED].width =
        plan->rows[plan->row_count - 1].u;
    for (const plan_row *row = plan->rows; row < plan->rows + plan->row_count; row++) {
        if (!on->work->details[on->motion->segments[row->segment].run].rapid) {
            series_add(&curves[PROGRAMMED], row->u, row->programmed);
            series_add(&curves[CEILING], row->u, fmin(row->ceiling, HEADROOM * row->programmed));
            series_add(&curves[PLANNED], row->u, row->planned);
            extreme_lower(&slowest, row->planned, NOWHERE, row->u);
        } else {
            curves[PROGRAMMED].interrupted = curves[CEILING].interrupted =
                curves[PLANNED].interrupted = true;
        }
    }
    plot *drawing = results_plot(
        report, "plan", "The planned feed",
        "The feed of the cuts, along the path and in time. The pointwise limit is cut off at "
        "one and a half times the programmed feed.");
    plot_panel *panel = panel_add(drawing, LINEAR_AXIS("u (mm)"), LINEAR_AXIS("feed (mm/min)"));
    panel_series(panel, report, &curves[PROGRAMMED], LOOK("programmed", ROLE_OTHER, DRAW_LINE));
    panel_series(panel, report, &curves[CEILING], LOOK("pointwise limit", ROLE_LIMIT, DRAW_LINE));
    panel_series(panel, report, &curves[PLANNED], LOOK("planned", ROLE_PORT, DRAW_LINE));
    panel_mark(panel, "slowest", &slowest);
    panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS("feed (mm/min)"));
    panel_series(panel, report, in_time,
                 LOOK("at every tick, with the ramps", ROLE_PORT, DRAW_LINE));
}

static void schedule_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    const plan_summary *plan = on->work->plan;
    if (plan == NULL) {
        return;
    }
    results_section(
        report, "plan", "The planned feed",
        "The feed is lowered, and stays C2, so that each joint keeps its limits. The "
        "pointwise duration runs every point at the fastest steady feed that it allows by "
        "itself, with no time to change between them or to start and stop. Under velocity "
        "limits no schedule is faster.");
    const figure figures[] = {
        figure_plain(FIGURE_PLAN_DURATION, BASIS_EVERY_TICK, trial_duration(on)),
        figure_plain(FIGURE_PLAN_PROGRAMMED_DURATION, BASIS_SAMPLED, plan->programmed_duration),
        figure_plain(FIGURE_PLAN_POINTWISE_DURATION, BASIS_SAMPLED, plan->pointwise_duration),
        figure_plain(FIGURE_PLAN_EXCESS, BASIS_SAMPLED,
                     trial_duration(on) / plan->pointwise_duration - 1),
    };
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        results_figure(report, figures[i]);
    }
    schedule_plot(report, state, on, &ticks->columns[MEASURE_TRAVEL].curve);
}

const check_kind CHECK_SCHEDULE = {
    .size = sizeof(feeds), .watch = schedule_watch, .finish = schedule_finish};
