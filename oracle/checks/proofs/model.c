#include "oracle/checks/proofs/model.h"

enum {
    SERIES_BITS = 60,      /* of a second derivative, that cutting a series off may cost */
    MOST_SERIES_TERMS = 40 /* a cell that needs more gets a wide bound, and is split */
};

void model_init(model *f)
{
    for (int k = 0; k < MODEL_TERMS; k++) {
        arb_init(&f->c[k]);
    }
    mag_init(f->tail);
}

void model_clear(model *f)
{
    for (int k = 0; k < MODEL_TERMS; k++) {
        arb_clear(&f->c[k]);
    }
    mag_clear(f->tail);
}

static void model_swap(model *f, model *g)
{
    const model kept = *f;
    *f = *g;
    *g = kept;
}

void model_set(model *r, const model *f)
{
    _arb_vec_set(r->c, f->c, MODEL_TERMS);
    mag_set(r->tail, f->tail);
}

void model_constant(model *r, const arb_t value)
{
    arb_set(r->c, value);
    _arb_vec_zero(r->c + 1, MODEL_TERMS - 1);
    mag_zero(r->tail);
}

static void size_add(mag_t sum, const arb_t x)
{
    BOUND(size);
    arb_get_mag(size, x);
    mag_add(sum, sum, size);
}

void model_norm(mag_t r, const model *f)
{
    mag_set(r, f->tail);
    for (int k = 0; k < MODEL_TERMS; k++) {
        size_add(r, &f->c[k]);
    }
}

void model_widen(model *f, const mag_t error)
{
    for (int k = 0; k < MODEL_TERMS; k++) {
        arb_add_error_mag(&f->c[k], error);
    }
    mag_add(f->tail, f->tail, error);
}

void model_add(model *r, const model *f, const model *g)
{
    _arb_vec_add(r->c, f->c, g->c, MODEL_TERMS, BALL_BITS);
    mag_add(r->tail, f->tail, g->tail);
}

void model_sub(model *r, const model *f, const model *g)
{
    _arb_vec_sub(r->c, f->c, g->c, MODEL_TERMS, BALL_BITS);
    mag_add(r->tail, f->tail, g->tail);
}

/* The tail of f g. Term i of f reaches it with the terms of g from MODEL_TERMS - i on. */
static void product_tail(mag_t r, const model *f, const model *g)
{
    BOUND(later);
    BOUND(size);
    mag_zero(r);
    mag_set(later, g->tail);
    for (int i = 0; i < MODEL_TERMS; i++) {
        arb_get_mag(size, &f->c[i]);
        mag_addmul(r, size, later);
        size_add(later, &g->c[MODEL_TERMS - 1 - i]);
    }
    mag_addmul(r, f->tail, later);
    if (mag_is_inf(f->tail) || mag_is_inf(g->tail)) {
        mag_inf(r);
    }
}

static int model_length(const model *f)
{
    int length = MODEL_TERMS;
    while (length > 1 && arb_is_zero(&f->c[length - 1])) {
        length--;
    }
    return length;
}

void model_mul(model *r, const model *f, const model *g)
{
    MODEL(product);
    const int of_f = model_length(f);
    const int of_g = model_length(g);
    for (int k = 0; k < MODEL_TERMS && k < of_f + of_g - 1; k++) {
        const int first = k < of_g ? 0 : k - of_g + 1;
        const int last = k < of_f ? k : of_f - 1;
        arb_dot(&product.c[k], NULL, 0, f->c + first, 1, g->c + k - first, -1, last - first + 1,
                BALL_BITS);
    }
    product_tail(product.tail, f, g);
    model_swap(r, &product);
}

void model_plus(model *r, const model *f, const arb_t value)
{
    model_set(r, f);
    arb_add(r->c, r->c, value, BALL_BITS);
}

void model_times(model *r, const model *f, const arb_t factor)
{
    BOUND(size);
    arb_get_mag(size, factor);
    _arb_vec_scalar_mul(r->c, f->c, MODEL_TERMS, factor, BALL_BITS);
    mag_mul(r->tail, f->tail, size);
}

void model_over(model *r, const model *f, const arb_t divisor)
{
    BALL(factor);
    arb_inv(factor, divisor, BALL_BITS);
    model_times(r, f, factor);
}

void model_scale(model *r, const model *f, long times, long over)
{
    BALL(factor);
    arb_set_si(factor, times);
    arb_div_si(factor, factor, over, BALL_BITS);
    model_times(r, f, factor);
}

void model_from(model *r, long whole, const model *f)
{
    _arb_vec_neg(r->c, f->c, MODEL_TERMS);
    arb_add_si(r->c, r->c, whole, BALL_BITS);
    mag_set(r->tail, f->tail);
}

/* With g the first terms of 1/f, f g = 1 + e where e is all tail. So 1/f = g/(1 + e), which is
 * within |g| |e|/(1 - |e|) of g. */
void model_inverse(model *r, const model *f)
{
    MODEL(g);
    BOUND(excess);
    BOUND(size);
    _arb_poly_inv_series(g.c, f->c, MODEL_TERMS, MODEL_TERMS, BALL_BITS);
    product_tail(excess, f, &g);
    mag_geom_series(excess, excess, 1);
    model_norm(size, &g);
    mag_mul(g.tail, size, excess);
    if (!arb_is_nonzero(f->c) || mag_is_inf(excess)) {
        mag_inf(g.tail);
    }
    model_swap(r, &g);
}

/* With g the first terms of the root, f = g^2 (1 + e) where e is all tail. If |e| < 1 the root has
 * no zero, so it stays positive, and it is within |g| |e| of g. */
void model_sqrt(model *r, const model *f)
{
    MODEL(g);
    MODEL(inverse);
    BOUND(excess);
    BOUND(size);
    _arb_poly_sqrt_series(g.c, f->c, MODEL_TERMS, MODEL_TERMS, BALL_BITS);
    product_tail(excess, &g, &g);
    mag_add(excess, excess, f->tail);
    model_inverse(&inverse, &g);
    model_norm(size, &inverse);
    mag_mul(excess, excess, size);
    mag_mul(excess, excess, size);
    model_norm(size, &g);
    mag_mul(g.tail, size, excess);
    if (!arb_is_positive(f->c) || mag_is_inf(inverse.tail) || mag_cmp_2exp_si(excess, 0) >= 0) {
        mag_inf(g.tail);
    }
    model_swap(r, &g);
}

/* With f = a + g and g(0) = 0, sum the series of sin(a + g) and cos(a + g) in powers of g. No
 * derivative of either exceeds 1, so the terms from g^n on add up to at most those of exp |g|. */
void model_sin_cos(model *sine, model *cosine, const model *f)
{
    MODEL(g);
    MODEL(term);
    BALL(of_sine);
    BALL(of_cosine);
    BOUND(size);
    BOUND(rest);
    BOUND(enough);
    model_set(&g, f);
    arb_zero(g.c);
    model_norm(size, &g);
    mag_mul(enough, size, size);
    mag_mul_2exp_si(enough, enough, -SERIES_BITS);
    arb_sin_cos(of_sine, of_cosine, f->c, BALL_BITS);
    model_constant(sine, of_sine);
    model_constant(cosine, of_cosine);

    MODEL(power); /* g^n/n! */
    arb_one(power.c);
    mag_exp_tail(rest, size, 1);
    for (long n = 1; n < MOST_SERIES_TERMS && mag_cmp(rest, enough) > 0; n++) {
        model_mul(&power, &power, &g);
        model_scale(&power, &power, 1, n);
        arb_swap(of_sine, of_cosine);
        arb_neg(of_cosine, of_cosine);
        model_times(&term, &power, of_sine);
        model_add(sine, sine, &term);
        model_times(&term, &power, of_cosine);
        model_add(cosine, cosine, &term);
        mag_exp_tail(rest, size, (ulong)n + 1);
    }
    model_widen(sine, rest);
    model_widen(cosine, rest);
}

/* k (k - 1) ..., to `order` factors. */
static ulong falling(int k, int order)
{
    return order == 0 ? 1 : (ulong)(order == 1 ? k : k * (k - 1));
}

/* Term k is multiplied by falling(k) 2^(order - k), which falls from k = 4 on. The first terms of
 * the tail move down among the balls. */
void model_rate(model *r, const model *f, int order)
{
    BOUND(tail);
    mag_mul_ui(tail, f->tail, falling(MODEL_TERMS, order));
    mag_mul_2exp_si(tail, tail, order - MODEL_TERMS);
    for (int k = 0; k < MODEL_TERMS; k++) {
        if (k + order < MODEL_TERMS) {
            arb_mul_ui(&r->c[k], &f->c[k + order], falling(k + order, order), BALL_BITS);
            arb_mul_2exp_si(&r->c[k], &r->c[k], -k);
        } else {
            arb_zero(&r->c[k]);
            arb_add_error_mag(&r->c[k], tail);
        }
    }
    mag_set(r->tail, tail);
}

void model_vec_init(model_vec *f)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_init(&f->c[i]);
    }
}

void model_vec_clear(model_vec *f)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_clear(&f->c[i]);
    }
}

void model_vec_constant(model_vec *r, const ball_vec *a)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_constant(&r->c[i], &a->c[i]);
    }
}

void model_vec_component(model *r, const model_vec *f, const ball_vec *direction)
{
    MODEL(sum);
    MODEL(term);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        if (!arb_is_zero(&direction->c[i])) {
            model_times(&term, &f->c[i], &direction->c[i]);
            model_add(&sum, &sum, &term);
        }
    }
    model_swap(r, &sum);
}

void model_vec_cross(model_vec *r, const ball_vec *a, const model_vec *f)
{
    MODEL(term);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        const int j = (i + 1) % REF_DIMENSIONS;
        const int k = (i + 2) % REF_DIMENSIONS;
        model_times(&r->c[i], &f->c[k], &a->c[j]);
        model_times(&term, &f->c[j], &a->c[k]);
        model_sub(&r->c[i], &r->c[i], &term);
    }
}

void model_vec_norm_squared(model *r, const model_vec *f)
{
    MODEL(term);
    model_mul(r, &f->c[0], &f->c[0]);
    for (int i = 1; i < REF_DIMENSIONS; i++) {
        model_mul(&term, &f->c[i], &f->c[i]);
        model_add(r, r, &term);
    }
}

void model_vec_polynomial(model_vec *r, const ref_vec *terms, int count, const model *x)
{
    BALL(term);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        MODEL(sum);
        for (int k = count - 1; k >= 0; k--) {
            ball_from(term, terms[k].c[i]);
            model_mul(&sum, &sum, x);
            model_plus(&sum, &sum, term);
        }
        model_swap(&r->c[i], &sum);
    }
}

void model_vec_add_product(model_vec *r, const model_vec *f, const model *weight)
{
    MODEL(term);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_mul(&term, &f->c[i], weight);
        model_add(&r->c[i], &r->c[i], &term);
    }
}
