#include "ref/number/vec.h"

void ref_vec_from_doubles(ref_vec *r, ref_doubles a)
{
#define VALUE(m) a.m
    const double values[] = {REF_EACH(VALUE)};
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        mpfr_set_d(r->c[i], values[i], RN);
    }
}

ref_doubles ref_vec_to_doubles(const ref_vec *a)
{
#define ROUNDED(m) mpfr_get_d(a->c[offsetof(ref_doubles, m) / sizeof(double)], RN)
    return (ref_doubles){REF_EACH(ROUNDED)};
}

void ref_vec_zero(ref_vec *r)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        mpfr_set_zero(r->c[i], 1);
    }
}

void ref_vec_set(ref_vec *r, const ref_vec *a)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        mpfr_set(r->c[i], a->c[i], RN);
    }
}

void ref_vec_add(ref_vec *r, const ref_vec *a, const ref_vec *b)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        mpfr_add(r->c[i], a->c[i], b->c[i], RN);
    }
}

void ref_vec_sub(ref_vec *r, const ref_vec *a, const ref_vec *b)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        mpfr_sub(r->c[i], a->c[i], b->c[i], RN);
    }
}

void ref_vec_mul(ref_vec *r, const ref_vec *a, mpfr_srcptr k)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        mpfr_mul(r->c[i], a->c[i], k, RN);
    }
}

void ref_vec_div(ref_vec *r, const ref_vec *a, mpfr_srcptr k)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        mpfr_div(r->c[i], a->c[i], k, RN);
    }
}

void ref_vec_scale(ref_vec *r, const ref_vec *a, long numerator, unsigned long denominator)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        ref_scale(r->c[i], a->c[i], numerator, denominator);
    }
}

void ref_vec_add_product(ref_vec *r, const ref_vec *a, mpfr_srcptr k)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        ref_add_product(r->c[i], a->c[i], k);
    }
}

void ref_vec_mix(ref_vec *r, long j, const ref_vec *a, long k, const ref_vec *b)
{
    REF_REAL(term, ref_vec_bits(r));
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        mpfr_mul_si(term, b->c[i], k, RN);
        mpfr_mul_si(r->c[i], a->c[i], j, RN);
        mpfr_add(r->c[i], r->c[i], term, RN);
    }
}

void ref_vec_dot(mpfr_ptr r, const ref_vec *a, const ref_vec *b)
{
    mpfr_mul(r, a->c[0], b->c[0], RN);
    for (int i = 1; i < REF_DIMENSIONS; i++) {
        ref_add_product(r, a->c[i], b->c[i]);
    }
}

#ifndef REF_FOUR
void ref_vec_cross(ref_vec *r, const ref_vec *a, const ref_vec *b)
{
    REF_VEC(cross, ref_vec_bits(r));
    for (int i = 0; i < 3; i++) {
        const int j = (i + 1) % 3;
        const int k = (i + 2) % 3;
        mpfr_fmms(cross.c[i], a->c[j], b->c[k], a->c[k], b->c[j], RN);
    }
    ref_vec_set(r, &cross);
}
#endif

void ref_vec_norm(mpfr_ptr r, const ref_vec *a)
{
    ref_vec_dot(r, a, a);
    mpfr_sqrt(r, r, RN);
}

void ref_vec_distance(mpfr_ptr r, const ref_vec *a, const ref_vec *b)
{
    REF_VEC(difference, ref_bits(r));
    ref_vec_sub(&difference, a, b);
    ref_vec_norm(r, &difference);
}

void ref_vec_unit(ref_vec *r, const ref_vec *a)
{
    REF_REAL(norm, ref_vec_bits(r));
    ref_vec_norm(norm, a);
    ref_vec_div(r, a, norm);
}

void ref_vec_reject(ref_vec *r, const ref_vec *a, const ref_vec *unit)
{
    REF_REAL(along, ref_vec_bits(r));
    REF_VEC(part, ref_vec_bits(r));
    ref_vec_dot(along, a, unit);
    ref_vec_mul(&part, unit, along);
    ref_vec_sub(r, a, &part);
}

long ref_vec_magnitude(const ref_vec *a)
{
    long largest = -REF_MAGNITUDE_LIMIT;
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        const long size = ref_magnitude(a->c[i]);
        largest = size > largest ? size : largest;
    }
    return largest;
}
