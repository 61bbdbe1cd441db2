/* Branch and bound over all cells of a path. */
#ifndef ORACLE_CHECKS_PROOFS_BRANCH_H
#define ORACLE_CHECKS_PROOFS_BRANCH_H

#include "oracle/checks/proofs/cells.h"
#include "oracle/checks/reference/trial.h"

/* How narrow a maximum's enclosure is to be. */
typedef struct {
    double width, floor; /* as a share of its value, and in its unit: the larger counts */
    double *limits;      /* to be decided too */
    size_t limit_count;
} branch_aim;

typedef struct {
    enclosure best;  /* its upper end leaves out what is barred; -infinity if there is no cell */
    size_t segment;  /* of the witness */
    obstacle barred; /* the first on the path */
    size_t barred_segment;
    double *uppers; /* for each segment */
} branch_result;

typedef struct {
    branch_aim aims[PROVED_QUANTITIES];
    branch_result results[PROVED_QUANTITIES];
    size_t cells; /* enclosed */
    bool exhausted;
} branching;

/* The aims are set, and the rest is zero. Every span is enclosed once, whatever the budget. */
void branch_run(branching *self, const trial *on, double budget);
void branch_clear(branching *self);

/* The highest upper end with which the enclosure is as narrow as wished. */
double branch_wished(const branching *self, proved_quantity q);

#endif
