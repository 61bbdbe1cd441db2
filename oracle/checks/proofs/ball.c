#include "oracle/checks/proofs/ball.h"

#include <math.h>
#include <pthread.h>

void ball_from(arb_t r, mpfr_srcptr x)
{
    arf_set_mpfr(arb_midref(r), x);
    mag_zero(arb_radref(r));
}

double ball_upper(const arb_t x)
{
    if (!arb_is_finite(x)) {
        return HUGE_VAL;
    }
    BALL(end);
    arb_get_ubound_arf(arb_midref(end), x, BALL_BITS);
    return arf_get_d(arb_midref(end), ARF_RND_CEIL);
}

double ball_lower(const arb_t x)
{
    BALL(opposite);
    arb_neg(opposite, x);
    return 0 - ball_upper(opposite);
}

void ball_between(arb_t r, const arb_t a, const arb_t b, double share)
{
    BALL(step);
    BALL(factor);
    arb_set_d(factor, share);
    arb_sub(step, b, a, BALL_BITS);
    arb_mul(step, step, factor, BALL_BITS);
    arb_add(r, a, step, BALL_BITS);
}

void ball_vec_init(ball_vec *a)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        arb_init(&a->c[i]);
    }
}

void ball_vec_clear(ball_vec *a)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        arb_clear(&a->c[i]);
    }
}

void ball_vec_from(ball_vec *r, const ref_vec *a)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        ball_from(&r->c[i], a->c[i]);
    }
}

void ball_vec_from_doubles(ball_vec *r, sb_vec3 a)
{
    arb_set_d(&r->c[0], a.x);
    arb_set_d(&r->c[1], a.y);
    arb_set_d(&r->c[2], a.z);
}

void ball_vec_dot(arb_t r, const ball_vec *a, const ball_vec *b)
{
    arb_dot(r, NULL, 0, a->c, 1, b->c, 1, REF_DIMENSIONS, BALL_BITS);
}

void ball_vec_normalise(ball_vec *a)
{
    BALL(length);
    ball_vec_dot(length, a, a);
    arb_sqrt(length, length, BALL_BITS);
    _arb_vec_scalar_div(a->c, a->c, REF_DIMENSIONS, length, BALL_BITS);
}

void ball_vec_cross(ball_vec *r, const ball_vec *a, const ball_vec *b)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        const int j = (i + 1) % REF_DIMENSIONS;
        const int k = (i + 2) % REF_DIMENSIONS;
        arb_mul(&r->c[i], &a->c[j], &b->c[k], BALL_BITS);
        arb_submul(&r->c[i], &a->c[k], &b->c[j], BALL_BITS);
    }
}

static pthread_key_t exit_key;
static bool has_exit_key;

static void caches_free(void *unused)
{
    (void)unused;
    flint_cleanup();
}

static void exit_key_make(void)
{
    has_exit_key = pthread_key_create(&exit_key, caches_free) == 0;
}

void ball_free_at_thread_exit(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, exit_key_make);
    if (has_exit_key) {
        pthread_setspecific(exit_key, &exit_key);
    }
}
