/* The reference's stages, rounded to double, for a port that lacks them. */
#ifndef ORACLE_CONTROLLERS_REMOTE_STANDIN_H
#define ORACLE_CONTROLLERS_REMOTE_STANDIN_H

#include "ref/fast/fast.h"

/* The fit. Clear it with sb_coefficients_clear. */
sb_coefficients standin_fit(const ref_motion *motion, const sb_job *job);

/* It goes through the ticks in order. */
typedef struct {
    const ref_motion *motion;
    ref_fast *fast; /* NULL for MPFR */
    ref_fast_cursor *cursor;
    int64_t tick;
    sb_joints last;
} standin;

void standin_open(standin *self, const ref_motion *motion);
void standin_close(standin *self);

/* The sampler: the next tick's u and pose, with the joints that the kinematics are to be near. */
void standin_sample(sb_command *command, standin *self);

/* Make the given tick the sampler's next. */
void standin_seek(standin *self, int64_t tick);

/* The kinematics: the joints for a port's next tick, from its axis made a unit vector. */
void standin_solve(sb_sample *sample, standin *self);

void standin_count(sb_command *command, const sb_machine *geometry);

#endif
