/* A slerp's weight sin(s th)/sin th is a power series in z = |a - b|^2/4, which has no 0/0:
 *
 *     sum c_j z^j,   c_0 = s,   c_j = c_{j-1} 2 (j^2 - s^2)/(j (2j + 1))
 *
 * Beyond j = n the norm of c_j grows by at most 1 + |s|^2/n^2 a term, which bounds the rest. */
#include "oracle/checks/proofs/sphere.h"

#include "oracle/checks/proofs/kinematics.h"

enum {
    FEWEST_TERMS = 2,
    MOST_TERMS = 96,
    SERIES_BITS = 60 /* of a second derivative, that cutting the series off may cost */
};

/* All slerps of a curve share the coefficients of a weight, and add more as needed. */
typedef struct {
    model c[MOST_TERMS + 1];
    long count;
    double bits;
} weight_series;

static void series_start(weight_series *series, const model *s)
{
    BOUND(change);
    model_init(series->c);
    model_set(series->c, s);
    series->count = 1;
    arb_get_mag(change, &s->c[1]);
    series->bits = SERIES_BITS - 2 * fmin(0, log2(mag_get_d(change)));
}

static void series_clear(weight_series *series)
{
    for (long j = 0; j < series->count; j++) {
        model_clear(&series->c[j]);
    }
}

static void series_extend(weight_series *series, long last)
{
    for (long j = series->count; j <= last; series->count = ++j) {
        model *c = &series->c[j];
        model_init(c);
        model_mul(c, series->c, series->c);
        model_from(c, j * j, c);
        model_mul(c, c, c - 1);
        model_scale(c, c, 2, j * (2 * j + 1));
    }
}

static void weight_find(model *r, weight_series *series, const model *z)
{
    BOUND(size);
    BOUND(growth);
    BOUND(rest);
    model_norm(size, z);
    if (mag_cmp_2exp_si(size, 0) >= 0) {
        mag_inf(r->tail);
        return;
    }
    const double wanted = ceil(series->bits / -log2(mag_get_d(size)));
    const long terms = (long)fmin(fmax(wanted, FEWEST_TERMS), MOST_TERMS);
    series_extend(series, terms);
    model_set(r, &series->c[terms - 1]);
    for (long j = terms - 2; j >= 0; j--) {
        model_mul(r, r, z);
        model_add(r, r, &series->c[j]);
    }
    model_norm(growth, series->c);
    mag_div_ui(growth, growth, (ulong)terms);
    mag_mul(growth, growth, growth);
    mag_add_ui(growth, growth, 1);
    mag_mul(growth, growth, size);
    mag_geom_series(growth, growth, 0);
    model_norm(rest, &series->c[terms]);
    mag_pow_ui(size, size, (ulong)terms);
    mag_mul(rest, rest, size);
    mag_mul(rest, rest, growth);
    model_widen(r, mag_is_inf(growth) ? growth : rest);
}

/* a = slerp(a, b, s) */
static void slerp(model_vec *a, const model_vec *b, weight_series *for_a, weight_series *for_b)
{
    MODEL_VEC(chord);
    MODEL(z);
    MODEL(weight);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_sub(&chord.c[i], &a->c[i], &b->c[i]);
    }
    model_vec_norm_squared(&z, &chord);
    model_scale(&z, &z, 1, 4);
    weight_find(&weight, for_a, &z);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_mul(&a->c[i], &a->c[i], &weight);
    }
    weight_find(&weight, for_b, &z);
    model_vec_add_product(a, b, &weight);
}

/* A control point stands for its direction, so the curve lies exactly on the sphere. */
static void control_get(model_vec *r, const ref_vec *point)
{
    BALL_VEC(unit);
    ball_vec_from(&unit, point);
    ball_vec_normalise(&unit);
    model_vec_constant(r, &unit);
}

static void bezier_find(model_vec *r, const ref_curves *curves, const model *s)
{
    weight_series for_a;
    weight_series for_b;
    model_vec points[REF_QUINTIC];
    MODEL(remaining);
    model_from(&remaining, 1, s);
    series_start(&for_a, &remaining);
    series_start(&for_b, s);
    for (int i = 0; i < REF_QUINTIC; i++) {
        model_vec_init(&points[i]);
        control_get(&points[i], &curves->axis[i]);
    }
    for (int level = REF_QUINTIC - 1; level > 0; level--) {
        for (int i = 0; i < level; i++) {
            slerp(&points[i], &points[i + 1], &for_a, &for_b);
        }
        model_vec_clear(&points[level]);
    }
    model_vec_clear(r);
    *r = points[0];
    series_clear(&for_a);
    series_clear(&for_b);
}

/* The orientation spline at a fraction of v. In joints that is the point (inner, outer, 0). */
static void curve_find(model_vec *r, const ref_motion *motion, size_t segment, const model *s)
{
    const ref_curves *curves = &motion->curves[segment];
    if (motion->segments[segment].in_joints) {
        MODEL(v);
        BALL(angle);
        ball_from(angle, curves->angle);
        model_times(&v, s, angle);
        model_vec_polynomial(r, curves->axis, REF_QUINTIC, &v);
    } else if (mpfr_zero_p(curves->angle)) {
        control_get(r, curves->axis);
    } else {
        bezier_find(r, curves, s);
    }
}

/* x^2 + (h l/lam) x (1 - x), or x^3 where the axis rests. */
static void end_weight(model *r, const ref_curves *curves, bool rests, mpfr_srcptr h,
                       const model *x)
{
    BALL(factor);
    BALL(number);
    if (rests) {
        model_mul(r, x, x);
    } else {
        ball_from(factor, h);
        ball_from(number, curves->length);
        arb_mul(factor, factor, number, BALL_BITS);
        ball_from(number, curves->angle);
        arb_div(factor, factor, number, BALL_BITS);
        model_from(r, 1, x);
        model_times(r, r, factor);
        model_add(r, r, x);
    }
    model_mul(r, r, x);
}

void sphere_axis(model_vec *r, const ref_motion *motion, size_t segment, const model *u)
{
    const ref_curves *curves = &motion->curves[segment];
    const ref_segment *ends = &motion->segments[segment];
    MODEL(x);
    MODEL(s);
    MODEL(total);
    BALL(length);
    ball_from(length, curves->length);
    model_over(&x, u, length);
    end_weight(&s, curves, ends->rests_at_start, curves->rate_start, &x);
    model_from(&x, 1, &x);
    end_weight(&total, curves, ends->rests_at_end, curves->rate_end, &x);
    model_add(&total, &total, &s);
    model_inverse(&total, &total);
    model_mul(&s, &s, &total);
    curve_find(r, motion, segment, &s);
}

/* From the square of a sine to the angle in degrees. Beyond 0 and 1 it stays at its ends. */
static void angle_from_square(arb_t value)
{
    arb_set_d(value, fmin(fmax(ball_upper(value), 0), 1));
    BALL(cosine);
    arb_sub_ui(cosine, value, 1, BALL_BITS);
    arb_neg(cosine, cosine);
    arb_sqrtpos(cosine, cosine, BALL_BITS);
    arb_sqrtpos(value, value, BALL_BITS);
    arb_atan2(value, value, cosine, BALL_BITS);
    degrees_from_radians(value);
}

/* From the size of a cosine to the opposite of the angle in degrees. */
static void opposite_from_cosine(arb_t value)
{
    arb_set_d(value, fmin(fmax(ball_upper(value), 0), 1));
    arb_acos(value, value, BALL_BITS);
    arb_neg(value, value);
    degrees_from_radians(value);
}

/* The sine gives it well near the singular axis, and the cosine near 90 degrees. */
static enclosure distance_find(const model_vec *axis, const sb_machine *machine, const window *view)
{
    BALL_VEC(pole);
    MODEL_VEC(normal);
    MODEL(square);
    ball_vec_from_doubles(&pole, machine->outer.direction);
    ball_vec_normalise(&pole);
    model_vec_cross(&normal, &pole, axis);
    model_vec_norm_squared(&square, &normal);
    model_rate(&square, &square, 0);
    enclosure least = range_map(range_of_model(&square, view), angle_from_square).least;

    MODEL(cosine);
    model_vec_component(&cosine, axis, &pole);
    model_rate(&cosine, &cosine, 0);
    const range sizes = {range_size(range_of_model(&cosine, view)), ENCLOSURE_UNKNOWN};
    const enclosure other = range_map(sizes, opposite_from_cosine).most;
    const double upper = fmin(fmin(least.upper, other.upper), 0);
    least = enclosure_join(least, other);
    least.upper = upper;
    return least;
}

static enclosure speed_find(const model_vec *axis, const ref_curves *curves, const window *view)
{
    MODEL_VEC(tangent);
    MODEL(square);
    BALL(step);
    ball_from(step, curves->angle);
    arb_mul(step, step, &view->variable.c[1], BALL_BITS);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_rate(&tangent.c[i], &axis->c[i], 1);
        model_over(&tangent.c[i], &tangent.c[i], step);
    }
    model_vec_norm_squared(&square, &tangent);
    arb_sub_ui(square.c, square.c, 1, BALL_BITS);
    return range_size(range_map(range_of_model(&square, view), excess_from_square));
}

void sphere_enclose(cell_bounds *found, const ref_motion *motion, const proof_cell *part)
{
    const ref_curves *curves = &motion->curves[part->segment];
    MODEL_VEC(axis);
    BALL(first);
    BALL(last);
    arb_set_d(first, part->first);
    arb_set_d(last, part->last);
    SCOPED(window_close) window view;
    window_open(&view, first, last, 0);
    curve_find(&axis, motion, part->segment, &view.variable);
    if (!mpfr_zero_p(curves->angle)) {
        found->of[OF_ORIENTATION] = cell_place(part, speed_find(&axis, curves, &view));
    }
    if (motion->segments[part->segment].in_joints) {
        SCOPED(joint_models_clear) joint_models joints;
        joint_models_init(&joints);
        kinematics_turn(&joints, &axis);
        kinematics_aim(&axis, &motion->machine.given, &joints);
    }
    found->of[OF_DISTANCE] = cell_place(part, distance_find(&axis, &motion->machine.given, &view));
}
