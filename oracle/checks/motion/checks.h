/* The checks of motion, which apply to any controller. Each sees every sample of the meter once, in
 * fixed memory, and at the end writes its section of the results. */
#ifndef ORACLE_CHECKS_MOTION_CHECKS_H
#define ORACLE_CHECKS_MOTION_CHECKS_H

#include "oracle/checks/motion/meter.h"

typedef enum {
    NEEDS_JOINTS = 1, /* or enough of the pose to work them out */
    NEEDS_PROGRAM = 2,
    NEEDS_SENSORS = 4, /* measured positions beside the commanded ones */
    NEEDS_VERDICT = 8  /* it only judges, so a case that only measures leaves it out */
} check_need;

/* Its figures are in the catalogue. A check whose needs are not met is left out. */
typedef struct {
    unsigned needs;
    size_t size; /* of its state, which starts zeroed */
    void (*observe)(void *state, const motion_meter *meter, const motion_sample *now); /* or NULL */
    void (*finish)(void *state, const motion_meter *meter, results *report);
    void (*clear)(void *state); /* or NULL */
} check_type;

extern const check_type MOTION_RECORDING, MOTION_TRACK, MOTION_CONTOUR, MOTION_ORDER, MOTION_RAPIDS,
    MOTION_OVERSPEED, MOTION_STOPS, MOTION_PECKS, MOTION_SENSORS, MOTION_FEED, MOTION_SMOOTHNESS,
    MOTION_LIMITS, MOTION_SINGULARITY;

/* The meter and every check, on one trace. */
typedef struct motion_judge motion_judge;

/* NULL if the program cannot be followed. The case and the facts outlive the result. */
motion_judge *motion_start(const test_case *test, const trace_facts *facts, problem *error);
void motion_add(motion_judge *self, const trace_rows *rows);

/* Once the trace has ended: write all sections, and give the verdict. It fails on a bad claim. */
bool motion_finish(results *report, motion_judge *self, problem *error);

/* It may be NULL. */
void motion_free(motion_judge *self);

/* Whether each name in a list, parted by commas, is that of a figure or how some begin. */
bool motion_waivers_are_known(const char *names);

/* ---- Among the checks ---- */

/* Whether the trace was found, unaided, to be a part of its program. */
bool motion_is_excerpt(const motion_meter *meter);
bool motion_conclude(results *report, const motion_meter *meter, problem *error);

#endif
