/* Polynomials with exact rational coefficients, and their ranges. */
#ifndef ORACLE_CHECKS_PROOFS_BERNSTEIN_H
#define ORACLE_CHECKS_PROOFS_BERNSTEIN_H

#include <float.h>

#include "oracle/checks/proofs/range.h"

static inline void polynomial_leave(fmpq_poly_t *f)
{
    fmpq_poly_clear(*f);
}

#define POLYNOMIAL(name)                                                                           \
    SCOPED(polynomial_leave) fmpq_poly_t name;                                                     \
    fmpq_poly_init(name)

void polynomial_set_term(fmpq_poly_t f, slong power, mpfr_srcptr value);
range range_of_polynomial(const fmpq_poly_t f, const arb_t first, const arb_t last);

#endif
