/* The rivals' drivers. A tick depends on the one before, so a seek replays from a checkpoint. */
#include <stdlib.h>

#include "oracle/base/memory.h"
#include "oracle/controllers/rivals/tick.h"

enum {
    MARK_STRIDE = 32,  /* ticks between recent checkpoints */
    RECENT_MARKS = 64, /* which serve a timer that repeats the ticks just given */
    SPREAD_MARKS = 512 /* evenly over the job, however long it is */
};

typedef struct {
    rival_kind kind;
    const sb_setup *setup;
    track fitted;
    bool borrowed; /* a twin does not own the track */
    track_cursor cursor;
    int64_t spread_stride;
    track_cursor recent[RECENT_MARKS], spread[SPREAD_MARKS]; /* each is some tick's true state */
} rival;

static bool rival_tick(sb_command *command, void *self)
{
    rival *port = self;
    const int64_t tick = port->cursor.tick;
    if (tick % MARK_STRIDE == 0) {
        port->recent[tick / MARK_STRIDE % RECENT_MARKS] = port->cursor;
        if (tick % port->spread_stride == 0) {
            port->spread[tick / port->spread_stride] = port->cursor;
        }
    }
    return track_tick(command, &port->cursor, &port->fitted, port->kind, port->setup);
}

static void rival_seek(void *self, int64_t tick)
{
    rival *port = self;
    const int64_t ticks = sb_motion_ticks(port->fitted.clock);
    tick = tick < 0 ? 0 : tick > ticks ? ticks : tick;
    const track_cursor marks[] = {port->cursor, port->recent[tick / MARK_STRIDE % RECENT_MARKS],
                                  port->spread[tick / port->spread_stride]};
    port->cursor = port->spread[0];
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (marks[i].tick <= tick && marks[i].tick > port->cursor.tick) {
            port->cursor = marks[i];
        }
    }
    for (sb_command passed; port->cursor.tick < tick && rival_tick(&passed, port);) {
    }
}

static sb_outcome rival_open(void **self, const port_order *order, rival_kind kind)
{
    rival *port = memory_alloc(1, sizeof *port);
    const sb_outcome outcome = track_fit(&port->fitted, kind, order->job);
    if (outcome.status != SB_OK) {
        free(port);
        return outcome;
    }
    const int64_t strides = sb_motion_ticks(port->fitted.clock) / MARK_STRIDE;
    port->kind = kind;
    port->setup = &order->job->setup;
    port->spread_stride = (strides / SPREAD_MARKS + 1) * MARK_STRIDE;
    port->cursor = port->spread[0] = (track_cursor){.near = port->fitted.start};
    *self = port;
    return outcome;
}

static void *rival_twin(void *self)
{
    rival *copy = memory_alloc(1, sizeof *copy);
    *copy = *(const rival *)self;
    copy->borrowed = true;
    return copy;
}

static void rival_close(void *self)
{
    rival *port = self;
    if (!port->borrowed) {
        track_clear(&port->fitted);
    }
    free(port);
}

static sb_segment rival_segment(void *self, size_t segment)
{
    const track_segment *one = &((const rival *)self)->fitted.segments[segment];
    const double rate = one->angle / one->length;
    return (sb_segment){one->length, one->angle, rate, rate};
}

int64_t rival_periods(const void *self, size_t run)
{
    return sb_motion_periods(((const rival *)self)->fitted.clock, run);
}

rival_gaps rival_gaps_of(const void *self)
{
    return ((const rival *)self)->fitted.gaps;
}

rival_kind rival_kind_of(const port_driver *port)
{
    int kind = 0;
    while (kind < RIVAL_KINDS && port != &RIVALS[kind]) {
        kind++;
    }
    return (rival_kind)kind;
}

#define EACH_RIVAL(take)                                                                           \
    take(RIVAL_LINEAR, "linear") take(RIVAL_JOINT_LINEAR, "joint-linear")                          \
        take(RIVAL_TAYLOR1, "taylor1") take(RIVAL_TAYLOR2, "taylor2") take(RIVAL_RK2, "rk2")       \
            take(RIVAL_FEED_CORRECTION, "feed-correction") take(RIVAL_QUINTIC_C3, "quintic-c3")    \
                take(RIVAL_NATURAL, "natural")

#define OPENER(kind, title)                                                                        \
    static sb_outcome open_##kind(void **self, const port_order *order)                            \
    {                                                                                              \
        return rival_open(self, order, kind);                                                      \
    }

#define DRIVER(kind, title)                                                                        \
    [kind] = {.name = (title),                                                                     \
              .open = open_##kind,                                                                 \
              .close = rival_close,                                                                \
              .tick = rival_tick,                                                                  \
              .segment = rival_segment,                                                            \
              .seek = rival_seek,                                                                  \
              .twin = rival_twin},

EACH_RIVAL(OPENER)

const port_driver RIVALS[RIVAL_KINDS] = {EACH_RIVAL(DRIVER)};
