#include "oracle/program/apt/program.h"

#include "oracle/base/vector.h"
#include "oracle/program/apt/feed.h"

/* Creo leaves out an axis that is +Z, and NX one that has not changed. */
bool program_axis(sb_vec3 *axis, const apt_program *program, long line)
{
    *axis = program->axis;
    const bool upright = axis->x == 0 && axis->y == 0 && axis->z > 0;
    if (upright || !program->axis_of_move || program->multax == MULTAX_ON) {
        return true;
    }
    if (program->dialect == DIALECT_CREO) {
        *axis = (sb_vec3){0, 0, 1};
        return true;
    }
    return program->multax != MULTAX_OFF ||
           BUILDER_REFUSE(program->out, line,
                          "after MULTAX/OFF the tool axis could be the last one or 0,0,1; give it "
                          "with TLAXIS");
}

bool program_check_place(const apt_program *program, const apt_statement *given)
{
    if (program->place == PLACE_NONE) {
        return BUILDER_REFUSE(program->out, given->line,
                              "%s has no start; put a GOTO or FROM before it", given->name.text);
    }
    return (program->place == PLACE_KNOWN && !program->in_cycle) ||
           BUILDER_REFUSE(program->out, given->line,
                          "%s starts where a drilling cycle leaves the tool, which is not known; "
                          "put CYCLE/OFF and a GOTO before it",
                          given->name.text);
}

bool program_check_room(const apt_program *program, double chords, long line)
{
    return chords <= (double)(LIMIT_LOCATIONS - program->out->path->count) ||
           BUILDER_REFUSE(program->out, line,
                          "with this curve there are more than %d cutter locations; check its size",
                          LIMIT_LOCATIONS);
}

/* Count the move, and give all of its location but the pose. */
static bool move_start(location *move, apt_program *program, long line)
{
    const bool hole = program->in_cycle && !program->rapid;
    *move = (location){.line = line,
                       .blend = BLEND_LINE,
                       .rapid = program->rapid || hole,
                       .after_stop = program->stopped};
    if (hole) {
        tally_count(&program->tally, TALLY_HOLES, line);
    }
    if (program->compensated) {
        tally_count(&program->tally, TALLY_COMPENSATED, line);
    }
    if (program->feed_after_rapid) {
        tally_count(&program->tally, TALLY_RAPID_FEEDS, line);
    }
    program->units_assumed |= !program->units_given;
    program->place = hole ? PLACE_OVER_HOLE : PLACE_KNOWN;
    program->stopped = hole;
    program->rapid = program->feed_after_rapid = program->ended = false;
    program->heading = (sb_vec3){0, 0, 0};
    return feed_apply(move, program);
}

static bool move_add(apt_program *program, const location *move)
{
    program->pose = move->pose;
    program->axis = move->pose.axis;
    return builder_add_location(program->out, move);
}

bool program_line(apt_program *program, const sb_pose *end, long line)
{
    location move;
    if (!move_start(&move, program, line)) {
        return false;
    }
    move.pose = *end;
    return move_add(program, &move);
}

static double chords_length(sb_vec3 start, const sb_vec3 *tips, size_t count)
{
    double length = 0;
    for (size_t i = 0; i < count; i++) {
        length += vector_distance(i > 0 ? tips[i - 1] : start, tips[i]);
    }
    return length;
}

bool program_chords(apt_program *program, const sb_vec3 *tips, size_t count, sb_vec3 axis,
                    long line)
{
    const sb_pose start = program->pose;
    const sb_pose end = {tips[count - 1], axis};
    const double length = chords_length(start.tip, tips, count);
    double gone = 0;
    location move;
    bool ok = move_start(&move, program, line);
    move.chord = true;
    for (size_t i = 0; ok && i < count; i++) {
        gone += vector_distance(program->pose.tip, tips[i]);
        move.pose.tip = tips[i];
        move.pose.axis = gone < length ? pose_between(&start, &end, gone / length).axis : axis;
        ok = move_add(program, &move);
        move.after_stop = false;
    }
    return ok;
}
