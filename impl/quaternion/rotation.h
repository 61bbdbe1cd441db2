/* A fitted quaternion spline. Include this first: it makes vectors four-dimensional, and gives the
 * sphere's functions that are built a second time names of their own. */
#ifndef IMPL_QUATERNION_ROTATION_H
#define IMPL_QUATERNION_ROTATION_H

#define VEC_QUATERNIONS
#define knots_frame quaternion_knots_frame
#define knots_solve quaternion_knots_solve
#define middle_velocity quaternion_middle_velocity
#define quintic_control quaternion_quintic_control
#define sweep_fit quaternion_sweep_fit

#include "impl/servo/curves.h"

typedef struct {
    sb_quaternion control[QUINTIC_TERMS];
} rotation_curve;

struct sb_rotation {
    const sb_motion *motion;
    motion_segment *segments; /* sizes and ends alone, for the synchronisation */
    rotation_curve *curves;
};

/* Q(V(u)), with u from the segment's start. */
static inline jet3 rotation_evaluate(const sb_rotation *rotation, size_t segment, jet u)
{
    return curve_bezier(rotation->curves[segment].control, QUINTIC_TERMS,
                        curve_synchronise(&rotation->segments[segment], u));
}

#endif
