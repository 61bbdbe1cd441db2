/* How near a tool axis is to where a machine's rotary joints lose their hold on it. */
#ifndef ORACLE_MACHINE_CLEARANCE_H
#define ORACLE_MACHINE_CLEARANCE_H

#include <sinebar/types.h>

/* In the terms of docs/math.md, "Machines". */
typedef struct {
    double pole; /* the sine of the angle from the singular axis */
    double x;    /* the size of r_x, which is 0 if the joints and the spindle are at right angles */
    double y_squared; /* of r_y: 0 where the two solutions meet, and negative out of reach */
} axis_clearance;

axis_clearance machine_clearance(const sb_machine *geometry, sb_vec3 unit_axis);

/* To within rounding. */
bool machine_reaches(const sb_machine *geometry, sb_vec3 unit_axis);

#endif
