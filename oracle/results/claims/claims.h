/* Limits on figures by name, each with the basis that it needs (docs/claims.md). */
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
