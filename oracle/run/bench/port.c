#include "oracle/run/bench/port.h"

#include "oracle/timing/stopwatch.h"

bool bench_port_is_sound(const bench_port *self)
{
    return self->opened.status == SB_OK && self->on.log.fault == FAULT_NONE;
}

bool bench_port_has_laps(const bench_port *self)
{
    return self->timing->seek != NULL || trial_offers(&self->on, OFFER_BENCH);
}

static bool timed_run(lap *laps, const trial *on, const laps_order *order)
{
    int64_t ns[WIRE_MOST_TIMED];
    for (int64_t repeat = 0; repeat < order->repeats; repeat++) {
        if (!on->order.port.type->timing->time(ns, on->port_state,
                                               order->mode == LAPS_IDLE ? -1 : order->first,
                                               (size_t)order->count)) {
            return false;
        }
        for (int64_t i = 0; i < order->count; i++) {
            *laps++ = (lap){.ns = ns[i]};
        }
    }
    return true;
}

bool bench_port_run(lap *laps, bench_port *self, laps_order order)
{
    trial *on = &self->on;
    if (!bench_port_is_sound(self)) {
        return false;
    }
    if (self->timing->seek == NULL) {
        return bench_port_has_laps(self)
                   ? self->timing->laps(laps, &self->grants, on->port_state, &order)
                   : timed_run(laps, on, &order);
    }
    const laps_subject here = {on->port->tick, self->timing->seek, on->port_state};
    const laps_status status = laps_run(laps, &self->grants, &self->room, &here, &order);
    if (status == LAPS_NO_MEMORY) {
        memory_exhausted();
    }
    return status == LAPS_DONE ||
           port_fail(&on->log, FAULT_RUBBISH, "runs out of ticks after a seek");
}

double bench_port_ns(const bench_port *self, const lap *one)
{
    return fmax((double)one->ns - self->timer_cost, 0);
}

double bench_port_least(bench_port *self, laps_order order)
{
    lap laps[STOPWATCH_MOST_REPEATS];
    if (!bench_port_run(laps, self, order)) {
        return (double)NAN;
    }
    double least = HUGE_VAL;
    for (int64_t i = 0; i < order.repeats; i++) {
        least = fmin(least, bench_port_ns(self, &laps[i]));
    }
    return least;
}

static void timer_measure(bench_port *self)
{
    const laps_order order = {
        .mode = LAPS_IDLE, .count = TIMER_CALLS, .repeats = STOPWATCH_REPEATS};
    lap laps[STOPWATCH_REPEATS * TIMER_CALLS];
    int64_t ns[COUNT_OF(laps)];
    if (bench_port_run(laps, self, order)) {
        for (size_t i = 0; i < COUNT_OF(laps); i++) {
            ns[i] = laps[i].ns;
        }
        self->timer_cost = timer_cost_of(ns);
    }
}

bool bench_port_open(bench_port *self, const test_case *test, problem *error)
{
    *self = (bench_port){.timing = test->subject.type->timing, .opened = {SB_BAD_JOB, 0}};
    if (!reference_fit_once(&self->motion, test->work, (long)test->bits, error)) {
        return false;
    }
    trial *on = &self->on;
    trial_start(on, test, self->motion);
    if (controller_is(&test->subject, IS_RECORDED)) {
        port_fail(&on->log, FAULT_UNUSABLE, "cannot be timed: it is a file of replies");
        return true;
    }
    self->opened = port_open(&on->port_state, &on->order);
    if (bench_port_is_sound(self) && !bench_port_has_laps(self) && !trial_offers(on, OFFER_TIME)) {
        port_fail(&on->log, FAULT_UNUSABLE,
                  "cannot be timed: a library's sampler needs `seek`, and a program on a pipe "
                  "must offer `bench` or `time` (docs/protocol.md)");
    }
    self->has_own_pace = bench_port_is_sound(self) && on->port->periods != NULL;
    self->ticks = self->has_own_pace ? port_ticks(&on->order, on->port_state)
                                     : ref_motion_ticks(self->motion);
    timer_measure(self);
    return true;
}

void bench_port_end(bench_port *self)
{
    if (bench_port_is_sound(self) && self->on.port->end != NULL) {
        self->on.port->end(self->on.port_state);
    }
}

void bench_port_close(bench_port *self)
{
    if (self->opened.status == SB_OK) {
        self->on.port->close(self->on.port_state);
    }
    laps_room_clear(&self->room);
    ref_motion_free(self->motion);
}
