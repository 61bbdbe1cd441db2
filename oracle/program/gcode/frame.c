/* What the axis words are measured from: tip or joint coordinates, offsets and shifts. */
#include "oracle/base/vector.h"
#include "oracle/program/gcode/control.h"

static bool length_is_tip(gcode_code length)
{
    return length == CODE_TIP_ANGLES || length == CODE_TIP_VECTORS;
}

bool gcode_block_switches(const gcode_block *block)
{
    return block->codes[MODE_KINEMATICS] != CODE_NONE || length_is_tip(block->codes[MODE_LENGTH]);
}

static coordinates_kind coordinates_choose(const gcode_control *control)
{
    const coordinates_kind forced = control->out->settings->coordinates;
    if (forced != COORDINATES_AUTO) {
        return forced;
    }
    const gcode_code kinematics = control->modes[MODE_KINEMATICS];
    const bool is_tip = !control->has_switches || length_is_tip(control->modes[MODE_LENGTH]) ||
                        kinematics == CODE_ON || kinematics == CODE_ON_WITH_LIMIT;
    return is_tip ? COORDINATES_TIP : COORDINATES_JOINTS;
}

void gcode_position_lose(gcode_control *control, int joint)
{
    if (control->out->path->count > 0) {
        control->knowledge[joint] = POSITION_LOST;
        control->lost_line = control->line;
    }
}

bool gcode_position_is_lost(const gcode_control *control)
{
    return control->knowledge[SB_X] == POSITION_LOST || control->knowledge[SB_Y] == POSITION_LOST ||
           control->knowledge[SB_Z] == POSITION_LOST;
}

/* The machine stands still at a switch, and its position gets other numbers. */
static void position_convert(gcode_control *control)
{
    const read_settings *settings = control->out->settings;
    gcode_place *position = &control->position;
    gcode_place_set_linear(position,
                           control->coordinates == COORDINATES_TIP
                               ? gcode_place_slides(position, settings->machine, &settings->setup)
                               : gcode_place_locate(position, control).pose.tip);
    const bool is_turned = position->at[SB_INNER] != 0 || position->at[SB_OUTER] != 0;
    if (is_turned && gcode_position_is_lost(control)) {
        for (int j = 0; j < GCODE_LINEAR; j++) {
            control->knowledge[j] = POSITION_LOST;
        }
    }
}

void gcode_coordinates_update(gcode_control *control)
{
    const coordinates_kind chosen = coordinates_choose(control);
    if (chosen != control->coordinates && control->out->path->count > 0) {
        position_convert(control);
    }
    control->coordinates = chosen;
}

static double tool_length_in_force(const gcode_control *control)
{
    return control->modes[MODE_LENGTH] == CODE_OFF ? 0 : control->out->settings->setup.tool_length;
}

gcode_place gcode_origin(const gcode_control *control)
{
    const read_settings *settings = control->out->settings;
    gcode_place origin = {0};
    if (control->coordinates == COORDINATES_JOINTS) {
        const bool has_work = control->modes[MODE_WORK] == CODE_ON;
        const sb_setup named = {has_work ? settings->setup.offset : (sb_vec3){0, 0, 0},
                                tool_length_in_force(control)};
        if (has_work || named.tool_length != 0) {
            gcode_place_set_linear(&origin, gcode_place_slides(&origin, settings->machine, &named));
        }
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        origin.at[j] += control->shift[j];
    }
    return origin;
}

gcode_place gcode_machine_origin(const gcode_control *control)
{
    gcode_place origin = {0};
    if (control->coordinates == COORDINATES_TIP) {
        gcode_place_set_linear(&origin, vector_times(-1, control->out->settings->setup.offset));
        origin.at[SB_Z] -= tool_length_in_force(control);
    }
    return origin;
}

void gcode_work_select(gcode_control *control, gcode_block *block)
{
    const bool is_numbered = block->work == 54.1 || block->work == 154;
    const double index = is_numbered ? gcode_take(block, 'P', NUMBER_UNSCALED) : 0;
    const bool changes = block->work != control->work[0] || index != control->work[1];
    gcode_count(control, EVENT_WORK_OFFSET);
    if (changes && control->out->path->count > 0) {
        gcode_count(control, EVENT_WORK_CHANGE);
        for (int j = 0; j < GCODE_LINEAR; j++) {
            gcode_position_lose(control, j);
        }
    }
    control->work[0] = block->work;
    control->work[1] = index;
}

/* G92 gives the position a number. Where the position is not known, that places the part. */
static void joint_renumber(gcode_control *control, int joint, double value)
{
    const double place = gcode_origin(control).at[joint] + value;
    const bool has_moved = control->out->path->count > 0;
    if (joint >= GCODE_LINEAR || control->knowledge[joint] == POSITION_KNOWN ||
        (has_moved && control->knowledge[joint] == POSITION_ASSUMED)) {
        control->shift[joint] += control->position.at[joint] - place;
    } else {
        control->position.at[joint] = place;
        control->knowledge[joint] = has_moved ? POSITION_LOST : POSITION_KNOWN;
        gcode_count(control, EVENT_DECLARED_POSITION);
    }
}

bool gcode_shift_set(gcode_control *control, gcode_block *block)
{
    const gcode_code action = block->codes[ONCE_ACTION];
    if (action != CODE_CLEAR_SHIFT && !gcode_block_has_target(control, block)) {
        return GCODE_REFUSE(control, "G52 or G92 has no axis word; give the origin or position");
    }
    if (action != CODE_CLEAR_SHIFT && control->shifted_by != CODE_NONE &&
        control->shifted_by != action) {
        return GCODE_REFUSE(control, "controllers combine G52 and G92 differently; use only one");
    }
    control->shifted_by = CODE_NONE;
    for (int j = 0; j < SB_JOINTS; j++) {
        const bool is_named = gcode_has(block, gcode_joint_letter(control, j));
        if (action == CODE_CLEAR_SHIFT) {
            control->shift[j] = 0;
        } else if (is_named && action == CODE_LOCAL_ORIGIN) {
            control->shift[j] = gcode_joint_take(control, block, j);
        } else if (is_named) {
            joint_renumber(control, j, gcode_joint_take(control, block, j));
        }
        control->shifted_by = control->shift[j] != 0 ? action : control->shifted_by;
    }
    if (control->shifted_by != CODE_NONE) {
        gcode_count(control, EVENT_SHIFT);
    }
    return true;
}

bool gcode_data_set(gcode_control *control, gcode_block *block)
{
    if (control->out->path->count > 0) {
        return GCODE_REFUSE(control, "G10 changes an offset in mid-program; split the program "
                                     "here, and give each part its --offset and --tool-length");
    }
    const double table = gcode_take(block, 'L', NUMBER_UNSCALED);
    bool turns = (table == 2 || table == 20) && gcode_take(block, 'R', NUMBER_UNSCALED) != 0;
    for (int j = GCODE_LINEAR; j < SB_JOINTS; j++) {
        turns = gcode_joint_take(control, block, j) != 0 || turns;
    }
    gcode_discard(block, "XYZPQR");
    gcode_count(control, EVENT_SET_DATA);
    return !turns || GCODE_REFUSE(control, "G10 turns the work frame, which --offset cannot; "
                                           "post the program without that");
}
