#include "oracle/checks/motion/meter.h"

#include <string.h>

#include "oracle/machine/kinematics.h"

/* A right angle that is rounded within a tolerance misses its corner by 1.4 times that, and one of
 * 120 degrees by twice. With no tolerance, the slack is that of a rough cut, in mm. */
static const double SLACK_TOLERANCES = 2;
static const double USUAL_SLACK = 0.1;

void meter_open(motion_meter *self, const test_case *test, const trace_facts *facts,
                const course *path, trace_clock clock)
{
    const motion_limits *limits = &test->limits;
    self->test = test;
    self->tool = &test->job.tool;
    self->facts = facts;
    self->path = path;
    self->clock = clock;
    self->geometry = job_geometry(test->path, &test->job);
    self->joints.interval = facts->interval;
    self->samples->joints.at[SB_INNER] = self->geometry.inner.start;
    self->samples->joints.at[SB_OUTER] = self->geometry.outer.start;
    if (path != NULL) {
        const double slack = isfinite(limits->tip) ? SLACK_TOLERANCES * limits->tip : USUAL_SLACK;
        follower_start(&self->along, path,
                       isfinite(limits->tip) ? fmax(limits->reach, slack) : limits->reach,
                       isfinite(limits->tip) ? slack : fmin(slack, limits->reach));
    }
}

void meter_close(motion_meter *self)
{
    follower_clear(&self->along);
}

static sb_vec3 row_vector(const trace_row *row, int field)
{
    return (sb_vec3){row->at[field], row->at[field + 1], row->at[field + 2]};
}

/* The linear joints are affine in the tip, and each moves it by a unit vector normal to the rest.
 */
static void slides_solve(motion_sample *now, const motion_meter *self, sb_vec3 tip)
{
    const sb_joints zero = now->joints;
    for (int j = SB_X; j <= SB_Z; j++) {
        sb_joints one = zero;
        one.at[j] = 1024;
        const sb_pose moved = kinematics_forward(&self->geometry, &self->tool->setup, &one);
        now->joints.at[j] = vector_dot(vector_between(now->pose.tip, moved.tip),
                                       vector_between(now->pose.tip, tip)) /
                            one.at[j];
    }
    now->pose.tip = tip;
}

/* The pose and the joints, from whichever the row has. */
static void row_solve(motion_sample *now, const motion_meter *self, const trace_row *row)
{
    const trace_form form = self->facts->form;
    memcpy(now->joints.at, row->at, sizeof now->joints.at);
    now->pose = (sb_pose){row_vector(row, FIELD_TIP), {0, 0, 1}};
    if (form == TRACE_TIP_AXIS) {
        now->pose.axis = vector_unit(row_vector(row, FIELD_AXIS));
        now->joints = kinematics_inverse_locked(&self->geometry, self->tool->absent,
                                                &self->tool->setup, &now->pose, &now[-1].joints);
    } else if (form != TRACE_TIP) {
        now->pose = kinematics_forward(&self->geometry, &self->tool->setup, &now->joints);
    }
    if (form == TRACE_TIP_ANGLES) {
        slides_solve(now, self, row_vector(row, FIELD_TIP));
    }
}

static void place_find(motion_sample *now, motion_meter *self)
{
    now->found = follower_step(&self->along, &now->pose, now->at.tick, now->stamp - now[-1].stamp,
                               now->gap != GAP_NONE);
    now->progress = self->along.progress;
    self->between.pose = self->rows == 0 ? now->pose : self->between.pose;
    now->strayed = ends_step(&self->between, &self->along, now->at.tick, meter_rapid_slack(self));
    const course_leg *leg = &self->path->legs[now->found.at.leg];
    const bool cuts = now->found.phase == PHASE_CUT && !now->found.lost;
    now->at.line = now->found.phase == PHASE_AWAY && now->found.lost ? PLACE_UNKNOWN : leg->line;
    if (!now->stage.known) {
        const bool goes_on =
            cuts && self->rows > 0 && now->gap == GAP_NONE && !now->found.restarted;
        now->stage = (row_stage){.rapid = !cuts,
                                 .pivots = leg->pivots,
                                 .steps = goes_on ? now[-1].stage.steps + 1 : 0,
                                 .between_ramps = true,
                                 .constant_feed = leg->feed};
    }
}

/* What sets the floors, and tells the true clock. */
static void scales_add(motion_meter *self, const motion_sample *now)
{
    const sb_machine *geometry = &self->geometry;
    const double fixed =
        vector_length(self->tool->setup.offset) + fabs(self->tool->setup.tool_length) +
        vector_length(geometry->inner.pivot) + vector_length(geometry->outer.pivot);
    self->radius = fmax(self->radius, vector_length(now->pose.tip) + fixed);
    if (self->facts->form == TRACE_TIP_AXIS &&
        vector_distance(now[-1].pose.axis, now->pose.axis) > 0) {
        const axis_clearance clear = machine_clearance(geometry, now->pose.axis);
        self->rotary_gain = fmax(self->rotary_gain, 1 / sqrt(fmax(clear.y_squared, 1e-30)));
    }
    if (self->facts->stamped && self->rows > 0 && now->gap == GAP_NONE) {
        const double speed =
            course_apart(self->path, &now[-1].pose, &now->pose) / (now->time - now[-1].time);
        self->roughness += fabs(speed - self->speed);
        self->speed = speed;
    }
}

static void row_measure(motion_sample *now, motion_meter *self, const trace_row *row)
{
    *now = (motion_sample){.at = {row->tick, PLACE_UNKNOWN, PLACE_UNKNOWN},
                           .time = self->clock == CLOCK_EVEN ? row->time : row->stamp,
                           .stamp = row->stamp,
                           .gap = row->gap,
                           .stage = row->stage};
    for (int field = 0; field < FIELD_CLOCK && self->rows > 0; field++) {
        now->moves = now->moves || row->at[field] != self->last_row.at[field];
    }
    row_solve(now, self, row);
    if (self->rows == 0) {
        now[-1] = *now;
    }
    if (self->path != NULL) {
        place_find(now, self);
    }
    if (row->gap == GAP_UNKNOWN ||
        (row->gap == GAP_TIMED && self->facts->stamped && self->clock == CLOCK_EVEN)) {
        self->joints.count = 0;
    }
    if (self->facts->form != TRACE_TIP) {
        rates_add(&self->joints, now->time, &now->joints, now->at);
        memcpy(now->rates, self->joints.latest, sizeof now->rates);
    }
    scales_add(self, now);
    self->last_row = *row;
    self->rows++;
}

const motion_sample *meter_measure(motion_meter *self, const trace_rows *rows)
{
    self->samples[0] = self->samples[self->sample_count];
    self->sample_count = rows->count;
    for (size_t i = 0; i < rows->count; i++) {
        row_measure(&self->samples[1 + i], self, &rows->at[i]);
    }
    return self->samples + 1;
}

basis meter_basis(const motion_meter *self)
{
    const bool every = !self->facts->thinned && self->facts->gaps == 0 && self->clock == CLOCK_EVEN;
    return every ? BASIS_EVERY_TICK : BASIS_SAMPLED;
}

static double fields_rounding(const motion_meter *self, int first)
{
    const double *of = &self->facts->rounding[first];
    return vector_length((sb_vec3){of[0], of[1], of[2]});
}

/* Columns that are absent have no rounding. */
deviation meter_pose_rounding(const motion_meter *self)
{
    const double angles = self->facts->rounding[SB_INNER] + self->facts->rounding[SB_OUTER];
    const double swept = self->facts->form == TRACE_JOINTS ? self->radius * angles : 0;
    return (deviation){fields_rounding(self, SB_X) + fields_rounding(self, FIELD_TIP) + swept,
                       angles + fields_rounding(self, FIELD_AXIS)};
}

double meter_joint_rounding(const motion_meter *self, int joint)
{
    const trace_form form = self->facts->form;
    if (form == TRACE_JOINTS || (form == TRACE_TIP_ANGLES && joint_is_rotary(joint))) {
        return self->facts->rounding[joint];
    }
    const deviation pose = meter_pose_rounding(self);
    const double angles = form == TRACE_TIP_AXIS ? 2 * self->rotary_gain * pose.axis : pose.axis;
    return joint_is_rotary(joint) ? angles : pose.tip + self->radius * angles;
}

double meter_rapid_slack(const motion_meter *self)
{
    return SLACK_TOLERANCES * self->test->limits.rapid + meter_pose_rounding(self).tip;
}
