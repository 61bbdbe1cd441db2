/* From MPFR to double-double. */
#include <stdlib.h>

#include "ref/fast/chain.h"

static wide_vec vec_from(const ref_vec *a)
{
    return (wide_vec){{wide_from(a->c[0]), wide_from(a->c[1]), wide_from(a->c[2])}};
}

static wide_vec vec_framed(const ref_fast *fast, const ref_vec *a)
{
    const wide_vec rounded = vec_from(a);
    return (wide_vec){{wide_dot(&rounded, &fast->frame[0]), wide_dot(&rounded, &fast->frame[1]),
                       wide_dot(&rounded, &fast->frame[2])}};
}

static void machine_load(ref_fast *fast, const ref_machine *machine)
{
    const ref_geometry *g = machine->geometry;
    REF_VEC(direction, fast->motion->bits);
    fast->inner = (fast_rotary){vec_from(&g->inner.direction), vec_from(&g->inner.pivot),
                                machine->given.inner.carries};
    fast->outer = (fast_rotary){vec_from(&g->outer.direction), vec_from(&g->outer.pivot),
                                machine->given.outer.carries};
    fast->offset = vec_from(&g->offset);
    fast->tool = vec_from(&g->tool);
    fast->frame[0] = vec_from(&g->toward);
    fast->frame[1] = vec_from(&g->across);
    fast->frame[2] = vec_from(&g->outer.sense);
    ref_vec_reject(&direction, &g->spindle, &g->inner.sense);
    fast->inner_cosine = vec_framed(fast, &direction);
    ref_vec_cross(&direction, &g->inner.sense, &g->spindle);
    fast->inner_sine = vec_framed(fast, &direction);

    const wide_vec sense = vec_framed(fast, &g->inner.sense);
    fast->height = wide_div(wide_from(g->inner.sense.c[2]), sense.c[0]);
    fast->slant = wide_div(sense.c[2], sense.c[0]);
    for (int j = 0; j < REF_DIMENSIONS; j++) {
        fast->slides[j] = mpfr_get_d(g->slides.c[j], RN);
    }
}

static void tables_fill(ref_fast *fast)
{
    REF_REAL(pi, 128);
    REF_REAL(value, 128);
    mpfr_const_pi(pi, RN);
    fast->pi = wide_from(pi);
    for (int j = 1; j < FAST_SLERP_TERMS; j++) {
        fast->slerp_factors[j] = wide_div(wide_of(2), wide_of(j * (2.0 * j + 1)));
        fast->even_factors[j] = wide_div(wide_of(1), wide_of((2.0 * j - 1) * 2 * j));
        fast->odd_factors[j] = wide_div(wide_of(1), wide_of((2.0 * j + 1) * 2 * j));
    }
    wide circle[4 * FAST_NODES]; /* the cosines of a whole turn, from those of a quarter */
    for (int m = 0; m <= FAST_NODES; m++) {
        ref_scale(value, pi, FAST_NODES - m, 2UL * FAST_NODES);
        mpfr_sin(value, value, RN);
        circle[m] = circle[(4 * FAST_NODES - m) % (4 * FAST_NODES)] = wide_from(value);
        circle[2 * FAST_NODES - m] = circle[2 * FAST_NODES + m] = wide_neg(circle[m]);
    }
    for (int k = 0; k < FAST_NODES; k++) {
        for (int i = 0; i < FAST_NODES; i++) {
            fast->cosines[k][i] = circle[k * (2 * i + 1) % (4 * FAST_NODES)];
            const double raised = k > 0 && i > 0 ? fast->powers[k - 1][i - 1] : 0;
            fast->powers[k][i] = k < 2 ? k == i : 2 * raised - fast->powers[k - 2][i];
        }
    }
}

ref_fast *ref_fast_alloc(const ref_motion *motion)
{
    ref_fast *fast = calloc(1, sizeof *fast);
    if (fast != NULL) {
        fast->motion = motion;
        fast->period = wide_div(wide_of((double)motion->period_ns), wide_of(1e9));
        machine_load(fast, &motion->machine);
        tables_fill(fast);
    }
    return fast;
}

static void channel_set(ref_fast_tick *tick, int channel, mpfr_srcptr value)
{
    const wide rounded = wide_from(value);
    tick->hi[channel] = rounded.hi;
    tick->lo[channel] = rounded.lo;
}

void fast_tick_from(ref_fast_tick *tick, const ref_state *state, const ref_motion *motion)
{
    const ref_form form = {motion->bits, 0};
    REF_STATE(back, form);
    REF_REAL(sine, form.bits);
    REF_REAL(cosine, form.bits);
    for (int j = 0; j < SB_JOINTS; j++) {
        channel_set(tick, j, state->joints[j].c[0]);
        ref_jet_set(&back.joints[j], &state->joints[j]);
    }
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        channel_set(tick, REF_TIP + i, state->tip.c[0].c[i]);
        channel_set(tick, REF_AXIS + i, state->axis.c[0].c[i]);
    }
    channel_set(tick, REF_U, state->u.c[0]);
    for (int j = SB_INNER; j <= SB_OUTER; j++) {
        mpfr_sin_cos(sine, cosine, state->joints[j].c[0], RN);
        channel_set(tick, j == SB_INNER ? REF_INNER_SINE : REF_OUTER_SINE, sine);
        channel_set(tick, j == SB_INNER ? REF_INNER_COSINE : REF_OUTER_COSINE, cosine);
    }
    ref_machine_forward(&back, &motion->machine);
    ref_vjet_sub(&back.axis, &back.axis, &state->axis);
    tick->axis_residual = ref_vec_to_doubles(back.axis.c);
}

double ref_fast_audit(const ref_fast_tick *values, const ref_motion *motion, int64_t tick)
{
    const ref_form form = {motion->bits, 0};
    REF_STATE(state, form);
    ref_fast_tick exact;
    ref_motion_tick(&state, motion, tick);
    fast_tick_from(&exact, &state, motion);
    double worst = 0;
    for (int c = 0; c < REF_CHANNELS; c++) {
        const double error = fabs((values->hi[c] - exact.hi[c]) + (values->lo[c] - exact.lo[c])) /
                             fmax(1, fabs(exact.hi[c]));
        worst = isnan(worst) || error <= worst ? worst : error;
    }
    return worst;
}

/* Whatever rule chose a held axis's angles, MPFR has applied it. */
static void hold_load(fast_segment *segment, const ref_motion *motion, size_t index)
{
    const ref_form form = {motion->bits, 0};
    REF_STATE(state, form);
    ref_fast_tick held;
    ref_motion_state(&state, motion, (sb_site){index, 0});
    fast_tick_from(&held, &state, motion);
    const double *hi = held.hi;
    const double *lo = held.lo;
    segment->inner = (fast_turn){{hi[REF_INNER_SINE], lo[REF_INNER_SINE]},
                                 {hi[REF_INNER_COSINE], lo[REF_INNER_COSINE]},
                                 {hi[SB_INNER], lo[SB_INNER]}};
    segment->outer = (fast_turn){{hi[REF_OUTER_SINE], lo[REF_OUTER_SINE]},
                                 {hi[REF_OUTER_COSINE], lo[REF_OUTER_COSINE]},
                                 {hi[SB_OUTER], lo[SB_OUTER]}};
    segment->axis_residual = held.axis_residual;
}

void fast_segment_load(fast_segment *segment, const ref_fast *fast, size_t index)
{
    const ref_motion *motion = fast->motion;
    const ref_curves *curves = &motion->curves[index];
    *segment =
        (fast_segment){.source = &motion->segments[index],
                       .length = wide_from(curves->length),
                       .angle = wide_from(curves->angle),
                       .u = wide_add(wide_from(curves->u),
                                     wide_from(motion->paces[motion->segments[index].run].u)),
                       .v = wide_from(curves->v)};
    for (int k = 0; k < REF_QUINTIC; k++) {
        segment->tip[k] = vec_from(&curves->tip[k]);
        segment->axis[k] = vec_from(&curves->axis[k]);
    }
    if (segment->angle.hi == 0) {
        if (!segment->source->in_joints) {
            hold_load(segment, motion, index);
        }
        return;
    }
    const wide run_per_rise = wide_div(segment->length, segment->angle);
    segment->first_slope = wide_mul(wide_from(curves->rate_start), run_per_rise);
    segment->last_slope = wide_mul(wide_from(curves->rate_end), run_per_rise);
}
