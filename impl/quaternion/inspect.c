/* Sizes and derivatives of a quaternion spline. */
#define JET_ORDER 3

#include "impl/quaternion/rotation.h"

sb_segment sb_rotation_segment(const sb_rotation *rotation, size_t segment)
{
    return rotation->segments[segment].size;
}

sb_quaternion sb_rotation_tangent(const sb_rotation *rotation, sb_site site)
{
    const double angle = rotation->segments[site.segment].size.angle;
    const jet s = jet_line(site.fraction, angle > 0 ? 1 / angle : 0);
    return jet3_term(curve_bezier(rotation->curves[site.segment].control, QUINTIC_TERMS, s), 1);
}

void sb_rotation_state(sb_quaternion orders[SB_ORDERS], const sb_rotation *rotation, sb_site site)
{
    const jet u = jet_line(site.fraction * rotation->segments[site.segment].size.length, 1);
    const jet3 q = rotation_evaluate(rotation, site.segment, u);
    double factorial = 1;
    for (int k = 0; k < SB_ORDERS; k++) {
        orders[k] = vec_scale(factorial, jet3_term(q, k));
        factorial *= k + 1;
    }
}
