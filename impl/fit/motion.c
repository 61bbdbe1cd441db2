/* Fit a whole job, stage by stage. */
#include <stdlib.h>

#include "impl/fit/fit.h"
#include "impl/servo/vec.h"

static bool is_positive(double value)
{
    return value > 0 && isfinite(value);
}

static bool run_pivots(const sb_run *run)
{
    return vec_equal(run->locations[0].tip, run->locations[1].tip);
}

/* A run in joints has (inner, outer, 0) in place of each axis. */
static sb_pose run_location(const sb_run *run, const sb_angles *angles, size_t i)
{
    return angles == NULL ? run->locations[i]
                          : (sb_pose){run->locations[i].tip, {angles[i].inner, angles[i].outer, 0}};
}

static bool segment_is_valid(const sb_run *run, const sb_angles *angles, size_t i)
{
    const sb_pose from = run_location(run, angles, i);
    const sb_pose to = run_location(run, angles, i + 1);
    const bool moves = run_pivots(run)
                           ? vec_equal(from.tip, to.tip) && !vec_equal(from.axis, to.axis)
                           : is_positive(vec_norm(vec_sub(to.tip, from.tip)));
    return moves &&
           (angles != NULL ? isfinite(vec_norm(from.axis) + vec_norm(to.axis))
                           : is_positive(vec_norm(from.axis)) && is_positive(vec_norm(to.axis)));
}

/* Also counts the segments; after a fault, those before it. */
static bool job_is_valid(size_t *segments, const sb_job *job, const sb_angles *const *angles)
{
    *segments = 0;
    for (size_t r = 0; r < job->run_count; r++) {
        const sb_run *run = &job->runs[r];
        if (run->count < 2) {
            return false;
        }
        for (size_t i = 0; i + 1 < run->count; i++) {
            if (!segment_is_valid(run, angles != NULL ? angles[r] : NULL, i)) {
                return false;
            }
            ++*segments;
        }
    }
    return job->run_count > 0;
}

static sb_outcome sweep_fit(motion_segment *segments, const sb_pose *locations, size_t count)
{
    return (segments->in_joints ? angles_fit : orientation_fit)(segments, locations, count);
}

static void hold_fit(motion_segment *segment, sb_vec3 axis)
{
    if (segment->in_joints) {
        segment->axis[0] = axis;
        return;
    }
    for (int k = 0; k < QUINTIC_TERMS; k++) {
        segment->axis[k] = vec_unit(axis);
    }
}

/* Fit each sweep of the axis by itself. Between sweeps the axis holds still. */
static sb_outcome axis_fit(motion_segment *segments, const sb_pose *locations, size_t count)
{
    for (size_t first = 0, end = 0; first < count; first = ++end) {
        while (end < count && !vec_equal(locations[end].axis, locations[end + 1].axis)) {
            end++;
        }
        if (end < count) {
            hold_fit(&segments[end], locations[end].axis);
        }
        if (end == first) {
            continue;
        }
        segments[first].first_end = first > 0 ? END_RESTS : END_PASSES;
        segments[end - 1].last_end = end < count ? END_RESTS : END_PASSES;
        sb_outcome outcome = sweep_fit(segments + first, locations + first, end - first);
        if (outcome.status == SB_OK) {
            outcome = rates_fit(segments + first, end - first);
        }
        if (outcome.status != SB_OK) {
            return (sb_outcome){outcome.status, first + outcome.segment};
        }
    }
    return (sb_outcome){SB_OK, 0};
}

/* The tip stands, and u is the axis's angle in degrees. */
static sb_outcome pivot_fit(motion_segment *segments, const sb_pose *locations, size_t count)
{
    const sb_outcome outcome = sweep_fit(segments, locations, count);
    for (size_t i = 0; i < count; i++) {
        const double angle = segments[i].size.angle;
        segments[i].size = (sb_segment){angle * (180 / SB_PI), angle, SB_PI / 180, SB_PI / 180};
        segments[i].tip[0] = locations->tip;
    }
    return outcome;
}

static sb_outcome run_fit(motion_segment *segments, const sb_run *run)
{
    if (run_pivots(run)) {
        return pivot_fit(segments, run->locations, run->count - 1);
    }
    const sb_outcome outcome = position_fit(segments, run->locations, run->count - 1);
    return outcome.status == SB_OK ? axis_fit(segments, run->locations, run->count - 1) : outcome;
}

static sb_outcome run_fit_in_joints(motion_segment *segments, sb_run run, const sb_angles *angles)
{
    sb_pose *locations = calloc(run.count, sizeof *locations);
    if (locations == NULL) {
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    for (size_t i = 0; i < run.count; i++) {
        locations[i] = run_location(&run, angles, i);
    }
    for (size_t i = 0; i + 1 < run.count; i++) {
        segments[i].in_joints = true;
    }
    run.locations = locations;
    const sb_outcome outcome = run_fit(segments, &run);
    free(locations);
    return outcome;
}

static sb_outcome runs_fit(sb_motion *motion, const sb_job *job, const sb_angles *const *angles)
{
    running_sum u = {0, 0};
    running_sum v = {0, 0};
    size_t first = 0;
    for (size_t r = 0; r < job->run_count; r++) {
        const sb_run *run = &job->runs[r];
        const size_t count = run->count - 1;
        motion_segment *segments = motion->segments + first;
        const sb_outcome outcome = angles != NULL && angles[r] != NULL
                                       ? run_fit_in_joints(segments, *run, angles[r])
                                       : run_fit(segments, run);
        if (outcome.status != SB_OK) {
            return (sb_outcome){outcome.status, first + outcome.segment};
        }
        running_sum length = {0, 0};
        for (size_t i = 0; i < count; i++) {
            segments[i].run = r;
            segments[i].u = length.value;
            segments[i].v = v.value;
            sum_add(&length, segments[i].size.length);
            sum_add(&v, segments[i].size.angle);
        }
        motion->runs[r] =
            (motion_run){.first_segment = first, .segment_count = count, .u = u.value};
        sum_add(&u, length.value);
        first += count;
    }
    return (sb_outcome){SB_OK, 0};
}

static sb_outcome motion_fill(sb_motion *motion, const sb_job *job, const sb_angles *const *angles)
{
    if (!job_is_valid(&motion->segment_count, job, angles) ||
        !machine_prepare(&motion->model, &job->machine)) {
        return (sb_outcome){SB_BAD_JOB, motion->segment_count};
    }

    motion->run_count = job->run_count;
    motion->runs = calloc(motion->run_count, sizeof *motion->runs);
    motion->segments = calloc(motion->segment_count, sizeof *motion->segments);
    if (motion->runs == NULL || motion->segments == NULL) {
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    sb_outcome outcome = runs_fit(motion, job, angles);
    if (outcome.status == SB_OK) {
        outcome = anchors_fit(motion);
    }
    return outcome.status == SB_OK ? sb_motion_retime(motion, job) : outcome;
}

sb_outcome sb_motion_retime(sb_motion *motion, const sb_job *job)
{
    table_clear(&motion->table);
    free(motion->spans);
    motion->spans = NULL;
    motion->span_count = 0;
    motion->period_ns = job->period_ns;
    if (job->period_ns <= 0 || job->run_count != motion->run_count) {
        return (sb_outcome){SB_BAD_JOB, 0};
    }
    sb_outcome outcome = feed_fit(motion, job);
    if (outcome.status == SB_OK) {
        outcome = runs_schedule(motion, job);
    }
    return outcome.status == SB_OK ? spans_fit(motion) : outcome;
}

sb_outcome sb_motion_fit(sb_motion **motion, const sb_job *job)
{
    return sb_motion_fit_angles(motion, job, NULL);
}

sb_outcome sb_motion_fit_angles(sb_motion **motion, const sb_job *job,
                                const sb_angles *const *angles)
{
    *motion = calloc(1, sizeof **motion);
    const sb_outcome outcome =
        *motion != NULL ? motion_fill(*motion, job, angles) : (sb_outcome){SB_NO_MEMORY, 0};
    if (outcome.status != SB_OK) {
        sb_motion_free(*motion);
        *motion = NULL;
    }
    return outcome;
}
