/* A machine's kinematics in double (docs/math.md, "Machines"): the tool's pose from the joints, the
 * joints from a pose, and how near a tool axis is to the singular axis and to the edge of reach.
 * The oracle judges libsinebar, so nothing here calls it. Lengths are in mm, angles in radians. */
#ifndef ORACLE_MACHINE_KINEMATICS_H
#define ORACLE_MACHINE_KINEMATICS_H

#include <sinebar/types.h>

/* The tool's tip and unit axis in the part's frame. */
sb_pose kinematics_forward(const sb_machine *geometry, const sb_setup *setup,
                           const sb_joints *joints);

/* The solution whose outer angle is nearest that of `near`, with each angle on its nearest turn.
 * On the singular axis the outer joint holds still. The pose's axis is a unit vector. If it is out
 * of reach the joints give some other axis. */
sb_joints kinematics_inverse(const sb_machine *geometry, const sb_setup *setup, const sb_pose *pose,
                             const sb_joints *near);

/* The same for a machine that may lack joints (machine.h), which stay at 0. A single rotary joint
 * gives the nearest axis that it can. */
sb_joints kinematics_inverse_locked(const sb_machine *geometry, unsigned absent,
                                    const sb_setup *setup, const sb_pose *pose,
                                    const sb_joints *near);

typedef struct {
    double pole; /* the sine of the angle from the singular axis */
    double x;    /* the size of r_x, which is 0 if the joints and the spindle are at right angles */
    double y_squared; /* of r_y: 0 where the two solutions meet, and negative out of reach */
} axis_clearance;

axis_clearance machine_clearance(const sb_machine *geometry, sb_vec3 unit_axis);

/* Whether the rotary joints can give a tool axis, to within rounding. */
bool machine_reaches(const sb_machine *geometry, sb_vec3 unit_axis);

#endif
