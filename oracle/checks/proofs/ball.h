/* Ball arithmetic from Arb: a ball is a midpoint and a radius that enclose a real number. This
 * adds vectors of balls, and temporaries that are freed at the end of their scope. */
#ifndef ORACLE_CHECKS_PROOFS_BALL_H
#define ORACLE_CHECKS_PROOFS_BALL_H

#include <mpfr.h>
#include <stdbool.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#if __FLINT_RELEASE >= 30000
#include <flint/arb.h>
#include <flint/arb_poly.h>
#define BALL_LIBRARY "FLINT " FLINT_VERSION
#else
#include <arb.h>
#include <arb_poly.h>
#define BALL_LIBRARY "Arb " ARB_VERSION ", FLINT " FLINT_VERSION
#endif

#include "ref/number/vec.h"

enum {
    BALL_BITS = 128 /* the most that Arb does at full speed. Fewer would widen, never falsify */
};

/* Without thread-local storage, FLINT's caches and its pool of integers are shared and unlocked. */
#if defined(FLINT_USES_TLS) && FLINT_USES_TLS
#define BALL_THREAD_SAFE true
#else
#define BALL_THREAD_SAFE false
#endif

#define SCOPED(clear) __attribute__((cleanup(clear)))

static inline void ball_cleanup(arb_t *x)
{
    arb_clear(*x);
}

static inline void bound_cleanup(mag_t *x)
{
    mag_clear(*x);
}

#define BALL(name)                                                                                 \
    SCOPED(ball_cleanup) arb_t name;                                                               \
    arb_init(name)

/* An upper bound on a size. */
#define BOUND(name)                                                                                \
    SCOPED(bound_cleanup) mag_t name;                                                              \
    mag_init(name)

typedef struct {
    arb_struct c[REF_DIMENSIONS];
} ball_vec;

void ball_vec_init(ball_vec *a);
void ball_vec_clear(ball_vec *a);

#define BALL_VEC(name)                                                                             \
    SCOPED(ball_vec_clear) ball_vec name;                                                          \
    ball_vec_init(&(name))

/* Exactly. */
void ball_from(arb_t r, mpfr_srcptr x);

/* Rounded outward, and infinite if the ball is not finite. */
double ball_lower(const arb_t x);
double ball_upper(const arb_t x);

/* a + share (b - a) */
void ball_between(arb_t r, const arb_t a, const arb_t b, double share);

void ball_vec_from(ball_vec *r, const ref_vec *a);
void ball_vec_from_doubles(ball_vec *r, sb_vec3 a);
void ball_vec_dot(arb_t r, const ball_vec *a, const ball_vec *b);
void ball_vec_normalise(ball_vec *a);

/* The result is neither argument. */
void ball_vec_cross(ball_vec *r, const ball_vec *a, const ball_vec *b);

/* Have this thread's caches in FLINT freed when it ends. */
void ball_free_at_thread_exit(void);

#endif
