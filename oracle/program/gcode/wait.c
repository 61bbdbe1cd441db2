/* Dwells, and the codes at which a control stands or may stand. */
#include <string.h>

#include "oracle/base/vector.h"
#include "oracle/program/gcode/control.h"

bool gcode_wait_add(gcode_control *control, program_move wait)
{
    const program_move here = gcode_move(control, wait.kind, &control->position);
    wait.end = here.end;
    wait.line = here.line;
    wait.blend = here.blend;
    return gcode_move_add(control, &wait, 0);
}

static bool stop_add(gcode_control *control, bool is_commanded, stop_kind kind)
{
    return !is_commanded ||
           gcode_wait_add(control, (program_move){.kind = MOVE_STOP, .stop = kind});
}

/* Siemens's S counts turns of the spindle, and the other letters seconds. To Fanuc and Haas, a
 * number with no decimal point counts milliseconds. */
program_move gcode_dwell_take(const gcode_control *control, gcode_block *block, int letter)
{
    const double rpm = control->out->modes.spindle;
    const double unit = letter != 'S' ? 1 : rpm > 0 ? SECONDS_PER_MINUTE / rpm : 0;
    const double seconds = unit * gcode_take(block, letter, NUMBER_UNSCALED);
    const word digits = block->values[letter - ADDRESS_FIRST].digits;
    const bool may_be_ms = seconds > 0 && letter != 'F' && letter != 'S' &&
                           memchr(digits.start, '.', digits.length) == NULL;
    return (program_move){.dwell = fmax(seconds, 0),
                          .kind = MOVE_DWELL,
                          .dwell_guessed = may_be_ms || unit == 0 || seconds < 0};
}

static bool dwell_add(gcode_control *control, gcode_block *block)
{
    const char *letter = "PXUFS";
    while (letter[1] != '\0' && !gcode_has(block, *letter)) {
        letter++;
    }
    const program_move dwell = gcode_dwell_take(control, block, *letter);
    gcode_discard(block, *letter == 'P' ? "" : "XUFS");
    return gcode_wait_add(control, dwell);
}

static bool block_is_auxiliary(const gcode_block *block)
{
    const gcode_code *codes = block->codes;
    const gcode_code action = codes[ONCE_ACTION];
    return block->idle_words > 0 || gcode_is_unused(block, 'S') || gcode_has(block, 'T') ||
           codes[MODE_KINEMATICS] != CODE_NONE || codes[MODE_LENGTH] != CODE_NONE ||
           codes[MODE_WORK] != CODE_NONE ||
           (action != CODE_NONE && action != CODE_HOME && action != CODE_MACHINE_MOVE);
}

bool gcode_waits_before(gcode_control *control, gcode_block *block)
{
    const gcode_code *codes = block->codes;
    return stop_add(control, codes[ONCE_TOOL_CHANGE] == CODE_ON, STOP_TOOL_CHANGE) &&
           (codes[ONCE_DWELL] != CODE_ON || dwell_add(control, block)) &&
           stop_add(control, block_is_auxiliary(block), STOP_AUXILIARY) &&
           stop_add(control, codes[MODE_PATH] == CODE_EXACT_STOP, STOP_PATH_MODE);
}

/* Controls differ on whether an M code acts before its block's move or after it. */
bool gcode_waits_after(gcode_control *control, const gcode_block *block, bool has_moved)
{
    const gcode_code *codes = block->codes;
    const bool acts_after = block->idle_words > 0 || codes[MODE_KINEMATICS] == CODE_OFF_AFTER_MOVE;
    return stop_add(control, codes[ONCE_EXACT_STOP] == CODE_ON,
                    has_moved ? STOP_EXACT : STOP_PATH_MODE) &&
           stop_add(control, has_moved && acts_after, STOP_AUXILIARY) &&
           stop_add(control, codes[ONCE_STOP] == CODE_PAUSE, STOP_PROGRAM) &&
           stop_add(control, codes[ONCE_STOP] == CODE_OPTIONAL_PAUSE, STOP_OPTIONAL);
}
