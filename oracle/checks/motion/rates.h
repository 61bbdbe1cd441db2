/* The joints' extremes, and their velocity, acceleration and jerk by divided differences
 * (docs/traces.md, "Rounding"). Each difference is a weighted mean of the true derivative, so none
 * can pass its peak but by rounding. Rows that are further apart show less of the rounding, and so
 * reveal a violation that it would hide. */
#ifndef ORACLE_CHECKS_MOTION_RATES_H
#define ORACLE_CHECKS_MOTION_RATES_H

#include "oracle/machine/machine.h"
#include "oracle/results/series.h"

enum {
    RATES_STRIDES = 8,
    RATES_RING = 1024,
    RATES_GAINS = 96
};

typedef struct {
    extreme size;
    double gain; /* the sum of the weights' sizes: how much it magnifies rounding */
    double span; /* s from its first row to its last */
} rate_difference;

typedef struct {
    rate_difference adjacent;             /* the largest between neighbouring rows */
    rate_difference by_gain[RATES_GAINS]; /* the largest for each power of two of the gain */
    series curve;
} rate_record;

typedef struct {
    double time;
    sb_joints joints;
    place at;
    int64_t corners; /* passed before the step to it */
} rate_sample;

/* How a difference is taken. */
typedef struct {
    double weights[SB_ORDERS], gain;
    int slot; /* among the gains */
} difference_rule;

/* Starts zeroed but for the first three members. */
typedef struct {
    double interval; /* s: the usual time from row to row */
    bool positions_only;
    const joint_limits *allowed; /* or NULL: what their jumps may add at corners is taken off */
    int64_t corners_behind, corners_reached; /* set them for each row: the fewest that the tool had
 passed before the step to it, and the most by now */
    extreme least[SB_JOINTS], most[SB_JOINTS];
    rate_record of[SB_ORDERS][SB_JOINTS]; /* from order 1 */
    sb_joints latest[SB_ORDERS];          /* the sizes of the last adjacent differences */

    rate_sample ring[RATES_RING];
    size_t count; /* set it to 0 where the time between two rows is not known */
    size_t even;  /* how many of the last steps took the interval */
    difference_rule even_rules[RATES_STRIDES][SB_ORDERS];
} joint_rates;

void rates_add(joint_rates *self, double time, const sb_joints *joints, place at);

/* The difference that shows most of the true rate, when each position may be off by so much. */
rate_difference rates_surest(const rate_record *record, double rounding);

/* The least gain of any difference; infinite if there was none. */
double rates_least_gain(const rate_record *record);

/* A panel for one order. Joints with a limit are drawn as shares of it; with none, all are drawn as
 * they are. */
void rates_plot(results *report, plot *drawing, const joint_rates *self, const machine *tool,
                int order);

#endif
