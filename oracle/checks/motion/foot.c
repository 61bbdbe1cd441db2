#include "oracle/checks/motion/foot.h"

#include "oracle/machine/kinematics.h"

/* mm. Where no tolerance is given, following allows that of a rough cut. */
static const double USUAL_GAUGE = 0.05;

/* A leg is entered up to two tolerances before its start, which may then look like going back. */
static const double BACK_GAUGES = 2;

position_error leg_gauge(const course *path, const course_leg *leg, const position_error *floor)
{
    const position_error limits = leg_limits(path, leg);
    const double usual = (leg->boxed ? 2 : 1) * USUAL_GAUGE;
    const double tip = isfinite(leg->tolerance) ? (leg->boxed ? 2 : 1) * leg->tolerance : usual;
    const double axis = isfinite(path->test->limits.axis) ? limits.axis : usual / POSITION_LEVER;
    return (position_error){fmin(tip, limits.tip) + floor->tip, axis + floor->axis,
                            rotary_limit(axis) + floor->rotary};
}

/* The rotary joints that a leg commands, less a target's. */
static sb_vec3 angles_offset(const course *path, unsigned set, const tool_position *target,
                             const tool_position *tool)
{
    double off[SB_JOINTS] = {0};
    for (int j = SB_INNER; j < SB_JOINTS; j++) {
        off[j] = joint_is_in(set, j) ? tool->joints.at[j] - target->joints.at[j] : 0;
        off[j] = path->tool->limits[j].wrapped ? remainder(off[j], 2 * M_PI) : off[j];
    }
    return (sb_vec3){off[SB_INNER], off[SB_OUTER], 0};
}

static double share_along(sb_vec3 way, sb_vec3 offset)
{
    const double size = vector_dot(way, way);
    return size > 0 ? vector_dot(way, offset) / size : 0;
}

static double share_clamp(double share, double low, double high)
{
    return fmin(fmax(share, fmax(low, 0)), fmin(high, 1));
}

static sb_vec3 point_in(bool joints, const tool_position *position)
{
    return joints ? position_slides(position) : position->pose.tip;
}

/* ---- Cuts ---- */

/* Without the program's help, where the leg is straight and does not turn. */
static tool_position cut_position(const course *path, const course_leg *leg, double share)
{
    tool_position there = leg->from;
    if (leg->bends || vector_distance(there.pose.axis, leg->to.pose.axis) > 0) {
        return course_position(path, leg, share);
    }
    there.pose.tip =
        vector_step(there.pose.tip, share, vector_between(there.pose.tip, leg->to.pose.tip));
    for (int j = 0; j < SB_JOINTS; j++) {
        there.joints.at[j] += share * (leg->to.joints.at[j] - there.joints.at[j]);
    }
    return there;
}

/* On a curve, one step of Newton's method along the chord corrects the share. */
static double nearest_share(const course *path, const course_leg *leg, bool joints, sb_vec3 point)
{
    const sb_vec3 from = point_in(joints, &leg->from);
    const sb_vec3 way = vector_between(from, point_in(joints, &leg->to));
    const double share = share_clamp(share_along(way, vector_between(from, point)), 0, 1);
    if (!leg->bends || share == 0 || share == 1) {
        return share;
    }
    const tool_position there = course_position(path, leg, share);
    return share_clamp(share + share_along(way, vector_between(point_in(joints, &there), point)), 0,
                       1);
}

double leg_tip_distance(const course *path, const course_leg *leg, sb_vec3 tip)
{
    course_leg straight = *leg;
    straight.bends = leg->bends && !leg->boxed;
    const double share = nearest_share(path, &straight, false, tip);
    const sb_vec3 from = leg->from.pose.tip;
    return vector_distance(
        tip, straight.bends ? course_position(path, leg, share).pose.tip
                            : vector_step(from, share, vector_between(from, leg->to.pose.tip)));
}

/* By the rotary joints if they are commanded, and otherwise by the axis. */
static double turned_share(const course *path, const course_leg *leg, const tool_position *tool)
{
    const sb_vec3 turn = angles_offset(path, leg->angles, &leg->from, &leg->to);
    return vector_dot(turn, turn) > 0
               ? share_along(turn, angles_offset(path, leg->angles, &leg->from, tool))
               : share_along(vector_between(leg->from.pose.axis, leg->to.pose.axis),
                             vector_between(leg->from.pose.axis, tool->pose.axis));
}

static void turn_measure(foot *self, const course *path, const tool_position *there,
                         const tool_position *tool)
{
    self->error.axis = vector_angle(there->pose.axis, tool->pose.axis);
    self->error.rotary =
        vector_length(angles_offset(path, path->legs[self->leg].angles, there, tool));
}

/* The axis is measured where the tip is nearest. On a pivot, or where that is not good enough, it
 * is measured at the best point of those that the tip is within its tolerance of. */
static void cut_measure(foot *self, const course *path, const tool_fix *tool)
{
    const course_leg *leg = &path->legs[self->leg];
    const position_error gauge = leg_gauge(path, leg, &tool->floor);
    const sb_vec3 point = point_in(leg->in_joints, &tool->at);
    self->share = nearest_share(path, leg, leg->in_joints, point);
    tool_position there = cut_position(path, leg, self->share);
    const sb_vec3 off = vector_between(point_in(leg->in_joints, &there), point);
    self->error.tip = vector_length(off);
    turn_measure(self, path, &there, &tool->at);
    const position_error limits = leg_limits(path, leg);
    if (!leg->pivots && turn_ratio(&self->error, &limits) <= 1) {
        return;
    }
    const sb_vec3 way =
        vector_between(point_in(leg->in_joints, &leg->from), point_in(leg->in_joints, &leg->to));
    const double size = vector_dot(way, way);
    const double ahead = share_along(way, off);
    const double spare = fmax(gauge.tip * gauge.tip - vector_dot(off, off),
                              isfinite(leg->tolerance) ? 0 : gauge.tip * gauge.tip);
    const double range =
        size > LEAST_TRAVEL * LEAST_TRAVEL ? sqrt(ahead * ahead + spare / size) : HUGE_VAL;
    const double turned = turned_share(path, leg, &tool->at);
    const position_error nearest = self->error;
    there = cut_position(
        path, leg, share_clamp(turned, self->share + ahead - range, self->share + ahead + range));
    turn_measure(self, path, &there, &tool->at);
    self->error =
        turn_ratio(&nearest, &gauge) < turn_ratio(&self->error, &gauge) ? nearest : self->error;
    self->share = leg->pivots ? share_clamp(turned, 0, 1) : self->share;
}

/* ---- Boxes ---- */

static double range_excess(double value, double from, double to)
{
    return fmax(fmax(value - fmax(from, to), fmin(from, to) - value), 0);
}

static sb_vec3 vector_masked(sb_vec3 a, unsigned unknown)
{
    return (sb_vec3){joint_is_in(unknown, SB_X) ? 0 : a.x, joint_is_in(unknown, SB_Y) ? 0 : a.y,
                     joint_is_in(unknown, SB_Z) ? 0 : a.z};
}

static double box_excess(sb_vec3 point, sb_vec3 from, sb_vec3 to, unsigned unknown)
{
    return vector_length(vector_masked((sb_vec3){range_excess(point.x, from.x, to.x),
                                                 range_excess(point.y, from.y, to.y),
                                                 range_excess(point.z, from.z, to.z)},
                                       unknown));
}

static bool words_are_joints(const course *path, const course_leg *leg)
{
    return leg->move != NULL && move_is_by_slides(path, leg->move) && path->spline == NULL;
}

/* Where the program gives an axis, the joints are taken on the tool's own solution. */
static sb_vec3 end_slides(const course *path, const course_leg *leg, const tool_position *end,
                          const tool_position *tool)
{
    tool_position solved = *end;
    if (leg->angles != JOINTS_ROTARY && !words_are_joints(path, leg)) {
        solved.joints = kinematics_inverse_locked(&path->tool->geometry, path->tool->absent,
                                                  &path->tool->setup, &end->pose, &tool->joints);
    }
    return position_slides(&solved);
}

/* With some words unknown, only the box in the program's own coordinates can be drawn; and that not
 * at all for a tip that rotary joints may swing. */
static void box_measure(foot *self, const course *path, const tool_position *tool)
{
    const course_leg *leg = &path->legs[self->leg];
    const bool by_joints = words_are_joints(path, leg);
    unsigned unknown = leg->anchored ? 0 : leg->unknown_from | leg->unknown_to;
    if (unknown != 0 && !by_joints &&
        ((unknown & JOINTS_ROTARY) != 0 ||
         leg->length > vector_distance(leg->from.pose.tip, leg->to.pose.tip))) {
        unknown |= JOINTS_LINEAR;
    }
    self->error.tip = box_excess(tool->pose.tip, leg->from.pose.tip, leg->to.pose.tip, unknown);
    self->joint_excess = self->error.tip;
    if (path->form != TRACE_TIP && (unknown == 0 || by_joints)) {
        self->joint_excess =
            box_excess(position_slides(tool), end_slides(path, leg, &leg->from, tool),
                       end_slides(path, leg, &leg->to, tool), unknown);
        self->error.tip = unknown == 0 ? self->error.tip : self->joint_excess;
    }
    for (int j = SB_INNER; j < SB_JOINTS; j++) {
        if (joint_is_in(leg->angles & ~unknown, j) && !path->tool->limits[j].wrapped) {
            self->error.rotary =
                fmax(self->error.rotary, range_excess(tool->joints.at[j], leg->from.joints.at[j],
                                                      leg->to.joints.at[j]));
        }
    }
    if ((unknown & JOINTS_ROTARY) == 0 && position_turn(&leg->from, &leg->to) == 0 &&
        vector_distance(leg->from.pose.axis, leg->to.pose.axis) == 0) {
        self->error.axis = vector_angle(leg->to.pose.axis, tool->pose.axis);
    }
    self->share =
        nearest_share(path, &(course_leg){.from = leg->from, .to = leg->to}, false, tool->pose.tip);
}

/* ---- Both ---- */

void foot_rate(foot *self, const course *path, const tool_fix *tool)
{
    const course_leg *leg = &path->legs[self->leg];
    const position_error gauge = leg_gauge(path, leg, &tool->floor);
    const double off = foot_distance(path, self);
    double back_gauge = BACK_GAUGES * gauge.tip;
    if (leg->pivots && !leg->boxed) {
        const position_error whole = {0, vector_distance(leg->from.pose.axis, leg->to.pose.axis),
                                      position_turn(&leg->from, &leg->to)};
        back_gauge = BACK_GAUGES * leg->length / turn_ratio(&whole, &gauge);
    }
    self->goes_back = self->behind > back_gauge;
    const double tip = fmax(off / gauge.tip, self->behind / back_gauge);
    const double turn = turn_ratio(&self->error, &gauge);
    self->misfit = fmax(tip, turn);
    self->rank = ratios_rank(tip, turn) + (leg_is_open(leg) ? WORST_FITTING_RANK : 0);
}

foot foot_find(const course *path, size_t leg, const tool_fix *tool, double furthest)
{
    const course_leg *on = &path->legs[leg];
    foot found = {.leg = leg};
    if (on->boxed) {
        box_measure(&found, path, &tool->at);
    } else {
        cut_measure(&found, path, tool);
        const double length = on->pivots ? on->length
                                         : vector_distance(point_in(on->in_joints, &on->from),
                                                           point_in(on->in_joints, &on->to));
        found.behind = on->pecks ? 0 : fmax(furthest - found.share, 0) * length;
    }
    foot_rate(&found, path, tool);
    return found;
}

/* From the origin to a segment, less a share of its length. */
static double segment_miss(sb_vec3 from, sb_vec3 to, double share)
{
    const sb_vec3 way = vector_between(from, to);
    const sb_vec3 nearest = vector_step(from, share_clamp(-share_along(way, from), 0, 1), way);
    return fmax(vector_length(nearest) - share * vector_length(way), 0);
}

double rapid_line_distance(const course *path, const course_leg *leg, const tool_position *tool)
{
    const bool joints = words_are_joints(path, leg);
    const sb_vec3 point = point_in(joints, tool);
    return segment_miss(vector_between(point, point_in(joints, &leg->from)),
                        vector_between(point, point_in(joints, &leg->to)), 0);
}

position_error step_miss(const course *path, const course_leg *leg, const tool_position *from,
                         const tool_position *to, double share)
{
    const unsigned unknown = leg->anchored ? 0 : leg->unknown_to;
    const bool joints = leg->in_joints || (leg->boxed && words_are_joints(path, leg));
    const sb_vec3 end = point_in(joints, &leg->to);
    const sb_vec3 axis = leg->to.pose.axis;
    const unsigned angles = leg->angles & ~unknown;
    const sb_vec3 turned = angles_offset(path, angles, &leg->to, to);
    const double chord = (unknown & JOINTS_ROTARY) != 0
                             ? 0
                             : segment_miss(vector_between(axis, from->pose.axis),
                                            vector_between(axis, to->pose.axis), share);
    return (position_error){
        segment_miss(vector_masked(vector_between(end, point_in(joints, from)), unknown),
                     vector_masked(vector_between(end, point_in(joints, to)), unknown), share),
        2 * asin(fmin(chord / 2, 1)),
        segment_miss(vector_step(turned, 1, angles_offset(path, angles, to, from)), turned, share)};
}
