/* The tool axis as a Taylor model (docs/math.md, "Orientation" and "Synchronisation"). */
#ifndef ORACLE_CHECKS_PROOFS_SPHERE_H
#define ORACLE_CHECKS_PROOFS_SPHERE_H

#include "oracle/checks/proofs/cells.h"

/* Q(V(u)) on a segment whose axis moves. In joints it is the point (inner, outer, 0). */
void sphere_axis(model_vec *r, const ref_motion *motion, size_t segment, const model *u);

#endif
