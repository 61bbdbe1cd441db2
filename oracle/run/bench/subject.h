/* A port that is open to be timed, in this process or in its own. */
#ifndef ORACLE_RUN_BENCH_SUBJECT_H
#define ORACLE_RUN_BENCH_SUBJECT_H

#include "oracle/checks/reference/checks.h"

/* It must not move while it is open. */
typedef struct {
    trial on;
    const timing_ops *timing;
    ref_motion *motion;
    sb_outcome opened;
    int64_t ticks;
    bool drifts; /* a rival: its ticks are not where the reference's are */
    laps_room room;
    unsigned grants;   /* of the last order */
    double timer_cost; /* ns */
} subject;

/* False if the reference cannot fit the job. Otherwise close it, whatever the port did. */
bool subject_open(subject *self, const test_case *test, problem *error);
void subject_close(subject *self);

/* Let the port exit. Its log then says whether it did so well. */
void subject_end(subject *self);

/* It took the job, and has had no fault. */
bool subject_is_sound(const subject *self);

/* It takes every mode. A pipe that offers only `time` can be timed warm. */
bool subject_is_full(const subject *self);

/* As laps_run. False after a fault. */
bool subject_run(lap *laps, subject *self, laps_order order);

/* A lap's time without the timer's cost. */
double subject_ns(const subject *self, const lap *one);

/* The least of an order's laps, at most STOPWATCH_MOST_REPEATS of them; NaN after a fault. */
double subject_least(subject *self, laps_order order);

#endif
