#include "oracle/program/apt/reader.h"

#include "oracle/program/apt/cycle.h"
#include "oracle/program/apt/feed.h"

/* Creo leaves out an axis that is +Z, and NX one that has not changed. */
bool reader_axis(sb_vec3 *axis, const apt_reader *reader, long line)
{
    *axis = reader->axis;
    const bool upright = axis->x == 0 && axis->y == 0 && axis->z > 0;
    if (upright || !reader->axis_of_move || reader->multax == MULTAX_ON) {
        return true;
    }
    if (reader->dialect == DIALECT_CREO) {
        *axis = (sb_vec3){0, 0, 1};
        return true;
    }
    return reader->multax != MULTAX_OFF ||
           BUILDER_REFUSE(reader->out, line,
                          "after MULTAX/OFF the tool axis could be the last one or 0,0,1; give it "
                          "with TLAXIS");
}

bool reader_check_place(const apt_reader *reader, const apt_statement *given)
{
    if (reader->place == PLACE_NONE) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "%s has no start; put a GOTO or FROM before it", given->name.text);
    }
    return (reader->place == PLACE_KNOWN && !reader->in_cycle) ||
           BUILDER_REFUSE(reader->out, given->line,
                          "%s starts where a drilling cycle leaves the tool, which is not known; "
                          "put CYCLE/OFF and a GOTO before it",
                          given->name.text);
}

bool reader_check_room(const apt_reader *reader, size_t points, long line)
{
    const derivation *derived = reader->out->derived;
    return points + (derived != NULL ? derived->path->count : 0) <= LIMIT_LOCATIONS ||
           BUILDER_REFUSE(reader->out, line, CURVE_TOO_LARGE, LIMIT_LOCATIONS);
}

bool reader_move(apt_reader *reader, program_move move, const sb_pose *end)
{
    const bool hole = reader->in_cycle && !reader->rapid;
    move.end = place_of_pose(end);
    move.blend = BLEND_LINE;
    move.rapid = reader->rapid || hole;
    if (hole) {
        notes_count(&reader->notes, EVENT_HOLES, move.line);
    }
    if (reader->out->modes.compensated) {
        notes_count(&reader->notes, EVENT_COMPENSATED, move.line);
    }
    if (reader->feed_after_rapid) {
        notes_count(&reader->notes, EVENT_RAPID_FEEDS, move.line);
    }
    reader->units_assumed |= !reader->units_given;
    reader->place = hole ? PLACE_OVER_HOLE : PLACE_KNOWN;
    reader->pose = *end;
    reader->axis = end->axis;
    reader->rapid = reader->feed_after_rapid = reader->ended = false;
    reader->heading = (sb_vec3){0, 0, 0};
    return feed_apply(&move, reader) &&
           (hole ? hole_add(reader, move) : builder_add(reader->out, move));
}

bool reader_line(apt_reader *reader, const sb_pose *end, long line)
{
    return reader_move(reader, (program_move){.line = (int)line, .kind = MOVE_LINE}, end);
}

bool reader_wait(apt_reader *reader, program_move wait, long line)
{
    wait.end = reader->out->count > 0 ? reader->out->last.end : UNKNOWN_POSITION;
    wait.line = (int)line;
    wait.blend = BLEND_LINE;
    return builder_add(reader->out, wait);
}

bool reader_stop(apt_reader *reader, stop_kind kind, long line)
{
    return reader_wait(reader, (program_move){.kind = MOVE_STOP, .stop = kind}, line);
}
