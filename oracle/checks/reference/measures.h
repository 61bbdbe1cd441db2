/* What is measured at each tick, in the user's units. */
#ifndef ORACLE_CHECKS_REFERENCE_MEASURES_H
#define ORACLE_CHECKS_REFERENCE_MEASURES_H

#include <math.h>

#include "oracle/checks/reference/trial.h"

typedef enum {
    SPEED_FEED,      /* mm/min */
    SPEED_ANGULAR,   /* deg/s */
    SPEED_EFFECTIVE, /* mm/min */
    SPEEDS
} speed_kind;

typedef enum {
    MEASURE_TIP,
    MEASURE_AXIS,
    MEASURE_LINEAR,
    MEASURE_LINEAR_ULPS,
    MEASURE_ROTARY,
    MEASURE_ROTARY_ULPS,
    MEASURE_COUNTS,
    MEASURE_ROUNDING,
    MEASURE_FREE_JOINT,
    MEASURE_TURN,   /* the rotary forward error in radians, also where it is not judged */
    MEASURE_TRAVEL, /* du/dt in mm/min, ramps included, rapids not */
    MEASURE_SPEED,  /* + side * SPEEDS + kind */
    MEASURE_SPEED_ERROR = MEASURE_SPEED + SIDES * SPEEDS, /* + kind */
    MEASURE_COMMAND = MEASURE_SPEED_ERROR + SPEEDS,       /* + joint: the port's */
    MEASURE_JOINT =
        MEASURE_COMMAND + SB_JOINTS, /* + order * SB_JOINTS + joint: the reference's, and
                                        the sizes of its differences over the period */
    MEASURES = (MEASURE_JOINT + SB_ORDERS * SB_JOINTS + 3) / 4 * 4
} measure;

/* NaN is a measure that does not apply to the tick. One that came out as NaN is infinite. */
typedef struct {
    double at[MEASURES];
} measures;

/* A tick of the port beside the reference's. */
typedef struct {
    int64_t tick;
    size_t segment;
    const sb_command *port;
    sb_vec3 axis;     /* the reference's, rounded */
    sb_joints joints; /* likewise */
    sb_sample step;   /* the reference's change since the last tick, rounded after subtracting */
    sb_pose miss; /* backward error: where the port's joints put the tool, less the exact pose */
    sb_joints forward; /* forward error: the port's joints less the exact ones */
} tick_record;

enum {
    TICK_HISTORY = 2 /* the records before a tick that its measures need */
};

/* What measuring needs to know of the job, gathered once, and of the segment that it is in. */
typedef struct {
    const trial *on;
    double rate; /* ticks a second */
    sb_vec3 pole;
    sb_joints per_count;
    double count_slack;
    bool rates_limited; /* otherwise the joints' differences are left alone */
    size_t segment;
    bool holds, rapid, in_joints;
    int64_t first_steady, last_steady;
    int64_t tie_tick; /* falls on the end of a hold, where the outer joint may jump; or -1 */
    double tie_jump;
} meter;

meter meter_start(const trial *on);

/* How many steps before a tick are steady. */
int64_t meter_steady_before(const trial *on, int64_t tick);

/* The records have TICK_HISTORY others before them; those before tick 0 repeat it. */
void meter_read(measures *values, meter *gauge, const tick_record *records, size_t count);

/* The part of that from MEASURE_SPEED to the speed errors, whether or not a step is steady. */
void speeds_read(measures *values, const meter *gauge, const tick_record *records, size_t count);

REF_INLINE double size_of(double value)
{
    return fabs(value) < HUGE_VAL ? fabs(value) : HUGE_VAL;
}

/* ---- Records. Each call fills consecutive ones whose tick and port are set. ---- */

/* A backward error from the forward errors is rounded in proportion to them. So after a rotary
 * error between these two, as on another solution, it comes from the joints in double-double
 * instead. */
#define FAR_TURN 1e-6
#define WILD_TURN 1e5

void records_by_mpfr(tick_record *records, size_t count, const trial *on);

/* `ticks` has the one before the first record's, and then one for each record. */
void records_by_expansion(tick_record *records, size_t count, const trial *on,
                          const ref_fast_tick *ticks);

/* One tick's measures from MPFR alone. The port's tick has TICK_HISTORY others before it. */
size_t measures_by_mpfr(measures *values, const trial *on, int64_t tick, const sb_command *port);

#endif
