/* The knots of the quaternion spline, for both the port and the reference (docs/quaternions.md). */
#include "oracle/base/quaternion.h"
#include "oracle/spline/stages.h"

enum {
    NARROW_TRIES = 16 /* after so many failed fits, each rests at twice as many knots as the last */
};

static sb_quaternion quaternion_turned(sb_quaternion q, sb_vec3 turn)
{
    return vector_length(turn) > 0 ? quaternion_product(quaternion_of_turn(turn), q) : q;
}

static sb_quaternion quaternion_tilted(sb_quaternion q, sb_vec3 tilt)
{
    q = quaternion_turned(q, (sb_vec3){tilt.x, 0, 0});
    q = quaternion_turned(q, (sb_vec3){0, tilt.y, 0});
    return quaternion_turned(q, (sb_vec3){0, 0, tilt.z});
}

static double turn_size(sb_quaternion a, sb_quaternion b)
{
    return vector_length(quaternion_turn(a, b));
}

/* For a point that the job inserted: a share of the move's turn, and then onto the point's axis. */
static sb_quaternion quaternion_between(sb_quaternion from, sb_quaternion to, double share,
                                        sb_vec3 axis)
{
    const sb_quaternion q = quaternion_turned(from, vector_times(share, quaternion_turn(from, to)));
    const sb_vec3 own = vector_unit(quaternion_axis(q));
    const sb_vec3 normal = vector_cross(own, vector_unit(axis));
    const sb_vec3 about = vector_length(normal) > 0 ? vector_unit(normal) : vector_normal(own);
    return quaternion_turned(q, vector_times(vector_angle(own, vector_unit(axis)), about));
}

static const location *segment_move(const job *work, size_t segment)
{
    return work->route[work->segments[segment].leg].move;
}

/* The knots at the ends of one move's segments. A knot that has turned only by rounding is copied
 * exactly from the one before. Gives the first segment of the next move. */
static size_t move_take(job *work, size_t first, size_t *run)
{
    const location *move = segment_move(work, first);
    size_t end = first + 1;
    while (end < work->segment_count && segment_move(work, end) == move) {
        end++;
    }
    const sb_quaternion from = work->attitudes[first].quaternion;
    const sb_quaternion to = quaternion_tilted(move->quaternion, work->settings->tilt);
    const size_t first_leg = work->segments[first].leg;
    const double legs = (double)(work->segments[end - 1].leg + 1 - first_leg);
    for (size_t i = first; i < end; i++) {
        *run += i == work->details[*run].first_segment + work->runs[*run].count - 1;
        const sb_pose *pose =
            &work->runs[*run].locations[i + 1 - work->details[*run].first_segment];
        const double share =
            ((double)(work->segments[i].leg - first_leg) + work->segments[i].last) / legs;
        const sb_quaternion last = work->attitudes[i].quaternion;
        const sb_quaternion next =
            i + 1 < end ? quaternion_between(from, to, share, pose->axis) : to;
        work->attitudes[i + 1].quaternion = turn_size(last, next) < SAME_ROTATION ? last : next;
    }
    return end;
}

static sb_vec3 segment_turn(const job *work, size_t segment)
{
    return quaternion_turn(work->attitudes[segment].quaternion,
                           work->attitudes[segment + 1].quaternion);
}

static bool is_uneven(double ratio, double limit)
{
    return ratio > limit || ratio < 1 / limit;
}

static bool knot_is_sharp(const job *work, const sb_motion *motion, size_t knot)
{
    const sb_vec3 in = segment_turn(work, knot - 1);
    const sb_vec3 out = segment_turn(work, knot);
    if (fmin(vector_length(in), vector_length(out)) < SAME_ROTATION / 2) {
        return false;
    }
    const double steps = vector_length(in) / vector_length(out);
    const double lengths =
        sb_motion_segment(motion, knot - 1).length / sb_motion_segment(motion, knot).length;
    return vector_angle(in, out) > work->fidelity.reversal || is_uneven(steps, UNEVEN_STEPS) ||
           is_uneven(steps / lengths, UNEVEN_RATES);
}

/* A sweep of one segment always has a fit, so this ends. */
static void rests_add_until_fitted(job *work, const sb_motion *motion)
{
    size_t reach = 1;
    for (int tries = 0; reach <= 2 * work->segment_count; tries++) {
        sb_rotation *rotation;
        const sb_outcome outcome = sb_rotation_fit(&rotation, motion, work->attitudes);
        sb_rotation_free(rotation);
        if (outcome.status == SB_NO_MEMORY) {
            memory_exhausted();
        }
        if (outcome.status == SB_OK) {
            return;
        }
        for (size_t i = outcome.segment < reach ? 0 : outcome.segment + 1 - reach;
             i <= outcome.segment + reach && i <= work->segment_count; i++) {
            work->attitudes[i].rests = true;
        }
        reach *= tries < NARROW_TRIES ? 1 : 2;
    }
}

static void rests_choose(job *work, const sb_motion *motion)
{
    occurrences rests = {0};
    for (size_t i = 1; i < work->segment_count; i++) {
        work->attitudes[i].rests = knot_is_sharp(work, motion, i);
    }
    rests_add_until_fitted(work, motion);
    for (size_t r = 0; r < work->given.run_count; r++) {
        const size_t first = work->details[r].first_segment;
        for (size_t i = first + 1; i + 1 < first + work->runs[r].count; i++) {
            if (work->attitudes[i].rests) {
                occurrence_add(&rests, job_line(work, i));
            }
        }
    }
    if (rests.count > 0) {
        job_note(
            work,
            "Knots at which the quaternion comes to rest, as it reverses or turns too unevenly "
            "for one spline: %zu, first at line %ld.",
            rests.count, rests.line);
    }
}

static void rows_note(job *work)
{
    occurrences rolls = {0};
    occurrences halves = {0};
    const waypoint *next = work->route + 1;
    const waypoint *end = work->route + work->waypoint_count;
    for (size_t i = 1; i < work->path->count; i++) {
        const location *move = &work->path->locations[i];
        const double angle = turn_size(move[-1].quaternion, move->quaternion);
        const bool moves = next < end && next->move == move;
        while (next < end && next->move == move) {
            next++;
        }
        if (angle >= (moves ? NEAR_HALF_TURN : SAME_ROTATION)) {
            occurrence_add(moves ? &halves : &rolls, move->line);
        }
    }
    if (rolls.count > 0) {
        job_note(work,
                 "Rolls about a standing tool take a five-axis machine no time, so the quaternion "
                 "makes them during the next move, if there is one: %zu, first on line %ld.",
                 rolls.count, rolls.line);
    }
    if (halves.count > 0) {
        job_note(work,
                 "Quaternions half a turn from the one before, which do not say which way to turn: "
                 "%zu, first on line %ld.",
                 halves.count, halves.line);
    }
}

void attitudes_choose(job *work, const sb_motion *motion)
{
    if (!work->path->has_quaternions) {
        return;
    }
    work->attitudes = memory_alloc(work->segment_count + 1, sizeof *work->attitudes);
    work->attitudes->quaternion =
        quaternion_tilted(work->path->locations->quaternion, work->settings->tilt);
    for (size_t first = 0, run = 0; first < work->segment_count;) {
        first = move_take(work, first, &run);
    }
    rows_note(work);
    rests_choose(work, motion);
}
