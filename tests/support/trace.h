#ifndef TESTS_SUPPORT_TRACE_H
#define TESTS_SUPPORT_TRACE_H

#include "oracle/trace/trace.h"

/* Read a whole trace with the default settings, and keep nothing. */
static inline bool trace_verify(const char *file, problem *error)
{
    trace *input = trace_open(file, &(trace_settings){0}, error);
    trace_status status = input != NULL ? TRACE_ROW : TRACE_FAILED;
    for (trace_row row; status == TRACE_ROW;) {
        status = trace_next(&row, input, error);
    }
    trace_close(input);
    return status == TRACE_END;
}

#endif
