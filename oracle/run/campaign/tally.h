/* Sums up many cases: their counts, their largest errors, and a row for each that is listed.
 */
#ifndef ORACLE_RUN_CAMPAIGN_TALLY_H
#define ORACLE_RUN_CAMPAIGN_TALLY_H

#include "oracle/run/request.h"

/* In the catalogue's order, from FIGURE_CAMPAIGN_CASES. */
typedef enum {
    TALLY_CASES,
    TALLY_TICKS,
    TALLY_FAILED,
    TALLY_UNDECIDED,
    TALLY_BAD,
    TALLY_REFUSED,
    TALLY_IN_FULL,
    TALLY_SUMS
} tally_sum;

/* Of the backward errors at the tip and in the axis: the largest, and the first case with it. */
typedef struct {
    double value;
    int64_t number; /* 0 if there is none */
} tally_worst;

enum {
    TALLY_ERRORS = 2
};

/* The results own the cases and their text. */
typedef struct {
    results *report;
    bool generated; /* and so only the cases that do not pass are listed */
    int64_t sums[TALLY_SUMS];
    tally_worst worst[TALLY_ERRORS];
} tally;

void tally_raise(tally *all, int which, tally_worst found);
void tally_list(tally *all, case_row row);

/* Add the ticks and the errors of a case's results. */
void tally_count(tally *all, int64_t number, const results *one);

/* Run a request's case and count it. Its report goes to the request's --out. */
case_row tally_run(tally *all, int64_t number, const run_request *request);

/* Count a case that has no results, for this reason. */
case_row tally_refuse(tally *all, int64_t number, const test_case *test, const problem *error);

/* Give the results their figures and verdict. Links to reports are from this folder, or NULL. */
void tally_conclude(tally *all, const char *out);

/* Whether a case, counted from 1, belongs to this shard. */
bool shard_has_case(shard_choice part, int64_t number);

/* One hash of the names and contents of all the files, by which merge tells shards of other inputs.
 */
void tally_digest_record(results *report, const name_list *paths, const run_request *request);

#endif
