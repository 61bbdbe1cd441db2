/* For the tests of the trace reader: write a trace, read it whole, and keep what came out. */
#ifndef TESTS_ORACLE_TRACE_SUPPORT_H
#define TESTS_ORACLE_TRACE_SUPPORT_H

#include "oracle/base/buffer.h"
#include "oracle/trace/trace.h"

/* Release it with reading_clear. */
typedef struct {
    bool whole; /* it was read to its end */
    problem error;
    trace_facts first, facts; /* at the first row and at the end, without their texts */
    trace_row *rows;
    size_t count;
    double *rounding;    /* of X, as each row was given out */
    char *notes, *guess; /* joined; never NULL */
} reading;

/* With a built-in machine, by name. */
reading reading_of_file(const char *file, const char *machine_name, trace_settings settings);
reading reading_of_bytes(const char *bytes, size_t size, const char *machine_name,
                         trace_settings settings);
reading reading_of(const char *text, const char *machine_name, trace_settings settings);

/* The same of what was printed to an open buffer, which it closes. */
reading reading_of_buffer(buffer *text, const char *machine_name, trace_settings settings);

void reading_clear(reading *self);

/* One test that passes if the trace was read whole and a condition holds. It clears the reading. */
void reading_expect(reading *self, bool holds, const char *name);

bool reading_notes(const reading *self, const char *part);
bool reading_guesses(const reading *self, const char *part);

/* A text that must be refused with an error that holds the cause. */
typedef struct {
    const char *text, *cause, *columns, *machine; /* the machine is table-ac if NULL */
} refusal;

void refusals_test(const refusal *cases, size_t count);

#endif
