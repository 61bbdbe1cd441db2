/* Fit a job in a rival's way. */
#include "oracle/controllers/rivals/track.h"

#include <stdlib.h>
#include <string.h>

#include "impl/servo/motion.h"
#include "impl/servo/vec.h"
#include "oracle/base/memory.h"

static bool kind_follows_arc(rival_kind kind)
{
    return kind == RIVAL_TAYLOR1 || kind == RIVAL_TAYLOR2 || kind == RIVAL_RK2 ||
           kind == RIVAL_FEED_CORRECTION;
}

static bool kind_is_straight(rival_kind kind)
{
    return kind == RIVAL_LINEAR || kind == RIVAL_JOINT_LINEAR;
}

/* `own` is the built-in's fit of the same run. Gives the number of segments that fell back. */
static size_t tips_fit(track_segment *segments, rival_kind kind, const sb_run *run,
                       const motion_segment *own)
{
    const size_t count = run->count - 1;
    if (kind_is_straight(kind)) {
        tips_line(segments, run->locations, count);
    } else if (kind_follows_arc(kind)) {
        tips_cubic(segments, run->locations, count);
    } else if (kind == RIVAL_NATURAL) {
        for (size_t i = 0; i < count; i++) {
            segments[i].length = own[i].size.length;
            memcpy(segments[i].tip, own[i].tip, sizeof segments[i].tip);
        }
    } else if (!tips_quintic(segments, run->locations, count, QUINTIC_C3, TRACK_ROUNDS)) {
        tips_cubic(segments, run->locations, count);
        return count;
    }
    return 0;
}

static void run_fit(track *self, rival_kind kind, const sb_run *run, const sb_motion *own,
                    size_t first)
{
    track_segment *segments = self->segments + first;
    const size_t count = run->count - 1;
    const bool pivots = vec_equal(run->locations[0].tip, run->locations[1].tip);
    self->tip_gaps += pivots ? 0 : tips_fit(segments, kind, run, own->segments + first);
    axes_arc(segments, run->locations, count);
    for (track_segment *one = segments; one < segments + count; one++) {
        if (pivots) {
            one->pivots = true;
            one->tip[0] = run->locations->tip;
            one->length = one->angle * (180 / SB_PI);
        }
        one->distance = kind_follows_arc(kind) && !pivots ? tip_arc(one, one->length) : one->length;
        if (kind == RIVAL_FEED_CORRECTION && !pivots) {
            correction_fit(one);
        }
        if (one > self->segments) {
            one->u = one[-1].u + one[-1].length;
            one->v = one[-1].v + one[-1].angle;
        }
    }
    self->axis_gaps += kind_is_straight(kind) ? 0 : axes_cubic(segments, run->locations, count);
}

static sb_joints joints_near(const sb_job *given, sb_pose pose, const sb_joints *near)
{
    sb_state state = {.order[0].pose = {pose.tip, vec_unit(pose.axis)}};
    sb_machine_inverse(&state, &given->machine, &given->setup, near);
    return state.order[0].joints;
}

/* As a post-processor does: at each cutter location, the solution nearest the last. */
static void joints_fit(track *self, const sb_job *given)
{
    track_segment *segment = self->segments;
    sb_joints last = joints_near(given, given->runs->locations[0], &self->start);
    for (const sb_run *run = given->runs; run < given->runs + given->run_count; run++) {
        for (size_t i = 1; i < run->count; i++, segment++) {
            segment->from = last;
            segment->to = last = joints_near(given, run->locations[i], &last);
        }
    }
}

/* Lay each run out along X, so that the library's feed spline and ramps give its distance. */
static sb_outcome clock_fit(track *self, const sb_job *given, size_t segment_count)
{
    sb_run *runs = memory_alloc(given->run_count, sizeof *runs);
    sb_pose *marks = memory_alloc(segment_count + given->run_count, sizeof *marks);
    sb_pose *mark = marks;
    const track_segment *segment = self->segments;
    for (size_t r = 0; r < given->run_count; r++) {
        runs[r] = given->runs[r];
        runs[r].locations = mark;
        runs[r].periods = 0;
        for (size_t i = 0; i < runs[r].count; i++, mark++) {
            mark->tip.x = i > 0 ? mark[-1].tip.x + segment++->distance : 0;
            mark->axis = given->runs->locations->axis;
        }
    }
    sb_job straight = *given;
    straight.runs = runs;
    const sb_outcome outcome = sb_motion_fit(&self->clock, &straight);
    free(runs);
    free(marks);
    return outcome;
}

sb_outcome track_fit(track *self, rival_kind kind, const sb_job *given)
{
    sb_motion *own;
    sb_outcome outcome = sb_motion_fit(&own, given);
    if (outcome.status != SB_OK) {
        return outcome;
    }
    sb_state start;
    sb_motion_state(&start, own, &given->setup, (sb_site){0, 0});
    *self = (track){.segments = memory_alloc(own->segment_count, sizeof *self->segments),
                    .start = start.order[0].joints};
    for (size_t r = 0; r < given->run_count; r++) {
        run_fit(self, kind, &given->runs[r], own, own->runs[r].first_segment);
    }
    if (kind == RIVAL_JOINT_LINEAR) {
        joints_fit(self, given);
    }
    outcome = clock_fit(self, given, own->segment_count);
    sb_motion_free(own);
    if (outcome.status != SB_OK) {
        track_clear(self);
    }
    return outcome;
}

void track_clear(track *self)
{
    sb_motion_free(self->clock);
    free(self->segments);
}
