/* sinebar bench times a port's ticks with warm caches, with cold ones and at the real period, and
 * says why the slowest are slow (docs/bench.md). Each part records nothing after a fault of the
 * port. */
#ifndef ORACLE_RUN_BENCH_BENCH_H
#define ORACLE_RUN_BENCH_BENCH_H

#include "oracle/run/bench/port.h"
#include "oracle/run/request.h"
#include "oracle/timing/figures.h"

typedef struct {
    int64_t first_tick, last_tick;
    int64_t slowest, cold, evicted_mib; /* the last is 0 for twice the largest cache */
    bool paced;
    int64_t duration_ns, priority;
    int64_t paths, seed;
} bench_options;

/* The request's case has its job. Clear the results either way. */
bool bench_run(results *report, const run_request *request, const bench_options *wanted,
               problem *error);

enum {
    MOST_SLOWEST = 100,
    MOST_CONTROLS = 64,
    PROFILE_POINTS = 1000
};

typedef struct {
    int64_t first, count;
} tick_range;

typedef struct {
    int64_t tick;
    double ns; /* its own cost */
} timed_tick;

/* Every tick of a range, timed with warm caches. */
typedef struct {
    tick_range range;
    tick_times times;
    timed_tick slowest[MOST_SLOWEST];   /* in order; of close neighbours only the slowest */
    timed_tick controls[MOST_CONTROLS]; /* evenly spread */
    timed_tick profile[PROFILE_POINTS]; /* the slowest of each stretch */
    size_t slowest_count, control_count, profile_count;
} warm_pass;

/* Keep at most so many of the slowest ticks. Release the result with free. */
warm_pass *warm_time(bench_port *timed, tick_range range, size_t slowest);
void warm_record(results *report, const bench_port *timed, const warm_pass *pass);

/* What sets a tick apart from the cheaper controls, or "no cause found". */
const char *causes_name(results *report, bench_port *timed, const warm_pass *pass, timed_tick slow);

/* The table of the slowest ticks. */
void causes_record(results *report, bench_port *timed, const warm_pass *pass);

/* Record the computer that the port runs on as inputs, and give it. */
platform_facts platform_record(results *report, bench_port *timed);

void cold_record(results *report, bench_port *timed, const warm_pass *pass,
                 const bench_options *wanted, const platform_facts *facts);
void paced_record(results *report, bench_port *timed, tick_range range,
                  const bench_options *wanted);

/* False if the slowest input cannot be saved. */
bool search_record(results *report, const run_request *request, const bench_options *wanted,
                   problem *error);

#endif
