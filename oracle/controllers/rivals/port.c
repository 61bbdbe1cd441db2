/* The rivals as ports. A tick depends on the one before, so a seek replays from a checkpoint. */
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

static sb_outcome rival_open(void **self, const port_order *order)
{
    const rival_kind kind = (rival_kind)(order->port.type - RIVALS);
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

static int64_t rival_periods(const void *self, size_t run)
{
    return sb_motion_periods(((const rival *)self)->fitted.clock, run);
}

static void rival_describe(const void *self, results *report)
{
    const rival *port = self;
    const char *name = RIVALS[port->kind].scheme;
    if (port->fitted.tip_gaps > 0) {
        results_note(report, "%s: its spline does not settle on %zu segments; a cubic stands in.",
                     name, port->fitted.tip_gaps);
    }
    if (port->fitted.axis_gaps > 0) {
        results_note(report, "%s: no spherical cubic fits %zu segments; great circles stand in.",
                     name, port->fitted.axis_gaps);
    }
}

static const spline_ops SPLINE = {.open = rival_open,
                                  .close = rival_close,
                                  .tick = rival_tick,
                                  .segment = rival_segment,
                                  .periods = rival_periods,
                                  .describe = rival_describe};
static const timing_ops TIMING = {.seek = rival_seek, .twin = rival_twin};

const controller_type RIVALS[RIVAL_KINDS] = {
    [RIVAL_LINEAR] = {PORT_TYPE("linear", 0, &SPLINE, &TIMING)},
    [RIVAL_JOINT_LINEAR] = {PORT_TYPE("joint-linear", 0, &SPLINE, &TIMING)},
    [RIVAL_TAYLOR1] = {PORT_TYPE("taylor1", 0, &SPLINE, &TIMING)},
    [RIVAL_TAYLOR2] = {PORT_TYPE("taylor2", 0, &SPLINE, &TIMING)},
    [RIVAL_RK2] = {PORT_TYPE("rk2", 0, &SPLINE, &TIMING)},
    [RIVAL_FEED_CORRECTION] = {PORT_TYPE("feed-correction", 0, &SPLINE, &TIMING)},
    [RIVAL_QUINTIC_C3] = {PORT_TYPE("quintic-c3", 0, &SPLINE, &TIMING)},
    [RIVAL_NATURAL] = {PORT_TYPE("natural", 0, &SPLINE, &TIMING)},
};
