/* Faults that keep the path, and take another time on it: feeds, stops and dwells. */
#include "tests/controller/faults/edit.h"

static void take_speed(move *step, const move *other)
{
    step->seconds = other->seconds * move_length(step) / move_length(other);
}

static void ripple(site at)
{
    for (int left = 10; left > 0; left--, at.index++) {
        if (left > 1) {
            site_split(at, 1.0 / left);
        }
        site_move(at, 0)->seconds *= left % 2 ? 1.15 : 0.85;
    }
}

void fault_in_feed(site at, fault_id id)
{
    move *step = site_move(at, 0);

    switch (id) {
    case FAULT_OVERRIDE:
        step->seconds /= 1.06;
        break;
    case FAULT_HALF_FEED:
        step->seconds *= 2;
        break;
    case FAULT_LATE_FEED:
        take_speed(step, site_move(at, -1));
        break;
    case FAULT_SLOWS_LATE:
        site_split(at, 0.4);
        take_speed(site_move(at, 0), site_move(at, -1));
        break;
    case FAULT_EARLY_FEED:
        site_split(at, 0.6);
        take_speed(site_move(at, 1), site_move(at, 2));
        break;
    case FAULT_FEED_RIPPLE:
        ripple(at);
        break;
    case FAULT_FEED_PER_AXIS:
        step->seconds *=
            fmax(fabs(step->to.at[X] - step->from.at[X]), fabs(step->to.at[Y] - step->from.at[Y])) /
            move_distance(step);
        break;
    case FAULT_ARC_FEED:
        step->seconds *= pose_distance(step->from, step->to) / move_distance(step);
        break;
    case FAULT_IGNORES_G93:
        step->seconds *= move_distance(step);
        break;
    case FAULT_RAPID_FOR_CUT:
    case FAULT_PIVOT_UNTIMED:
        step->kind = MOVE_RAPID;
        break;
    default:
        break;
    }
}

void fault_in_stops(site at, fault_id id)
{
    const move step = *site_move(at, 0);

    switch (id) {
    case FAULT_STOPS_EARLY:
        site_end_at(at, move_pose(&step, 1 - 0.5 / move_distance(&step)));
        break;
    case FAULT_IGNORES_DWELL:
    case FAULT_IGNORES_M0:
    case FAULT_IGNORES_M6:
        site_remove(at);
        break;
    case FAULT_LATE_DWELL:
        site_remove(at);
        site_split(at, 0.5);
        site_wait_after(at, step.seconds);
        break;
    case FAULT_STALLS:
        site_split(at, 0.5);
        site_wait_after(at, 2);
        break;
    case FAULT_STALLS_AT_CORNER:
        site_wait_after(at, 2);
        break;
    default:
        break;
    }
}
