#include "oracle/results/words.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    DIGITS_COMPARED = 9, /* a figure beside its reference */
    DIGITS_ALONE = 6,
    DIGITS_ERROR = 3
};

/* A figure this small is an error term, of which only the size matters. */
static const double ERROR_SIZE = 1e-4;

const char *verdict_title(verdict outcome)
{
    return (const char *[]){"NO VERDICT", "FAIL", "PASS", "MEASURED"}[outcome];
}

const char *verdict_key(verdict outcome)
{
    return (const char *[]){"undecided", "fail", "pass", "measured"}[outcome];
}

const char *basis_key(basis how)
{
    return how == BASIS_PROVED ? "proved" : how == BASIS_EVERY_TICK ? "every-tick" : "sampled";
}

const char *whose_key(figure_owner whose)
{
    static const char *const KEYS[] = {
        [WHOSE_CONTROLLER] = "controller", [WHOSE_REFERENCE] = "reference",
        [WHOSE_PROGRAM] = "program",       [WHOSE_TRACE] = "trace",
        [WHOSE_COMPUTER] = "computer",     [WHOSE_RUN] = "run"};
    return KEYS[whose];
}

const char *worse_key(worse_way worse)
{
    return worse == WORSE_HIGHER ? "higher" : worse == WORSE_LOWER ? "lower" : "neither";
}

const char *claim_outcome(const check *item)
{
    static const char *const HOLDS[BASES] = {"holds where sampled", "holds at every tick",
                                             "proved"};
    return item->verdict == VERDICT_PASS   ? HOLDS[item->figure.basis]
           : item->verdict == VERDICT_FAIL ? "refuted"
                                           : "undecided";
}

const char *shard_key(shard_kind of)
{
    return of == SHARD_OF_TICKS ? "ticks" : of == SHARD_OF_CASES ? "cases" : "generated";
}

const char *side_symbol(limit_side side)
{
    return side == LIMIT_AT_LEAST ? ">=" : "<=";
}

const char *unit_shown(const char *unit)
{
    return unit == NULL || strcmp(unit, "1") == 0 ? "" : unit;
}

bool number_is_whole(double value)
{
    return fabs(value) < 1e15 && value == trunc(value);
}

phrase number_rounded(double value, int digits)
{
    phrase out;
    if (isnan(value)) {
        return (phrase){"NaN"};
    }
    if (number_is_whole(value)) {
        snprintf(out.text, sizeof out.text, "%" PRId64, (int64_t)value);
    } else {
        snprintf(out.text, sizeof out.text, "%.*g", digits, value);
    }
    return out;
}

phrase number_exact(double value)
{
    for (int digits = DBL_DIG; digits < DBL_DECIMAL_DIG; digits++) {
        const phrase out = number_rounded(value, digits);
        if (strtod(out.text, NULL) == value) {
            return out;
        }
    }
    return number_rounded(value, DBL_DECIMAL_DIG);
}

/* Trailing zeros stay, so that a value that only rounds to 400 is not read as exactly 400. */
static phrase number_compared(double value)
{
    phrase out = number_rounded(value, DIGITS_COMPARED);
    if (fabs(value) < 1e7 && !number_is_whole(value)) {
        snprintf(out.text, sizeof out.text, "%#.*g", DIGITS_COMPARED, value);
    }
    return out;
}

static int digits_alone(double value)
{
    return fabs(value) < ERROR_SIZE ? DIGITS_ERROR : DIGITS_ALONE;
}

/* Rounded outward, so that what is printed is still a bound. The way is 1 or -1. */
static phrase number_bound(double value, double way)
{
    const phrase nearest = number_rounded(value, DIGITS_COMPARED);
    const double shown = strtod(nearest.text, NULL);
    if (!isfinite(value) || number_is_whole(value) || (shown - value) * way > 0) {
        return nearest;
    }
    const double place_value = pow(10, floor(log10(fabs(value))) + 1 - DIGITS_COMPARED);
    return number_rounded(shown + way * place_value, DIGITS_COMPARED);
}

figure_columns figure_headings(const section *part)
{
    const bool proved = part->figure_count > 0 && part->figures->basis == BASIS_PROVED;
    return proved ? (figure_columns){{{"lower"}, {"upper"}, {"port adds"}}}
                  : (figure_columns){{{"port"}, {"reference"}, {"difference"}}};
}

figure_columns figure_numbers(const figure *item)
{
    if (item->basis == BASIS_PROVED) {
        return (figure_columns){
            {number_bound(item->lower, -1), number_bound(item->upper, 1),
             item->rounding > 0 ? number_rounded(item->rounding, DIGITS_ERROR) : (phrase){""}}};
    }
    if (!item->has_reference) {
        return (figure_columns){{number_rounded(item->value, digits_alone(item->value))}};
    }
    return (figure_columns){{number_compared(item->value), number_compared(item->reference),
                             number_rounded(item->difference, DIGITS_ERROR)}};
}

static double rounded_back(double value, int digits)
{
    return strtod(number_rounded(value, digits).text, NULL);
}

/* The fewest digits with which the value and the limit still stand in their true order. */
static int check_digits(const check *item)
{
    const double value = item->figure.value;
    int digits = digits_alone(value);
    for (; digits < DBL_DECIMAL_DIG; digits++) {
        const double shown = rounded_back(value, digits);
        const double limit = rounded_back(item->limit, digits);
        if ((shown < limit) == (value < item->limit) && (shown > limit) == (value > item->limit)) {
            break;
        }
    }
    return digits;
}

phrase check_value(const check *item)
{
    const figure *measured = &item->figure;
    if (measured->basis == BASIS_PROVED && check_digits(item) < DIGITS_COMPARED) {
        return number_bound(measured->value, measured->value == measured->lower ? -1 : 1);
    }
    return number_rounded(item->figure.value, check_digits(item));
}

phrase check_limit(const check *item)
{
    const int digits = check_digits(item);
    return digits < DBL_DIG ? number_rounded(item->limit, digits) : number_exact(item->limit);
}

static void place_append(phrase *out, const char *part, int64_t number)
{
    const size_t used = strlen(out->text);
    if (number != PLACE_UNKNOWN) {
        snprintf(out->text + used, sizeof out->text - used, "%s%s %" PRId64, used > 0 ? ", " : "",
                 part, number);
    }
}

phrase place_phrase(place at)
{
    phrase out = {""};
    place_append(&out, "tick", at.tick);
    place_append(&out, "segment", at.segment);
    place_append(&out, "line", at.line);
    return out;
}
