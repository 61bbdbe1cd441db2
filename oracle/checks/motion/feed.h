/* The tip's feed from row to row while it cuts, and its spectrum. */
#ifndef ORACLE_CHECKS_MOTION_FEED_H
#define ORACLE_CHECKS_MOTION_FEED_H

#include "oracle/results/series.h"
#include "oracle/results/spectrum.h"

enum {
    FEED_RING = 16384 /* the most rows in a ramp */
};

typedef struct {
    double time, feed, programmed; /* s and mm/min */
    place at;
} feed_sample;

typedef struct {
    extreme least, most, ratio;
    double sum;
    int64_t count;
    spectrum tones;
} feed_range;

/* Starts zeroed. */
typedef struct {
    double ramp;                 /* s after a start and before a stop that are left aside */
    feed_sample ring[FEED_RING]; /* not yet known to be clear of a stop */
    size_t first, count;
    bool running;
    double started, moved; /* the times of the run's first motion, and of its last */
    feed_range steady, all;
    series curve, programmed;
} feed_meter;

void feed_add(feed_meter *self, feed_sample sample);

/* The tool stops cutting, or is not seen. */
void feed_break(feed_meter *self);

/* Forget all so far. */
void feed_reset(feed_meter *self);

/* Write the section, once. The floor is what rounding may add, in mm/min. */
void feed_record(results *report, feed_meter *self, basis how, double interval, double floor);

#endif
