/* Holds a fitted job to the program's rotary words. A tool axis leaves the solution and the turn
 * open, and on the singular axis the outer joint too, so keeping to the tip and the axis is not
 * enough. The expected joints come from the cutter locations, and owe nothing to any fit. */
#ifndef ORACLE_SPLINE_WORDS_H
#define ORACLE_SPLINE_WORDS_H

#include <math.h>

#include "oracle/spline/job.h"

/* In radians, from the programmed joints. No other solution or turn is as near. */
#define WORDS_MOST_STRAY (M_PI / 8)

/* The joints of some fit of a job, at a site. */
typedef sb_joints joints_reader(const void *motion, sb_site site);

/* The rotary joints of an sb_motion. */
joints_reader words_read_library;

/* False, with no verdict and the line, unless the rotary joints are the program's at the end of
 * each move, and turn as it says between the ends. Under a tilt no words apply. */
bool words_check(const job *work, joints_reader *read, const void *motion, problem *error);

/* The same for a job with no segment, whose joints stay where the program starts. */
bool words_check_unmoved(const job *work, problem *error);

#endif
