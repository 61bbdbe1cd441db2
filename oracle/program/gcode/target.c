/* Where the axis words and the tool vector of a block point. */
#include "oracle/program/gcode/control.h"

number_scale gcode_length_scale(const gcode_control *control)
{
    return control->modes[MODE_UNITS] == CODE_INCH ? (number_scale){254, -1} : NUMBER_UNSCALED;
}

int gcode_joint_letter(const gcode_control *control, int joint)
{
    return joint < LINEAR_JOINTS ? 'X' + joint : control->out->settings->machine->letters[joint];
}

double gcode_joint_take(const gcode_control *control, gcode_block *block, int joint)
{
    return gcode_take(block, gcode_joint_letter(control, joint),
                      joint < LINEAR_JOINTS ? gcode_length_scale(control) : NUMBER_UNSCALED);
}

sb_joint gcode_plane_normal(const gcode_control *control)
{
    const gcode_code plane = control->modes[MODE_PLANE];
    return plane == CODE_PLANE_XY ? SB_Z : plane == CODE_PLANE_ZX ? SB_Y : SB_X;
}

static bool joint_is_named(const gcode_control *control, const gcode_block *block, int joint)
{
    return gcode_is_unused(block, gcode_joint_letter(control, joint));
}

/* How many of three addresses in a row are unused. */
static int triple_count(const gcode_block *block, int first)
{
    return gcode_is_unused(block, first) + gcode_is_unused(block, first + 1) +
           gcode_is_unused(block, first + 2);
}

bool gcode_block_has_target(const gcode_block *block)
{
    return triple_count(block, 'X') + triple_count(block, 'A') + triple_count(block, 'I') +
               triple_count(block, ADDRESS_A3) >
           0;
}

/* Elsewhere I, J and K may be a chamfer, or the direction of cutter compensation. */
static bool block_has_ijk_vector(const gcode_control *control, const gcode_block *block)
{
    const gcode_code length = control->modes[MODE_LENGTH];
    const int count = triple_count(block, 'I');
    return length == CODE_TIP_VECTORS
               ? count > 0
               : count == 3 && length != CODE_TIP_ANGLES && control->modes[MODE_CUTTER] == CODE_OFF;
}

static bool vector_take(program_place *target, gcode_control *control, gcode_block *block,
                        int first)
{
    if (control->coordinates == COORDINATES_JOINTS) {
        return GCODE_REFUSE(control, "a tool vector needs tip coordinates; switch them on before "
                                     "this line, or give --coordinates tip");
    }
    target->axis.x = gcode_take(block, first, NUMBER_UNSCALED);
    target->axis.y = gcode_take(block, first + 1, NUMBER_UNSCALED);
    target->axis.z = gcode_take(block, first + 2, NUMBER_UNSCALED);
    control->by_vector = true;
    control->knowledge[SB_INNER] = control->knowledge[SB_OUTER] = POSITION_KNOWN;
    target->unknown &= JOINTS_LINEAR;
    const char *fault = place_aim(target, &control->position, control->out->settings);
    return fault == NULL || GCODE_REFUSE(control, "%s", fault);
}

static void joints_take(program_place *target, gcode_control *control, gcode_block *block)
{
    const bool is_machine_move = block->codes[ONCE_ACTION] == CODE_MACHINE_MOVE;
    const program_place origin =
        is_machine_move ? gcode_machine_origin(control) : gcode_origin(control);
    target->unknown = control->position.unknown;
    for (int j = 0; j < SB_JOINTS; j++) {
        if (j < LINEAR_JOINTS && control->knowledge[j] == POSITION_ASSUMED && !control->has_moved) {
            control->position.at[j] = gcode_origin(control).at[j] - control->out->modes.shift[j];
        }
        target->at[j] = control->position.at[j];
        if (!joint_is_named(control, block, j)) {
            continue;
        }
        if (control->modes[MODE_DISTANCE] == CODE_ABSOLUTE) {
            target->at[j] = origin.at[j];
            control->knowledge[j] = POSITION_KNOWN;
            target->unknown =
                is_machine_move ? target->unknown | 1U << j : target->unknown & ~(1U << j);
        }
        target->at[j] += gcode_joint_take(control, block, j);
    }
    target->unknown &= ~control->out->settings->absent;
    gcode_discard(block, "ABC"); /* zeros, for joints that the machine lacks */
}

bool gcode_target_take(program_place *target, gcode_control *control, gcode_block *block)
{
    const bool has_angles =
        joint_is_named(control, block, SB_INNER) || joint_is_named(control, block, SB_OUTER);
    const bool has_siemens_vector = triple_count(block, ADDRESS_A3) > 0;
    const bool has_vector = has_siemens_vector || block_has_ijk_vector(control, block);
    if (has_angles && has_vector) {
        return GCODE_REFUSE(control, "the block has rotary words and a tool vector; give one kind");
    }
    if (!has_vector && control->by_vector &&
        (has_angles || control->coordinates == COORDINATES_JOINTS)) {
        gcode_count(control, EVENT_INFERRED_ANGLES);
        control->by_vector = false;
        control->position.unknown |= JOINTS_ROTARY & ~control->out->settings->absent;
    }
    joints_take(target, control, block);
    if (has_vector) {
        return vector_take(target, control, block, has_siemens_vector ? ADDRESS_A3 : 'I');
    }
    place_orient(target, &control->position, control->out->settings);
    return true;
}
