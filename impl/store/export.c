/* A motion as coefficients. */
#include <sinebar/wire.h>
#include <stdlib.h>
#include <string.h>

#include "impl/servo/motion.h"

static sb_pace pace_of(const motion_run *run)
{
    return (sb_pace){.curve_count = run->segment_count,
                     .piece_count = run->last_piece + 1 - run->first_piece,
                     .u = run->u,
                     .duration = run->spline_duration,
                     .start = run->start,
                     .stop = run->stop,
                     .periods = run->last_tick - run->first_tick};
}

static sb_curve curve_of(const motion_segment *segment)
{
    sb_curve curve = {.size = segment->size,
                      .u = segment->u,
                      .v = segment->v,
                      .rests_at_start = segment->first_end == END_RESTS,
                      .rests_at_end = segment->last_end == END_RESTS};
    memcpy(curve.tip, segment->tip, sizeof curve.tip);
    memcpy(curve.axis, segment->axis, sizeof curve.axis);
    return curve;
}

static sb_piece piece_of(const motion_piece *piece)
{
    return (sb_piece){.segment = piece->segment,
                      .u = piece->first_u,
                      .length = piece->last_u - piece->first_u,
                      .feed = {piece->feed[0], piece->feed[1], piece->feed[2]},
                      .time = piece->time,
                      .duration = piece->duration};
}

sb_outcome sb_motion_export(sb_coefficients *fitted, const sb_motion *motion)
{
    for (size_t i = 0; i < motion->segment_count; i++) {
        if (motion->segments[i].in_joints) {
            *fitted = (sb_coefficients){0};
            return (sb_outcome){SB_BAD_JOB, i};
        }
    }
    sb_pace *paces = calloc(motion->run_count, sizeof *paces);
    // NOLINTNEXTLINE(clang-analyzer-optin.portability.UnixAPI): a motion has a segment or more
    sb_curve *curves = calloc(motion->segment_count, sizeof *curves);
    sb_piece *pieces = calloc(motion->piece_count, sizeof *pieces);
    *fitted = (sb_coefficients){
        motion->period_ns,  paces, curves, pieces, motion->run_count, motion->segment_count,
        motion->piece_count};
    if (paces == NULL || curves == NULL || pieces == NULL) {
        sb_coefficients_clear(fitted);
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    for (size_t r = 0; r < motion->run_count; r++) {
        paces[r] = pace_of(&motion->runs[r]);
    }
    for (size_t i = 0; i < motion->segment_count; i++) {
        curves[i] = curve_of(&motion->segments[i]);
    }
    for (size_t i = 0; i < motion->piece_count; i++) {
        pieces[i] = piece_of(&motion->pieces[i]);
    }
    return (sb_outcome){SB_OK, 0};
}
