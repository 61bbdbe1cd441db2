/* Reads one cell of a trace: a number with the digits that it was printed with, or a timestamp. */
#ifndef ORACLE_TRACE_CELL_H
#define ORACLE_TRACE_CELL_H

#include "oracle/base/number.h"
#include "oracle/trace/resolution.h"

/* With a decimal point or comma, or as a spreadsheet displays it. */
number_status cell_read(printed_number *read, const char *cell);

/* What a column of timestamps has shown so far. It starts zeroed. */
typedef struct {
    bool started;
    int64_t origin, last; /* whole seconds */
} timestamp_column;

/* An ISO 8601 time, with or without its date and zone, as seconds from the whole second of the
 * column's first. So it keeps every digit. A time with no date is taken to be within 12 hours of
 * the last, which carries it over midnight. */
bool timestamp_read(printed_number *read, timestamp_column *column, const char *cell);

bool cell_is_timestamp(const char *cell);

#endif
