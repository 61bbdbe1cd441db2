/* The stages of job_make, in the order in which they run. Only the files of this folder use
 * them. */
#ifndef ORACLE_SPLINE_STAGES_H
#define ORACLE_SPLINE_STAGES_H

#include <math.h>
#include <sinebar/sinebar.h>

#include "oracle/machine/kinematics.h"
#include "oracle/spline/job.h"

/* These four hold for the tool axis and for quaternions alike. A smaller turn is rounding. */
static const double SAME_ROTATION = 1e-10; /* rad */

/* Nearer than this to opposite, two axes do not say which way the tool is to turn. */
static const double NEAR_HALF_TURN = M_PI - 2e-3;

/* A short step of the axis is rounded by 1e-16 rad, and a step beside it this many times as long
 * takes on a hundredth of the tolerance from that. */
static const double UNEVEN_STEPS = 1e3;

/* The same for the rate of the axis along the path, which the synchronisation must bridge. */
static const double UNEVEN_RATES = 1e4;

/* Cutter locations to waypoints: curved moves divided, repeated points dropped, the part tilted. */
bool route_make(job *work, problem *error);

/* The last waypoint of the run that starts at a given one. */
size_t split_next(const job *work, size_t first, bool *numerical);

/* Note the legs on which the programmed feed turns the axis faster than any machine can. */
void fast_turns_note(job *work);

/* How often something happened, for a note. */
typedef struct {
    size_t count;
    long line; /* of the first */
} occurrences;

typedef struct {
    occurrences splits, unmet;
} refinement;

/* Insert points between two waypoints until the splines keep the fidelity, and add them to the job
 * as a run, or as several if one cannot be fitted. */
bool refine_run(job *work, refinement *done, size_t first, size_t last, problem *error);

/* The programmed feed at a share of a leg. */
double leg_feed(const job *work, const waypoint *end, double share);

/* The programmed feed along a run that has been added. */
void feeds_program(job *work, size_t index);

/* Check that the machine can point its tool at each waypoint, and along the fitted motion. */
bool reach_check_route(const job *work, problem *error);
bool reach_check_motion(const job *work, const sb_motion *motion, problem *error);

/* The knots of the quaternion spline, if the path has quaternions. */
void attitudes_choose(job *work, const sb_motion *motion);

void occurrence_add(occurrences *seen, long line);

/* The line of the move, or for samples of a curve the line on which the leg starts. */
long leg_line(const job *work, size_t leg);
bool leg_pivots(const waypoint *end);

/* The step of the rotary joints along a leg, as (inner, outer, 0), and their angles at a share. */
sb_vec3 leg_turn(const waypoint *end);
sb_angles leg_angles(const waypoint *end, double share);
void leg_explain(problem *error, const job *work, size_t leg, sb_status status);

#endif
