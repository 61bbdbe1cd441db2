/* The checks of motion, which apply to any controller. Each sees every sample of the meter once, in
 * fixed memory, and at the end writes its section of the results. */
#ifndef ORACLE_CHECKS_MOTION_CHECKS_H
#define ORACLE_CHECKS_MOTION_CHECKS_H

#include "oracle/checks/motion/meter.h"

typedef enum {
    NEEDS_JOINTS = 1, /* or enough of the pose to work them out */
    NEEDS_CUTS = 2    /* a program with cuts to follow */
} check_need;

/* Its figures are in the catalogue. A check whose needs are not met is left out. */
typedef struct {
    unsigned needs;
    size_t size; /* of its state, which starts zeroed */
    void (*observe)(void *state, const motion_meter *meter, const motion_sample *now); /* or NULL */
    void (*finish)(void *state, const motion_meter *meter, results *report);
    void (*clear)(void *state); /* or NULL */
} check_type;

extern const check_type MOTION_RECORDING, MOTION_CONTOUR, MOTION_FEED, MOTION_SMOOTHNESS,
    MOTION_LIMITS, MOTION_SINGULARITY;

/* The meter and every check, on one trace. */
typedef struct motion_judge motion_judge;

/* NULL if the program cannot be followed. The case and the facts outlive the result. */
motion_judge *motion_start(const test_case *test, const trace_facts *facts, problem *error);
void motion_add(motion_judge *self, const trace_rows *rows);

/* Once the trace has ended: write all sections. Gives what a pass would mean. */
const char *motion_finish(results *report, motion_judge *self);

/* It may be NULL. */
void motion_free(motion_judge *self);

#endif
