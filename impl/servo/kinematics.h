/* Kinematics, as jets (docs/math.md, "Machines"). */
#ifndef IMPL_SERVO_KINEMATICS_H
#define IMPL_SERVO_KINEMATICS_H

#include "impl/servo/jet3.h"
#include "impl/servo/motion.h"

/* Nearer than this to the singular axis the outer joint holds still. That moves the axis by at
 * most a fiftieth of its tolerance, and the width is hundreds of times its rounding error. */
static const double SINGULAR_WIDTH = 1e-13;

/* Where the two solutions meet at the edge of a machine's reach, the square root that parts them
 * is taken as zero below this share. That moves the axis by 5e-14 rad at most. */
static const double FOLD_WIDTH = 1e-13;

typedef struct {
    jet inner, outer;
    int side;
} jet_angles;

typedef struct {
    jet at[SB_JOINTS];
} jet_joints;

/* A vector in the frame whose third axis is the singular axis. */
static inline jet3 kinematics_frame(const machine_model *model, jet3 a)
{
    return (jet3){jet3_component(a, model->east), jet3_component(a, model->north),
                  jet3_component(a, model->pole)};
}

/* Add the whole turns that bring an angle nearest another. */
static inline jet kinematics_unwind(jet angle, double near)
{
    return jet_shift(angle, 2 * SB_PI * rint((near - angle.c[0]) / (2 * SB_PI)));
}

/* The inner angle that takes the spindle to r, given in the frame. */
static inline jet kinematics_inner(const machine_model *model, jet3 r)
{
    return jet_atan2(jet3_component(r, model->inner_sin), jet3_component(r, model->inner_cos));
}

/* The angles that take the spindle to q by way of r, where the two joints' cones cross, or of its
 * mirror image on the other side. */
static inline jet_angles kinematics_via(const machine_model *model, jet3 q, jet3 r, int side,
                                        rotary_pair near)
{
    r.y = jet_scale(side, r.y);
    const jet outer = jet_atan2(jet_sub(jet_mul(q.y, r.x), jet_mul(q.x, r.y)),
                                jet_add(jet_mul(q.x, r.x), jet_mul(q.y, r.y)));
    return (jet_angles){kinematics_unwind(kinematics_inner(model, r), near.inner),
                        kinematics_unwind(outer, near.outer), side};
}

/* One crossing of the cones. The other has the opposite y. */
static inline jet3 kinematics_crossing(const machine_model *model, jet3 q)
{
    const jet rise = jet_shift(jet_scale(-model->tilt_cos, q.z), model->spindle_height);
    const jet x = jet_scale(1 / model->tilt_sin, rise);
    const jet y_squared = jet_sub(jet_add(jet_mul(q.x, q.x), jet_mul(q.y, q.y)), jet_mul(x, x));
    return (jet3){
        x, y_squared.c[0] <= FOLD_WIDTH * x.c[0] * x.c[0] ? jet_constant(0) : jet_sqrt(y_squared),
        q.z};
}

/* The solution on the given side, or else the one whose outer angle is nearer. */
static inline jet_angles kinematics_nearer(const machine_model *model, jet3 q, rotary_pair near)
{
    const jet3 r = kinematics_crossing(model, q);
    const jet_angles one = kinematics_via(model, q, r, near.side != 0 ? near.side : 1, near);
    if (near.side != 0) {
        return one;
    }
    const jet_angles other = kinematics_via(model, q, r, -1, near);
    return fabs(other.outer.c[0] - near.outer) < fabs(one.outer.c[0] - near.outer) ? other : one;
}

/* The solution with the outer joint held. */
static inline jet_angles kinematics_held(const machine_model *model, jet3 q, rotary_pair near)
{
    const jet3 r = jet3_rotate(q, (sb_vec3){0, 0, -1}, jet_sin_cos(jet_constant(near.outer)));
    return (jet_angles){kinematics_unwind(kinematics_inner(model, r), near.inner),
                        jet_constant(near.outer), 0};
}

static inline jet_angles kinematics_angles(const machine_model *model, jet3 axis, rotary_pair near)
{
    const jet3 q = kinematics_frame(model, axis);
    if (q.x.c[0] * q.x.c[0] + q.y.c[0] * q.y.c[0] < SINGULAR_WIDTH * SINGULAR_WIDTH) {
        return kinematics_held(model, q, near);
    }
    return kinematics_nearer(model, q, near);
}

/* Turn a point with a rotary joint, if that is the side of the machine that the joint carries. */
static inline jet3 kinematics_carry(jet3 point, sb_carries side, const sb_rotary *rotary, jet angle)
{
    if (rotary->carries != side) {
        return point;
    }
    const jet3 arm = jet3_shift(point, vec_scale(-1, rotary->pivot));
    return jet3_shift(jet3_rotate(arm, rotary->direction, jet_sin_cos(angle)), rotary->pivot);
}

/* Where the head puts the tool's tip while the linear joints are at zero. */
static inline jet3 kinematics_tool(const sb_machine *geometry, const sb_setup *setup,
                                   jet_angles angles)
{
    jet3 tool = jet3_constant((sb_vec3){0, 0, -setup->tool_length});
    tool = kinematics_carry(tool, SB_CARRIES_TOOL, &geometry->inner, angles.inner);
    return kinematics_carry(tool, SB_CARRIES_TOOL, &geometry->outer, angles.outer);
}

/* Between the linear joints and the tool's displacement from the part, in either direction. */
static inline jet3 kinematics_slides(const sb_machine *geometry, jet3 a)
{
    double signs[SB_Z + 1];
    for (int j = SB_X; j <= SB_Z; j++) {
        signs[j] = (geometry->linear[j].carries == SB_CARRIES_PART) == geometry->linear[j].reversed
                       ? 1
                       : -1;
    }
    return (jet3){jet_scale(signs[SB_X], a.x), jet_scale(signs[SB_Y], a.y),
                  jet_scale(signs[SB_Z], a.z)};
}

/* All joints, from the tip and the two angles. */
static inline jet_joints kinematics_place(const sb_machine *geometry, const sb_setup *setup,
                                          jet3 tip, jet_angles angles)
{
    jet3 part = jet3_shift(tip, setup->offset);
    part = kinematics_carry(part, SB_CARRIES_PART, &geometry->outer, angles.outer);
    part = kinematics_carry(part, SB_CARRIES_PART, &geometry->inner, angles.inner);
    const jet3 linear =
        kinematics_slides(geometry, jet3_sub(part, kinematics_tool(geometry, setup, angles)));
    return (jet_joints){{linear.x, linear.y, linear.z, angles.inner, angles.outer}};
}

static inline jet_joints kinematics_inverse(const machine_model *model, const sb_setup *setup,
                                            jet3 tip, jet3 axis, rotary_pair near)
{
    return kinematics_place(&model->machine, setup, tip, kinematics_angles(model, axis, near));
}

/* What turns the part one way turns the tool, seen from the part, the other way. */
static inline sb_vec3 kinematics_sense(const sb_rotary *rotary)
{
    return vec_scale(rotary->carries == SB_CARRIES_TOOL ? 1 : -1, rotary->direction);
}

/* The tool axis that two angles give. */
static inline jet3 kinematics_axis(const machine_model *model, jet_angles angles)
{
    const jet3 tilted =
        jet3_rotate(jet3_constant((sb_vec3){0, 0, 1}), kinematics_sense(&model->machine.inner),
                    jet_sin_cos(angles.inner));
    return jet3_rotate(tilted, model->pole, jet_sin_cos(angles.outer));
}

#endif
