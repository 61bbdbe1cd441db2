#include "oracle/machine/measure.h"

#include <stdio.h>
#include <string.h>

#include "oracle/base/unit.h"
#include "oracle/base/vector.h"
#include "oracle/machine/form.h"

/* How a unit's name ends, by the order of the derivative. */
static const char *const POWERS[SB_ORDERS] = {"", "|^1", "2|^2|**2|\xC2\xB2|\xB2|/s|/sec",
                                              "3|^3|**3|\xC2\xB3|\xB3|/s/s|/sec/sec"};

static const struct {
    const char *names;
    double radians;
} ANGLES[] = {{"deg|degree|degrees|\xC2\xB0|\xB0", M_PI / 180},
              {"rad|radian|radians", 1},
              {"rev|turn|turns", 2 * M_PI}};

static const struct {
    const char *name, *meaning;
} ABBREVIATIONS[] = {{"rpm", "rev/min"}, {"ipm", "in/min"}, {"ips", "in/s"}};

typedef struct {
    number_scale scale;
    double times, over;
} conversion;

static word word_trim(word text)
{
    while (text.length > 0 && text.start[0] == ' ') {
        text = (word){text.start + 1, text.length - 1};
    }
    while (text.length > 0 && text.start[text.length - 1] == ' ') {
        text.length--;
    }
    return text;
}

/* Take the leading characters that are in a set. */
static word word_take(word *text, const char *set)
{
    word head = {text->start, 0};
    while (head.length < text->length && strchr(set, head.start[head.length]) != NULL) {
        head.length++;
    }
    *text = word_trim((word){head.start + head.length, text->length - head.length});
    return head;
}

measure measure_split(word text)
{
    measure parts = {.unit = word_trim(text)};
    parts.number = word_take(&parts.unit, "+-0123456789.,eE");
    return parts;
}

static bool amount_find(conversion *by, word name, measure_kind kind)
{
    if (kind != MEASURE_ANGLE) {
        return kind != MEASURE_RATIO && unit_find_length(&by->scale, name);
    }
    for (size_t i = 0; i < COUNT_OF(ANGLES); i++) {
        if (word_is(name, ANGLES[i].names)) {
            by->times = ANGLES[i].radians;
            return true;
        }
    }
    return false;
}

/* What follows the stroke: "min", "s^2". */
static bool time_find(conversion *by, word text, dimension wanted)
{
    const word name = word_take(&text, "cdeimnostuCDEIMNOSTU");
    const bool minutes = word_is(name, "min|minute");
    if (minutes && wanted.kind != MEASURE_FEED) {
        by->over = pow(SECONDS_PER_MINUTE, wanted.order);
    } else if (!minutes && wanted.kind == MEASURE_FEED) {
        by->times = SECONDS_PER_MINUTE;
    }
    const bool mixed = minutes && text.length > 0 && text.start[0] == '/';
    return (minutes || word_is(name, "s|sec|second")) && !mixed &&
           word_is(text, POWERS[wanted.order]);
}

static bool conversion_find(conversion *by, word unit, dimension wanted)
{
    for (size_t i = 0; i < COUNT_OF(ABBREVIATIONS); i++) {
        if (word_is(unit, ABBREVIATIONS[i].name)) {
            unit = word_whole(ABBREVIATIONS[i].meaning);
        }
    }
    const char *stroke = memchr(unit.start, '/', unit.length);
    if (stroke == NULL || wanted.order == 0) {
        return wanted.order == 0 && amount_find(by, unit, wanted.kind);
    }
    const word amount = {unit.start, (size_t)(stroke - unit.start)};
    const word time = {stroke + 1, unit.length - amount.length - 1};
    return amount_find(by, word_trim(amount), wanted.kind) &&
           time_find(by, word_trim(time), wanted);
}

measure_status measure_read(double *value, measure given, dimension wanted)
{
    conversion by = {NUMBER_UNSCALED, wanted.kind == MEASURE_ANGLE ? M_PI / 180 : 1, 1};
    const bool known = given.unit.length == 0 || conversion_find(&by, given.unit, wanted);
    char digits[FIELD_SIZE];
    double number = 0;
    snprintf(digits, sizeof digits, "%.*s", (int)given.number.length, given.number.start);
    if (number_read(&number, digits, '.', by.scale) != NUMBER_OK) {
        return MEASURE_BAD_NUMBER;
    }
    *value = number * by.times / by.over;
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
        [MEASURE_RATIO] = {"bare numbers"}};
    return EXAMPLES[wanted.kind][wanted.order];
}
