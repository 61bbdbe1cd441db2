/* LinuxCNC's kinematics modules as a port (docs/linuxcnc.md). A module takes the rotary angles as
 * given, so this file finds them, as a post-processor would. X, Y and Z are the module's. */
#include <math.h>
#include <sinebar/port.h>
#include <stdio.h>

#include "module.h"

static const double HALF_TURN = 3.14159265358979323846;

/* Nearer than this to vertical, the direction in which the tool leans is only rounding. */
static const double SINGULAR_WIDTH = 1e-13;

/* In mm. The forward kinematics are held to the tolerance that sinebar has for the tip. */
static const double ROUND_TRIP_TOLERANCE = 1e-9;

typedef struct {
    module kins;
    sb_setup setup;
    double worst_round_trip;
} adapter;

static sb_outcome adapter_open(void **state, const sb_job *job, const sb_coefficients *fitted)
{
    static adapter self;
    (void)fitted;
    self = (adapter){.setup = job->setup};
    *state = &self;
    return (sb_outcome){.status = module_open(&self.kins, job) ? SB_OK : SB_BAD_JOB};
}

static void adapter_close(void *state)
{
    adapter *self = state;
    fprintf(stderr, "linuxcnc: %s: forward after inverse misses the tip by up to %.2g mm\n",
            self->kins.kind->name, self->worst_round_trip);
    module_close(&self->kins);
}

/* Move the two angles to the nearest that give the tool axis q. The solutions are half a turn of C
 * apart. Seen from the part, a table turns the tool backward. */
static void angles_follow(sb_joints *joints, const module_kind *kind, sb_vec3 q)
{
    const double sense = kind->carries == SB_CARRIES_TOOL ? 1 : -1;
    const sb_vec3 w = kind->inner;
    const double along = sense * (q.x * w.y - q.y * w.x); /* sin(tilt) cos C */
    const double across = q.x * w.x + q.y * w.y;          /* sin(tilt) sin C */
    double *tilt = &joints->at[SB_INNER], *c = &joints->at[SB_OUTER];
    if (hypot(along, across) >= SINGULAR_WIDTH) {
        *c += remainder(atan2(across, along) - *c, HALF_TURN);
    }
    *tilt += remainder(atan2(along * cos(*c) + across * sin(*c), q.z) - *tilt, 2 * HALF_TURN);
}

/* How far the module's forward kinematics put the tip from the pose that gave these joints. */
static double round_trip_miss(const module *kins, const double *joints, const module_pose *pose)
{
    unsigned long flags[2] = {0, 0};
    module_pose back = {0};
    if (kins->forward(joints, &back, &flags[0], &flags[1]) != 0) {
        return HUGE_VAL;
    }
    return hypot(hypot(back.x - pose->x, back.y - pose->y), back.z - pose->z);
}

static void adapter_inverse(sb_command *command, void *state)
{
    adapter *self = state;
    sb_joints *result = &command->sample.joints;
    angles_follow(result, self->kins.kind, command->sample.pose.axis);

    /* LinuxCNC adds the work offset (G54) and the tool's length (G43) before its kinematics. */
    const sb_vec3 tip = command->sample.pose.tip, offset = self->setup.offset;
    module_pose pose = {.x = tip.x + offset.x,
                        .y = tip.y + offset.y,
                        .z = tip.z + offset.z + self->setup.tool_length,
                        .c = result->at[SB_OUTER] * 180 / HALF_TURN};
    *(self->kins.kind->inner.x != 0 ? &pose.a : &pose.b) = result->at[SB_INNER] * 180 / HALF_TURN;

    unsigned long flags[2] = {0, 0};
    double joints[MODULE_JOINTS] = {0};
    const bool solved = self->kins.inverse(&pose, joints, &flags[0], &flags[1]) == 0;
    const double miss = solved ? round_trip_miss(&self->kins, joints, &pose) : HUGE_VAL;
    self->worst_round_trip = fmax(self->worst_round_trip, isnan(miss) ? HUGE_VAL : miss);
    for (int j = 0; j < SB_JOINTS; j++) {
        const double joint = j <= SB_Z ? joints[j] : joints[j] * HALF_TURN / 180;
        result->at[j] = miss <= ROUND_TRIP_TOLERANCE ? joint : (double)NAN;
    }
}

const sb_port sinebar_port = {.version = SB_PORT_VERSION,
                              .stages = SB_STAGE_KINEMATICS,
                              .open = adapter_open,
                              .close = adapter_close,
                              .inverse = adapter_inverse};
