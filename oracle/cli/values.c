#include "oracle/cli/values.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/limits.h"
#include "oracle/base/memory.h"
#include "oracle/base/number.h"
#include "oracle/base/unit.h"

static const double LONGEST_PERIOD_NS = 3600e9;

/* The number in the first `length` characters. */
static bool part_parse(double *value, const char *text, size_t length)
{
    char *part = memory_format("%.*s", (int)length, text);
    const bool parsed = number_parse(value, part);
    free(part);
    return parsed;
}

const char *value_length(double *mm, const char *text)
{
    return number_parse(mm, text) && fabs(*mm) <= LIMIT_COORDINATE ? NULL
                                                                   : "a length in mm, within 1e9";
}

bool value_vector(sb_vec3 *vector, const char *text)
{
    double *const parts[] = {&vector->x, &vector->y, &vector->z};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        text += strspn(text, " ");
        const size_t length = strcspn(text, ",");
        const char end = i + 1 < COUNT_OF(parts) ? ',' : '\0';
        if (text[length] != end || !part_parse(parts[i], text, length) ||
            !(fabs(*parts[i]) <= LIMIT_COORDINATE)) {
            return false;
        }
        text += length + 1;
    }
    return true;
}

const char *value_turn(double *radians, const char *text)
{
    double degrees;
    if (!number_parse(&degrees, text) || !(degrees > 0 && degrees <= 180)) {
        return "an angle in degrees, above 0 and at most 180";
    }
    *radians = degrees / 180 * M_PI;
    return NULL;
}

bool value_between(double *value, const char *text, double least, double most)
{
    return number_parse(value, text) && *value >= least && *value <= most;
}

bool value_tolerance(double *value, const char *text, double scale, double least)
{
    double number = HUGE_VAL;
    const bool valid =
        (strcmp(text, "none") == 0 || number_parse(&number, text)) && number >= least;
    *value = number * scale;
    return valid;
}

const char *value_feed(double *per_minute, const char *text)
{
    const bool valid =
        number_parse(per_minute, text) && *per_minute > 0 && *per_minute <= LIMIT_FEED;
    return valid ? NULL : "a feed in mm/min, above 0 and at most 1e9";
}

const char *value_period(int64_t *ns, const char *text)
{
    const size_t digits = strspn(text, "0123456789.eE+-");
    const char *unit = text + digits + strspn(text + digits, " ");
    double value;
    if (unit_size(word_whole(unit), UNIT_TIME) == 0 || !part_parse(&value, text, digits)) {
        return "a time with its unit (s, ms, us or ns), such as 1ms or 885.4us";
    }
    const double exact = value * unit_factor(unit, "ns");
    if (!(exact > 0 && exact <= LONGEST_PERIOD_NS)) {
        return "a period above 0 and at most 3600s";
    }
    *ns = llround(exact);
    return fabs(exact - (double)*ns) <= 1e-15 * exact ? NULL : "a whole number of nanoseconds";
}

static bool whole_part(int64_t *value, const char *text, size_t length, int64_t least, int64_t most)
{
    double number;
    if (!part_parse(&number, text, length) || number != floor(number) || number < (double)least ||
        number > (double)most) {
        return false;
    }
    *value = (int64_t)number;
    return true;
}

bool value_whole(int64_t *value, const char *text, int64_t least, int64_t most)
{
    return whole_part(value, text, strlen(text), least, most);
}

const char *value_ticks(int64_t *first, int64_t *last, const char *text)
{
    const int64_t most = INT64_C(1) << 62;
    const size_t length = strcspn(text, ":");
    const char *rest = text[length] == ':' ? text + length + 1 : text;
    *first = 0;
    *last = most;
    const bool valid = *text != '\0' && (length == 0 || whole_part(first, text, length, 0, most)) &&
                       (*rest == '\0' || value_whole(last, rest, *first, most));
    return valid ? NULL : "FIRST:LAST, counted from 0, with LAST no less than FIRST";
}

int value_choice(const char *text, const char *const *names, int count)
{
    while (--count >= 0 && strcmp(text, names[count]) != 0) {
    }
    return count;
}
