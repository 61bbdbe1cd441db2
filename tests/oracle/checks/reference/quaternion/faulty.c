/* sinebar with the faults that SINEBAR_FAULT lists in its quaternion splines. The linker sends the
 * oracle's calls here. */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/quaternion.h"
#include "oracle/checks/reference/quaternion/fits.h"
#include "oracle/cli/commands.h"
#include "oracle/controllers/kinds.h"

enum {
    BAD_TICK = 137,
    BAD_SEGMENT = 2,
    USUAL_BITS = 128,
    FEW_BITS = 40
};

static const char *fault;

static bool fault_is(const char *name)
{
    return fault != NULL && strstr(fault, name) != NULL;
}

static double if_fault(const char *name, double size)
{
    return fault_is(name) ? size : 0;
}

// NOLINTBEGIN(bugprone-reserved-identifier)
__typeof__(sb_rotation_fit) __real_sb_rotation_fit, __wrap_sb_rotation_fit;
__typeof__(sb_rotation_segment) __real_sb_rotation_segment, __wrap_sb_rotation_segment;
__typeof__(sb_rotation_tangent) __real_sb_rotation_tangent, __wrap_sb_rotation_tangent;
__typeof__(sb_rotation_state) __real_sb_rotation_state, __wrap_sb_rotation_state;
__typeof__(sb_rotation_tick) __real_sb_rotation_tick, __wrap_sb_rotation_tick;
__typeof__(ref_rotation_fit) __real_ref_rotation_fit, __wrap_ref_rotation_fit;

sb_outcome __wrap_sb_rotation_fit(sb_rotation **rotation, const sb_motion *motion,
                                  const sb_attitude *knots)
{
    *rotation = NULL;
    return fault_is("refusal") || (fault_is("stumble") && !knots[BAD_SEGMENT].rests)
               ? (sb_outcome){SB_ORIENTATION_DIVERGES, BAD_SEGMENT}
               : __real_sb_rotation_fit(rotation, motion, knots);
}

sb_segment __wrap_sb_rotation_segment(const sb_rotation *rotation, size_t segment)
{
    sb_segment size = __real_sb_rotation_segment(rotation, segment);
    size.angle += segment == BAD_SEGMENT ? if_fault("angle", 1e-10) : 0;
    size.rate_end += segment == BAD_SEGMENT ? if_fault("rate", 1e-11) : 0;
    return size;
}

sb_quaternion __wrap_sb_rotation_tangent(const sb_rotation *rotation, sb_site site)
{
    const sb_quaternion tangent = __real_sb_rotation_tangent(rotation, site);
    const double error = site.segment == BAD_SEGMENT ? if_fault("speed", 1e-8) : 0;
    return quaternion_mix(1, tangent, error, tangent);
}

void __wrap_sb_rotation_state(sb_quaternion orders[SB_ORDERS], const sb_rotation *rotation,
                              sb_site site)
{
    static const char *const JUMPS[] = {"jump-0", "jump-1", "jump-2"};
    __real_sb_rotation_state(orders, rotation, site);
    for (size_t k = 0; k < COUNT_OF(JUMPS) && site.segment == BAD_SEGMENT; k++) {
        orders[k].z += if_fault(JUMPS[k], 1e-10);
    }
    orders[2].w += if_fault("bend", 1e-10);
}

sb_quaternion __wrap_sb_rotation_tick(const sb_rotation *rotation, int64_t tick)
{
    sb_quaternion q = __real_sb_rotation_tick(rotation, tick);
    if (tick == BAD_TICK) {
        q.z += if_fault("shift", 1e-11) + if_fault("nudge", 2e-12) + if_fault("nan", (double)NAN);
        q = quaternion_mix(1, q, if_fault("flip", -2), q);
    }
    return q;
}

sb_outcome __wrap_ref_rotation_fit(ref_rotation **rotation, const ref_motion *motion,
                                   const sb_attitude *knots, mpfr_prec_t bits)
{
    *rotation = NULL;
    return fault_is("lost")
               ? (sb_outcome){SB_ORIENTATION_DIVERGES, BAD_SEGMENT}
               : __real_ref_rotation_fit(rotation, motion, knots,
                                         fault_is("coarse") && bits > USUAL_BITS ? FEW_BITS : bits);
}
// NOLINTEND(bugprone-reserved-identifier)

int main(int argc, char **argv)
{
    fault = getenv("SINEBAR_FAULT");
    return (int)cli_main(argv + (argc > 0), CONTROLLERS);
}
