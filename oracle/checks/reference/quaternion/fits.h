/* A job's quaternion spline, by libsinebar and by the reference. */
#ifndef ORACLE_CHECKS_REFERENCE_QUATERNION_FITS_H
#define ORACLE_CHECKS_REFERENCE_QUATERNION_FITS_H

#include <sinebar/sinebar.h>

#include "oracle/controllers/port.h"
#include "oracle/spline/reference.h"
#include "ref/quaternion/rotation.h"

/* It starts zeroed. Clear it after a failure too. */
typedef struct {
    sb_motion *motion;
    sb_rotation *library;
    ref_rotation *exact, *finer;
} rotation_fits;

sb_outcome rotation_fit_library(rotation_fits *fits, const job *work);

/* The second fit has REFERENCE_EXTRA_BITS more than the first. Its motion may be the same. */
sb_outcome rotation_fit_reference(rotation_fits *fits, const job *work, const ref_motion *motion,
                                  const ref_motion *finer, int jobs);
void rotation_fits_clear(rotation_fits *fits);

#endif
