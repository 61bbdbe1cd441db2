/* Faults that take the tip along another path than the program's. */
#include "tests/controller/faults/edit.h"

/* The pose so many mm along the move from its start. */
static pose along(const move *step, double distance)
{
    return move_pose(step, distance / move_distance(step));
}

static void wrong_arc(site at, fault_id id)
{
    const move step = *site_move(at, 0);
    arc *curve = &site_move(at, 0)->curve;

    switch (id) {
    case FAULT_ARC_CENTRE:
        curve->centre.at[X] -= step.from.at[X];
        curve->centre.at[Y] -= step.from.at[Y];
        curve->start_radius = pose_distance(step.from, curve->centre);
        curve->end_radius = pose_distance(step.to, curve->centre);
        curve->start_angle =
            atan2(step.from.at[Y] - curve->centre.at[Y], step.from.at[X] - curve->centre.at[X]);
        curve->sweep =
            atan2(step.to.at[Y] - curve->centre.at[Y], step.to.at[X] - curve->centre.at[X]) -
            curve->start_angle;
        break;
    case FAULT_ARC_AS_LINE:
    case FAULT_DROPS_CIRCLE:
        site_end_at(at, step.to);
        break;
    case FAULT_ARC_CHORDS:
        site_route(at,
                   (pose[]){move_pose(&step, 0.25), move_pose(&step, 0.5), move_pose(&step, 0.75),
                            step.to},
                   4);
        break;
    case FAULT_FLAT_HELIX:
        moves_insert(at.moves, at.index, step);
        site_move(at, 0)->to.at[Z] = site_move(at, 1)->from.at[Z] = step.from.at[Z];
        site_end_at(site_after(at, 1), step.to);
        break;
    default:
        break;
    }
}

/* The loops are of four moves: the site is the last of one, and the first of the other. */
static void wrong_order(site at, fault_id id)
{
    switch (id) {
    case FAULT_LOOPS_TWICE:
        site_route(at,
                   (pose[]){site_move(at, 0)->to, site_move(at, -3)->to, site_move(at, -2)->to,
                            site_move(at, -1)->to, site_move(at, 0)->to},
                   5);
        break;
    case FAULT_LOOP_BACKWARDS: {
        const pose first = site_move(at, 0)->to;

        site_end_at(at, site_move(at, 2)->to);
        site_end_at(site_after(at, 2), first);
        break;
    }
    case FAULT_GIVES_UP:
        site_split(at, 0.5);
        at.moves->count = at.index + 1;
        break;
    case FAULT_STARTS_LATE:
        while (site_move(at, 0)->kind == MOVE_CUT) {
            site_remove(at);
        }
        site_move(at, 0)->from = site_move(at, -1)->to;
        break;
    default:
        break;
    }
}

static void wrong_line(site at, fault_id id)
{
    const move step = *site_move(at, 0);
    const pose middle = move_pose(&step, 0.5);
    const double length = move_distance(&step);

    switch (id) {
    case FAULT_AXES_IN_TURN:
        site_route(
            at, (pose[]){pose_shifted(step.from, X, step.to.at[X] - step.from.at[X]), step.to}, 2);
        break;
    case FAULT_DROPS_NOTCH:
        site_end_at(at, pose_between(step.from, site_move(at, 1)->to, 0.5));
        break;
    case FAULT_TURNS_BACK_EARLY:
        site_end_at(at, along(&step, length - 0.2));
        break;
    case FAULT_ENDS_SHORT:
        site_end_at(at, along(&step, length - 0.12));
        break;
    case FAULT_OVERSHOOTS:
        site_route(at, (pose[]){along(&step, length + 0.2), step.to}, 2);
        break;
    case FAULT_BACKS_UP:
        site_route(at, (pose[]){middle, along(&step, length / 2 - 0.5), step.to}, 3);
        break;
    case FAULT_SIDE_STEP:
        site_route(at, (pose[]){middle, pose_shifted(middle, X, 0.3), middle, step.to}, 4);
        break;
    default:
        break;
    }
}

void fault_in_path(site at, fault_id id)
{
    wrong_arc(at, id);
    wrong_line(at, id);
    wrong_order(at, id);
}
