/* Times each of a port's ticks by itself, several times, so that its own cost can be told from the
 * computer's interruptions. */
#ifndef ORACLE_TIMING_STOPWATCH_H
#define ORACLE_TIMING_STOPWATCH_H

#include "oracle/checks/reference/ticks.h"

#include "oracle/timing/histogram.h"

enum {
    TIMER_CALLS = 1024,
    STOPWATCH_REPEATS = 2,
    STOPWATCH_MOST_REPEATS = 8 /* of ticks among which one seems the slowest so far */
};

/* In ns, with the timer's cost taken off. A tick's own cost is the least of its repeats: an
 * interruption is unlikely to strike the same tick every time. */
typedef struct {
    double timer_cost;
    histogram observed; /* the first STOPWATCH_REPEATS timings of every tick */
    histogram own;      /* each tick's own cost */
} tick_times;

/* The timer's own cost, from the timings of TIMER_CALLS empty calls, STOPWATCH_REPEATS times over.
 */
double timer_cost_of(const int64_t *ns);

/* It starts zeroed, and must not move while it is open. */
typedef struct {
    const controller_type *type;
    const port_log *log;
    void *state;  /* whose ticks are checked. It is never sent back, so an error that it builds up
                     stays */
    void *twin;   /* on which they are repeated, if the port is in this process */
    int64_t next; /* the twin's tick */
    tick_times times;
} stopwatch;

/* For a port that is open. After a success, close it before the port. */
sb_outcome stopwatch_open(stopwatch *self, const port_order *order, void *port_state);
void stopwatch_close(stopwatch *self);

/* For ticks_stream. It times a port in this process. */
tick_timer stopwatch_timer(stopwatch *self);

/* Afterwards: let a port in another process time the ticks from `first` to before `end`, if it can.
 */
void stopwatch_finish(stopwatch *self, int64_t first, int64_t end);

/* Time the first so many ticks of any port, and check none. */
void stopwatch_run(stopwatch *self, int64_t ticks);

#endif
