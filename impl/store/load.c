/* Coefficients as a motion. Nothing here may call the fit of a spline. */
#include <sinebar/wire.h>
#include <stdlib.h>

#include "impl/fit/fit.h"
#include "impl/servo/vec.h"

/* A fit's control points are unit vectors to within this, in their square, and keep their bits. */
static const double UNIT_SLACK = 1e-13;

static motion_segment segment_of(const sb_curve *curve, size_t run)
{
    motion_segment segment = {.size = curve->size,
                              .first_end = curve->rests_at_start ? END_RESTS : END_PASSES,
                              .last_end = curve->rests_at_end ? END_RESTS : END_PASSES,
                              .u = curve->u,
                              .v = curve->v,
                              .run = run};
    for (int k = 0; k < SB_TERMS; k++) {
        const sb_vec3 axis = curve->axis[curve->size.angle > 0 ? k : 0];
        segment.tip[k] = curve->tip[k];
        segment.axis[k] = fabs(vec_dot(axis, axis) - 1) <= UNIT_SLACK ? axis : vec_unit(axis);
    }
    return segment;
}

static void runs_load(sb_motion *motion, const sb_coefficients *fitted)
{
    size_t segment = 0;
    size_t piece = 0;
    int64_t tick = 0;
    for (size_t r = 0; r < fitted->pace_count; r++) {
        const sb_pace *pace = &fitted->paces[r];
        motion->runs[r] = (motion_run){.first_segment = segment,
                                       .segment_count = pace->curve_count,
                                       .first_piece = piece,
                                       .last_piece = piece + pace->piece_count - 1,
                                       .u = pace->u,
                                       .spline_duration = pace->duration,
                                       .start = pace->start,
                                       .stop = pace->stop,
                                       .first_tick = tick,
                                       .last_tick = tick + pace->periods};
        for (size_t i = 0; i < pace->curve_count; i++, segment++) {
            motion->segments[segment] = segment_of(&fitted->curves[segment], r);
        }
        piece += pace->piece_count;
        tick += pace->periods;
    }
}

/* A piece ends where the next starts, or with its segment. Its own length is that, rounded. */
static void pieces_load(sb_motion *motion, const sb_coefficients *fitted)
{
    for (size_t i = 0; i < fitted->piece_count; i++) {
        const sb_piece *piece = &fitted->pieces[i];
        motion_segment *segment = &motion->segments[piece->segment];
        const bool is_last = i + 1 == fitted->piece_count || piece[1].segment != piece->segment;
        if (i == 0 || piece[-1].segment != piece->segment) {
            segment->first_piece = i;
        }
        segment->last_piece = i;
        motion->pieces[i] = (motion_piece){.segment = piece->segment,
                                           .fraction = piece->u / segment->size.length,
                                           .first_u = piece->u,
                                           .last_u = is_last ? segment->size.length : piece[1].u,
                                           .feed = {piece->feed[0], piece->feed[1], piece->feed[2]},
                                           .discriminant = feed_discriminant(piece->feed),
                                           .time = piece->time,
                                           .duration = piece->duration};
    }
}

static sb_outcome motion_fill(sb_motion *motion, const sb_coefficients *fitted,
                              const sb_machine *machine)
{
    if (sb_coefficients_fault(fitted) != NULL || !machine_prepare(&motion->model, machine)) {
        return (sb_outcome){SB_BAD_JOB, 0};
    }
    motion->loaded = true;
    motion->period_ns = fitted->period_ns;
    motion->run_count = fitted->pace_count;
    motion->segment_count = fitted->curve_count;
    motion->piece_count = fitted->piece_count;
    motion->runs = calloc(motion->run_count, sizeof *motion->runs);
    motion->segments = calloc(motion->segment_count, sizeof *motion->segments);
    motion->pieces = calloc(motion->piece_count, sizeof *motion->pieces);
    if (motion->runs == NULL || motion->segments == NULL || motion->pieces == NULL) {
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    runs_load(motion, fitted);
    pieces_load(motion, fitted);
    const sb_outcome outcome = anchors_fit(motion);
    return outcome.status == SB_OK ? spans_fit(motion) : outcome;
}

sb_outcome sb_motion_load(sb_motion **motion, const sb_coefficients *fitted,
                          const sb_machine *machine)
{
    sb_motion *loaded = calloc(1, sizeof *loaded);
    const sb_outcome outcome =
        loaded != NULL ? motion_fill(loaded, fitted, machine) : (sb_outcome){SB_NO_MEMORY, 0};
    *motion = outcome.status == SB_OK ? loaded : NULL;
    if (outcome.status != SB_OK) {
        sb_motion_free(loaded);
    }
    return outcome;
}
