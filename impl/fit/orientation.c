/* The C2 quintic Bezier spline on the sphere (docs/math.md, "Orientation"). */
#include "impl/fit/orientation.h"

#include <stdlib.h>

#include "impl/fit/fit.h"
#include "impl/fit/middle.h"
#include "impl/fit/settle.h"
#include "impl/fit/sphere.h"
#include "impl/servo/curves.h"

/* A round solves for the cubic, and for each angle, until a step is this small a share of the
 * segment. Once near the solution that is one step a round, and the rounds finish the work. */
static const double INNER_TOLERANCE = 1e-4;

/* Nearer than this to opposite, rounding moves the arc between two axes by over 1e-13 rad. */
static const double LONGEST_ARC = SB_PI - 1e-3;

enum {
    INNER_STEPS = 30,
    RESCALE_STEPS = 12 /* beside a root it takes a few */
};

typedef struct {
    knot *knots;
    size_t count;
    sb_vec first_middle, last_middle; /* the middle control points of the end quadratics */
} sweep;

/* The first leg of a cubic's control polygon, seen from either end. */
typedef struct {
    double angle;
    sb_vec tangent; /* at the knot */
    sphere_arc arc;
} cubic_leg;

static inline cubic_leg leg_from(const knot *end, double step, double way)
{
    const double speed = vec_norm(end->slope);
    const double angle = speed * step * (1.0 / 3);
    const sb_vec tangent = vec_scale(way / speed, end->slope);
    return (cubic_leg){angle, tangent, sphere_arc_along(end->point, tangent, angle)};
}

/* The tangential second derivative in v where a leg starts; d2 is the third control point. */
static inline sb_vec cubic_second(const cubic_leg *leg, sb_vec d2, double step)
{
    const sb_vec w = sphere_log(leg->arc.end, d2);
    const sb_vec bend = vec_mix(vec_dot(w, leg->arc.heading) - leg->angle, leg->tangent,
                                1 / leg->arc.sinc, vec_reject(w, leg->arc.heading));
    return vec_scale(6 / (step * step), bend);
}

static void cubic_differentiate(sweep *arcs)
{
    for (knot *k = arcs->knots; k < arcs->knots + arcs->count; k++) {
        const cubic_leg first = leg_from(&k[0], k->step, 1);
        const cubic_leg last = leg_from(&k[1], k->step, -1);
        k[0].after = cubic_second(&first, last.arc.end, k->step);
        k[1].before = cubic_second(&last, first.arc.end, k->step);
    }
}

/* Move the quadratic's middle control point so that it passes nearer the second axis, and give its
 * slope at the end, pointing inward. */
static sb_vec end_slope(sb_vec *middle, const knot *end, ptrdiff_t inward)
{
    const double near = end[inward < 0 ? -1 : 0].step;
    const double total = near + end[inward < 0 ? -2 : 1].step;
    const double s = near / total;
    const sb_vec control[] = {end->point, *middle, end[2 * inward].point};
    const sb_vec miss =
        vec_sub(end[inward].point, jet3_term(curve_bezier(control, 3, jet_constant(s)), 0));
    const sb_vec move = vec_div(vec_reject(miss, *middle), 2 * s * (1 - s));
    *middle = vec_unit(vec_add(*middle, move));
    return vec_scale(2 / total, sphere_log(end->point, *middle));
}

/* One correction of all slopes. Gives the largest. */
static double cubic_correct(sweep *arcs, settling *progress)
{
    knot *knots = arcs->knots;
    knot *last = &knots[arcs->count];
    cubic_differentiate(arcs);
    knots->unknown = vec_sub(end_slope(&arcs->first_middle, knots, 1), knots->slope);
    last->unknown = vec_mix(-1, end_slope(&arcs->last_middle, last, -1), -1, last->slope);
    for (knot *k = knots + 1; k < last; k++) {
        k->unknown = vec_scale(k[-1].step * k->step / 2, vec_sub(k->after, k->before));
    }
    knots_solve(knots, arcs->count);

    double largest = 0;
    for (size_t i = 0; i <= arcs->count; i++) {
        const size_t segment = i - (i == arcs->count);
        const sb_vec slope = vec_reject(vec_add(knots[i].slope, knots[i].unknown), knots[i].point);
        const double change = vec_norm(vec_sub(slope, knots[i].slope));
        settle_note(progress, change * knots[segment].step / 3, segment);
        largest = change > largest ? change : largest;
        knots[i].slope = slope;
    }
    return largest;
}

/* Three control points from one end, going the given way along the tangent. */
static void quintic_end(sb_vec *control, const knot *end, double step, ptrdiff_t way)
{
    const double angle = step / 5;
    const sphere_arc leg =
        sphere_arc_along(end->point, vec_scale((double)way, end->tangent), angle);
    const double bend = step * step / 20 * leg.sinc;
    control[0] = end->point;
    control[way] = leg.end;
    control[2 * way] = sphere_exp(leg.end, vec_mix(angle, leg.heading, bend, end->curvature));
}

void quintic_control(sb_vec control[QUINTIC_TERMS], const knot *k)
{
    quintic_end(&control[0], &k[0], k->step, 1);
    quintic_end(&control[QUINTIC_TERMS - 1], &k[1], k->step, -1);
}

/* Newton's method on |B'(1/2)| - step, with the derivative that a flat quintic would have. With
 * no root nearby it wanders, and rounding would decide where it ends: that is false. */
static bool quintic_rescale(knot *k)
{
    for (int i = 0; i < RESCALE_STEPS; i++) {
        sb_vec control[QUINTIC_TERMS];
        quintic_control(control, k);
        const sb_vec middle = middle_velocity(control);
        const sb_vec drift = vec_mix(-7.0 / 16, vec_add(k[0].tangent, k[1].tangent), k->step / 16,
                                     vec_sub(k[1].curvature, k[0].curvature));
        const double speed = vec_norm(middle);
        const double move = (speed - k->step) * speed / (speed - vec_dot(middle, drift));
        k->step += move;
        if (!(fabs(move) > INNER_TOLERANCE * k->step && k->step > 0)) {
            return k->step > 0 && k->step < 2 * SB_PI;
        }
    }
    return false;
}

static sb_outcome sweep_settle(sweep *arcs)
{
    settling progress = settle_start();
    do {
        int steps = 0;
        while (cubic_correct(arcs, &progress) > INNER_TOLERANCE && ++steps < INNER_STEPS) {
        }
        cubic_differentiate(arcs);
        knots_frame(arcs->knots, arcs->count);
        for (size_t i = 0; i < arcs->count; i++) {
            knot *k = &arcs->knots[i];
            const double old = k->step;
            settle_note(&progress, quintic_rescale(k) ? k->step - old : HUGE_VAL, i);
        }
    } while (settle_continues(&progress));
    return settle_outcome(&progress, SB_ORIENTATION_DIVERGES);
}

/* Start from the arcs between the points. For a single segment that is the answer. */
static sb_outcome sweep_start(sweep *arcs)
{
    knot *knots = arcs->knots;
    knots[0].point = vec_unit(knots[0].point);
    for (size_t i = 0; i < arcs->count; i++) {
        knot *k = &knots[i];
        k[1].point = vec_unit(k[1].point);
        k->step = sphere_angle(k[0].point, k[1].point);
        if (!(k->step > 0 && k->step < LONGEST_ARC)) {
            return (sb_outcome){SB_ORIENTATION_DIVERGES, i};
        }
        k[0].slope = k[0].tangent = vec_unit(sphere_log(k[0].point, k[1].point));
        k[1].slope = k[1].tangent = vec_scale(-1, vec_unit(sphere_log(k[1].point, k[0].point)));
    }
    arcs->first_middle = knots[1].point;
    arcs->last_middle = knots[arcs->count - 1].point;
    return (sb_outcome){SB_OK, 0};
}

sb_outcome sweep_fit(knot *knots, size_t count)
{
    sweep arcs = {.knots = knots, .count = count};
    const sb_outcome outcome = sweep_start(&arcs);
    return outcome.status == SB_OK && count > 1 ? sweep_settle(&arcs) : outcome;
}

#ifndef VEC_QUATERNIONS
sb_outcome orientation_fit(motion_segment *segments, const sb_pose *locations, size_t count)
{
    knot *knots = calloc(count + 1, sizeof *knots);
    if (knots == NULL) {
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    for (size_t i = 0; i <= count; i++) {
        knots[i].point = locations[i].axis;
    }
    const sb_outcome outcome = sweep_fit(knots, count);
    for (size_t i = 0; i < count; i++) {
        segments[i].size.angle = knots[i].step;
        quintic_control(segments[i].axis, &knots[i]);
    }
    free(knots);
    return outcome;
}
#endif
