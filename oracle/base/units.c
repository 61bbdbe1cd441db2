#include "oracle/base/units.h"

#include <math.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "oracle/base/unit.h"

typedef enum {
    OF_NOTHING,
    OF_LENGTH,
    OF_ANGLE,
    OF_TIME,
    OF_COUNTS,
    OF_ULPS
} measured;

/* Its size is in mm, degrees and seconds. */
typedef struct {
    measured what;
    int per_time;
    long double size;
} unit_meaning;

#define RADIAN (180 / 3.14159265358979323846264338327950288L)

static const struct {
    const char *names;
    unit_meaning meaning;
} UNITS[] = {
    {"|1", {OF_NOTHING, 0, 1}},
    {"%|percent", {OF_NOTHING, 0, 1e-2L}},
    {"ppm", {OF_NOTHING, 0, 1e-6L}},
    {"hz", {OF_NOTHING, 1, 1}},
    {"nm", {OF_LENGTH, 0, 1e-6L}},
    {"ipm", {OF_LENGTH, 1, 25.4L / 60}},
    {"deg|degree|degrees|\xC2\xB0|\xB0", {OF_ANGLE, 0, 1}},
    {"arcmin", {OF_ANGLE, 0, 1.0L / 60}},
    {"arcsec", {OF_ANGLE, 0, 1.0L / 3600}},
    {"rad|radian|radians", {OF_ANGLE, 0, RADIAN}},
    {"mrad", {OF_ANGLE, 0, RADIAN / 1e3L}},
    {"urad|\xC2\xB5rad|\xCE\xBCrad|\xB5rad", {OF_ANGLE, 0, RADIAN / 1e6L}},
    {"nrad", {OF_ANGLE, 0, RADIAN / 1e9L}},
    {"rev", {OF_ANGLE, 0, 360}},
    {"rpm", {OF_ANGLE, 1, 6}},
    {"h", {OF_TIME, 0, 3600}},
    {"min", {OF_TIME, 0, 60}},
    {"s|sec", {OF_TIME, 0, 1}},
    {"ms", {OF_TIME, 0, 1e-3L}},
    {"us|\xC2\xB5s|\xCE\xBCs|\xB5s", {OF_TIME, 0, 1e-6L}},
    {"ns", {OF_TIME, 0, 1e-9L}},
    {"count|counts", {OF_COUNTS, 0, 1}},
    {"ulp|ulps", {OF_ULPS, 0, 1}},
};

static const char *const POWERS[] = {"|^1", "^2|2|\xC2\xB2|\xB2", "^3|3|\xC2\xB3|\xB3"};

static bool base_find(unit_meaning *found, word name)
{
    number_scale length;
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        if (word_is(name, UNITS[i].names)) {
            *found = UNITS[i].meaning;
            return true;
        }
    }
    if (!unit_find_length(&length, name)) {
        return false;
    }
    *found = (unit_meaning){OF_LENGTH, 0, length.digits * powl(10, length.exponent)};
    return true;
}

/* A base, perhaps over a power of a time. */
static bool meaning_find(unit_meaning *found, const char *text)
{
    const size_t top = strcspn(text, "/");
    if (!base_find(found, (word){text, top})) {
        return false;
    }
    if (text[top] == '\0') {
        return true;
    }
    const char *below = text + top + 1;
    const size_t letters = strspn(below, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    unit_meaning time;
    if (!base_find(&time, (word){below, letters}) || time.what != OF_TIME) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(POWERS); i++) {
        found->per_time++;
        found->size /= time.size;
        if (word_is(word_whole(below + letters), POWERS[i])) {
            return true;
        }
    }
    return false;
}

bool unit_is_known(const char *text)
{
    unit_meaning found;
    return meaning_find(&found, text);
}

double unit_factor(const char *from, const char *to)
{
    unit_meaning a;
    unit_meaning b;
    const bool alike = meaning_find(&a, from) && meaning_find(&b, to) && a.what == b.what &&
                       a.per_time == b.per_time;
    return alike ? (double)(a.size / b.size) : (double)NAN;
}
