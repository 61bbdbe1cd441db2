/* What many checks come to. */
#ifndef ORACLE_RUN_CAMPAIGN_TALLY_H
#define ORACLE_RUN_CAMPAIGN_TALLY_H

#include "oracle/cli/rerun.h"
#include "oracle/run/campaign/files.h"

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
    results report;
    bool generated; /* and so only the cases that do not pass are listed */
    int64_t sums[TALLY_SUMS];
    tally_worst worst[TALLY_ERRORS];
} tally;

void tally_raise(tally *all, int which, tally_worst found);
void tally_list(tally *all, case_row row);

/* Check a path in full and count it. Its report goes to the options' --out. The row comes with its
 * number and names. */
case_row tally_check(tally *all, case_row row, rerun *again, const options *parent);

/* Conclude, deliver and clear. Bad input in any case gives its exit status. */
exit_status tally_deliver(tally *all, const options *chosen, problem *error);

/* Whether a case, counted from 1, belongs to this shard. */
bool shard_has_case(shard_choice part, int64_t number);

/* check, on several paths, machines or ports. */
bool batch_is_wanted(const options *chosen);
exit_status batch_run(const options *chosen, problem *error);

/* One hash of the names and contents of all the files, by which merge tells shards of other inputs.
 */
void batch_digest_record(results *report, const name_list *paths, const options *chosen);

#endif
