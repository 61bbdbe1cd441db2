/* A block, in the order in which a controller runs it: modes, offsets, the move, the stop. */
#include "oracle/program/gcode/control.h"

#include <math.h>
#include <string.h>

#include "oracle/machine/kinematics.h"

gcode_control gcode_control_start(builder *out, bool has_switches)
{
    gcode_control control = {.out = out,
                             .has_switches = has_switches,
                             .position.unknown = JOINTS_ALL & ~out->settings->absent,
                             .modes = {[MODE_CYCLE] = CODE_OFF,
                                       [MODE_PLANE] = CODE_PLANE_XY,
                                       [MODE_UNITS] = CODE_MM,
                                       [MODE_DISTANCE] = CODE_ABSOLUTE,
                                       [MODE_CENTRE] = CODE_INCREMENTAL,
                                       [MODE_FEED] = CODE_PER_MINUTE,
                                       [MODE_CUTTER] = CODE_OFF,
                                       [MODE_LENGTH] = CODE_OFF,
                                       [MODE_PATH] = CODE_BLENDING,
                                       [MODE_RETRACT] = CODE_TO_R_LEVEL}};
    control.position.axis =
        kinematics_forward(out->settings->machine, &out->settings->setup, &(sb_joints){{0}}).axis;
    gcode_coordinates_update(&control);
    return control;
}

/* Posts for three and four axes often set every rotary joint to 0, which moves nothing. */
static bool rotary_words_check(const gcode_control *control, const gcode_block *block)
{
    const read_settings *settings = control->out->settings;
    const joint_letters letters = machine_letters(settings->machine, settings->absent);
    for (const char *rotary = "ABC"; *rotary != '\0'; rotary++) {
        if (gcode_has(block, *rotary) && strchr(letters.text, *rotary) == NULL &&
            (settings->absent == 0 || block->values[*rotary - ADDRESS_FIRST].number != 0)) {
            return GCODE_REFUSE(control,
                                "the machine has no %c joint, only %s; choose another with "
                                "--machine",
                                *rotary, letters.text);
        }
    }
    return true;
}

static bool block_check(const gcode_control *control, const gcode_block *block)
{
    if (!rotary_words_check(control, block)) {
        return false;
    }
    if (block->idle_alone.length > 0 && gcode_block_has_target(block)) {
        return GCODE_REFUSE(control,
                            "'%.*s' with axis words is not understood, and may move the tool",
                            (int)block->idle_alone.length, block->idle_alone.start);
    }
    const gcode_code motion = block->codes[MODE_MOTION];
    return block->codes[MODE_CYCLE] != CODE_ON || motion == CODE_NONE || motion == CODE_RAPID ||
           GCODE_REFUSE(control, "the block has a drilling cycle and a cut; keep one of them");
}

static void kinematics_switch_off(gcode_control *control)
{
    control->modes[MODE_KINEMATICS] = CODE_OFF;
    if (control->modes[MODE_LENGTH] != CODE_OFF) {
        control->modes[MODE_LENGTH] = CODE_ON;
    }
}

static void modes_set(gcode_control *control, const gcode_block *block)
{
    const gcode_code *codes = block->codes;
    if (codes[MODE_FEED] != CODE_NONE && codes[MODE_FEED] != control->modes[MODE_FEED] &&
        control->rate.state == RATE_GIVEN) {
        control->rate.state = RATE_EXPIRED;
    }
    const bool was_drilling = control->modes[MODE_CYCLE] == CODE_ON;
    if (codes[MODE_MOTION] != CODE_NONE) {
        control->modes[MODE_CYCLE] = CODE_OFF;
    }
    for (int group = 0; group < GCODE_MODES; group++) {
        if (codes[group] != CODE_NONE && codes[group] != CODE_OFF_AFTER_MOVE) {
            control->modes[group] = codes[group];
        }
    }
    if (codes[MODE_KINEMATICS] == CODE_OFF) {
        kinematics_switch_off(control);
    }
    gcode_coordinates_update(control);
    if (!was_drilling) {
        const sb_joint normal = gcode_plane_normal(control);
        control->cycle =
            (gcode_cycle){.start = control->position.at[normal],
                          .start_knowledge = control->knowledge[normal],
                          .start_unknown = (control->position.unknown >> normal & 1) != 0};
    }
    if (codes[MODE_CYCLE] == CODE_ON) {
        control->cycle.hole.code = gcode_number(block, MODE_CYCLE);
    }
    control->out->modes.inches = control->modes[MODE_UNITS] == CODE_INCH;
    control->out->modes.compensated = control->modes[MODE_CUTTER] == CODE_ON;
}

/* A P that G4 or G54.1 takes is no tolerance. */
static void path_mode_take(gcode_control *control, gcode_block *block)
{
    program_modes *modes = &control->out->modes;
    const bool has_p = gcode_is_unused(block, 'P');
    modes->tolerance = modes->merge_tolerance = 0;
    if (block->codes[MODE_PATH] == CODE_EXACT_STOP) {
        modes->path = gcode_number(block, MODE_PATH) == 61 ? PATH_EXACT : PATH_EXACT_STOP;
        return;
    }
    const number_scale scale = gcode_length_scale(control);
    gcode_skip_letters(control, block, has_p ? "PQ" : "Q");
    modes->path = PATH_BLENDED;
    modes->tolerance = has_p ? fmax(gcode_take(block, 'P', scale), 0) : 0;
    modes->merge_tolerance =
        gcode_has(block, 'Q') ? fmax(gcode_take(block, 'Q', scale), 0) : modes->tolerance;
}

/* T selects a tool, and M6 loads it. One that is selected by name has the number 0. */
static void tool_take(gcode_control *control, const gcode_block *block)
{
    if (gcode_has(block, 'T') || block->names_tool) {
        control->next_tool = block->values['T' - ADDRESS_FIRST].number;
    }
    if (block->codes[ONCE_TOOL_CHANGE] == CODE_ON) {
        control->out->modes.tool = control->next_tool;
    }
}

/* Words that look like a move or a feed, and belong to another code. */
static void arguments_take(gcode_control *control, gcode_block *block)
{
    const gcode_code *codes = block->codes;
    if (codes[MODE_KINEMATICS] == CODE_ON_WITH_LIMIT && codes[MODE_MOTION] == CODE_NONE &&
        !gcode_block_has_target(block)) {
        gcode_skip_letters(control, block, "F");
    }
    if (codes[MODE_WORK] == CODE_ON) {
        gcode_work_select(control, block);
    }
    if (codes[MODE_PATH] != CODE_NONE) {
        path_mode_take(control, block);
    }
    if (codes[MODE_LENGTH] == CODE_OFF) {
        control->out->modes.length_offset = 0;
    }
    if (codes[MODE_LENGTH] != CODE_NONE && codes[MODE_LENGTH] != CODE_OFF) {
        control->out->modes.length_offset = gcode_take(block, 'H', NUMBER_UNSCALED);
        gcode_count(control, EVENT_TOOL_LENGTH);
    }
}

/* A retreat by G53 ends near the real machine's zero, so no cut may count on where that is. */
static bool machine_move_run(gcode_control *control, gcode_block *block)
{
    const gcode_code motion = control->modes[MODE_MOTION];
    if (!gcode_block_has_target(block)) {
        return true;
    }
    if (control->modes[MODE_DISTANCE] != CODE_ABSOLUTE || motion == CODE_CLOCKWISE ||
        motion == CODE_ANTICLOCKWISE) {
        return GCODE_REFUSE(control, "G53 needs G90, and G0 or G1");
    }
    gcode_count(control, EVENT_MACHINE_MOVE);
    if (!gcode_line_run(control, block)) {
        return false;
    }
    for (int j = 0; j < LINEAR_JOINTS; j++) {
        if (motion != CODE_LINE && gcode_has(block, gcode_joint_letter(control, j))) {
            gcode_position_lose(control, j);
        }
    }
    return true;
}

static bool move_run(gcode_control *control, gcode_block *block)
{
    const gcode_code motion = control->modes[MODE_MOTION];
    const bool has_target = gcode_block_has_target(block);
    if (control->modes[MODE_CYCLE] == CODE_ON) {
        return !(has_target || gcode_has(block, 'R')) || gcode_cycle_run(control, block);
    }
    if (!has_target) {
        return true;
    }
    if (motion == CODE_NONE) {
        return GCODE_REFUSE(control, "the move has no G0, G1, G2 or G3 before it; give one");
    }
    if (control->modes[MODE_CUTTER] == CODE_ON) {
        gcode_count(control, EVENT_COMPENSATION);
    }
    return motion == CODE_RAPID || motion == CODE_LINE ? gcode_line_run(control, block)
                                                       : gcode_circle_run(control, block);
}

static bool action_run(gcode_control *control, gcode_block *block)
{
    switch (block->codes[ONCE_ACTION]) {
    case CODE_SET_DATA:
        return gcode_data_set(control, block);
    case CODE_HOME:
        return gcode_home_run(control, block);
    case CODE_MIRROR_OFF:
        gcode_skip(control, word_whole("G50.1"), 1 + gcode_discard(block, "XYZABC"));
        return true;
    case CODE_LOCAL_ORIGIN:
    case CODE_SET_POSITION:
        return gcode_shift_set(control, block);
    case CODE_CLEAR_SHIFT:
        return gcode_shift_set(control, block) && move_run(control, block);
    case CODE_MACHINE_MOVE:
        return machine_move_run(control, block);
    default:
        return move_run(control, block);
    }
}

/* Every word is used, or known to move nothing, or an error. */
static bool leftovers_check(gcode_control *control, gcode_block *block)
{
    gcode_discard(block, control->modes[MODE_FEED] == CODE_PER_TURN ? "NOS" : "NO");
    gcode_skip(control, block->first_idle, block->idle_words);
    gcode_skip_letters(control, block, "STHD");
    if (block->idle_words > 0 && !gcode_has_any(block, "XYZABCIJK")) {
        gcode_skip_letters(control, block, "PQELR");
    }
    for (int address = ADDRESS_FIRST; address < ADDRESS_END; address++) {
        if (gcode_is_unused(block, address)) {
            static const char *const LONG_NAMES[] = {"A3=", "B3=", "C3=", "TURN="};
            const char letter[] = {(char)address, '\0'};
            return GCODE_REFUSE(control,
                                "the %s word is not understood here, and may move the tool%s",
                                address < ADDRESS_A3 ? letter : LONG_NAMES[address - ADDRESS_A3],
                                address == 'E' ? "; numbers cannot have exponents" : "");
        }
    }
    return true;
}

static void block_count(gcode_control *control, const gcode_block *block)
{
    if (gcode_block_switches(block)) {
        gcode_count(control, EVENT_SWITCH);
    }
    if (block->optional && block->words > 0) {
        gcode_count(control, EVENT_OPTIONAL);
    }
    if (block->orientation) {
        gcode_count(control, EVENT_ORIENTATION);
    }
}

bool gcode_block_ends(const gcode_block *block, bool *has_begun)
{
    *has_begun = *has_begun || gcode_has_any(block, "XYZABC");
    return block->codes[ONCE_STOP] == CODE_END || (block->percent && *has_begun);
}

bool gcode_block_run(gcode_control *control, gcode_block *block)
{
    if (!block_check(control, block)) {
        return false;
    }
    block_count(control, block);
    modes_set(control, block);
    tool_take(control, block);
    if (!gcode_waits_before(control, block)) {
        return false;
    }
    arguments_take(control, block);
    const size_t motions = control->out->motions;
    if (!gcode_rate_take(control, block) || !action_run(control, block) ||
        !leftovers_check(control, block)) {
        return false;
    }
    if (block->codes[MODE_KINEMATICS] == CODE_OFF_AFTER_MOVE) {
        kinematics_switch_off(control);
    }
    control->ended = gcode_block_ends(block, &control->has_begun);
    return gcode_waits_after(control, block, control->out->motions > motions);
}
