#include "impl/wire/laps.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    CACHE_LINE = 32,  /* bytes: the shortest in common use */
    LEAD_NS = 1000000 /* before the first deadline, so that it is slept for like any other */
};

/* Of a lap, a little over a day; and of a period, an hour. */
static const int64_t MOST_NS = INT64_C(100000000000000);
static const int64_t MOST_PERIOD_NS = INT64_C(3600000000000);

bool laps_tick_nothing(sb_command *command, void *self)
{
    (void)command;
    (void)self;
    return true;
}

/* One reading of the clock ends a tick and starts the next. */
static bool warm_run(lap *laps, int64_t count, tick_call *volatile tick, void *state)
{
    sb_command command;
    int64_t start = platform_clock();
    for (int64_t i = 0; i < count; i++) {
        if (!tick(&command, state)) {
            return false;
        }
        const int64_t end = platform_clock();
        laps[i].ns = end - start;
        start = end;
    }
    return true;
}

static void caches_evict(const laps_room *room)
{
    volatile unsigned char *filler = room->filler;
    for (size_t i = 0; i < room->size; i += CACHE_LINE) {
        filler[i]++;
    }
}

static bool cold_run(lap *laps, int64_t count, const laps_subject *subject, const laps_room *room)
{
    sb_command command;
    for (int64_t i = 0; i < count; i++) {
        caches_evict(room);
        platform_clock(); /* the clock's own code and data are not the port's cost */
        const int64_t start = platform_clock();
        if (!subject->tick(&command, subject->state)) {
            return false;
        }
        laps[i].ns = platform_clock() - start;
    }
    return true;
}

static bool sample_has_subnormal(const sb_sample *sample)
{
    double values[sizeof *sample / sizeof(double)];
    bool found = false;
    memcpy(values, sample, sizeof values);
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        found = found || fpclassify(values[i]) == FP_SUBNORMAL;
    }
    return found;
}

static bool watch_run(lap *laps, int64_t count, const laps_subject *subject)
{
    for (int64_t i = 0; i < count; i++) {
        sb_command command = {0};
        platform_subnormal_clear();
        if (!subject->tick(&command, subject->state)) {
            return false;
        }
        laps[i].subnormal = platform_subnormal_seen() || sample_has_subnormal(&command.sample);
    }
    return true;
}

/* No deadline is moved or dropped after a stall: each tick that it delays is late. */
static bool paced_run(lap *laps, const laps_subject *subject, const laps_order *order)
{
    sb_command command;
    int64_t due = platform_clock() + LEAD_NS;
    for (int64_t i = 0; i < order->count; i++, due += order->period_ns) {
        platform_sleep_until(due);
        const int64_t start = platform_clock();
        if (!subject->tick(&command, subject->state)) {
            return false;
        }
        laps[i] = (lap){.ns = platform_clock() - start, .late = start - due};
    }
    return true;
}

static bool repeat_run(lap *laps, const laps_room *room, const laps_subject *subject,
                       const laps_order *order)
{
    if (order->mode == LAPS_IDLE) {
        return warm_run(laps, order->count, laps_tick_nothing, NULL);
    }
    subject->seek(subject->state, order->first);
    switch (order->mode) {
    case LAPS_COLD:
        return cold_run(laps, order->count, subject, room);
    case LAPS_WATCH:
        return watch_run(laps, order->count, subject);
    case LAPS_PACED:
        return paced_run(laps, subject, order);
    default:
        return warm_run(laps, order->count, subject->tick, subject->state);
    }
}

void laps_room_clear(laps_room *room)
{
    free(room->filler);
    *room = (laps_room){0};
}

/* Only a cold order keeps the filler, which would otherwise be locked into memory too. */
static bool room_fit(laps_room *room, const laps_order *order)
{
    const size_t size = order->mode == LAPS_COLD ? (size_t)order->evicted : 0;
    if (size != room->size) {
        laps_room_clear(room);
        room->filler = size > 0 ? calloc(size, 1) : NULL;
        room->size = room->filler != NULL ? size : 0;
    }
    return size == room->size;
}

laps_status laps_run(lap *laps, unsigned *grants, laps_room *room, const laps_subject *subject,
                     const laps_order *order)
{
    if (!room_fit(room, order)) {
        return LAPS_NO_MEMORY;
    }
    /* So that no page is first touched while the clock runs. */
    memset(laps, 0, (size_t)(order->count * order->repeats) * sizeof *laps);
    platform_rights *rights = NULL;
    *grants = order->mode == LAPS_PACED ? platform_claim(&rights, (int)order->priority) : 0;
    bool whole = true;
    for (int64_t repeat = 0; repeat < order->repeats && whole; repeat++) {
        whole = repeat_run(laps + repeat * order->count, room, subject, order);
    }
    platform_release(rights);
    return whole ? LAPS_DONE : LAPS_ENDED;
}

void wire_laps_order(wire_line *line, laps_order *order)
{
    static const char *const WORDS[LAPS_MODES] = {"idle", "warm", "cold", "watch", "paced"};
    int mode = line->writing ? (int)order->mode : 0;
    while (mode < LAPS_MODES && !wire_keyword(line, WORDS[mode])) {
        mode++;
    }
    line->failed = line->failed || mode == LAPS_MODES;
    order->mode = (laps_mode)mode;
    wire_whole(line, &order->first, 0, SB_MAX_TICKS);
    wire_whole(line, &order->count, 1, LAPS_MOST);
    wire_whole(line, &order->repeats, 1, LAPS_MOST / order->count);
    if (order->mode == LAPS_COLD) {
        wire_whole(line, &order->evicted, 1, LAPS_MOST_EVICTED);
    } else if (order->mode == LAPS_PACED) {
        wire_whole(line, &order->period_ns, 1, MOST_PERIOD_NS);
        wire_whole(line, &order->priority, 0, PLATFORM_MOST_PRIORITY);
    }
}

void wire_lap(wire_line *line, lap *one)
{
    wire_whole(line, &one->ns, 0, MOST_NS);
    wire_whole(line, &one->late, 0, MOST_NS);
    wire_flag(line, &one->subnormal);
}
