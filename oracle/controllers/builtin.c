/* libsinebar as two ports, which differ in the kernel that ticks. */
#include <sinebar/sinebar.h>
#include <stdlib.h>

#include "oracle/base/memory.h"
#include "oracle/controllers/kinds.h"

typedef struct {
    const sb_job *job;
    sb_motion *motion;
    sb_servo servo;
    bool borrowed;   /* a twin does not own the motion */
    char apart[128]; /* two threads' states must not share a cache line */
} builtin;

static void builtin_seek(void *self, int64_t tick)
{
    builtin *port = self;
    sb_servo_seek(&port->servo, port->motion, &port->job->setup, tick);
}

static sb_outcome builtin_open(void **self, const port_order *order)
{
    const sb_job *given = order->job;
    sb_motion *motion;
    sb_outcome outcome = sb_motion_fit_angles(&motion, given, order->angles);
    if (outcome.status == SB_OK) {
        outcome = sb_motion_tabulate(motion, order->port.type == &PORT_LITERAL ? SB_KERNEL_LITERAL
                                                                               : sb_kernel_best());
    }
    if (outcome.status != SB_OK) {
        sb_motion_free(motion);
        return outcome;
    }
    builtin *port = memory_alloc(1, sizeof *port);
    *port = (builtin){.job = given, .motion = motion};
    builtin_seek(port, 0);
    *self = port;
    return outcome;
}

static void *builtin_twin(void *self)
{
    builtin *twin = memory_alloc(1, sizeof *twin);
    *twin = *(const builtin *)self;
    twin->borrowed = true;
    return twin;
}

static void builtin_close(void *self)
{
    const builtin *port = self;
    sb_motion_free(port->borrowed ? NULL : port->motion);
    free(self);
}

static bool builtin_tick(sb_command *command, void *self)
{
    return sb_servo_tick(command, &((builtin *)self)->servo);
}

static sb_segment builtin_segment(void *self, size_t segment)
{
    return sb_motion_segment(((builtin *)self)->motion, segment);
}

static void builtin_tangents(sb_pose *tangents, void *self, sb_site site)
{
    sb_motion_tangents(tangents, ((builtin *)self)->motion, site);
}

static void builtin_state(sb_state *state, void *self, sb_site site)
{
    const builtin *port = self;
    sb_motion_state(state, port->motion, &port->job->setup, site);
}

static void builtin_inverse(sb_state *state, void *self, const sb_joints *near)
{
    const sb_job *given = ((builtin *)self)->job;
    sb_machine_inverse(state, &given->machine, &given->setup, near);
}

static const spline_ops SPLINE = {.open = builtin_open,
                                  .close = builtin_close,
                                  .tick = builtin_tick,
                                  .segment = builtin_segment,
                                  .tangents = builtin_tangents,
                                  .state = builtin_state,
                                  .inverse = builtin_inverse};
static const timing_ops TIMING = {.seek = builtin_seek, .twin = builtin_twin};

const controller_type PORT_BUILTIN = {
    PORT_TYPE("builtin", IS_LIBSINEBAR | TAKES_ANGLES, &SPLINE, &TIMING)};
const controller_type PORT_LITERAL = {
    PORT_TYPE("literal", IS_LIBSINEBAR | TAKES_ANGLES, &SPLINE, &TIMING)};
