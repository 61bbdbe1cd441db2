/* Straight moves, and the one way by which all moves of G-code enter the program. */
#include <string.h>

#include "oracle/program/gcode/control.h"

static void assumptions_record(gcode_control *control)
{
    size_t count = 0;
    control->assumed_line = control->line;
    for (int j = 0; j < SB_JOINTS; j++) {
        if (control->knowledge[j] == POSITION_ASSUMED &&
            !joint_is_in(control->out->settings->absent, j)) {
            control->assumed[count++] = (char)gcode_joint_letter(control, j);
        }
    }
}

program_move gcode_move(const gcode_control *control, move_kind kind, const program_place *end)
{
    return (program_move){.end = *end,
                          .line = (int)control->line,
                          .kind = kind,
                          .blend = control->coordinates == COORDINATES_JOINTS ? BLEND_JOINTS
                                   : control->by_vector                       ? BLEND_LINE
                                                                              : BLEND_ANGLES};
}

/* A switch of coordinates, G92 or a new work offset changes the position and moves nothing. */
static bool position_add(gcode_control *control, blend_kind blend)
{
    const program_move *last = &control->out->last;
    const program_place *position = &control->position;
    // NOLINTNEXTLINE(*-memory-comparison,cert-*): the sign of a zero counts too
    const bool same_words = memcmp(last->end.at, position->at, sizeof position->at) == 0;
    return (control->out->count > 0 && same_words && last->end.unknown == position->unknown &&
            (last->blend == BLEND_JOINTS) == (blend == BLEND_JOINTS)) ||
           builder_add(control->out, gcode_move(control, MOVE_POSITION, position));
}

bool gcode_move_add(gcode_control *control, const program_move *move, long locations)
{
    if (!position_add(control, move->blend)) {
        return false;
    }
    if (locations > 0 && !control->has_moved) {
        assumptions_record(control);
        control->has_moved = true;
    }
    control->events[move->blend == BLEND_JOINTS ? EVENT_JOINT_MOVE : EVENT_TIP_MOVE].count +=
        locations;
    control->position = move->end;
    return builder_add(control->out, *move);
}

/* One that only leads the way is left out if it is known to go nowhere. */
bool gcode_part_add(gcode_control *control, program_move move, move_part part)
{
    const unsigned unknown = move.end.unknown;
    move.part = part;
    if (!place_stands(&control->position, &move.end)) {
        return gcode_move_add(control, &move, part != PART_FEED_OUT);
    }
    move.end = control->position;
    move.end.unknown = unknown;
    return (part != PART_HOME && part != PART_DRILL && unknown == control->position.unknown) ||
           gcode_move_add(control, &move, 0);
}

bool gcode_line_run(gcode_control *control, gcode_block *block)
{
    const bool starts_lost = gcode_position_is_lost(control);
    program_place target;
    if (!gcode_target_take(&target, control, block)) {
        return false;
    }
    program_move move = gcode_move(control, MOVE_LINE, &target);
    if (control->modes[MODE_MOTION] != CODE_LINE) {
        move.rapid = true;
    } else if (gcode_position_is_lost(control)) {
        return GCODE_REFUSE(control,
                            "the cut's position is not known after line %ld; give X, Y and Z again",
                            control->lost_line);
    } else if (starts_lost) {
        gcode_count(control, EVENT_LOST_CUT);
        gcode_feed_set(&move, control);
        move.start_lost = true;
    } else if (!gcode_feed_require(&move, control)) {
        return false;
    }
    return gcode_move_add(control, &move, 1);
}

static bool return_add(gcode_control *control, const program_place *target, move_part part)
{
    program_move move = gcode_move(control, MOVE_LINE, target);
    move.rapid = true;
    return gcode_part_add(control, move, part);
}

/* G28 and G30 go by way of their words to a place that only the machine knows. */
bool gcode_home_run(gcode_control *control, gcode_block *block)
{
    const bool homes_all = !gcode_block_has_target(block);
    program_place target;
    gcode_discard(block, "P");
    gcode_count(control, EVENT_HOME);
    if (!gcode_target_take(&target, control, block) || !return_add(control, &target, PART_VIA)) {
        return false;
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        if (!homes_all && !gcode_has(block, gcode_joint_letter(control, j))) {
            continue;
        }
        target.unknown |= 1U << j & ~control->out->settings->absent;
        if (j < LINEAR_JOINTS) {
            gcode_position_lose(control, j);
        } else {
            target.at[j] = 0;
        }
    }
    place_orient(&target, &control->position, control->out->settings);
    return return_add(control, &target, PART_HOME);
}
