/* The feed planner (docs/planning.md). It chooses feeds, and ramps at each start and stop, so that
 * the joints stay within the machine's limits on velocity, acceleration and jerk. */
#ifndef ORACLE_SPLINE_PLAN_PLAN_H
#define ORACLE_SPLINE_PLAN_PLAN_H

#include <sinebar/sinebar.h>

#include "oracle/spline/job.h"

/* In mm/min, at a distance from the start of the job. */
typedef struct {
    size_t segment;
    double u, programmed, ceiling, planned;
} plan_row;

typedef struct plan_summary {
    double programmed_duration; /* s, with no limits */
    double pointwise_duration;  /* s, at the fastest feed that each point allows by itself */
    plan_row *rows;
    size_t row_count;
} plan_summary;

/* Give the job's runs their feeds and ramps, and retime its motion. If the machine has limits, all
 * runs get ramps and rapids are slowed to keep them; cuts are slowed only if the settings ask for a
 * plan, and then the job also gets a summary. */
sb_outcome plan_feeds(job *work, sb_motion *motion);
void plan_summary_free(plan_summary *summary);

#endif
