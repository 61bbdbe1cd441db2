/* A port of the whole chain, from cutter locations to counts. Here libsinebar does the work: put
 * your controller's calls in place of the sb_ calls. */
#include <math.h>
#include <sinebar/port.h>
#include <sinebar/sinebar.h>
#include <stdlib.h>

typedef struct {
    const sb_job *job;
    sb_motion *motion;
    sb_servo servo;
} controller;

/* Optional: with this, sinebar times the ticks. */
static void chain_seek(void *state, int64_t tick)
{
    controller *self = state;
    sb_servo_seek(&self->servo, self->motion, &self->job->setup, tick);
}

static void chain_close(void *state)
{
    controller *self = state;
    sb_motion_free(self->motion);
    free(self);
}

/* All that happens off-line. */
static sb_outcome chain_open(void **state, const sb_job *job, const sb_coefficients *fitted)
{
    (void)fitted; /* NULL, since this port makes its own fit */
    controller *self = calloc(1, sizeof *self);
    if (self == NULL) {
        return (sb_outcome){.status = SB_NO_MEMORY};
    }
    self->job = job;
    sb_outcome outcome = sb_motion_fit(&self->motion, job);
    if (outcome.status == SB_OK) {
        outcome = sb_motion_tabulate(self->motion, sb_kernel_best());
    }
    if (outcome.status == SB_OK) {
        chain_seek(self, 0);
        *state = self;
    } else {
        chain_close(self);
    }
    return outcome;
}

/* One period of the servo loop. */
static bool chain_tick(sb_command *command, void *state)
{
    controller *self = state;
    return sb_servo_tick(command, &self->servo);
}

/* Optional: with this, a fault in the fit is told from one in the sampler. */
static sb_segment chain_segment(void *state, size_t segment)
{
    const controller *self = state;
    return sb_motion_segment(self->motion, segment);
}

/* Optional: with this, the kinematics are checked off the path too. */
static void chain_inverse(sb_command *command, void *state)
{
    const sb_job *job = ((const controller *)state)->job;
    sb_state solved = {.order = {{.pose = command->sample.pose}}};
    sb_machine_inverse(&solved, &job->machine, &job->setup, &command->sample.joints);
    command->sample.joints = solved.order[0].joints;
    for (int j = 0; j < SB_JOINTS; j++) {
        command->counts.at[j] = llround(command->sample.joints.at[j] / job->machine.unit.at[j]);
    }
}

const sb_port sinebar_port = {.version = SB_PORT_VERSION,
                              .stages = SB_STAGE_ALL,
                              .open = chain_open,
                              .close = chain_close,
                              .tick = chain_tick,
                              .seek = chain_seek,
                              .segment = chain_segment,
                              .inverse = chain_inverse};
