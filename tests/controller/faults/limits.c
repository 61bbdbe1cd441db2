/* Faults in the limits of the planner's pieces, before it looks ahead. */
#include "tests/controller/faults/fault.h"

/* Plan the piece for a machine whose limits are these multiples of the true ones. */
static void loosen(piece *part, rates times)
{
    mill machine = test_mill;

    for (int joint = 0; joint < JOINTS; joint++) {
        machine.limit[joint].velocity *= times.velocity;
        machine.limit[joint].acceleration *= times.acceleration;
        machine.limit[joint].jerk *= times.jerk;
    }
    piece_limit(part, &machine);
}

/* Plan the piece as if its coordinates were the joints. */
static void limit_at_tip(piece *part)
{
    move step = *part->first;
    piece plain = *part;

    step.in_joints = true;
    plain.first = &step;
    piece_limit(&plain, &test_mill);
    part->run.limit = plain.run.limit;
}

static double programmed_speed(const move *step)
{
    return move_length(step) / step->seconds;
}

static void fault_in_stretch(piece *part, fault_id id)
{
    switch (id) {
    case FAULT_VELOCITY:
    case FAULT_ROTARY_VELOCITY:
        loosen(part, (rates){1.1, 1, 1});
        break;
    case FAULT_ACCELERATION:
        loosen(part, (rates){1, 1.125, 1});
        break;
    case FAULT_JERK:
        loosen(part, (rates){1, 1, 1.5});
        break;
    case FAULT_CENTRIPETAL:
        part->run.limit.velocity *= 1.6;
        break;
    case FAULT_LIMITS_AT_TIP:
        limit_at_tip(part);
        break;
    case FAULT_STOPS_DEAD:
        part->stops = false;
        part->run.exit = part->run.limit.velocity;
        break;
    default:
        break;
    }
}

static void fault_in_blend(piece *part, fault_id id)
{
    if (id == FAULT_BLEND_FEED) {
        part->run.limit.velocity =
            fmax(programmed_speed(part->first), programmed_speed(part->second));
    } else if (id == FAULT_SHARP_CORNER) {
        loosen(part, (rates){1, 1e6, 1e9});
    }
}

void fault_in_pieces(plan *pieces, const fault *wrong)
{
    for (size_t i = 0; i < pieces->count; i++) {
        piece *part = &pieces->items[i];

        if (part->first->line == wrong->line) {
            (part->second ? fault_in_blend : fault_in_stretch)(part, wrong->id);
        }
    }
}
