/* Bounds on a polynomial with exact rational coefficients over an interval. They prove the
 * figures that are polynomials, such as the square of the tip's speed. */
#ifndef ORACLE_CHECKS_PROOFS_BERNSTEIN_H
#define ORACLE_CHECKS_PROOFS_BERNSTEIN_H

#include <float.h>

#include "oracle/checks/proofs/range.h"

static inline void polynomial_cleanup(fmpq_poly_t *f)
{
    fmpq_poly_clear(*f);
}

#define POLYNOMIAL(name)                                                                           \
    SCOPED(polynomial_cleanup) fmpq_poly_t name;                                                   \
    fmpq_poly_init(name)

void polynomial_set_term(fmpq_poly_t f, slong power, mpfr_srcptr value);
range range_of_polynomial(const fmpq_poly_t f, const arb_t first, const arb_t last);

#endif
