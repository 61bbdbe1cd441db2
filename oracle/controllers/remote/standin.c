#include "oracle/controllers/remote/standin.h"

#include <stdlib.h>

#include "oracle/base/memory.h"
#include "oracle/base/vector.h"

/* After a longer step of a rotary joint, the tick before no longer tells which solution is meant.
 */
static const double LONGEST_STEP = M_PI / 4;

static sb_curve curve_of(const ref_motion *motion, size_t segment)
{
    const ref_curves *exact = &motion->curves[segment];
    sb_curve curve = {.size = ref_motion_segment(motion, segment),
                      .u = mpfr_get_d(exact->u, RN),
                      .v = mpfr_get_d(exact->v, RN),
                      .rests_at_start = motion->segments[segment].rests_at_start,
                      .rests_at_end = motion->segments[segment].rests_at_end};
    for (int k = 0; k < SB_TERMS; k++) {
        curve.tip[k] = ref_vec_to_doubles(&exact->tip[k]);
        curve.axis[k] = ref_vec_to_doubles(&exact->axis[mpfr_zero_p(exact->angle) ? 0 : k]);
    }
    return curve;
}

static sb_piece piece_of(const ref_motion *motion, size_t piece)
{
    const ref_parabola *exact = &motion->parabolas[piece];
    return (sb_piece){
        motion->piece_sites[piece].segment,
        mpfr_get_d(exact->u, RN),
        mpfr_get_d(exact->length, RN),
        {mpfr_get_d(exact->g[0], RN), mpfr_get_d(exact->g[1], RN), mpfr_get_d(exact->g[2], RN)},
        mpfr_get_d(exact->time, RN),
        mpfr_get_d(exact->duration, RN)};
}

sb_coefficients standin_fit(const ref_motion *motion, const sb_job *job)
{
    sb_pace *paces = memory_alloc(motion->run_count, sizeof *paces);
    sb_curve *curves = memory_alloc(motion->segment_count, sizeof *curves);
    sb_piece *pieces = memory_alloc(motion->piece_count, sizeof *pieces);
    for (size_t r = 0; r < motion->run_count; r++) {
        const ref_run *run = &motion->runs[r];
        paces[r] = (sb_pace){run->segment_count,
                             run->piece_count,
                             mpfr_get_d(motion->paces[r].u, RN),
                             mpfr_get_d(motion->paces[r].spline_duration, RN),
                             job->runs[r].start,
                             job->runs[r].stop,
                             run->last_tick - run->first_tick};
    }
    for (size_t i = 0; i < motion->segment_count; i++) {
        curves[i] = curve_of(motion, i);
    }
    for (size_t i = 0; i < motion->piece_count; i++) {
        pieces[i] = piece_of(motion, i);
    }
    return (sb_coefficients){
        motion->period_ns,  paces, curves, pieces, motion->run_count, motion->segment_count,
        motion->piece_count};
}

void standin_open(standin *self, const ref_motion *motion)
{
    *self = (standin){.motion = motion};
    if (motion->bits >= REF_FAST_LEAST_BITS) {
        self->fast = ref_fast_alloc(motion);
    }
    if (self->fast != NULL) {
        self->cursor = ref_fast_cursor_alloc(self->fast, 0, ref_motion_ticks(motion) - 1);
    }
}

void standin_close(standin *self)
{
    free(self->cursor);
    free(self->fast);
    *self = (standin){0};
}

/* Past the last tick it is the last. */
static sb_sample sample_next(standin *self)
{
    const int64_t tick = self->tick++;
    if (self->cursor == NULL || tick >= ref_motion_ticks(self->motion)) {
        const ref_form form = {self->motion->bits, 0};
        REF_STATE(exact, form);
        sb_state rounded;
        ref_motion_tick(&exact, self->motion, tick);
        ref_state_to_doubles(&rounded, &exact);
        return rounded.order[0];
    }
    ref_fast_tick fast;
    ref_fast_next(&fast, self->cursor);
    double at[REF_U + 1];
    for (int c = 0; c <= REF_U; c++) {
        at[c] = fast.hi[c] + fast.lo[c];
    }
    return (sb_sample){at[REF_U],
                       (double)NAN,
                       {{at[REF_TIP], at[REF_TIP + 1], at[REF_TIP + 2]},
                        {at[REF_AXIS], at[REF_AXIS + 1], at[REF_AXIS + 2]}},
                       {{at[SB_X], at[SB_Y], at[SB_Z], at[SB_INNER], at[SB_OUTER]}}};
}

void standin_sample(sb_command *command, standin *self)
{
    const bool first = self->tick == 0;
    command->sample = sample_next(self);
    const sb_joints now = command->sample.joints;
    if (!first && fabs(now.at[SB_INNER] - self->last.at[SB_INNER]) < LONGEST_STEP &&
        fabs(now.at[SB_OUTER] - self->last.at[SB_OUTER]) < LONGEST_STEP) {
        command->sample.joints = self->last;
    }
    self->last = now;
}

/* The tick before gives the joints to be near. */
void standin_seek(standin *self, int64_t tick)
{
    self->tick = tick > 0 ? tick - 1 : 0;
    if (self->fast != NULL) {
        free(self->cursor);
        self->cursor =
            ref_fast_cursor_alloc(self->fast, self->tick, ref_motion_ticks(self->motion) - 1);
    }
    if (tick > 0) {
        self->last = sample_next(self).joints;
    }
}

static void mpfr_solve(sb_sample *sample, const ref_motion *motion, const sb_joints *near)
{
    const ref_form form = {motion->bits, 0};
    REF_STATE(exact, form);
    REF_REAL(norm, form.bits);
    sb_state rounded = {{*sample}};
    ref_state_from_doubles(&exact, &rounded);
    ref_vec_norm(norm, exact.axis.c);
    ref_vec_div(exact.axis.c, exact.axis.c, norm);
    ref_machine_inverse_near(&exact, &motion->machine, near);
    ref_state_to_doubles(&rounded, &exact);
    sample->joints = rounded.order[0].joints;
}

void standin_solve(sb_sample *sample, standin *self)
{
    const sb_joints near = sample_next(self).joints;
    if (!isfinite(vector_length(sample->pose.tip) + 1 / vector_length(sample->pose.axis) +
                  vector_length(sample->pose.axis))) {
        for (int j = 0; j < SB_JOINTS; j++) {
            sample->joints.at[j] = (double)NAN;
        }
    } else if (self->fast == NULL ||
               !ref_fast_inverse(&sample->joints, self->fast, &sample->pose, &near)) {
        mpfr_solve(sample, self->motion, &near);
    }
}

void standin_count(sb_command *command, const sb_machine *geometry)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        const double counts = command->sample.joints.at[j] / geometry->unit.at[j];
        command->counts.at[j] = fabs(counts) < 0x1p62 ? llround(counts) : 0;
    }
}
