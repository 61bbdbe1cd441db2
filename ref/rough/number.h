/* Doubles that carry one derivative, by the complex step: f(x + i h) = f(x) + i h f'(x) when h is
 * so small that h^2 is lost in rounding. Nothing is subtracted, so f' is as accurate as f. */
#ifndef REF_ROUGH_NUMBER_H
#define REF_ROUGH_NUMBER_H

#include <complex.h>
#include <math.h>

#include "ref/number/vec.h"

#define ROUGH_STEP 0x1p-200

typedef double complex rough;

#define ROUGH_MEMBER(m) m

typedef struct {
    rough REF_EACH(ROUGH_MEMBER);
} rough_vec;

static inline rough rough_of(double value, double change)
{
    const union {
        double parts[2];
        rough whole;
    } number = {{value, change}};
    return number.whole;
}

/* a b, without the term in h^2 */
static inline rough rough_product(rough a, rough b)
{
    return rough_of(creal(a) * creal(b), creal(a) * cimag(b) + cimag(a) * creal(b));
}

static inline rough rough_inverse(rough a)
{
    const double inverse = 1 / creal(a);
    return rough_of(inverse, -cimag(a) * inverse * inverse);
}

static inline rough rough_sqrt(rough a)
{
    const double root = sqrt(creal(a));
    return rough_of(root, cimag(a) / (2 * root));
}

static inline void rough_sin_cos(rough *sine, rough *cosine, rough angle)
{
    const double s = sin(creal(angle));
    const double c = cos(creal(angle));
    *sine = rough_of(s, c * cimag(angle));
    *cosine = rough_of(c, -s * cimag(angle));
}

static inline rough rough_atan(rough a)
{
    return rough_of(atan(creal(a)), cimag(a) / (1 + creal(a) * creal(a)));
}

static inline rough_vec rough_from_doubles(ref_doubles a)
{
#define ROUGH_GIVEN(m) a.m
    return (rough_vec){REF_EACH(ROUGH_GIVEN)};
}

static inline ref_doubles rough_values(rough_vec a)
{
#define ROUGH_VALUE(m) creal(a.m)
    return (ref_doubles){REF_EACH(ROUGH_VALUE)};
}

static inline rough_vec rough_add(rough_vec a, rough_vec b)
{
#define ROUGH_SUM(m) (a.m + b.m)
    return (rough_vec){REF_EACH(ROUGH_SUM)};
}

static inline rough_vec rough_sub(rough_vec a, rough_vec b)
{
#define ROUGH_DIFFERENCE(m) (a.m - b.m)
    return (rough_vec){REF_EACH(ROUGH_DIFFERENCE)};
}

static inline rough_vec rough_mul(rough k, rough_vec a)
{
#define ROUGH_MULTIPLE(m) rough_product(k, a.m)
    return (rough_vec){REF_EACH(ROUGH_MULTIPLE)};
}

/* j a + k b */
static inline rough_vec rough_mix(rough j, rough_vec a, rough k, rough_vec b)
{
    return rough_add(rough_mul(j, a), rough_mul(k, b));
}

static inline rough rough_dot(rough_vec a, rough_vec b)
{
    const rough sum = rough_product(a.x, b.x) + rough_product(a.y, b.y) + rough_product(a.z, b.z);
#ifdef REF_FOUR
    return sum + rough_product(a.w, b.w);
#else
    return sum;
#endif
}

static inline rough rough_norm(rough_vec a)
{
    return rough_sqrt(rough_dot(a, a));
}

static inline rough_vec rough_unit(rough_vec a)
{
    return rough_mul(rough_inverse(rough_norm(a)), a);
}

/* The part of a that is normal to a unit vector. */
static inline rough_vec rough_reject(rough_vec a, rough_vec unit)
{
    return rough_sub(a, rough_mul(rough_dot(a, unit), unit));
}

#endif
