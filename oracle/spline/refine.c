/* Insert points into a run until its splines keep to the program and to unit speed. */
#include <stdlib.h>

#include "oracle/base/vector.h"
#include "oracle/spline/stages.h"
#include "oracle/spline/words.h"

/* No shorter segment is divided: a tenth of the last digit that CAM systems write, in mm. */
static const double LEAST_SPACING = 2e-4;

/* The samples can miss a peak of two lobes a segment by 2 %. */
static const double MARGIN = 0.97;

enum {
    SAMPLES = 16,
    MOST_ROUNDS = 40,
    MOST_POINTS = 4000000
};

/* A run while points are being inserted into it. */
typedef struct {
    sb_pose *locations;
    sb_angles *angles; /* NULL unless it is in joints */
    job_segment *segments;
    size_t count; /* of segments */
} trial_run;

typedef enum {
    SEGMENT_GOOD,
    SEGMENT_OFF_PATH, /* its middle goes back onto the leg */
    SEGMENT_OFF_SPEED /* its middle becomes an auxiliary point */
} segment_fault;

static trial_run trial_alloc(size_t count, bool in_joints)
{
    return (trial_run){memory_alloc(count + 1, sizeof(sb_pose)),
                       in_joints ? memory_alloc(count + 1, sizeof(sb_angles)) : NULL,
                       memory_alloc(count, sizeof(job_segment)), count};
}

static void trial_free(trial_run *run)
{
    free(run->locations);
    free(run->angles);
    free(run->segments);
}

static void trial_put(trial_run *run, size_t index, sb_pose pose, sb_angles angles)
{
    run->locations[index] = pose;
    if (run->angles != NULL) {
        run->angles[index] = angles;
    }
}

static void trial_copy(trial_run *run, size_t index, const trial_run *source, size_t from)
{
    trial_put(run, index, source->locations[from],
              source->angles != NULL ? source->angles[from] : (sb_angles){0, 0});
}

static sb_angles motion_angles(const sb_motion *motion, sb_site site)
{
    const sb_joints joints = words_read_library(motion, site);
    return (sb_angles){joints.at[SB_INNER], joints.at[SB_OUTER]};
}

static sb_outcome trial_fit(sb_motion **motion, const job *work, const trial_run *run)
{
    const sb_run given = {
        .locations = run->locations, .count = run->count + 1, .feed_per_minute = 1e9};
    const sb_job alone = {&given, 1, INT64_C(1000000000), work->given.machine, work->given.setup};
    return sb_motion_fit_angles(motion, &alone, (const sb_angles *[]){run->angles});
}

static bool segment_is_off_path(const job *work, const sb_motion *motion,
                                const job_segment *segment, size_t index)
{
    const double share = MARGIN * (work->route[segment->leg].chord ? 1 - JOB_CHORD_SHARE : 1);
    for (int i = 1; i < SAMPLES && isfinite(fmin(work->fidelity.tip, work->fidelity.axis)); i++) {
        const sb_site site = {index, (double)i / SAMPLES};
        sb_pose pose;
        sb_motion_pose(&pose, motion, site);
        const deviation found = job_deviation(work, segment, site.fraction, &pose);
        if (!(found.tip <= share * work->fidelity.tip &&
              found.axis <= share * work->fidelity.axis)) {
            return true;
        }
    }
    return false;
}

/* In joints the tolerance of the axis holds for the angles too, which it does not bound by itself.
 */
static bool segment_is_off_angles(const job *work, const sb_motion *motion,
                                  const job_segment *segment, size_t index)
{
    const waypoint *end = &work->route[segment->leg];
    const bool turns = end->in_joints && sb_motion_segment(motion, index).angle > 0;
    const double limit = MARGIN * fmin(work->fidelity.axis, WORDS_MOST_STRAY);
    for (int i = 1; i < SAMPLES && turns; i++) {
        const double fraction = (double)i / SAMPLES;
        const sb_angles found = motion_angles(motion, (sb_site){index, fraction});
        const sb_angles due =
            leg_angles(end, segment->first + fraction * (segment->last - segment->first));
        if (!(hypot(found.inner - due.inner, found.outer - due.outer) <= limit)) {
            return true;
        }
    }
    return false;
}

/* A curve that stands still has no speed to judge. */
static bool segment_is_off_speed(const job *work, const sb_motion *motion, size_t index)
{
    for (int i = 1; i < 2 * SAMPLES && isfinite(work->fidelity.speed); i++) {
        sb_pose tangents;
        sb_motion_tangents(&tangents, motion, (sb_site){index, 0.5 * i / SAMPLES});
        const double speeds[] = {vector_length(tangents.tip), vector_length(tangents.axis)};
        for (size_t k = 0; k < COUNT_OF(speeds); k++) {
            if (speeds[k] != 0 && !(fabs(speeds[k] - 1) <= MARGIN * work->fidelity.speed)) {
                return true;
            }
        }
    }
    return false;
}

static segment_fault segment_judge(const job *work, const sb_motion *motion, const trial_run *run,
                                   size_t index)
{
    if (segment_is_off_path(work, motion, &run->segments[index], index) ||
        segment_is_off_angles(work, motion, &run->segments[index], index)) {
        return SEGMENT_OFF_PATH;
    }
    return segment_is_off_speed(work, motion, index) ? SEGMENT_OFF_SPEED : SEGMENT_GOOD;
}

/* A tip or an axis that is the same at both ends is copied exactly to the middle. */
static sb_pose middle_of(const job *work, const sb_motion *motion, const trial_run *run,
                         size_t index, segment_fault fault)
{
    const job_segment *segment = &run->segments[index];
    const sb_pose *ends = &run->locations[index];
    sb_pose middle =
        pose_between(&work->route[segment->leg - 1].pose, &work->route[segment->leg].pose,
                     (segment->first + segment->last) / 2);
    if (fault == SEGMENT_OFF_SPEED) {
        sb_motion_pose(&middle, motion, (sb_site){index, 0.5});
    }
    return (sb_pose){vector_distance(ends[0].tip, ends[1].tip) == 0 ? ends->tip : middle.tip,
                     vector_distance(ends[0].axis, ends[1].axis) == 0 ? ends->axis : middle.axis};
}

static sb_angles middle_angles(const job *work, const sb_motion *motion, const trial_run *run,
                               size_t index, segment_fault fault)
{
    const job_segment *segment = &run->segments[index];
    return fault == SEGMENT_OFF_SPEED && run->angles != NULL
               ? motion_angles(motion, (sb_site){index, 0.5})
               : leg_angles(&work->route[segment->leg], (segment->first + segment->last) / 2);
}

/* The run with each faulty segment halved. *stuck is one that is too short for that, if any. */
static trial_run trial_divided(const job *work, const sb_motion *motion, const trial_run *run,
                               size_t *stuck)
{
    trial_run finer = trial_alloc(2 * run->count, run->angles != NULL);
    finer.count = 0;
    trial_copy(&finer, 0, run, 0);
    for (size_t i = 0; i < run->count; i++) {
        job_segment segment = run->segments[i];
        const segment_fault fault = segment_judge(work, motion, run, i);
        if (fault != SEGMENT_GOOD &&
            (sb_motion_segment(motion, i).length < LEAST_SPACING || finer.count > MOST_POINTS)) {
            *stuck = segment.leg;
        } else if (fault != SEGMENT_GOOD) {
            const double half = (segment.first + segment.last) / 2;
            finer.segments[finer.count] = (job_segment){segment.leg, segment.first, half};
            trial_put(&finer, ++finer.count, middle_of(work, motion, run, i, fault),
                      middle_angles(work, motion, run, i, fault));
            segment.first = half;
        }
        finer.segments[finer.count] = segment;
        trial_copy(&finer, ++finer.count, run, i + 1);
    }
    return finer;
}

/* The job takes over the trial's locations and angles. */
static void run_append(job *work, trial_run *run)
{
    const size_t r = work->given.run_count++;
    work->runs = memory_grow(work->runs, r, sizeof *work->runs);
    work->details = memory_grow(work->details, r, sizeof *work->details);
    if (work->in_joints) {
        work->angles = memory_grow(work->angles, r, sizeof(const sb_angles *));
        work->angles[r] = run->angles;
    }
    work->runs[r] = (sb_run){.locations = run->locations, .count = run->count + 1};
    work->details[r] = (job_run){.locations = run->locations,
                                 .angles = run->angles,
                                 .first_segment = work->segment_count,
                                 .rapid = work->route[run->segments->leg].move->rapid};
    for (size_t i = 0; i < run->count; i++) {
        work->segments = memory_grow(work->segments, work->segment_count, sizeof *work->segments);
        work->segments[work->segment_count++] = run->segments[i];
    }
    free(run->segments);
}

typedef struct {
    sb_status status; /* of the last fit that was tried */
    size_t leg;       /* where that failed, or where a tolerance is not met; 0 if all is well */
    bool fitted;      /* the trial, as it is left, has a fit */
} trial_outcome;

/* After a failed fit the trial is the last one that had a fit. */
static trial_outcome trial_refine(const job *work, trial_run *run)
{
    sb_motion *motion;
    sb_outcome outcome = trial_fit(&motion, work, run);
    trial_outcome made = {outcome.status, motion == NULL ? run->segments[outcome.segment].leg : 0,
                          motion != NULL};
    for (int round = 0; motion != NULL; round++) {
        made.leg = 0;
        trial_run finer = trial_divided(work, motion, run, &made.leg);
        sb_motion_free(motion);
        motion = NULL;
        if (finer.count > run->count) {
            outcome = round < MOST_ROUNDS ? trial_fit(&motion, work, &finer)
                                          : (sb_outcome){SB_POSITION_DIVERGES, 0};
            made = (trial_outcome){outcome.status, finer.segments[outcome.segment].leg, true};
        }
        trial_free(motion != NULL ? run : &finer);
        *run = motion != NULL ? finer : *run;
    }
    return made;
}

static trial_run trial_of_route(const job *work, size_t first, size_t last)
{
    trial_run run = trial_alloc(last - first, work->route[last].in_joints);
    for (size_t i = 0; i <= run.count; i++) {
        trial_put(&run, i, work->route[first + i].pose, work->route[first + i].angles);
    }
    for (size_t i = 0; i < run.count; i++) {
        run.segments[i] = (job_segment){first + i + 1, 0, 1};
    }
    return run;
}

/* Programmed moves are cut short where they cannot be fitted or followed, down to single legs,
 * which are exact. Samples of a curve are not: that would change what they mean. */
bool refine_run(job *work, refinement *done, size_t first, size_t last, problem *error)
{
    for (size_t end = last; first < last;) {
        trial_run run = trial_of_route(work, first, end);
        const trial_outcome made = trial_refine(work, &run);
        const bool may_split = work->route[end].move->blend != BLEND_CURVE && end > first + 1;
        if (made.leg > 0 && may_split && made.status != SB_NO_MEMORY) {
            end = made.leg < end ? made.leg : end - 1;
            trial_free(&run);
            continue;
        }
        if (!made.fitted || made.status == SB_NO_MEMORY) {
            leg_explain(error, work, made.leg, made.status);
            trial_free(&run);
            return false;
        }
        if (made.leg > 0) {
            occurrence_add(&done->unmet, leg_line(work, made.leg));
        }
        if (end < last) {
            occurrence_add(&done->splits, leg_line(work, end));
        }
        run_append(work, &run);
        first = end;
        end = last;
    }
    return true;
}
