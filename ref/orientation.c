/* The C2 quintic Bezier spline on the sphere (docs/math.md, "Orientation"). */
#include "ref/rough/rough.h"

/* The two ends of a segment, seen from each: at the far end the slope is reversed. */
static const long WAY[] = {1, -1};

/* The tangential second derivative in v at q, where the cubic leaves along e0, reaches d1 after
 * the angle th heading along e1, and has w = log(d1, d2):
 * 6/lam^2 [(w.e1 - th) e0 + (w - (w.e1) e1) th/sin th] */
static void cubic_second(ref_vec *b, const ref_vec *e0, const ref_vec *e1, const ref_vec *w,
                         mpfr_srcptr th, mpfr_srcptr step)
{
    REF_REAL(factor, ref_vec_bits(b));
    ref_vec_reject(b, w, e1);
    ref_sinc(factor, th);
    ref_vec_div(b, b, factor);
    ref_vec_dot(factor, w, e1);
    mpfr_sub(factor, factor, th, RN);
    ref_vec_add_product(b, e0, factor);
    mpfr_sqr(factor, step, RN);
    mpfr_ui_div(factor, 6, factor, RN);
    ref_vec_mul(b, b, factor);
}

static void cubic_differentiate(void *knots, size_t index)
{
    typedef struct {
        ref_vec e0, e1, d1;
        mpfr_t th;
    } legs[2];
    ref_knot *k = (ref_knot *)knots + index;
    REF_LOCAL(legs, leg, ref_bits(k->step));
    REF_VEC(w, ref_bits(k->step));
    for (int end = 0; end < 2; end++) {
        ref_vec_norm(leg[end].th, &k[end].slope);
        ref_vec_div(&leg[end].e0, &k[end].slope, leg[end].th);
        ref_vec_scale(&leg[end].e0, &leg[end].e0, WAY[end], 1);
        mpfr_mul(leg[end].th, leg[end].th, k->step, RN);
        mpfr_div_ui(leg[end].th, leg[end].th, 3, RN);
        ref_sphere_travel(&leg[end].d1, &leg[end].e1, &k[end].point, &leg[end].e0, leg[end].th);
    }
    for (int end = 0; end < 2; end++) {
        ref_sphere_log(&w, &leg[end].d1, &leg[!end].d1);
        cubic_second(end == 0 ? &k->after : &k[1].before, &leg[end].e0, &leg[end].e1, &w,
                     leg[end].th, k->step);
    }
}

/* The correction to an end slope m = 2 log(q0, d)/(lam0 + lam1). Move d by what a flat quadratic
 * would need in order to pass through q1 at s = lam0/(lam0 + lam1). */
static void end_correction(ref_knot *end, long way)
{
    const mpfr_prec_t bits = ref_bits(end->step);
    const ref_form form = {bits, 0};
    const ref_knot *segment = way > 0 ? end : end - 1;
    typedef ref_vec quadratic[3];
    REF_LOCAL(quadratic, control, bits);
    REF_VJET(miss, form);
    REF_REAL(s, bits);
    REF_REAL(half, bits);
    REF_REAL(weight, bits);

    mpfr_add(half, segment->step, segment[way].step, RN);
    mpfr_div(s, segment->step, half, RN);
    ref_scale(half, half, way, 2);
    ref_vec_set(&control[0], &end->point);
    ref_vec_mul(&control[1], &end->slope, half);
    ref_sphere_exp(&control[1], &end->point, &control[1]);
    ref_vec_set(&control[2], &end[2 * way].point);
    ref_sphere_bezier(&miss, control, 3, s);

    ref_vec_sub(miss.c, &end[way].point, miss.c);
    ref_vec_reject(miss.c, miss.c, &control[1]);
    mpfr_ui_sub(weight, 1, s, RN);
    mpfr_mul(weight, weight, s, RN);
    mpfr_d_div(weight, 0.5, weight, RN);
    ref_vec_add_product(&control[1], miss.c, weight);
    ref_vec_unit(&control[1], &control[1]);
    ref_sphere_log(&end->x, &end->point, &control[1]);
    ref_vec_div(&end->x, &end->x, half);
    ref_vec_sub(&end->x, &end->x, &end->slope);
}

/* One correction of all slopes. Gives the magnitude of the largest. */
static long cubic_correct(ref_knot *knots, ref_iteration *iteration)
{
    const size_t count = iteration->stretch->count;
    REF_REAL(factor, ref_bits(knots->step));
    ref_stretch_each(iteration->stretch, cubic_differentiate, knots);
    end_correction(&knots[0], 1);
    end_correction(&knots[count], -1);
    for (ref_knot *k = knots + 1; k < knots + count; k++) {
        mpfr_mul(factor, k[-1].step, k->step, RN);
        mpfr_div_2ui(factor, factor, 1, RN);
        ref_vec_sub(&k->x, &k->after, &k->before);
        ref_vec_mul(&k->x, &k->x, factor);
    }
    ref_knots_solve(knots, count);

    long largest = -REF_MAGNITUDE_LIMIT;
    for (size_t i = 0; i <= count; i++) {
        const size_t segment = i < count ? i : count - 1;
        ref_knot *k = &knots[i];
        ref_vec_add(&k->slope, &k->slope, &k->x);
        ref_vec_reject(&k->slope, &k->slope, &k->point);
        const long change = ref_vec_magnitude(&k->x);
        largest = change > largest ? change : largest;
        ref_vec_mul(&k->x, &k->x, knots[segment].step);
        ref_iteration_note(iteration, ref_vec_magnitude(&k->x) - 2, segment);
    }
    return largest;
}

/* With th = lam/5:  d1 = q cos th + T sin th,  d2 = exp(d1, th e1 + K (lam^2/20) sin(th)/th) */
static void quintic_control(ref_vec control[REF_QUINTIC], const ref_knot *k)
{
    const mpfr_prec_t bits = ref_bits(k->step);
    REF_REAL(th, bits);
    REF_REAL(bend, bits);
    REF_VEC(w, bits);
    mpfr_div_ui(th, k->step, 5, RN);
    mpfr_sin(bend, th, RN);
    mpfr_mul(bend, bend, k->step, RN);
    mpfr_div_2ui(bend, bend, 2, RN);
    for (int end = 0; end < 2; end++) {
        const long way = WAY[end];
        ref_vec *d = &control[end == 0 ? 0 : REF_QUINTIC - 1];
        ref_vec_set(d, &k[end].point);
        ref_vec_scale(&w, &k[end].tangent, way, 1);
        ref_sphere_travel(&d[way], &w, d, &w, th);
        ref_vec_mul(&w, &w, th);
        ref_vec_add_product(&w, &k[end].curvature, bend);
        ref_sphere_exp(&d[2 * way], &d[way], &w);
    }
}

/* B'(1/2) */
static void middle_velocity(ref_vec *r, const ref_knot *k)
{
    typedef ref_vec quintic[REF_QUINTIC];
    REF_LOCAL(quintic, control, ref_vec_bits(r));
    quintic_control(control, k);
    ref_sphere_middle_velocity(r, control);
}

static void middle_speed(mpfr_ptr r, const ref_knot *k)
{
    REF_VEC(velocity, ref_bits(r));
    middle_velocity(&velocity, k);
    ref_vec_norm(r, &velocity);
}

/* Newton's step for |B'(1/2)| = lam. A flat quintic has
 * dB'/dlam = (lam (K1 - K0) - 7 (T0 + T1))/16, and that serves on the sphere too. */
static void angle_step(mpfr_ptr h, const ref_knot *k)
{
    const mpfr_prec_t bits = ref_bits(h);
    REF_VEC(velocity, bits);
    REF_VEC(drift, bits);
    REF_VEC(turn, bits);
    REF_REAL(slope, bits);
    middle_velocity(&velocity, k);
    ref_vec_norm(h, &velocity);

    ref_vec_mix(&drift, -7, &k->tangent, -7, &k[1].tangent);
    ref_vec_sub(&turn, &k[1].curvature, &k->curvature);
    ref_vec_add_product(&drift, &turn, k->step);
    ref_vec_dot(slope, &drift, &velocity);
    mpfr_div(slope, slope, h, RN);
    mpfr_div_2ui(slope, slope, 4, RN);
    mpfr_ui_sub(slope, 1, slope, RN);
    mpfr_sub(h, h, k->step, RN);
    mpfr_div(h, h, slope, RN);
}

static void angle_update(void *knots, size_t index)
{
    ref_knot *k = (ref_knot *)knots + index;
    REF_REAL(h, ref_bits(k->step));
    mpfr_set_zero(k->moved, 1);
    for (int i = 0; i < REF_INNER_STEPS; i++) {
        angle_step(h, k);
        mpfr_add(k->step, k->step, h, RN);
        mpfr_add(k->moved, k->moved, h, RN);
        if (!(mpfr_sgn(k->step) > 0 && mpfr_cmp_ui(k->step, REF_MOST_ANGLE) < 0)) {
            mpfr_set_nan(k->moved);
            return;
        }
        if (ref_magnitude(h) < ref_magnitude(k->step) + REF_INNER_MAGNITUDE) {
            return;
        }
    }
}

/* The arcs between the axes, which are the answer for one segment. */
static void arcs_take(ref_knot *knots, size_t count)
{
    for (ref_knot *k = knots; k < knots + count; k++) {
        ref_sphere_angle(k->step, &k->point, &k[1].point);
        for (int end = 0; end < 2; end++) {
            ref_sphere_log(&k[end].slope, &k[end].point, &k[!end].point);
            ref_vec_scale(&k[end].slope, &k[end].slope, WAY[end], 1);
            ref_vec_unit(&k[end].slope, &k[end].slope);
            ref_vec_set(&k[end].tangent, &k[end].slope);
        }
    }
}

/* The rounds of docs/math.md, from the arcs. */
static sb_outcome knots_settle(ref_knot *knots, const ref_stretch *stretch)
{
    arcs_take(knots, stretch->count);
    if (stretch->count == 1) {
        return (sb_outcome){SB_OK, stretch->first};
    }
    ref_iteration iteration = ref_iteration_start(stretch);
    do {
        long change = 0;
        for (int i = 0; i < REF_INNER_STEPS && change > REF_INNER_MAGNITUDE; i++) {
            change = cubic_correct(knots, &iteration);
        }
        ref_stretch_each(stretch, cubic_differentiate, knots);
        ref_knots_frame(knots, stretch);
        ref_stretch_each(stretch, angle_update, knots);
        for (size_t i = 0; i < stretch->count; i++) {
            ref_iteration_note(&iteration, ref_magnitude(knots[i].moved), i);
        }
    } while (ref_iteration_continues(&iteration));
    return ref_iteration_outcome(&iteration, SB_ORIENTATION_DIVERGES);
}

static void guess_take(ref_knot *knots, const ref_stretch *stretch)
{
    const ref_curves *known = stretch->options->guess->curves + stretch->first;
    const size_t count = stretch->count;
    for (size_t i = 0; i < count; i++) {
        mpfr_set(knots[i].step, known[i].angle, RN);
        ref_vec_reject(&knots[i].slope, &known[i].slope_start, &knots[i].point);
    }
    ref_vec_reject(&knots[count].slope, &known[count - 1].slope_end, &knots[count].point);
}

static void quintic_store(ref_curves *curves, const ref_knot *k)
{
    mpfr_set(curves->angle, k->step, RN);
    ref_vec_set(&curves->slope_start, &k->slope);
    ref_vec_set(&curves->slope_end, &k[1].slope);
    quintic_control(curves->axis, k);
}

static void point_take(ref_vec *point, const ref_location *location)
{
    ref_vec_from_doubles(point, location->axis);
    ref_vec_unit(point, point);
}

sb_outcome ref_orientation_fit(const ref_stretch *stretch)
{
    static const ref_spline SPLINE = {
        .point_take = point_take,
        .differentiate = cubic_differentiate,
        .end_correction = end_correction,
        .speed = middle_speed,
        .guess_take = guess_take,
        .rough = &ROUGH_ORIENTATION,
        .settle = knots_settle,
        .store = quintic_store,
    };
    return ref_spline_fit(stretch, &SPLINE);
}
