/* The quantities that are polynomials, or rise with one: the tip's speed, the feed, and the sign of
 * the synchronisation's slope. */
#include "oracle/checks/proofs/bernstein.h"
#include "oracle/checks/proofs/pace.h"

static void minutes_from_seconds(arb_t value)
{
    arb_mul_ui(value, value, 60, BALL_BITS);
}

static void feed_from_square(arb_t value)
{
    arb_sqrtpos(value, value, BALL_BITS);
    minutes_from_seconds(value);
}

/* Over the cell of a span that runs from 0 to a length. */
static range range_along(const fmpq_poly_t f, mpfr_srcptr length, const proof_cell *part)
{
    BALL(first);
    BALL(last);
    ball_from(last, length);
    cell_narrow(first, last, part);
    return range_of_polynomial(f, first, last);
}

/* |dP/du|^2 */
static void speed_squared(fmpq_poly_t r, const ref_curves *curves)
{
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        POLYNOMIAL(f);
        for (int k = 1; k < REF_QUINTIC; k++) {
            polynomial_set_term(f, k, curves->tip[k].c[i]);
        }
        fmpq_poly_derivative(f, f);
        fmpq_poly_mul(f, f, f);
        fmpq_poly_add(r, r, f);
    }
}

void position_enclose(cell_bounds *found, const ref_motion *motion, const proof_cell *part)
{
    const ref_curves *curves = &motion->curves[part->segment];
    POLYNOMIAL(f);
    fmpq_poly_set_si(f, -1);
    speed_squared(f, curves);
    const range excess = range_map(range_along(f, curves->length, part), excess_from_square);
    found->of[OF_POSITION] = cell_place(part, range_size(excess));
}

static void parabola_get(fmpq_poly_t r, const ref_parabola *piece)
{
    for (int k = 0; k < 3; k++) {
        polynomial_set_term(r, k, piece->g[k]);
    }
}

void schedule_enclose(cell_bounds *found, const ref_motion *motion, const proof_cell *part)
{
    const ref_parabola *piece = &motion->parabolas[part->piece];
    POLYNOMIAL(f);
    parabola_get(f, piece);
    enclosure least = cell_place(
        part, range_map(range_along(f, piece->length, part), minutes_from_seconds).least);
    least.at = (mpfr_get_d(piece->u, RN) + least.at * mpfr_get_d(piece->length, RN)) /
               mpfr_get_d(motion->curves[part->segment].length, RN);
    found->of[OF_SCHEDULE] = least;
}

/* From a reading of the clock to u. */
static void distance_from_clock(arb_t value, const ref_motion *motion, const proof_cell *part)
{
    MODEL(clock);
    MODEL(u);
    model_constant(&clock, value);
    pace_distance(&u, motion, part, &clock);
    arb_set(value, u.c);
    arb_add_error_mag(value, u.tail);
}

static enclosure place_between(enclosure of, const arb_t first, const arb_t last,
                               mpfr_srcptr length)
{
    of.at = ((1 - of.at) * ball_upper(first) + of.at * ball_upper(last)) / mpfr_get_d(length, RN);
    return of;
}

/* The square of the feed is |dP/du|^2 F^2. */
void feed_enclose(cell_bounds *found, const ref_motion *motion, const proof_cell *part)
{
    const ref_curves *curves = &motion->curves[part->segment];
    const ref_parabola *piece = &motion->parabolas[part->piece];
    POLYNOMIAL(f);
    POLYNOMIAL(feed);
    POLYNOMIAL(x);
    polynomial_set_term(x, 0, piece->u);
    fmpq_poly_neg(x, x);
    fmpq_poly_set_coeff_si(x, 1, 1);
    parabola_get(f, piece);
    fmpq_poly_compose(feed, f, x);
    fmpq_poly_mul(feed, feed, feed);
    fmpq_poly_zero(f);
    speed_squared(f, curves);
    fmpq_poly_mul(f, f, feed);

    BALL(first);
    BALL(last);
    pace_span(first, last, motion, part);
    distance_from_clock(first, motion, part);
    distance_from_clock(last, motion, part);
    cell_narrow(first, last, part);
    const range feeds = range_map(range_of_polynomial(f, first, last), feed_from_square);
    found->of[OF_FEED_MIN] = place_between(feeds.least, first, last, curves->length);
    found->of[OF_FEED_MAX] = place_between(feeds.most, first, last, curves->length);
}

/* x^2 + (h l/lam) x (1 - x), or x^3 where the axis rests. */
static void weight_get(fmpq_poly_t r, const ref_curves *curves, bool rests, mpfr_srcptr h,
                       const fmpq_poly_t x)
{
    POLYNOMIAL(factor);
    fmpq_poly_mul(r, x, x);
    if (!rests) {
        fmpq_poly_one(r);
        fmpq_poly_sub(r, r, x);
        polynomial_set_term(factor, 0, h);
        fmpq_poly_mul(r, r, factor);
        polynomial_set_term(factor, 0, curves->length);
        fmpq_poly_mul(r, r, factor);
        polynomial_set_term(factor, 0, curves->angle);
        fmpq_poly_div(r, r, factor);
        fmpq_poly_add(r, r, x);
    }
    fmpq_poly_mul(r, r, x);
}

static void root_remove(fmpq_poly_t f, const fmpq_poly_t x)
{
    fmpq_poly_div(f, f, x);
    fmpq_poly_div(f, f, x);
}

/* V' has the sign of N' M - N M'. At a rest that has a double root, which is divided out. */
void slope_enclose(cell_bounds *found, const ref_motion *motion, const proof_cell *part)
{
    const ref_curves *curves = &motion->curves[part->segment];
    const ref_segment *ends = &motion->segments[part->segment];
    POLYNOMIAL(x);
    POLYNOMIAL(remaining);
    POLYNOMIAL(n);
    POLYNOMIAL(m);
    POLYNOMIAL(slope);
    POLYNOMIAL(term);
    fmpq_poly_set_coeff_si(x, 1, 1);
    fmpq_poly_one(remaining);
    fmpq_poly_sub(remaining, remaining, x);
    weight_get(n, curves, ends->rests_at_start, curves->rate_start, x);
    weight_get(m, curves, ends->rests_at_end, curves->rate_end, remaining);
    fmpq_poly_derivative(slope, n);
    fmpq_poly_mul(slope, slope, m);
    fmpq_poly_derivative(term, m);
    fmpq_poly_mul(term, term, n);
    fmpq_poly_sub(slope, slope, term);
    if (ends->rests_at_start) {
        root_remove(slope, x);
    }
    if (ends->rests_at_end) {
        root_remove(slope, remaining);
    }
    REF_REAL(one, DBL_MANT_DIG);
    mpfr_set_ui(one, 1, RN);
    found->of[OF_SLOPE] = cell_place(part, range_along(slope, one, part).least);
}
