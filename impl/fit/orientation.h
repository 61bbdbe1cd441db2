/* The orientation spline through the points of some knots, in either dimension. */
#ifndef IMPL_FIT_ORIENTATION_H
#define IMPL_FIT_ORIENTATION_H

#include "impl/fit/knots.h"
#include "impl/servo/motion.h"

#pragma GCC visibility push(hidden)

/* From count + 1 knots that are zero but for their points, which need not be unit vectors. */
sb_outcome sweep_fit(knot *knots, size_t count);

/* Of the fitted segment that starts at a knot. */
void quintic_control(sb_vec control[QUINTIC_TERMS], const knot *k);

#pragma GCC visibility pop

#endif
