#include "oracle/run/port.h"

#include <stdlib.h>

#include "oracle/checks/proofs/proofs.h"
#include "oracle/checks/reference/screen.h"
#include "oracle/run/case.h"
#include "oracle/run/shard/shard.h"
#include "oracle/timing/figures.h"

port_check *port_check_alloc(const test_case *test, problem *error)
{
    reference fits;
    if (!reference_fit(&fits, test->work, (long)test->bits, (int)test->jobs, error)) {
        return NULL;
    }
    port_check *self = memory_alloc(1, sizeof *self);
    self->test = test;
    self->fits.motion = fits.motion;
    trial_start(&self->on, test, fits.motion);
    self->own = own_error_measure(&self->on, fits.finer);
    ref_motion_free(fits.finer);
    if (test->oracle == ORACLE_FAST && test->bits >= REF_FAST_LEAST_BITS) {
        self->on.fast = self->fast = ref_fast_alloc(fits.motion);
    }
    self->ticks = checks_watch(&self->on);
    return self;
}

void port_check_free(port_check *self)
{
    if (self != NULL) {
        ticks_free(self->ticks);
        free(self->fast);
        reference_clear(&self->fits);
        free(self);
    }
}

bool port_check_open(port_check *self)
{
    trial *on = &self->on;
    self->opened = port_open(&on->port_state, &on->order);
    if (self->opened.status != SB_OK || self->measured) {
        return self->opened.status == SB_OK;
    }
    self->opened = stopwatch_open(&self->watch, &on->order, on->port_state);
    if (self->opened.status != SB_OK) {
        on->port->close(on->port_state);
        return false;
    }
    ticks_stream(self->ticks, on, stopwatch_timer(&self->watch));
    return true;
}

void port_check_close(port_check *self)
{
    stopwatch_close(&self->watch);
    self->on.port->close(self->on.port_state);
}

/* True if the port took the job. */
static bool port_examine(results *report, port_check *self)
{
    const trial *on = &self->on;
    const bool opened = port_check_open(self);
    if (opened) {
        checks_finish(report, on, self->ticks);
        if (!self->measured) {
            stopwatch_finish(&self->watch, 0, self->ticks->count);
        }
        times_section(report, &self->watch.times, on);
        if (on->port->end != NULL) {
            on->port->end(on->port_state);
        }
    }
    conduct_record(report, on, self->opened);
    diagnosis_record(report, on, opened ? self->ticks : NULL);
    if (opened) {
        port_check_close(self);
    }
    return opened;
}

bool port_check_judge(results *report, port_check *self, problem *error)
{
    const trial *on = &self->on;
    const bool examined = own_error_is_small(&self->own, on) && port_examine(report, self);
    own_error_record(report, &self->own, on);
    if (examined && self->ticks->expansion_error.seen) {
        expansion_error_record(report, self->ticks);
    }
    if (on->log.fault == FAULT_UNUSABLE) {
        return port_is_sound(&on->order, error);
    }
    if (self->test->proof.width > 0) {
        proofs_record(report, on, self->test->proof, &self->test->claims);
    }
    rounding_record(report, on, examined ? self->ticks : NULL);
    if (!claims_judge(report, &self->test->claims, error)) {
        return false;
    }
    checks_conclude(report, on);
    return true;
}

static bool port_time(results *report, const test_case *test, problem *error)
{
    port_instance timed;
    if (!port_instance_open(&timed, test, error)) {
        return false;
    }
    stopwatch *watch = memory_alloc(1, sizeof *watch);
    if (stopwatch_open(watch, &timed.order, timed.state).status == SB_OK) {
        stopwatch_run(watch, port_ticks(&timed.order, timed.state));
        stopwatch_close(watch);
    }
    costs_section(report, &watch->times);
    free(watch);
    return port_instance_close(&timed, error);
}

bool port_run(results *report, const test_case *test, problem *error)
{
    if (test->scope == CASE_SCREEN) {
        screen_record(report, test);
        return true;
    }
    if (test->scope == CASE_TIME) {
        return port_time(report, test, error);
    }
    port_check *self = port_check_alloc(test, error);
    inputs_record_port(report, test);
    const bool judged = self != NULL && (test->shard.count > 0 ? shard_judge : port_check_judge)(
                                            report, self, error);
    port_check_free(self);
    return judged;
}
