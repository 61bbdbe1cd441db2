/* The performance gate (docs/gate.md). It checks a port, and then compares the cost of its ticks
 * with a base's: by timing both, or by counting instructions. */
#ifndef ORACLE_RUN_GATE_GATE_H
#define ORACLE_RUN_GATE_GATE_H

#include "oracle/run/gate/pair.h"
#include "oracle/run/request.h"

typedef struct {
    controller base; /* its spec is NULL if there is none */
    const char *baseline, *save;
    bool count;
    double thresholds[COSTS]; /* in per cent; negative for the usual ones */
    double budget;            /* s */
} gate_options;

/* The request's case has its job, and the results start empty. Clear them either way. */
bool gate_run(results *report, const run_request *request, const gate_options *wanted,
              problem *error);

#endif
