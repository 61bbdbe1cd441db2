/* A port's ticks as the rows of a trace, each with its place in its run. */
#include <float.h>
#include <inttypes.h>
#include <stdlib.h>

#include "oracle/controllers/port.h"

/* Of the largest joint: as for a trace that is printed with all its digits. */
static const double ROUNDING = 64 * DBL_EPSILON;

typedef struct {
    const job *work;
    port_instance source;
    trace_facts facts;
    size_t run;
    int64_t step; /* of the next tick, in periods from the start of the run */
} port_rows;

bool port_start(void **state, const test_case *test, problem *error)
{
    port_rows *self = *state = memory_alloc(1, sizeof *self);
    self->work = test->work;
    self->facts.interval = (double)test->job.period_ns / 1e9;
    if (port_instance_open(&self->source, test, error)) {
        return true;
    }
    if (self->source.opened.status != SB_OK) {
        port_refuse(&self->source.log, test->work, self->source.opened);
        port_is_sound(&self->source.order, error);
    }
    free(self);
    return false;
}

/* The run may end early in its last period. */
static row_stage stage_of(const port_rows *self, int64_t periods)
{
    const sb_run *run = &self->work->runs[self->run];
    const double period = self->facts.interval;
    return (row_stage){.known = true,
                       .rapid = self->work->details[self->run].rapid,
                       .pivots = vector_distance(run->locations[0].tip, run->locations[1].tip) == 0,
                       .steps = self->step < periods ? self->step : 0,
                       .between_ramps = (double)(self->step - 1) * period >=
                                            run->start.jerk_time + run->start.rise_time &&
                                        (double)(periods - 1 - self->step) * period >=
                                            run->stop.jerk_time + run->stop.rise_time,
                       .constant_feed = run->feed_count == 0 ? run->feed_per_minute : 0};
}

static bool row_take(trace_row *row, port_rows *self)
{
    const int64_t tick = self->facts.rows++;
    const int64_t periods = port_periods(&self->source.order, self->source.state, self->run);
    const double time = (double)tick * self->facts.interval;
    sb_command given;
    if (!self->source.port->tick(&given, self->source.state)) {
        return port_fail(&self->source.log, FAULT_RUBBISH,
                         "ends after %" PRId64 " of %" PRId64 " ticks", tick,
                         port_ticks(&self->source.order, self->source.state));
    }
    *row = (trace_row){.tick = tick, .time = time, .stage = stage_of(self, periods)};
    for (int j = 0; j < SB_JOINTS; j++) {
        row->at[j] = given.sample.joints.at[j];
        self->facts.rounding[j] = fmax(self->facts.rounding[j], ROUNDING * fabs(row->at[j]));
        if (!isfinite(row->at[j])) {
            return port_fail(&self->source.log, FAULT_RUBBISH,
                             "gives a joint that is not finite at tick %" PRId64, tick);
        }
    }
    self->run += self->step == periods;
    self->step = self->step == periods ? 1 : self->step + 1;
    return true;
}

trace_status port_next(void *state, trace_rows *rows, problem *error)
{
    port_rows *self = state;
    const spline_ops *port = self->source.port;
    rows->facts = &self->facts;
    rows->count = 0;
    while (rows->count < TRACE_BATCH && self->run < self->source.order.job->run_count &&
           row_take(&rows->at[rows->count], self)) {
        rows->count++;
    }
    sb_command beyond;
    if (rows->count == 0 && port->end != NULL && !port->tick(&beyond, self->source.state)) {
        port->end(self->source.state);
    }
    if (!port_is_sound(&self->source.order, error)) {
        return TRACE_FAILED;
    }
    return rows->count > 0 ? TRACE_ROW : TRACE_END;
}

void port_describe(void *state, results *report)
{
    const port_rows *self = state;
    if (self->source.port->describe != NULL) {
        self->source.port->describe(self->source.state, report);
    }
}

void port_stop(void *state)
{
    port_rows *self = state;
    problem ignored;
    port_instance_close(&self->source, &ignored);
    free(self);
}
