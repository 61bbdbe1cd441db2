/* G2 and G3: the centre from I, J and K or from R, and the angle swept. */
#include "tests/controller/fatal.h"
#include "tests/controller/modes.h"

/* A positive R takes the short way round. */
static void centre_from_radius(arc *curve, const modes *state, pose to, double radius)
{
    const double across = to.at[curve->first] - state->place.at[curve->first];
    const double up = to.at[curve->second] - state->place.at[curve->second];
    const double chord = hypot(across, up);

    if (chord < NO_DISTANCE || chord > 2 * fabs(radius) + NO_DISTANCE) {
        fatal("line %d: no arc of this radius joins the ends", state->line);
    }
    const double side = (state->motion == 3) == (radius > 0) ? 1 : -1;
    const double left = side * sqrt(fmax(0, radius * radius - chord * chord / 4)) / chord;

    curve->centre.at[curve->first] += across / 2 - left * up;
    curve->centre.at[curve->second] += up / 2 + left * across;
}

static double polar(double *radius, const arc *curve, pose place)
{
    const double across = place.at[curve->first] - curve->centre.at[curve->first];
    const double up = place.at[curve->second] - curve->centre.at[curve->second];

    *radius = hypot(across, up);
    return atan2(up, across);
}

arc arc_of_block(const modes *state, const block *words, pose to)
{
    const int first = state->plane == 17 ? X : state->plane == 18 ? Z : Y;
    const double sense = state->motion == 3 ? 1 : -1;
    arc curve = {.first = first, .second = (first + 1) % 3, .centre = state->place};

    if (block_has(words, 'R')) {
        centre_from_radius(&curve, state, to, state->unit * block_value(words, 'R', 0));
    }
    for (int axis = X; axis <= Z; axis++) {
        curve.centre.at[axis] += state->unit * block_value(words, "IJK"[axis], 0);
    }
    curve.start_angle = polar(&curve.start_radius, &curve, state->place);
    double sweep = sense * (polar(&curve.end_radius, &curve, to) - curve.start_angle);

    if (curve.start_radius < NO_DISTANCE) {
        fatal("line %d: an arc has no radius", state->line);
    }
    while (sweep * curve.start_radius < NO_DISTANCE) {
        sweep += 2 * M_PI;
    }
    curve.sweep = sense * (sweep + 2 * M_PI * (block_value(words, 'P', 1) - 1));
    return curve;
}
