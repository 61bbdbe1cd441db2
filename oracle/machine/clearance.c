#include "oracle/machine/clearance.h"

#include "oracle/base/vector.h"

/* Some hundred ulps, which leaves the axis a hundredth of its tolerance out of reach. */
static const double REACH_ROUNDING = 1e-13;

axis_clearance machine_clearance(const sb_machine *geometry, sb_vec3 unit_axis)
{
    const sb_vec3 outer = vector_unit(geometry->outer.direction);
    const sb_vec3 inner = vector_unit(geometry->inner.direction);
    const double pole = vector_length(vector_cross(unit_axis, outer));
    const double x = (inner.z - vector_dot(unit_axis, outer) * vector_dot(inner, outer)) /
                     vector_length(vector_cross(inner, outer));
    return (axis_clearance){pole, fabs(x), pole * pole - x * x};
}

bool machine_reaches(const sb_machine *geometry, sb_vec3 unit_axis)
{
    const axis_clearance found = machine_clearance(geometry, unit_axis);
    return found.x - found.pole <= REACH_ROUNDING;
}
