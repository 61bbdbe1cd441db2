/* A program, line by line. What its first moves mean depends on whether it switches between tip
 * and joint coordinates later, so lines are held back until that is known. */
#include "oracle/program/gcode/gcode.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/program/gcode/control.h"
#include "oracle/program/gcode/scan.h"

enum {
    MOST_HELD_MB = 500 /* more blocks than a path has cutter locations */
};

/* The first lines of a file, each ended by a NUL. */
typedef struct {
    char *bytes;
    size_t size;
    bool has_switch, has_begun;
    bool is_whole;
} preview;

static void preview_hold(preview *held, const char *text)
{
    do {
        held->bytes = memory_grow(held->bytes, held->size, 1);
        held->bytes[held->size++] = *text;
    } while (*text++ != '\0');
}

/* Whether the line settles the question. A bad one does: it is refused in its turn. */
static bool preview_inspect(preview *held, const text_line *line)
{
    gcode_block block;
    problem ignored;
    if (!gcode_block_parse(&block, line, NULL, &ignored)) {
        return true;
    }
    held->has_switch = gcode_block_switches(&block);
    return held->has_switch || gcode_block_ends(&block, &held->has_begun);
}

static bool preview_fill(preview *held, builder *out, text_file *input)
{
    text_line line;
    do {
        const text_status status = text_next(&line, input, out->error);
        if (status != TEXT_LINE) {
            held->is_whole = true;
            return status == TEXT_END;
        }
        if (held->size > (size_t)MOST_HELD_MB * 1000000) {
            return BUILDER_REFUSE(out, line.number,
                                  "the first %d MB do not say whether they hold tip or joint "
                                  "coordinates; give --coordinates",
                                  MOST_HELD_MB);
        }
        preview_hold(held, line.text);
    } while (!preview_inspect(held, &line));
    return true;
}

static bool line_run(gcode_control *control, const text_line *line)
{
    const char *const text = gcode_blanks_skip(line->text);
    control->line = line->number;
    if (*text == '\0') {
        return true;
    }
    if (control->ended) {
        if (*text != '%' || *gcode_blanks_skip(text + 1) != '\0') {
            gcode_count(control, EVENT_AFTER_END);
        }
        return true;
    }
    gcode_block block;
    return gcode_block_parse(&block, line, control->out->program->file, control->out->error) &&
           gcode_block_run(control, &block);
}

static bool preview_run(gcode_control *control, const preview *held)
{
    text_line line = {.number = 1};
    for (size_t at = 0; at < held->size; at += strlen(line.text) + 1, line.number++) {
        line.text = held->bytes + at;
        if (!line_run(control, &line)) {
            return false;
        }
    }
    return true;
}

static bool rest_run(gcode_control *control, text_file *input)
{
    for (;;) {
        text_line line;
        const text_status status = text_next(&line, input, control->out->error);
        if (status != TEXT_LINE || !line_run(control, &line)) {
            return status == TEXT_END;
        }
    }
}

bool gcode_read(builder *out, text_file *input)
{
    preview held = {0};
    bool ok = out->settings->coordinates != COORDINATES_AUTO || preview_fill(&held, out, input);
    gcode_control control = gcode_control_start(out, held.has_switch);
    ok = ok && preview_run(&control, &held);
    free(held.bytes);
    ok = ok && (held.is_whole || rest_run(&control, input));
    if (ok) {
        gcode_notes_write(&control);
    }
    return ok;
}
