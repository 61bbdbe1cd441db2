/* Time each of a port's ticks by itself. */
#ifndef ORACLE_TIMING_STOPWATCH_H
#define ORACLE_TIMING_STOPWATCH_H

#include "oracle/controllers/ports/driver.h"

#include "oracle/timing/histogram.h"

enum {
    STOPWATCH_REPEATS = 2,
    STOPWATCH_MOST_REPEATS = 8 /* of ticks among which one seems the slowest so far */
};

/* In ns, with the timer's cost taken off. A tick's own cost is the least of its repeats: an
 * interruption is unlikely to strike the same tick every time. */
typedef struct {
    double timer_cost;
    histogram observed; /* the first STOPWATCH_REPEATS timings of every tick */
    histogram own;      /* each tick's own cost */
    double own_sum;
    int64_t slowest_tick, interrupted_tick; /* of the largest in `own` and in `observed` */
} tick_times;

/* Measures the timer. times starts zeroed. */
void stopwatch_start(tick_times *times);

/* The next ticks, which are the ones to be checked, and what each took. Gives fewer if the port
 * runs out. This state is never sent back, so an error that it accumulates is not wiped out. */
size_t stopwatch_first(sb_command *commands, int64_t *ns, size_t count, const port_driver *port,
                       void *port_state);

/* Time the same ticks again on a twin that stands before the first of them, and record all. */
void stopwatch_repeat(tick_times *times, const port_driver *port, void *twin, int64_t first,
                      const int64_t *first_ns, size_t count);

/* Time some ticks of a port in its own process, and record all. False after a fault. */
bool stopwatch_served(tick_times *times, const port_driver *port, void *port_state, int64_t start,
                      int64_t end);

#endif
