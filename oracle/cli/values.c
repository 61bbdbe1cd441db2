#include "oracle/cli/values.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/number.h"
#include "oracle/base/unit.h"
#include "oracle/controllers/rivals/rivals.h"

static const double LONGEST_PERIOD_NS = 3600e9;

static void *field_of(options *chosen, const option *self)
{
    return (char *)chosen + self->field;
}

/* The number in the first `length` characters. */
static bool part_parse(double *value, const char *text, size_t length)
{
    char *part = memory_format("%.*s", (int)length, text);
    const bool parsed = number_parse(value, part);
    free(part);
    return parsed;
}

const char *read_flag(options *chosen, const option *self, const char *text)
{
    (void)text;
    *(bool *)field_of(chosen, self) = true;
    return NULL;
}

const char *read_name(options *chosen, const option *self, const char *text)
{
    *(const char **)field_of(chosen, self) = text;
    return *text != '\0' ? NULL : self->expected;
}

const char *read_file(options *chosen, const option *self, const char *text)
{
    names_add(&chosen->run.files, text);
    return read_name(chosen, self, text);
}

const char *read_whole(options *chosen, const option *self, const char *text)
{
    return number_parse_whole(field_of(chosen, self), text, (int64_t)self->least,
                              (int64_t)self->most)
               ? NULL
               : self->expected;
}

const char *read_real(options *chosen, const option *self, const char *text)
{
    double *value = field_of(chosen, self);
    return number_parse(value, text) && *value >= self->least && *value <= self->most
               ? NULL
               : self->expected;
}

const char *read_tolerance(options *chosen, const option *self, const char *text)
{
    double *value = field_of(chosen, self);
    *value = HUGE_VAL;
    const char *expected = strcmp(text, "none") == 0 ? NULL : read_real(chosen, self, text);
    *value *= strcmp(self->value, "DEG") == 0 ? 1 / DEGREES_PER_RADIAN : 1;
    return expected;
}

const char *read_turn(options *chosen, const option *self, const char *text)
{
    double degrees;
    if (!number_parse(&degrees, text) || !(degrees > 0 && degrees <= 180)) {
        return "an angle in degrees, above 0 and at most 180";
    }
    *(double *)field_of(chosen, self) = degrees / 180 * M_PI;
    return NULL;
}

const char *read_vector(options *chosen, const option *self, const char *text)
{
    sb_vec3 *vector = field_of(chosen, self);
    double *const parts[] = {&vector->x, &vector->y, &vector->z};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        text += strspn(text, " ");
        const size_t length = strcspn(text, ",");
        const char end = i + 1 < COUNT_OF(parts) ? ',' : '\0';
        if (text[length] != end || !part_parse(parts[i], text, length) ||
            !(fabs(*parts[i]) <= LIMIT_COORDINATE)) {
            return self->expected;
        }
        text += length + 1;
    }
    return NULL;
}

const char *read_period(options *chosen, const option *self, const char *text)
{
    int64_t *ns = field_of(chosen, self);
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

const char *read_ticks(options *chosen, const option *self, const char *text)
{
    int64_t *first = field_of(chosen, self);
    int64_t *last = (int64_t *)((char *)chosen + self->field + sizeof *first);
    const int64_t most = INT64_C(1) << 62;
    const size_t length = strcspn(text, ":");
    const char *rest = text[length] == ':' ? text + length + 1 : text;
    *first = 0;
    *last = most;
    char *head = memory_format("%.*s", (int)length, text);
    const bool valid = *text != '\0' && (length == 0 || number_parse_whole(first, head, 0, most)) &&
                       (*rest == '\0' || number_parse_whole(last, rest, *first, most));
    free(head);
    return valid ? NULL : "FIRST:LAST, counted from 0, with LAST no less than FIRST";
}

int choice_find(const char *names, const char *name)
{
    for (int index = 0; *names != '\0'; index++) {
        const size_t length = strcspn(names, ", ");
        if (strlen(name) == length && strncmp(names, name, length) == 0) {
            return index;
        }
        names +=
            length + (strncmp(names + length, " or ", 4) == 0 ? 4 : strspn(names + length, ", "));
    }
    return -1;
}

const char *read_choice(options *chosen, const option *self, const char *text)
{
    const int index = choice_find(self->expected, text);
    *(unsigned *)field_of(chosen, self) = (unsigned)index;
    return index >= 0 ? NULL : self->expected;
}

const char *read_port(options *chosen, const option *self, const char *text)
{
    controller *port = field_of(chosen, self);
    *port = controller_find(chosen->run.kinds, text);
    if (port->type == NULL || port->type->spline == NULL) {
        return "a built-in port (builtin, literal, float), a rival (" RIVAL_NAMES
               "), a shared library, pipe:COMMAND or file:OUTPUTS";
    }
    if (controller_is(port, NAMES_FILE)) {
        names_add(&chosen->run.files, port->argument);
    }
    if (port == &chosen->run.test.subject) {
        names_add(&chosen->run.ports, text);
    }
    return NULL;
}
