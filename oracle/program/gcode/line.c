/* Straight moves, and the locations that all moves end in. */
#include "oracle/base/vector.h"
#include "oracle/program/gcode/control.h"

static void assumptions_record(gcode_control *control)
{
    size_t count = 0;
    for (int j = 0; j < SB_JOINTS; j++) {
        if (control->knowledge[j] == POSITION_ASSUMED) {
            control->assumed[count++] = (char)gcode_joint_letter(control, j);
        }
    }
}

bool gcode_stroke_add(gcode_control *control, const gcode_place *target, gcode_stroke stroke,
                      gcode_pace pace)
{
    toolpath *path = control->out->path;
    const location from = gcode_place_locate(&control->position, control);
    location to = gcode_place_locate(target, control);
    to.rapid = stroke == STROKE_RAPID;
    to.chord = stroke == STROKE_CHORD;
    to.after_stop = control->stopped;
    to.feed = gcode_feed_find(control, &from, &to, pace);
    if (path->count == 0) {
        assumptions_record(control);
    } else if (to.blend == BLEND_JOINTS && path->locations[path->count - 1].blend != BLEND_JOINTS) {
        path->locations[path->count - 1].joints = from.joints;
    }
    gcode_count(control, to.blend == BLEND_JOINTS ? EVENT_JOINT_MOVE : EVENT_TIP_MOVE);
    control->position = *target;
    control->last_feed = to.feed;
    control->stopped = false;
    return builder_add_location(control->out, &to);
}

static double target_distance(const gcode_control *control, const gcode_place *target)
{
    return vector_distance(gcode_place_linear(&control->position), gcode_place_linear(target));
}

bool gcode_rapid_add(gcode_control *control, const gcode_place *target)
{
    const bool stands =
        target_distance(control, target) == 0 && gcode_place_turn(&control->position, target) == 0;
    return stands || gcode_stroke_add(control, target, STROKE_RAPID, (gcode_pace){0});
}

bool gcode_line_run(gcode_control *control, gcode_block *block)
{
    const bool starts_lost = gcode_position_is_lost(control);
    gcode_place target;
    gcode_pace pace = {0};
    if (!gcode_target_take(&target, control, block)) {
        return false;
    }
    if (control->modes[MODE_MOTION] != CODE_LINE) {
        return gcode_stroke_add(control, &target, STROKE_RAPID, pace);
    }
    if (gcode_position_is_lost(control)) {
        return GCODE_REFUSE(control,
                            "the cut's position is not known after line %ld; give X, Y and Z again",
                            control->lost_line);
    }
    if (starts_lost) {
        gcode_count(control, EVENT_LOST_CUT);
        return gcode_stroke_add(control, &target, STROKE_RAPID, pace);
    }
    return gcode_pace_find(&pace, control, &target, target_distance(control, &target)) &&
           gcode_stroke_add(control, &target, STROKE_LINE, pace);
}

/* G28 and G30 go by way of their words to a place that only the machine knows. */
bool gcode_home_run(gcode_control *control, gcode_block *block)
{
    const bool homes_all = !gcode_block_has_target(control, block);
    gcode_place target;
    gcode_discard(block, "P");
    gcode_count(control, EVENT_HOME);
    if (!gcode_target_take(&target, control, block) || !gcode_rapid_add(control, &target)) {
        return false;
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        if (!homes_all && !gcode_has(block, gcode_joint_letter(control, j))) {
            continue;
        }
        if (j < GCODE_LINEAR) {
            gcode_position_lose(control, j);
        } else {
            target.at[j] = 0;
        }
    }
    gcode_place_orient(&target, control);
    control->stopped = true;
    return gcode_rapid_add(control, &target);
}
