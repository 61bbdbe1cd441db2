#include "oracle/program/apt/feed.h"

#include <string.h>

#include "oracle/base/unit.h"

static const struct {
    const char *name;
    const char *length; /* NULL for the file's unit */
    feed_mode basis;
} FEED_UNITS[] = {
    {"mmpm", "mm", FEED_PER_MINUTE},   {"mmpr", "mm", FEED_PER_TURN},
    {"ipm", "in", FEED_PER_MINUTE},    {"ipr", "in", FEED_PER_TURN},
    {"permin", NULL, FEED_PER_MINUTE}, {"perrev", NULL, FEED_PER_TURN},
};

bool feed_unit_find(number_scale *scale, feed_mode *basis, word name)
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
        feed_mode basis;
        while (has_feed && word_next(&name, &cursor) && cursor <= end) {
            if (feed_unit_find(&scale, &basis, name)) {
                return scale;
            }
        }
        line += strcspn(line, "\r\n");
    }
    return scale;
}

void units_note(const apt_reader *reader)
{
    if (reader->units_assumed) {
        builder_note(reader->out, "No UNITS comes before the first move; lengths were taken %s.",
                     unit_equals(reader->length, NUMBER_UNSCALED) ? "in mm"
                                                                  : "in inches, as the feeds are");
    }
}

bool units_read(apt_reader *reader, const apt_statement *given)
{
    number_scale scale;
    if (given->count != 1 || !unit_find_length(&scale, word_whole(given->arguments[0]))) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "the unit '%s' is not known; expected MM, CM, INCHES or FEET",
                              excerpt_of(given->rest).text);
    }
    if (reader->units_assumed && !unit_equals(scale, reader->length)) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "the moves before this UNITS have no unit; put a UNITS at the top");
    }
    reader->length = scale;
    reader->units_given = true;
    return true;
}

static bool feed_unit_read(apt_reader *reader, const apt_statement *given, size_t index)
{
    apt_feed *const feed = &reader->feed;
    feed->unit = (number_scale){0, 0};
    if (!feed_unit_find(&feed->unit, &feed->basis, word_whole(given->arguments[index]))) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "the feed's unit '%s' is not known; expected MMPM, IPM, PERMIN, "
                              "MMPR, IPR or PERREV",
                              excerpt_of(given->arguments[index]).text);
    }
    return reader->units_given || feed->unit.digits == 0 ||
           unit_equals(feed->unit, reader->length) ||
           BUILDER_REFUSE(reader->out, given->line,
                          "this feed leaves the unit of length in doubt; put UNITS/MM or "
                          "UNITS/INCHES at the top");
}

bool fedrat_read(apt_reader *reader, const apt_statement *given)
{
    apt_feed *const feed = &reader->feed;
    if (given->count != 1 && given->count != 2) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "FEDRAT has %zu arguments; expected a number and at most a unit",
                              given->count);
    }
    const size_t at = given->count == 2 && !number_parse(&feed->value, given->arguments[0]) ? 1 : 0;
    if (given->count == 2 && !feed_unit_read(reader, given, 1 - at)) {
        return false;
    }
    reader->feed_after_rapid = reader->rapid;
    const number_scale scale = feed->unit.digits != 0 ? feed->unit : reader->length;
    return statement_number(&feed->value, given, at, scale, reader->out) &&
           feed_check(feed->value, reader->out->program->file, given->line, reader->out->error);
}

/* The speed matters only to feeds per revolution, so a form that is not understood leaves it
 * unknown, and such a feed is then refused. */
bool spindl_read(apt_reader *reader, const apt_statement *given)
{
    apt_feed *const feed = &reader->feed;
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
    reader->out->modes.spindle = feed->rpm > 0 && !statement_has(given, "off") ? feed->rpm : 0;
    return reader_stop(reader, STOP_AUXILIARY, given->line);
}

bool feed_apply(program_move *move, const apt_reader *reader)
{
    move->feed = reader->feed.value;
    if (move->feed > 0) {
        move->feed_mode = reader->feed.basis;
    }
    return move->rapid || move->feed_mode != FEED_PER_TURN ||
           move->feed * reader->out->modes.spindle > 0 ||
           BUILDER_REFUSE(reader->out, move->line,
                          "the feed is per revolution, but the spindle's speed is not known; give "
                          "it with SPINDL in RPM");
}
