#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): affinity

#include "oracle/run/gate/rounds.h"

#include <math.h>
#include <sched.h>
#include <stdlib.h>

#include "oracle/base/clock.h"
#include "oracle/controllers/kinds.h"
#include "oracle/run/gate/worker.h"

enum {
    BLOCK = WIRE_MOST_TIMED - WORKER_BATCH, /* ticks of one turn, after its lead */
    MEAN_REPEATS = 3,
    SCREENINGS = 2, /* each in new processes, so that no suspect owes its place to one layout */
    SCREEN_REPEATS = 2,
    CHOICE_REPEATS = 3,
    COST_REPEATS = 24,
    IDLE_CALLS = 256,
    CLOCK_TRIES = 4096
};

/* No clock steps by less, and a timing jitters by this much anyway. */
static const double LEAST_CLOCK_STEP = 2;

/* A step that is no whole number of ns is rounded either way. */
static const double STEP_MARGIN = 1.25;

typedef bool round_body(void *result, gate_rounds *run);

double timings_own_cost(const int64_t *ns, size_t count, double clock_step)
{
    int64_t least = INT64_MAX;
    for (size_t i = 0; i < count; i++) {
        least = ns[i] < least ? ns[i] : least;
    }
    double sum = 0;
    double near = 0;
    for (size_t i = 0; i < count; i++) {
        if ((double)(ns[i] - least) <= STEP_MARGIN * clock_step) {
            sum += (double)ns[i];
            near++;
        }
    }
    return sum / near;
}

/* The least gap, beyond rounding, between the times that waits of many lengths are read as.
 * clock_getres says 1 ns whatever the counter does. */
static double clock_step_measure(void)
{
    int64_t ns[CLOCK_TRIES];
    for (int i = 0; i < CLOCK_TRIES; i++) {
        const int64_t start = clock_ns();
        for (volatile int wait = 0; wait < i % 256; wait++) {
        }
        ns[i] = clock_ns() - start;
    }
    double step = HUGE_VAL;
    for (int i = 1; i < CLOCK_TRIES; i++) {
        const double gap = fabs((double)(ns[i] - ns[i - 1]));
        step = gap > LEAST_CLOCK_STEP ? fmin(step, gap) : step;
    }
    return isfinite(step) ? step : LEAST_CLOCK_STEP;
}

/* A program on a pipe reads the clock at every tick. Then so must the other side. */
static int64_t batch_size(const gate_rounds *run)
{
    const gate_port *at = run->pair->at;
    const bool piped = controller_is(&at[GATE_BASE].port, NAMES_COMMAND) ||
                       controller_is(&at[GATE_PORT].port, NAMES_COMMAND);
    return piped ? 1 : WORKER_BATCH;
}

/* A side at random, to go first. The other one is `side ^ 1`. */
static int side_draw(gate_rounds *run)
{
    return random_below(&run->random, GATE_SIDES);
}

static bool side_start(gate_rounds *run, int which, worker_mode mode)
{
    gate_port *one = &run->pair->at[which];
    const trial *on = run->pair->on;
    char *spec = controller_is(&one->port, NAMES_COMMAND) ? memory_format("%s", one->port.spec)
                                                          : worker_spec(NULL, mode, one->port.spec);
    return gate_port_start(one, spec, on, on->order.timeout) &&
           ((one->log.offers & OFFER_TIME) != 0 ||
            port_fail(&one->log, FAULT_UNUSABLE,
                      "cannot be timed, for it has no `seek`; add that, or use --count"));
}

/* The ports inherit this core, and so share its clock rate, its caches and its neighbours. */
static bool round_run(void *result, gate_rounds *run, worker_mode mode, round_body *body)
{
    cpu_set_t allowed;
    cpu_set_t here;
    const int core = sched_getcpu();
    CPU_ZERO(&here);
    CPU_SET((size_t)core, &here);
    const bool pinned = sched_getaffinity(0, sizeof allowed, &allowed) == 0 &&
                        sched_setaffinity(0, sizeof here, &here) == 0;
    const int first = side_draw(run);
    bool done =
        side_start(run, first, mode) && side_start(run, first ^ 1, mode) && body(result, run);
    for (int which = 0; which < GATE_SIDES; which++) {
        done = gate_port_stop(&run->pair->at[which]) && done;
    }
    if (pinned) {
        sched_setaffinity(0, sizeof allowed, &allowed);
    }
    return done;
}

/* Time calls after some that lead up to them, and give where their timings start; or NULL. */
static const int64_t *calls_time(int64_t *ns, const gate_rounds *run, int which, int64_t first,
                                 int64_t count, int64_t lead)
{
    lead = lead < first ? lead : first;
    return clock_ns() < run->deadline &&
                   PORT_PIPE.timing->time(ns, run->pair->at[which].state, first - lead,
                                          (size_t)(lead + count))
               ? ns + lead
               : NULL;
}

static bool timer_measure(double *cost, const gate_rounds *run, int which)
{
    int64_t ns[IDLE_CALLS];
    if (!PORT_PIPE.timing->time(ns, run->pair->at[which].state, -1, IDLE_CALLS)) {
        return false;
    }
    *cost = timings_own_cost(ns, IDLE_CALLS, run->clock_step);
    return true;
}

static int64_t least_of(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

/* The least is of a whole block's time, so what a port does only now and then stays in it. */
static bool block_time(double sums[GATE_SIDES], gate_rounds *run, int64_t first, int64_t count)
{
    int64_t ns[WIRE_MOST_TIMED];
    double least[GATE_SIDES] = {HUGE_VAL, HUGE_VAL};
    for (int turn = 0, which = 0; turn < GATE_SIDES * MEAN_REPEATS; turn++) {
        which = turn % GATE_SIDES == 0 ? side_draw(run) : which ^ 1;
        const int64_t *timed =
            calls_time(ns, run, which, first, count, WORKER_BATCH / batch_size(run));
        if (timed == NULL) {
            return false;
        }
        double sum = 0;
        for (int64_t i = 0; i < count; i++) {
            sum += (double)timed[i];
        }
        least[which] = fmin(least[which], sum);
    }
    sums[GATE_BASE] += least[GATE_BASE];
    sums[GATE_PORT] += least[GATE_PORT];
    return true;
}

static bool mean_body(void *result, gate_rounds *run)
{
    round_costs *mean = result;
    const int64_t batch = batch_size(run);
    const int64_t calls = (run->pair->ticks + batch - 1) / batch;
    double sums[GATE_SIDES] = {0, 0};
    bool done = true;
    for (int64_t first = 0; done && first < calls; first += BLOCK / batch) {
        done = block_time(sums, run, first, least_of(BLOCK / batch, calls - first));
    }
    for (int which = 0; which < GATE_SIDES && done; which++) {
        double timer = 0;
        done = timer_measure(&timer, run, which);
        mean->ns[which] = (sums[which] - (double)calls * timer) / (double)run->pair->ticks;
        mean->hidden = batch > 1 ? 0 : fmax(mean->hidden, timer);
    }
    return done;
}

bool rounds_mean(round_costs *result, gate_rounds *run)
{
    *result = (round_costs){.tick = {PLACE_UNKNOWN, PLACE_UNKNOWN}};
    return round_run(result, run, batch_size(run) > 1 ? WORKER_BATCHED : WORKER_SINGLE, mean_body);
}

/* The result is each tick's least time: all of the base's, and then the port's. */
static bool screen_body(void *result, gate_rounds *run)
{
    const int64_t ticks = run->pair->ticks;
    int64_t ns[WIRE_MOST_TIMED];
    for (int64_t first = ROUNDS_LEAD; first < ticks; first += BLOCK) {
        const int64_t count = least_of(BLOCK, ticks - first);
        for (int turn = 0; turn < GATE_SIDES * SCREEN_REPEATS; turn++) {
            const int64_t *timed =
                calls_time(ns, run, turn % GATE_SIDES, first, count, ROUNDS_LEAD);
            int64_t *least = (int64_t *)result + turn % GATE_SIDES * ticks + first;
            if (timed == NULL) {
                return false;
            }
            for (int64_t i = 0; i < count; i++) {
                least[i] = least[i] == 0 ? timed[i] : least_of(least[i], timed[i]);
            }
        }
    }
    return true;
}

static void suspects_add(gate_rounds *run, int64_t *least)
{
    for (int i = 0; i < ROUNDS_SUSPECTS; i++) {
        int64_t slowest = ROUNDS_LEAD;
        for (int64_t tick = ROUNDS_LEAD; tick < run->pair->ticks; tick++) {
            slowest = least[tick] > least[slowest] ? tick : slowest;
        }
        least[slowest] = -1;
        run->suspects[run->suspect_count++] = slowest;
    }
}

bool rounds_screen(gate_rounds *run)
{
    int64_t *least = memory_alloc(GATE_SIDES * (size_t)run->pair->ticks, sizeof *least);
    bool done = true;
    run->clock_step = clock_step_measure();
    for (int i = 0; i < SCREENINGS && done; i++) {
        done = round_run(least, run, WORKER_SINGLE, screen_body);
    }
    for (int which = 0; which < GATE_SIDES; which++) {
        suspects_add(run, least + which * run->pair->ticks);
    }
    free(least);
    return done;
}

/* The own cost of one tick of each port, with the timer's. */
static bool ticks_time(round_costs *result, gate_rounds *run, int repeats)
{
    int64_t ns[ROUNDS_LEAD + 1];
    int64_t timings[GATE_SIDES][COST_REPEATS];
    for (int turn = 0, which = 0; turn < GATE_SIDES * repeats; turn++) {
        which = turn % GATE_SIDES == 0 ? side_draw(run) : which ^ 1;
        const int64_t *timed = calls_time(ns, run, which, result->tick[which], 1, ROUNDS_LEAD);
        if (timed == NULL) {
            return false;
        }
        timings[which][turn / GATE_SIDES] = *timed;
    }
    for (int which = 0; which < GATE_SIDES; which++) {
        result->ns[which] = timings_own_cost(timings[which], (size_t)repeats, run->clock_step);
    }
    return true;
}

/* Both choose among the same suspects, so equal ports stay alike whatever the screening found. The
 * choice is timed again, since the largest of noisy timings is too large. */
static bool worst_body(void *result, gate_rounds *run)
{
    round_costs *slowest = result;
    for (size_t i = 0; i < run->suspect_count; i++) {
        round_costs tried = {.tick = {run->suspects[i], run->suspects[i]}};
        if (!ticks_time(&tried, run, CHOICE_REPEATS)) {
            return false;
        }
        for (int which = 0; which < GATE_SIDES; which++) {
            if (i == 0 || tried.ns[which] > slowest->ns[which]) {
                slowest->ns[which] = tried.ns[which];
                slowest->tick[which] = tried.tick[which];
            }
        }
    }
    bool done = ticks_time(slowest, run, COST_REPEATS);
    for (int which = 0; which < GATE_SIDES && done; which++) {
        double timer = 0;
        done = timer_measure(&timer, run, which);
        slowest->ns[which] -= timer;
    }
    return done;
}

bool rounds_worst(round_costs *result, gate_rounds *run)
{
    *result = (round_costs){0};
    return round_run(result, run, WORKER_SINGLE, worst_body);
}
