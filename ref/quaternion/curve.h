/* The reference's quaternion spline. No type here depends on the dimension, so files that are built
 * for three may call it. */
#ifndef REF_QUATERNION_CURVE_H
#define REF_QUATERNION_CURVE_H

#include "ref/number/jet.h"

enum {
    REF_COMPONENTS = 4
};

typedef struct {
    mpfr_t c[REF_COMPONENTS]; /* w, x, y, z */
} ref_quaternion;

/* Threads may share it. */
typedef struct ref_rotation ref_rotation;

/* What the position spline says of a segment. */
typedef struct {
    mpfr_srcptr length;
    bool ends_run;
} ref_base;

/* Through count + 1 knots. On failure *rotation is NULL. */
sb_outcome ref_rotation_over(ref_rotation **rotation, const ref_base *bases, size_t count,
                             const sb_attitude *knots, mpfr_prec_t bits);
void ref_rotation_free(ref_rotation *rotation);

sb_segment ref_rotation_segment(const ref_rotation *rotation, size_t segment);

/* Q, and its derivatives in u up to an order, at the distance u from a segment's start. */
void ref_rotation_state(ref_quaternion *orders, int order, const ref_rotation *rotation,
                        size_t segment, mpfr_srcptr u);

/* |dQ/dv| - 1 at the site's fraction of v's range. The segment is not a hold. */
double ref_rotation_speed(const ref_rotation *rotation, sb_site site);

#endif
