/* Jerk-limited motion along one piece of the path: an S-curve from the entry speed up to a peak,
 * a cruise, and an S-curve down to the exit speed. Acceleration is zero at both ends. */
#ifndef TESTS_CONTROLLER_PROFILE_H
#define TESTS_CONTROLLER_PROFILE_H

#include "tests/controller/mill.h"

typedef struct {
    double length;
    rates limit;
    double entry, exit;   /* speeds, which the look-ahead sets */
    double peak, seconds; /* which profile_solve sets */
} profile;

/* The highest speed at one end, given the speed at the other. */
double profile_reach(const profile *run, double speed);
void profile_solve(profile *run);
double profile_distance(const profile *run, double time);

#endif
