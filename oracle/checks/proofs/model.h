/* Taylor models (docs/proofs.md, "Method"). A model encloses a power series sum a_k t^k: its first
 * coefficients lie in the balls, and the sizes of all later ones add up to at most the tail. The
 * norm |f| = sum |a_k| has |f g| <= |f| |g|, and bounds f for |t| <= 1.
 *
 * A result may be one of the arguments. What cannot be enclosed gets an infinite tail. */
#ifndef ORACLE_CHECKS_PROOFS_MODEL_H
#define ORACLE_CHECKS_PROOFS_MODEL_H

#include "oracle/checks/proofs/ball.h"

enum {
    MODEL_TERMS = 10
};

typedef struct {
    arb_struct c[MODEL_TERMS];
    mag_t tail;
} model;

typedef struct {
    model c[REF_DIMENSIONS];
} model_vec;

void model_init(model *f);
void model_clear(model *f);
void model_vec_init(model_vec *f);
void model_vec_clear(model_vec *f);

/* Declare one that is zero. */
#define MODEL(name)                                                                                \
    SCOPED(model_clear) model name;                                                                \
    model_init(&(name))
#define MODEL_VEC(name)                                                                            \
    SCOPED(model_vec_clear) model_vec name;                                                        \
    model_vec_init(&(name))

void model_set(model *r, const model *f);
void model_constant(model *r, const arb_t value);
void model_norm(mag_t r, const model *f);

/* Add any series whose norm is at most the error. */
void model_widen(model *f, const mag_t error);

void model_add(model *r, const model *f, const model *g);
void model_sub(model *r, const model *f, const model *g);
void model_mul(model *r, const model *f, const model *g);
void model_plus(model *r, const model *f, const arb_t value);
void model_times(model *r, const model *f, const arb_t factor);
void model_over(model *r, const model *f, const arb_t divisor);

/* f times/over */
void model_scale(model *r, const model *f, long times, long over);

/* whole - f */
void model_from(model *r, long whole, const model *f);

void model_inverse(model *r, const model *f);
void model_sqrt(model *r, const model *f);

/* Neither result is f. */
void model_sin_cos(model *sine, model *cosine, const model *f);

/* A derivative by t, of order 0 to 2, as a model in 2 t. So it covers |t| <= 1/2. */
void model_rate(model *r, const model *f, int order);

/* In these the result is no argument. */
void model_vec_constant(model_vec *r, const ball_vec *a);
void model_vec_component(model *r, const model_vec *f, const ball_vec *direction);
void model_vec_cross(model_vec *r, const ball_vec *a, const model_vec *f);
void model_vec_norm_squared(model *r, const model_vec *f);

/* The polynomial with these coefficients of rising powers of x. */
void model_vec_polynomial(model_vec *r, const ref_vec *terms, int count, const model *x);

/* r += f weight */
void model_vec_add_product(model_vec *r, const model_vec *f, const model *weight);

#endif
