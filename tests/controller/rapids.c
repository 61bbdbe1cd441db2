#include "tests/controller/rapids.h"

#include <stdlib.h>

const char *const rapid_style_names[RAPID_STYLES] = {"straight", "blended", "joint", "dog-leg"};

/* How far a bend of a dog's leg is rounded, in mm and degrees. No joint turns back in it, so it
 * stays within the box of the rapid's ends. */
static const double bend_tolerance = 2;

static double arrival(const move *rapid, const mill *machine, int joint)
{
    return fabs(rapid->to.at[joint] - rapid->from.at[joint]) / machine->limit[joint].velocity;
}

/* When the next joint arrives after `time`; infinite if all are there. */
static double next_arrival(const move *rapid, const mill *machine, double time)
{
    double next = HUGE_VAL;

    for (int joint = 0; joint < JOINTS; joint++) {
        if (arrival(rapid, machine, joint) > time + NO_DISTANCE) {
            next = fmin(next, arrival(rapid, machine, joint));
        }
    }
    return next;
}

static void append_dog_leg(move_list *moves, const move *rapid, const mill *machine)
{
    move leg = *rapid;
    double time = next_arrival(rapid, machine, 0);

    leg.tolerance = leg.turn_tolerance = bend_tolerance;
    leg.stop_after = false;
    while (isfinite(next_arrival(rapid, machine, time))) {
        for (int joint = 0; joint < JOINTS; joint++) {
            const double share = time / fmax(time, arrival(rapid, machine, joint));

            leg.to.at[joint] = pose_between(rapid->from, rapid->to, share).at[joint];
        }
        moves_append(moves, leg);
        leg.from = leg.to;
        leg.stop_before = false;
        time = next_arrival(rapid, machine, time);
    }
    leg.to = rapid->to;
    leg.stop_after = true;
    moves_append(moves, leg);
}

void rapids_shape(move_list *moves, rapid_style style, const mill *machine)
{
    move_list shaped = {0};

    for (size_t i = 0; i < moves->count; i++) {
        move step = moves->items[i];
        const bool rapid = step.kind == MOVE_RAPID;

        if (rapid && style != RAPIDS_BLENDED) {
            step.stop_before = step.stop_after = true;
        }
        if (rapid && (style == RAPIDS_JOINT || style == RAPIDS_DOG_LEG)) {
            move_to_joints(&step);
        }
        if (rapid && style == RAPIDS_DOG_LEG) {
            append_dog_leg(&shaped, &step, machine);
        } else {
            moves_append(&shaped, step);
        }
    }
    free(moves->items);
    *moves = shaped;
}
