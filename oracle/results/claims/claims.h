/* Claims are a user's limits on figures, such as "feed.min >= 398 mm/min". Each says which basis
 * it needs: a proof, every tick or samples (docs/claims.md). This reads them, and judges them
 * against the results of a run. */
#ifndef ORACLE_RESULTS_CLAIMS_CLAIMS_H
#define ORACLE_RESULTS_CLAIMS_CLAIMS_H

#include "oracle/base/ini.h"
#include "oracle/results/record.h"

typedef struct {
    char name[INI_LINE_SIZE], unit[INI_LINE_SIZE];
    char text[2 * INI_LINE_SIZE]; /* "feed.min >= 398 mm/min" */
    limit_side side;
    double limit; /* in its own unit */
    basis needs;
    long line;
} claim;

/* With no file there are no claims. */
typedef struct {
    const char *file;
    char sha256[SHA256_TEXT_SIZE];
    claim *items;
    size_t count;
} claim_list;

/* The file has one claim or more. Clear the list even after a failure. */
bool claims_read(claim_list *claims, const char *file, problem *error);
void claims_clear(claim_list *claims);

/* Judge them against the results' figures, in a section of their own that comes first. False if one
 * names no figure, or has a unit that does not suit its figure. */
bool claims_judge(results *report, const claim_list *claims, problem *error);

#endif
