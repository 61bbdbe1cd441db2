/* The part of case_run that holds a port to the reference. Shards and their merge, which run only
 * some of its steps, use those by themselves. */
#ifndef ORACLE_RUN_PORT_H
#define ORACLE_RUN_PORT_H

#include "oracle/checks/reference/checks.h"
#include "oracle/timing/stopwatch.h"

/* For a case that has its job, in any scope but CASE_MEASURE. */
bool port_run(results *report, const test_case *test, problem *error);

typedef struct {
    const test_case *test;
    reference fits;
    ref_fast *fast;
    own_error own;
    trial on;
    sb_outcome opened;
    stopwatch watch;
    tick_results *ticks;
    bool measured; /* the ticks and their times are known already */
} port_check;

/* Fit the reference, and measure its own error. NULL on failure. */
port_check *port_check_alloc(const test_case *test, problem *error);
void port_check_free(port_check *self);

/* Open the port, and measure its ticks unless they are known. After a success, close it. */
bool port_check_open(port_check *self);
void port_check_close(port_check *self);

/* Open the port, record every check, the proofs and the claims, and conclude. */
bool port_check_judge(results *report, port_check *self, problem *error);

#endif
