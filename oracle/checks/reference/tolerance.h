/* How far a port's tip and axis may be from the reference's. The limits follow from the user's
 * choice of double, float or counts, and grow with the size of the job (docs/checks.md). */
#ifndef ORACLE_CHECKS_REFERENCE_TOLERANCE_H
#define ORACLE_CHECKS_REFERENCE_TOLERANCE_H

#include "oracle/controllers/case.h"
#include "ref/motion.h"

extern const char *const TOLERANCE_NAMES[TOLERANCE_KINDS];

typedef struct {
    tolerance_kind kind;
    double tip;      /* mm */
    double axis;     /* rad */
    double rounding; /* rad: what the kinematics alone may add to a well-conditioned angle */
    double reach;    /* mm: at least the distance of any tip from any rotary axis */
} tolerance;

tolerance tolerance_choose(tolerance_kind kind, const sb_job *given, const ref_motion *motion);

#endif
