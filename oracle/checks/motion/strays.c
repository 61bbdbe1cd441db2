#include "oracle/checks/motion/strays.h"

/* A tool that is this little further from the end of a box than from the box is beyond that end. */
static const double BEYOND_END = 1.05;

/* rad. One direction in 500 is this near to the last cut's by chance. */
static const double OWN_CONE = 5 * M_PI / 180;

/* rad. A tool that has overshot a cut may go on round a blend as far as this. */
static const double WIDE_CONE = M_PI / 4;

/* A tool that rises or falls by less than this share of its travel is level. */
static const double LEVEL_SLOPE = 0.02;

/* mm from all cuts. Further off, as at a tool changer, the tool may go to any depth. */
static const double WORK_REACH = 100;

/* How far the tip is above the highest corner of the cuts' box, along the tool. */
static double clearance_of(const course *path, const sb_pose *pose)
{
    const course_box *work = &path->work;
    const sb_vec3 top = {pose->axis.x > 0 ? work->high.x : work->low.x,
                         pose->axis.y > 0 ? work->high.y : work->low.y,
                         pose->axis.z > 0 ? work->high.z : work->low.z};
    return vector_dot(vector_between(top, pose->tip), pose->axis);
}

/* The tool may rise from where it is, and go down to where the program wants it. */
static double depth_find(stray_watch *self, const course *path, const course_leg *leg,
                         const sb_pose *pose)
{
    const double clearance = clearance_of(path, pose);
    self->highest = self->unplanned ? fmax(self->highest, clearance) : clearance;
    double level = fmin(self->highest, 0);
    for (const course_leg *to = leg; to + 1 < path->legs + path->count && to->boxed; to++) {
        if (!joint_is_in(to->unknown_to, SB_Z)) {
            level = fmin(level, clearance_of(path, &to->to.pose));
            level = fmin(level, clearance_of(path, &(sb_pose){to->to.pose.tip, pose->axis}));
            break;
        }
    }
    return box_distance(&path->work, pose->tip) <= WORK_REACH ? level - clearance : 0;
}

/* Sideways travel below the top of the cuts, by a tool that is not rising. */
static double drag_find(stray_watch *self, const course *path, const course_leg *leg,
                        const sb_pose *pose)
{
    const sb_vec3 way = vector_between(self->level.tip, pose->tip);
    const double sideways = vector_length(vector_cross(way, pose->axis));
    const bool is_programmed = !joint_is_in(leg->unknown_from | leg->unknown_to, SB_Z);
    const bool is_far = vector_length(way) > path->test->limits.reach;
    if (!self->unplanned || is_programmed ||
        (is_far && !(fabs(vector_dot(way, pose->axis)) <= LEVEL_SLOPE * sideways))) {
        self->level = *pose;
        return 0;
    }
    return is_far && box_distance(&path->work, pose->tip) <= WORK_REACH
               ? fmin(sideways, -clearance_of(path, pose))
               : 0;
}

/* After the program, the tool has not stopped and carries straight on. A cut that goes up leads
 * away from the work, and is let go. */
static double runout_find(stray_watch *self, const course *path, const sb_pose *pose)
{
    const course_leg *last = &path->legs[path->count - 2];
    const sb_vec3 heading = vector_between(last->from.pose.tip, last->to.pose.tip);
    const sb_vec3 out = vector_between(last->to.pose.tip, pose->tip);
    const bool rises = fmin(vector_angle(heading, last->to.pose.axis),
                            vector_angle(heading, (sb_vec3){0, 0, 1})) < OWN_CONE;
    const bool carries_on = vector_angle(heading, out) < OWN_CONE && !last->pivots;
    const bool counts = last->boxed ? !self->has_stood && !leg_is_open(last) : !rises;
    self->has_left =
        self->has_left || (!carries_on && vector_length(out) > path->test->limits.reach);
    return carries_on && counts && !self->has_left ? vector_length(out) : 0;
}

static stray stray_larger(stray a, stray b)
{
    return b.size > a.size ? b : a;
}

/* After the program, a tool that has left the work may not come down into it again. */
static stray unplanned_stray(stray_watch *self, const course *path, size_t index,
                             const tool_fix *tool)
{
    const course_leg *leg = &path->legs[index];
    const sb_pose *pose = &tool->at.pose;
    const bool is_last = index + 1 == path->count && index > 0;
    stray worst = {STRAY_OVERSHOOT, is_last ? runout_find(self, path, pose) : 0, index - 1};
    if (!path->has_cuts) {
        return worst;
    }
    double depth = depth_find(self, path, leg, pose);
    if (is_last && self->highest > path->test->limits.reach &&
        box_distance(&path->work, pose->tip) <= tool->floor.tip) {
        depth = fmax(depth, self->highest - clearance_of(path, pose));
    }
    worst = stray_larger(worst, (stray){STRAY_DEPTH, depth, index});
    return stray_larger(worst, (stray){STRAY_DRAG, drag_find(self, path, leg, pose), index});
}

static stray rapid_stray(const course *path, const bearing *found, sb_vec3 tip, double excess)
{
    const size_t index = found->best.leg;
    const course_leg *leg = &path->legs[index];
    const double size = fmin(excess, found->tip);
    const sb_vec3 out = vector_between(leg->from.pose.tip, tip);
    if (!leg[-1].boxed && vector_length(out) <= BEYOND_END * excess &&
        vector_angle(vector_between(leg[-1].from.pose.tip, leg->from.pose.tip), out) < WIDE_CONE) {
        return (stray){STRAY_OVERSHOOT, size, index - 1};
    }
    if (!leg[1].boxed && vector_distance(leg->to.pose.tip, tip) <= BEYOND_END * excess) {
        return (stray){STRAY_DIVE, size, index + 1};
    }
    return (stray){0};
}

stray stray_find(stray_watch *self, const course *path, const bearing *found, const tool_fix *tool)
{
    const size_t index = found->best.leg;
    const course_leg *leg = &path->legs[index];
    const sb_pose *pose = &tool->at.pose;
    const double excess = foot_distance(path, &found->best);
    const bool unplanned = leg->boxed && (!leg_is_known(leg) || found->tentative);
    stray worst = {0};
    self->has_stood =
        found->high + 1 == path->count &&
        (self->has_stood ||
         (!self->unplanned && vector_distance(self->last.tip, pose->tip) <= tool->floor.tip));
    if (unplanned) {
        worst = unplanned_stray(self, path, index, tool);
        worst.size = fmin(worst.size, leg->anchored || leg_is_known(leg) ? excess : found->tip);
    }
    if (leg->boxed && (!unplanned || leg->anchored) && index > 0) {
        worst = stray_larger(rapid_stray(path, found, pose->tip, excess), worst);
    }
    self->unplanned = unplanned;
    self->last = *pose;
    return worst.size > 0 ? worst : (stray){0};
}
