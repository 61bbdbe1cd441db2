/* The reference's quaternion spline along a motion. */
#ifndef REF_QUATERNION_ROTATION_H
#define REF_QUATERNION_ROTATION_H

#include "ref/motion.h"
#include "ref/quaternion/curve.h"

/* The knots are ones that sb_rotation_fit accepts. On failure *rotation is NULL. */
sb_outcome ref_rotation_fit(ref_rotation **rotation, const ref_motion *motion,
                            const sb_attitude *knots, mpfr_prec_t bits);

/* Q at a tick of that motion. Gives the segment. */
size_t ref_rotation_tick(ref_quaternion *q, const ref_rotation *rotation, const ref_motion *motion,
                         int64_t tick);

#endif
