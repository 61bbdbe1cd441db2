/* The three splines of one segment, as jets (docs/math.md, sections 1 to 3). */
#ifndef IMPL_SERVO_CURVES_H
#define IMPL_SERVO_CURVES_H

#include "impl/servo/jet3.h"
#include "impl/servo/motion.h"

/* Below this chord a slerp differs from a straight line by under 2e-17. */
static const double STRAIGHT_CHORD = 1e-8;

static inline jet3 curve_tip(const sb_vec coefficients[QUINTIC_TERMS], jet u)
{
    jet3 sum = jet3_constant(coefficients[QUINTIC_TERMS - 1]);
    for (int k = QUINTIC_TERMS - 2; k >= 0; k--) {
        sum = jet3_shift(jet3_scale(u, sum), coefficients[k]);
    }
    return sum;
}

/* (a sin((1-s) th) + b sin(s th))/sin th, with th = 2 atan2(|a - b|, |a + b|) */
static inline jet3 curve_slerp(jet3 a, jet3 b, jet s)
{
    const jet3 chord = jet3_sub(b, a);
    const jet chord_squared = jet3_norm_squared(chord);
    if (chord_squared.c[0] < STRAIGHT_CHORD * STRAIGHT_CHORD) {
        return jet3_add(a, jet3_scale(s, chord));
    }
    const jet sum = jet_sqrt(jet3_norm_squared(jet3_add(a, b)));
    const jet angle = jet_scale(2, jet_atan2(jet_sqrt(chord_squared), sum));
    const jet sine = jet_sin(angle);
    return jet3_add(jet3_scale(jet_div(jet_sin(jet_mul(jet_complement(s), angle)), sine), a),
                    jet3_scale(jet_div(jet_sin(jet_mul(s, angle)), sine), b));
}

/* De Casteljau's scheme on the sphere, for up to six control points. */
static inline jet3 curve_bezier(const sb_vec *control, int count, jet s)
{
    jet3 points[QUINTIC_TERMS] = {jet3_constant(control[0])};
    for (int i = 1; i < count; i++) {
        points[i] = jet3_constant(control[i]);
    }
    for (int level = count - 1; level > 0; level--) {
        for (int i = 0; i < level; i++) {
            points[i] = curve_slerp(points[i], points[i + 1], s);
        }
    }
    return points[0];
}

/* One end's share of the rational quadratic: x (x + slope (1-x)), or x^3 where the axis rests. */
static inline jet curve_weight(end_kind end, double slope, jet x)
{
    const jet factor =
        end == END_RESTS ? jet_mul(x, x) : jet_add(x, jet_scale(slope, jet_complement(x)));
    return jet_mul(x, factor);
}

/* V(u) as a fraction of the segment's angle. */
static inline jet curve_synchronise(const motion_segment *segment, jet u)
{
    const sb_segment *size = &segment->size;
    if (size->angle == 0) {
        return jet_constant(0);
    }
    const double run_per_rise = size->length / size->angle;
    const jet x = jet_div(u, jet_constant(size->length));
    const jet behind = curve_weight(segment->first_end, size->rate_start * run_per_rise, x);
    const jet ahead =
        curve_weight(segment->last_end, size->rate_end * run_per_rise, jet_complement(x));
    return jet_div(behind, jet_add(behind, ahead));
}

#endif
