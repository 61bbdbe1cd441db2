#include "oracle/run/compare/entrant.h"

#include <inttypes.h>

#include "oracle/controllers/rivals/rivals.h"

enum {
    TIMED_TOGETHER = 1024
};

sb_outcome entrant_open(entrant *self)
{
    void *state = NULL;
    self->order.log = &self->log;
    const sb_outcome outcome = port_open(&state, self->port, &self->order);
    self->state = outcome.status == SB_OK ? state : NULL;
    return outcome;
}

void entrant_close(entrant *self)
{
    if (self->state != NULL) {
        if (self->port->end != NULL) {
            self->port->end(self->state);
        }
        self->port->close(self->state);
    }
    self->state = NULL;
}

static int64_t run_periods(const entrant *self, size_t run)
{
    return rival_kind_of(self->port) != RIVAL_KINDS ? rival_periods(self->state, run)
                                                    : self->order.job->runs[run].periods;
}

static bool tick_measure(entrant *self, run_place at, int64_t ticks)
{
    sb_command command;
    const int64_t tick = self->readings.ticks;
    if (!self->port->tick(&command, self->state)) {
        return port_fail(&self->log, FAULT_RUBBISH, "ends after %" PRId64 " of %" PRId64 " ticks",
                         tick, ticks);
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        if (!isfinite(command.sample.joints.at[j])) {
            return port_fail(&self->log, FAULT_RUBBISH,
                             "gives a joint that is not finite at tick %" PRId64, tick);
        }
    }
    dial_add(&self->readings, &command.sample.joints, at);
    return true;
}

void entrant_measure(entrant *self, yardstick by)
{
    const size_t runs = self->order.job->run_count;
    int64_t ticks = 1;
    for (size_t r = 0; r < runs; r++) {
        ticks += run_periods(self, r);
    }
    dial_start(&self->readings, by, ticks);
    bool sound = true;
    for (size_t r = 0; r < runs && sound; r++) {
        for (run_place at = {r, r > 0, run_periods(self, r)}; at.step <= at.periods && sound;
             at.step++) {
            sound = tick_measure(self, at, ticks);
        }
    }
    dial_finish(&self->readings);
}

static void twins_time(entrant *self)
{
    sb_command commands[TIMED_TOGETHER];
    int64_t ns[TIMED_TOGETHER];
    self->port->seek(self->state, 0);
    void *twin = self->port->twin(self->state);
    stopwatch_start(&self->times);
    for (int64_t first = 0; first < self->readings.ticks; first += TIMED_TOGETHER) {
        const size_t count = stopwatch_first(commands, ns, TIMED_TOGETHER, self->port, self->state);
        stopwatch_repeat(&self->times, self->port, twin, first, ns, count);
    }
    self->port->close(twin);
}

void entrant_time(entrant *self)
{
    if (self->port->seek != NULL && self->port->twin != NULL) {
        twins_time(self);
    } else if (self->port->time != NULL && (self->log.offers & OFFER_TIME) != 0) {
        stopwatch_served(&self->times, self->port, self->state, 0, self->readings.ticks);
    }
}
