/* What a port's joints show of its motion, by differences from tick to tick, in fixed memory
 * (docs/rivals.md, "What is measured"). */
#ifndef ORACLE_RUN_COMPARE_DIAL_H
#define ORACLE_RUN_COMPARE_DIAL_H

#include "oracle/checks/motion/follow.h"
#include "oracle/results/series.h"
#include "oracle/results/spectrum.h"

/* In mm, degrees and seconds; feeds in mm/min. */
typedef enum {
    DIAL_FEED,
    DIAL_FEED_ERROR,
    DIAL_EFFECTIVE_FEED,
    DIAL_ANGULAR_SPEED,
    DIAL_ANGULAR_ACCELERATION,
    DIAL_CONTOUR_TIP,
    DIAL_CONTOUR_AXIS,
    DIAL_JUMP_VELOCITY,
    DIAL_JUMP_ACCELERATION,
    DIAL_JUMP_ROTARY_VELOCITY,
    DIAL_JUMP_ROTARY_ACCELERATION,
    DIAL_QUANTITIES
} dial_quantity;

typedef enum {
    TONES_FEED,
    TONES_ANGULAR,
    TONES
} dial_tones;

typedef struct {
    extreme least, most;
    double sum;
    int64_t count;
    series curve;
} dial_record;

/* What all ports are measured against. */
typedef struct {
    const job *work;
    const course *path; /* NULL if nothing is cut */
    double cut_height;
} yardstick;

typedef struct {
    yardstick by;
    double period;
    follower along;
    int64_t ticks;
    sb_joints joints[SB_ORDERS]; /* the latest first */
    sb_pose pose;
    double angular_speed;
    dial_record of[DIAL_QUANTITIES];
    spectrum tones[TONES];
    bool has_tones[TONES];
} dial;

/* Where a tick lies: so many periods into a run of so many. */
typedef struct {
    size_t run;
    int64_t step, periods;
} run_place;

/* The dial starts zeroed. */
void dial_start(dial *self, yardstick by, int64_t ticks);
void dial_add(dial *self, const sb_joints *joints, run_place at);
void dial_finish(dial *self);

double dial_frequency(const dial *self, dial_tones which, int bin);

/* The highest amplitude between two frequencies; NaN if the spectrum has none there. */
double dial_ripple(const dial *self, dial_tones which, double low, double high);

#endif
