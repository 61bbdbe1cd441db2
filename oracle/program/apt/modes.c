#include "oracle/program/apt/modes.h"

#include <string.h>

static bool arguments_refuse(const apt_program *program, const apt_statement *given,
                             const char *expected)
{
    return BUILDER_REFUSE(program->out, given->line, "%s has '%s' after it; expected %s",
                          given->name.text, excerpt_of(given->rest).text, expected);
}

bool rapid_read(apt_program *program, const apt_statement *given)
{
    program->rapid = true;
    program->feed_after_rapid = false;
    return given->count == 0 || arguments_refuse(program, given, "nothing");
}

bool multax_read(apt_program *program, const apt_statement *given)
{
    program->multax = statement_has(given, "off") ? MULTAX_OFF : MULTAX_ON;
    return given->count == 0 || (given->count == 1 && statement_has(given, "on|off")) ||
           arguments_refuse(program, given, "ON, OFF or nothing");
}

/* A damaged OFF must not start a cycle, which would turn cuts into rapids. */
bool cycle_read(apt_program *program, const apt_statement *given)
{
    if (statement_has_at(given, 0, "init")) {
        return true;
    }
    program->in_cycle = !statement_has_at(given, 0, "off|nomore");
    return !program->in_cycle || given->count > 1 ||
           statement_has(given, "on|drill|deep|brkchp|tap|bore|ream|face|csink|thru|manual") ||
           arguments_refuse(program, given, "OFF, ON or a cycle and its values");
}

/* Compensation of the tool's length leaves the path of the tip as it is. */
bool cutcom_read(apt_program *program, const apt_statement *given)
{
    if (statement_has(given, "length") && !statement_has(given, "left|right")) {
        tally_skip(&program->tally, &given->name);
    } else {
        program->compensated = !statement_has(given, "off");
    }
    return true;
}

bool frame_read(apt_program *program, const apt_statement *given)
{
    tally_count(&program->tally, TALLY_FRAMES, given->line);
    return true;
}

bool pause_read(apt_program *program, const apt_statement *given)
{
    (void)given;
    program->stopped = true;
    return true;
}

bool operation_read(apt_program *program, const apt_statement *given)
{
    program->stopped = true;
    program->in_cycle = false;
    if (statement_is(given, "tool path")) {
        program->dialect = DIALECT_NX;
        program->open_path = given->line;
    } else if (statement_is(given, "end-of-path|end|fini")) {
        program->ended = true;
        program->open_path = 0;
    }
    return true;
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

void comment_read(apt_program *program, const apt_statement *given)
{
    if (comment_is_creo(given) && comment_starts(given, "mfgno|featno|cutter|csys", NULL)) {
        program->dialect = DIALECT_CREO;
    }
    if (comment_starts(given, comment_is_creo(given) ? "csys" : "catia0", NULL)) {
        frame_read(program, given);
    }
}
