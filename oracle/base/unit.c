#include "oracle/base/unit.h"

#include <math.h>
#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/base/memory.h"

enum {
    UNIT_WORDS = 4 /* "in mm per min" */
};

#define RADIAN (180 / 3.14159265358979323846264338327950288L)

typedef struct {
    const char *names;
    unit_kind kind;
    long double size;   /* in degrees or seconds; 0 for a length */
    number_scale exact; /* of a length, in mm */
    bool strict;        /* known only where the text must be a unit */
} unit_row;

static const unit_row UNITS[] = {
    {"mm|millimeter|millimeters|millimetre|millimetres", UNIT_LENGTH, .exact = {1, 0}},
    {"cm|centimeter|centimeters|centimetre|centimetres", UNIT_LENGTH, .exact = {1, 1}},
    {"m|meter|meters|metre|metres", UNIT_LENGTH, .exact = {1, 3}},
    {"um|\xC2\xB5m|\xCE\xBCm|\xB5m|micron|microns", UNIT_LENGTH, .exact = {1, -3}},
    {"nm", UNIT_LENGTH, .exact = {1, -6}, .strict = true},
    {"in|inch|inches", UNIT_LENGTH, .exact = {254, -1}},
    {"ft|foot|feet", UNIT_LENGTH, .exact = {3048, -1}},
    {"deg|degree|degrees|\xC2\xB0|\xB0", UNIT_ANGLE, .size = 1},
    {"arcmin", UNIT_ANGLE, .size = 1.0L / 60, .strict = true},
    {"arcsec", UNIT_ANGLE, .size = 1.0L / 3600, .strict = true},
    {"rad|radian|radians", UNIT_ANGLE, .size = RADIAN},
    {"mrad", UNIT_ANGLE, .size = RADIAN / 1e3L, .strict = true},
    {"urad|\xC2\xB5rad|\xCE\xBCrad|\xB5rad", UNIT_ANGLE, .size = RADIAN / 1e6L, .strict = true},
    {"nrad", UNIT_ANGLE, .size = RADIAN / 1e9L, .strict = true},
    {"rev|turns", UNIT_ANGLE, .size = 360},
    {"turn", UNIT_ANGLE, .size = 360, .strict = true},
    {"h", UNIT_TIME, .size = 3600, .strict = true},
    {"min|minute", UNIT_TIME, .size = 60, .strict = true},
    {"s|sec|secs|second|seconds", UNIT_TIME, .size = 1},
    {"ms|msec|millis|milliseconds", UNIT_TIME, .size = 1e-3L},
    {"us|usec|micros|microseconds|\xC2\xB5s|\xCE\xBCs|\xB5s", UNIT_TIME, .size = 1e-6L},
    {"ns|nsec|nanoseconds", UNIT_TIME, .size = 1e-9L},
    {"|1", UNIT_PURE, .size = 1},
    {"%|percent", UNIT_PURE, .size = 1e-2L},
    {"ppm", UNIT_PURE, .size = 1e-6L},
    {"counts|count|cnt|cts|steps|pulses|inc", UNIT_COUNTS, .size = 1},
    {"ulp|ulps", UNIT_ULPS, .size = 1},
};

static const struct {
    const char *names, *numerator, *time;
} ABBREVIATIONS[] = {{"mmpm|mmmin", "mm", "min"},
                     {"ipm", "in", "min"},
                     {"ips", "in", "s"},
                     {"rpm", "rev", "min"},
                     {"hz", "1", "s"}};

/* What may follow the time in a denominator, for the powers 1 to 3. */
static const char *const POWERS[] = {"|^1", "2|^2|**2|\xC2\xB2|\xB2|/s|/sec",
                                     "3|^3|**3|\xC2\xB3|\xB3|/s/s|/sec/sec"};

static const unit_row *row_find(word name)
{
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        if (word_is(name, UNITS[i].names)) {
            return &UNITS[i];
        }
    }
    return NULL;
}

static const unit_row *row_find_among_words(word name, unit_kind kind)
{
    const unit_row *row = row_find(name);
    return row != NULL && row->kind == kind && !row->strict ? row : NULL;
}

/* 0 if the word is not a unit of time. */
static long double seconds_in(word name)
{
    const unit_row *row = row_find(name);
    return row != NULL && row->kind == UNIT_TIME ? row->size : 0;
}

static unit_meaning row_meaning(const unit_row *row)
{
    const number_scale exact = row->exact;
    if (row->kind == UNIT_LENGTH) {
        return (unit_meaning){UNIT_LENGTH, 0,     exact.digits * pow(10, exact.exponent),
                              1,           exact, exact.digits * powl(10, exact.exponent)};
    }
    const long double numerator = row->kind == UNIT_ANGLE ? row->size / RADIAN : row->size;
    return (unit_meaning){row->kind, 0, (double)numerator, 1, NUMBER_UNSCALED, row->size};
}

static void meaning_divide(unit_meaning *meaning, long double seconds)
{
    meaning->per_time++;
    meaning->denominator *= (double)seconds;
    meaning->size /= seconds;
}

/* A name in one of the two tables. */
static bool name_read(unit_meaning *found, word name)
{
    word time = {"", 0};
    for (size_t i = 0; i < COUNT_OF(ABBREVIATIONS); i++) {
        if (word_is(name, ABBREVIATIONS[i].names)) {
            name = word_whole(ABBREVIATIONS[i].numerator);
            time = word_whole(ABBREVIATIONS[i].time);
        }
    }
    const unit_row *row = row_find(name);
    if (row == NULL) {
        return false;
    }
    *found = row_meaning(row);
    if (time.length > 0) {
        meaning_divide(found, seconds_in(time));
    }
    return true;
}

/* What follows the stroke: "min", "s^2" or "s/s". Two different times, as in "min/s", are refused.
 */
static bool denominator_read(unit_meaning *found, word text)
{
    word name = {text.start, 0};
    while (name.length < text.length && ascii_is_letter(text.start[name.length])) {
        name.length++;
    }
    const word power = word_trim(word_after(text, name.length));
    const long double seconds = seconds_in(name);
    if (seconds == 0 || (seconds != 1 && power.length > 0 && *power.start == '/')) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(POWERS); i++) {
        meaning_divide(found, seconds);
        if (word_is(power, POWERS[i])) {
            return true;
        }
    }
    return false;
}

bool unit_read(unit_meaning *found, word text)
{
    const char *stroke = memchr(text.start, '/', text.length);
    const size_t top = stroke != NULL ? (size_t)(stroke - text.start) : text.length;
    return name_read(found, word_trim((word){text.start, top})) &&
           (stroke == NULL || denominator_read(found, word_trim(word_after(text, top + 1))));
}

bool unit_is_known(const char *text)
{
    unit_meaning found;
    return unit_read(&found, word_whole(text));
}

double unit_factor(const char *from, const char *to)
{
    unit_meaning a;
    unit_meaning b;
    const bool alike = unit_read(&a, word_whole(from)) && unit_read(&b, word_whole(to)) &&
                       a.kind == b.kind && a.per_time == b.per_time;
    return alike ? (double)(a.size / b.size) : (double)NAN;
}

double unit_size(word name, unit_kind kind)
{
    const unit_row *row = row_find_among_words(name, kind);
    return row != NULL ? row_meaning(row).numerator : 0;
}

bool unit_find_length(number_scale *scale, word name)
{
    const unit_row *row = row_find_among_words(name, UNIT_LENGTH);
    if (row != NULL) {
        *scale = row->exact;
    }
    return row != NULL;
}

/* "ipm", "mm min" or "mm per min". Only minutes and seconds give an exact factor to mm/min. */
static bool feed_find(number_scale *scale, const word *words, size_t count)
{
    unit_meaning feed = {.exact = NUMBER_UNSCALED};
    if (count == 1) {
        if (!name_read(&feed, words[0]) || feed.kind != UNIT_LENGTH || feed.per_time != 1) {
            return false;
        }
    } else if ((count == 2 || (count == 3 && word_is(words[1], "per"))) &&
               unit_find_length(&feed.exact, words[0])) {
        feed.denominator = (double)seconds_in(words[count - 1]);
    }
    if (feed.denominator != 1 && feed.denominator != 60) {
        return false;
    }
    const number_scale per_second = {(uint16_t)(6 * feed.exact.digits), feed.exact.exponent + 1};
    *scale = feed.denominator == 1 ? per_second : feed.exact;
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
