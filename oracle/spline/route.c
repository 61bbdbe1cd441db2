/* From cutter locations to waypoints with straight legs between them. */
#include "oracle/base/limits.h"
#include "oracle/base/vector.h"
#include "oracle/spline/stages.h"
#include "oracle/spline/words.h"

/* A step this short is rounding: far below the last digit that a CAM system writes. */
static const double SAME_TIP = 1e-9; /* mm */

/* No leg turns the axis, or a rotary joint, by more: its middle then shows how it bends. */
static const double LONGEST_TURN = M_PI / 4;

/* With no tolerance for the axis, a move of the rotary joints is still followed to this. */
static const double LOOSEST_AXIS = 0.1 / DEGREES_PER_RADIAN;

typedef struct {
    job *work;
    read_settings reading;
    bool stopped; /* since the last waypoint */
    occurrences opposite;
} route_builder;

sb_pose pose_tilted(sb_pose pose, sb_vec3 tilt)
{
    const sb_vec3 about[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    const double angles[] = {tilt.x, tilt.y, tilt.z};
    for (size_t i = 0; i < COUNT_OF(about); i++) {
        if (angles[i] != 0) {
            pose = (sb_pose){vector_turned(pose.tip, about[i], angles[i]),
                             vector_turned(pose.axis, about[i], angles[i])};
        }
    }
    return pose;
}

static double axes_angle(const sb_pose *a, const sb_pose *b)
{
    return vector_angle(vector_unit(a->axis), vector_unit(b->axis));
}

/* What has moved only by rounding is copied exactly from the last waypoint. False if that is all.
 */
static bool waypoint_settle(waypoint *next)
{
    const waypoint *last = next - 1;
    const bool same_tip = vector_distance(last->pose.tip, next->pose.tip) < SAME_TIP;
    const bool same_axis = axes_angle(&last->pose, &next->pose) < SAME_ROTATION;
    const bool same_angles = next->in_joints && vector_length(leg_turn(next)) < SAME_ROTATION;
    next->pose =
        (sb_pose){(same_tip ? last : next)->pose.tip, (same_axis ? last : next)->pose.axis};
    next->angles = (same_angles ? last : next)->angles;
    return !(same_tip && (next->in_joints ? same_angles : same_axis));
}

static void waypoint_add(route_builder *self, const location *move, double share, bool chord)
{
    job *work = self->work;
    const sb_pose pose = share < 1 ? move_pose(move - 1, move, &self->reading, share) : move->pose;
    const sb_joints joints = share < 1 ? move_joints(move - 1, move, share) : move->joints;
    work->route = memory_grow(work->route, work->waypoint_count, sizeof *work->route);
    waypoint *next = &work->route[work->waypoint_count];
    *next = (waypoint){.pose = pose_tilted(pose, work->settings->tilt),
                       .move = move,
                       .angles = {joints.at[SB_INNER], joints.at[SB_OUTER]},
                       .share = share,
                       .after_stop = self->stopped,
                       .chord = chord,
                       .in_joints = work->in_joints && move->angles != ANGLES_FREE};
    if (work->waypoint_count == 0 || waypoint_settle(next)) {
        work->waypoint_count++;
        self->stopped = false;
    }
}

/* With a move divided into equal legs, the largest chord error as a multiple of its tolerance. */
static double legs_excess(const route_builder *self, const location *move, size_t legs)
{
    const double axis_limit = JOB_CHORD_SHARE * fmin(self->work->fidelity.axis, LOOSEST_AXIS);
    double worst = 0;
    sb_pose from = move[-1].pose;
    for (size_t i = 0; i < legs; i++) {
        const sb_pose middle =
            move_pose(move - 1, move, &self->reading, ((double)i + 0.5) / (double)legs);
        const sb_pose to =
            move_pose(move - 1, move, &self->reading, (double)(i + 1) / (double)legs);
        const sb_pose straight = pose_between(&from, &to, 0.5);
        worst =
            fmax(worst, vector_distance(middle.tip, straight.tip) / self->reading.chord_tolerance);
        worst = fmax(worst, axes_angle(&middle, &straight) / axis_limit);
        from = to;
    }
    return worst;
}

/* A chord's error falls as the square of its length. */
static double move_legs(const route_builder *self, const location *move)
{
    if (move->blend < BLEND_ANGLES) {
        const bool straight = move->blend == BLEND_LINE || move->rapid;
        return straight
                   ? fmax(ceil(axes_angle(&move[-1].pose, &move->pose) / (2 * LONGEST_TURN)), 1)
                   : 1;
    }
    const double *from = move[-1].joints.at;
    const double *to = move->joints.at;
    const double turn =
        fmax(fabs(to[SB_INNER] - from[SB_INNER]), fabs(to[SB_OUTER] - from[SB_OUTER]));
    double legs = fmax(ceil(turn / LONGEST_TURN), 1);
    for (double excess = HUGE_VAL; turn > 0 && excess > 1 && legs <= LIMIT_LOCATIONS;) {
        excess = legs_excess(self, move, (size_t)legs);
        legs = ceil(legs * sqrt(fmax(excess, 1)));
    }
    return legs;
}

static bool move_add(route_builder *self, const location *move, problem *error)
{
    const job *work = self->work;
    const double legs = move_legs(self, move);
    if (!(legs + (double)work->waypoint_count <= LIMIT_LOCATIONS)) {
        return PROBLEM(error, work->path->file, move->line,
                       "following the moves needs more than %d points; split the path, or raise "
                       "its tolerances",
                       LIMIT_LOCATIONS);
    }
    if (move->blend < BLEND_ANGLES && axes_angle(&move[-1].pose, &move->pose) > NEAR_HALF_TURN) {
        if (!move->rapid) {
            return PROBLEM(error, work->path->file, move->line,
                           "the tool axes of lines %ld and %ld are opposite; add a point to say "
                           "which way the tool turns",
                           move[-1].line, move->line);
        }
        occurrence_add(&self->opposite, move->line);
    }
    const bool chord = move->chord || move->blend >= BLEND_ANGLES;
    self->stopped = self->stopped || move->after_stop;
    for (size_t i = 1; i <= (size_t)legs; i++) {
        waypoint_add(self, move, (double)i / legs, chord);
    }
    return true;
}

bool route_make(job *work, problem *error)
{
    const toolpath *path = work->path;
    route_builder self = {.work = work, .reading = job_read_settings(work->settings)};
    occurrences repeated = {0};
    waypoint_add(&self, path->locations, 1, false);
    for (const location *move = path->locations + 1; move < path->locations + path->count; move++) {
        const size_t before = work->waypoint_count;
        if (!move_add(&self, move, error)) {
            return false;
        }
        if (work->waypoint_count == before) {
            occurrence_add(&repeated, move->line);
        }
    }
    if (repeated.count > 0) {
        job_note(work,
                 "Repeated points, which move neither tip nor axis, were left out: %zu, first on "
                 "line %ld.",
                 repeated.count, repeated.line);
    }
    if (self.opposite.count > 0) {
        job_note(work,
                 "Rapids between opposite tool axes take a half circle of sinebar's choosing: %zu, "
                 "first on line %ld.",
                 self.opposite.count, self.opposite.line);
    }
    if (work->waypoint_count == 1 && !words_check_unmoved(work, error)) {
        return false;
    }
    return work->waypoint_count > 1 ||
           PROBLEM(error, path->file, repeated.line,
                   "every cutter location is the same; a path needs two that differ");
}
