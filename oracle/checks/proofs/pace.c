#include "oracle/checks/proofs/pace.h"

#include "ref/fit.h"

enum {
    SERIES_TERMS = 60,
    SERIES_BITS = 170, /* leaves 2^-60 in an acceleration over the narrowest cell */
    WIDENINGS = 24,    /* of a guess, from 2^-GUESS_BITS of itself, by 2^WIDENING_BITS each time */
    GUESS_BITS = 112,
    WIDENING_BITS = 5
};

static const ref_pace *pace_of(const ref_motion *motion, const proof_cell *part)
{
    return &motion->paces[motion->segments[part->segment].run];
}

static const ref_ramp *ramp_of(const ref_motion *motion, const proof_cell *part)
{
    const ref_pace *pace = pace_of(motion, part);
    return part->phase < PHASE_STEADY ? &pace->start : &pace->stop;
}

static int ramp_phase(const proof_cell *part)
{
    return part->phase % (RAMP_PHASES + 1);
}

/* 0, a, b and a + b. */
static void ramp_corner(arb_t r, const ref_ramp *ramp, int index)
{
    BALL(rise);
    ball_from(r, ramp->corners[index % 2]);
    ball_from(rise, ramp->corners[index < 2 ? 0 : 2]);
    arb_add(r, r, rise, ARF_PREC_EXACT);
}

static void ramp_lag(arb_t r, const ref_ramp *ramp)
{
    ramp_corner(r, ramp, RAMP_PHASES);
    arb_mul_2exp_si(r, r, -1);
}

static void ramp_scale(arb_t r, const ref_ramp *ramp)
{
    BALL(rise);
    ramp_corner(r, ramp, 1);
    ramp_corner(rise, ramp, 2);
    arb_mul(r, r, rise, BALL_BITS);
    arb_mul_ui(r, r, 6, BALL_BITS);
}

/* At any time. A fourth cube makes it t - (a + b)/2 after the ramp, so that it never falls. */
static void ramp_clock(arb_t r, const ref_ramp *ramp, const arb_t t)
{
    BALL(term);
    arb_zero(r);
    for (int i = 0; i <= RAMP_PHASES; i++) {
        ramp_corner(term, ramp, i);
        arb_sub(term, t, term, BALL_BITS);
        arb_nonnegative_part(term, term);
        arb_pow_ui(term, term, 3, BALL_BITS);
        (i % RAMP_PHASES == 0 ? arb_add : arb_sub)(r, r, term, BALL_BITS);
    }
    ramp_scale(term, ramp);
    arb_div(r, r, term, BALL_BITS);
}

/* Whether the clock is at most the reading at the ball's lower end, and at least at its upper. */
static bool ramp_brackets(const ref_ramp *ramp, const arb_t t, const arb_t clock)
{
    BALL(end);
    BALL(early);
    BALL(late);
    arb_get_lbound_arf(arb_midref(end), t, ARF_PREC_EXACT);
    ramp_clock(early, ramp, end);
    arb_get_ubound_arf(arb_midref(end), t, ARF_PREC_EXACT);
    ramp_clock(late, ramp, end);
    return arb_le(early, clock) && arb_le(clock, late);
}

/* From an exact reading to its time within the ramp. The reference guesses, and balls confirm. */
static void ramp_invert(arb_t value, const ref_ramp *ramp)
{
    BALL(t);
    ramp_lag(t, ramp);
    if (arb_is_zero(value) || arb_ge(value, t)) {
        ramp_corner(value, ramp, arb_is_zero(value) ? 0 : RAMP_PHASES);
        return;
    }
    REF_REAL(clock, BALL_BITS);
    REF_REAL(guess, BALL_BITS);
    arf_get_mpfr(clock, arb_midref(value), RN);
    ref_ramp_time(guess, ramp, clock);
    ball_from(t, guess);
    for (int i = 0; i < WIDENINGS; i++) {
        arf_get_mag(arb_radref(t), arb_midref(t));
        mag_mul_2exp_si(arb_radref(t), arb_radref(t), i * WIDENING_BITS - GUESS_BITS);
        if (ramp_brackets(ramp, t, value)) {
            arb_swap(value, t);
            return;
        }
    }
    arb_indeterminate(value);
}

/* Cut the span down to [low, high]. */
static bool span_clip(arb_t first, arb_t last, const arb_t low, const arb_t high)
{
    if (arb_le(last, low) || arb_le(high, first) || arb_le(high, low)) {
        return false;
    }
    arb_max(first, first, low, BALL_BITS);
    arb_min(last, last, high, BALL_BITS);
    return !arb_le(last, first);
}

bool pace_span(arb_t first, arb_t last, const ref_motion *motion, const proof_cell *part)
{
    const ref_run *run = &motion->runs[motion->segments[part->segment].run];
    const ref_pace *pace = pace_of(motion, part);
    const ref_ramp *ramp = ramp_of(motion, part);
    const ref_parabola *piece = &motion->parabolas[part->piece];
    const bool ends_run = part->piece + 1 == run->first_piece + run->piece_count;
    BALL(low);
    BALL(high);
    BALL(end);
    ball_from(end, pace->spline_duration);
    ball_from(first, piece->time);
    ball_from(last, ends_run ? pace->spline_duration : piece[1].time);
    if (part->phase == PHASE_STEADY) {
        ramp_lag(low, &pace->start);
        ramp_lag(high, &pace->stop);
        arb_sub(high, end, high, ARF_PREC_EXACT);
        return span_clip(first, last, low, high);
    }
    if (part->phase > PHASE_STEADY) {
        arb_swap(first, last);
        arb_sub(first, end, first, ARF_PREC_EXACT);
        arb_sub(last, end, last, ARF_PREC_EXACT);
    }
    ramp_invert(first, ramp);
    ramp_invert(last, ramp);
    ramp_corner(low, ramp, ramp_phase(part));
    ramp_corner(high, ramp, ramp_phase(part) + 1);
    return span_clip(first, last, low, high);
}

/* The spline's clock, from the start of the run. */
static void phase_clock(model *r, const ref_motion *motion, const proof_cell *part, const model *t)
{
    const ref_ramp *ramp = ramp_of(motion, part);
    MODEL(base);
    MODEL(cube);
    MODEL(sum);
    BALL(number);
    for (int i = 0; i <= ramp_phase(part); i++) {
        ramp_corner(number, ramp, i);
        arb_neg(number, number);
        model_plus(&base, t, number);
        model_mul(&cube, &base, &base);
        model_mul(&cube, &cube, &base);
        (i == 0 ? model_add : model_sub)(&sum, &sum, &cube);
    }
    ramp_scale(number, ramp);
    model_over(r, &sum, number);
    if (part->phase > PHASE_STEADY) {
        ball_from(number, pace_of(motion, part)->spline_duration);
        model_from(r, 0, r);
        model_plus(r, r, number);
    }
}

/* cosh(sqrt w) and sinh(sqrt w)/sqrt w. Once |w| <= j^2 each term is under a quarter of the one
 * before, so those after term j add up to less than it. */
static void hyperbolics_find(model *even, model *odd, const model *w)
{
    MODEL(term);
    BOUND(size);
    BOUND(rest);
    model_norm(size, w);
    model_from(&term, 1, &term);
    model_set(even, &term);
    model_set(odd, &term);
    for (long j = 1; j <= SERIES_TERMS; j++) {
        model_mul(&term, &term, w);
        model_scale(&term, &term, 1, 2 * j);
        model_add(even, even, &term);
        model_norm(rest, &term);
        model_scale(&term, &term, 1, 2 * j + 1);
        model_add(odd, odd, &term);
        if (mag_get_d(size) > (double)(j * j)) {
            mag_inf(rest);
        }
        if (mag_cmp_2exp_si(rest, -SERIES_BITS) < 0) {
            break;
        }
    }
    model_widen(even, rest);
    model_widen(odd, rest);
}

/* 2 g0 S/(C - g1 S), with S = sinh(r t/2)/r and C = cosh(r t/2). */
static void parabola_travel(model *x, const ref_parabola *piece, const model *t)
{
    MODEL(half);
    MODEL(w);
    MODEL(c);
    MODEL(s);
    BALL(g0);
    BALL(g1);
    BALL(square);
    ball_from(g0, piece->g[0]);
    ball_from(g1, piece->g[1]);
    ball_from(square, piece->g[2]);
    arb_mul(square, square, g0, BALL_BITS);
    arb_mul_si(square, square, -4, BALL_BITS);
    arb_addmul(square, g1, g1, BALL_BITS);
    model_scale(&half, t, 1, 2);
    model_mul(&w, &half, &half);
    model_times(&w, &w, square);
    hyperbolics_find(&c, &s, &w);
    model_mul(&s, &s, &half);
    model_times(&w, &s, g1);
    model_sub(&c, &c, &w);
    model_inverse(&c, &c);
    model_mul(x, &s, &c);
    model_times(x, x, g0);
    model_add(x, x, x);
}

void pace_distance(model *u, const ref_motion *motion, const proof_cell *part,
                   const model *variable)
{
    const ref_parabola *piece = &motion->parabolas[part->piece];
    MODEL(clock);
    BALL(number);
    model_set(&clock, variable);
    if (part->phase != PHASE_STEADY) {
        phase_clock(&clock, motion, part, variable);
    }
    ball_from(number, piece->time);
    arb_sub(clock.c, clock.c, number, BALL_BITS);
    parabola_travel(u, piece, &clock);
    ball_from(number, piece->u);
    model_plus(u, u, number);
}
