/* Faults in one hole of a drilling cycle. */
#include "tests/controller/faults/edit.h"

/* The cut to the bottom. The approach comes before it, and the way out after it. */
static site drilling(site at)
{
    while (site_move(at, 0)->part != CYCLE_DRILL) {
        at.index++;
    }
    return at;
}

static void shift_end(site at, int joint, double by)
{
    site_end_at(at, pose_shifted(site_move(at, 0)->to, joint, by));
}

static void leave_sideways(site out)
{
    const move *traverse = site_move(out, 1);

    site_end_at(
        out, pose_shifted(site_move(out, 0)->from, X, traverse->to.at[X] - traverse->from.at[X]));
}

static void return_to_r(site drill)
{
    const double lower = site_move(drill, 0)->from.at[Z] - site_move(drill, 1)->to.at[Z];

    shift_end(site_after(drill, 1), Z, lower);
    shift_end(site_after(drill, 2), Z, lower);
}

void fault_in_cycles(site at, fault_id id)
{
    switch (id) {
    case FAULT_DEEP_HOLE:
        shift_end(drilling(at), Z, -1);
        break;
    case FAULT_SHALLOW_HOLE:
        shift_end(drilling(at), Z, 0.3);
        break;
    case FAULT_MISPLACES_HOLE:
        for (int offset = -2; offset <= 1; offset++) {
            shift_end(site_after(drilling(at), offset), X, 0.4);
        }
        break;
    case FAULT_DRILLS_AT_RAPID:
        site_move(drilling(at), 0)->kind = MOVE_RAPID;
        break;
    case FAULT_RAPID_BELOW_R:
        shift_end(site_after(drilling(at), -1), Z, -3);
        break;
    case FAULT_RETURNS_TO_R:
        return_to_r(drilling(at));
        break;
    case FAULT_LEAVES_HOLE_SIDEWAYS:
        leave_sideways(site_after(drilling(at), 1));
        break;
    case FAULT_REAMS_OUT_AT_RAPID:
        site_move(drilling(at), 1)->kind = MOVE_RAPID;
        break;
    default:
        break;
    }
}
