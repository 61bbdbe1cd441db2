/* Where the numbers of `fit` and `sample` come from: the case's port, or the reference at two
 * precisions, whose agreement says how many digits are known. */
#ifndef ORACLE_RUN_SAMPLE_SOURCE_H
#define ORACLE_RUN_SAMPLE_SOURCE_H

#include "oracle/controllers/port.h"
#include "oracle/spline/reference.h"

typedef enum {
    ENGINE_DOUBLE,
    ENGINE_REFERENCE
} engine_kind;

/* It must not move while it is open. */
typedef struct {
    const spline_ops *port; /* NULL for the reference */
    void *port_state;
    port_order order;
    port_log log;
    reference fits;
} number_source;

/* For a case that has its job. After a success, close it, which is false if the port had a fault.
 */
bool source_open(number_source *source, const test_case *test, engine_kind engine, problem *error);
bool source_close(number_source *source, problem *error);

int64_t source_ticks(const number_source *source);

#endif
