/* One run's feeds and ramps while they are being planned. The planner makes a schedule, samples the
 * motion that results, and tries again with smaller budgets wherever a limit is exceeded. */
#ifndef ORACLE_SPLINE_PLAN_SCHEDULE_H
#define ORACLE_SPLINE_PLAN_SCHEDULE_H

#include "oracle/spline/plan/grid.h"

typedef enum {
    RUN_START,
    RUN_STOP,
    RUN_ENDS
} run_end;

typedef struct {
    size_t run;
    grid cells;
    bool slows;  /* the feed is planned; otherwise it stays as programmed between the ramps */
    bool ramped; /* the machine limits acceleration or jerk */
    double stretch[RUN_ENDS]; /* each ramp takes this many times what its budget suggests */
    double scale;             /* of all feeds, so that the ramps fit into the run */
    sb_ramp ramps[RUN_ENDS];
    double slowing; /* the factor that would bring the run within the limits; 1 if it is */
} schedule;

/* Choose the ramps and the scale, for the cells' feeds. */
void ramps_plan(schedule *timing);

/* Measure the motion as scheduled, set `slowing`, and tighten the budgets where a limit is passed.
 */
void schedule_verify(schedule *timing, const job *work, const sb_motion *motion);

#endif
