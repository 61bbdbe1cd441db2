/* The inside of the trace reader. A format (formats/) gives lines of cells. From the first of them,
 * columns.c and guess.c decide what each column holds, form.c what form and units the trace has,
 * and period.c how its clock steps. samples.c then reads the lines into numbers, well ahead of the
 * row that is given out, so that rounding.c and gaps.c know what is coming. timing.c gives each
 * row its time, and notes.c says what was done. */
#ifndef ORACLE_TRACE_READER_H
#define ORACLE_TRACE_READER_H

#include "oracle/trace/cell.h"
#include "oracle/trace/even.h"
#include "oracle/trace/fields.h"
#include "oracle/trace/formats/format.h"
#include "oracle/trace/noise.h"

enum {
    HEAD_LINES = 2048, /* the first lines, from which the columns and the period are found */
    HEAD_BYTES = 1 << 22,
    SAMPLE_RING = 8192,
    SAMPLES_KEPT = 16, /* behind the row that is given out; the rest of the ring is ahead of it */
    GUESS_SIZE = 512
};

/* A column has a slot. A field's own is that of its commanded position. */
enum {
    SLOT_MEASURED = FIELD_LACKING + LACKING_COUNT, /* plus the field */
    SLOT_COUNT = SLOT_MEASURED + FIELD_CLOCK
};

/* A clock that rises by no more than this has not risen. No clock is finer than a nanosecond. */
#define SHORTEST_STEP 1e-12

#define COLUMNS_HINT                                                                               \
    "name the columns in order, such as --columns t:ms,X,Y,Z,-,A,C, or by their titles, such as "  \
    "--columns X=NAME,Y=NAME,Z=NAME"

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
    bool sensor;
    double first; /* its value in the first row */
    double turns; /* that unwrapping adds */
    column_statistics statistics;
    noise_estimate noise;
    double peak_noise; /* mm or radians */
} trace_column;

typedef struct {
    double clock; /* as the file has it */
    double stamp; /* s from the first row */
    double at[FIELD_CLOCK], measured[FIELD_CLOCK];
    long line;
    bool after_overrun;
} trace_sample;

typedef struct {
    bool dated; /* it is a column of timestamps */
    timestamp_column dates;
    bool keeps_ties;     /* rows with one stamp are rows of an even clock */
    double longest_step; /* s: a longer one may be a gap */
    double finest;       /* the last place of the head's stamps, */
    int digits;          /* and their most digits */
    even_clock fit;
    bool stood;        /* some row had the positions of the one before */
    int ties;          /* rows in a run with one stamp */
    int64_t base_tick; /* an even clock counts from this row, */
    double base_time;  /* which had this time */
    double offset;     /* of times from stamps, where the clock was last even */
} trace_clock;

/* What the notes and facts.guess are to say. */
typedef struct {
    bool columns, clock_unit, whole_mm, tip; /* these were guessed */
    double count_size;                       /* mm, if it was; else 0 */
    bool counter;                            /* it was found among the columns */
    bool halsampler;                         /* with no counter */
    bool measured_unused;
    char lacking; /* a joint that moves and was left out, or 0 */
    int64_t repeats, ties, jumps;
    long first_jump, cut_line;
} trace_remarks;

struct trace {
    const char *file;
    trace_settings settings;
    trace_facts facts;
    trace_remarks remarks;
    char guess[GUESS_SIZE];
    trace_source source;

    trace_line lines[HEAD_LINES]; /* a ring of the lines that are read and not yet used */
    size_t first_line, line_count;
    bool lines_ended;
    size_t width; /* of the first row */
    csv_cells cells;

    trace_column columns[SLOT_COUNT];
    int slots[SLOT_COUNT]; /* those that are present */
    size_t slot_count;
    trace_clock clock;

    trace_sample samples[SAMPLE_RING];
    int64_t sample_count; /* read so far; facts.rows of them are given out */
    bool overrun_pending; /* one came before a row that was skipped */
    trace_row last;
    bool concluded;
};

static inline int slot_field(int slot)
{
    return slot >= SLOT_MEASURED ? slot - SLOT_MEASURED : slot;
}

/* By its row, counted from the trace's first. */
static inline trace_sample *sample_at(trace *self, int64_t row)
{
    return &self->samples[(size_t)row % SAMPLE_RING];
}

/* ---- lines.c ---- */

/* Fill the ring with the first rows. */
bool lines_start(trace *self, problem *error);

/* Drop the ring's first line. One more than the next is then read, if the file has it. */
bool lines_advance(trace *self, problem *error);

/* Split a line of the ring, counted from its first, into the cells. */
bool lines_split(trace *self, size_t ahead);

/* ---- columns.c, guess.c and form.c ---- */

/* Give columns their slots: from --columns, the header, or else the rows. */
bool columns_choose(trace *self, problem *error);
void column_set(trace *self, int slot, size_t index, word unit);
void column_unit_set(trace_column *column, word unit);

/* The same from the rows alone, leaving out one column, or SIZE_MAX for none. */
bool columns_guess(trace *self, size_t left_out, problem *error);

/* Whether the rows look like halsampler's. */
bool rows_are_halsampler(trace *self);

/* Whether a column rises by 1 from row to row, gaps aside. */
bool column_counts_rows(trace *self, size_t index);

/* A column of halsampler's, after the first, that does so; or SIZE_MAX. */
size_t counter_find(trace *self);

/* Choose the form, drop the columns that it does not use, and give the others their units. */
bool form_choose(trace *self, problem *error);

/* ---- period.c ---- */

/* How a column steps through the rows of the ring, in its own unit. */
typedef struct {
    bool rises, whole, dated;
    double usual, longest; /* the mean step, gaps aside, and the step beyond which a gap starts */
    double error;          /* of the mean, as a share */
    double tied;           /* the share of the steps that are 0 */
    double finest;         /* the last place printed */
    int digits;            /* the most that are significant */
} column_steps;

column_steps column_steps_measure(trace *self, size_t index);

/* Find the clock's unit and the interval between rows. */
bool period_find(trace *self, problem *error);

/* ---- samples.c ---- */

/* Read lines until the ring of samples is full, or the file ends. */
bool samples_fill(trace *self, problem *error);

/* ---- rounding.c ---- */

/* Bring the facts' rounding up to date with the samples. */
void rounding_update(trace *self);

/* Add the newest sample to the estimates of the sensors' noise. */
void rounding_observe(trace *self);

/* s: the most that a stamp is off. */
double stamp_rounding(const trace *self);

/* The size of the counts that a position's values show, in its own unit; or 0. */
double counts_find(const trace *self, int slot);

/* ---- gaps.c ---- */

/* Of the step that ends at a row: whether the clock took much longer than it usually does; whether
 * nothing moved; and whether something moved, but no position by more than its least step. */
bool step_is_long(trace *self, int64_t row);
bool step_is_still(trace *self, int64_t row);
bool step_is_single(trace *self, int64_t row);

/* Whether a long step is one of a log whose rows come at events: the positions moved no more than
 * in the steps about it. */
bool step_is_usual(trace *self, int64_t row);

/* Whether all moved by one whole multiple of those steps, as when rows are lost. */
bool step_is_multiple(trace *self, int64_t row);

/* ---- timing.c ---- */

/* Learn from the newest sample whether the clock is still even. */
void timing_observe(trace *self);

/* From the next row that is given out, take the times from the stamps. */
void timing_believe(trace *self);

/* Give the next row its tick, time and gap. */
void timing_place(trace_row *row, trace *self);

/* ---- notes.c ---- */

void notes_open(trace *self);
void notes_conclude(trace *self);

/* Bring facts.guess up to date. */
void guess_update(trace *self);

#endif
