/* Faults in the choice of rotary angles, and in how the other joints follow them. */
#include "tests/controller/faults/edit.h"

/* From the end of this move on, run at sign * A and C + turn. */
static void turn_rest(site at, double sign, double turn)
{
    for (size_t i = at.index; i < at.moves->count; i++) {
        move *step = &at.moves->items[i];
        pose *ends[] = {&step->to, &step->from};

        for (int end = 0; end < (i == at.index ? 1 : 2); end++) {
            ends[end]->at[A] *= sign;
            ends[end]->at[C] += turn;
        }
    }
}

/* Turn C by more in this move, at the same speed. */
static void turn_further(site at, double turn)
{
    move *step = site_move(at, 0);
    const double programmed = pose_turn(step->from, step->to);

    turn_rest(at, 1, turn);
    step->seconds *= pose_turn(step->from, step->to) / programmed;
}

/* The pose with the tip and the rotary joints at fractions of their own. */
static pose out_of_step(const move *step, double tip, double rotary)
{
    pose place = move_pose(step, rotary);

    for (int axis = X; axis <= Z; axis++) {
        place.at[axis] = move_pose(step, tip).at[axis];
    }
    return place;
}

/* Go through one pose on the way, with no leg's tip faster than programmed. */
static void go_by(site at, pose place)
{
    const move step = *site_move(at, 0);

    site_route(at, (pose[]){place, step.to}, 2);
    for (int leg = 0; leg < 2; leg++) {
        move *part = site_move(at, leg);

        part->seconds =
            fmax(part->seconds, step.seconds * move_distance(part) / move_distance(&step));
    }
}

void fault_in_rotary(site at, fault_id id)
{
    move *step = site_move(at, 0);

    switch (id) {
    case FAULT_OTHER_SOLUTION:
        turn_rest(at, -1, 180);
        break;
    case FAULT_EXTRA_TURN:
        turn_rest(at, 1, 360);
        break;
    case FAULT_LONG_WAY:
    case FAULT_SHORT_WAY:
        turn_further(at, -360);
        break;
    case FAULT_NO_TABLE_TURN:
        turn_further(at, step->from.at[C] - step->to.at[C]);
        break;
    case FAULT_NO_TIP_CONTROL:
        move_to_joints(step);
        break;
    case FAULT_UNWANTED_TIP_CONTROL:
        step->from = mill_tip(step->from);
        step->to = mill_tip(step->to);
        step->in_joints = false;
        break;
    case FAULT_ROTARY_FIRST:
        go_by(at, out_of_step(step, 0, 1));
        break;
    case FAULT_ROTARY_EASES:
        go_by(at, out_of_step(step, 0.5, 0.47));
        break;
    case FAULT_SPREADS_PIVOT:
        site_end_at(at, step->from);
        break;
    default:
        break;
    }
}
