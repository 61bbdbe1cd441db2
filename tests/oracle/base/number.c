#include "oracle/base/number.h"

#include <float.h>
#include <locale.h>
#include <math.h>
#include <mpfr.h>
#include <stdio.h>
#include <string.h>

#include "oracle/base/limits.h"
#include "tests/support/random.h"
#include "tests/support/tap.h"

static void test_values(void)
{
    static const struct {
        const char *text;
        double value;
    } CASES[] = {
        {"0", 0},
        {"-0.0", -0.0},
        {"+.5", 0.5},
        {"5.", 5},
        {"007.250E+02", 725},
        {"0.1", 0.1},
        {"1e23", 1e23},
        {"9007199254740993", 0x1p53},
        {"9007199254740993.00000000000000000001", 0x1p53 + 2},
        {"1.7976931348623157e308", DBL_MAX},
        {"2.2250738585072011e-308", 0x0.fffffffffffffp-1022},
        {"1e-99999999999999999999", 0},
        {"0e99999999999999999999", 0},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        double value = NAN;
        tap_ok(number_parse(&value, CASES[i].text) && value == CASES[i].value &&
                   !signbit(value) == !signbit(CASES[i].value),
               "%s is read exactly", CASES[i].text);
    }
}

static void test_refusals(void)
{
    static const char *const TEXTS[] = {"",     "-",   ".",     "e5",    "1e",   "1e+",
                                        " 1",   "1 ",  "1,5",   "1.2.3", "--1",  "1-",
                                        "0x10", "1mm", "1e2.5", "nan",   "-Inf", "1.8e308"};
    double value = 7;
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        tap_ok(!number_parse(&value, TEXTS[i]) && value == 7, "'%s' is refused", TEXTS[i]);
    }
    char digits[LIMIT_DIGITS + 3] = ".";
    memset(digits + 1, '9', LIMIT_DIGITS);
    tap_ok(number_read(&value, digits, '.', (number_scale){UINT16_MAX, 0}) == NUMBER_OK &&
               value == UINT16_MAX,
           "the most digits take the largest scale");
    digits[LIMIT_DIGITS + 1] = '9';
    tap_ok(number_read(&value, digits, '.', NUMBER_UNSCALED) == NUMBER_TOO_LONG,
           "one digit more is refused");
}

/* The digits times the factor are exact at this precision, so that MPFR rounds once. */
static double reference_value(const char *digits, int exponent, number_scale scale)
{
    MPFR_DECL_INIT(exact, 256);
    MPFR_DECL_INIT(rounded, DBL_MANT_DIG);
    char text[64];
    mpfr_set_str(exact, digits, 10, MPFR_RNDN);
    mpfr_mul_ui(exact, exact, scale.digits, MPFR_RNDN);
    mpfr_snprintf(text, sizeof text, "%.0Rfe%d", exact, exponent + scale.exponent);
    mpfr_set_str(rounded, text, 10, MPFR_RNDN);
    return mpfr_get_d(rounded, MPFR_RNDN);
}

static void test_against_mpfr(void)
{
    static const number_scale SCALES[] = {{1, 0}, {254, -1}, {6, 1}};
    random_source source = random_start();
    int wrong = 0;
    for (int round = random_rounds(20000); round > 0; round--) {
        char digits[32] = "";
        const int count = 1 + random_below(&source, 24);
        for (int i = 0; i < count; i++) {
            digits[i] = (char)('0' + random_below(&source, 10));
        }
        const int whole = random_below(&source, count + 1);
        const int exponent = random_below(&source, 61) - 30;
        const number_scale scale = SCALES[random_below(&source, COUNT_OF(SCALES))];
        char text[96];
        snprintf(text, sizeof text, "%.*s,%se%d", whole, digits, digits + whole, exponent);
        double value = NAN;
        wrong += number_read(&value, text, ',', scale) != NUMBER_OK ||
                 value != reference_value(digits, exponent - (count - whole), scale);
    }
    mpfr_free_cache();
    tap_ok(wrong == 0, "random numbers, scaled or not, round as in MPFR");
}

static void test_locale(void)
{
    if (setlocale(LC_NUMERIC, "de_DE.UTF-8") == NULL) {
        tap_skip("the locale de_DE.UTF-8 is not installed");
        return;
    }
    double value = NAN;
    tap_ok(number_parse(&value, "0.12345678901234567") && value == 0.12345678901234567 &&
               !number_parse(&value, "1,5"),
           "a locale with a decimal comma changes nothing");
}

int main(void)
{
    test_values();
    test_refusals();
    test_against_mpfr();
    test_locale();
    return tap_done();
}
