/* Drilling cycles, as rapids: over the hole, to the R level, to the bottom, and back. */
#include <math.h>

#include "oracle/program/gcode/control.h"

enum {
    MOST_REPEATS = 9999 /* as on Fanuc's controllers */
};

static bool level_visit(gcode_control *control, double level)
{
    gcode_place place = control->position;
    place.at[gcode_plane_normal(control)] = level;
    return gcode_rapid_add(control, &place);
}

static bool hole_drill(gcode_control *control, gcode_place over)
{
    const gcode_cycle *cycle = &control->cycle;
    const sb_joint normal = gcode_plane_normal(control);
    const bool is_absolute = control->modes[MODE_DISTANCE] == CODE_ABSOLUTE;
    const double origin = gcode_origin(control).at[normal];
    const double r = (is_absolute ? origin : cycle->start) + cycle->r;
    const double bottom = (is_absolute ? origin : r) + cycle->bottom;
    const bool returns = control->modes[MODE_RETRACT] == CODE_TO_START_LEVEL;
    over.at[normal] = fmax(control->position.at[normal], r);
    control->knowledge[normal] = is_absolute && !returns ? POSITION_KNOWN : cycle->start_knowledge;
    gcode_count(control, EVENT_HOLE);
    return level_visit(control, over.at[normal]) && gcode_rapid_add(control, &over) &&
           level_visit(control, r) && level_visit(control, bottom) &&
           level_visit(control, returns ? fmax(cycle->start, r) : r);
}

static bool levels_take(gcode_control *control, gcode_block *block)
{
    gcode_cycle *cycle = &control->cycle;
    const int letter = gcode_joint_letter(control, (int)gcode_plane_normal(control));
    if (gcode_has(block, 'R')) {
        cycle->r = gcode_take(block, 'R', gcode_length_scale(control));
        cycle->has_r = true;
    }
    if (gcode_has(block, letter)) {
        cycle->bottom = gcode_take(block, letter, gcode_length_scale(control));
        cycle->has_bottom = true;
    }
    return (cycle->has_r && cycle->has_bottom) ||
           GCODE_REFUSE(control, "a drilling cycle needs its R level and its bottom, %c", letter);
}

/* L counts the holes, and so does a K that is not one of the peck depths I, J and K. */
static bool repeats_take(int *repeats, gcode_control *control, gcode_block *block)
{
    const bool k_counts =
        control->modes[MODE_DISTANCE] == CODE_INCREMENTAL && !gcode_has_any(block, "IJL");
    const int letter = k_counts ? 'K' : 'L';
    const double count = gcode_has(block, letter) ? gcode_take(block, letter, NUMBER_UNSCALED) : 1;
    if (!(count >= 0 && count <= MOST_REPEATS && count == floor(count))) {
        return GCODE_REFUSE(control, "%c is not a count of holes from 0 to %d", letter,
                            MOST_REPEATS);
    }
    *repeats = (int)count;
    gcode_discard(block, "IJKPQ");
    return true;
}

bool gcode_cycle_run(gcode_control *control, gcode_block *block)
{
    int repeats = 0;
    if (!levels_take(control, block) || !repeats_take(&repeats, control, block)) {
        return false;
    }
    const gcode_block unread = *block;
    for (int i = 0; i < repeats || i == 0; i++) {
        gcode_place over;
        *block = unread;
        if (!gcode_target_take(&over, control, block) ||
            !(repeats > 0 ? hole_drill(control, over) : gcode_rapid_add(control, &over))) {
            return false;
        }
    }
    return true;
}
