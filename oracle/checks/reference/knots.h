/* Visits each place where the motion changes its formula: the knots of the path and of the feed,
 * and where one run meets the next. It gives the jumps there, for the check of continuity. */
#ifndef ORACLE_CHECKS_REFERENCE_KNOTS_H
#define ORACLE_CHECKS_REFERENCE_KNOTS_H

#include "oracle/checks/reference/allowance.h"

typedef struct {
    sb_site left, right;
    bool corner;   /* two runs meet without stopping, so that velocities jump */
    bool singular; /* the axis is on the singular axis, where joints may have to jump */
    sb_state jumps[SIDES];
    sb_sample value; /* the reference's, on the right */
    allowance allowed;
} knot;

typedef void knot_visitor(void *context, const knot *here);

/* In order, and in fixed memory. */
void knots_visit(const trial *on, knot_visitor *visit, void *context);

void sample_subtract(sb_sample *a, const sb_sample *b);

#endif
