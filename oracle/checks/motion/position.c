#include "oracle/checks/motion/position.h"

#include <string.h>

#include "oracle/machine/kinematics.h"

/* The tip is affine in the linear joints, which move it by unit vectors at right angles. */
void position_solve_slides(tool_position *position, const machine *tool)
{
    sb_joints zero = position->joints;
    zero.at[SB_X] = zero.at[SB_Y] = zero.at[SB_Z] = 0;
    const sb_vec3 origin = kinematics_forward(&tool->geometry, &tool->setup, &zero).tip;
    for (int j = SB_X; j <= SB_Z; j++) {
        sb_joints one = zero;
        one.at[j] = 1024;
        const sb_vec3 moved = kinematics_forward(&tool->geometry, &tool->setup, &one).tip;
        position->joints.at[j] =
            vector_dot(vector_between(origin, moved), vector_between(origin, position->pose.tip)) /
            one.at[j];
    }
}

static sb_vec3 fields_vector(const double *fields, int first)
{
    return (sb_vec3){fields[first], fields[first + 1], fields[first + 2]};
}

tool_position position_of_fields(const double *fields, trace_form form, const machine *tool,
                                 const sb_joints *near)
{
    tool_position made = {.pose = {fields_vector(fields, FIELD_TIP), {0, 0, 1}}};
    memcpy(made.joints.at, fields, sizeof made.joints.at);
    if (form == TRACE_JOINTS) {
        made.pose = kinematics_forward(&tool->geometry, &tool->setup, &made.joints);
    } else if (form == TRACE_TIP_ANGLES) {
        made.pose.axis = kinematics_forward(&tool->geometry, &tool->setup, &made.joints).axis;
        position_solve_slides(&made, tool);
    } else if (form == TRACE_TIP_AXIS) {
        made.pose.axis = vector_unit(fields_vector(fields, FIELD_AXIS));
        made.joints = kinematics_inverse_locked(&tool->geometry, tool->absent, &tool->setup,
                                                &made.pose, near);
    }
    return made;
}

double position_turn(const tool_position *from, const tool_position *to)
{
    const double inner = to->joints.at[SB_INNER] - from->joints.at[SB_INNER];
    const double outer = to->joints.at[SB_OUTER] - from->joints.at[SB_OUTER];
    return sqrt(inner * inner + outer * outer);
}

static double turn_travel(const tool_position *from, const tool_position *to)
{
    return POSITION_LEVER *
           fmax(vector_distance(from->pose.axis, to->pose.axis), position_turn(from, to));
}

bool position_pivots(const tool_position *from, const tool_position *to, double travel)
{
    return turn_travel(from, to) > travel;
}

double position_apart(const tool_position *from, const tool_position *to)
{
    const double tip = vector_distance(from->pose.tip, to->pose.tip);
    const double turn = turn_travel(from, to);
    return sqrt(tip * tip + turn * turn);
}
