/* The chain from a segment's u to the joints, as jets. */
#ifndef IMPL_SERVO_CHAIN_H
#define IMPL_SERVO_CHAIN_H

#include "impl/servo/curves.h"
#include "impl/servo/kinematics.h"

typedef struct {
    jet u, v;
    jet3 tip, axis;
    jet_joints joints;
} chain;

/* The rotary joints of a segment in joints, at a fraction of its v. */
static inline jet_angles chain_angles(const motion_segment *segment, jet s)
{
    const jet3 point = curve_tip(segment->axis, jet_scale(segment->size.angle, s));
    return (jet_angles){point.x, point.y, 0};
}

static inline jet3 chain_axis(const machine_model *model, const motion_segment *segment, jet s)
{
    return segment->in_joints ? kinematics_axis(model, chain_angles(segment, s))
                              : curve_bezier(segment->axis, QUINTIC_TERMS, s);
}

static inline chain chain_evaluate(const sb_motion *motion, const sb_setup *setup,
                                   const motion_segment *segment, jet u, rotary_pair near)
{
    const jet s = curve_synchronise(segment, u);
    const jet3 tip = curve_tip(segment->tip, u);
    const jet3 axis = chain_axis(&motion->model, segment, s);
    const jet_angles angles = segment->in_joints ? chain_angles(segment, s)
                                                 : kinematics_angles(&motion->model, axis, near);
    return (chain){jet_shift(jet_shift(u, segment->u), motion->runs[segment->run].u),
                   jet_shift(jet_scale(segment->size.angle, s), segment->v), tip, axis,
                   kinematics_place(&motion->model.machine, setup, tip, angles)};
}

/* k! for k up to 3, which turns a jet's term into a derivative. */
static inline double chain_factorial(int k)
{
    return k < 2 ? 1 : k * (k - 1);
}

static inline sb_joints chain_joints(const jet_joints *joints, int order)
{
    sb_joints result;
    for (int j = 0; j < SB_JOINTS; j++) {
        result.at[j] = chain_factorial(order) * joints->at[j].c[order];
    }
    return result;
}

static inline sb_sample chain_derivative(const chain *links, int order)
{
    const double factor = chain_factorial(order);
    return (sb_sample){factor * links->u.c[order],
                       factor * links->v.c[order],
                       {vec_scale(factor, jet3_term(links->tip, order)),
                        vec_scale(factor, jet3_term(links->axis, order))},
                       chain_joints(&links->joints, order)};
}

#endif
