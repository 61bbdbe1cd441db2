/* The table of units: sizes, kinds, and what must be refused. */
#include "oracle/base/unit.h"

#include <math.h>

#include "tests/support/tap.h"

/* NaN where the two must not convert. */
static const struct {
    const char *from, *to;
    double factor;
} FACTORS[] = {
    {"in", "mm", 25.4},      {"um", "nm", 1000},          {"turn", "deg", 360},
    {"deg", "arcsec", 3600}, {"ms", "ns", 1e6},           {"%", "", 0.01},
    {"RPM", "deg/s", 6},     {"ips", "mm/min", 1524},     {"Hz", "1/min", 60},
    {"m/s/s", "mm/s2", 1e3}, {"m / s^3", "m/sec**3", 1},  {"mm/s\xC2\xB2", "mm/min^2", 3600},
    {"mm", "deg", NAN},      {"mm/s", "mm/s^2", NAN},     {"counts", "", NAN},
    {"mm/m", "mm/m", NAN},   {"mm/min/s", "mm/s^2", NAN}, {"mm/s^4", "mm/s^4", NAN},
    {"mm/", "mm", NAN},      {"furlong", "furlong", NAN},
};

/* 0 where the word is not such a unit in a column's name. */
static const struct {
    const char *name;
    unit_kind kind;
    double size;
} SIZES[] = {
    {"deg", UNIT_ANGLE, M_PI / 180}, {"rad", UNIT_ANGLE, 1},        {"rev", UNIT_ANGLE, 2 * M_PI},
    {"\xC2\xB5s", UNIT_TIME, 1e-6},  {"Metres", UNIT_LENGTH, 1000}, {"pulses", UNIT_COUNTS, 1},
    {"Nm", UNIT_LENGTH, 0},          {"min", UNIT_TIME, 0},         {"h", UNIT_TIME, 0},
    {"deg", UNIT_LENGTH, 0},
};

/* No digits where the text is refused. */
static const struct {
    const char *text;
    number_scale scale;
} FEEDS[] = {
    {"(mm/min)", {1, 0}}, {"IPM", {254, -1}}, {"ips", {1524, 0}},
    {"_m_per_s", {6, 4}}, {"mm", {0, 0}},     {"rpm", {0, 0}},
    {"mm/rev", {0, 0}},   {"mm/ms", {0, 0}},  {"", {0, 0}},
};

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(FACTORS); i++) {
        const double got = unit_factor(FACTORS[i].from, FACTORS[i].to);
        tap_ok(isnan(FACTORS[i].factor) ? isnan(got) : got == FACTORS[i].factor, "'%s' in '%s'",
               FACTORS[i].from, FACTORS[i].to);
    }
    for (size_t i = 0; i < COUNT_OF(SIZES); i++) {
        tap_ok(unit_size(word_whole(SIZES[i].name), SIZES[i].kind) == SIZES[i].size,
               "'%s' in a column's name", SIZES[i].name);
    }
    for (size_t i = 0; i < COUNT_OF(FEEDS); i++) {
        number_scale scale = {0, 0};
        const bool parsed = unit_parse(&scale, FEEDS[i].text, QUANTITY_FEED);
        tap_ok(parsed == (FEEDS[i].scale.digits > 0) && unit_equals(scale, FEEDS[i].scale),
               "'%s' as a feed", FEEDS[i].text);
    }
    return tap_done();
}
