#include "tests/controller/interpreter.h"

#include <string.h>

#include "tests/controller/fatal.h"
#include "tests/controller/modes.h"

/* The tolerance of G64 with no P, in mm. */
static const double default_tolerance = 0.01;
/* The operator and the tool changer are quick, to keep traces short. */
static const double operator_seconds = 0.7, tool_change_seconds = 0.4;

static void use_coordinates(modes *state, bool in_joints)
{
    if (in_joints != state->in_joints) {
        state->place = in_joints ? mill_joints(state->place) : mill_tip(state->place);
        state->in_joints = in_joints;
    }
}

static void set_mode(modes *state, double code)
{
    const int tenths = (int)lround(10 * code), whole = tenths / 10;

    switch (tenths) {
    case 0:
    case 10:
    case 20:
    case 30:
    case 800:
        state->cycle.started = false;
        state->motion = whole;
        break;
    case 810:
    case 820:
    case 830:
    case 850:
        state->motion = whole;
        break;
    case 170:
    case 180:
    case 190:
        state->plane = whole;
        break;
    case 200:
    case 210:
        state->unit = whole == 20 ? 25.4 : 1;
        break;
    case 434:
    case 490:
        use_coordinates(state, whole == 49);
        break;
    case 610:
    case 611:
        state->tolerance = 0;
        state->exact_stop = tenths == 611;
        break;
    case 900:
    case 910:
        state->incremental = whole == 91;
        break;
    case 930:
    case 940:
    case 950:
        state->feed_mode = whole;
        break;
    case 980:
    case 990:
        state->cycle.to_start_level = whole == 98;
        break;
    case 40:
    case 90:
    case 640: /* these wait for the block's other words */
        break;
    default:
        fatal("line %d: G%g is not known", state->line, code);
    }
}

static void set_modes(modes *state, const block *words)
{
    for (int i = 0; i < words->count; i++) {
        const word *next = &words->words[i];

        if (next->letter == 'G') {
            set_mode(state, next->value);
        } else if (next->letter == 'M' && (next->value == 428 || next->value == 429)) {
            use_coordinates(state, next->value == 429);
        } else if (!strchr("XYZACIJKRPQFSTHMN", next->letter)) {
            fatal("line %d: the letter %c is not known", state->line, next->letter);
        }
    }
    if (block_has_code(words, 'G', 64)) {
        state->tolerance = state->unit * block_value(words, 'P', default_tolerance / state->unit);
        state->exact_stop = false;
    }
    state->feed = block_value(words, 'F', state->feed);
    state->spindle = block_value(words, 'S', state->spindle);
}

/* Where the block's words lead. False if it has none that move the machine. */
static bool read_target(pose *target, const modes *state, const block *words)
{
    bool moves = block_has(words, 'I') || block_has(words, 'J') || block_has(words, 'K');

    *target = state->place;
    for (int joint = 0; joint < JOINTS; joint++) {
        if (block_has(words, "XYZAC"[joint])) {
            const double value =
                block_value(words, "XYZAC"[joint], 0) * (joint <= Z ? state->unit : 1);

            target->at[joint] = value + (state->incremental ? target->at[joint] : 0);
            moves = true;
        }
    }
    return moves;
}

static void run_motion(modes *state, const block *words, pose target)
{
    move step = modes_move(state, state->motion == 0 ? MOVE_RAPID : MOVE_CUT, target);

    if (state->motion == 80) {
        fatal("line %d: no motion mode is in force", state->line);
    }
    if (state->motion > 80) {
        cycle_drill(state, words, target);
        return;
    }
    if (state->motion >= 2) {
        step.curve = arc_of_block(state, words, target);
    }
    step.stop_after |= block_has_code(words, 'G', 9);
    modes_command(state, step);
}

static void run_block(modes *state, const block *words)
{
    pose target;

    state->line = words->line;
    set_modes(state, words);
    if (block_has_code(words, 'M', 6)) {
        modes_wait(state, tool_change_seconds);
    }
    if (block_has_code(words, 'G', 4)) {
        modes_wait(state, block_value(words, 'P', 0));
    }
    if (read_target(&target, state, words)) {
        run_motion(state, words, target);
    }
    if (block_has_code(words, 'M', 0)) {
        modes_wait(state, operator_seconds);
    }
}

move_list interpret(const block_list *blocks, pose home)
{
    modes state = {.place = home,
                   .motion = 80,
                   .plane = 17,
                   .feed_mode = 94,
                   .unit = 1,
                   .tolerance = default_tolerance,
                   .in_joints = true};

    for (size_t i = 0; i < blocks->count; i++) {
        const block *words = &blocks->items[i];

        run_block(&state, words);
        if (block_has_code(words, 'M', 2) || block_has_code(words, 'M', 30)) {
            break;
        }
    }
    return state.moves;
}
