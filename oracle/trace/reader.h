/* The inside of the trace reader. lines.c finds the header and the rows, columns.c decides what
 * each column holds, timing.c finds the period and the gaps, and trace.c converts the rows. */
#ifndef ORACLE_TRACE_READER_H
#define ORACLE_TRACE_READER_H

#include "oracle/base/number.h"
#include "oracle/base/text.h"
#include "oracle/program/csv/cells.h"
#include "oracle/trace/fields.h"
#include "oracle/trace/resolution.h"

enum {
    HEAD_LINES = 2048, /* lines read ahead, from which the columns and the period are found */
    HEAD_BYTES = 1 << 22
};

typedef struct {
    char *text;
    long number;
    bool after_overrun;
} trace_line;

typedef struct {
    bool present;
    size_t index;
    char unit[16]; /* empty until it is known */
    double scale;
    column_statistics statistics;
} trace_column;

struct trace {
    const char *file;
    trace_settings settings;
    trace_facts facts;
    text_file *text;
    bool ended;

    trace_line ahead[HEAD_LINES]; /* a ring of the lines that are read and not yet used */
    size_t first, count;
    char *header, *unit_row; /* or NULL */
    long header_line;
    char separator;
    size_t width; /* of the first row */
    csv_cells cells;

    trace_column columns[FIELD_COUNT];
    double longest_step; /* s: a longer one is a gap */
    double first_clock;
    trace_row last;
    double turns[SB_JOINTS];
    int64_t repeats;
};

void trace_note(trace *self, const char *format, ...) PRINTF_LIKE(2, 3);

/* ---- lines.c ---- */

/* Find the header and the separator, and fill the ring with rows. */
bool lines_start(trace *self, problem *error);

/* Drop the ring's first line, and read on. */
bool lines_advance(trace *self, problem *error);

/* Split a line of the ring, counted from its first, into the cells. */
bool lines_split(trace *self, size_t ahead);
number_status cell_read(printed_number *read, const char *cell);

/* ---- columns.c ---- */

/* Choose the columns and the form, and give the positions their units. */
bool columns_choose(trace *self, problem *error);

/* ---- timing.c ---- */

/* How a column steps through the rows of the ring, in its own unit. */
typedef struct {
    bool rises, whole;
    double usual, longest; /* the mean step, gaps aside, and the step beyond which a gap starts */
    double error;          /* of the mean, as a share */
} column_steps;

column_steps column_steps_measure(trace *self, size_t index);
bool timing_start(trace *self, problem *error);

/* Give a row its tick, times and gap, from the clock's cell if there is one. */
void timing_place(trace_row *row, trace *self, double clock, bool after_overrun);

#endif
