/* The joints' velocity, acceleration and jerk, by divided differences (docs/audit.md, "Rounding").
 * Each is a weighted mean of the true derivative, so none can pass its peak but by rounding. Rows
 * that are further apart show less of the rounding, and so a violation that it would hide. */
#ifndef ORACLE_CHECKS_MOTION_RATES_H
#define ORACLE_CHECKS_MOTION_RATES_H

#include "oracle/results/series.h"

enum {
    RATES_RING = 1024,
    RATES_GAINS = 96
};

typedef struct {
    extreme size;
    double gain; /* the sum of the weights' sizes: how much it magnifies rounding */
    double span; /* s from its first row to its last */
} difference;

typedef struct {
    difference adjacent;             /* the largest between neighbouring rows */
    difference by_gain[RATES_GAINS]; /* the largest for each power of two of the gain */
    series curve;
} rate_record;

typedef struct {
    double time;
    sb_joints joints;
    place at;
} rate_sample;

/* Starts zeroed. Set the count to 0 where the time between two rows is not known. */
typedef struct {
    rate_sample ring[RATES_RING];
    size_t count;
    rate_record of[SB_ORDERS][SB_JOINTS]; /* from order 1 */
} rates;

void rates_add(rates *self, rate_sample sample);

/* The difference that shows most of the true rate, when each position may be off by so much. */
difference rates_surest(const rate_record *record, double rounding);

/* The least gain of any difference; infinite if there was none. */
double rates_least_gain(const rate_record *record);

#endif
