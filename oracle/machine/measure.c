#include "oracle/machine/measure.h"

#include <stdio.h>
#include <string.h>

#include "oracle/base/unit.h"
#include "oracle/base/vector.h"
#include "oracle/machine/file.h"

measure measure_split(word text)
{
    text = word_trim(text);
    word number = {text.start, 0};
    while (number.length < text.length &&
           strchr("+-0123456789.,eE", text.start[number.length]) != NULL) {
        number.length++;
    }
    return (measure){number, word_trim(word_after(text, number.length))};
}

static bool unit_suits(unit_meaning *unit, word text, dimension wanted)
{
    static const unit_kind KINDS[] = {[MEASURE_LENGTH] = UNIT_LENGTH,
                                      [MEASURE_ANGLE] = UNIT_ANGLE,
                                      [MEASURE_FEED] = UNIT_LENGTH,
                                      [MEASURE_TIME] = UNIT_TIME};
    return wanted.kind != MEASURE_RATIO && unit_read(unit, text) &&
           unit->kind == KINDS[wanted.kind] && unit->per_time == wanted.order;
}

measure_status measure_read(double *value, measure given, dimension wanted)
{
    unit_meaning unit = {.numerator = wanted.kind == MEASURE_ANGLE ? M_PI / 180 : 1,
                         .denominator = wanted.kind == MEASURE_FEED ? SECONDS_PER_MINUTE : 1,
                         .exact = NUMBER_UNSCALED};
    const bool known = given.unit.length == 0 || unit_suits(&unit, given.unit, wanted);
    char digits[FIELD_SIZE];
    double number = 0;
    snprintf(digits, sizeof digits, "%.*s", (int)given.number.length, given.number.start);
    if (number_read(&number, digits, '.', unit.exact) != NUMBER_OK) {
        return MEASURE_BAD_NUMBER;
    }
    number *= wanted.kind == MEASURE_ANGLE || wanted.kind == MEASURE_TIME ? unit.numerator : 1;
    *value = wanted.kind == MEASURE_FEED ? number * (SECONDS_PER_MINUTE / unit.denominator)
                                         : number / unit.denominator;
    return known ? MEASURE_OK : MEASURE_BAD_UNIT;
}

const char *measure_examples(dimension wanted)
{
    static const char *const EXAMPLES[][SB_ORDERS] = {
        [MEASURE_LENGTH] = {"mm, um, m or in", "mm/s, mm/min, m/min or in/min",
                            "mm/s^2, m/s^2 or in/s^2", "mm/s^3, m/s^3 or in/s^3"},
        [MEASURE_ANGLE] = {"deg, rad or rev", "deg/s, deg/min, rad/s or rpm", "deg/s^2 or rad/s^2",
                           "deg/s^3 or rad/s^3"},
        [MEASURE_FEED] = {[1] = "mm/min, mm/s, m/min or in/min"},
        [MEASURE_TIME] = {"s, ms or min"},
        [MEASURE_RATIO] = {"bare numbers"}};
    return EXAMPLES[wanted.kind][wanted.order];
}
