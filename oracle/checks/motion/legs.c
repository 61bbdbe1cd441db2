#include "oracle/checks/motion/legs.h"

#include "oracle/base/limits.h"

/* mm. A leg's chord only finds the place: the distance is then taken from the move itself. */
static const double LEG_BEND = 1e-3;

/* mm. A shorter leg is a repeated point. */
static const double LEG_LEAST = 1e-9;

/* No leg turns a rotary joint or an arc by more, so that its middle shows how it bends. */
static const double LEG_TURN = M_PI / 4;

enum {
    DEEPEST_SPLIT = 12,
    KNOT_LEGS = 4 /* for each control point of a NURBS, which may cross its chord */
};

bool course_is_tilted(const course *self)
{
    return vector_length(self->test->job.tilt) > 0;
}

/* Only what the trace can show is kept, so that the rest makes no legs and no errors. */
static tool_position position_shown(const course *self, const course_leg *leg, sb_pose pose,
                                    sb_joints joints)
{
    if (course_is_tilted(self) && self->spline == NULL) {
        pose = pose_tilted(pose, self->test->job.tilt);
    }
    for (int j = SB_INNER; j < SB_JOINTS; j++) {
        joints.at[j] = joint_is_in(leg->angles, j) ? joints.at[j] : 0;
    }
    return (tool_position){
        {pose.tip, self->form == TRACE_TIP ? (sb_vec3){0, 0, 1} : vector_unit(pose.axis)}, joints};
}

tool_position course_position(const course *self, const course_leg *leg, double share)
{
    commanded_pose there = {0};
    share = leg->first + share * (leg->last - leg->first);
    if (self->spline != NULL) {
        sb_motion_pose(&there.pose, self->spline, (sb_site){leg->segment, share});
    } else {
        there = program_pose(self->source, leg->move, share);
    }
    return position_shown(self, leg, there.pose, there.joints);
}

void leg_add(course *self, course_leg leg)
{
    const course_leg *last = self->legs != NULL ? &self->legs[self->count - 1] : NULL;
    leg.corners = last != NULL ? last->corners + (last->move != leg.move) : 0;
    leg.start = self->length;
    leg.length = position_apart(&leg.from, &leg.to);
    leg.pivots =
        position_pivots(&leg.from, &leg.to,
                        pace_travel(leg.in_joints ? PACE_SLIDES : PACE_TIP, &leg.from, &leg.to));
    if (leg.length >= LEG_LEAST || !leg_is_known(&leg)) {
        self->legs = memory_grow(self->legs, self->count, sizeof leg);
        self->legs[self->count++] = leg;
        self->length += leg.length;
    }
}

static sb_vec3 vector_middle(sb_vec3 a, sb_vec3 b)
{
    return vector_step(a, 0.5, vector_between(a, b));
}

static bool leg_is_straight(const course *self, const course_leg *leg)
{
    const tool_position middle = course_position(self, leg, 0.5);
    const sb_pose *from = &leg->from.pose;
    const sb_pose *to = &leg->to.pose;
    const sb_vec3 slides = vector_middle(position_slides(&leg->from), position_slides(&leg->to));
    const double bend =
        vector_distance(middle.pose.tip, vector_middle(from->tip, to->tip)) +
        POSITION_LEVER * vector_distance(middle.pose.axis, vector_middle(from->axis, to->axis));
    return bend <= LEG_BEND && vector_distance(position_slides(&middle), slides) <= LEG_BEND;
}

/* Halve a part of a move until each leg is near its chord. Positions count the finest legs. */
void part_add(course *self, course_leg leg, double first, double last)
{
    const int finest = 1 << DEEPEST_SPLIT;
    for (int at = 0, size = finest; at < finest && self->count <= LIMIT_LOCATIONS;) {
        leg.first = first + (last - first) * at / finest;
        leg.last = first + (last - first) * (at + size) / finest;
        leg.from = course_position(self, &leg, 0);
        leg.to = course_position(self, &leg, 1);
        if (size > 1 && !leg_is_straight(self, &leg)) {
            size /= 2;
        } else {
            leg_add(self, leg);
            at += size;
            size = at & -at;
        }
    }
}

/* A block's tolerance governs the corner at its end, so the first half of the next has it too, if
 * it is larger. */
static double first_half_tolerance(const course *self, const program_move *move)
{
    const course_leg *last = self->legs != NULL ? &self->legs[self->count - 1] : NULL;
    const bool blends = last != NULL && last->move != NULL && last->end.stop_line == 0 &&
                        last->end.dwell == 0 && last->move->modes->path == PATH_BLENDED &&
                        move->modes->path == PATH_BLENDED;
    return fmax(move_tolerance(self, move), blends ? last->tolerance : 0);
}

void cut_add(course *self, course_leg leg)
{
    const program_move *move = leg.move;
    const double turn = move_turn(move, &move[-1].end) / DEGREES_PER_RADIAN;
    const double halves[] = {first_half_tolerance(self, move), leg.tolerance};
    double wanted = fmax(turn, move->kind == MOVE_ARC ? arc_angle(move->arc) : 0) / LEG_TURN + 1;
    wanted += move->kind == MOVE_NURBS ? (double)(KNOT_LEGS * move->nurbs->control_count) : 0;
    const size_t parts = (size_t)fmin(wanted, LIMIT_LOCATIONS) * (halves[0] != halves[1] ? 2 : 1);
    leg.bends = move->kind != MOVE_LINE || (move->blend == BLEND_JOINTS && turn > 0);
    leg.pecks = move_is_in_cycle(move) && move->hole->motion == HOLE_UP_AND_DOWN;
    leg.in_joints = move->blend == BLEND_JOINTS && self->form == TRACE_JOINTS &&
                    isinf(self->test->limits.tip) && isfinite(leg.tolerance);
    for (size_t i = 0; i < parts; i++) {
        leg.tolerance = halves[2 * i >= parts];
        part_add(self, leg, (double)i / (double)parts, (double)(i + 1) / (double)parts);
    }
}

tool_position place_position(const course *self, const course_leg *leg, const program_place *words)
{
    const read_settings settings = {.machine = &self->tool->geometry, .setup = self->tool->setup};
    const commanded_pose there = place_pose(words, leg->move->blend, &settings);
    tool_position made = position_shown(self, leg, there.pose, there.joints);
    if (leg->move->blend != BLEND_JOINTS) {
        position_solve_slides(&made, self->tool);
    }
    return made;
}

static tool_position anchor_fill(const course *self, const course_leg *leg, program_place words,
                                 unsigned unknown, const tool_position *anchor)
{
    const bool in_joints = move_is_by_slides(self, leg->move);
    program_place stood = {.axis = anchor->pose.axis};
    place_set_linear(&stood, in_joints ? position_slides(anchor) : anchor->pose.tip);
    for (int j = 0; j < SB_JOINTS; j++) {
        if (joint_is_in(unknown, j)) {
            words.at[j] = joint_is_rotary(j) ? anchor->joints.at[j] * joint_scale(j) : stood.at[j];
        }
    }
    if ((unknown & JOINTS_ROTARY) == JOINTS_ROTARY) {
        words.axis = stood.axis;
    } else if ((unknown & JOINTS_ROTARY) != 0) {
        const read_settings settings = {.machine = &self->tool->geometry};
        const program_place other = {.at[SB_INNER] = HUGE_VAL};
        place_orient(&words, &other, &settings);
    }
    return place_position(self, leg, &words);
}

void course_anchor(course *self, const tool_position *anchor)
{
    for (course_leg *leg = self->legs; leg->anchored; leg++) {
        leg->from = anchor_fill(self, leg, leg->move[-1].end, leg->unknown_from, anchor);
        leg->to = anchor_fill(self, leg, leg->move->end, leg->unknown_to, anchor);
        if (!leg->move->rapid && leg->move->feed_mode == FEED_INVERSE_TIME) {
            const pace_kind along = move_is_by_slides(self, leg->move) ? PACE_SLIDES : PACE_TIP;
            const double speed =
                pace_travel(along, &leg->from, &leg->to) * leg->move->feed / SECONDS_PER_MINUTE;
            leg->pace = (leg_pace){speed > 0 ? along : PACE_NONE, speed, false};
        }
    }
}
