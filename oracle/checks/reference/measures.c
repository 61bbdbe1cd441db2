#include "oracle/checks/reference/measures.h"

#include <float.h>
#include <string.h>

#include "oracle/base/vector.h"

/* Where an error within the tolerance could move the outer joint by this many radians, its value
 * says nothing of which solution the port is on. */
static const double UNDETERMINED_ANGLE = 0.25;

/* A time within this share of itself from a knot may round to either side: 16 ulps. */
static const double TIE_SHARE = 0x1p-48;

#define ABSENT ((double)NAN)

meter meter_start(const trial *on)
{
    const sb_machine *geometry = &on->work->given.machine;
    meter gauge = {.on = on,
                   .rate = 1e9 / (double)on->motion->period_ns,
                   .pole = vector_unit(geometry->outer.direction),
                   .count_slack = 4 * (on->limits.kind == TOLERANCE_DOUBLE ? DBL_EPSILON
                                                                           : (double)FLT_EPSILON),
                   .rates_limited = on->all_rates,
                   .segment = SIZE_MAX};
    for (int j = 0; j < SB_JOINTS; j++) {
        gauge.per_count.at[j] = 1 / geometry->unit.at[j];
        for (int k = 1; k < SB_ORDERS; k++) {
            gauge.rates_limited = gauge.rates_limited || isfinite(trial_rate_limit(on, j, k));
        }
    }
    return gauge;
}

/* An axis that leaves a rest on the singular axis can make the outer joint jump. A tick on that
 * very knot has two right values, and rounding chooses between them. */
static void tie_find(meter *gauge, size_t segment)
{
    const ref_motion *motion = gauge->on->motion;
    const ref_segment *here = &motion->segments[segment];
    gauge->tie_tick = -1;
    if (!gauge->holds || segment + 1 == motion->segment_count || here[1].run != here->run ||
        !here[1].crosses) {
        return;
    }
    const double periods = ref_motion_periods(motion, (sb_site){segment, 1});
    if (fabs(periods - rint(periods)) <= TIE_SHARE * periods) {
        sb_state before;
        sb_state after;
        trial_state(&before, gauge->on, SIDE_REFERENCE, (sb_site){segment, 1}, 1);
        trial_state(&after, gauge->on, SIDE_REFERENCE, (sb_site){segment + 1, 0}, 1);
        gauge->tie_tick = llrint(periods);
        gauge->tie_jump = after.order[0].joints.at[SB_OUTER] - before.order[0].joints.at[SB_OUTER];
    }
}

/* A step is steady if it is a whole period of cutting between the ramps, and so was the last. */
static void meter_enter(meter *gauge, size_t segment)
{
    const ref_motion *motion = gauge->on->motion;
    const size_t r = motion->segments[segment].run;
    const ref_run *run = &motion->runs[r];
    const ref_pace *pace = &motion->paces[r];
    const double steady_end =
        (mpfr_get_d(pace->duration, RN) - mpfr_get_d(pace->stop.duration, RN)) * gauge->rate;
    gauge->segment = segment;
    gauge->holds = mpfr_zero_p(motion->curves[segment].angle);
    gauge->in_joints = motion->segments[segment].in_joints;
    tie_find(gauge, segment);
    gauge->rapid = gauge->on->work->details[r].rapid;
    gauge->first_steady =
        run->first_tick + 2 + (int64_t)ceil(mpfr_get_d(pace->start.duration, RN) * gauge->rate);
    gauge->last_steady =
        run->first_tick + (int64_t)fmin(steady_end, (double)(run->last_tick - run->first_tick - 1));
    if (gauge->rapid || run->pivots) {
        gauge->last_steady = -1;
    }
}

int64_t meter_steady_before(const trial *on, int64_t tick)
{
    meter gauge = meter_start(on);
    int64_t count = 0;
    for (size_t r = 0; r < on->motion->run_count && on->motion->runs[r].first_tick < tick; r++) {
        meter_enter(&gauge, on->motion->runs[r].first_segment);
        const int64_t end = gauge.last_steady < tick ? gauge.last_steady + 1 : tick;
        count += end > gauge.first_steady ? end - gauge.first_steady : 0;
    }
    return count;
}

REF_INLINE double greater(double a, double b)
{
    return a > b ? a : b;
}

REF_INLINE double largest_of(const sb_joints *joints, sb_joint first, sb_joint last)
{
    double largest = 0;
#pragma GCC unroll 3
    for (sb_joint j = first; j <= last; j++) {
        largest = greater(largest, size_of(joints->at[j]));
    }
    return largest;
}

/* Near zero a joint's own ulp means nothing, since it is a difference of larger numbers. */
REF_INLINE double ulp_of(double size)
{
    uint64_t bits;
    size = greater(size, 1);
    memcpy(&bits, &size, sizeof bits);
    bits &= UINT64_C(0x7ff) << 52;
    memcpy(&size, &bits, sizeof size);
    return size * DBL_EPSILON;
}

/* The size of an error of the outer joint, from the nearer of its right values. */
REF_INLINE double outer_error(double error, const meter *gauge, int64_t tick)
{
    return tick == gauge->tie_tick ? fmin(size_of(error), size_of(error - gauge->tie_jump))
                                   : size_of(error);
}

REF_INLINE void errors_read(double *values, const meter *gauge, const tick_record *now)
{
    const double chord = size_of(vector_length(now->miss.axis));
    const double linear = largest_of(&now->forward, SB_X, SB_Z);
    const double rotary = greater(size_of(now->forward.at[SB_INNER]),
                                  outer_error(now->forward.at[SB_OUTER], gauge, now->tick));
    values[MEASURE_TIP] = size_of(vector_length(now->miss.tip));
    values[MEASURE_AXIS] = chord < 1e-8 || isinf(chord) ? chord : 2 * asin(fmin(chord / 2, 1));
    values[MEASURE_LINEAR] = linear;
    values[MEASURE_LINEAR_ULPS] = linear / ulp_of(largest_of(&now->joints, SB_X, SB_Z));
    values[MEASURE_TURN] = rotary;

    const sb_vec3 off = vector_cross(now->axis, gauge->pole);
    const double least = gauge->on->limits.axis / UNDETERMINED_ANGLE;
    const bool rests =
        gauge->holds && vector_dot(off, off) < REF_SINGULAR_WIDTH * REF_SINGULAR_WIDTH;
    const bool determined = gauge->in_joints || rests || vector_dot(off, off) > least * least;
    values[MEASURE_ROTARY] = determined ? rotary * DEGREES_PER_RADIAN : ABSENT;
    values[MEASURE_ROTARY_ULPS] =
        determined ? rotary / ulp_of(largest_of(&now->joints, SB_INNER, SB_OUTER)) : ABSENT;
    const bool rested = rests && now->tick > 0 &&
                        fabs(now->step.joints.at[SB_OUTER]) + vector_length(now->step.pose.axis) <
                            REF_SINGULAR_WIDTH;
    values[MEASURE_FREE_JOINT] = rested ? outer_error(now->port->sample.joints.at[SB_OUTER] -
                                                          now[-1].port->sample.joints.at[SB_OUTER],
                                                      gauge, now->tick)
                                        : ABSENT;
    if (gauge->in_joints) {
        values[MEASURE_FREE_JOINT] = rotary;
    }
}

/* A joint within rounding of half a count may go either way. */
REF_INLINE void joints_read(double *values, const meter *gauge, const tick_record *now)
{
    double error = 0;
    double rounding = 0;
#pragma GCC unroll 5
    for (int j = 0; j < SB_JOINTS; j++) {
        const double scale = j >= SB_INNER ? DEGREES_PER_RADIAN : 1;
        const double counts = now->port->sample.joints.at[j] * gauge->per_count.at[j];
        const double beyond =
            fabs((double)now->port->counts.at[j] - counts) - fabs(counts) * gauge->count_slack;
        error = greater(error, size_of(now->forward.at[j]) * gauge->per_count.at[j]);
        rounding = greater(rounding, isnan(beyond) ? HUGE_VAL : beyond);

        values[MEASURE_COMMAND + j] = now->port->sample.joints.at[j] * scale;
        values[MEASURE_JOINT + j] = now->joints.at[j] * scale;
    }
    values[MEASURE_COUNTS] = error;
    values[MEASURE_ROUNDING] = rounding;
}

static void rates_read(double *values, const meter *gauge, const tick_record *now)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        const double step = now->step.joints.at[j];
        const double change = step - now[-1].step.joints.at[j];
        const double differences[SB_ORDERS] = {
            0, step, change, change - (now[-1].step.joints.at[j] - now[-2].step.joints.at[j])};
        double scale = j >= SB_INNER ? DEGREES_PER_RADIAN : 1;
        for (int k = 1; k < SB_ORDERS; k++) {
            scale *= gauge->rate;
            values[MEASURE_JOINT + k * SB_JOINTS + j] =
                k <= now->tick ? size_of(differences[k]) * scale : ABSENT;
        }
    }
}

/* True if the step is steady. */
REF_INLINE bool tick_read(double *values, meter *gauge, const tick_record *now)
{
    if (now->segment != gauge->segment) {
        meter_enter(gauge, now->segment);
    }
    errors_read(values, gauge, now);
    joints_read(values, gauge, now);
    if (gauge->rates_limited) {
        rates_read(values, gauge, now);
    }
    values[MEASURE_TRAVEL] =
        gauge->rapid || now->tick == 0 ? ABSENT : now->step.u * gauge->rate * SECONDS_PER_MINUTE;
    return now->tick >= gauge->first_steady && now->tick <= gauge->last_steady;
}

REF_CLONED static void values_read(measures *restrict values, meter *restrict gauge,
                                   const tick_record *restrict records, size_t count)
{
    speeds_read(values, gauge, records, count);
    for (size_t i = 0; i < count; i++) {
        if (!tick_read(values[i].at, gauge, &records[i])) {
            for (int m = MEASURE_SPEED; m < MEASURE_COMMAND; m++) {
                values[i].at[m] = ABSENT;
            }
        }
    }
}

void meter_read(measures *values, meter *gauge, const tick_record *records, size_t count)
{
    values_read(values, gauge, records, count);
}

size_t measures_by_mpfr(measures *values, const trial *on, int64_t tick, const sb_command *port)
{
    tick_record records[TICK_HISTORY + 1];
    meter gauge = meter_start(on);
    *values = (measures){{0}};
    for (int i = 0; i <= TICK_HISTORY; i++) {
        records[i] =
            (tick_record){.tick = tick + i - TICK_HISTORY, .port = port + i - TICK_HISTORY};
    }
    records_by_mpfr(records, TICK_HISTORY + 1, on);
    meter_read(values, &gauge, &records[TICK_HISTORY], 1);
    return records[TICK_HISTORY].segment;
}
