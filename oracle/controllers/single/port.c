/* The single-precision code of target.h as a port. Its results are widened to double here, only to
 * be reported. */
#include "oracle/controllers/single/port.h"

#include <stdlib.h>

#include "oracle/base/memory.h"
#include "oracle/controllers/single/convert.h"

typedef struct {
    single_machine machine;
    single_curve *curves;
    single_spans spans;
    size_t place;
    int32_t tick;
    const sb_coefficients *fitted;
    double *starts; /* each curve's u from the start of the job */
} single_port;

static void single_close(void *self)
{
    single_port *port = self;
    free(port->curves);
    free(port->spans.at);
    free(port->starts);
    free(port);
}

static sb_outcome single_open(void **self, const sb_job *job, const sb_coefficients *fitted)
{
    single_port *port = memory_alloc(1, sizeof *port);
    const sb_outcome outcome = single_spans_cut(&port->spans, job, fitted);
    if (outcome.status != SB_OK) {
        single_close(port);
        return outcome;
    }
    port->machine = single_machine_of(&job->machine, &job->setup);
    port->fitted = fitted;
    port->curves = memory_alloc(fitted->curve_count, sizeof *port->curves);
    port->starts = memory_alloc(fitted->curve_count, sizeof *port->starts);
    for (size_t r = 0, i = 0; r < fitted->pace_count; r++) {
        for (const size_t end = i + fitted->paces[r].curve_count; i < end; i++) {
            port->curves[i] = single_curve_of(&fitted->curves[i]);
            port->starts[i] = fitted->paces[r].u + fitted->curves[i].u;
        }
    }
    *self = port;
    return outcome;
}

static sb_vec3 vector_widen(fvec a)
{
    return (sb_vec3){(double)a.x, (double)a.y, (double)a.z};
}

static double angle_widen(single_angle angle)
{
    return 2 * M_PI * angle.turns + (double)angle.rest;
}

static void joints_report(sb_command *command, single_joints joints)
{
    command->sample.joints = (sb_joints){
        {(double)joints.linear[SB_X], (double)joints.linear[SB_Y], (double)joints.linear[SB_Z],
         angle_widen(joints.angles.inner), angle_widen(joints.angles.outer)}};
    command->counts = joints.counts;
}

static bool single_tick(sb_command *command, void *self)
{
    single_port *port = self;
    if (port->place == port->spans.count) {
        return false;
    }
    const single_span *span = &port->spans.at[port->place];
    const single_sample at = single_sample_at(&port->curves[span->curve], span, port->tick);
    joints_report(command, single_solve(&port->machine, at.tip, at.axis, span->near));
    port->place += port->tick++ == span->last_tick;

    const sb_curve *curve = &port->fitted->curves[span->curve];
    command->sample.u = port->starts[span->curve] + (double)at.x * curve->size.length;
    command->sample.v = curve->v + (double)at.s * curve->size.angle;
    command->sample.pose = (sb_pose){vector_widen(at.tip), vector_widen(at.axis)};
    return true;
}

static void single_seek(void *self, int64_t tick)
{
    single_port *port = self;
    port->place = 0;
    for (size_t high = port->spans.count; port->place < high;) {
        const size_t middle = port->place + (high - port->place) / 2;
        if (port->spans.at[middle].last_tick < tick) {
            port->place = middle + 1;
        } else {
            high = middle;
        }
    }
    port->tick = tick > 0 && port->place < port->spans.count ? (int32_t)tick : 0;
}

static void single_inverse(sb_command *command, void *self)
{
    const single_port *port = self;
    const sb_sample *given = &command->sample;
    joints_report(command,
                  single_solve(&port->machine, single_vector(given->pose.tip),
                               single_vector(given->pose.axis), single_angles_of(&given->joints)));
}

const sb_port PORT_SINGLE = {.version = SB_PORT_VERSION,
                             .stages = SB_STAGE_SAMPLER | SB_STAGE_KINEMATICS | SB_STAGE_COUNTS,
                             .open = single_open,
                             .close = single_close,
                             .tick = single_tick,
                             .seek = single_seek,
                             .inverse = single_inverse};
