/* Finds the cause of a missed deadline, by simulating the schedule with some of the measured delays
 * left out.
 */
#ifndef ORACLE_RUN_BENCH_SCHEDULE_H
#define ORACLE_RUN_BENCH_SCHEDULE_H

#include "impl/wire/laps.h"

typedef enum {
    MISS_NONE,
    MISS_PORT,     /* it is missed with the ticks' own costs, and perfect wake-ups */
    MISS_PLATFORM, /* it is missed once the wake-up delays are added */
    MISS_UNKNOWN,  /* it needs a tick that ran long once, and not when it was repeated */
    MISS_CAUSES
} miss_cause;

/* Start it zeroed, but for the period. Times are ns from the scheduled start of the last tick. */
typedef struct {
    double period;
    double real_end, woken_end, own_end;
    double wake; /* the last tick's delay, from when it was due and the one before had ended */
} schedule;

/* Take the next tick, which is due to end when the one after it is due to start. */
miss_cause schedule_step(schedule *self, const lap *one, double own_cost);

#endif
