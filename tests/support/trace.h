#ifndef TESTS_SUPPORT_TRACE_H
#define TESTS_SUPPORT_TRACE_H

#include <math.h>
#include <stdlib.h>

#include "oracle/machine/machine.h"
#include "oracle/trace/trace.h"

/* What the reader promises of any row, whatever the file holds. */
static inline bool row_is_sound(const trace_row *row, const trace_facts *facts, double time_before)
{
    bool sound = isfinite(row->time) && row->time > time_before && facts->interval > 0 &&
                 isfinite(facts->rounding[FIELD_CLOCK]);
    for (int field = 0; field < FIELD_CLOCK; field++) {
        sound = sound && isfinite(row->at[field]) && isfinite(row->measured[field]) &&
                isfinite(facts->rounding[field]) && isfinite(facts->measured_rounding[field]);
    }
    return sound;
}

/* Read a whole trace with the default settings, and keep nothing. It aborts at a row that is not
 * sound. */
static inline bool trace_verify(const char *file, const char *machine_name, problem *error)
{
    machine tool;
    if (!machine_load(&tool, machine_name, error)) {
        return false;
    }
    trace *input = trace_open(
        file, &(trace_settings){.machine = &tool.geometry, .absent = tool.absent}, error);
    trace_status status = TRACE_FAILED;
    double time = -1;
    for (trace_row row; input != NULL && (status = trace_next(&row, input, error)) == TRACE_ROW;) {
        if (!row_is_sound(&row, trace_known(input), time)) {
            abort();
        }
        time = row.time;
    }
    trace_close(input);
    return status == TRACE_END;
}

#endif
