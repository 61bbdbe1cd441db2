/* The one meter of motion. From each row of any controller's trace it derives the pose, the joints,
 * their differences and the place in the program, once, for all checks. */
#ifndef ORACLE_CHECKS_MOTION_METER_H
#define ORACLE_CHECKS_MOTION_METER_H

#include "oracle/checks/motion/ends.h"
#include "oracle/checks/motion/rates.h"
#include "oracle/controllers/controller.h"

/* Stamps may be the true times of the rows, or a poor record of even ones. */
typedef enum {
    CLOCK_EVEN,
    CLOCK_STAMPS,
    CLOCKS
} trace_clock;

/* A row, measured. The one before it is at [-1]; the first row is its own. */
typedef struct {
    place at;
    double time;  /* s, by the meter's clock */
    double stamp; /* s, as the trace has it */
    trace_gap gap;
    bool moves; /* since the last row */
    sb_pose pose;
    sb_joints joints;
    sb_joints rates[SB_ORDERS]; /* the sizes of the differences that end here, from order 1 */
    row_stage stage;            /* the controller's own, or else from the place in the program */
    bearing found;
    double progress;
    stray strayed;
} motion_sample;

typedef struct {
    const test_case *test;
    const machine *tool;
    const trace_facts *facts;
    const course *path; /* NULL if the program has no cuts to follow */
    trace_clock clock;
    sb_machine geometry; /* set to start on the program's solution */
    joint_rates joints;
    follower along;
    ends between;

    int64_t rows;
    trace_row last_row;
    double radius;      /* mm: no rotary joint has a longer arm */
    double rotary_gain; /* the most that a rotary joint turns for a turn of the axis */
    double roughness;   /* the summed changes of the tool's speed: less by the true clock */
    double speed;
    size_t sample_count; /* of the last batch */
    motion_sample samples[1 + TRACE_BATCH];
} motion_meter;

/* The meter starts zeroed. */
void meter_open(motion_meter *self, const test_case *test, const trace_facts *facts,
                const course *path, trace_clock clock);
void meter_close(motion_meter *self);

/* Gives a sample for each row. They last until the next call. */
const motion_sample *meter_measure(motion_meter *self, const trace_rows *rows);

/* Stamps that are off an even clock by less than a millionth of a period are even. */
static inline bool trace_is_uneven(const trace_facts *facts)
{
    return facts->stamped && facts->jitter > 1e-6 * facts->interval;
}

basis meter_basis(const motion_meter *self);

/* The most that rounding moves the tip and the axis, in mm and rad; and a joint. */
deviation meter_pose_rounding(const motion_meter *self);
double meter_joint_rounding(const motion_meter *self, int joint);

/* mm. How near to the end of a rapid the tool must come; infinite if they are not judged. */
double meter_rapid_slack(const motion_meter *self);

#endif
