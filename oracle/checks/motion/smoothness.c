/* How smoothly the tool axis turns and the joints move while the tool cuts. No difference spans two
 * runs of a port, or takes in a run's last step, which is cut short. */
#include <string.h>

#include "oracle/checks/motion/checks.h"
#include "oracle/results/spectrum.h"

typedef enum {
    ANGULAR_SPEED,
    ANGULAR_ACCELERATION,
    LINEAR_STEPS, /* of velocity, and then of acceleration */
    ROTARY_STEPS = LINEAR_STEPS + 2,
    QUANTITIES = ROTARY_STEPS + 2
} quantity;

static const figure_id FIGURES[QUANTITIES] = {
    FIGURE_ANGULAR_SPEED_MAX, FIGURE_ANGULAR_ACCELERATION_MAX, FIGURE_STEP_VELOCITY,
    FIGURE_STEP_ACCELERATION, FIGURE_STEP_ROTARY_VELOCITY,     FIGURE_STEP_ROTARY_ACCELERATION};

typedef struct {
    extreme most[QUANTITIES];
    series curves[QUANTITIES];
    double speed, acceleration_sum;
    int64_t accelerations;
    spectrum tones;
} smoothness;

static void value_add(smoothness *self, int which, double value, const motion_sample *now)
{
    extreme_raise(&self->most[which], value, now->at, now->time);
    series_append(&self->curves[which], now->time, value);
}

static void smoothness_clear(void *state)
{
    spectrum_clear(&((smoothness *)state)->tones);
}

static void smoothness_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    (void)meter;
    smoothness *self = state;
    if (now->found.restarted && !now->stage.known && self->most->seen) {
        smoothness_clear(self);
        memset(self, 0, sizeof *self);
    }
    for (int which = 0; which < QUANTITIES && now->stage.rapid; which++) {
        self->curves[which].interrupted = true;
    }
    if (now->stage.rapid || now->stage.steps == 0) {
        return;
    }
    const double step = now->time - now[-1].time;
    const double speed =
        DEGREES_PER_RADIAN * vector_angle(now[-1].tool.at.pose.axis, now->tool.at.pose.axis) / step;
    value_add(self, ANGULAR_SPEED, speed, now);
    if (now->stage.steps >= 2) {
        value_add(self, ANGULAR_ACCELERATION, fabs(speed - self->speed) / step, now);
        self->acceleration_sum += fabs(speed - self->speed) / step;
        self->accelerations++;
    }
    if (now->stage.between_ramps) {
        spectrum_add(&self->tones, &speed, 1);
    }
    self->speed = speed;
    for (int order = 2; order < SB_ORDERS && order <= now->stage.steps; order++) {
        const double *sizes = now->rates[order].at;
        value_add(self, LINEAR_STEPS + order - 2,
                  step * larger(larger(sizes[SB_X], sizes[SB_Y]), sizes[SB_Z]), now);
        value_add(self, ROTARY_STEPS + order - 2,
                  step * DEGREES_PER_RADIAN * larger(sizes[SB_INNER], sizes[SB_OUTER]), now);
    }
}

static void smoothness_finish(void *state, const motion_meter *meter, results *report)
{
    smoothness *self = state;
    const basis how = meter_basis(meter);
    if (!self->most->seen) {
        return;
    }
    results_section(
        report, "smoothness", "Smoothness",
        "From row to row while the tool cuts, rounding included. A step is the change of a "
        "joint's velocity or acceleration in one row: it shrinks with the period where the "
        "motion is smooth, and not at a break. These are measured, and not judged.");
    for (int which = 0; which < QUANTITIES; which++) {
        results_measured(report, FIGURES[which], how, &self->most[which], &self->curves[which]);
    }
    if (self->accelerations > 0) {
        results_figure(report, figure_plain(FIGURE_ANGULAR_ACCELERATION_MEAN, how,
                                            self->acceleration_sum / (double)self->accelerations));
    }
    if (spectrum_finish(&self->tones)) {
        const plot_curve curve =
            spectrum_curve(report, &self->tones, meter->facts->interval, (plot_curve){0});
        const extreme ripple = curve_peak(curve, SPECTRUM_SLOW_HZ, HUGE_VAL);
        results_figure(report, figure_over(figure_plain(FIGURE_SPECTRUM_ANGULAR_PEAK, how,
                                                        curve_peak(curve, 0, HUGE_VAL).value),
                                           curve));
        results_measured(report, FIGURE_ANGULAR_SPEED_RIPPLE, how, &ripple, NULL);
    }
}

const check_type MOTION_SMOOTHNESS = {.needs = NEEDS_JOINTS,
                                      .size = sizeof(smoothness),
                                      .observe = smoothness_observe,
                                      .finish = smoothness_finish,
                                      .clear = smoothness_clear};
