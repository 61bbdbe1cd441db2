/* The fit of the position spline. */
#include <stdlib.h>

#include "impl/fit/knots.h"
#include "tests/zoo/zoo.h"

enum {
    ROUNDS = 60, /* each gains about a digit */
    NEWTON_STEPS = 4
};

static sb_vec3 chord_of(const knot *k)
{
    return vec_sub(k[1].point, k[0].point);
}

static sb_vec3 secant_of(const knot *k)
{
    return vec_div(chord_of(k), k->step);
}

static sb_vec3 end_slope(const knot *outer, const knot *inner)
{
    const double share = zoo_makes("end-secant") ? 0 : outer->step / (outer->step + inner->step);
    return vec_mix(1 + share, secant_of(outer), -share, secant_of(inner));
}

static void frames_fit(knot *knots, size_t count)
{
    const size_t inward = count > 1;
    knots[0].unknown = end_slope(knots, knots + inward);
    knots[count].unknown = end_slope(knots + count - 1, knots + count - 1 - inward);
    for (knot *k = knots + 1; k < knots + count; k++) {
        k->unknown = vec_mix(3 * k->step, secant_of(k - 1), 3 * k[-1].step, secant_of(k));
    }
    knots_solve(knots, count);
    for (knot *k = knots; k <= knots + count; k++) {
        const knot *other = k < knots + count ? k + 1 : k - 1;
        const knot *start = k < other ? k : other;
        const sb_vec3 excess =
            vec_mix(6, secant_of(start), -2, vec_mix(2, k->unknown, 1, other->unknown));
        const sb_vec3 second = vec_div(excess, k < other ? start->step : -start->step);
        k->tangent = vec_unit(k->unknown);
        k->curvature =
            vec_div(vec_reject(second, k->tangent),
                    zoo_makes("curvature-unscaled") ? 1 : vec_dot(k->unknown, k->unknown));
    }
}

/* The coefficients are the thesis's 5-9 to 5-14. */
static void quintic_fit(sb_vec3 c[SB_TERMS], const knot *k, double l, double last_sign)
{
    const sb_vec3 t0 = k[0].tangent;
    const sb_vec3 t1 = k[1].tangent;
    const sb_vec3 k0 = vec_scale(l / 2, k[0].curvature);
    const sb_vec3 k1 = vec_scale(l / 2, k[1].curvature);
    const sb_vec3 s = vec_div(chord_of(k), l);
    c[0] = k->point;
    c[1] = t0;
    c[2] = vec_scale(0.5, k->curvature);
    c[3] = vec_add(vec_mix(10, s, -1, vec_mix(4, t1, 6, t0)), vec_mix(1, k1, -3, k0));
    c[4] = vec_sub(vec_mix(-15, s, 1, vec_mix(7, t1, 8, t0)), vec_mix(2, k1, -3, k0));
    c[5] = vec_mix(1, vec_mix(6, s, -3, vec_add(t1, t0)), last_sign, vec_sub(k1, k0));
    for (int i = 3; i < SB_TERMS; i++) {
        c[i] = vec_div(c[i], pow(l, i - 1));
    }
}

static double middle_speed(const knot *k, double l)
{
    const double right[SB_TERMS] = {0, 1, l, 0.75 * l * l, pow(l, 3) / 2, 5 * pow(l, 4) / 16};
    const double printed[SB_TERMS] = {0, 1, l, 0.5, 2 * pow(l, 3), 5 * pow(l, 4) / 2};
    const double *weights = zoo_makes("thesis-5-41") ? printed : right;
    sb_vec3 c[SB_TERMS];
    sb_vec3 velocity = {0, 0, 0};
    quintic_fit(c, k, l, 1);
    for (int i = 1; i < SB_TERMS; i++) {
        velocity = vec_mix(1, velocity, weights[i], c[i]);
    }
    return vec_norm(velocity);
}

/* Gives the change in their sum. */
static double lengths_improve(knot *knots, size_t count)
{
    double change = 0;
    for (knot *k = knots; k < knots + count; k++) {
        for (int i = 0; i < NEWTON_STEPS; i++) {
            const double nudge = 1e-6 * k->step;
            const double speed = middle_speed(k, k->step);
            const double move = (1 - speed) * nudge / (middle_speed(k, k->step + nudge) - speed);
            k->step += move;
            change += move;
        }
    }
    return change;
}

sb_status zoo_fit_tips(sb_curve *curves, const sb_run *run)
{
    const size_t count = run->count - 1;
    knot *knots = calloc(run->count, sizeof *knots);
    if (knots == NULL) {
        return SB_NO_MEMORY;
    }
    for (size_t i = 0; i <= count; i++) {
        const sb_vec3 tip = run->locations[i].tip;
        knots[i].point = zoo_makes("tips-in-float") ? zoo_as_float(tip) : tip;
    }
    for (size_t i = 0; i < count; i++) {
        knots[i].step = vec_norm(chord_of(knots + i));
    }
    for (int round = 0; round < ROUNDS; round++) {
        frames_fit(knots, count);
        if (zoo_makes("chord-lengths") ||
            (fabs(lengths_improve(knots, count)) < 1e-4 && zoo_makes("stopped-early"))) {
            break;
        }
    }
    bool finite = true;
    for (size_t i = 0; i < count; i++) {
        curves[i].size.length = knots[i].step;
        quintic_fit(curves[i].tip, knots + i, knots[i].step, zoo_makes("thesis-5-14") ? -1 : 1);
        finite = finite && isfinite(knots[i].step);
    }
    free(knots);
    return finite ? SB_OK : SB_POSITION_DIVERGES;
}
