/* Taylor models against closed forms, on cells so wide that their tails matter. */
#include "oracle/checks/proofs/bernstein.h"
#include "tests/support/random.h"
#include "tests/support/tap.h"

enum {
    POINTS = 16,
    ROUNDS = 50
};

/* Whether the model holds the value at t, with |t| <= 1. */
static bool model_holds(const model *f, double t, const arb_t value)
{
    BALL(at);
    BALL(sum);
    arb_set_d(at, t);
    _arb_poly_evaluate(sum, f->c, MODEL_TERMS, at, BALL_BITS);
    arb_add_error_mag(sum, f->tail);
    return arb_is_finite(sum) && arb_overlaps(sum, value);
}

/* f is (1 + b t)^(halves/2). Its derivatives are tried for |t| <= 1/2, and it for |t| <= 1. */
static bool power_holds(const model *f, double b, int halves)
{
    bool holds = true;
    MODEL(rate);
    BALL(value);
    BALL(slope);
    BALL(power);
    arb_set_d(slope, b);
    for (int i = 0; i < 4 * (POINTS + 1); i++) {
        const int order = i % 4 - 1;
        const int point = i / 4;
        const double t = 2.0 * point / POINTS - 1;
        arb_set_d(value, order < 0 ? t : t / 2);
        arb_mul(value, value, slope, BALL_BITS);
        arb_add_ui(value, value, 1, BALL_BITS);
        arb_set_d(power, halves / 2.0 - fmax(order, 0));
        arb_pow(value, value, power, BALL_BITS);
        for (int k = 0; k < order; k++) {
            arb_set_d(power, halves / 2.0 - k);
            arb_mul(value, value, power, BALL_BITS);
            arb_mul(value, value, slope, BALL_BITS);
        }
        model_rate(&rate, f, order < 0 ? 0 : order);
        holds = holds && model_holds(order < 0 ? f : &rate, t, value);
    }
    return holds;
}

static void powers_test(random_source *source)
{
    bool inverse = true;
    bool root = true;
    bool product = true;
    for (int round = 0; round < random_rounds(ROUNDS); round++) {
        const double b = random_between(source, -0.7, 0.7);
        MODEL(line);
        MODEL(f);
        MODEL(g);
        arb_one(&line.c[0]);
        arb_set_d(&line.c[1], b);
        model_inverse(&f, &line);
        model_sqrt(&g, &line);
        inverse = inverse && power_holds(&f, b, -2);
        root = root && power_holds(&g, b, 1);
        model_mul(&f, &f, &f);
        model_mul(&f, &f, &g);
        product = product && power_holds(&f, b, -3);
    }
    tap_ok(inverse, "an inverse and its derivatives are enclosed");
    tap_ok(root, "a root and its derivatives are enclosed");
    tap_ok(product, "so are products of those");
}

/* sin and cos of a + b t, also where the series is cut off far too soon. */
static void turns_test(random_source *source)
{
    bool holds = true;
    for (int round = 0; round < random_rounds(ROUNDS); round++) {
        MODEL(line);
        MODEL(sine);
        MODEL(cosine);
        BALL(angle);
        BALL(value);
        arb_set_d(&line.c[0], random_between(source, -100, 100));
        arb_set_d(&line.c[1], exp(random_between(source, -8, 4)));
        model_sin_cos(&sine, &cosine, &line);
        for (int i = 0; i <= POINTS; i++) {
            const double t = 2.0 * i / POINTS - 1;
            arb_set_d(angle, t);
            arb_mul(angle, angle, &line.c[1], BALL_BITS);
            arb_add(angle, angle, &line.c[0], BALL_BITS);
            arb_sin(value, angle, BALL_BITS);
            holds = holds && model_holds(&sine, t, value);
            arb_cos(value, angle, BALL_BITS);
            holds = holds && model_holds(&cosine, t, value);
        }
    }
    tap_ok(holds, "a sine and a cosine are enclosed");
}

static void refusals_test(void)
{
    MODEL(line);
    MODEL(f);
    arb_one(&line.c[0]);
    arb_set_d(&line.c[1], 1.01);
    model_inverse(&f, &line);
    tap_ok(mag_is_inf(f.tail), "a pole within the cell gives no bound");
    model_sqrt(&f, &line);
    tap_ok(mag_is_inf(f.tail), "nor does the root of what turns negative");
}

/* x - x^3 has its maximum of 2/sqrt 27 between any points that are tried. */
static void ranges_test(void)
{
    const double top = 2 / sqrt(27);
    POLYNOMIAL(cubic);
    MODEL(f);
    BALL(first);
    BALL(last);
    window view;
    arb_one(last);
    fmpq_poly_set_coeff_si(cubic, 1, 1);
    fmpq_poly_set_coeff_si(cubic, 3, -1);
    range found = range_of_polynomial(cubic, first, last);
    tap_ok(found.most.lower == 0.375 && found.most.upper == nextafter(2.0 / 3, 1) &&
               found.least.upper == 0,
           "a cubic's Bernstein hull is rounded outward");

    arb_set_si(&f.c[1], 1);
    arb_set_si(&f.c[3], -1);
    window_open(&view, first, last, 0);
    found = range_of_model(&f, &view);
    tap_ok(found.most.lower < top && top < found.most.upper && found.most.upper < 1.01 * top,
           "a model's range holds a peak between its grid's points");
    arb_indeterminate(&f.c[2]);
    found = range_of_model(&f, &view);
    tap_ok(found.most.upper == HUGE_VAL && found.most.lower == -HUGE_VAL, "NaN gives no bound");
    window_close(&view);
}

int main(void)
{
    random_source source = random_start();
    powers_test(&source);
    turns_test(&source);
    refusals_test();
    ranges_test();
    flint_cleanup();
    return tap_done();
}
