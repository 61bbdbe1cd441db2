/* The port that bench times. The same calls time it whether it is in this process or in its own. */
#ifndef ORACLE_RUN_BENCH_PORT_H
#define ORACLE_RUN_BENCH_PORT_H

#include "oracle/checks/reference/checks.h"

/* It must not move while it is open. */
typedef struct {
    trial on;
    const timing_ops *timing;
    ref_motion *motion;
    sb_outcome opened;
    int64_t ticks;
    bool has_own_pace; /* a rival: its ticks are not where the reference's are */
    laps_room room;
    unsigned grants;   /* of the last order */
    double timer_cost; /* ns */
} bench_port;

/* False if the reference cannot fit the job. Otherwise close it, whatever the port did. */
bool bench_port_open(bench_port *self, const test_case *test, problem *error);
void bench_port_close(bench_port *self);

/* Let the port exit. Its log then says whether it did so well. */
void bench_port_end(bench_port *self);

/* It took the job, and has had no fault. */
bool bench_port_is_sound(const bench_port *self);

/* It can be timed in every laps_mode. A pipe that offers only `time` can only be timed warm. */
bool bench_port_has_laps(const bench_port *self);

/* As laps_run. False after a fault. */
bool bench_port_run(lap *laps, bench_port *self, laps_order order);

/* A lap's time without the timer's cost. */
double bench_port_ns(const bench_port *self, const lap *one);

/* The least of an order's laps, at most STOPWATCH_MOST_REPEATS of them; NaN after a fault. */
double bench_port_least(bench_port *self, laps_order order);

#endif
