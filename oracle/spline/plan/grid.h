/* The planner divides a run into short cells. Each has a budget: the feed, acceleration and jerk
 * along the path that the machine's limits allow in it. Feeds are in mm/s here. */
#ifndef ORACLE_SPLINE_PLAN_GRID_H
#define ORACLE_SPLINE_PLAN_GRID_H

#include "oracle/spline/plan/plan.h"

/* What the limits allow at a point, or throughout a cell. */
typedef struct {
    double feed;
    double acceleration, jerk; /* along the path, at that feed */
} budget;

typedef struct {
    double feed;              /* of the motion that was probed */
    double ceiling;           /* the fastest steady feed that keeps the limits */
    double outer, outer_rate; /* the outer joint, and its derivative by u */
    double loads[SB_ORDERS];  /* by order: the largest share of a limit that the motion uses */
    budget allowed;
} probe;

/* The budget is for a feed of at most the one given, or that of the motion if it is 0. */
probe probe_at(const job *work, const sb_motion *motion, sb_site site, double feed);
/* The fastest feed through the knot at the start of a segment, which is not its run's first. It is
 * infinite unless the axis crosses the singular axis there. */
double crossing_feed(const job *work, const sb_motion *motion, size_t segment);

void budget_narrow(budget *allowed, const budget *other);

/* A cell runs from its own site to the next cell's. The last one only marks the run's end. */
typedef struct {
    sb_site site; /* its segment counts from the job's first */
    double length;
    double programmed, ceiling; /* at its start */
    budget allowed;
    double budget_share; /* of the acceleration and jerk, that the feed spline may use */
    bool on_knot;        /* it starts on a programmed feed knot */
    bool over_budget;    /* the programmed feed is over the budget somewhere in it */
    double feed;         /* planned, at its start */
} cell;

typedef struct {
    cell *cells;
    size_t count; /* with the last */
    double pointwise_duration;
} grid;

/* The motion has the programmed feeds. */
grid grid_make(const job *work, const sb_motion *motion, size_t run);
double cell_end(const cell *here);

/* Halve the cells across which the planned feed changes much. False if there were none. */
bool grid_refine(grid *cells);

/* Plan each cell's feed: the highest under the budgets whose changes are within them too. */
void envelope_plan(grid *cells);

#endif
