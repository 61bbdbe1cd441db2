#include "oracle/program/arc.h"

#include "oracle/base/vector.h"

static const double LARGEST_CHORD_ANGLE = 10 / DEGREES_PER_RADIAN;

/* An end this near the start along the arc, in mm, is the start. */
static const double SAME_POINT = 1e-9;

static sb_vec3 arc_spoke(const arc_curve *curve, sb_vec3 point)
{
    const sb_vec3 arm = vector_between(curve->centre, point);
    return vector_step(arm, -vector_dot(arm, curve->normal), curve->normal);
}

double arc_radius(const arc_curve *curve, sb_vec3 point)
{
    return vector_length(arc_spoke(curve, point));
}

double arc_angle(const arc_curve *curve)
{
    const sb_vec3 first = arc_spoke(curve, curve->start);
    const sb_vec3 last = arc_spoke(curve, curve->end);
    const double angle =
        atan2(vector_dot(vector_cross(first, last), curve->normal), vector_dot(first, last));
    const bool ahead = angle * vector_length(first) > SAME_POINT;
    return angle + 2 * M_PI * (curve->extra_turns + (ahead ? 0.0 : 1.0));
}

double arc_rise(const arc_curve *curve)
{
    return vector_dot(vector_between(curve->start, curve->end), curve->normal);
}

double arc_length(const arc_curve *curve)
{
    const double radius = (arc_radius(curve, curve->start) + arc_radius(curve, curve->end)) / 2;
    return hypot(radius * arc_angle(curve), arc_rise(curve));
}

/* A chord over the angle a leaves its arc by at most r a^2/8. */
double arc_chords(const arc_curve *curve, double tolerance)
{
    const double radius = fmax(arc_radius(curve, curve->start), arc_radius(curve, curve->end));
    return ceil(arc_angle(curve) / fmin(sqrt(8 * tolerance / radius), LARGEST_CHORD_ANGLE));
}

sb_vec3 arc_point(const arc_curve *curve, double share)
{
    if (share >= 1) {
        return curve->end;
    }
    const sb_vec3 first = arc_spoke(curve, curve->start);
    const double growth = 1 + share * (arc_radius(curve, curve->end) / vector_length(first) - 1);
    const sb_vec3 spoke = vector_turned(first, curve->normal, share * arc_angle(curve));
    const sb_vec3 hub =
        vector_step(vector_between(first, curve->start), share * arc_rise(curve), curve->normal);
    return vector_step(hub, growth, spoke);
}
