#include "oracle/run/gate/contest.h"

#include <stdlib.h>

#include "oracle/controllers/ports/ports.h"

bool contender_start(contender *one, char *started_as, const trial *on, double timeout)
{
    one->started_as = started_as;
    one->order = on->order;
    one->order.spec = started_as;
    one->order.timeout = timeout;
    one->order.log = &one->log;
    const sb_outcome outcome = port_open(&one->state, &PORT_REMOTE, &one->order);
    if (outcome.status != SB_OK) {
        problem cause;
        job_explain(&cause, on->work, outcome);
        return port_fail(&one->log, FAULT_RUBBISH, "cannot fit the job: %s", cause.text);
    }
    return (one->log.offers & SB_STAGE_SAMPLER) != 0 ||
           port_fail(&one->log, FAULT_UNUSABLE, "has no sampler, and so no ticks to measure");
}

bool contender_stop(contender *one)
{
    if (one->state != NULL) {
        PORT_REMOTE.end(one->state);
        PORT_REMOTE.close(one->state);
    }
    free(one->started_as);
    one->state = one->started_as = NULL;
    return one->log.fault == FAULT_NONE;
}

exit_status contest_explain(const contest *held, problem *error)
{
    const contender *base = &held->at[GATE_BASE];
    const contender *port = &held->at[GATE_PORT];
    if (base->log.fault != FAULT_NONE) {
        problem_write(error, NULL, 0, "the base '%s' %s", base->spec, base->log.cause);
        return EXIT_BAD_INPUT;
    }
    port_log log = port->log;
    return log.fault == FAULT_NONE
               ? EXIT_PASS
               : port_explain(error, &(port_order){.spec = port->spec, .log = &log});
}
