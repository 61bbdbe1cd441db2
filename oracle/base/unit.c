#include "oracle/base/unit.h"

#include <string.h>

#include "oracle/base/memory.h"

enum {
    UNIT_WORDS = 4 /* "in mm per min" */
};

typedef struct {
    const char *names;
    number_scale scale;
} unit;

static const unit LENGTHS[] = {
    {"mm|millimeter|millimeters|millimetre|millimetres", {1, 0}},
    {"cm|centimeter|centimeters|centimetre|centimetres", {1, 1}},
    {"m|meter|meters|metre|metres", {1, 3}},
    {"um|\xC2\xB5m|\xCE\xBCm|\xB5m|micron|microns", {1, -3}},
    {"in|inch|inches", {254, -1}},
    {"ft|foot|feet", {3048, -1}},
};

static const unit FEEDS[] = {{"mmpm|mmmin", {1, 0}}, {"ipm", {254, -1}}, {"ips", {1524, 0}}};

static const unit RATES[] = {{"min|minute", {1, 0}}, {"s|sec|second", {6, 1}}};

static bool unit_find(number_scale *scale, word name, const unit *units, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (word_is(name, units[i].names)) {
            *scale = units[i].scale;
            return true;
        }
    }
    return false;
}

bool unit_find_length(number_scale *scale, word name)
{
    return unit_find(scale, name, LENGTHS, COUNT_OF(LENGTHS));
}

static bool feed_find(number_scale *scale, const word *words, size_t count)
{
    if (count == 1) {
        return unit_find(scale, words[0], FEEDS, COUNT_OF(FEEDS));
    }
    number_scale length;
    number_scale rate;
    if (!(count == 2 || (count == 3 && word_is(words[1], "per"))) ||
        !unit_find_length(&length, words[0]) ||
        !unit_find(&rate, words[count - 1], RATES, COUNT_OF(RATES))) {
        return false;
    }
    *scale =
        (number_scale){(uint16_t)(length.digits * rate.digits), length.exponent + rate.exponent};
    return true;
}

static bool words_find(number_scale *scale, const word *words, size_t count, quantity kind)
{
    if (kind == QUANTITY_FEED) {
        return feed_find(scale, words, count);
    }
    if (kind == QUANTITY_LENGTH) {
        return count == 1 && unit_find_length(scale, words[0]);
    }
    *scale = NUMBER_UNSCALED;
    return count == 0 ||
           (count == 1 && word_is(words[0], "1|unit|unitless|dimensionless|none|mm|bool|flag")) ||
           (count == 2 && word_is(words[0], "0") && word_is(words[1], "1"));
}

bool unit_parse(number_scale *scale, const char *text, quantity kind)
{
    if (strpbrk(text, "%\"'") != NULL) {
        return false;
    }
    word words[UNIT_WORDS + 1];
    size_t count = 0;
    while (count <= UNIT_WORDS && word_next(&words[count], &text)) {
        count++;
    }
    return words_find(scale, words, count, kind) ||
           (count > 1 && word_is(words[0], "in") && words_find(scale, words + 1, count - 1, kind));
}

bool unit_equals(number_scale a, number_scale b)
{
    return a.digits == b.digits && a.exponent == b.exponent;
}

const char *unit_examples(quantity kind)
{
    static const char *const EXAMPLES[] = {[QUANTITY_LENGTH] = "mm, cm, m, um, in or ft",
                                           [QUANTITY_FEED] = "mm/min, mm/s, m/min or in/min",
                                           [QUANTITY_PURE] = "no unit"};
    return EXAMPLES[kind];
}
