/* The curves of each run. Runs do not depend on one another. */
#include <stdlib.h>

#include "ref/fit.h"

enum {
    /* Sharing a run starts threads some hundreds of times. That pays beyond this many segments, or
     * beyond one in so many of the job's, when whole runs would leave threads idle. */
    LONG_SEGMENTS = 1024,
    LONG_SHARE = 4,
    GROUP_SEGMENTS = 16384 /* short runs are shared out in groups, between reports of progress */
};

static bool is_same(sb_vec3 a, sb_vec3 b)
{
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

static bool axis_holds(const sb_pose *from)
{
    return is_same(from[0].axis, from[1].axis);
}

static bool is_in_joints(const ref_stretch *stretch)
{
    return stretch->motion->segments[stretch->first].in_joints;
}

static sb_outcome sweep_fit(const ref_stretch *sweep)
{
    return is_in_joints(sweep) ? ref_angles_fit(sweep) : ref_orientation_fit(sweep);
}

static void hold_fit(const ref_stretch *hold)
{
    for (ref_curves *c = hold->motion->curves + hold->first;
         c < hold->motion->curves + hold->first + hold->count; c++) {
        ref_vec_from_doubles(c->axis, hold->locations->axis);
        for (int k = 0; k < REF_QUINTIC && !is_in_joints(hold); k++) {
            ref_vec_from_doubles(&c->axis[k], hold->locations->axis);
            ref_vec_unit(&c->axis[k], &c->axis[k]);
        }
    }
}

/* A run's axis alternates between sweeps and holds. */
static sb_outcome axis_fit(const ref_stretch *run)
{
    sb_outcome outcome = {SB_OK, run->first};
    ref_stretch part = *run;
    for (size_t done = 0; done < run->count && outcome.status == SB_OK; done += part.count) {
        part.first = run->first + done;
        part.locations = run->locations + done;
        const bool holds = axis_holds(part.locations);
        part.count = 1;
        while (done + part.count < run->count && axis_holds(part.locations + part.count) == holds) {
            part.count++;
        }
        if (holds) {
            hold_fit(&part);
            continue;
        }
        ref_segment *segments = run->motion->segments + part.first;
        segments[0].rests_at_start = done > 0;
        segments[part.count - 1].rests_at_end = done + part.count < run->count;
        outcome = sweep_fit(&part);
        if (outcome.status == SB_OK) {
            outcome = ref_rates_fit(&part);
        }
    }
    return outcome;
}

/* The tip stands, and u is the axis's angle in degrees. */
static sb_outcome pivot_fit(const ref_stretch *run)
{
    const sb_outcome outcome = sweep_fit(run);
    for (size_t i = 0; i < run->count; i++) {
        ref_curves *c = &run->motion->curves[run->first + i];
        ref_vec_from_doubles(&c->tip[0], run->locations->tip);
        mpfr_const_pi(c->rate_start, RN);
        mpfr_div_ui(c->rate_start, c->rate_start, 180, RN);
        mpfr_set(c->rate_end, c->rate_start, RN);
        mpfr_div(c->length, c->angle, c->rate_start, RN);
    }
    return outcome;
}

static sb_outcome curves_fit(const ref_stretch *run, bool pivots)
{
    const sb_outcome outcome = pivots ? pivot_fit(run) : ref_position_fit(run);
    return outcome.status == SB_OK && !pivots ? axis_fit(run) : outcome;
}

/* The point (inner, outer, 0) stands in for each axis. */
static sb_outcome curves_fit_in_joints(ref_stretch run, bool pivots, const sb_angles *angles)
{
    sb_pose *points = malloc((run.count + 1) * sizeof *points);
    if (points == NULL) {
        return (sb_outcome){SB_NO_MEMORY, run.first};
    }
    for (size_t i = 0; i <= run.count; i++) {
        points[i] = (sb_pose){run.locations[i].tip, {angles[i].inner, angles[i].outer, 0}};
    }
    for (size_t i = run.first; i < run.first + run.count; i++) {
        run.motion->segments[i].in_joints = true;
    }
    run.locations = points;
    const sb_outcome outcome = curves_fit(&run, pivots);
    free(points);
    return outcome;
}

typedef struct {
    ref_motion *motion;
    const sb_job *job;
    const ref_options *options;
    size_t first; /* run */
    sb_outcome *outcomes;
} run_group;

static void run_fit(void *context, size_t index)
{
    const run_group *group = context;
    const size_t r = group->first + index;
    const ref_run *run = &group->motion->runs[r];
    const ref_stretch whole = {group->motion, group->options, group->job->runs[r].locations,
                               run->first_segment, run->segment_count};
    const sb_angles *angles = group->options->angles != NULL ? group->options->angles[r] : NULL;
    group->outcomes[r] = angles != NULL ? curves_fit_in_joints(whole, run->pivots, angles)
                                        : curves_fit(&whole, run->pivots);
}

static bool run_is_long(const ref_motion *motion, size_t r)
{
    const size_t count = motion->runs[r].segment_count;
    return count > LONG_SEGMENTS || count > motion->segment_count / LONG_SHARE;
}

/* Threads share the segments of a long run, and take short runs whole. Gives the runs done. */
static size_t group_fit(run_group group)
{
    const ref_motion *motion = group.motion;
    const ref_options *shared = group.options;
    if (run_is_long(motion, group.first)) {
        run_fit(&group, 0);
        return 1;
    }
    ref_stretch done = {group.motion, shared, NULL, motion->runs[group.first].first_segment, 0};
    size_t end = group.first;
    while (end < motion->run_count && !run_is_long(motion, end) && done.count < GROUP_SEGMENTS) {
        done.count += motion->runs[end++].segment_count;
    }
    const ref_options alone = {.bits = shared->bits,
                               .guess = shared->guess,
                               .angles = shared->angles,
                               .plain = shared->plain};
    group.options = &alone;
    ref_spread(shared, end - group.first, run_fit, &group);
    ref_stretch_tell(&done, -motion->bits);
    return end - group.first;
}

static void runs_number(ref_motion *motion, const sb_job *job)
{
    size_t first = 0;
    for (size_t r = 0; r < job->run_count; r++) {
        const sb_run *given = &job->runs[r];
        motion->runs[r] =
            (ref_run){.first_segment = first,
                      .segment_count = given->count - 1,
                      .pivots = is_same(given->locations[0].tip, given->locations[1].tip)};
        first += given->count - 1;
    }
}

sb_outcome ref_runs_fit(ref_motion *motion, const sb_job *job, const ref_options *options)
{
    run_group group = {motion, job, options, 0, calloc(job->run_count, sizeof(sb_outcome))};
    sb_outcome outcome = {group.outcomes != NULL ? SB_OK : SB_NO_MEMORY, 0};
    runs_number(motion, job);
    for (size_t r = 0; r < job->run_count && outcome.status == SB_OK; r++) {
        if (r == group.first) {
            group.first += group_fit(group);
        }
        outcome = group.outcomes[r];
    }
    free(group.outcomes);
    return outcome;
}
