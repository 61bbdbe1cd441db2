#include "oracle/program/apt/apt.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/program/apt/circle.h"
#include "oracle/program/apt/cycle.h"
#include "oracle/program/apt/feed.h"
#include "oracle/program/apt/modes.h"
#include "oracle/program/apt/moves.h"
#include "oracle/program/apt/nurbs.h"
#include "oracle/program/apt/skip.h"

/* What a statement does to a curve that is still being read. */
typedef enum {
    ROLE_SETTING, /* it may stand between a CIRCLE and its GOTO */
    ROLE_BREAK,   /* it may not */
    ROLE_POINT,   /* one more point of the last GOTO */
    ROLE_SPLINE   /* a part of the last NURBS */
} statement_role;

typedef struct {
    const char *names;
    statement_role role;
    bool (*read)(apt_reader *reader, const apt_statement *given);
} apt_word;

static const apt_word WORDS[] = {
    {"goto", ROLE_SETTING, goto_read},
    {"cntrl", ROLE_SPLINE, cntrl_read},
    {"knot", ROLE_SPLINE, knot_read},
    {"rapid", ROLE_SETTING, rapid_read},
    {"fedrat", ROLE_SETTING, fedrat_read},
    {"circle", ROLE_BREAK, circle_read},
    {"nurbs", ROLE_BREAK, nurbs_read},
    {"indirv", ROLE_SETTING, indirv_read},
    {"gofwd", ROLE_BREAK, gofwd_read},
    {"from", ROLE_BREAK, from_read},
    {"gohome", ROLE_BREAK, gohome_read},
    {"godlta", ROLE_BREAK, godlta_read},
    {"tlaxis", ROLE_SETTING, tlaxis_read},
    {"multax", ROLE_SETTING, multax_read},
    {"csys", ROLE_BREAK, csys_read},
    {"msys", ROLE_BREAK, frame_read},
    {"units|unit", ROLE_BREAK, units_read},
    {"spindl", ROLE_SETTING, spindl_read},
    {"cycle", ROLE_BREAK, cycle_read},
    {"cutcom", ROLE_SETTING, cutcom_read},
    {"delay|dwell", ROLE_BREAK, delay_read},
    {"stop", ROLE_BREAK, stop_read},
    {"opstop", ROLE_BREAK, optional_stop_read},
    {"load|loadtl|unload|toolno|turret|tlchg", ROLE_BREAK, tool_read},
    {"tool path|end-of-path|op_name|operation|start_op|end_op|end|fini", ROLE_BREAK,
     operation_read},
};

static apt_word word_choose(const apt_statement *given)
{
    if (given->kind == STATEMENT_COMMENT) {
        return (apt_word){NULL, ROLE_BREAK, operation_read};
    }
    if (given->kind == STATEMENT_POINT) {
        return (apt_word){NULL, ROLE_POINT, goto_read};
    }
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        if (statement_is(given, WORDS[i].names)) {
            return WORDS[i];
        }
    }
    return (apt_word){NULL, ROLE_SETTING, statement_skip};
}

/* A curve is whole only when something that is no part of it follows. */
static bool curves_finish(apt_reader *reader, statement_role role)
{
    const bool circle_waits = role == ROLE_SETTING && reader->circle.count == 0;
    reader->takes_points = false;
    return (role == ROLE_SPLINE || nurbs_finish(reader)) && (circle_waits || circle_finish(reader));
}

static bool statement_read(apt_reader *reader, const apt_statement *given)
{
    if (given->kind == STATEMENT_COMMENT) {
        comment_read(reader, given);
        if (!comment_starts_operation(given)) {
            return true;
        }
    }
    const apt_word chosen = word_choose(given);
    if (chosen.role == ROLE_POINT && !reader->takes_points) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "'%s' has no word, and follows no GOTO; check for a missing $",
                              excerpt_of(given->text).text);
    }
    return (chosen.role == ROLE_POINT || curves_finish(reader, chosen.role)) &&
           chosen.read(reader, given);
}

static bool reader_finish(apt_reader *reader)
{
    if (!curves_finish(reader, ROLE_BREAK)) {
        return false;
    }
    if (reader->open_path > 0) {
        return BUILDER_REFUSE(reader->out, reader->open_path,
                              "TOOL PATH has no END-OF-PATH; the file is cut short");
    }
    if (!reader->ended) {
        builder_note(
            reader->out,
            "No FINI, END or END-OF-PATH follows the last move; the file may be cut short.");
    }
    units_note(reader);
    notes_write(&reader->notes, reader->out);
    return true;
}

bool apt_read(builder *out, text_file *input)
{
    apt_reader reader = {.out = out,
                         .length = units_guess(text_head(input)),
                         .feed.basis = FEED_PER_MINUTE,
                         .axis = {0, 0, 1}};
    apt_statement *const given = memory_alloc(1, sizeof *given);
    text_status status = TEXT_LINE;
    do {
        status = statement_next(given, input, out);
    } while (status == TEXT_LINE && statement_read(&reader, given));
    const bool ok = status == TEXT_END && reader_finish(&reader);
    free(reader.circle.ends);
    nurbs_clear(&reader.nurbs.curve);
    free(given);
    return ok;
}

/* No line of G-code or of a table starts with one of these words and a slash. */
bool apt_recognise(const char *head)
{
    for (const char *line = head; *line != '\0'; line += strspn(line, "\r\n")) {
        const char *rest = NULL;
        if (word_is(statement_lead(&rest, line), "goto|godlta|fedrat|tldata") && *rest == '/') {
            return true;
        }
        line += strcspn(line, "\r\n");
    }
    return false;
}
