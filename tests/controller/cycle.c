/* The drilling cycles G81, G82, G83 and G85, along Z. The machine stops after each of their moves.
 */
#include "tests/controller/fatal.h"
#include "tests/controller/modes.h"

/* G83 comes back at rapid to this height above what it has drilled: 0.01 inch. */
static const double peck_clearance = 0.254;

static void go(modes *state, move_kind kind, cycle_part part, pose to)
{
    move step = modes_move(state, kind, to);

    step.part = part;
    step.stop_before = step.stop_after = true;
    modes_command(state, step);
}

static void go_to_level(modes *state, move_kind kind, cycle_part part, double level)
{
    pose to = state->place;

    if (fabs(level - to.at[Z]) > NO_DISTANCE) {
        to.at[Z] = level;
        go(state, kind, part, to);
    }
}

static void read_cycle(modes *state, const block *words)
{
    cycle_modes *cycle = &state->cycle;
    const double unit = state->unit;

    if (state->incremental || state->plane != 17 || state->feed_mode == 93) {
        fatal("line %d: a cycle needs G90, G17 and G94 or G95", state->line);
    }
    if (!cycle->started) {
        cycle->start_level = state->place.at[Z];
        cycle->started = true;
    }
    cycle->clearance = unit * block_value(words, 'R', cycle->clearance / unit);
    cycle->bottom = unit * block_value(words, 'Z', cycle->bottom / unit);
    cycle->peck = unit * block_value(words, 'Q', cycle->peck / unit);
    cycle->dwell = block_value(words, 'P', cycle->dwell);
    if (state->motion == 83 && !(cycle->peck > 0)) {
        fatal("line %d: G83 needs a positive Q", state->line);
    }
}

static void peck(modes *state)
{
    const cycle_modes *cycle = &state->cycle;

    for (int n = 1; cycle->clearance - n * cycle->peck > cycle->bottom + NO_DISTANCE; n++) {
        const double depth = cycle->clearance - n * cycle->peck;

        go_to_level(state, MOVE_CUT, CYCLE_PECK, depth);
        go_to_level(state, MOVE_RAPID, CYCLE_PECK, cycle->clearance);
        go_to_level(state, MOVE_RAPID, CYCLE_PECK, fmin(cycle->clearance, depth + peck_clearance));
    }
}

void cycle_drill(modes *state, const block *words, pose target)
{
    const cycle_modes *cycle = &state->cycle;

    read_cycle(state, words);
    go_to_level(state, MOVE_RAPID, CYCLE_APPROACH, fmax(state->place.at[Z], cycle->clearance));
    target.at[Z] = state->place.at[Z];
    go(state, MOVE_RAPID, CYCLE_TRAVERSE, target);
    go_to_level(state, MOVE_RAPID, CYCLE_APPROACH, cycle->clearance);
    if (state->motion == 83) {
        peck(state);
    }
    go_to_level(state, MOVE_CUT, CYCLE_DRILL, cycle->bottom);
    if (state->motion == 82) {
        modes_wait(state, cycle->dwell);
    }
    if (state->motion == 85) {
        go_to_level(state, MOVE_CUT, CYCLE_RETURN, cycle->clearance);
    }
    go_to_level(state, MOVE_RAPID, CYCLE_RETURN,
                cycle->to_start_level ? fmax(cycle->start_level, cycle->clearance)
                                      : cycle->clearance);
}
