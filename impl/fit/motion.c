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

/* Also counts the segments; after a fault, those before it. */
static bool job_is_valid(size_t *segments, const sb_job *job)
{
    *segments = 0;
    for (size_t r = 0; r < job->run_count; r++) {
        const sb_run *run = &job->runs[r];
        if (run->count < 2) {
            return false;
        }
        for (const sb_pose *at = run->locations; at + 1 < run->locations + run->count; at++) {
            const bool moves =
                run_pivots(run)
                    ? vec_equal(at[0].tip, at[1].tip) && !vec_equal(at[0].axis, at[1].axis)
                    : is_positive(vec_norm(vec_sub(at[1].tip, at[0].tip)));
            if (!moves || !is_positive(vec_norm(at[0].axis)) ||
                !is_positive(vec_norm(at[1].axis))) {
                return false;
            }
            ++*segments;
        }
    }
    return job->run_count > 0;
}

/* Fit each sweep of the axis by itself. Between sweeps the axis holds still. */
static sb_outcome axis_fit(motion_segment *segments, const sb_pose *locations, size_t count)
{
    for (size_t first = 0, end = 0; first < count; first = ++end) {
        while (end < count && !vec_equal(locations[end].axis, locations[end + 1].axis)) {
            end++;
        }
        for (int k = 0; end < count && k < QUINTIC_TERMS; k++) {
            segments[end].axis[k] = vec_unit(locations[end].axis);
        }
        if (end == first) {
            continue;
        }
        segments[first].first_end = first > 0 ? END_RESTS : END_PASSES;
        segments[end - 1].last_end = end < count ? END_RESTS : END_PASSES;
        sb_outcome outcome = orientation_fit(segments + first, locations + first, end - first);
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
    const sb_outcome outcome = orientation_fit(segments, locations, count);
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

static sb_outcome runs_fit(sb_motion *motion, const sb_job *job)
{
    running_sum u = {0, 0};
    running_sum v = {0, 0};
    size_t first = 0;
    for (size_t r = 0; r < job->run_count; r++) {
        const sb_run *run = &job->runs[r];
        const size_t count = run->count - 1;
        motion_segment *segments = motion->segments + first;
        const sb_outcome outcome = run_fit(segments, run);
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

static sb_outcome motion_fill(sb_motion *motion, const sb_job *job)
{
    if (!job_is_valid(&motion->segment_count, job) ||
        !machine_prepare(&motion->model, &job->machine)) {
        return (sb_outcome){SB_BAD_JOB, motion->segment_count};
    }

    motion->run_count = job->run_count;
    motion->runs = calloc(motion->run_count, sizeof *motion->runs);
    motion->segments = calloc(motion->segment_count, sizeof *motion->segments);
    if (motion->runs == NULL || motion->segments == NULL) {
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    sb_outcome outcome = runs_fit(motion, job);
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
    *motion = calloc(1, sizeof **motion);
    const sb_outcome outcome =
        *motion != NULL ? motion_fill(*motion, job) : (sb_outcome){SB_NO_MEMORY, 0};
    if (outcome.status != SB_OK) {
        sb_motion_free(*motion);
        *motion = NULL;
    }
    return outcome;
}
