/* Off-line, in double: from the job and its coefficients to what the target holds. */
#ifndef ORACLE_CONTROLLERS_SINGLE_CONVERT_H
#define ORACLE_CONTROLLERS_SINGLE_CONVERT_H

#include "oracle/controllers/single/target.h"

fvec single_vector(sb_vec3 a);
single_angles single_angles_of(const sb_joints *joints);
single_curve single_curve_of(const sb_curve *curve);
single_machine single_machine_of(const sb_machine *geometry, const sb_setup *setup);

/* Which solution an inner angle is on. */
int single_side(const sb_machine *geometry, double inner);

typedef struct {
    single_span *at;
    size_t count;
} single_spans;

/* Cover all ticks. The caller frees them, even after a failure. */
sb_outcome single_spans_cut(single_spans *spans, const sb_job *job, const sb_coefficients *fitted);

#endif
