#include "oracle/checks/reference/columns.h"

#include <float.h>
#include <string.h>

#include "oracle/base/parallel.h"
#include "oracle/base/vector.h"

/* Spreads the keys' borders, so that round values such as 0 and 400 do not lie on one. */
static const double IRREGULAR = 1.2360679774997896;

/* The rounding of the few dozen operations in double that a measure takes. */
static const double ROUNDING = 32 * DBL_EPSILON;

enum {
    DROPPED_BITS = 20
};

#define NO_KEY INT64_MIN

static void watch_start(column *values, column_end end, double bias, double limit)
{
    values->bias = IRREGULAR * bias;
    values->ends[end] = (column_watch){.watched = true, .limit = limit, .key = NO_KEY, .tick = -1};
}

void column_watch_most(column *values, double bias, double limit)
{
    watch_start(values, END_MOST, bias, limit);
}

void column_watch_least(column *values, double bias, double limit)
{
    watch_start(values, END_LEAST, bias, -limit);
}

/* It never falls as the value rises. The middle of its lowest step is at zero. */
static inline int64_t key_of(double value, double bias, double limit)
{
    const double size = fabs(value) + bias;
    int64_t bits;
    int64_t zero;
    memcpy(&bits, &size, sizeof bits);
    memcpy(&zero, &bias, sizeof zero);
    const int64_t steps = (bits - zero + (INT64_C(1) << (DROPPED_BITS - 1))) >> DROPPED_BITS;
    return 2 * (value < 0 ? -steps : steps) + (value > limit);
}

REF_CLONED static void bounds_find(measures *restrict low, measures *restrict high,
                                   const measures *restrict values, size_t count)
{
    for (int m = 0; m < MEASURES; m++) {
        low->at[m] = HUGE_VAL;
        high->at[m] = -HUGE_VAL;
    }
    for (size_t i = 0; i < count; i++) {
        for (int m = 0; m < MEASURES; m++) {
            low->at[m] = values[i].at[m] < low->at[m] ? values[i].at[m] : low->at[m];
            high->at[m] = values[i].at[m] > high->at[m] ? values[i].at[m] : high->at[m];
        }
    }
}

void group_bound(tick_group *group)
{
    bounds_find(&group->low, &group->high, group->values, group->count);
}

static double size_in(const tick_group *group, int m)
{
    return fmax(fabs(group->low.at[m]), fabs(group->high.at[m]));
}

/* How far a measure from the expansions may be from MPFR's, its own rounding aside. */
static void margins_find(measures *margins, const trial *on, const tick_group *group)
{
    const double rate = 1 / trial_period(on);
    const double turns =
        2 + (size_in(group, MEASURE_JOINT + SB_INNER) + size_in(group, MEASURE_JOINT + SB_OUTER)) /
                DEGREES_PER_RADIAN;
    const double reach = 1 + 2 * on->limits.reach;
    const double angle = REF_FAST_ERROR * turns;
    const double length = REF_FAST_ERROR * reach;
    double *at = margins->at;
    const double turn = group->high.at[MEASURE_TURN];
    const bool tame = turn < WILD_TURN;
    /* With a small rotary error, the linear joints' is at most the tip's and that one's lever. */
    const double linear =
        fmin(group->high.at[MEASURE_LINEAR],
             tame ? 2 * (group->high.at[MEASURE_TIP] + reach * FAR_TURN) : HUGE_VAL);
    at[MEASURE_AXIS] = angle + ROUNDING * (tame ? fmin(turn, FAR_TURN) : turn);
    at[MEASURE_TIP] = 2 * length + reach * at[MEASURE_AXIS] + ROUNDING * linear;
    at[MEASURE_LINEAR] = length;
    at[MEASURE_LINEAR_ULPS] = at[MEASURE_ROTARY_ULPS] = 2 * REF_FAST_ERROR / DBL_EPSILON;
    at[MEASURE_ROTARY] = angle * DEGREES_PER_RADIAN;
    for (size_t who = 0; who < SIDES; who++) {
        double *speeds = at + MEASURE_SPEED + who * SPEEDS;
        const double tip = 4 * rate * (who == SIDE_PORT ? at[MEASURE_TIP] : length);
        const double axis = 4 * rate * (who == SIDE_PORT ? at[MEASURE_AXIS] : angle);
        speeds[SPEED_FEED] = tip * SECONDS_PER_MINUTE;
        speeds[SPEED_ANGULAR] = axis * DEGREES_PER_RADIAN;
        speeds[SPEED_EFFECTIVE] = (tip + fabs(on->cut_height) * axis) * SECONDS_PER_MINUTE +
                                  ROUNDING * fmax(group->high.at[MEASURE_SPEED + SPEEDS], 0);
    }
    for (int kind = 0; kind < SPEEDS; kind++) {
        at[MEASURE_SPEED_ERROR + kind] =
            2 * at[MEASURE_SPEED + kind] +
            ROUNDING * fmax(group->high.at[MEASURE_SPEED + SPEEDS + kind], 0);
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        const double own = joint_is_rotary(j) ? angle : length;
        double noise =
            own * joint_scale(j) +
            4 * DBL_EPSILON * fmax(group->high.at[MEASURE_JOINT + SB_JOINTS + j], 0) / rate;
        at[MEASURE_COUNTS] = fmax(at[MEASURE_COUNTS], own / on->work->given.machine.unit.at[j]);
        for (int k = 0; k < SB_ORDERS; k++) {
            at[MEASURE_JOINT + k * SB_JOINTS + j] = noise;
            noise *= 2 * rate;
        }
    }
}

typedef struct {
    const trial *on;
    const tick_group *group;
    int m;
    double sign, bias, margin;
} scan;

static double value_by_mpfr(const scan *self, size_t i)
{
    measures exact;
    measures_by_mpfr(&exact, self->on, self->group->records[i].tick, self->group->records[i].port);

    return self->sign * exact.at[self->m];
}

/* While the axis holds still, so do its errors: what was true of the last tick is true of this. */
static bool tick_repeats(const scan *self, size_t i)
{
    const tick_record *now = &self->group->records[i];
    const bool of_axis =
        self->m == MEASURE_AXIS || self->m == MEASURE_ROTARY || self->m == MEASURE_ROTARY_ULPS;
    return of_axis && i > 0 && now->segment == now[-1].segment &&
           mpfr_zero_p(self->on->motion->curves[now->segment].angle) &&
           now->port->sample.joints.at[SB_INNER] == now[-1].port->sample.joints.at[SB_INNER] &&
           now->port->sample.joints.at[SB_OUTER] == now[-1].port->sample.joints.at[SB_OUTER];
}

/* A tick needs a closer look only if it may be the new worst, or may be on either side of the
 * limit. */
static void watch_scan(column_watch *watch, const scan *self, double top)
{
    const int64_t floor = key_of(top - self->margin, self->bias, watch->limit);
    int64_t key = NO_KEY;
    for (size_t i = 0; i < self->group->count; i++) {
        const tick_record *record = &self->group->records[i];
        const double value = self->sign * self->group->values[i].at[self->m];
        const double margin = isinf(value) ? 0 : self->margin;
        if (isnan(value)) {
            continue;
        }
        const int64_t highest = key_of(value + margin, self->bias, watch->limit);
        const int64_t lowest = key_of(value - margin, self->bias, watch->limit);
        const bool matters =
            (highest > watch->key && highest >= floor) || ((highest ^ lowest) & 1) != 0;
        if (highest == lowest || !matters) {
            key = lowest;
        } else if (!tick_repeats(self, i)) {
            key = key_of(value_by_mpfr(self, i), self->bias, watch->limit);
        }
        if ((key & 1) != 0 && watch->beyond++ == 0) {
            watch->first_beyond = record->tick;
            memcpy(watch->first_port, record->port - 1, sizeof watch->first_port);
        }
        if (key > watch->key && key >= floor) {
            watch->key = key;
            watch->tick = record->tick;
            memcpy(watch->port, record->port - TICK_HISTORY, sizeof watch->port);
        }
    }
}

void tally_start(column_tally *tally, const column *columns)
{

    for (int i = 0; i < MEASURES * ENDS; i++) {
        const column_watch *known = &columns[i / ENDS].ends[i % ENDS];
        tally->ends[i / ENDS][i % ENDS] = (column_watch){
            .watched = known->watched, .limit = known->limit, .key = known->key, .tick = -1};
    }
}

void tally_add(column_tally *tally, const column *columns, const trial *on, const tick_group *group)
{
    measures margins = {{0}};
    if (on->fast != NULL) {
        margins_find(&margins, on, group);
    }
    for (int i = 0; i < MEASURES * ENDS; i++) {
        const int m = i / ENDS;
        column_watch *watch = &tally->ends[m][i % ENDS];
        const double sign = i % ENDS == END_MOST ? 1 : -1;
        const double top = sign > 0 ? group->high.at[m] : -group->low.at[m];
        if (!watch->watched || group->high.at[m] < group->low.at[m]) {
            continue;
        }
        const bool inexact = on->fast != NULL && m != MEASURE_ROUNDING && m != MEASURE_FREE_JOINT;
        const double margin = inexact && !isinf(group->low.at[m])
                                  ? fmin(margins.at[m] + ROUNDING * size_in(group, m), DBL_MAX)
                                  : 0;
        if (key_of(top + margin, columns[m].bias, watch->limit) > watch->key ||
            top + margin > watch->limit) {
            watch_scan(watch, &(scan){on, group, m, sign, columns[m].bias, margin}, top);
        }
    }
}

void watch_merge(column_watch *known, const column_watch *later)
{
    if (later->tick >= 0 && later->key > known->key) {
        known->key = later->key;
        known->tick = later->tick;
        memcpy(known->port, later->port, sizeof known->port);
    }
    if (known->beyond == 0 && later->beyond > 0) {
        known->first_beyond = later->first_beyond;
        memcpy(known->first_port, later->first_port, sizeof known->first_port);
    }
    known->beyond += later->beyond;
}

void tally_merge(column *columns, const column_tally *tally)
{
    for (int i = 0; i < MEASURES * ENDS; i++) {
        watch_merge(&columns[i / ENDS].ends[i % ENDS], &tally->ends[i / ENDS][i % ENDS]);
    }
}

static bool port_has_nan(const sb_command *port)
{
    bool found = false;
    for (int j = 0; j < SB_JOINTS; j++) {
        found = found || isnan(port->sample.joints.at[j]);
    }
    return found;
}

typedef struct {
    column *columns;
    const trial *on;
} finishing;

static void worst_measure(void *context, size_t i)
{
    const finishing *self = context;
    column *values = &self->columns[i / ENDS];
    const column_watch *watch = &values->ends[i % ENDS];
    const sb_command *port = &watch->port[TICK_HISTORY];
    if (watch->watched && watch->tick >= 0) {
        measures exact;
        const size_t segment = measures_by_mpfr(&exact, self->on, watch->tick, port);
        const double value = exact.at[i / ENDS];
        values->worst[i % ENDS] =
            (extreme){true, isinf(value) && port_has_nan(port) ? (double)NAN : value,
                      trial_place_of_tick(self->on, watch->tick, segment),
                      (double)watch->tick * trial_period(self->on)};
    }
}

void columns_finish(column *columns, const trial *on)
{
    parallel_for(on->jobs, (size_t)MEASURES * ENDS, worst_measure, &(finishing){columns, on});
}
