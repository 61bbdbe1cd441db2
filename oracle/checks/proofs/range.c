#include "oracle/checks/proofs/range.h"

#include <float.h>

enum {
    GRID = 64 /* steps along a cell at which a model is read: a power of two, so they are exact */
};

/* Of the sum of the coefficients' sizes. Rounding them, Horner's rule and the sums after it make
 * under 2 MODEL_TERMS + 4 errors of half an epsilon each. */
static const double HORNER_ERROR = (MODEL_TERMS + 4) * DBL_EPSILON;

/* Covers the rounding in a sum of some dozens of positive error terms. */
static const double SAFETY = 1 + 0x1p-40;

/* Keeps every sum far from overflow, and covers every underflow. */
static const double LARGEST = 1e200, SMALLEST = 1e-200;

enclosure enclosure_join(enclosure a, enclosure b)
{
    enclosure joined = b.lower > a.lower ? b : a;
    joined.upper = fmax(a.upper, b.upper);
    return joined;
}

enclosure range_size(range of)
{
    return enclosure_join(of.most, of.least);
}

/* A bound on sign map(sign x), from the same side as x is. */
static double end_map(double x, double sign, void (*map)(arb_t), bool upper)
{
    if (isinf(x)) {
        return x;
    }
    BALL(value);
    arb_set_d(value, sign * x);
    map(value);
    arb_mul_si(value, value, (slong)sign, BALL_BITS);
    return upper ? ball_upper(value) : ball_lower(value);
}

static enclosure enclosure_map(enclosure of, double sign, void (*map)(arb_t))
{
    return (enclosure){end_map(of.lower, sign, map, false), end_map(of.upper, sign, map, true),
                       of.at};
}

range range_map(range of, void (*map)(arb_t value))
{
    return (range){enclosure_map(of.most, 1, map), enclosure_map(of.least, -1, map)};
}

void window_open(window *view, const arb_t first, const arb_t last, double least_radius)
{
    BALL(share);
    arb_ptr radius = &view->variable.c[1];
    model_init(&view->variable);
    ball_between(view->variable.c, first, last, 0.5);
    arb_sub(share, last, first, BALL_BITS);
    arb_set_d(radius, fmax(ball_upper(share), least_radius));
    const bool exists = arb_is_positive(share);
    arb_div(share, share, radius, BALL_BITS);
    arb_sub_ui(share, share, 1, BALL_BITS);
    view->overhang = exists ? fabs(ball_lower(share)) : HUGE_VAL;
}

void window_close(window *view)
{
    model_clear(&view->variable);
}

static double horner(const double c[MODEL_TERMS], double at)
{
    double sum = 0;
    for (int k = MODEL_TERMS - 1; k >= 0; k--) {
        sum = sum * (2 * at - 1) + c[k];
    }
    return sum;
}

static void middles_get(double c[MODEL_TERMS], const model *f)
{
    for (int k = 0; k < MODEL_TERMS; k++) {
        c[k] = arf_get_d(arb_midref(&f->c[k]), ARF_RND_NEAR);
    }
}

double model_estimate(const model *f, double at)
{
    double c[MODEL_TERMS];
    middles_get(c, f);
    return horner(c, at);
}

/* Between two points a step h apart, a polynomial p is within h^2 max |p''|/8 of their chord. */
range range_of_model(const model *f, const window *view)
{
    double c[MODEL_TERMS];
    double error = mag_get_d(f->tail) + SMALLEST;
    double slope = 0;
    double bend = 0;
    middles_get(c, f);
    for (int k = 0; k < MODEL_TERMS; k++) {
        error += mag_get_d(arb_radref(&f->c[k])) + HORNER_ERROR * fabs(c[k]);
        slope += k * fabs(c[k]);
        bend += k * (k - 1) * fabs(c[k]);
    }
    if (!(error < LARGEST)) {
        return (range){ENCLOSURE_UNKNOWN, ENCLOSURE_UNKNOWN};
    }
    const double above = SAFETY * (error + bend / (2 * GRID * GRID));
    const double below =
        isfinite(view->overhang) ? SAFETY * (error + slope * view->overhang) : HUGE_VAL;
    range found = {{-HUGE_VAL, -HUGE_VAL, 0}, {-HUGE_VAL, -HUGE_VAL, 0}};
    for (int i = 0; i <= GRID; i++) {
        const double at = (double)i / GRID;
        const double value = horner(c, at);
        found.most = enclosure_join(found.most, (enclosure){value - below, value + above, at});
        found.least = enclosure_join(found.least, (enclosure){-value - below, above - value, at});
    }
    return found;
}
