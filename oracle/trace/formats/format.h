/* The formats of traces (docs/traces.md, "Formats"). A format turns its file into a table: titles
 * for the columns, and rows as lines of cells. What the columns mean is decided elsewhere. A new
 * format is one file in this folder and one line in the table of format.c. */
#ifndef ORACLE_TRACE_FORMATS_FORMAT_H
#define ORACLE_TRACE_FORMATS_FORMAT_H

#include "oracle/base/text.h"
#include "oracle/base/word.h"
#include "oracle/program/csv/cells.h"
#include "oracle/trace/trace.h"

/* None of the texts is NULL. */
typedef struct {
    char *name;  /* as the file has it */
    char *alias; /* a second name, which may say more of what it holds */
    char *unit;
} column_title;

typedef struct {
    const char *text; /* valid until the next row is read */
    long number;      /* of its line */
    bool after_overrun;
} source_row;

typedef struct trace_source trace_source;

typedef struct {
    const char *name; /* for a note; NULL for a plain table */
    bool (*recognise)(const char *head);
    bool (*start)(trace_source *self, problem *error); /* read up to the first row */
    text_status (*next)(source_row *row, trace_source *self, problem *error);
    size_t state_size;
    bool logs_steps;     /* its positions are a step generator's counts, and its times are floats */
    bool has_whole_rows; /* it finds a row that is cut short by itself */
    bool has_spare_row;  /* its last row is not a sample */
} trace_format;

struct trace_source {
    const char *file;
    const trace_settings *settings;
    text_file *text;
    const trace_format *format;
    void *state; /* the format's own; it starts zeroed */

    /* What the format finds. */
    column_title *titles;
    size_t title_count;
    long title_line;
    bool named;  /* the titles are a header, and not just the line above the rows */
    bool paired; /* each column of values follows a column of its own times */
    char separator;
    double period; /* s, if the file states it; else 0 */
    long skipped;  /* lines above the rows that were not understood */
    int64_t overruns;

    /* For the format's use. */
    text_line held; /* a row that was read too early, and comes next; or a NULL text */
    char *header;   /* a line that is skipped among the rows, or NULL */
    csv_cells cells;
    char row[LIMIT_LINE_BYTES + 1];
};

extern const trace_format FORMAT_SINUMERIK, FORMAT_TWINCAT, FORMAT_HALSCOPE,
    FORMAT_HALSCOPE_LABELLED, FORMAT_GRBL, FORMAT_TABLE;

/* The source starts zeroed. Close it whatever the result. */
bool trace_source_open(trace_source *self, const char *file, const trace_settings *settings,
                       problem *error);
void trace_source_close(trace_source *self);

/* ---- For the formats ---- */

column_title *source_title_add(trace_source *self, const char *name);
void title_set(char **part, const char *text);

/* The next line that is not blank, a comment, an overrun or the header again. */
text_status source_line(source_row *row, trace_source *self, problem *error);

/* Make a line the next that source_line gives. It must be the last that was read. */
void source_hold(trace_source *self, const source_row *row);

/* The line that source_line will give next. It is an error if there is none. */
bool source_peek(source_row *row, trace_source *self, problem *error);

bool line_is_overrun(const char *text);

/* In a file's head: its first line that is not blank, a comment or a spreadsheet's "sep="; and the
 * line after one. Each is given without its indent, and is empty at the end. */
const char *head_first_line(const char *head);
const char *head_next_line(const char *line);

#endif
