/* Fits a job in the MPFR reference. The fit is made at two precisions, and their difference shows
 * the reference's own error. */
#ifndef ORACLE_SPLINE_REFERENCE_H
#define ORACLE_SPLINE_REFERENCE_H

#include "oracle/spline/job.h"
#include "ref/motion.h"

enum {
    REFERENCE_EXTRA_BITS = 64,
    REFERENCE_MOST_BITS = 4096
};

typedef struct {
    ref_motion *motion;
    ref_motion *finer; /* the same, REFERENCE_EXTRA_BITS further */
} reference;

bool reference_fit(reference *fits, const job *work, long bits, int jobs, problem *error);
void reference_clear(reference *fits);

/* One fit alone, for work that judges nothing by it. Release it with ref_motion_free. */
bool reference_fit_once(ref_motion **motion, const job *work, long bits, problem *error);

/* The digits of the finer value that the coarser confirms; "0" if there are none. Release it with
 * free. */
char *reference_digits(mpfr_srcptr coarse, mpfr_srcptr fine);

#endif
