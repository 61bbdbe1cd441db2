/* What the axis words are measured from: tip or joint coordinates, offsets and shifts. */
#include "oracle/base/vector.h"
#include "oracle/machine/kinematics.h"
#include "oracle/program/gcode/control.h"

/* In mm: of a machine's size, so that the rounding of the tip hardly turns a slide's direction. */
static const double PROBE_TRAVEL = 1024;

/* The linear joints that put the tip at a place. At fixed angles they move it along three
 * perpendicular directions. The inverse kinematics would not do: on the singular axis they choose
 * their own angles. */
static sb_vec3 tip_slides(const program_place *tip, const sb_machine *geometry,
                          const sb_setup *setup)
{
    const sb_joints angles = place_angles(tip);
    const sb_vec3 base = kinematics_forward(geometry, setup, &angles).tip;
    program_place slides = *tip;
    for (int j = 0; j < LINEAR_JOINTS; j++) {
        sb_joints probe = angles;
        probe.at[j] = PROBE_TRAVEL;
        const sb_vec3 along =
            vector_unit(vector_between(base, kinematics_forward(geometry, setup, &probe).tip));
        slides.at[j] = vector_dot(along, vector_between(base, place_linear(tip)));
    }
    return place_linear(&slides);
}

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
    if (!control->has_switches) {
        /* Four-axis machines seldom control the tip, and those that do need a switch. */
        const bool has_four = control->out->settings->absent == 1U << SB_INNER;
        return has_four ? COORDINATES_JOINTS : COORDINATES_TIP;
    }
    const gcode_code kinematics = control->modes[MODE_KINEMATICS];
    const bool is_tip = length_is_tip(control->modes[MODE_LENGTH]) || kinematics == CODE_ON ||
                        kinematics == CODE_ON_WITH_LIMIT;
    return is_tip ? COORDINATES_TIP : COORDINATES_JOINTS;
}

void gcode_position_lose(gcode_control *control, int joint)
{
    if (control->has_moved) {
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
    program_place *position = &control->position;
    place_set_linear(position, control->coordinates == COORDINATES_TIP
                                   ? tip_slides(position, settings->machine, &settings->setup)
                                   : place_pose(position, BLEND_JOINTS, settings).pose.tip);
    const bool is_turned = position->at[SB_INNER] != 0 || position->at[SB_OUTER] != 0;
    if (position->unknown != 0 && (is_turned || (position->unknown & JOINTS_ROTARY) != 0)) {
        position->unknown |= JOINTS_LINEAR;
    }
    if (is_turned && gcode_position_is_lost(control)) {
        for (int j = 0; j < LINEAR_JOINTS; j++) {
            control->knowledge[j] = POSITION_LOST;
        }
    }
}

void gcode_coordinates_update(gcode_control *control)
{
    const coordinates_kind chosen = coordinates_choose(control);
    if (chosen != control->coordinates && control->has_moved) {
        position_convert(control);
    }
    control->coordinates = chosen;
}

static double tool_length_in_force(const gcode_control *control)
{
    return control->modes[MODE_LENGTH] == CODE_OFF ? 0 : control->out->settings->setup.tool_length;
}

program_place gcode_origin(const gcode_control *control)
{
    const read_settings *settings = control->out->settings;
    program_place origin = {0};
    if (control->coordinates == COORDINATES_JOINTS) {
        const bool has_work = control->modes[MODE_WORK] == CODE_ON;
        const sb_setup named = {has_work ? settings->setup.offset : (sb_vec3){0, 0, 0},
                                tool_length_in_force(control)};
        if (has_work || named.tool_length != 0) {
            place_set_linear(&origin, tip_slides(&origin, settings->machine, &named));
        }
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        origin.at[j] += control->out->modes.shift[j];
    }
    return origin;
}

program_place gcode_machine_origin(const gcode_control *control)
{
    program_place origin = {0};
    if (control->coordinates == COORDINATES_TIP) {
        place_set_linear(&origin, vector_times(-1, control->out->settings->setup.offset));
        origin.at[SB_Z] -= tool_length_in_force(control);
    }
    return origin;
}

void gcode_work_select(gcode_control *control, gcode_block *block)
{
    program_modes *modes = &control->out->modes;
    const double work = gcode_number(block, MODE_WORK);
    const double index = work == 54.1 || work == 154 ? gcode_take(block, 'P', NUMBER_UNSCALED) : 0;
    const bool changes =
        work != (modes->work != 0 ? modes->work : 54) || index != modes->work_index;
    gcode_count(control, EVENT_WORK_OFFSET);
    if (changes && control->has_moved) {
        gcode_count(control, EVENT_WORK_CHANGE);
        control->position.unknown |= JOINTS_LINEAR;
        for (int j = 0; j < LINEAR_JOINTS; j++) {
            gcode_position_lose(control, j);
        }
    }
    modes->work = work;
    modes->work_index = index;
}

/* G92 gives the position a number. Where the position is not known, that places the part. */
static void joint_renumber(gcode_control *control, int joint, double value)
{
    const double place = gcode_origin(control).at[joint] + value;
    const bool has_moved = control->has_moved;
    if (joint >= LINEAR_JOINTS || control->knowledge[joint] == POSITION_KNOWN ||
        (has_moved && control->knowledge[joint] == POSITION_ASSUMED)) {
        control->out->modes.shift[joint] += control->position.at[joint] - place;
    } else {
        control->position.at[joint] = place;
        control->knowledge[joint] = has_moved ? POSITION_LOST : POSITION_KNOWN;
        control->position.unknown &= has_moved ? JOINTS_ALL : ~(1U << joint);
        gcode_count(control, EVENT_DECLARED_POSITION);
    }
}

bool gcode_shift_set(gcode_control *control, gcode_block *block)
{
    const gcode_code action = block->codes[ONCE_ACTION];
    if (action != CODE_CLEAR_SHIFT && !gcode_block_has_target(block)) {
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
            control->out->modes.shift[j] = 0;
        } else if (is_named && action == CODE_LOCAL_ORIGIN) {
            control->out->modes.shift[j] = gcode_joint_take(control, block, j);
        } else if (is_named) {
            joint_renumber(control, j, gcode_joint_take(control, block, j));
        }
        control->shifted_by = control->out->modes.shift[j] != 0 ? action : control->shifted_by;
    }
    gcode_discard(block, action == CODE_CLEAR_SHIFT ? "" : "ABC");
    if (control->shifted_by != CODE_NONE) {
        gcode_count(control, EVENT_SHIFT);
    }
    return true;
}

bool gcode_data_set(gcode_control *control, gcode_block *block)
{
    if (control->has_moved) {
        return GCODE_REFUSE(control, "G10 changes an offset in mid-program; split the program "
                                     "here, and give each part its --offset and --tool-length");
    }
    const double table = gcode_take(block, 'L', NUMBER_UNSCALED);
    bool turns = (table == 2 || table == 20) && gcode_take(block, 'R', NUMBER_UNSCALED) != 0;
    for (int j = LINEAR_JOINTS; j < SB_JOINTS; j++) {
        turns = gcode_joint_take(control, block, j) != 0 || turns;
    }
    gcode_discard(block, "XYZABCPQR");
    gcode_count(control, EVENT_SET_DATA);
    return !turns || GCODE_REFUSE(control, "G10 turns the work frame, which --offset cannot; "
                                           "post the program without that");
}
