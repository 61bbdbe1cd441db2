#include "oracle/timing/stopwatch.h"

#include <math.h>
#include <string.h>

#include "oracle/base/clock.h"

enum {
    BLOCK = 32,          /* ticks that are repeated together */
    SERVED_BLOCK = 1024, /* likewise, in another process */
    QUIET_TRIES = 32,    /* blocks, to measure the timer */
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

static double block_mean(const int64_t ns[BLOCK])
{
    int64_t sum = 0;
    for (size_t i = 0; i < BLOCK; i++) {
        sum += ns[i];
    }
    return (double)sum / BLOCK;
}

/* The own cost of a tick that does nothing: the mean over the quietest of several blocks. */
static void timer_measure(tick_times *times)
{
    tick_call *volatile nothing = laps_tick_nothing;
    int64_t ns[BLOCK] = {0};
    int64_t least[BLOCK] = {0};
    sb_command unused[BLOCK];
    times->timer_cost = HUGE_VAL;
    for (int block = 0; block < QUIET_TRIES; block++) {
        for (int repeat = 0; repeat < STOPWATCH_REPEATS; repeat++) {
            least_keep(least, ns, ticks_time(unused, ns, BLOCK, nothing, NULL), repeat);
        }
        times->timer_cost = fmin(times->timer_cost, block_mean(least));
    }
}

typedef struct {
    histogram *into;
    int64_t *largest_tick;
    double timer_cost, sum;
    int64_t longest; /* with the timer's cost */
    int64_t common[COMMON_NS];
} recorder;

static recorder recorder_of(const tick_times *times, histogram *into, int64_t *largest_tick)
{
    return (recorder){.into = into, .largest_tick = largest_tick, .timer_cost = times->timer_cost};
}

static void recorder_take(recorder *self, const int64_t *ns, size_t count, int64_t first)
{
    for (size_t i = 0; i < count; i++) {
        if (ns[i] < COMMON_NS && ns[i] <= self->longest) {
            self->common[ns[i]]++;
            continue;
        }
        const double own = fmax((double)ns[i] - self->timer_cost, 0);
        *self->largest_tick = own > self->into->largest ? first + (int64_t)i : *self->largest_tick;
        self->longest = ns[i] > self->longest ? ns[i] : self->longest;
        self->sum += own;
        histogram_add(self->into, own, 1);
    }
}

static void recorder_flush(recorder *self)
{
    for (int ns = 0; ns < COMMON_NS; ns++) {
        if (self->common[ns] > 0) {
            const double own = fmax(ns - self->timer_cost, 0);
            self->sum += own * (double)self->common[ns];
            histogram_add(self->into, own, self->common[ns]);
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

static void ticks_repeat(void *watch, int64_t first, const int64_t *first_ns, size_t count)
{
    stopwatch *self = watch;
    tick_times *times = &self->times;
    if (self->twin == NULL) {
        return;
    }
    recorder observed = recorder_of(times, &times->observed, &times->interrupted_tick);
    recorder own = recorder_of(times, &times->own, &times->slowest_tick);
    int64_t ns[BLOCK] = {0};
    int64_t least[BLOCK] = {0};
    sb_command repeated[BLOCK];
    for (size_t done = 0; done < count; done += BLOCK) {
        const int64_t start = first + (int64_t)done;
        const size_t ticks = count - done < BLOCK ? count - done : BLOCK;
        memcpy(least, first_ns + done, ticks * sizeof *least);
        recorder_take(&observed, least, ticks, start);
        bool record = false;
        for (int repeat = 1; repeat < (record ? STOPWATCH_MOST_REPEATS : STOPWATCH_REPEATS);
             repeat++) {
            if (self->next != start) {
                self->type->timing->seek(self->twin, start);
            }
            self->next = start + (int64_t)ticks;
            const size_t again =
                ticks_time(repeated, ns, ticks, self->type->spline->tick, self->twin);
            record = (double)least_keep(least, ns, again, repeat) - times->timer_cost >
                     times->own.largest;
            recorder_take(&observed, ns, repeat < STOPWATCH_REPEATS ? again : 0, start);
        }
        recorder_take(&own, least, ticks, start);
    }
    recorder_flush(&observed);
    recorder_flush(&own);
    times->own_sum += own.sum;
}

static bool served_timer_measure(tick_times *times, const timing_ops *port, void *port_state)
{
    int64_t ns[STOPWATCH_REPEATS][QUIET_TRIES][BLOCK] = {0};
    times->timer_cost = HUGE_VAL;
    if (!port->time(&ns[0][0][0], port_state, -1, sizeof ns / sizeof(int64_t))) {
        return false;
    }
    for (int block = 0; block < QUIET_TRIES; block++) {
        for (int repeat = 1; repeat < STOPWATCH_REPEATS; repeat++) {
            least_keep(ns[0][block], ns[repeat][block], BLOCK, repeat);
        }
        times->timer_cost = fmin(times->timer_cost, block_mean(ns[0][block]));
    }
    return true;
}

/* Each request costs a round trip, so the blocks are long. */
static bool served_time(tick_times *times, const timing_ops *port, void *port_state, int64_t start,
                        int64_t end)
{
    if (!served_timer_measure(times, port, port_state)) {
        return false;
    }
    recorder observed = recorder_of(times, &times->observed, &times->interrupted_tick);
    recorder own = recorder_of(times, &times->own, &times->slowest_tick);
    int64_t ns[SERVED_BLOCK] = {0};
    int64_t least[SERVED_BLOCK] = {0};
    for (int64_t first = start; first < end; first += SERVED_BLOCK) {
        const size_t ticks = end - first < SERVED_BLOCK ? (size_t)(end - first) : SERVED_BLOCK;
        bool record = false;
        for (int repeat = 0; repeat < (record ? STOPWATCH_MOST_REPEATS : STOPWATCH_REPEATS);
             repeat++) {
            if (!port->time(ns, port_state, first, ticks)) {
                return false;
            }
            record = (double)least_keep(least, ns, ticks, repeat) - times->timer_cost >
                     times->own.largest;
            recorder_take(&observed, ns, repeat < STOPWATCH_REPEATS ? ticks : 0, first);
        }
        recorder_take(&own, least, ticks, first);
    }
    recorder_flush(&observed);
    recorder_flush(&own);
    times->own_sum += own.sum;
    return true;
}

sb_outcome stopwatch_open(stopwatch *self, const port_order *order, void *port_state)
{
    const controller_type *type = self->type = order->port.type;
    self->log = order->log;
    self->state = port_state;
    if (type->timing->seek != NULL) {
        timer_measure(&self->times);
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
        served_time(&self->times, self->type->timing, self->state, first, end);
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
