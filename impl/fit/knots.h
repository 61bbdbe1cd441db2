/* What the position and orientation fits have in common: the knots of a C2 cubic. */
#ifndef IMPL_FIT_KNOTS_H
#define IMPL_FIT_KNOTS_H

#include "impl/servo/vec.h"

#pragma GCC visibility push(hidden)

typedef struct {
    sb_vec point;
    double step;          /* the parameter length of the segment that starts here */
    sb_vec slope;         /* the cubic's first derivative */
    sb_vec before, after; /* its second derivative on each side */
    sb_vec tangent, curvature;
    sb_vec unknown; /* the tridiagonal system's right-hand side, and then its solution */
    double pivot;   /* scratch for that system */
} knot;

/* Solve l_i x_{i-1} + 2 (l_{i-1} + l_i) x_i + l_{i-1} x_{i+1} = r_i at the interior knots of count
 * segments. The unknowns of the two end knots are given. */
void knots_solve(knot *knots, size_t count);

/* Unit tangent and curvature vector at each knot, from the cubic's derivatives. */
void knots_frame(knot *knots, size_t count);

#pragma GCC visibility pop

#endif
