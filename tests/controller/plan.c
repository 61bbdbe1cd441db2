#include "tests/controller/plan.h"

#include "tests/controller/fatal.h"

static void append(plan *pieces, piece part, const mill *machine)
{
    if (part.first->kind != MOVE_WAIT) {
        piece_limit(&part, machine);
    }
    pieces->items = grow(pieces->items, pieces->count, sizeof part);
    pieces->items[pieces->count++] = part;
}

/* The next move that goes somewhere, and how much of both their blend takes. Moves that go nowhere
 * between the two still have their say: a stop, or a smaller tolerance. */
static double next_blend(const move **next, const move_list *moves, size_t index)
{
    const move *step = &moves->items[index];
    double tolerance = step->tolerance;

    for (size_t i = index + 1; i < moves->count && !moves->items[i - 1].stop_after; i++) {
        *next = &moves->items[i];
        if ((*next)->stop_before || (*next)->in_joints != step->in_joints) {
            break;
        }
        tolerance = fmin(tolerance, (*next)->tolerance);
        if (move_length(*next) > NO_DISTANCE) {
            return blend_reach(step, *next, tolerance);
        }
    }
    return 0;
}

plan plan_pieces(const move_list *moves, const mill *machine)
{
    plan pieces = {0};
    double taken = 0; /* from the start of the move, by the blend before it */

    for (size_t i = 0; i < moves->count; i++) {
        const move *step = &moves->items[i], *next = NULL;

        if (step->kind == MOVE_WAIT) {
            append(&pieces, (piece){.first = step, .run.seconds = step->seconds, .stops = true},
                   machine);
        } else if (move_length(step) > NO_DISTANCE) {
            const double reach = next_blend(&next, moves, i),
                         length = move_length(step) - taken - reach;

            if (length > 0) {
                append(
                    &pieces,
                    (piece){
                        .first = step, .start = taken, .run.length = length, .stops = reach == 0},
                    machine);
            }
            if (reach > 0) {
                append(&pieces, blend_piece(step, next, reach), machine);
            }
            taken = reach;
        }
    }
    return pieces;
}

void plan_look_ahead(plan *pieces)
{
    double speed = pieces->items[pieces->count - 1].run.exit;

    /* Backwards: no faster than the machine can slow from, for all that is to come. */
    for (size_t i = pieces->count; i-- > 0;) {
        profile *run = &pieces->items[i].run;

        run->exit = pieces->items[i].stops ? 0 : fmin(speed, run->limit.velocity);
        speed = profile_reach(run, run->exit);
    }
    /* Forwards: no faster than it can reach. */
    speed = 0;
    for (size_t i = 0; i < pieces->count; i++) {
        profile *run = &pieces->items[i].run;

        if (pieces->items[i].first->kind != MOVE_WAIT) {
            run->entry = speed;
            speed = run->exit = fmin(run->exit, profile_reach(run, speed));
            profile_solve(run);
        }
    }
}
