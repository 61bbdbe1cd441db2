#include "oracle/run/compare/dial.h"

#include <string.h>

#include "oracle/base/vector.h"

/* mm. A tool that strays further is measured from the nearest point of the whole path. */
static const double FOLLOW_REACH = 1;

/* mm. Ports end their cuts on the cutter locations, so this need only cover a curve's chords. */
static const double FOLLOW_SLACK = 10 * COURSE_CHORD;

void dial_start(dial *self, yardstick by, int64_t ticks)
{
    self->by = by;
    self->period = (double)by.work->given.period_ns / 1e9;
    for (int q = 0; q < DIAL_QUANTITIES; q++) {
        self->of[q].curve.width = (double)ticks * self->period;
    }
    if (by.path != NULL) {
        follower_start(&self->along, by.path, FOLLOW_REACH, FOLLOW_SLACK);
    }
}

static void value_plot(dial *self, dial_quantity which, double value)
{
    series_add(&self->of[which].curve, (double)self->ticks * self->period, value);
}

static void value_add(dial *self, dial_quantity which, double value)
{
    dial_record *record = &self->of[which];
    const double time = (double)self->ticks * self->period;
    extreme_lower(&record->least, value, NOWHERE, time);
    extreme_raise(&record->most, value, NOWHERE, time);
    record->sum += value;
    record->count++;
    value_plot(self, which, value);
}

/* Whether the step that ends here lies between the ramps. The run may end early in its last. */
static bool step_is_steady(const dial *self, const sb_run *run, run_place at)
{
    return (double)(at.step - 1) * self->period >= run->start.jerk_time + run->start.rise_time &&
           (double)(at.periods - 1 - at.step) * self->period >=
               run->stop.jerk_time + run->stop.rise_time;
}

static void feed_measure(dial *self, const sb_pose *pose, const sb_run *run, bool steady)
{
    const double scale = SECONDS_PER_MINUTE / self->period;
    const sb_vec3 travel = vector_between(self->pose.tip, pose->tip);
    const sb_vec3 higher =
        vector_step(travel, self->by.cut_height, vector_between(self->pose.axis, pose->axis));
    const sb_vec3 axis = vector_unit(vector_step(pose->axis, 1, self->pose.axis));
    const double feed = scale * vector_length(travel);
    (steady ? value_add : value_plot)(self, DIAL_FEED, feed);
    (steady ? value_add : value_plot)(self, DIAL_EFFECTIVE_FEED,
                                      scale * vector_length(vector_cross(higher, axis)));
    if (steady) {
        spectrum_add(&self->tones[TONES_FEED], &feed, 1);
    }
    if (steady && run->feed_count == 0) {
        value_add(self, DIAL_FEED_ERROR, fabs(feed / run->feed_per_minute - 1));
    }
}

static void turning_measure(dial *self, const sb_pose *pose, int64_t step, bool steady)
{
    const double speed =
        DEGREES_PER_RADIAN * vector_angle(self->pose.axis, pose->axis) / self->period;
    value_add(self, DIAL_ANGULAR_SPEED, speed);
    if (step >= 2) {
        value_add(self, DIAL_ANGULAR_ACCELERATION,
                  fabs(speed - self->angular_speed) / self->period);
    }
    if (steady) {
        spectrum_add(&self->tones[TONES_ANGULAR], &speed, 1);
    }
    self->angular_speed = speed;
}

/* The largest second or third difference among some joints. */
static double difference_most(const dial *self, int order, sb_joint first, sb_joint last)
{
    const sb_joints *x = self->joints;
    double most = 0;
    for (size_t j = first; j <= last; j++) {
        const double second = (x[0].at[j] - x[1].at[j]) - (x[1].at[j] - x[2].at[j]);
        const double before = (x[1].at[j] - x[2].at[j]) - (x[2].at[j] - x[3].at[j]);
        most = larger(most, fabs(order == 2 ? second : second - before));
    }
    return most;
}

static void jumps_measure(dial *self, int64_t step)
{
    for (int order = 2; order <= 3 && order <= step; order++) {
        const double time = order == 2 ? self->period : self->period * self->period;
        value_add(self, order == 2 ? DIAL_JUMP_VELOCITY : DIAL_JUMP_ACCELERATION,
                  difference_most(self, order, SB_X, SB_Z) / time);
        value_add(self, order == 2 ? DIAL_JUMP_ROTARY_VELOCITY : DIAL_JUMP_ROTARY_ACCELERATION,
                  DEGREES_PER_RADIAN * difference_most(self, order, SB_INNER, SB_OUTER) / time);
    }
}

static void contour_measure(dial *self, const sb_pose *pose, bool rapid)
{
    const foot found = follower_step(&self->along, pose, self->ticks, self->period, false).at;
    if (!rapid) {
        value_add(self, DIAL_CONTOUR_TIP, found.tip);
        value_add(self, DIAL_CONTOUR_AXIS, DEGREES_PER_RADIAN * found.axis);
    }
}

static void curves_break(dial *self, dial_quantity first, dial_quantity last)
{
    for (size_t q = first; q <= last; q++) {
        self->of[q].curve.interrupted = true;
    }
}

/* No difference spans two runs or takes in a run's last step, which is cut short. */
void dial_add(dial *self, const sb_joints *joints, run_place at)
{
    const sb_job *given = &self->by.work->given;
    const sb_run *run = &given->runs[at.run];
    const bool rapid = self->by.work->details[at.run].rapid;
    sb_pose pose;
    sb_machine_forward(&pose, &given->machine, &given->setup, joints);
    memmove(self->joints + 1, self->joints, (SB_ORDERS - 1) * sizeof *joints);
    self->joints[0] = *joints;
    if (self->by.path != NULL) {
        contour_measure(self, &pose, rapid);
    }
    if (rapid) {
        curves_break(self, DIAL_FEED, DIAL_JUMP_ROTARY_ACCELERATION);
    } else if (at.step > 0 && at.step < at.periods) {
        const bool steady = step_is_steady(self, run, at);
        if (vector_distance(run->locations[0].tip, run->locations[1].tip) > 0) {
            feed_measure(self, &pose, run, steady);
        } else {
            curves_break(self, DIAL_FEED, DIAL_EFFECTIVE_FEED);
        }
        turning_measure(self, &pose, at.step, steady);
        jumps_measure(self, at.step);
    }
    self->pose = pose;
    self->ticks++;
}

void dial_finish(dial *self)
{
    for (int which = 0; which < TONES; which++) {
        self->has_tones[which] = spectrum_finish(&self->tones[which]);
    }
    if (self->by.path != NULL) {
        follower_clear(&self->along);
    }
}

double dial_frequency(const dial *self, dial_tones which, int bin)
{
    return bin / (self->tones[which].length * self->period);
}

double dial_ripple(const dial *self, dial_tones which, double low, double high)
{
    double most = (double)NAN;
    for (int k = 1; self->has_tones[which] && 2 * k <= self->tones[which].length; k++) {
        const double hertz = dial_frequency(self, which, k);
        most = hertz >= low && hertz <= high ? fmax(most, self->tones[which].amplitudes[k]) : most;
    }
    return most;
}
