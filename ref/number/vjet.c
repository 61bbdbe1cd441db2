#include "ref/number/vjet.h"

void ref_vjet_constant(ref_vjet *r, const ref_vec *value)
{
    ref_vec_set(&r->c[0], value);
    for (int k = 1; k <= r->form.order; k++) {
        ref_vec_zero(&r->c[k]);
    }
}

void ref_vjet_add(ref_vjet *r, const ref_vjet *a, const ref_vjet *b)
{
    for (int k = 0; k <= r->form.order; k++) {
        ref_vec_add(&r->c[k], &a->c[k], &b->c[k]);
    }
}

void ref_vjet_sub(ref_vjet *r, const ref_vjet *a, const ref_vjet *b)
{
    for (int k = 0; k <= r->form.order; k++) {
        ref_vec_sub(&r->c[k], &a->c[k], &b->c[k]);
    }
}

/* The highest term first, so that r may be a. */
void ref_vjet_mul(ref_vjet *r, const ref_vjet *a, const ref_jet *k)
{
    for (int n = r->form.order; n >= 0; n--) {
        ref_vec_mul(&r->c[n], &a->c[n], k->c[0]);
        for (int j = 1; j <= n; j++) {
            ref_vec_add_product(&r->c[n], &a->c[n - j], k->c[j]);
        }
    }
}

void ref_vjet_norm_squared(ref_jet *r, const ref_vjet *a)
{
    REF_REAL(term, r->form.bits);
    for (int k = 0; k <= r->form.order; k++) {
        mpfr_set_zero(r->c[k], 1);
        for (int j = 0; 2 * j <= k; j++) {
            ref_vec_dot(term, &a->c[j], &a->c[k - j]);
            mpfr_mul_2ui(term, term, 2 * j < k, RN);
            mpfr_add(r->c[k], r->c[k], term, RN);
        }
    }
}

void ref_vjet_along(ref_vjet *r, const ref_vec *direction, const ref_jet *k)
{
    for (int n = 0; n <= r->form.order; n++) {
        ref_vec_mul(&r->c[n], direction, k->c[n]);
    }
}

void ref_vjet_component(ref_jet *r, const ref_vjet *a, const ref_vec *direction)
{
    for (int k = 0; k <= r->form.order; k++) {
        ref_vec_dot(r->c[k], &a->c[k], direction);
    }
}

#ifndef REF_FOUR
/* a = a_along + a_across cos + (unit x a) sin */
void ref_vjet_rotate(ref_vjet *a, const ref_vec *unit, const ref_jet *sine, const ref_jet *cosine)
{
    REF_VJET(across, a->form);
    REF_VJET(cross, a->form);
    for (int k = 0; k <= a->form.order; k++) {
        ref_vec_reject(&across.c[k], &a->c[k], unit);
        ref_vec_cross(&cross.c[k], unit, &a->c[k]);
    }
    ref_vjet_sub(a, a, &across);
    ref_vjet_mul(&across, &across, cosine);
    ref_vjet_mul(&cross, &cross, sine);
    ref_vjet_add(a, a, &across);
    ref_vjet_add(a, a, &cross);
}
#endif

void ref_vjet_polynomial(ref_vjet *r, const ref_vec *coefficients, int count, const ref_jet *x)
{
    ref_vjet_constant(r, &coefficients[count - 1]);
    for (int k = count - 2; k >= 0; k--) {
        ref_vjet_mul(r, r, x);
        ref_vec_add(&r->c[0], &r->c[0], &coefficients[k]);
    }
}

void ref_vjet_compose(ref_vjet *r, const ref_vjet *a, const ref_jet *x)
{
    REF_JET(step, r->form);
    ref_jet_set(&step, x);
    mpfr_set_zero(step.c[0], 1);
    ref_vjet_polynomial(r, a->c, r->form.order + 1, &step);
}

void ref_vjet_derivative(ref_vec *r, const ref_vjet *a, int order)
{
    ref_vec_set(r, &a->c[order]);
    for (int k = 2; k <= order; k++) {
        ref_vec_scale(r, r, k, 1);
    }
}
