/* From quaternions to sweeps and holds (docs/quaternions.md). */
#include "impl/quaternion/rotation.h"

#include <stdlib.h>

#include "impl/fit/fit.h"
#include "impl/fit/orientation.h"

/* Neighbours whose dot product is this near 0 are half a turn apart, whatever the rounding. */
static const double HALF_TURN_WIDTH = 1e-9;

/* Of q and -q, the one whose first component that is not zero is positive. Adding 0 drops a -0. */
static sb_quaternion sign_normal(sb_quaternion q)
{
    const double leading = q.w != 0 ? q.w : (q.x != 0 ? q.x : (q.y != 0 ? q.y : q.z));
    return vec_add(vec_scale(leading < 0 ? -1 : 1, q), (sb_quaternion){0, 0, 0, 0});
}

/* Give each point the sign that is nearer the one before. */
static sb_outcome points_align(sb_quaternion *points, const sb_attitude *knots, size_t count)
{
    for (size_t i = 0; i <= count; i++) {
        points[i] = sign_normal(knots[i].quaternion);
        if (!isnormal(vec_dot(points[i], points[i]))) {
            return (sb_outcome){SB_BAD_JOB, i - (i > 0)};
        }
        if (i > 0 && vec_dot(vec_unit(points[i - 1]), vec_unit(points[i])) < -HALF_TURN_WIDTH) {
            points[i] = vec_scale(-1, points[i]);
        }
    }
    return (sb_outcome){SB_OK, 0};
}

static bool knot_ends_run(const sb_motion *motion, size_t i)
{
    return i == 0 || i == motion->segment_count ||
           motion->segments[i - 1].run != motion->segments[i].run;
}

static sb_outcome sweep_add(sb_rotation *rotation, const sb_quaternion *points, size_t first,
                            size_t count)
{
    motion_segment *segments = rotation->segments + first;
    knot *knots = calloc(count + 1, sizeof *knots);
    if (knots == NULL) {
        return (sb_outcome){SB_NO_MEMORY, first};
    }
    for (size_t i = 0; i <= count; i++) {
        knots[i].point = points[first + i];
    }
    sb_outcome outcome = sweep_fit(knots, count);
    for (size_t i = 0; i < count; i++) {
        segments[i].size.angle = knots[i].step;
        quintic_control(rotation->curves[first + i].control, &knots[i]);
    }
    free(knots);
    segments->first_end = knot_ends_run(rotation->motion, first) ? END_PASSES : END_RESTS;
    segments[count - 1].last_end =
        knot_ends_run(rotation->motion, first + count) ? END_PASSES : END_RESTS;
    if (outcome.status == SB_OK) {
        outcome = rates_fit(segments, count);
    }
    return (sb_outcome){outcome.status, first + outcome.segment};
}

static sb_outcome sweeps_fit(sb_rotation *rotation, const sb_quaternion *points,
                             const sb_attitude *knots)
{
    const sb_motion *motion = rotation->motion;
    for (size_t i = 0; i < motion->segment_count; i++) {
        rotation->segments[i].size.length = motion->segments[i].size.length;
    }
    for (size_t first = 0, end = 1; first < motion->segment_count; first = end++) {
        if (vec_equal(points[first], points[end])) {
            for (int k = 0; k < QUINTIC_TERMS; k++) {
                rotation->curves[first].control[k] = vec_unit(points[first]);
            }
            continue;
        }
        while (!knot_ends_run(motion, end) && !knots[end].rests &&
               !vec_equal(points[end], points[end + 1])) {
            end++;
        }
        const sb_outcome outcome = sweep_add(rotation, points, first, end - first);
        if (outcome.status != SB_OK) {
            return outcome;
        }
    }
    return (sb_outcome){SB_OK, 0};
}

static sb_outcome rotation_fill(sb_rotation *rotation, const sb_motion *motion,
                                const sb_attitude *knots)
{
    const size_t count = motion->segment_count;
    *rotation = (sb_rotation){motion, calloc(count, sizeof(motion_segment)),
                              calloc(count, sizeof(rotation_curve))};
    sb_quaternion *points = calloc(count + 1, sizeof *points);
    sb_outcome outcome = {SB_NO_MEMORY, 0};
    if (rotation->segments != NULL && rotation->curves != NULL && points != NULL) {
        outcome = points_align(points, knots, count);
    }
    if (outcome.status == SB_OK) {
        outcome = sweeps_fit(rotation, points, knots);
    }
    free(points);
    return outcome;
}

sb_outcome sb_rotation_fit(sb_rotation **rotation, const sb_motion *motion,
                           const sb_attitude *knots)
{
    *rotation = malloc(sizeof **rotation);
    const sb_outcome outcome =
        *rotation != NULL ? rotation_fill(*rotation, motion, knots) : (sb_outcome){SB_NO_MEMORY, 0};
    if (outcome.status != SB_OK) {
        sb_rotation_free(*rotation);
        *rotation = NULL;
    }
    return outcome;
}

void sb_rotation_free(sb_rotation *rotation)
{
    if (rotation != NULL) {
        free(rotation->segments);
        free(rotation->curves);
        free(rotation);
    }
}
