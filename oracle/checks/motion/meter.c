#include "oracle/checks/motion/meter.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/machine/kinematics.h"

/* mm and rad. The meter's own arithmetic is off by less, on a machine of any size. */
static const position_error ARITHMETIC = {1e-9, 1e-11, 1e-11};

void meter_open(motion_meter *self, const test_case *test, const trace_facts *facts, course *path)
{
    self->test = test;
    self->tool = &test->job.tool;
    self->facts = facts;
    self->path = path;
    self->joints.interval = facts->interval;
    const sb_machine start =
        test->path != NULL ? job_geometry(test->path, &test->job) : self->tool->geometry;
    self->samples->tool.at.joints.at[SB_INNER] = start.inner.start;
    self->samples->tool.at.joints.at[SB_OUTER] = start.outer.start;
    for (int j = 0; j < SB_JOINTS; j++) {
        if (self->tool->limits[j].jump > 0 && self->beyond_jumps == NULL) {
            self->beyond_jumps = memory_alloc(1, sizeof *self->beyond_jumps);
            self->beyond_jumps->interval = facts->interval;
            self->beyond_jumps->allowed = self->tool->limits;
        }
    }
    if (path != NULL) {
        follower_start(&self->along, path, true);
        follower_start(&self->measured_along, path, false);
    }
}

void meter_close(motion_meter *self)
{
    free(self->beyond_jumps);
}

static const course_leg *paced_find(const motion_sample *now, const motion_meter *self)
{
    const course_leg *paced = NULL;
    double least = HUGE_VAL;
    for (size_t i = now->found.first; i <= now->found.last; i++) {
        const course_leg *leg = &self->path->legs[i];
        const bool may_retract =
            leg->boxed && now->found.tentative &&
            vector_dot(vector_between(now[-1].tool.at.pose.tip, now->tool.at.pose.tip),
                       now->tool.at.pose.axis) > 0;
        if (leg->pace.along == PACE_NONE || may_retract || (leg->pecks && !now->found.advances)) {
            return NULL;
        }
        const double time = (pace_travel(leg->pace.along, &now[-1].tool.at, &now->tool.at) +
                             meter_travel_floor(self, leg->pace.along, &now->tool.floor)) /
                            leg->pace.speed;
        if (time < least || (time == least && i == now->found.best.leg)) {
            least = time;
            paced = leg;
        }
    }
    return now->found.lost || now->found.jumped || now->gap == GAP_UNKNOWN ? NULL : paced;
}

/* mm/min of the tip on a leg that is run as programmed. */
static double tip_feed(const course_leg *leg)
{
    const double tip = vector_distance(leg->from.pose.tip, leg->to.pose.tip);
    const double travel = pace_travel(leg->pace.along, &leg->from, &leg->to);
    return travel > 0 ? SECONDS_PER_MINUTE * leg->pace.speed * tip / travel : 0;
}

static void place_find(motion_sample *now, motion_meter *self)
{
    follow_row row = {now->tool, now->at.tick, now->time, now->gap != GAP_NONE};
    now->found = follower_step(&self->along, &row);
    now->strayed = stray_find(&self->between, self->path, &now->found, &now->tool);
    const course_leg *leg = &self->path->legs[now->found.best.leg];
    now->at.line = self->path->legs[now->found.due].line;
    now->judged = line_is_judged(&self->test->limits, leg->line);
    now->paced = paced_find(now, self);
    if (self->facts->has_measured) {
        row.tool = now->measured;
        const bearing found = follower_step(&self->measured_along, &row);
        const double excess = foot_distance(self->path, &found.best);
        const bool strays = excess > leg_limits(self->path, &self->path->legs[found.best.leg]).tip +
                                         row.tool.floor.tip;
        now->measured_error = found.cuts ? found.tip : strays ? excess : -1;
    }
    if (!now->stage.known) {
        const bool cuts = now->found.cuts && now->judged && now->paced != NULL;
        now->stage = (row_stage){
            .rapid = !now->found.cuts || now->found.lost || !now->judged,
            .pivots =
                position_pivots(&leg->from, &leg->to, pace_travel(PACE_TIP, &leg->from, &leg->to)),
            .steps = cuts && self->rows > 0 && now->gap == GAP_NONE ? now[-1].stage.steps + 1 : 0,
            .between_ramps = true,
            .constant_feed = cuts ? tip_feed(now->paced) : 0};
    }
}

/* What sets the floors. */
static void scales_add(motion_meter *self, const motion_sample *now)
{
    const sb_machine *geometry = &self->tool->geometry;
    const sb_pose *pose = &now->tool.at.pose;
    const double fixed =
        vector_length(self->tool->setup.offset) + fabs(self->tool->setup.tool_length) +
        vector_length(geometry->inner.pivot) + vector_length(geometry->outer.pivot);
    self->radius = fmax(self->radius, vector_length(pose->tip) + fixed);
    if (self->facts->form == TRACE_TIP_AXIS && self->rows > 0 &&
        vector_distance(now[-1].tool.at.pose.axis, pose->axis) > 0) {
        const axis_clearance clear = machine_clearance(geometry, pose->axis);
        self->rotary_gain = fmax(self->rotary_gain, 1 / sqrt(fmax(clear.y_squared, 1e-30)));
    }
}

static void joints_add(motion_sample *now, motion_meter *self)
{
    const sb_joints *joints = &now->tool.at.joints;
    self->joints.count = now->gap == GAP_UNKNOWN ? 0 : self->joints.count;
    rates_add(&self->joints, now->time, joints, now->at);
    memcpy(now->rates, self->joints.latest, sizeof now->rates);
    if (self->beyond_jumps != NULL) {
        self->beyond_jumps->count = self->joints.count - 1;
        const course *path = self->path; /* with no program, any row may be a corner */
        self->beyond_jumps->corners_behind =
            path != NULL ? path->legs[now[-1].found.low].corners : self->rows;
        self->beyond_jumps->corners_reached =
            path != NULL ? path->legs[now->found.high].corners : self->rows + 1;
        rates_add(self->beyond_jumps, now->time, joints, now->at);
    }
}

static void row_measure(motion_sample *now, motion_meter *self, const trace_row *row)
{
    const trace_facts *facts = self->facts;
    const sb_joints *near = &now[-1].tool.at.joints;
    *now = (motion_sample){.at = {row->tick, PLACE_UNKNOWN, PLACE_UNKNOWN},
                           .time = row->time,
                           .gap = row->gap,
                           .tool.at = position_of_fields(row->at, facts->form, self->tool, near),
                           .judged = true,
                           .stage = row->stage};
    for (int field = 0; field < FIELD_CLOCK && self->rows > 0; field++) {
        now->moves = now->moves || row->at[field] != self->last_row.at[field];
    }
    scales_add(self, now);
    now->tool.floor = meter_floor(self, facts->rounding);
    if (facts->has_measured) {
        now->measured = (tool_fix){position_of_fields(row->measured, facts->form, self->tool, near),
                                   meter_floor(self, facts->measured_rounding)};
    }
    if (self->rows == 0) {
        now[-1] = *now;
    }
    if (self->path != NULL) {
        place_find(now, self);
    } else if (!now->stage.known && self->rows > 0 && now->gap == GAP_NONE) {
        now->stage = (row_stage){.steps = now[-1].stage.steps + 1, .between_ramps = true};
    }
    if (facts->form != TRACE_TIP) {
        joints_add(now, self);
    }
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
    const trace_facts *facts = self->facts;
    const bool is_even = !facts->stamped || facts->even || facts->jitter <= facts->interval / 2;
    return !facts->thinned && facts->gaps == 0 && is_even ? BASIS_EVERY_TICK : BASIS_SAMPLED;
}

static double fields_rounding(const double *first)
{
    return vector_length((sb_vec3){first[0], first[1], first[2]});
}

/* Columns that are absent have no rounding. */
position_error meter_floor(const motion_meter *self, const double *rounding)
{
    const double angles = rounding[SB_INNER] + rounding[SB_OUTER];
    const double swept = self->facts->form == TRACE_JOINTS ? self->radius * angles : 0;
    return (position_error){fields_rounding(&rounding[SB_X]) +
                                fields_rounding(&rounding[FIELD_TIP]) + swept + ARITHMETIC.tip,
                            angles + fields_rounding(&rounding[FIELD_AXIS]) + ARITHMETIC.axis,
                            angles + ARITHMETIC.rotary};
}

double meter_joint_rounding(const motion_meter *self, int joint)
{
    const trace_form form = self->facts->form;
    if (form == TRACE_JOINTS || (form == TRACE_TIP_ANGLES && joint_is_rotary(joint))) {
        return self->facts->rounding[joint];
    }
    const position_error pose = meter_floor(self, self->facts->rounding);
    const double angles = form == TRACE_TIP_AXIS ? 2 * self->rotary_gain * pose.axis : pose.axis;
    return joint_is_rotary(joint) ? angles : pose.tip + self->radius * angles;
}

double meter_travel_floor(const motion_meter *self, pace_kind along, const position_error *floor)
{
    const double slides = self->facts->form == TRACE_JOINTS
                              ? fields_rounding(self->facts->rounding) + ARITHMETIC.tip
                              : sqrt(3) * meter_joint_rounding(self, SB_X);
    return 2 * (along == PACE_TIP ? floor->tip : along == PACE_SLIDES ? slides : floor->axis);
}

double meter_longest_time(const motion_meter *self, double seconds)
{
    return seconds * (1 + self->facts->period_error) + 2 * self->facts->rounding[FIELD_CLOCK];
}

/* At a slow feed, rounded positions stand for some rows between steps. */
bool meter_ends_moving(const motion_meter *self)
{
    const follower *along = &self->along;
    const leg_pace *pace = &self->path->legs[along->last.best.leg].pace;
    const double interval = self->facts->interval;
    const double unseen =
        pace->speed > 0
            ? 2 * meter_travel_floor(self, pace->along, &along->last_row.tool.floor) / pace->speed
            : 0;
    return self->last_row.time - along->rest_since <=
           fmin(1.5 * interval + unseen, MOVING_ROWS * interval);
}
