/* The one meter of motion. From each row of any controller's trace it derives the pose, the joints,
 * their differences and the place in the program, once, for all checks. */
#ifndef ORACLE_CHECKS_MOTION_METER_H
#define ORACLE_CHECKS_MOTION_METER_H

#include "oracle/checks/motion/rates.h"
#include "oracle/checks/motion/strays.h"
#include "oracle/controllers/controller.h"

/* A row, measured. The one before it is at [-1]; the first row is its own. */
typedef struct {
    place at;    /* a tool that fits no leg has the line that it should be on */
    double time; /* s */
    trace_gap gap;
    bool moves; /* since the last row */
    tool_fix tool;
    sb_joints rates[SB_ORDERS]; /* the sizes of the differences that end here, from order 1 */
    row_stage stage;            /* the controller's own, or else from the place in the program */
    bearing found;
    bool judged; /* its line is among those to be judged */
    stray strayed;
    const course_leg *paced; /* the leg that allows the step to it most, or NULL if any speed is */
    tool_fix measured;       /* by the sensors, where the trace has both */
    double
        measured_error; /* mm of their tip from the cuts or beyond a rapid's limit; else negative */
} motion_sample;

typedef struct {
    const test_case *test;
    const machine *tool;
    const trace_facts *facts;
    course *path; /* NULL if there is no program to follow */
    joint_rates joints;
    joint_rates *beyond_jumps; /* less the jumps that the machine allows; NULL if it allows none */
    follower along, measured_along;
    stray_watch between;

    int64_t rows;
    trace_row last_row;
    double radius;       /* mm: no rotary joint has a longer arm */
    double rotary_gain;  /* the most that a rotary joint turns for a turn of the axis */
    size_t sample_count; /* of the last batch */
    motion_sample samples[1 + TRACE_BATCH];
} motion_meter;

/* The meter starts zeroed. */
void meter_open(motion_meter *self, const test_case *test, const trace_facts *facts, course *path);
void meter_close(motion_meter *self);

/* Gives a sample for each row. They last until the next call. */
const motion_sample *meter_measure(motion_meter *self, const trace_rows *rows);

/* Whether the tool can turn, and the trace shows it. */
static inline bool meter_shows_turns(const motion_meter *self)
{
    return self->facts->form != TRACE_TIP && self->tool->absent != JOINTS_ROTARY;
}

basis meter_basis(const motion_meter *self);

/* The most that rounding moves the tool, from that of each field; and a joint. */
position_error meter_floor(const motion_meter *self, const double *rounding);
double meter_joint_rounding(const motion_meter *self, int joint);

/* The most that rounding adds to the travel between two rows. */
double meter_travel_floor(const motion_meter *self, pace_kind along, const position_error *floor);

/* The most time that may really have passed, if the clock says so many seconds. */
double meter_longest_time(const motion_meter *self, double seconds);

/* Whether the tool was still moving when the trace ended. It needs a program. */
bool meter_ends_moving(const motion_meter *self);

#endif
