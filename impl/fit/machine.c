/* A machine by itself: its model, and its kinematics in both directions. */
#define JET_ORDER 3

#include "impl/fit/fit.h"
#include "impl/servo/chain.h"

/* Axes nearer than this to parallel, as a sine, leave the tool with one rotation in effect. */
static const double LEAST_SKEW = 1e-2;

static const sb_vec3 SPINDLE = {0, 0, 1};

bool machine_prepare(machine_model *model, const sb_machine *machine)
{
    model->machine = *machine;
    model->machine.inner.direction = vec_unit(machine->inner.direction);
    model->machine.outer.direction = vec_unit(machine->outer.direction);

    const sb_vec3 tilt = kinematics_sense(&model->machine.inner);
    model->pole = kinematics_sense(&model->machine.outer);
    model->east = vec_unit(vec_reject(tilt, model->pole));
    model->north = vec_cross(model->pole, model->east);
    model->tilt_sin = vec_dot(tilt, model->east);
    model->tilt_cos = vec_dot(tilt, model->pole);
    model->spindle_height = vec_dot(SPINDLE, tilt);
    model->inner_cos =
        jet3_term(kinematics_frame(model, jet3_constant(vec_reject(SPINDLE, tilt))), 0);
    model->inner_sin =
        jet3_term(kinematics_frame(model, jet3_constant(vec_cross(tilt, SPINDLE))), 0);

    bool valid =
        model->tilt_sin >= LEAST_SKEW && vec_norm(model->inner_sin) >= LEAST_SKEW &&
        (machine->outer.carries == SB_CARRIES_PART || machine->inner.carries == SB_CARRIES_TOOL);
    for (int j = 0; j < SB_JOINTS; j++) {
        valid = valid && machine->unit.at[j] > 0;
    }
    return valid;
}

static void jet3_set_derivative(jet3 *a, int order, sb_vec3 derivative)
{
    const sb_vec3 term = vec_div(derivative, chain_factorial(order));
    a->x.c[order] = term.x;
    a->y.c[order] = term.y;
    a->z.c[order] = term.z;
}

void sb_machine_inverse(sb_state *state, const sb_machine *machine, const sb_setup *setup,
                        const sb_joints *near)
{
    machine_model model;
    jet3 tip;
    jet3 axis;
    machine_prepare(&model, machine);
    for (int order = 0; order < SB_ORDERS; order++) {
        jet3_set_derivative(&tip, order, state->order[order].pose.tip);
        jet3_set_derivative(&axis, order, state->order[order].pose.axis);
    }
    const rotary_pair angles = {near->at[SB_INNER], near->at[SB_OUTER], 0};
    const jet_joints joints = kinematics_inverse(&model, setup, tip, axis, angles);
    for (int order = 0; order < SB_ORDERS; order++) {
        state->order[order].joints = chain_joints(&joints, order);
    }
}

void sb_machine_forward(sb_pose *pose, const sb_machine *machine, const sb_setup *setup,
                        const sb_joints *joints)
{
    machine_model model;
    machine_prepare(&model, machine);
    const sb_rotary *inner = &model.machine.inner;
    const sb_rotary *outer = &model.machine.outer;
    const jet_angles angles = {jet_constant(joints->at[SB_INNER]),
                               jet_constant(joints->at[SB_OUTER]), 0};

    const sb_vec3 linear = {joints->at[SB_X], joints->at[SB_Y], joints->at[SB_Z]};
    jet3 tip = jet3_add(kinematics_tool(&model.machine, setup, angles),
                        kinematics_slides(machine, jet3_constant(linear)));
    tip = kinematics_carry(tip, SB_CARRIES_PART, inner, jet_scale(-1, angles.inner));
    tip = kinematics_carry(tip, SB_CARRIES_PART, outer, jet_scale(-1, angles.outer));
    pose->tip = vec_sub(jet3_term(tip, 0), setup->offset);
    pose->axis = jet3_term(kinematics_axis(&model, angles), 0);
}
