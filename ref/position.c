/* The C2 quintic spline with nearly unit speed (docs/math.md, "Position"). */
#include "ref/rough/rough.h"

enum {
    ROOT_STEPS = 200
};

/* s = (p_{i+1} - p_i)/l_i */
static void secant(ref_vec *s, const ref_knot *k)
{
    ref_vec_sub(s, &k[1].point, &k->point);
    ref_vec_div(s, s, k->step);
}

/* m = s_0 + (s_0 - s_1) l_0/(l_0 + l_1) */
static void end_slope(ref_vec *m, const ref_knot *end, const ref_knot *next)
{
    REF_VEC(bend, ref_vec_bits(m));
    REF_REAL(share, ref_vec_bits(m));
    secant(m, end);
    secant(&bend, next);
    ref_vec_sub(&bend, m, &bend);
    mpfr_add(share, end->step, next->step, RN);
    mpfr_div(share, end->step, share, RN);
    ref_vec_add_product(m, &bend, share);
}

/* b = (6 s - 4 m_here - 2 m_there)/l at a segment's start, and the opposite at its end. */
static void cubic_second(ref_vec *b, const ref_knot *k, int at_end)
{
    REF_VEC(slopes, ref_vec_bits(b));
    const long sign = at_end ? -1 : 1;
    secant(b, k);
    ref_vec_mix(&slopes, 4, &k[at_end].slope, 2, &k[!at_end].slope);
    ref_vec_mix(b, 6 * sign, b, -sign, &slopes);
    ref_vec_div(b, b, k->step);
}

static void cubic_differentiate(void *knots, size_t index)
{
    ref_knot *k = (ref_knot *)knots + index;
    cubic_second(&k->after, k, 0);
    cubic_second(&k[1].before, k, 1);
}

static void end_correction(ref_knot *end, long way)
{
    const ref_knot *segment = way > 0 ? end : end - 1;
    end_slope(&end->x, segment, segment + way);
    ref_vec_sub(&end->x, &end->x, &end->slope);
}

static void slopes_solve(ref_knot *knots, size_t count)
{
    REF_VEC(s, ref_bits(knots->step));
    const size_t inward = count > 1;
    end_slope(&knots[0].x, &knots[0], &knots[inward]);
    end_slope(&knots[count].x, &knots[count - 1], &knots[count - 1 - inward]);
    for (ref_knot *k = knots + 1; k < knots + count; k++) {
        secant(&s, k - 1);
        ref_vec_mul(&k->x, &s, k->step);
        secant(&s, k);
        ref_vec_add_product(&k->x, &s, k[-1].step);
        ref_vec_scale(&k->x, &k->x, 3, 1);
    }
    ref_knots_solve(knots, count);
    for (size_t i = 0; i <= count; i++) {
        ref_vec_set(&knots[i].slope, &knots[i].x);
    }
}

/* The velocity in the middle, times l: 15 D/8 - 7 l (T0 + T1)/16 + l^2 (K1 - K0)/32 */
typedef ref_vec quadratic[3];

static void velocity_terms(quadratic w, const ref_knot *k)
{
    ref_vec_sub(&w[0], &k[1].point, &k->point);
    ref_vec_scale(&w[0], &w[0], 15, 8);
    ref_vec_add(&w[1], &k->tangent, &k[1].tangent);
    ref_vec_scale(&w[1], &w[1], -7, 16);
    ref_vec_sub(&w[2], &k[1].curvature, &k->curvature);
    ref_vec_scale(&w[2], &w[2], 1, 32);
}

static void middle_speed(mpfr_ptr r, const ref_knot *k)
{
    REF_LOCAL(quadratic, w, ref_bits(r));
    velocity_terms(w, k);
    ref_vec_add_product(&w[1], &w[2], k->step);
    ref_vec_add_product(&w[0], &w[1], k->step);
    ref_vec_norm(r, &w[0]);
}

/* For g(l) = |w(l)| - l with w quadratic: the step h to the root of g + g' h - |w''/2| h^2.
 * That parabola lies under g, so the step passes no root of g. */
static void root_step(mpfr_ptr h, const ref_vec w[3], mpfr_srcptr l)
{
    const ref_form form = {ref_bits(h), 1};
    REF_JET(x, form);
    REF_JET(g, form);
    REF_VJET(value, form);
    ref_jet_variable(&x, l);
    ref_vjet_polynomial(&value, w, 3, &x);
    ref_vjet_norm_squared(&g, &value);
    ref_jet_sqrt(&g, &g);
    ref_jet_sub(&g, &g, &x);

    ref_vec_norm(h, &w[2]);
    mpfr_mul_2ui(h, h, 2, RN);
    mpfr_fmma(h, h, g.c[0], g.c[1], g.c[1], RN);
    mpfr_sqrt(h, h, RN);
    mpfr_sub(h, h, g.c[1], RN);
    mpfr_div(h, g.c[0], h, RN);
    mpfr_mul_2ui(h, h, 1, RN);
}

/* The least positive root of |15 D/8 - 7 l (T0 + T1)/16 + l^2 (K1 - K0)/32| = l, or NaN. */
static void length_update(void *knots, size_t index)
{
    ref_knot *k = (ref_knot *)knots + index;
    const mpfr_prec_t bits = ref_bits(k->step);
    REF_LOCAL(quadratic, w, bits);
    REF_REAL(h, bits);
    velocity_terms(w, k);

    mpfr_set(k->moved, k->step, RN);
    mpfr_set_zero(k->step, 1);
    bool found = false;
    for (int i = 0; i < ROOT_STEPS && !found; i++) {
        root_step(h, w, k->step);
        mpfr_add(k->step, k->step, h, RN);
        found = mpfr_number_p(h) &&
                (mpfr_sgn(h) <= 0 || ref_magnitude(h) < ref_magnitude(k->step) + 3 - bits);
    }
    if (!found) {
        mpfr_set_nan(k->step);
    }
    mpfr_sub(k->moved, k->step, k->moved, RN);
    mpfr_div(k->moved, k->moved, k->step, RN);
}

/* c_n l^n = d D + (t0 T0 + t1 T1) l + (k0 K0 + k1 K1) l^2/2, for n = 3, 4, 5 */
static void quintic_expand(ref_vec terms[REF_QUINTIC], const ref_knot *k)
{
    static const struct {
        long d, t0, t1, k0, k1;
    } HERMITE[] = {{10, -6, -4, -3, 1}, {-15, 8, 7, 3, -2}, {6, -3, -3, -1, 1}};
    const mpfr_prec_t bits = ref_bits(k->step);
    REF_VEC(term, bits);
    REF_REAL(power, bits);

    ref_vec_set(&terms[0], &k->point);
    ref_vec_set(&terms[1], &k->tangent);
    ref_vec_scale(&terms[2], &k->curvature, 1, 2);
    for (unsigned n = 3; n < REF_QUINTIC; n++) {
        ref_vec *c = &terms[n];
        ref_vec_mix(c, HERMITE[n - 3].k0, &k->curvature, HERMITE[n - 3].k1, &k[1].curvature);
        ref_vec_scale(c, c, 1, 2);
        ref_vec_mix(&term, HERMITE[n - 3].t0, &k->tangent, HERMITE[n - 3].t1, &k[1].tangent);
        ref_vec_add_product(&term, c, k->step);
        secant(c, k);
        ref_vec_mix(c, HERMITE[n - 3].d, c, 1, &term);
        mpfr_pow_ui(power, k->step, n - 1, RN);
        ref_vec_div(c, c, power);
    }
}

static void tip_store(ref_curves *curves, const ref_knot *k)
{
    mpfr_set(curves->length, k->step, RN);
    quintic_expand(curves->tip, k);
}

static void angles_store(ref_curves *curves, const ref_knot *k)
{
    mpfr_set(curves->angle, k->step, RN);
    quintic_expand(curves->axis, k);
}

static void angles_guess(ref_knot *knots, const ref_stretch *stretch)
{
    for (size_t i = 0; i < stretch->count; i++) {
        mpfr_set(knots[i].step, stretch->options->guess->curves[stretch->first + i].angle, RN);
    }
    slopes_solve(knots, stretch->count);
}

static void guess_take(ref_knot *knots, const ref_stretch *stretch)
{
    for (size_t i = 0; i < stretch->count; i++) {
        mpfr_set(knots[i].step, stretch->options->guess->curves[stretch->first + i].length, RN);
    }
    slopes_solve(knots, stretch->count);
}

/* The rounds of docs/math.md, from the chords. */
static sb_outcome knots_settle(ref_knot *knots, const ref_stretch *stretch)
{
    for (size_t i = 0; i < stretch->count; i++) {
        ref_vec_distance(knots[i].step, &knots[i + 1].point, &knots[i].point);
    }
    ref_iteration iteration = ref_iteration_start(stretch);
    do {
        slopes_solve(knots, stretch->count);
        ref_stretch_each(stretch, cubic_differentiate, knots);
        ref_knots_frame(knots, stretch);
        ref_stretch_each(stretch, length_update, knots);
        for (size_t i = 0; i < stretch->count; i++) {
            ref_iteration_note(&iteration, ref_magnitude(knots[i].moved), i);
        }
    } while (ref_iteration_continues(&iteration));
    return ref_iteration_outcome(&iteration, SB_POSITION_DIVERGES);
}

static void point_take(ref_vec *point, const sb_pose *location)
{
    ref_vec_from_doubles(point, location->tip);
}

static void angles_take(ref_vec *point, const sb_pose *location)
{
    ref_vec_from_doubles(point, location->axis);
}

static const ref_spline POSITION = {
    .point_take = point_take,
    .differentiate = cubic_differentiate,
    .end_correction = end_correction,
    .speed = middle_speed,
    .guess_take = guess_take,
    .rough = &ROUGH_POSITION,
    .settle = knots_settle,
    .store = tip_store,
};

sb_outcome ref_position_fit(const ref_stretch *stretch)
{
    return ref_spline_fit(stretch, &POSITION);
}

/* The same spline, in the plane of the rotary joints. */
sb_outcome ref_angles_fit(const ref_stretch *stretch)
{
    ref_spline spline = POSITION;
    spline.point_take = angles_take;
    spline.guess_take = angles_guess;
    spline.store = angles_store;
    sb_outcome outcome = ref_spline_fit(stretch, &spline);
    if (outcome.status == SB_POSITION_DIVERGES) {
        outcome.status = SB_ORIENTATION_DIVERGES;
    }
    return outcome;
}
