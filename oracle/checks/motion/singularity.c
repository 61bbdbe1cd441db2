/* How near the tool axis comes to the singular axis while it cuts. */
#include "oracle/checks/motion/checks.h"

typedef struct {
    extreme least;
    series curve;
} singularity;

static void singularity_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    singularity *self = state;
    if (now->found.restarted && self->least.seen) {
        *self = (singularity){0};
    }
    self->curve.interrupted = self->curve.interrupted || !now->found.cuts;
    if (now->found.cuts) {
        const double angle =
            vector_angle(now->tool.at.pose.axis, meter->tool->geometry.outer.direction);
        const double degrees = fmin(angle, M_PI - angle) * DEGREES_PER_RADIAN;
        extreme_lower(&self->least, degrees, now->at, now->time);
        series_append(&self->curve, now->time, degrees);
    }
}

static void singularity_finish(void *state, const motion_meter *meter, results *report)
{
    const singularity *self = state;
    if (!self->least.seen || meter->tool->absent != 0) {
        return;
    }
    results_section(report, "singularity", "The singular axis",
                    "The angle between the tool axis and the outer joint's, while cutting.");
    results_figure(report,
                   figure_worst(FIGURE_SINGULARITY_DISTANCE, meter_basis(meter), &self->least));
    plot_panel *panel =
        panel_add(results_plot(report, "singularity", "Distance from the singular axis",
                               "Near it, the outer joint must turn fast."),
                  TIME_AXIS, LINEAR_AXIS("angle (deg)"));
    panel_series(panel, report, &self->curve, LOOK("trace", ROLE_PORT, DRAW_LINE));
    panel_mark(panel, "least", &self->least);
}

const check_type MOTION_SINGULARITY = {.needs = NEEDS_JOINTS | NEEDS_PROGRAM,
                                       .size = sizeof(singularity),
                                       .observe = singularity_observe,
                                       .finish = singularity_finish};
