#include "oracle/program/apt/feed.h"

#include <string.h>

#include "oracle/base/unit.h"

static const struct {
    const char *name;
    const char *length; /* NULL for the file's unit */
    feed_basis basis;
} FEED_UNITS[] = {
    {"mmpm", "mm", PER_MINUTE},    {"mmpr", "mm", PER_REVOLUTION}, {"ipm", "in", PER_MINUTE},
    {"ipr", "in", PER_REVOLUTION}, {"permin", NULL, PER_MINUTE},   {"perrev", NULL, PER_REVOLUTION},
};

/* The scale is left alone by a unit that names no length. */
static bool feed_unit_find(number_scale *scale, feed_basis *basis, word name)
{
    for (size_t i = 0; i < COUNT_OF(FEED_UNITS); i++) {
        if (word_is(name, FEED_UNITS[i].name)) {
            *basis = FEED_UNITS[i].basis;
            return FEED_UNITS[i].length == NULL ||
                   unit_find_length(scale, word_whole(FEED_UNITS[i].length));
        }
    }
    return false;
}

number_scale units_guess(const char *head)
{
    number_scale scale = NUMBER_UNSCALED;
    for (const char *line = head; *line != '\0'; line += strspn(line, "\r\n")) {
        const char *cursor = NULL;
        const bool has_feed = word_is(statement_lead(&cursor, line), "fedrat|cycle");
        const char *const end = line + strcspn(line, "$\r\n");
        word name;
        feed_basis basis;
        while (has_feed && word_next(&name, &cursor) && cursor <= end) {
            if (feed_unit_find(&scale, &basis, name)) {
                return scale;
            }
        }
        line += strcspn(line, "\r\n");
    }
    return scale;
}

void units_note(const apt_program *program)
{
    if (program->units_assumed) {
        builder_note(program->out, "No UNITS comes before the first move; lengths were taken %s.",
                     unit_equals(program->length, NUMBER_UNSCALED) ? "in mm"
                                                                   : "in inches, as the feeds are");
    }
}

bool units_read(apt_program *program, const apt_statement *given)
{
    number_scale scale;
    if (given->count != 1 || !unit_find_length(&scale, word_whole(given->arguments[0]))) {
        return BUILDER_REFUSE(program->out, given->line,
                              "the unit '%s' is not known; expected MM, CM, INCHES or FEET",
                              excerpt_of(given->rest).text);
    }
    if (program->units_assumed && !unit_equals(scale, program->length)) {
        return BUILDER_REFUSE(program->out, given->line,
                              "the moves before this UNITS have no unit; put a UNITS at the top");
    }
    program->length = scale;
    program->units_given = true;
    return true;
}

static bool feed_unit_read(apt_program *program, const apt_statement *given, size_t index)
{
    apt_feed *const feed = &program->feed;
    feed->unit = (number_scale){0, 0};
    if (!feed_unit_find(&feed->unit, &feed->basis, word_whole(given->arguments[index]))) {
        return BUILDER_REFUSE(program->out, given->line,
                              "the feed's unit '%s' is not known; expected MMPM, IPM, PERMIN, "
                              "MMPR, IPR or PERREV",
                              excerpt_of(given->arguments[index]).text);
    }
    return program->units_given || feed->unit.digits == 0 ||
           unit_equals(feed->unit, program->length) ||
           BUILDER_REFUSE(program->out, given->line,
                          "this feed leaves the unit of length in doubt; put UNITS/MM or "
                          "UNITS/INCHES at the top");
}

bool fedrat_read(apt_program *program, const apt_statement *given)
{
    apt_feed *const feed = &program->feed;
    if (given->count != 1 && given->count != 2) {
        return BUILDER_REFUSE(program->out, given->line,
                              "FEDRAT has %zu arguments; expected a number and at most a unit",
                              given->count);
    }
    const size_t at = given->count == 2 && !number_parse(&feed->value, given->arguments[0]) ? 1 : 0;
    if (given->count == 2 && !feed_unit_read(program, given, 1 - at)) {
        return false;
    }
    program->feed_after_rapid = program->rapid;
    const number_scale scale = feed->unit.digits != 0 ? feed->unit : program->length;
    return statement_number(&feed->value, given, at, scale, program->out) &&
           builder_set_feed(program->out, feed->value, given->line);
}

/* The speed matters only to feeds per revolution, so a form that is not understood leaves it
 * unknown, and such a feed is then refused. */
bool spindl_read(apt_program *program, const apt_statement *given)
{
    apt_feed *const feed = &program->feed;
    size_t numbers = 0;
    bool understood = true;
    for (size_t i = 0; i < given->count; i++) {
        if (statement_has_at(given, i, "range|maxrpm")) {
            i++;
        } else if (number_parse(&feed->rpm, given->arguments[i])) {
            numbers++;
        } else {
            understood &= statement_has_at(given, i, "rpm|sfm|smm|clw|cclw|on|off");
        }
    }
    if (statement_has(given, "rpm|sfm|smm")) {
        feed->surface_speed = statement_has(given, "sfm|smm");
    }
    if (!understood || numbers > 1 || feed->surface_speed) {
        feed->rpm = 0;
    }
    feed->spindle_off = statement_has(given, "off");
    return true;
}

bool feed_apply(location *move, const apt_program *program)
{
    const apt_feed *const feed = &program->feed;
    if (feed->basis == PER_MINUTE) {
        move->feed = feed->value;
        return true;
    }
    move->feed = feed->rpm > 0 && !feed->spindle_off ? feed->value * feed->rpm : 0;
    return move->rapid || move->feed > 0 ||
           BUILDER_REFUSE(program->out, move->line,
                          "the feed is per revolution, but the spindle's speed is not known; give "
                          "it with SPINDL in RPM");
}
