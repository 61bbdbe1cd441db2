/* The results of a run: its verdict, and sections of figures, checks and plots. Checks fill them
 * in through record.h, and every report is rendered from them. Any string may hold a user's
 * text. */
#ifndef ORACLE_RESULTS_RESULTS_H
#define ORACLE_RESULTS_RESULTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "oracle/results/catalogue.h"
#include "oracle/results/plot.h"

/* Zero is not a pass, so a verdict that was never set cannot be read as one. */
typedef enum {
    VERDICT_NONE,
    VERDICT_FAIL,
    VERDICT_PASS,
    VERDICT_MEASURED /* of results that were to judge nothing; never of a check */
} verdict;

/* From the weakest to the strongest. */
typedef enum {
    BASIS_SAMPLED,
    BASIS_EVERY_TICK,
    BASIS_PROVED,
    BASES
} basis;

enum {
    PLACE_UNKNOWN = -1
};

/* Where a worst case lies. Any part may be PLACE_UNKNOWN. */
typedef struct {
    int64_t tick;
    int64_t segment;
    int64_t line;
} place;

#define NOWHERE ((place){PLACE_UNKNOWN, PLACE_UNKNOWN, PLACE_UNKNOWN})

/* A measured value. It may be NaN or infinite when a port misbehaves. */
typedef struct {
    const figure_def *def;
    figure_owner whose; /* the catalogue's, unless the reference stood in for the controller */
    basis basis;
    double value;
    bool has_reference;
    double reference;
    double difference; /* value - reference */
    place at;
    double lower, upper; /* if it is proved: they enclose it, and may be infinite */
    double rounding;     /* the most that the port adds to the reference's value */
    plot_curve curve;    /* that it was taken from, if it has any points */
} figure;

typedef enum {
    LIMIT_AT_MOST,
    LIMIT_AT_LEAST
} limit_side;

/* What a check has besides, if a claim asked for it. */
typedef struct {
    const char *text; /* NULL if none did */
    long line;
    basis needs;
    double margin; /* in the figure's unit; negative beyond the limit */
} claim_facts;

/* A figure against a limit. */
typedef struct {
    figure figure; /* also among a section's figures */
    limit_side side;
    double limit;
    verdict verdict;
    place began;        /* where it first fails, if that is known; else zero */
    const char *detail; /* a sentence on the worst case, or NULL */
    const char *replay; /* a shell command that shows a failure again, or NULL */
    claim_facts claim;
} check;

/* One subject of the report, such as conformance or servo time. */
typedef struct {
    const char *name; /* fit for an HTML id: "conformance" */
    const char *title;
    const char *method; /* a paragraph: what is measured and how it is judged */
    figure *figures;
    size_t figure_count;
    check *checks;
    size_t check_count;
    plot *plots;
    size_t plot_count;
} section;

typedef enum {
    INPUT_TEXT,
    INPUT_INTEGER,
    INPUT_REAL,
    INPUT_VECTOR
} input_kind;

/* One thing that the results depend on: an entry of "inputs" in results.json. */
typedef struct {
    const char *name;  /* "sha256" */
    const char *label; /* "SHA-256 of the path" */
    const char *unit;  /* or NULL */
    input_kind kind;
    union {
        const char *text;
        int64_t integer;
        double real;
        plot_point vector;
    };
} input;

/* Why a port fails. */
typedef struct {
    const char *stage; /* the first that disagrees; NULL if the port does not fail */
    const char *cause;
    place first, worst;
    int64_t last_good_tick; /* or PLACE_UNKNOWN */
    bool hung;
    const char *replay;
    const char *cut, *cut_replay; /* a sentence on the smallest cut, and its command; or NULL */
} diagnosis;

/* One check of a campaign. Its texts from `replay` on may be NULL. */
typedef struct {
    int64_t number; /* from 1 */
    const char *path, *machine, *port;
    verdict verdict;
    bool bad_input;
    const char *summary, *replay;
    const char *report, *link; /* its folder, and the address of its page from this one */
} case_row;

/* Part `index` of `count`, from 1. Both are 0 for the whole. */
typedef struct {
    int64_t index, count;
} shard_choice;

typedef enum {
    SHARD_OF_TICKS,
    SHARD_OF_CASES,
    SHARD_OF_GENERATED
} shard_kind;

/* What merge needs besides the figures. */
typedef struct {
    shard_choice part;
    shard_kind of;
    const char *whole;  /* the command, without --shard */
    const char **words; /* of ticks: that command's words, and what was found */
    size_t word_count;
    const char *state;
} shard_facts;

/* One more file for the report's folder. */
typedef struct {
    const char *name; /* NULL for none */
    const char *text;
} attachment;

typedef struct {
    const char *name; /* letters, digits and underscores */
    const char *label, *unit;
    int digits;               /* that a reader is shown; 0 for a column of text */
    const figure_def *figure; /* that it shows, in the same unit; or NULL */
} grid_column;

typedef struct {
    const char *text;
    double value; /* NaN if it was not measured */
} grid_cell;

/* Several subjects side by side. The first column names the rows. */
typedef struct {
    const char *title, *method;
    const grid_column *columns;
    size_t column_count;
    const grid_cell *cells; /* row by row */
    size_t row_count;       /* 0 for no table */
} grid;

typedef struct {
    verdict verdict;
    grid table;
    bool table_adds; /* to the sections; otherwise it stands for them in the text */
    diagnosis diagnosis;
    attachment attached;
    bool for_ci; /* the folder also gets junit.xml and summary.md */
    case_row *cases;
    size_t case_count;
    shard_facts shard;
    const char *subject; /* the path's file name */
    const char *summary; /* one sentence that says what the verdict means here */
    const char *command; /* the shell command that makes these results again */
    input *inputs;
    size_t input_count;
    const char **notes; /* what was assumed, skipped or not checked */
    size_t note_count;
    section *sections;
    size_t section_count;
    void **owned; /* what results_clear releases */
    size_t owned_count;
} results;

#endif
