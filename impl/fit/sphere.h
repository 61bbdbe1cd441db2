/* Arcs on the unit sphere (docs/math.md, "Orientation"). */
#ifndef IMPL_FIT_SPHERE_H
#define IMPL_FIT_SPHERE_H

#include "impl/servo/vec.h"

/* Below this square of an angle or a chord, each series here is cut off by under 1e-17. */
static const double SHORT_ARC_SQUARED = 1.0 / 64;

typedef struct {
    double cos, sinc; /* cos(th) and sin(th)/th */
} sphere_turn;

/* From x = th^2. */
static inline sphere_turn sphere_turn_of(double x)
{
    if (!(x < SHORT_ARC_SQUARED)) {
        const double angle = sqrt(x);
        return (sphere_turn){cos(angle), sin(angle) / angle};
    }
    const double xx = x * x;
    const double cos_tail = (1.0 / 24 - x * (1.0 / 720)) + xx * (1.0 / 40320 - x * (1.0 / 3628800));
    const double sinc_tail =
        (1.0 / 120 - x * (1.0 / 5040)) + xx * (1.0 / 362880 - x * (1.0 / 39916800));
    return (sphere_turn){1 + (xx * cos_tail - x / 2), 1 + (xx * sinc_tail - x * (1.0 / 6))};
}

static inline double sphere_angle(sb_vec a, sb_vec b)
{
    return 2 * atan2(vec_norm(vec_sub(a, b)), vec_norm(vec_add(a, b)));
}

/* th/|b - a| for the arc from a to b, as a series in x = |b - a|^2 if it is short. */
static inline double sphere_arc_per_chord(sb_vec a, sb_vec b)
{
    const double x = vec_dot(vec_sub(b, a), vec_sub(b, a));
    if (!(x < SHORT_ARC_SQUARED)) {
        return sphere_angle(a, b) / sqrt(x);
    }
    const double tail = 35.0 / 294912 + x * (63.0 / 2883584 + x * (231.0 / 54525952));
    return 1 + x * (1.0 / 24 + x * (3.0 / 640 + x * (5.0 / 7168 + x * tail)));
}

/* th/sin(th) for the arc from a to b, likewise. */
static inline double sphere_arc_per_sine(sb_vec a, sb_vec b)
{
    const double x = vec_dot(vec_sub(b, a), vec_sub(b, a));
    if (!(x < SHORT_ARC_SQUARED)) {
        const double angle = sphere_angle(a, b);
        return angle / sin(angle);
    }
    const double tail = 1.0 / 630 + x * (1.0 / 2772 + x * (1.0 / 12012));
    return 1 + x * (1.0 / 6 + x * (1.0 / 30 + x * (1.0 / 140 + x * tail)));
}

/* The end of the arc that leaves q along the tangent w, for an angle of |w|. */
static inline sb_vec sphere_exp(sb_vec q, sb_vec w)
{
    const sphere_turn turn = sphere_turn_of(vec_dot(w, w));
    return vec_mix(turn.cos, q, turn.sinc, w);
}

/* The inverse of sphere_exp. Taking b - a first keeps a short arc's direction accurate. */
static inline sb_vec sphere_log(sb_vec a, sb_vec b)
{
    return vec_scale(sphere_arc_per_sine(a, b), vec_reject(vec_sub(b, a), a));
}

/* An arc that leaves a point along a unit tangent, and what holds at its far end. */
typedef struct {
    sb_vec end, heading;
    double sinc;
} sphere_arc;

static inline sphere_arc sphere_arc_along(sb_vec q, sb_vec tangent, double angle)
{
    const sphere_turn turn = sphere_turn_of(angle * angle);
    const double sine = turn.sinc * angle;
    return (sphere_arc){vec_mix(turn.cos, q, sine, tangent), vec_mix(turn.cos, tangent, -sine, q),
                        turn.sinc};
}

#endif
