#include "tests/controller/move.h"

#include <string.h>

#include "tests/controller/fatal.h"

/* Any weight would do. This one is the arc of a degree at a radius of 29 mm. */
static const double mm_per_degree = 0.5;

jet_pose move_jets(const move *step, jet fraction)
{
    const arc *curve = &step->curve;
    jet_pose place;

    for (int joint = 0; joint < JOINTS; joint++) {
        const double from = step->from.at[joint];

        place.at[joint] = jet_linear(fraction, step->to.at[joint] - from, from);
    }
    if (curve->sweep != 0) {
        jet x = jet_linear(fraction, curve->end_radius - curve->start_radius, curve->start_radius);
        jet y = {0};

        jet_turn(&x, &y, jet_linear(fraction, curve->sweep, curve->start_angle));
        place.at[curve->first] = jet_linear(x, 1, curve->centre.at[curve->first]);
        place.at[curve->second] = jet_linear(y, 1, curve->centre.at[curve->second]);
    }
    return place;
}

pose move_pose(const move *step, double fraction)
{
    return pose_of_jets(move_jets(step, (jet){.value = fraction}));
}

double move_distance(const move *step)
{
    const arc *curve = &step->curve;

    if (curve->sweep == 0) {
        return pose_distance(step->from, step->to);
    }
    const int normal = X + Y + Z - curve->first - curve->second;
    const double around = curve->sweep * (curve->start_radius + curve->end_radius) / 2;

    return hypot(hypot(around, curve->end_radius - curve->start_radius),
                 step->to.at[normal] - step->from.at[normal]);
}

double move_length(const move *step)
{
    return hypot(move_distance(step), mm_per_degree * pose_turn(step->from, step->to));
}

void move_to_joints(move *step)
{
    if (!step->in_joints) {
        step->from = mill_joints(step->from);
        step->to = mill_joints(step->to);
        step->in_joints = true;
    }
}

void moves_insert(move_list *moves, size_t place, move step)
{
    moves->items = grow(moves->items, moves->count, sizeof step);
    memmove(&moves->items[place + 1], &moves->items[place], (moves->count - place) * sizeof step);
    moves->items[place] = step;
    moves->count++;
}

void moves_append(move_list *moves, move step)
{
    moves_insert(moves, moves->count, step);
}
