/* Time two ports in turns. A round starts both anew on one core, and gives a cost for each. */
#ifndef ORACLE_RUN_GATE_RACE_H
#define ORACLE_RUN_GATE_RACE_H

#include "oracle/base/random.h"
#include "oracle/run/gate/contest.h"

enum {
    RACE_MOST_TICKS = 2000000, /* one screening of more outlasts any usual budget */
    RACE_LEAD = 16,            /* ticks that warm a port up before one that is timed by itself */
    RACE_SUSPECTS = 6          /* for each port */
};

typedef struct {
    contest *held;
    random_source chance;
    int64_t deadline;  /* in clock_ns. A round that passes it is given up */
    double clock_step; /* ns */
    int64_t suspects[GATE_SIDES * RACE_SUSPECTS];
    size_t suspect_count;
} race;

/* In ns a tick, less the timer's cost. */
typedef struct {
    double ns[GATE_SIDES];
    int64_t tick[GATE_SIDES]; /* the slowest */
    double
        unseen; /* of a mean from single ticks: work may run in the shadow of the clock's reading */
} heat;

/* Each is false after a fault, or past the deadline. */

/* Find the ticks that may be the slowest, from timings that are used for nothing else. */
bool race_screen(race *run);

bool race_mean(heat *result, race *run);
bool race_worst(heat *result, race *run);

/* The least of some timings; but a clock that moves in steps gives a time either of two readings,
 * so it is the mean of those within a step of the least. */
double timings_own_cost(const int64_t *ns, size_t count, double clock_step);

/* Judge the mean and the slowest tick, within a budget in seconds. False after a fault. */
bool race_record(results *report, contest *held, double budget);

#endif
