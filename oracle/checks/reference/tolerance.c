#include "oracle/checks/reference/tolerance.h"

#include <float.h>

#include "oracle/base/vector.h"

const char *const TOLERANCE_NAMES[TOLERANCE_KINDS] = {"double", "float", "counts"};

/* The limits below hold up to this size in mm. Rounding is relative, so they grow with it beyond.
 */
static const double NOMINAL_SIZE = 2000;

/* Thousands of ulps at the nominal size, and a millionth of a count: any careful port passes, and
 * any mistake in the method fails. */
static const double DOUBLE_TIP = 1e-9;
static const double DOUBLE_AXIS = 1e-11;

/* 16 ulps of a float at the nominal size, and the same 100 mm between tip and axis. */
static const double FLOAT_TIP = 2e-3;
static const double FLOAT_AXIS = 2e-5;

/* The inverse kinematics round about 30 times, by half an ulp each, and a derivative doubles that.
 */
static const double KINEMATIC_ULPS = 32;

static double job_reach(const sb_job *given)
{
    double farthest = 0;
    for (const sb_run *run = given->runs; run < given->runs + given->run_count; run++) {
        for (size_t i = 0; i < run->count; i++) {
            const sb_vec3 tip = vector_step(run->locations[i].tip, 1, given->setup.offset);
            farthest =
                fmax(farthest, fmax(vector_length(tip), vector_length(run->locations[i].tip)));
        }
    }
    return farthest + fabs(given->setup.tool_length) + vector_length(given->machine.inner.pivot) +
           vector_length(given->machine.outer.pivot);
}

static double longest_run(const ref_motion *motion)
{
    double longest = 0;
    for (size_t r = 0; r < motion->run_count; r++) {
        longest = fmax(longest, mpfr_get_d(motion->paces[r].length, RN));
    }
    return longest;
}

/* What half a count on every joint can do to the tip and the axis. */
static tolerance tolerance_of_counts(const sb_joints *unit, double reach)
{
    const double axis = (unit->at[SB_INNER] + unit->at[SB_OUTER]) / 2;
    const double linear = vector_length((sb_vec3){unit->at[SB_X], unit->at[SB_Y], unit->at[SB_Z]});
    return (tolerance){TOLERANCE_COUNTS, linear / 2 + reach * axis, axis, axis, reach};
}

tolerance tolerance_choose(tolerance_kind kind, const sb_job *given, const ref_motion *motion)
{
    const double reach = job_reach(given);
    const double scale = fmax(1, fmax(reach, longest_run(motion)) / NOMINAL_SIZE);
    switch (kind) {
    case TOLERANCE_COUNTS:
        return tolerance_of_counts(&given->machine.unit, reach);
    case TOLERANCE_FLOAT:
        return (tolerance){kind, FLOAT_TIP * scale, FLOAT_AXIS * scale,
                           KINEMATIC_ULPS * (double)FLT_EPSILON, reach};
    default:
        return (tolerance){kind, DOUBLE_TIP * scale, DOUBLE_AXIS * scale,
                           KINEMATIC_ULPS * DBL_EPSILON, reach};
    }
}
