#include "oracle/timing/stopwatch.h"

#include <math.h>
#include <string.h>

#include "oracle/base/clock.h"

enum {
    BLOCK = 32,          /* ticks that are repeated together */
    SERVED_BLOCK = 1024, /* likewise in another process, where each costs a round trip */
    COMMON_NS = 2048 /* shorter timings are counted by value first, which saves their logarithms */
};

/* One reading of the clock ends a tick and starts the next. Gives the number of ticks there were.
 */
static size_t ticks_time(sb_command *commands, int64_t *ns, size_t count, tick_call *tick,
                         void *port_state)
{
    int64_t start = clock_ns();
    for (size_t i = 0; i < count; i++) {
        if (!tick(&commands[i], port_state)) {
            return i;
        }
        const int64_t end = clock_ns();
        ns[i] = end - start;
        start = end;
    }
    return count;
}

/* Gives the largest of the least. */
static int64_t least_keep(int64_t *least, const int64_t *ns, size_t count, int repeat)
{
    int64_t largest = 0;
    for (size_t i = 0; i < count; i++) {
        least[i] = repeat == 0 || ns[i] < least[i] ? ns[i] : least[i];
        largest = least[i] > largest ? least[i] : largest;
    }
    return largest;
}

/* The mean of the least timings, in the block of calls that was disturbed least. */
double timer_cost_of(const int64_t *ns)
{
    double cost = HUGE_VAL;
    for (const int64_t *block = ns; block < ns + TIMER_CALLS; block += BLOCK) {
        int64_t least[BLOCK];
        double sum = 0;
        for (int repeat = 0; repeat < STOPWATCH_REPEATS; repeat++) {
            least_keep(least, block + (size_t)repeat * TIMER_CALLS, BLOCK, repeat);
        }
        for (size_t i = 0; i < BLOCK; i++) {
            sum += (double)least[i];
        }
        cost = fmin(cost, sum / BLOCK);
    }
    return cost;
}

static double timer_measure(const stopwatch *self)
{
    tick_call *volatile nothing = laps_tick_nothing;
    int64_t ns[STOPWATCH_REPEATS * TIMER_CALLS] = {0};
    sb_command unused[BLOCK];
    if (self->type->timing->seek == NULL) {
        self->type->timing->time(ns, self->state, -1, COUNT_OF(ns));
    } else {
        for (size_t done = 0; done < COUNT_OF(ns); done += BLOCK) {
            ticks_time(unused, ns + done, BLOCK, nothing, NULL);
        }
    }
    return timer_cost_of(ns);
}

/* Fills a histogram from raw timings. */
typedef struct {
    histogram *into;
    double timer_cost;
    int64_t longest; /* with the timer's cost */
    int64_t common[COMMON_NS];
} recorder;

static void recorder_take(recorder *self, const int64_t *ns, size_t count, int64_t first)
{
    for (size_t i = 0; i < count; i++) {
        if (ns[i] < COMMON_NS && ns[i] <= self->longest) {
            self->common[ns[i]]++;
            continue;
        }

        self->longest = ns[i] > self->longest ? ns[i] : self->longest;
        histogram_add(self->into, fmax((double)ns[i] - self->timer_cost, 0), 1, first + (int64_t)i);
    }
}

static void recorder_flush(recorder *self)
{
    for (int ns = 0; ns < COMMON_NS; ns++) {
        if (self->common[ns] > 0) {
            histogram_add(self->into, fmax(ns - self->timer_cost, 0), self->common[ns], 0);
        }
    }
}

/* A number that the port forgets to write stays NaN, and fails. */
static void commands_unset(sb_command *commands, size_t count)
{
    memset(commands, 0xff, count * sizeof *commands);
}

static size_t ticks_fetch(void *watch, sb_command *commands, int64_t *ns, size_t count)
{
    const stopwatch *self = watch;
    size_t done = 0;
    for (size_t ticks = BLOCK; ticks == BLOCK && done < count; done += ticks) {
        ticks = count - done < BLOCK ? count - done : BLOCK;
        commands_unset(commands + done, ticks);
        ticks =
            ticks_time(commands + done, ns + done, ticks, self->type->spline->tick, self->state);
    }
    return done;
}

/* Time a block on the twin, or else in the port's own process. Gives the number of ticks timed. */
static size_t block_time(stopwatch *self, int64_t *ns, int64_t first, size_t count)
{
    if (self->twin == NULL) {
        return self->type->timing->time(ns, self->state, first, count) ? count : 0;
    }
    if (self->next != first) {
        self->type->timing->seek(self->twin, first);
    }
    self->next = first + (int64_t)count;
    sb_command repeated[BLOCK];
    return ticks_time(repeated, ns, count, self->type->spline->tick, self->twin);
}

/* Time ticks in blocks, each several times. Their first timings are given, or NULL. */
static void blocks_time(stopwatch *self, int64_t first, const int64_t *first_ns, size_t count)
{
    const size_t block = self->twin != NULL ? BLOCK : SERVED_BLOCK;
    tick_times *times = &self->times;
    recorder observed = {.into = &times->observed, .timer_cost = times->timer_cost};
    recorder own = {.into = &times->own, .timer_cost = times->timer_cost};
    int64_t ns[SERVED_BLOCK] = {0};
    int64_t least[SERVED_BLOCK] = {0};
    for (size_t done = 0; done < count; done += block) {
        const int64_t start = first + (int64_t)done;
        const size_t ticks = count - done < block ? count - done : block;
        bool slowest = false;
        for (int repeat = 0; repeat < (slowest ? STOPWATCH_MOST_REPEATS : STOPWATCH_REPEATS);
             repeat++) {
            const bool given = repeat == 0 && first_ns != NULL;
            const int64_t *timings = given ? first_ns + done : ns;
            const size_t timed = given ? ticks : block_time(self, ns, start, ticks);
            slowest = (double)least_keep(least, timings, timed, repeat) - times->timer_cost >
                      times->own.largest;
            recorder_take(&observed, timings, repeat < STOPWATCH_REPEATS ? timed : 0, start);
        }
        recorder_take(&own, least, ticks, start);
    }
    recorder_flush(&observed);
    recorder_flush(&own);
}

static void ticks_repeat(void *watch, int64_t first, const int64_t *first_ns, size_t count)
{
    stopwatch *self = watch;
    if (self->twin != NULL) {
        blocks_time(self, first, first_ns, count);
    }
}

sb_outcome stopwatch_open(stopwatch *self, const port_order *order, void *port_state)
{
    const controller_type *type = self->type = order->port.type;
    self->log = order->log;
    self->state = port_state;
    if (type->timing->seek != NULL) {
        self->times.timer_cost = timer_measure(self);
        if (type->timing->twin == NULL) {
            return type->spline->open(&self->twin, order);
        }
        self->twin = type->timing->twin(port_state);
    }
    return (sb_outcome){SB_OK, 0};
}

void stopwatch_close(stopwatch *self)
{
    if (self->twin != NULL) {
        self->type->spline->close(self->twin);
    }
}

tick_timer stopwatch_timer(stopwatch *self)
{
    return (tick_timer){ticks_fetch, ticks_repeat, self};
}

void stopwatch_finish(stopwatch *self, int64_t first, int64_t end)
{
    if (self->type->timing->time != NULL && (self->log->offers & OFFER_TIME) != 0) {
        self->times.timer_cost = timer_measure(self);
        blocks_time(self, first, NULL, end > first ? (size_t)(end - first) : 0);
    }
}

void stopwatch_run(stopwatch *self, int64_t ticks)
{
    sb_command commands[SERVED_BLOCK];
    int64_t ns[SERVED_BLOCK];
    for (int64_t first = 0; self->twin != NULL && first < ticks; first += SERVED_BLOCK) {
        ticks_repeat(self, first, ns, ticks_fetch(self, commands, ns, SERVED_BLOCK));
    }
    stopwatch_finish(self, 0, ticks);
}
