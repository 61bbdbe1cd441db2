#include "tests/controller/modes.h"

#include "tests/controller/fatal.h"

/* How far the rotary joints may leave the programmed motion in a blend, in degrees. */
static const double turn_tolerance = 0.1;

move modes_move(const modes *state, move_kind kind, pose to)
{
    return (move){.kind = kind,
                  .line = state->line,
                  .index = state->moves.count,
                  .share = 1,
                  .in_joints = state->in_joints,
                  .from = state->place,
                  .to = to,
                  .tolerance = state->tolerance,
                  .turn_tolerance = turn_tolerance,
                  .stop_after = state->exact_stop};
}

/* F is along X, Y and Z. If those stand it is in degrees, whatever the unit of length. */
static double cut_seconds(const modes *state, const move *cut)
{
    const double per_minute = state->feed * (state->feed_mode == 95 ? state->spindle : 1);
    const double distance = move_distance(cut);

    if (!(per_minute > 0)) {
        fatal("line %d: a cut has no feed", state->line);
    }
    if (state->feed_mode == 93) {
        return 60 / per_minute;
    }
    return 60 * (distance > NO_DISTANCE ? distance / state->unit : pose_turn(cut->from, cut->to)) /
           per_minute;
}

void modes_command(modes *state, move step)
{
    if (step.kind == MOVE_CUT) {
        step.seconds = cut_seconds(state, &step);
    }
    moves_append(&state->moves, step);
    state->place = step.to;
}

void modes_wait(modes *state, double seconds)
{
    move wait = modes_move(state, MOVE_WAIT, state->place);

    wait.seconds = seconds;
    wait.stop_after = true;
    modes_command(state, wait);
}
