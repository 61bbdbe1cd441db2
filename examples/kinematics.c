/* A port of the kinematics and the counts, for one machine: a C table on an A trunnion, whose axes
 * meet at the origin. docs/math.md, "Machines", has the formulas. */
#include <math.h>
#include <sinebar/port.h>
#include <stdio.h>

static const double HALF_TURN = 3.14159265358979323846;

/* Nearer than this to vertical, the direction in which the tool leans is only rounding. */
static const double SINGULAR_WIDTH = 1e-13;

static const sb_job *work;

static bool vec_equals(sb_vec3 a, sb_vec3 b)
{
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

static bool table_turns_about(const sb_rotary *joint, sb_vec3 direction)
{
    return joint->carries == SB_CARRIES_PART && vec_equals(joint->direction, direction) &&
           vec_equals(joint->pivot, (sb_vec3){0, 0, 0});
}

static bool machine_is_ours(const sb_machine *machine)
{
    for (int j = SB_X; j <= SB_Z; j++) {
        /* A slide that moves the part backward is as good as one that moves the tool forward. */
        if (machine->linear[j].reversed != (machine->linear[j].carries == SB_CARRIES_PART)) {
            return false;
        }
    }
    return table_turns_about(&machine->inner, (sb_vec3){1, 0, 0}) &&
           table_turns_about(&machine->outer, (sb_vec3){0, 0, 1});
}

static sb_outcome table_open(void **state, const sb_job *job, const sb_coefficients *fitted)
{
    (void)state, (void)fitted;
    if (!machine_is_ours(&job->machine)) {
        fputs("kinematics.c: this port is for the machine table-ac\n", stderr);
        return (sb_outcome){.status = SB_BAD_JOB};
    }
    work = job;
    return (sb_outcome){.status = SB_OK};
}

/* On entry the joints are those to stay near. */
static void table_inverse(sb_command *command, void *state)
{
    (void)state;
    const sb_vec3 p = command->sample.pose.tip, q = command->sample.pose.axis;
    const sb_vec3 offset = work->setup.offset;
    double *joint = command->sample.joints.at;

    /* The two solutions are half a turn of C apart, so the nearest half turn chooses both the
     * solution and the turn. A then follows from C. */
    double a = joint[SB_INNER], c = joint[SB_OUTER];
    if (hypot(q.x, q.y) >= SINGULAR_WIDTH) {
        c += remainder(atan2(q.x, q.y) - c, HALF_TURN);
    }
    a += remainder(atan2(q.x * sin(c) + q.y * cos(c), q.z) - a, 2 * HALF_TURN);

    /* (X, Y, Z) = Rx(A) Rz(C) d + (0, 0, L) */
    const sb_vec3 d = {p.x + offset.x, p.y + offset.y, p.z + offset.z};
    const sb_vec3 turned = {d.x * cos(c) - d.y * sin(c), d.x * sin(c) + d.y * cos(c), d.z};
    joint[SB_X] = turned.x;
    joint[SB_Y] = turned.y * cos(a) - turned.z * sin(a);
    joint[SB_Z] = turned.y * sin(a) + turned.z * cos(a) + work->setup.tool_length;
    joint[SB_INNER] = a;
    joint[SB_OUTER] = c;

    for (int j = 0; j < SB_JOINTS; j++) {
        command->counts.at[j] = llround(joint[j] / work->machine.unit.at[j]);
    }
}

const sb_port sinebar_port = {.version = SB_PORT_VERSION,
                              .stages = SB_STAGE_KINEMATICS | SB_STAGE_COUNTS,
                              .open = table_open,
                              .inverse = table_inverse};
