/* Vectors of three jets. With VEC_QUATERNIONS they have a fourth, w. */
#ifndef IMPL_SERVO_JET3_H
#define IMPL_SERVO_JET3_H

#include "impl/servo/jet.h"

typedef struct {
    jet VEC_W(w) x, y, z;
} jet3;

static inline jet3 jet3_constant(sb_vec a)
{
    return (jet3){VEC_W(jet_constant(a.w)) jet_constant(a.x), jet_constant(a.y), jet_constant(a.z)};
}

static inline sb_vec jet3_term(jet3 a, int k)
{
    return (sb_vec){VEC_W(a.w.c[k]) a.x.c[k], a.y.c[k], a.z.c[k]};
}

static inline jet3 jet3_add(jet3 a, jet3 b)
{
    return (jet3){VEC_W(jet_add(a.w, b.w)) jet_add(a.x, b.x), jet_add(a.y, b.y), jet_add(a.z, b.z)};
}

static inline jet3 jet3_sub(jet3 a, jet3 b)
{
    return (jet3){VEC_W(jet_sub(a.w, b.w)) jet_sub(a.x, b.x), jet_sub(a.y, b.y), jet_sub(a.z, b.z)};
}

static inline jet3 jet3_shift(jet3 a, sb_vec b)
{
    return (jet3){VEC_W(jet_shift(a.w, b.w)) jet_shift(a.x, b.x), jet_shift(a.y, b.y),
                  jet_shift(a.z, b.z)};
}

static inline jet3 jet3_scale(jet k, jet3 a)
{
    return (jet3){VEC_W(jet_mul(k, a.w)) jet_mul(k, a.x), jet_mul(k, a.y), jet_mul(k, a.z)};
}

static inline jet jet3_norm_squared(jet3 a)
{
    const jet sum = jet_add(jet_add(jet_mul(a.x, a.x), jet_mul(a.y, a.y)), jet_mul(a.z, a.z));
#ifdef VEC_QUATERNIONS
    return jet_add(sum, jet_mul(a.w, a.w));
#else
    return sum;
#endif
}

#ifndef VEC_QUATERNIONS

/* k times a fixed vector. */
static inline jet3 jet3_along(jet k, sb_vec3 a)
{
    return (jet3){jet_scale(a.x, k), jet_scale(a.y, k), jet_scale(a.z, k)};
}

/* The dot product with a fixed vector. */
static inline jet jet3_component(jet3 a, sb_vec3 b)
{
    return jet_add(jet_add(jet_scale(b.x, a.x), jet_scale(b.y, a.y)), jet_scale(b.z, a.z));
}

/* Rodrigues's rotation about a unit vector through the origin. */
static inline jet3 jet3_rotate(jet3 a, sb_vec3 unit, jet_turn turn)
{
    const jet3 along = jet3_along(jet3_component(a, unit), unit);
    const jet3 cross = {jet3_component(a, (sb_vec3){0, -unit.z, unit.y}),
                        jet3_component(a, (sb_vec3){unit.z, 0, -unit.x}),
                        jet3_component(a, (sb_vec3){-unit.y, unit.x, 0})};
    return jet3_add(
        along, jet3_add(jet3_scale(turn.cos, jet3_sub(a, along)), jet3_scale(turn.sin, cross)));
}

#endif
#endif
