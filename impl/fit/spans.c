/* Which ticks fall in which run, piece and anchor (docs/math.md, "Ticks"). */
#include <math.h>

#include "impl/fit/fit.h"
#include "impl/servo/clock.h"

/* A tick this near a run's end, as a share of the run, is its last: 16 ulps of rounding. */
static const double ARRIVAL_SLACK = 0x1p-48;

/* Each span enters a new piece or anchor, unless the axis runs back. Rounding can make it seem to.
 */
static const size_t SPANS_PER_ENTRY = 4;

sb_outcome runs_schedule(sb_motion *motion, const sb_job *job)
{
    int64_t tick = 0;
    for (size_t r = 0; r < motion->run_count; r++) {
        motion_run *run = &motion->runs[r];
        const double periods = run_duration(run) * 1e9 / (double)motion->period_ns;
        const double ticks = job->runs[r].periods > 0
                                 ? (double)job->runs[r].periods
                                 : fmax(1, ceil(periods * (1 - ARRIVAL_SLACK)));
        if (!(ticks < (double)(SB_MAX_TICKS - tick))) {
            return (sb_outcome){SB_TOO_MANY_TICKS, run->first_segment};
        }
        run->first_tick = tick;
        run->last_tick = tick += (int64_t)ticks;
    }
    return (sb_outcome){SB_OK, 0};
}

static const motion_run *piece_run(const sb_motion *motion, size_t piece)
{
    return &motion->runs[motion->segments[motion->pieces[piece].segment].run];
}

/* The span of one tick alone, in the given piece or a later one of its run. */
static motion_span span_at(const sb_motion *motion, size_t piece, int64_t tick)
{
    const motion_run *run = piece_run(motion, piece);
    const double time = run_clock(run, motion->period_ns, tick);
    while (piece < run->last_piece && motion->pieces[piece + 1].time <= time) {
        piece++;
    }
    const motion_piece *found = &motion->pieces[piece];
    return (motion_span){tick, piece,
                         anchors_find(motion, &motion->segments[found->segment],
                                      piece_distance(motion, found, tick))};
}

static bool span_reaches(const sb_motion *motion, const motion_span *span, int64_t tick)
{
    if (tick > piece_run(motion, span->piece)->last_tick) {
        return false;
    }
    const motion_span other = span_at(motion, span->piece, tick);
    return other.piece == span->piece && other.anchor == span->anchor;
}

/* Take doubling strides while they stay in the span, and then halving ones. */
static void span_extend(motion_span *span, const sb_motion *motion)
{
    int64_t stride = 1;
    for (; span_reaches(motion, span, span->last_tick + stride); stride *= 2) {
        span->last_tick += stride;
    }
    while ((stride /= 2) > 0) {
        span->last_tick += span_reaches(motion, span, span->last_tick + stride) ? stride : 0;
    }
}

sb_outcome spans_fit(sb_motion *motion)
{
    const size_t entries = motion->piece_count + motion->anchor_count;
    int64_t tick = 0;
    for (size_t r = 0; r < motion->run_count; r++) {
        motion_span span = {.piece = motion->runs[r].first_piece};
        for (; tick <= motion->runs[r].last_tick; tick = span.last_tick + 1) {
            if (motion->span_count / SPANS_PER_ENTRY > entries) {
                return (sb_outcome){SB_BAD_JOB, motion->pieces[span.piece].segment};
            }
            motion_span *spans = array_grow(motion->spans, motion->span_count, sizeof *spans);
            if (spans == NULL) {
                return (sb_outcome){SB_NO_MEMORY, 0};
            }
            span = span_at(motion, span.piece, tick);
            span_extend(&span, motion);
            motion->spans = spans;
            spans[motion->span_count++] = span;
        }
    }
    return (sb_outcome){SB_OK, 0};
}
