/* A port computes a tick in stages, from the fit to the counts. This measures each stage's error
 * at one tick, so that the diagnosis can name the first stage that is wrong. */
#ifndef ORACLE_CHECKS_REFERENCE_STAGES_H
#define ORACLE_CHECKS_REFERENCE_STAGES_H

#include "oracle/checks/reference/trial.h"

/* Each stage's error as a share of the tolerance, and in its own unit. Both are NaN for a stage
 * that the port does not show, and infinite where it gives NaN. */
typedef struct {
    double shares[STAGE_COUNTS], errors[STAGE_COUNTS];
} stage_errors;

/* The port's command has the tick's before it. */
stage_errors stages_measure(const trial *on, int64_t tick, const sb_command *port);

/* The first stage with at least this share, or STAGE_UNKNOWN. */
stage_kind stages_first(const stage_errors *found, double share);
double stages_largest(const stage_errors *found);

#endif
