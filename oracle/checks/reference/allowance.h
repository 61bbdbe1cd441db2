/* How far a port's derivatives may be from the reference's. An error J in the k-th derivative moves
 * a value by J t^k/k! in the time t, and that may not pass the tolerance within the time over which
 * the motion changes: a segment, or the passage by the singular axis if that is shorter. */
#ifndef ORACLE_CHECKS_REFERENCE_ALLOWANCE_H
#define ORACLE_CHECKS_REFERENCE_ALLOWANCE_H

#include "oracle/checks/reference/trial.h"

typedef struct {
    double time;           /* s */
    double tip, axis;      /* for values: mm, rad */
    double linear, rotary; /* the same for joints, after the rotary gain */
} allowance;

/* By how much an error in the axis grows in the rotary joints: 1/r_y, which is 1/sin e on a machine
 * with its axes at right angles; 1 where the outer joint is held. */
double allowance_gain(const trial *on, sb_vec3 axis);

/* The reference's state at the site has order 1 or more. */
allowance allowance_at(const trial *on, sb_site site, const sb_state *exact);

/* k!/t^k */
double allowance_factor(const allowance *allowed, int order);

/* Near a point where the axis crosses the singular axis, the joints' derivatives are 0/0 and show
 * only how the input was rounded. */
bool site_is_singular(const trial *on, sb_site site, sb_vec3 axis);

/* The derivatives are also 0/0 at the edge of a machine's reach, where its two solutions meet. */
bool axis_is_at_edge(const trial *on, sb_vec3 axis);

#endif
