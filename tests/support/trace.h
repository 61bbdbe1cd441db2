#ifndef TESTS_SUPPORT_TRACE_H
#define TESTS_SUPPORT_TRACE_H

#include "oracle/machine/machine.h"
#include "oracle/trace/trace.h"

/* Read a whole trace with the default settings, and keep nothing. */
static inline bool trace_verify(const char *file, problem *error)
{
    machine table;
    if (!machine_load(&table, "table-ac", error)) {
        return false;
    }
    trace *input = trace_open(file, &(trace_settings){.machine = &table.geometry}, error);
    trace_status status = input != NULL ? TRACE_ROW : TRACE_FAILED;
    for (trace_row row; status == TRACE_ROW;) {
        status = trace_next(&row, input, error);
    }
    trace_close(input);
    return status == TRACE_END;
}

#endif
