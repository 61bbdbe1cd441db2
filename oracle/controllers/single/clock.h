/* Off-line, in double: the feed spline's time about one tick (docs/math.md, "Ramps"). */
#ifndef ORACLE_CONTROLLERS_SINGLE_CLOCK_H
#define ORACLE_CONTROLLERS_SINGLE_CLOCK_H

#include <sinebar/types.h>

typedef struct {
    int phase;   /* while it stays the same, the time is this cubic */
    double c[4]; /* coefficients of powers of the seconds since the tick */
} single_clock;

enum {
    PHASE_ARRIVED = 0
};

/* A number of periods into a run. */
single_clock single_clock_at(const sb_pace *pace, int64_t period_ns, int64_t periods);

#endif
