/* Vectors: of four components after ref/quaternion/four.h, else of three. A result may be one of
 * the arguments. */
#ifndef REF_NUMBER_VEC_H
#define REF_NUMBER_VEC_H

#include <sinebar/types.h>

#include "ref/number/real.h"

/* REF_EACH lists a macro's value for each member of ref_doubles. */
#ifdef REF_FOUR
typedef sb_quaternion ref_doubles;
#define REF_EACH(of) of(w), of(x), of(y), of(z)
#else
typedef sb_vec3 ref_doubles;
#define REF_EACH(of) of(x), of(y), of(z)
#endif

enum {
    REF_DIMENSIONS = sizeof(ref_doubles) / sizeof(double)
};

typedef struct {
    mpfr_t c[REF_DIMENSIONS];
} ref_vec;

#define REF_VEC(name, bits) REF_LOCAL(ref_vec, name, bits)

static inline mpfr_prec_t ref_vec_bits(const ref_vec *a)
{
    return ref_bits(a->c[0]);
}

void ref_vec_from_doubles(ref_vec *r, ref_doubles a);
ref_doubles ref_vec_to_doubles(const ref_vec *a);

void ref_vec_zero(ref_vec *r);
void ref_vec_set(ref_vec *r, const ref_vec *a);
void ref_vec_add(ref_vec *r, const ref_vec *a, const ref_vec *b);
void ref_vec_sub(ref_vec *r, const ref_vec *a, const ref_vec *b);
void ref_vec_mul(ref_vec *r, const ref_vec *a, mpfr_srcptr k);
void ref_vec_div(ref_vec *r, const ref_vec *a, mpfr_srcptr k);
void ref_vec_scale(ref_vec *r, const ref_vec *a, long numerator, unsigned long denominator);

/* r += k a */
void ref_vec_add_product(ref_vec *r, const ref_vec *a, mpfr_srcptr k);

/* r = j a + k b */
void ref_vec_mix(ref_vec *r, long j, const ref_vec *a, long k, const ref_vec *b);

void ref_vec_dot(mpfr_ptr r, const ref_vec *a, const ref_vec *b);
void ref_vec_cross(ref_vec *r, const ref_vec *a, const ref_vec *b);
void ref_vec_norm(mpfr_ptr r, const ref_vec *a);
void ref_vec_distance(mpfr_ptr r, const ref_vec *a, const ref_vec *b);
void ref_vec_unit(ref_vec *r, const ref_vec *a);

/* The part of a that is normal to a unit vector. */
void ref_vec_reject(ref_vec *r, const ref_vec *a, const ref_vec *unit);

/* The largest ref_magnitude of the components. */
long ref_vec_magnitude(const ref_vec *a);

#endif
