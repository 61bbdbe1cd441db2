/* Faults in how far the corner at the end of a move is rounded. */
#include "tests/controller/faults/edit.h"

/* Blend this corner to other tolerances, and leave its neighbours alone. */
static void blend_to(site at, double tolerance, double turn_tolerance)
{
    site_split(site_after(at, 1), 0.5);
    site_split(at, 0.5);
    for (int side = 1; side <= 2; side++) {
        site_move(at, side)->tolerance = tolerance;
        site_move(at, side)->turn_tolerance = turn_tolerance;
    }
}

void fault_in_blends(site at, fault_id id)
{
    const move step = *site_move(at, 0);

    switch (id) {
    case FAULT_IGNORES_TOLERANCE:
        blend_to(at, HUGE_VAL, step.turn_tolerance);
        break;
    case FAULT_DOUBLES_TOLERANCE:
        blend_to(at, 2 * step.tolerance, step.turn_tolerance);
        break;
    case FAULT_IGNORES_G61:
        blend_to(at, 0.3, step.turn_tolerance);
        break;
    case FAULT_LOOSE_ROTARY:
        blend_to(at, step.tolerance, HUGE_VAL);
        break;
    default:
        break;
    }
}
