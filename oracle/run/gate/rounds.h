/* Time two ports in turns. A round starts both anew on one core, and gives a cost for each. */
#ifndef ORACLE_RUN_GATE_ROUNDS_H
#define ORACLE_RUN_GATE_ROUNDS_H

#include "oracle/base/random.h"
#include "oracle/run/gate/pair.h"

enum {
    ROUNDS_MOST_TICKS = 2000000, /* one screening of more outlasts any usual budget */
    ROUNDS_LEAD = 16,            /* ticks that warm a port up before one that is timed by itself */
    ROUNDS_SUSPECTS = 6          /* for each port */
};

typedef struct {
    gate_pair *pair;
    random_source random;
    int64_t deadline;  /* in clock_ns. A round that passes it is given up */
    double clock_step; /* ns */
    int64_t suspects[GATE_SIDES * ROUNDS_SUSPECTS];
    size_t suspect_count;
} gate_rounds;

/* In ns a tick, less the timer's cost. */
typedef struct {
    double ns[GATE_SIDES];
    int64_t tick[GATE_SIDES]; /* the slowest */
    double hidden; /* if ticks are timed singly: work that may overlap the reading of the clock */
} round_costs;

/* Each is false after a fault, or past the deadline. */

/* Find the ticks that may be the slowest, from timings that are used for nothing else. */
bool rounds_screen(gate_rounds *run);

bool rounds_mean(round_costs *result, gate_rounds *run);
bool rounds_worst(round_costs *result, gate_rounds *run);

/* The least of some timings; but a clock that moves in steps gives a time either of two readings,
 * so it is the mean of those within a step of the least. */
double timings_own_cost(const int64_t *ns, size_t count, double clock_step);

/* Judge the mean and the slowest tick, within a budget in seconds. A fault is in a port's log. */
void rounds_record(results *report, gate_pair *pair, double budget);

#endif
