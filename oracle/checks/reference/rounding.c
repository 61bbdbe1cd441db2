/* How far the port's commands may be from a figure of the reference's curve. If each command is
 * within e of the curve, its k-th difference over the period T is within e (2/T)^k of the curve's,
 * which is a weighted mean of the k-th derivative. */
#include <string.h>

#include "oracle/base/vector.h"
#include "oracle/checks/reference/checks.h"

/* A worst case is found to a millionth of the tolerance (columns.h). */
static const double RESOLUTION = 2e-6;

static double error_of(const tick_results *ticks, measure which, double scale)
{
    const extreme *worst = &ticks->columns[which].worst[END_MOST];
    return worst->seen ? size_of(worst->value) * (1 + RESOLUTION) + RESOLUTION * scale : HUGE_VAL;
}

/* error.counts covers the rotary joints at every tick, and error.rotary does not. */
double rounding_of_joint(const trial *on, const tick_results *ticks, int joint)
{
    if (!joint_is_rotary(joint)) {
        return error_of(ticks, MEASURE_LINEAR, on->limits.tip);
    }
    return error_of(ticks, MEASURE_COUNTS, 1e-6) * on->work->given.machine.unit.at[joint] *
           DEGREES_PER_RADIAN;
}

static double figure_rounding(const trial *on, const tick_results *ticks, const figure *item)
{
    const char *letters = on->work->given.machine.letters;
    const figure_def *def = item->def;
    const double gain = pow(2 / trial_period(on), def->order);
    switch (item->whose == WHOSE_REFERENCE || (item->has_reference && def->joint != 0)
                ? def->rounding
                : ROUNDING_NONE) {
    case ROUNDING_OF_JOINT:
        return rounding_of_joint(on, ticks, (int)(strchr(letters, def->joint) - letters)) * gain;
    case ROUNDING_OF_AXIS:
        return error_of(ticks, MEASURE_AXIS, on->limits.axis) * gain * DEGREES_PER_RADIAN;
    case ROUNDING_OF_TIP: /* in a feed, which is per minute */
        return error_of(ticks, MEASURE_TIP, on->limits.tip) * gain * SECONDS_PER_MINUTE;
    default:
        return 0;
    }
}

void rounding_record(results *report, const trial *on, const tick_results *ticks)
{
    for (section *part = report->sections; part < report->sections + report->section_count;
         part++) {
        for (figure *item = part->figures; item < part->figures + part->figure_count; item++) {
            if (item->basis != BASIS_SAMPLED) {
                item->rounding = ticks != NULL ? figure_rounding(on, ticks, item) : HUGE_VAL;
            }
        }
    }
}
