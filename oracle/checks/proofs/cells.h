/* The pieces in which a proof covers the path. A span is a stretch on which some quantities have
 * one formula, and a cell is a part of a span. Each function *_enclose bounds its quantities
 * over one cell. */
#ifndef ORACLE_CHECKS_PROOFS_CELLS_H
#define ORACLE_CHECKS_PROOFS_CELLS_H

#include "oracle/checks/proofs/range.h"
#include "ref/motion.h"

/* Each is a maximum, in its figure's unit. A least value is kept as its opposite. */
typedef enum {
    OF_POSITION,
    OF_ORIENTATION,
    OF_FEED_MIN,
    OF_FEED_MAX,
    OF_VELOCITY, /* one for each joint */
    OF_ACCELERATION = OF_VELOCITY + SB_JOINTS,
    OF_DISTANCE = OF_ACCELERATION + SB_JOINTS,
    OF_SLOPE,
    OF_SCHEDULE,
    PROVED_QUANTITIES
} proved_quantity;

typedef enum {
    OBSTACLE_NONE,
    OBSTACLE_CORNER,
    OBSTACLE_POLE,
    OBSTACLE_EDGE
} obstacle;

/* The clock's formula: one of the start's three, the steady one, or one of the stop's three. */
enum {
    RAMP_PHASES = 3,
    PHASE_STEADY = RAMP_PHASES,
    PHASES = 2 * RAMP_PHASES + 1
};

/* A quantity that is not the cell's has -infinity at both ends. A place is a share of the segment's
 * u, or of its v for what sphere_enclose gives. */
typedef struct {
    enclosure of[PROVED_QUANTITIES];
    obstacle
        blocked_by; /* what makes an upper end infinite, if splitting the cell would not help */
} cell_bounds;

typedef struct proof_cell proof_cell;
typedef void cell_encloser(cell_bounds *found, const ref_motion *motion, const proof_cell *part);

struct proof_cell {
    cell_encloser *enclose;
    size_t segment, piece;
    int phase;
    double first, last; /* as shares of the span */
};

/* Along a segment. */
cell_encloser position_enclose, slope_enclose, sphere_enclose;

/* Along a piece of the feed spline, and along a phase of it. */
cell_encloser schedule_enclose, feed_enclose, joints_enclose;

/* At the end of a phase where one run meets another at speed. */
cell_encloser corner_enclose;

/* From a place along the cell to one along its span. */
static inline enclosure cell_place(const proof_cell *part, enclosure of)
{
    of.at = part->first + of.at * (part->last - part->first);
    return of;
}

/* From the ends of the span to those of the cell. */
static inline void cell_narrow(arb_t first, arb_t last, const proof_cell *part)
{
    BALL(start);
    ball_between(start, first, last, part->first);
    ball_between(last, first, last, part->last);
    arb_swap(first, start);
}

/* From a squared speed less 1 to the speed less 1. */
static inline void excess_from_square(arb_t value)
{
    arb_add_ui(value, value, 1, ARF_PREC_EXACT);
    arb_sqrtpos(value, value, BALL_BITS);
    arb_sub_ui(value, value, 1, BALL_BITS);
}

static inline void degrees_from_radians(arb_t value)
{
    BALL(pi);
    arb_const_pi(pi, BALL_BITS);
    arb_mul_ui(value, value, 180, BALL_BITS);
    arb_div(value, value, pi, BALL_BITS);
}

#endif
