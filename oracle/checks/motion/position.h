/* Where the tool is, both on the part and in the joints, whichever of them a trace or a program
 * gives. */
#ifndef ORACLE_CHECKS_MOTION_POSITION_H
#define ORACLE_CHECKS_MOTION_POSITION_H

#include "oracle/machine/machine.h"
#include "oracle/trace/trace.h"

/* mm. Where one length must stand for tip and axis, a turn counts as the travel of a point this far
 * up the tool. */
#define POSITION_LEVER 10.0

typedef struct {
    sb_pose pose;     /* with a unit axis */
    sb_joints joints; /* mm and radians */
} tool_position;

/* Sizes in the tip, the axis and the rotary joints: mm, radians and radians. */
typedef struct {
    double tip, axis, rotary;
} position_error;

/* mm that rounding alone may put between two rows' tips and axes. */
static inline double floor_between_rows(const position_error *floor)
{
    return 2 * (floor->tip + POSITION_LEVER * floor->axis);
}

/* From a row's fields. Joints that follow from an axis are those nearest to `near`. */
tool_position position_of_fields(const double *fields, trace_form form, const machine *tool,
                                 const sb_joints *near);

/* Set the linear joints from the tip and the rotary joints. */
void position_solve_slides(tool_position *position, const machine *tool);

static inline sb_vec3 position_slides(const tool_position *position)
{
    const double *at = position->joints.at;
    return (sb_vec3){at[SB_X], at[SB_Y], at[SB_Z]};
}

/* The turn of the rotary joints, in radians. */
double position_turn(const tool_position *from, const tool_position *to);

/* Whether the axis or a rotary joint moves further than a travel in mm. */
bool position_pivots(const tool_position *from, const tool_position *to, double travel);

/* In mm: the tip, with the axis or the rotary joints, whichever turn more. */
double position_apart(const tool_position *from, const tool_position *to);

#endif
