/* Proved figures: bounds on speeds, feeds and joints' rates that hold on the whole continuous
 * path, and not only at its ticks (docs/proofs.md). They are of the reference's curve. */
#ifndef ORACLE_CHECKS_PROOFS_PROOFS_H
#define ORACLE_CHECKS_PROOFS_PROOFS_H

#include "oracle/checks/reference/trial.h"
#include "oracle/results/record.h"

/* A limit that a claim sets. Its figure is refined until the enclosure lies on one side. */
typedef struct {
    const char *name;
    double limit;
    const char *unit; /* see unit_factor */
} proof_goal;

typedef struct {
    double width;  /* of an enclosure, as a share of its value */
    double budget; /* of work, as a multiple of the usual. It is never a time, so results repeat */
    const proof_goal *goals;
    size_t goal_count;
} proof_options;

/* Add a section of proved figures, and of checks that have no verdict if the budget runs out. It
 * uses the trial's job, reference and threads, and not its port. */
void proofs_record(results *report, const trial *on, const proof_options *asked);

#endif
