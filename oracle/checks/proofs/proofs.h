/* Proved figures: bounds on speeds, feeds and joints' rates that hold on the whole continuous
 * path, and not only at its ticks (docs/proofs.md). They are of the reference's curve. */
#ifndef ORACLE_CHECKS_PROOFS_PROOFS_H
#define ORACLE_CHECKS_PROOFS_PROOFS_H

#include "oracle/checks/reference/trial.h"
#include "oracle/results/record.h"

/* Add a section of proved figures, and of checks that have no verdict if the budget runs out. It
 * uses the trial's job, reference and threads, and not its port. A figure that a claim limits is
 * refined until its enclosure lies on one side. */
void proofs_record(results *report, const trial *on, proof_effort effort, const claim_list *claims);

#endif
