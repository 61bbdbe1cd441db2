#include "oracle/program/apt/modes.h"

#include <string.h>

#include "oracle/base/vector.h"

bool arguments_refuse(const apt_reader *reader, const apt_statement *given, const char *expected)
{
    return BUILDER_REFUSE(reader->out, given->line, "%s has '%s' after it; expected %s",
                          given->name.text, excerpt_of(given->rest).text, expected);
}

bool rapid_read(apt_reader *reader, const apt_statement *given)
{
    reader->rapid = true;
    reader->feed_after_rapid = false;
    return given->count == 0 || arguments_refuse(reader, given, "nothing");
}

bool multax_read(apt_reader *reader, const apt_statement *given)
{
    reader->multax = statement_has(given, "off") ? MULTAX_OFF : MULTAX_ON;
    return given->count == 0 || (given->count == 1 && statement_has(given, "on|off")) ||
           arguments_refuse(reader, given, "ON, OFF or nothing");
}

/* Compensation of the tool's length leaves the path of the tip as it is. */
bool cutcom_read(apt_reader *reader, const apt_statement *given)
{
    if (statement_has(given, "length") && !statement_has(given, "left|right")) {
        notes_skip(&reader->notes, &given->name);
    } else {
        reader->out->modes.compensated = !statement_has(given, "off");
    }
    return true;
}

bool frame_read(apt_reader *reader, const apt_statement *given)
{
    notes_count(&reader->notes, EVENT_FRAMES, given->line);
    return true;
}

/* The first of a statement's arguments that is a number; 0 if none is. */
static double first_number(const apt_statement *given)
{
    double value = 0;
    for (size_t i = 0; i < given->count; i++) {
        if (number_parse(&value, given->arguments[i])) {
            return value;
        }
    }
    return 0;
}

/* In seconds, or with REV in turns of the spindle. */
bool delay_read(apt_reader *reader, const apt_statement *given)
{
    const double rpm = reader->out->modes.spindle;
    const double unit = !statement_has(given, "rev") ? 1 : rpm > 0 ? SECONDS_PER_MINUTE / rpm : 0;
    const double seconds = unit * first_number(given);
    return reader_wait(reader,
                       (program_move){.dwell = fmax(seconds, 0),
                                      .kind = MOVE_DWELL,
                                      .dwell_guessed = !(seconds > 0)},
                       given->line);
}

bool optional_stop_read(apt_reader *reader, const apt_statement *given)
{
    return reader_stop(reader, STOP_OPTIONAL, given->line);
}

bool stop_read(apt_reader *reader, const apt_statement *given)
{
    return reader_stop(reader, STOP_PROGRAM, given->line);
}

/* TOOLNO describes a tool, and some CAM systems load it by no other word. */
bool tool_read(apt_reader *reader, const apt_statement *given)
{
    reader->in_cycle = false;
    reader->out->modes.tool = statement_is(given, "unload") ? 0 : first_number(given);
    return reader_stop(reader, STOP_TOOL_CHANGE, given->line);
}

bool operation_read(apt_reader *reader, const apt_statement *given)
{

    reader->in_cycle = false;
    if (statement_is(given, "tool path")) {
        reader->dialect = DIALECT_NX;
        reader->open_path = given->line;
    } else if (statement_is(given, "end-of-path|end|fini")) {
        reader->ended = true;
        reader->open_path = 0;
    }
    return reader_stop(reader, STOP_OPERATION, given->line);
}

static bool comment_is_creo(const apt_statement *given)
{
    return strncmp(given->rest, "->", 2) == 0;
}

static bool comment_starts(const apt_statement *given, const char *first, const char *second)
{
    const char *cursor = given->rest;
    word next;
    return word_next(&next, &cursor) && word_is(next, first) &&
           (second == NULL || (word_next(&next, &cursor) && word_is(next, second)));
}

bool comment_starts_operation(const apt_statement *given)
{
    return comment_is_creo(given) ? comment_starts(given, "featno", NULL)
                                  : comment_starts(given, "operation", "name");
}

void comment_read(apt_reader *reader, const apt_statement *given)
{
    if (comment_is_creo(given) && comment_starts(given, "mfgno|featno|cutter|csys", NULL)) {
        reader->dialect = DIALECT_CREO;
    }
    if (comment_starts(given, comment_is_creo(given) ? "csys" : "catia0", NULL)) {
        frame_read(reader, given);
    }
}
