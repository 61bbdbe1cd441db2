/* The middle of a quintic Bezier curve on the sphere (docs/math.md, "Orientation"). */
#ifndef IMPL_FIT_MIDDLE_H
#define IMPL_FIT_MIDDLE_H

#include "impl/servo/motion.h"
#include "impl/servo/vec.h"

#pragma GCC visibility push(hidden)

/* B'(1/2) */
sb_vec middle_velocity(const sb_vec control[QUINTIC_TERMS]);

#pragma GCC visibility pop

#endif
