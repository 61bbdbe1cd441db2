#include "oracle/controllers/port.h"

#include <stdarg.h>

bool port_takes_axes_only(const controller *one)
{
    return one->type->spline != NULL && !controller_is(one, TAKES_ANGLES);
}

port_order port_order_of(const test_case *test, const ref_motion *motion, port_log *log)
{
    return (port_order){.port = test->subject,
                        .timeout = test->timeout,
                        .quiet = test->quiet,
                        .job = &test->work->given,
                        .angles = test->work->angles,
                        .motion = motion,
                        .most_ticks = job_last_tick(test->work) + 1,
                        .log = log};
}

sb_outcome port_open(void **self, const port_order *order)
{
    const controller_type *type = order->port.type;
    *order->log =
        (port_log){.offers = SB_STAGE_ALL | (type->spline->segment != NULL ? OFFER_SEGMENTS : 0U) |
                             (type->spline->inverse != NULL ? OFFER_INVERSE : 0U) |
                             (type->timing->seek != NULL ? OFFER_TIME : 0U)};
    if (order->angles != NULL && port_takes_axes_only(&order->port)) {
        port_fail(order->log, FAULT_UNUSABLE, "cannot be given the program's rotary words");
        return (sb_outcome){SB_BAD_JOB, 0};
    }
    return type->spline->open(self, order);
}

int64_t port_periods(const port_order *order, const void *self, size_t run)
{
    const spline_ops *port = order->port.type->spline;
    return port->periods != NULL ? port->periods(self, run) : order->job->runs[run].periods;
}

int64_t port_ticks(const port_order *order, const void *self)
{
    int64_t ticks = 1;
    for (size_t run = 0; run < order->job->run_count; run++) {
        ticks += port_periods(order, self, run);
    }
    return ticks;
}

bool port_fail(port_log *log, fault_kind kind, const char *format, ...)
{
    if (log->fault == FAULT_NONE) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(log->cause, sizeof log->cause, format, arguments);
        va_end(arguments);
        log->fault = kind;
    }
    return false;
}

bool port_refuse(port_log *log, const job *work, sb_outcome outcome)
{
    problem cause;
    job_explain(&cause, work, outcome);
    return port_fail(log, FAULT_RUBBISH, "cannot fit the job: %s", cause.text);
}

bool port_is_sound(const port_order *order, problem *error)
{
    const fault_kind fault = order->log->fault;
    return fault == FAULT_NONE ||
           PROBLEM_AS(fault == FAULT_UNUSABLE ? EXIT_BAD_INPUT : EXIT_CHECK_FAILED, error, NULL, 0,
                      "the port '%s' %s", order->port.spec, order->log->cause);
}

bool port_instance_open(port_instance *self, const test_case *test, problem *error)
{
    *self = (port_instance){0};
    if (controller_is(&test->subject, IS_REMOTE) &&
        !reference_fit(&self->fits, test->work, (long)test->bits, (int)test->jobs, error)) {
        return false;
    }
    self->order = port_order_of(test, self->fits.motion, &self->log);
    self->opened = port_open(&self->state, &self->order);
    if (self->opened.status == SB_OK) {
        self->port = test->subject.type->spline;
        return true;
    }
    job_explain(error, test->work, self->opened);
    error->status = EXIT_CHECK_FAILED;
    port_instance_close(self, error);
    return false;
}

bool port_instance_close(port_instance *self, problem *error)
{
    if (self->port != NULL) {
        self->port->close(self->state);
    }
    reference_clear(&self->fits);
    return port_is_sound(&self->order, error);
}
