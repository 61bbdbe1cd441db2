/* Shards' states put together, as if one run had seen all their ticks. */
#include <string.h>

#include "oracle/run/shard/state.h"

static void histogram_join(histogram *all, const histogram *next)
{
    for (int i = 0; i < HISTOGRAM_BINS; i++) {
        all->counts[i] += next->counts[i];
    }
    all->total += next->total;
    all->sum += next->sum;
    all->largest_tick = next->largest > all->largest ? next->largest_tick : all->largest_tick;
    all->largest = larger(all->largest, next->largest);
}

static bool ticks_join(tick_results *all, const tick_results *next)
{
    for (int m = 0; m < MEASURES; m++) {
        for (int end = 0; end < ENDS; end++) {
            watch_merge(&all->columns[m].ends[end], &next->columns[m].ends[end]);
        }
        series_join(&all->columns[m].curve, &next->columns[m].curve);
    }
    bool follows = true;
    for (int i = 0; i < SIGNALS * SIDES; i++) {
        follows = follows && spectrum_join(&all->spectra[i / SIDES][i % SIDES],
                                           &next->spectra[i / SIDES][i % SIDES],
                                           &next->heads[i / SIDES][i % SIDES]);
    }
    if (next->expansion_error.seen) {
        extreme_raise(&all->expansion_error, next->expansion_error.value, next->expansion_error.at,
                      0);
    }
    all->joints = next->joints; /* each shard has followed them from tick 0 */
    all->count = next->count;
    return follows;
}

/* Each shard has run the port from its first tick, so a later log has the earlier ticks too. */
static void port_record_join(port_record *all, const port_record *next)
{
    if (all->opened.status == SB_OK && all->log.fault == FAULT_NONE) {
        all->opened = next->opened;
        all->log = next->log;
    }
}

/* After a shard in which the port stopped short, the job has failed and later ticks do not count.
 */
bool state_join(shard_state *all, const shard_state *next)
{
    port_record_join(&all->port, &next->port);
    const bool has_ticks = next->ticks->count > next->ticks->first;
    if (!has_ticks || next->ticks->first > all->ticks->count) {
        return true;
    }
    histogram_join(&all->times->observed, &next->times->observed);
    histogram_join(&all->times->own, &next->times->own);
    all->times->timer_cost = fmax(all->times->timer_cost, next->times->timer_cost);
    return next->ticks->first == all->ticks->count && ticks_join(all->ticks, next->ticks);
}

static sb_outcome recorded_open(void **self, const port_order *order)
{
    port_record *port = *self = order->context;
    *order->log = port->log;
    return port->opened;
}

static void recorded_do_nothing(void *self)
{
    (void)self;
}

static sb_segment recorded_segment(void *self, size_t segment)
{
    return ((const port_record *)self)->segments[segment];
}

/* An answer that the first shard did not keep is NaN, and fails. */
static bool recorded_solve(sb_command *commands, size_t count, void *self)
{
    port_record *port = self;
    memset(commands, 0xff, count * sizeof *commands);
    for (size_t i = 0; i < count && port->answered < port->answers.count; i++) {
        commands[i] = port->answers.commands[port->answered++];
    }
    return port->log.fault == FAULT_NONE;
}

static const spline_ops SPLINE = {.open = recorded_open,
                                  .close = recorded_do_nothing,
                                  .segment = recorded_segment,
                                  .solve = recorded_solve,
                                  .end = recorded_do_nothing};
static const timing_ops UNTIMED = {0};

const controller_type PORT_RECORDED = {
    .scheme = "recorded", .traits = IS_REMOTE | IS_RECORDED, .spline = &SPLINE, .timing = &UNTIMED};
