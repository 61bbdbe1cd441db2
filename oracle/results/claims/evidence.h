/* What a results' figures say of one quantity. */
#ifndef ORACLE_RESULTS_CLAIMS_EVIDENCE_H
#define ORACLE_RESULTS_CLAIMS_EVIDENCE_H

#include "oracle/results/record.h"

/* The true value lies from `lower` to `upper`, either of which may be infinite. At the drives it
 * may lie further out by `rounding`, the port's own error. */
typedef struct {
    figure source;
    double lower, upper;
    double rounding;
} evidence;

/* False if the results have no figure of this basis for the name. */
bool evidence_find(evidence *found, const results *report, const char *name, basis how);

/* What it says of the quantity itself, if its basis is too weak: a maximum over some points is
 * only a lower bound. */
evidence evidence_as_witness(evidence found);

/* The figure whose name is most like this one, or NULL if none is near. */
const char *evidence_suggest(const results *report, const char *name);

#endif
