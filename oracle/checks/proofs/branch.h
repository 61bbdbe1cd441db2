/* The search for each quantity's maximum over the path, by branch and bound. It bounds every
 * cell, and halves those that could still hold the maximum, until the enclosure is narrow enough
 * or the budget is spent. */
#ifndef ORACLE_CHECKS_PROOFS_BRANCH_H
#define ORACLE_CHECKS_PROOFS_BRANCH_H

#include "oracle/checks/proofs/cells.h"
#include "oracle/checks/reference/trial.h"

/* How narrow a maximum's enclosure is to be. */
typedef struct {
    double width, floor; /* as a share of its value, and in its unit: the larger counts */
    double *limits;      /* to be decided too */
    size_t limit_count;
} branch_target;

typedef struct {
    enclosure best;      /* its upper end leaves out blocked cells; -infinity if there is no cell */
    size_t segment;      /* where the lower end is reached */
    obstacle blocked_by; /* the first on the path */
    size_t blocked_segment;
    double *uppers; /* for each segment */
} branch_result;

typedef struct {
    branch_target targets[PROVED_QUANTITIES];
    branch_result results[PROVED_QUANTITIES];
    size_t cells; /* enclosed */
    bool exhausted;
} branch_search;

/* The targets are set, and the rest is zero. Every span is enclosed once, whatever the budget. */
void branch_run(branch_search *self, const trial *on, double budget);
void branch_clear(branch_search *self);

/* The highest upper end with which the enclosure is as narrow as its target. */
double branch_target_upper(const branch_search *self, proved_quantity q);

#endif
