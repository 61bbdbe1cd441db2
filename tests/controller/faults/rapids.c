/* Faults in rapids. */
#include "tests/controller/faults/edit.h"

void fault_in_rapids(site at, fault_id id)
{
    const move step = *site_move(at, 0);
    const pose middle = move_pose(&step, 0.5);

    switch (id) {
    case FAULT_RAPID_SAGS:
        site_route(at, (pose[]){pose_shifted(middle, Z, -3), step.to}, 2);
        break;
    case FAULT_RAPID_OVERSHOOTS:
        site_route(at, (pose[]){pose_shifted(step.to, Z, -2), step.to}, 2);
        break;
    case FAULT_RAPID_CUTS_CORNER:
        site_end_at(at, site_move(at, 1)->to);
        break;
    case FAULT_RAPID_SPINS_TABLE:
        site_route(at, (pose[]){pose_shifted(middle, C, 30), step.to}, 2);
        break;
    case FAULT_FIRST_RAPID_DIVES:
        site_route(at, (pose[]){pose_shifted(pose_shifted(step.to, Z, -10), X, 5), step.to}, 2);
        break;
    case FAULT_DIVES_AFTER_END:
        site_route(
            at, (pose[]){step.to, pose_shifted(pose_shifted(step.to, Z, -15), X, -5), step.to}, 3);
        break;
    default:
        break;
    }
}
