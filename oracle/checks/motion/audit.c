#include "oracle/checks/motion/audit.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/vector.h"
#include "oracle/checks/motion/strip.h"
#include "oracle/machine/kinematics.h"

/* A right angle that is rounded within a tolerance misses its corner by 1.4 times that, and one of
 * 120 degrees by twice. With no tolerance, the slack is that of a rough cut, in mm. */
static const double SLACK_TOLERANCES = 2;
static const double USUAL_SLACK = 0.1;

/* s. A shorter standstill is not counted as idle time. */
static const double SHORTEST_IDLE = 0.02;

audit *audit_alloc(const course *path, const trace_facts *facts, audit_limits limits)
{
    audit *self = memory_alloc(1, sizeof *self);
    self->path = path;
    self->tool = &path->settings->tool;
    self->facts = facts;
    self->limits = limits;
    self->geometry = job_geometry(path->path, path->settings);
    self->joints.at[SB_INNER] = self->geometry.inner.start;
    self->joints.at[SB_OUTER] = self->geometry.outer.start;
    self->track_stride = 1;
    for (int clock = 0; clock < CLOCKS; clock++) {
        self->meters[clock].feed.ramp = limits.ramp;
    }
    const double slack = isfinite(limits.tip) ? SLACK_TOLERANCES * limits.tip : USUAL_SLACK;
    follower_start(&self->along, path, limits.reach, fmin(slack, limits.reach));
    return self;
}

void audit_free(audit *self)
{
    for (int clock = 0; clock < CLOCKS; clock++) {
        feed_reset(&self->meters[clock].feed);
    }
    follower_clear(&self->along);
    free(self);
}

static sb_vec3 row_vector(const trace_row *row, int field)
{
    return (sb_vec3){row->at[field], row->at[field + 1], row->at[field + 2]};
}

/* The linear joints are affine in the tip, and each moves it by a unit vector normal to the rest.
 */
static void slides_solve(sb_joints *joints, const audit *self, sb_vec3 tip, const sb_pose *at_zero)
{
    const sb_joints zero = *joints;
    for (int j = SB_X; j <= SB_Z; j++) {
        sb_joints one = zero;
        sb_pose moved;
        one.at[j] = 1024;
        sb_machine_forward(&moved, &self->geometry, &self->tool->setup, &one);
        joints->at[j] =
            vector_dot(vector_between(at_zero->tip, moved.tip), vector_between(at_zero->tip, tip)) /
            one.at[j];
    }
}

/* The pose and the joints, from whichever the row has. */
static void row_solve(sb_pose *pose, sb_joints *joints, const audit *self, const trace_row *row)
{
    const trace_form form = self->facts->form;
    memcpy(joints->at, row->at, sizeof joints->at);
    *pose = (sb_pose){row_vector(row, FIELD_TIP), {0, 0, 1}};
    if (form == TRACE_TIP_AXIS) {
        pose->axis = vector_unit(row_vector(row, FIELD_AXIS));
        sb_state state = {.order = {{.pose = *pose}}};
        sb_machine_inverse(&state, &self->geometry, &self->tool->setup, &self->joints);
        *joints = state.order[0].joints;
    } else if (form != TRACE_TIP) {
        sb_machine_forward(pose, &self->geometry, &self->tool->setup, joints);
    }
    if (form == TRACE_TIP_ANGLES) {
        slides_solve(joints, self, row_vector(row, FIELD_TIP), pose);
        pose->tip = row_vector(row, FIELD_TIP);
    }
}

static void contour_add(audit *self, const bearing *found, const sb_pose *pose, place at,
                        double time)
{
    audit_contour *contour = &self->contour;
    if (found->restarted) {
        memset(contour, 0, sizeof *contour);
    }
    if (found->phase == PHASE_RAPID) {
        extreme_raise(&contour->rapid, found->at.tip, at, time);
    }
    if (found->phase != PHASE_CUT) {
        contour->tip_curve.interrupted = contour->axis_curve.interrupted = true;
        extreme_raise(&self->away, found->at.tip, at, time);
        extreme_lower(&self->nearest, found->at.tip, at, time);
        return;
    }
    if (contour->rows++ == 0) {
        contour->first = at;
        contour->began = time;
    }
    if (found->lost) {
        contour->detour.at = contour->detour.seen ? contour->detour.at : at;
        contour->detour.value += course_apart(self->path, &self->pose, pose);
        contour->detour.seen = true;
    }
    contour->last = at;
    contour->ended = time;
    if (extreme_raise(&contour->tip, found->at.tip, at, time)) {
        contour->worst_tip = pose->tip;
    }
    extreme_raise(&contour->axis, found->at.axis * DEGREES_PER_RADIAN, at, time);
    strip_add(&contour->tip_curve, time, found->at.tip);
    strip_add(&contour->axis_curve, time, found->at.axis * DEGREES_PER_RADIAN);
}

double audit_rapid_slack(const audit *self)
{
    return SLACK_TOLERANCES * self->limits.rapid + audit_pose_rounding(self).tip;
}

static void stray_raise(audit_stray *self, double size, sb_vec3 tip, place at, double time)
{
    if (size > 0 && extreme_raise(&self->size, size, at, time)) {
        self->tip = tip;
    }
}

static void strays_add(audit *self, const trace_row *row)
{
    audit_contour *contour = &self->contour;
    const sb_vec3 tip = self->along.pose.tip;
    if (self->rows == 0) {
        self->between.pose = self->along.pose;
    }
    const stray found = ends_step(&self->between, &self->along, row->tick, audit_rapid_slack(self));
    const place at = {row->tick, PLACE_UNKNOWN, found.line};
    stray_raise(&contour->overshoot, found.overshoot, tip, at, row->stamp);
    stray_raise(&contour->withdrawal, found.withdrawal, tip, at, row->stamp);
    stray_raise(&self->dive, found.dive, tip, at, row->stamp);
    if (found.withdrawn) {
        contour->withdrawal = (audit_stray){0};
    }
    if (self->along.last.phase != PHASE_CUT && fmax(found.overshoot, found.dive) > 0) {
        strip_add(&contour->tip_curve, row->stamp, fmax(found.overshoot, found.dive));
    }
}

/* Only now is it known which of them stand. */
static void strays_count(audit *self)
{
    audit_contour *contour = &self->contour;
    const audit_stray strays[] = {contour->overshoot, contour->withdrawal, self->dive};
    for (const audit_stray *one = strays; one < strays + COUNT_OF(strays); one++) {
        if (one->size.value > contour->tip.value) {
            contour->tip = one->size;
            contour->worst_tip = one->tip;
        }
    }
}

static void meter_add(audit *self, audit_clock clock, const trace_row *row, const bearing *found,
                      const sb_pose *pose, place at)
{
    audit_meter *meter = &self->meters[clock];
    const course_leg *leg = &self->path->legs[found->at.leg];
    const double time = clock == CLOCK_EVEN ? row->time : row->stamp;
    const double step = time - (clock == CLOCK_EVEN ? self->row.time : self->row.stamp);
    const bool guessed = row->gap == GAP_TIMED && self->facts->stamped && clock == CLOCK_EVEN;
    if (row->gap == GAP_UNKNOWN || guessed) {
        meter->joints.count = 0;
    }
    if (self->facts->form != TRACE_TIP) {
        rates_add(&meter->joints, (rate_sample){time, self->joints, at});
    }
    if (found->restarted) {
        feed_reset(&meter->feed);
    }
    const bool seen = self->rows > 0 && row->gap == GAP_NONE;
    if (seen) {
        const double speed = course_apart(self->path, &self->pose, pose) / step;
        meter->roughness += fabs(speed - meter->speed);
        meter->speed = speed;
    }
    if (seen && found->phase == PHASE_CUT && !found->restarted && !found->lost && !leg->pivots) {
        const double feed = vector_distance(self->pose.tip, pose->tip) / step * SECONDS_PER_MINUTE;
        feed_add(&meter->feed, (feed_sample){time, feed, leg->feed, at});
    } else {
        feed_break(&meter->feed);
    }
}

static void posture_add(audit *self, const bearing *found, const sb_pose *pose, place at,
                        double time)
{
    const sb_machine *geometry = &self->geometry;
    const axis_clearance clear = machine_clearance(geometry, pose->axis);
    for (int j = 0; j < SB_JOINTS; j++) {
        extreme_lower(&self->least[j], self->joints.at[j], at, time);
        extreme_raise(&self->most[j], self->joints.at[j], at, time);
    }
    const double fixed =
        vector_length(self->tool->setup.offset) + fabs(self->tool->setup.tool_length) +
        vector_length(geometry->inner.pivot) + vector_length(geometry->outer.pivot);
    self->radius = fmax(self->radius, vector_length(pose->tip) + fixed);
    if (self->rows > 0 && vector_distance(self->pose.axis, pose->axis) > 0) {
        self->rotary_gain = fmax(self->rotary_gain, 1 / sqrt(fmax(clear.y_squared, 1e-30)));
    }
    if (found->restarted && self->singular.seen) {
        self->singular = (extreme){0};
        memset(&self->singular_curve, 0, sizeof self->singular_curve);
    }
    self->singular_curve.interrupted =
        self->singular_curve.interrupted || found->phase != PHASE_CUT;
    if (found->phase == PHASE_CUT) {
        const double angle = vector_angle(pose->axis, geometry->outer.direction);
        const double degrees = fmin(angle, M_PI - angle) * DEGREES_PER_RADIAN;
        extreme_lower(&self->singular, degrees, at, time);
        strip_add(&self->singular_curve, time, degrees);
    }
}

static void track_add(audit *self, sb_vec3 tip)
{
    if (self->track_rows++ % self->track_stride != 0) {
        return;
    }
    self->track[self->track_count++] = point_of(tip);
    if (self->track_count == TRACK_POINTS) {
        for (size_t i = 0; i < TRACK_POINTS / 2; i++) {
            self->track[i] = self->track[2 * i];
        }
        self->track_count /= 2;
        self->track_stride *= 2;
    }
}

static void motion_add(audit *self, const trace_row *row, const sb_pose *pose)
{
    bool moves = false;
    for (int field = 0; field < FIELD_CLOCK && self->rows > 0; field++) {
        moves = moves || row->at[field] != self->row.at[field];
    }
    if (moves || self->rows == 0) {
        track_add(self, pose->tip);
    }
    if (moves) {
        const double rest = self->row.stamp - self->last_motion;
        self->rest += self->moved && rest >= SHORTEST_IDLE ? rest : 0;
        self->first_motion = self->moved ? self->first_motion : self->row.stamp;
        self->last_motion = row->stamp;
        self->moved = true;
    }
}

/* How far the tool went in a gap, at the least. The outer joint may turn with no effect on it. */
static double gap_travel(const audit *self, const sb_pose *pose, const sb_joints *before,
                         double progress)
{
    const double turn = fabs(self->joints.at[SB_OUTER] - before->at[SB_OUTER]);
    const double along = self->along.last.phase == PHASE_CUT ? self->along.progress - progress : 0;
    const double apart = fmax(course_apart(self->path, &self->pose, pose), along);
    return apart > 0 ? apart : COURSE_LEVER * turn;
}

void audit_add(audit *self, const trace_row *row)
{
    const sb_joints before = self->joints;
    const double progress = self->along.progress;
    sb_pose pose;
    sb_joints joints;
    row_solve(&pose, &joints, self, row);
    self->joints = joints;
    const bearing found = follower_step(&self->along, &pose, row->tick,
                                        row->stamp - self->row.stamp, row->gap != GAP_NONE);
    const bool off = found.phase == PHASE_AWAY && found.lost;
    const place at = {row->tick, PLACE_UNKNOWN,
                      off ? PLACE_UNKNOWN : self->path->legs[found.at.leg].line};
    if (row->gap != GAP_NONE) {
        extreme_raise(&self->gap, gap_travel(self, &pose, &before, progress), at, row->stamp);
        self->contour.tip_curve.interrupted = self->contour.axis_curve.interrupted = true;
    }
    contour_add(self, &found, &pose, at, row->stamp);
    strays_add(self, row);
    posture_add(self, &found, &pose, at, row->stamp);
    meter_add(self, CLOCK_EVEN, row, &found, &pose, at);
    if (self->facts->stamped) {
        meter_add(self, CLOCK_STAMPS, row, &found, &pose, at);
    }
    motion_add(self, row, &pose);
    self->row = *row;
    self->pose = pose;
    self->at = at;
    self->rows++;
}

const char *audit_record(results *report, audit *self)
{
    feed_meter *feed = &self->meters[audit_clock_choose(self)].feed;
    const double interval = self->facts->interval;
    const double late = audit_clock_choose(self) == CLOCK_STAMPS
                            ? 2 * self->facts->rounding[FIELD_CLOCK] / interval
                            : self->facts->period_error;
    strays_count(self);
    recording_record(report, self);
    contour_record(report, self);
    feed_record(report, feed, audit_basis(self), interval,
                2 * audit_pose_rounding(self).tip / interval * SECONDS_PER_MINUTE +
                    late * feed->all.most.value);
    joints_record(report, self);
    singularity_record(report, self);
    bool rated = false;
    for (int i = 0; i < SB_JOINTS * (SB_ORDERS - 1); i++) {
        rated = rated || isfinite(self->tool->limits[i % SB_JOINTS].rate[1 + i / SB_JOINTS]);
    }
    return results_text(report, "The tool went along every cut, within %g mm.%s%s%s",
                        isfinite(self->limits.tip) ? self->limits.tip : self->limits.reach,
                        isfinite(self->limits.tip) ? "" : " No --path-tolerance was given.",
                        isfinite(self->limits.axis) ? "" : " The axis was not judged.",
                        rated ? "" : " The machine has no limits on the joints' rates.");
}
