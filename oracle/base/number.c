#include "oracle/base/number.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "oracle/base/ascii.h"
#include "oracle/base/limits.h"
#include "oracle/base/word.h"

enum {
    SCALE_DIGITS = 5,    /* of a uint16_t */
    EXPONENT_DIGITS = 9, /* an exponent that needs more overflows or underflows in any case */
    EXPONENT_MOST = 100000000,
    EXACT_DIGITS = 15, /* a whole number of so many digits is a double */
    EXACT_POWER = 22   /* and so are the powers of ten up to this one */
};

/* The whole number text[first..end) times 10^exponent, with room to scale it and to spell it. */
typedef struct {
    char text[SCALE_DIGITS + LIMIT_DIGITS + sizeof "e-" + EXPONENT_DIGITS];
    size_t first, end;
    long exponent;
    bool too_long;
} decimal;

/* Append a run of digits, without leading zeros, and give its length. */
static long digits_take(decimal *number, const char *text)
{
    long count = 0;
    size_t end = number->end;
    for (; ascii_is_digit(text[count]); count++) {
        if (end == SCALE_DIGITS + LIMIT_DIGITS) {
            number->too_long = true;
        } else if (text[count] != '0' || end > SCALE_DIGITS) {
            number->text[end++] = text[count];
        }
    }
    number->end = end;
    return count;
}

static const char *sign_skip(const char *text)
{
    return text + (*text == '-' || *text == '+');
}

/* Whether the rest of a number is an exponent or nothing. */
static bool exponent_take(decimal *number, const char *text)
{
    if (ascii_lower(*text) != 'e') {
        return *text == '\0';
    }
    const char *const start = sign_skip(text + 1);
    const char *digit = start;
    long size = 0;
    for (; ascii_is_digit(*digit); digit++) {
        size = size < EXPONENT_MOST / 10 ? 10 * size + (*digit - '0') : EXPONENT_MOST;
    }
    number->exponent += text[1] == '-' ? -size : size;
    return digit > start && *digit == '\0';
}

static bool decimal_parse(decimal *number, const char *text, char mark)
{
    number->first = number->end = SCALE_DIGITS;
    number->too_long = false;
    const long whole = digits_take(number, text);
    const char *fraction = text + whole + (text[whole] == mark);
    const long places = digits_take(number, fraction);
    number->exponent = -places;
    return whole + places > 0 && exponent_take(number, fraction + places);
}

static void decimal_scale(decimal *number, number_scale scale)
{
    number->exponent += scale.exponent;
    if (scale.digits == 1) {
        return;
    }
    int carry = 0;
    for (size_t i = number->end; i-- > number->first;) {
        carry += (number->text[i] - '0') * scale.digits;
        number->text[i] = (char)('0' + carry % 10);
        carry /= 10;
    }
    for (; carry > 0; carry /= 10) {
        number->text[--number->first] = (char)('0' + carry % 10);
    }
}

/* Both operands are exact, so the one operation rounds correctly (Clinger, 1990). */
static double decimal_round_short(const decimal *number)
{
    static const double POWERS[EXACT_POWER + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                   1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                   1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    int64_t whole = 0;
    for (size_t i = number->first; i < number->end; i++) {
        whole = 10 * whole + (number->text[i] - '0');
    }
    const double power = POWERS[labs(number->exponent)];
    return number->exponent < 0 ? (double)whole / power : (double)whole * power;
}

/* strtod sees no decimal mark, so the locale cannot matter. */
static double decimal_round_long(decimal *number)
{
    char *suffix = number->text + number->end;
    *suffix++ = 'e';
    *suffix++ = number->exponent < 0 ? '-' : '+';
    long size = labs(number->exponent);
    for (int i = EXPONENT_DIGITS; i-- > 0; size /= 10) {
        suffix[i] = (char)('0' + size % 10);
    }
    suffix[EXPONENT_DIGITS] = '\0';
    return strtod(number->text + number->first, NULL);
}

static double decimal_round(decimal *number)
{
    const size_t count = number->end - number->first;
    if (count == 0) {
        return 0;
    }
    const bool is_short = count <= EXACT_DIGITS && labs(number->exponent) <= EXACT_POWER;
    return is_short && FLT_EVAL_METHOD == 0 ? decimal_round_short(number)
                                            : decimal_round_long(number);
}

number_status number_read(double *value, const char *text, char mark, number_scale scale)
{
    decimal number;
    if (!decimal_parse(&number, sign_skip(text), mark)) {
        return word_is(word_whole(sign_skip(text)), "nan|inf|infinity") ? NUMBER_NOT_FINITE
                                                                        : NUMBER_MALFORMED;
    }
    if (number.too_long) {
        return NUMBER_TOO_LONG;
    }
    decimal_scale(&number, scale);
    const double size = decimal_round(&number);
    if (!isfinite(size)) {
        return NUMBER_TOO_LARGE;
    }
    *value = *text == '-' ? -size : size;
    return NUMBER_OK;
}

bool number_parse(double *value, const char *text)
{
    return number_read(value, text, '.', NUMBER_UNSCALED) == NUMBER_OK;
}

const char *number_fault(number_status status)
{
    static const char *const FAULTS[] = {[NUMBER_OK] = "is a number",
                                         [NUMBER_MALFORMED] = "is not a number",
                                         [NUMBER_NOT_FINITE] = "is not finite",
                                         [NUMBER_TOO_LARGE] = "is too large",
                                         [NUMBER_TOO_LONG] = "has too many digits"};
    return FAULTS[status];
}

bool number_parse_whole(int64_t *value, const char *text, int64_t least, int64_t most)
{
    double number;
    const bool valid = number_parse(&number, text) && number == floor(number) &&
                       number >= (double)least && number <= (double)most;
    *value = valid ? (int64_t)number : 0;
    return valid;
}
