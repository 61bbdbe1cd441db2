#include "oracle/run/gate/pair.h"

#include <stdlib.h>

#include "oracle/controllers/kinds.h"

bool gate_port_start(gate_port *one, char *started_as, const trial *on, double timeout)
{
    one->started_as = started_as;
    one->order = on->order;
    one->order.port = controller_find(CONTROLLERS, started_as);
    one->order.timeout = timeout;
    one->order.log = &one->log;
    const sb_outcome outcome = port_open(&one->state, &one->order);
    if (outcome.status != SB_OK) {
        return port_refuse(&one->log, on->work, outcome);
    }
    return (one->log.offers & SB_STAGE_SAMPLER) != 0 ||
           port_fail(&one->log, FAULT_UNUSABLE, "has no sampler, and so no ticks to measure");
}

bool gate_port_stop(gate_port *one)
{
    if (one->state != NULL) {
        one->order.port.type->spline->end(one->state);
        one->order.port.type->spline->close(one->state);
    }
    free(one->started_as);
    one->state = one->started_as = NULL;
    return one->log.fault == FAULT_NONE;
}

bool gate_pair_is_sound(const gate_pair *pair, problem *error)
{
    const gate_port *base = &pair->at[GATE_BASE];
    port_log log = pair->at[GATE_PORT].log;
    if (base->log.fault != FAULT_NONE) {
        return PROBLEM(error, NULL, 0, "the base '%s' %s", base->port.spec, base->log.cause);
    }
    return port_is_sound(&(port_order){.port = pair->at[GATE_PORT].port, .log = &log}, error);
}
