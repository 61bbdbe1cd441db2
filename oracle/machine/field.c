#include "oracle/machine/field.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/base/limits.h"
#include "oracle/base/vector.h"

enum {
    COMPONENTS = 3
};

/* Far beyond any machine's jerk, and far from overflow in any power that a plan takes. */
static const double MOST_RATE = 1e15;

/* The least value of a field that must be positive. With such a resolution, the largest coordinate
 * is still a count that fits in 64 bits. */
static const double LEAST_POSITIVE = 1e-9;

static const struct {
    const char *names;
    sb_vec3 direction;
} DIRECTIONS[] = {{"x|+x", {1, 0, 0}}, {"y|+y", {0, 1, 0}}, {"z|+z", {0, 0, 1}},
                  {"-x", {-1, 0, 0}},  {"-y", {0, -1, 0}},  {"-z", {0, 0, -1}}};

void field_complain(problem *error, const file_field *field, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *cause = memory_vformat(format, arguments);
    va_end(arguments);
    problem_write(error, field->file, field->line, "%s = %s %s", field->key,
                  excerpt_of(field->text).text, cause);
    free(cause);
}

bool field_is(const file_field *field, const char *list)
{
    return word_is(word_whole(field->text), list);
}

static bool field_convert(double *value, const file_field *field, measure given, dimension wanted,
                          problem *error)
{
    const measure_status status = measure_read(value, given, wanted);
    if (status == MEASURE_BAD_NUMBER) {
        return FIELD_REFUSE(error, field,
                            "needs a finite number; write it like 1234.5, with a decimal point");
    }
    if (status == MEASURE_BAD_UNIT) {
        return FIELD_REFUSE(error, field,
                            "has a wrong unit; use %s, and put a space before a comment",
                            measure_examples(wanted));
    }
    const bool rate = wanted.order > 0 && wanted.kind != MEASURE_FEED;
    const double most = rate ? MOST_RATE : LIMIT_COORDINATE;
    return fabs(*value) <= most ||
           FIELD_REFUSE(error, field, "is too large; keep it within %g", most);
}

bool field_read_number(double *value, const file_field *field, dimension wanted, problem *error)
{
    return !field_is_given(field) ||
           field_convert(value, field, measure_split(word_whole(field->text)), wanted, error);
}

bool field_read_positive(double *value, const file_field *field, dimension wanted, problem *error)
{
    if (!field_read_number(value, field, wanted, error)) {
        return false;
    }
    return !field_is_given(field) || *value >= LEAST_POSITIVE ||
           FIELD_REFUSE(error, field, "is %s; give a larger value, or remove the line",
                        *value > 0 ? "too small" : "not positive");
}

bool field_read_allowance(double *value, const file_field *field, dimension wanted, problem *error)
{
    return field_read_number(value, field, wanted, error) &&
           (*value >= 0 || FIELD_REFUSE(error, field, "is negative; give 0 or more"));
}

bool field_read_flag(bool *flag, const file_field *field, problem *error)
{
    if (!field_is_given(field)) {
        return true;
    }
    *flag = field_is(field, "yes|true|on|1");
    return *flag || field_is(field, "no|false|off|0") ||
           FIELD_REFUSE(error, field, "is unknown; use yes or no");
}

/* Commas separate the numbers if there are any, so that "1,5 2" is not taken for three. */
static bool triple_split(measure parts[COMPONENTS], const char *text)
{
    const bool commas = strchr(text, ',') != NULL;
    for (int i = 0; i < COMPONENTS - 1; i++) {
        text += strspn(text, " ");
        const size_t length = strcspn(text, commas ? "," : " ");
        if (text[length] == '\0') {
            return false;
        }
        parts[i] = measure_split((word){text, length});
        text += length + 1;
    }
    parts[COMPONENTS - 1] = measure_split(word_whole(text));
    return strchr(text, ',') == NULL;
}

/* A unit after the last number alone is that of all three. */
static bool field_read_triple(sb_vec3 *triple, const file_field *field, measure_kind kind,
                              problem *error)
{
    measure parts[COMPONENTS];
    if (!triple_split(parts, field->text)) {
        return FIELD_REFUSE(error, field, "is not three numbers; write %s",
                            kind == MEASURE_RATIO ? "them like 0, 1, 1, or an axis like +X or -Z"
                                                  : "them like 0, 0, 140.5");
    }
    if (parts[0].unit.length == 0 && parts[1].unit.length == 0) {
        parts[0].unit = parts[1].unit = parts[2].unit;
    }
    const dimension wanted = {kind, 0};
    return field_convert(&triple->x, field, parts[0], wanted, error) &&
           field_convert(&triple->y, field, parts[1], wanted, error) &&
           field_convert(&triple->z, field, parts[2], wanted, error);
}

bool field_read_point(sb_vec3 *point, const file_field *field, problem *error)
{
    return !field_is_given(field) || field_read_triple(point, field, MEASURE_LENGTH, error);
}

bool field_read_direction(sb_vec3 *direction, const file_field *field, problem *error)
{
    if (!field_is_given(field)) {
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(DIRECTIONS); i++) {
        if (field_is(field, DIRECTIONS[i].names)) {
            *direction = DIRECTIONS[i].direction;
            return true;
        }
    }
    return field_read_triple(direction, field, MEASURE_RATIO, error) &&
           (vector_length(*direction) >= LEAST_POSITIVE ||
            FIELD_REFUSE(error, field, "has no length; give a vector along the joint's axis"));
}
