/* What the quaternion check measures. Errors are in radians of the tool's turn: twice the distance
 * between two quaternions. */
#ifndef ORACLE_CHECKS_REFERENCE_QUATERNION_MEASURE_H
#define ORACLE_CHECKS_REFERENCE_QUATERNION_MEASURE_H

#include "oracle/base/quaternion.h"
#include "oracle/checks/reference/checks.h"
#include "oracle/checks/reference/quaternion/fits.h"

enum {
    SMOOTH_ORDERS = 3 /* the value and two derivatives */
};

typedef struct {
    extreme angle, rate, speed_gap, derivative, jumps[SMOOTH_ORDERS];
    extreme own;        /* the reference's error */
    extreme speed;      /* libsinebar's largest parameterization error */
    double exact_speed; /* the reference's at that place */
    series speeds[SIDES];
} shape_errors;

typedef struct {
    int64_t stride; /* 1 if every tick was compared */
    extreme worst;
    series errors, components[REF_COMPONENTS];
} tick_errors;

/* Each result starts zeroed. */
void rotation_shape_measure(shape_errors *found, const rotation_fits *fits, const trial *on);
void rotation_ticks_measure(tick_errors *found, const rotation_fits *fits, const trial *on);

/* The sign counts: a quaternion that flips is wrong by 4. */
static inline double rotation_error(sb_quaternion given, const ref_quaternion *exact)
{
    const double components[REF_COMPONENTS] = {given.w, given.x, given.y, given.z};
    REF_REAL(gap, ref_bits(exact->c[0]));
    double squares = 0;
    for (int i = 0; i < REF_COMPONENTS; i++) {
        mpfr_sub_d(gap, exact->c[i], components[i], RN);
        squares += pow(mpfr_get_d(gap, RN), 2);
    }
    return 2 * sqrt(squares);
}

#endif
