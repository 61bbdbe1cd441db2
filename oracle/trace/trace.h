/* Reads a trace: a recording of a controller's positions over time, in one of the formats of
 * docs/traces.md. The reader works out the columns, their units, the period and how the numbers
 * were rounded, and gives rows in mm, radians and seconds. It reads the file once, in fixed memory,
 * so the file may be a pipe. */
#ifndef ORACLE_TRACE_TRACE_H
#define ORACLE_TRACE_TRACE_H

#include "oracle/program/toolpath.h"

/* What a column holds. The joints come first, in the order of sb_joint. */
typedef enum {
    FIELD_TIP = SB_JOINTS,
    FIELD_AXIS = FIELD_TIP + 3,
    FIELD_CLOCK = FIELD_AXIS + 3,
    FIELD_COUNT,
    FIELD_NONE = FIELD_COUNT
} trace_field;

typedef enum {
    TRACE_JOINTS,
    TRACE_TIP_ANGLES,
    TRACE_TIP_AXIS,
    TRACE_TIP
} trace_form;

/* As --times has them. */
typedef enum {
    TIMES_BELIEVED,
    TIMES_EVEN /* the rows are evenly spaced, whatever their stamps say */
} trace_times;

/* All but the machine may be zero. */
typedef struct {
    const sb_machine *machine;
    bool joints_only;  /* no pose is judged, so a moving joint that the machine lacks is left out */
    unsigned absent;   /* the rotary joints that it lacks, as in `machine` */
    bool counts_known; /* its file gives the size of a count */
    const char *columns; /* as --columns has them, or NULL */
    const char *units;   /* of columns that name none: "inch", "counts" or "4um"; NULL for mm */
    double period;       /* s; 0 for 1 ms */
    bool period_given;   /* by the user, so that it is no guess */
    trace_times times;
    bool keep_turns; /* a rotary joint that steps by over half a turn really does so */
} trace_settings;

/* Whether a text may be given as the units of the settings. */
bool trace_units_are_known(const char *units);

typedef enum {
    GAP_NONE,
    GAP_TIMED,  /* the clock says how long */
    GAP_UNKNOWN /* the row's time is the earliest that it can be */
} trace_gap;

/* Where a row lies in a run of our spline. Only a port can say; elsewhere it is zero. */
typedef struct {
    bool known;
    bool rapid, pivots;
    int64_t steps;        /* whole periods of the run that end here; 0 for its last, short step */
    bool between_ramps;   /* the step that ends here */
    double constant_feed; /* mm/min; 0 if the run's feed varies */
} row_stage;

typedef struct {
    int64_t tick;                 /* the file's own, or else counted from 0 */
    double time;                  /* s from the first row: the time to be believed */
    trace_gap gap;                /* before this row */
    double at[FIELD_CLOCK];       /* mm and radians, unwrapped; 0 where there is no column */
    double measured[FIELD_CLOCK]; /* likewise from the sensors, if the trace has both */
    row_stage stage;
} trace_row;

typedef struct {
    /* Known once the trace is open. */
    trace_form form;
    bool stamped;      /* it has times, and not ticks */
    double interval;   /* s from row to row */
    bool has_measured; /* sensors' positions beside the commanded ones, in the same form */
    bool from_sensors; /* it has only those, and `at` holds them */

    /* Known from the first row on. They are kept up to date with thousands of rows still to come.
     */
    bool even;                    /* `time` is an even clock, gaps aside; once false, it stays so */
    bool thinned;                 /* its rows are several ticks apart */
    double period_error;          /* the share by which `time` may run fast or slow */
    const char *guess;            /* NULL, or what was guessed and could cause a failure */
    double jitter;                /* s: the most that a step of the stamps is off the interval */
    double rounding[FIELD_COUNT]; /* the most that a value is off, in mm, radians or seconds */
    double measured_rounding[FIELD_CLOCK]; /* likewise, with the sensors' noise */

    /* Known at its end. */
    int64_t rows, gaps, missing, overruns;
    int64_t wraps[SB_JOINTS];
    char sha256[SHA256_TEXT_SIZE];
    char **notes; /* what was assumed or skipped, as sentences */
    size_t note_count;
} trace_facts;

typedef enum {
    TRACE_ROW,
    TRACE_END,
    TRACE_FAILED
} trace_status;

typedef struct trace trace;

/* NULL on failure. The name and what the settings point to must outlive the result. */
trace *trace_open(const char *file, const trace_settings *settings, problem *error);
void trace_close(trace *input);

/* Every number of a row is finite, and time rises. */
trace_status trace_next(trace_row *row, trace *input, problem *error);
const trace_facts *trace_known(const trace *input);

#endif
