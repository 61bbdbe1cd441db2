#include "tests/controller/piece.h"

/* A blend uses up to this share of its tolerances. The rest covers what its samples miss. */
static const double tolerance_share = 0.97;
/* A blend runs at the slower feed of its two moves, so it takes no more of each than this time. */
static const double longest_seconds = 0.1;
/* Nor more of an arc than this, in radians, so that a few samples find its largest deviation. */
static const double longest_sweep = 0.7;
/* Even, so that the middle is one: between straight moves the deviation is largest there. */
enum {
    BLEND_SAMPLES = 16
};

static jet_pose jets_along(const move *step, jet distance)
{
    return move_jets(step, jet_linear(distance, 1 / move_length(step), 0));
}

jet_pose piece_jets(const piece *part, double distance)
{
    const jet along = {.value = part->start + distance, .first = 1};

    if (!part->second) {
        return jets_along(part->first, along);
    }
    const double length = part->run.length, x = distance / length;
    const jet ahead = {length * x * x * x * (1 - x / 2), x * x * (3 - 2 * x),
                       6 * x * (1 - x) / length, (6 - 12 * x) / (length * length)};
    const jet_pose next = jets_along(part->second, ahead);
    jet_pose sum = jets_along(part->first, jet_sub(along, ahead));

    for (int joint = 0; joint < JOINTS; joint++) {
        sum.at[joint] =
            jet_add(sum.at[joint], jet_linear(next.at[joint], 1, -part->second->from.at[joint]));
    }
    return sum;
}

progress piece_progress(const piece *part, double distance)
{
    const double length = move_length(part->first), along = part->start + distance;

    if (part->second && along > length) {
        return (progress){part->second, (along - length) / move_length(part->second)};
    }
    return (progress){part->first, length > NO_DISTANCE ? along / length : 1};
}

piece blend_piece(const move *first, const move *second, double reach)
{
    return (piece){.first = first,
                   .second = second,
                   .start = move_length(first) - reach,
                   .run.length = 2 * reach};
}

/* The largest deviation from the programmed motion, over what is allowed. */
static double blend_excess(const piece *blend, double tolerance)
{
    const double turn_tolerance =
        tolerance > 0 ? fmin(blend->first->turn_tolerance, blend->second->turn_tolerance) : 0;
    double excess = 0;

    for (int i = 1; i < BLEND_SAMPLES; i++) {
        const double distance = blend->run.length * i / BLEND_SAMPLES;
        const progress due = piece_progress(blend, distance);
        const pose wanted = move_pose(due.step, due.fraction);
        const pose taken = pose_of_jets(piece_jets(blend, distance));

        excess = fmax(excess, pose_distance(wanted, taken) / (tolerance + NO_DISTANCE));
        excess = fmax(excess, pose_turn(wanted, taken) / (turn_tolerance + NO_DISTANCE));
    }
    return excess / tolerance_share;
}

static double longest_reach(const move *step)
{
    double share = 0.5;

    if (step->kind == MOVE_CUT) {
        share = fmin(share, longest_seconds / step->seconds);
    }
    if (step->curve.sweep != 0) {
        share = fmin(share, longest_sweep / fabs(step->curve.sweep));
    }
    return share * move_length(step);
}

double blend_reach(const move *first, const move *second, double tolerance)
{
    double reach = fmin(longest_reach(first), longest_reach(second));

    for (;;) {
        const piece blend = blend_piece(first, second, reach);
        const double excess = blend_excess(&blend, tolerance);

        if (excess <= 1) {
            return reach;
        }
        if (tolerance == 0) {
            return 0;
        }
        /* The deviation grows as the reach at a corner, and as its square at a tangent. */
        reach *= 0.995 / sqrt(excess);
    }
}
