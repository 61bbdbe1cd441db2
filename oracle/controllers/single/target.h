/* What a microcontroller would hold and run: floats and integers, and no double. */
#ifndef ORACLE_CONTROLLERS_SINGLE_TARGET_H
#define ORACLE_CONTROLLERS_SINGLE_TARGET_H

#include <sinebar/types.h>

#include "oracle/controllers/single/vec.h"

/* Whole turns are counted, so that the thousandth is as precise as the first. */
typedef struct {
    int32_t turns;
    float rest; /* rad, within half a turn of 0 */
} single_angle;

typedef struct {
    single_angle inner, outer;
    int side; /* which solution: 1, -1, or 0 for the one with the nearer outer angle */
} single_angles;

/* A segment, in x: the share of its length. */
typedef struct {
    fvec tip[SB_TERMS], axis[SB_TERMS];
    float slope_start, slope_end; /* of the share of its angle */
    bool holds, rests_at_start, rests_at_end;
} single_curve;

/* Ticks within one piece and one phase of a ramp. All is measured from the first of them, so no
 * float grows with the length of the job. */
typedef struct {
    int32_t first_tick, last_tick;
    uint32_t curve;
    float clock[3];     /* the feed spline's time: coefficients of ticks, their square and cube */
    float x, x_left;    /* at the first tick: x and 1 - x */
    float feed, slope;  /* there: dx/dt, and its derivative in x */
    float discriminant; /* of the piece */
    single_angles near;
} single_span;

typedef struct {
    bool carries_part;
    fvec direction, pivot;
    int64_t turn_counts; /* in one turn: the whole number, and what is over */
    float turn_excess;
} single_rotary;

/* With its setup. The frame and the cones are those of docs/math.md, "Machines". */
typedef struct {
    fvec east, north, pole;
    float tilt_sin, tilt_cos, spindle_height;
    fvec inner_cos, inner_sin; /* in the frame: where the inner angle is 0 and a right angle */
    single_rotary inner, outer;
    fvec offset, tool;
    float signs[SB_Z + 1];
    float per_unit[SB_JOINTS];
} single_machine;

typedef struct {
    float x, s; /* the shares of the segment's length and angle */
    fvec tip, axis;
} single_sample;

typedef struct {
    float linear[SB_Z + 1];
    single_angles angles;
    sb_counts counts;
} single_joints;

single_sample single_sample_at(const single_curve *curve, const single_span *span, int32_t tick);
single_joints single_solve(const single_machine *machine, fvec tip, fvec axis, single_angles near);

#endif
