/* Measured positions beside commanded ones: following error, and the contour error of what the
 * machine really did. */
#include "oracle/checks/motion/checks.h"

typedef struct {
    extreme tip, joints[SB_JOINTS];
    finding contour;
    series tip_curve, contour_curve;
} sensors;

static void sensors_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    sensors *self = state;
    const motion_limits *limits = &meter->test->limits;
    const tool_position *measured = &now->measured.at;
    const double lag = vector_distance(now->tool.at.pose.tip, measured->pose.tip);
    extreme_raise(&self->tip, lag, now->at, now->time);
    series_append(&self->tip_curve, now->time, lag);
    for (int j = 0; j < SB_JOINTS; j++) {
        extreme_raise(&self->joints[j],
                      fabs(measured->joints.at[j] - now->tool.at.joints.at[j]) * joint_scale(j),
                      now->at, now->time);
    }
    if (now->found.restarted) {
        self->contour = (finding){0};
    }
    if (meter->path == NULL || now->measured_error < 0 || !now->judged) {
        self->contour_curve.interrupted = true;
        return;
    }
    finding_add(&self->contour,
                (reading){now->measured_error, isfinite(limits->tip) ? limits->tip : limits->reach,
                          now->measured.floor.tip, now->at, now->time, 0});
    series_append(&self->contour_curve, now->time, now->measured_error);
}

static void curve_plot(results *report, plot *drawing, const char *label, const series *curve,
                       extreme worst)
{
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS(label));
    panel_series(panel, report, curve, LOOK("measured", ROLE_PORT, DRAW_LINE));
    panel_mark(panel, "worst", &worst);
}

static void sensors_finish(void *state, const motion_meter *meter, results *report)
{
    sensors *self = state;
    const basis how = meter_basis(meter);
    const motion_sample *last = &meter->samples[meter->sample_count];

    if (meter->path != NULL && meter->measured_along.high < meter->along.low) {
        /* The machine has not come as far as its commands. */
        const place at = {last->at.tick, PLACE_UNKNOWN,
                          meter->path->legs[meter->measured_along.high].line};

        finding_add(
            &self->contour,
            (reading){meter_ends_moving(meter) && meter->measured_along.has_moved ? 0
                                                                                  : self->tip.value,
                      meter->test->limits.reach, last->measured.floor.tip, at, last->time, 0});
    }
    results_section(report, "sensors", "Measured positions",
                    "Following error is the distance of the measured position from the commanded "
                    "one, in the same row. All other sections are of the commanded positions.");
    results_measured(report, FIGURE_CONTOUR_FOLLOWING_ERROR, how, &self->tip, &self->tip_curve);
    for (int j = 0; j < SB_JOINTS && meter->facts->form != TRACE_TIP; j++) {
        if (machine_has(meter->tool, j)) {
            results_measured(
                report,
                figure_of_joint(FIGURE_JOINT_FOLLOWING_ERROR, meter->tool->geometry.letters[j]),
                how, &self->joints[j], NULL);
        }
    }
    check *failed =
        finding_record(report, FIGURE_CONTOUR_MEASURED, how, &self->contour, &self->contour_curve);
    if (failed != NULL) {
        failed->detail = results_text(
            report, "In line %ld the measured tip was %.4g mm from its path; %g is allowed.",
            (long)self->contour.told.at.line, self->contour.told.value, self->contour.told.limit);
    }
    results_figure(report, figure_plain(FIGURE_FLOOR_MEASURED, how,
                                        meter_floor(meter, meter->facts->measured_rounding).tip));
    plot *drawing = results_plot(report, "sensors", "Measured positions", "At the tip.");
    curve_plot(report, drawing, "following error (mm)", &self->tip_curve, self->tip);
    if (self->contour.seen) {
        curve_plot(report, drawing, "contour error (mm)", &self->contour_curve,
                   finding_extreme(&self->contour));
    }
}

const check_type MOTION_SENSORS = {.needs = NEEDS_SENSORS,
                                   .size = sizeof(sensors),
                                   .observe = sensors_observe,
                                   .finish = sensors_finish};
