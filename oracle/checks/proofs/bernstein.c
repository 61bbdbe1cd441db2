/* On an interval a polynomial lies between its least and its greatest Bernstein coefficient. */
#include "oracle/checks/proofs/bernstein.h"

#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>

enum {
    WITNESS_STEPS = 4
};

void polynomial_set_term(fmpq_poly_t f, slong power, mpfr_srcptr value)
{
    BALL(exact);
    fmpq_t number;
    fmpq_init(number);
    ball_from(exact, value);
    arf_get_fmpq(number, arb_midref(exact));
    fmpq_poly_set_coeff_fmpq(f, power, number);
    fmpq_clear(number);
}

/* f(a + (b - a) y) */
static void polynomial_restrict(fmpq_poly_t r, const fmpq_poly_t f, double a, double b)
{
    POLYNOMIAL(line);
    POLYNOMIAL(step);
    REF_REAL(end, DBL_MANT_DIG);
    mpfr_set_d(end, a, RN);
    polynomial_set_term(line, 0, end);
    mpfr_neg(end, end, RN);
    polynomial_set_term(line, 1, end);
    mpfr_set_d(end, b, RN);
    polynomial_set_term(step, 1, end);
    fmpq_poly_add(line, line, step);
    fmpq_poly_compose(r, f, line);
}

/* On [0,1] coefficient k is that of y^(n-k) in (1 + y)^n f(1/(1 + y)), over n choose k. */
static range hull_find(const fmpq_poly_t f)
{
    const slong degree = fmpq_poly_degree(f) > 0 ? fmpq_poly_degree(f) : 0;
    range found = {{-HUGE_VAL, -HUGE_VAL, 0}, {-HUGE_VAL, -HUGE_VAL, 0}};
    BALL(value);
    fmpz_poly_t whole;
    fmpz_t number;
    fmpz_poly_init(whole);
    fmpz_init_set_ui(number, 1);
    fmpq_poly_get_numerator(whole, f);
    fmpz_poly_reverse(whole, whole, degree + 1);
    fmpz_poly_taylor_shift(whole, whole, number);
    for (slong k = 0; k <= degree; k++) {
        fmpz_poly_get_coeff_fmpz(number, whole, k);
        arb_set_round_fmpz(value, number, BALL_BITS);
        fmpz_bin_uiui(number, (ulong)degree, (ulong)k);
        fmpz_mul(number, number, fmpq_poly_denref(f));
        arb_div_fmpz(value, value, number, BALL_BITS);
        found.most.upper = fmax(found.most.upper, ball_upper(value));
        found.least.upper = fmax(found.least.upper, -ball_lower(value));
    }
    fmpz_clear(number);
    fmpz_poly_clear(whole);
    return found;
}

static void witnesses_add(range *found, const fmpq_poly_t f, const arb_t first, const arb_t last)
{
    BALL(x);
    BALL(value);
    arb_poly_t balls;
    arb_poly_init(balls);
    arb_poly_set_fmpq_poly(balls, f, BALL_BITS);
    for (int i = 0; i <= WITNESS_STEPS; i++) {
        const double at = (double)i / WITNESS_STEPS;
        ball_between(x, first, last, at);
        arb_poly_evaluate(value, balls, x, BALL_BITS);
        found->most = enclosure_join(found->most, (enclosure){ball_lower(value), -HUGE_VAL, at});
        found->least = enclosure_join(found->least, (enclosure){-ball_upper(value), -HUGE_VAL, at});
    }
    arb_poly_clear(balls);
}

range range_of_polynomial(const fmpq_poly_t f, const arb_t first, const arb_t last)
{
    if (!arb_is_finite(first) || !arb_is_finite(last)) {
        return (range){ENCLOSURE_UNKNOWN, ENCLOSURE_UNKNOWN};
    }
    POLYNOMIAL(part);
    polynomial_restrict(part, f, fmin(ball_lower(first), ball_lower(last)),
                        fmax(ball_upper(first), ball_upper(last)));
    range found = hull_find(part);
    if (arb_lt(first, last)) {
        witnesses_add(&found, f, first, last);
    }
    return found;
}
