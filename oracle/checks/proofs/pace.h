/* From time to u, along one phase of one piece (docs/math.md, "Feed" and "Ramps"). The phase's
 * variable is the time from the run's start or to its end in a ramp, and otherwise the clock. */
#ifndef ORACLE_CHECKS_PROOFS_PACE_H
#define ORACLE_CHECKS_PROOFS_PACE_H

#include "oracle/checks/proofs/cells.h"

/* The variable at the ends of the span. False if the span is certainly empty. */
bool pace_span(arb_t first, arb_t last, const ref_motion *motion, const proof_cell *part);

/* u from the start of the segment. */
void pace_distance(model *u, const ref_motion *motion, const proof_cell *part,
                   const model *variable);

#endif
