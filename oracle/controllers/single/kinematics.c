/* From a pose to joints and counts, in float (docs/math.md, "Machines"). */
#include "oracle/controllers/single/target.h"

static const float HALF_TURN = 3.14159265F;

/* Nearer than this to the singular axis, eight ulps of a unit vector, the direction from it is
 * mostly rounding. Holding the outer joint there moves the axis by no more than this. */
static const float SINGULAR_WIDTH = 1e-6F;

static single_angle angle_near(float rest, single_angle near)
{
    const float gap = near.rest - rest;
    return (single_angle){near.turns + (gap > HALF_TURN) - (gap < -HALF_TURN), rest};
}

static float angle_gap(single_angle a, single_angle b)
{
    return fabsf((float)(a.turns - b.turns) * 2 * HALF_TURN + (a.rest - b.rest));
}

static single_angle inner_for(const single_machine *machine, fvec r, single_angle near)
{
    return angle_near(atan2f(fvec_dot(r, machine->inner_sin), fvec_dot(r, machine->inner_cos)),
                      near);
}

static single_angles angles_on(const single_machine *machine, fvec q, int side, single_angles near)
{
    const float x = (machine->spindle_height - machine->tilt_cos * q.z) / machine->tilt_sin;
    const float y = (float)side * sqrtf(fmaxf(q.x * q.x + q.y * q.y - x * x, 0));
    const float outer = atan2f(q.y * x - q.x * y, q.x * x + q.y * y);
    return (single_angles){inner_for(machine, (fvec){x, y, q.z}, near.inner),
                           angle_near(outer, near.outer), side};
}

static single_angles angles_for(const single_machine *machine, fvec axis, single_angles near)
{
    const fvec unit = fvec_times(1 / fvec_length(axis), axis);
    const fvec q = {fvec_dot(unit, machine->east), fvec_dot(unit, machine->north),
                    fvec_dot(unit, machine->pole)};
    if (q.x * q.x + q.y * q.y < SINGULAR_WIDTH * SINGULAR_WIDTH) {
        const fvec r = fvec_turned(q, (fvec){0, 0, -1}, near.outer.rest);
        return (single_angles){inner_for(machine, r, near.inner), near.outer, 0};
    }
    if (near.side != 0) {
        return angles_on(machine, q, near.side, near);
    }
    const single_angles one = angles_on(machine, q, 1, near);
    const single_angles other = angles_on(machine, q, -1, near);
    return angle_gap(other.outer, near.outer) < angle_gap(one.outer, near.outer) ? other : one;
}

/* Turn a point with a rotary joint, if that is on the given side of the machine. */
static fvec point_carry(fvec point, bool of_part, const single_rotary *rotary, single_angle angle)
{
    if (rotary->carries_part != of_part) {
        return point;
    }
    const fvec arm = fvec_step(point, -1, rotary->pivot);
    return fvec_step(rotary->pivot, 1, fvec_turned(arm, rotary->direction, angle.rest));
}

static int64_t angle_counts(const single_rotary *rotary, single_angle angle, float per_unit)
{
    return angle.turns * rotary->turn_counts +
           lroundf((float)angle.turns * rotary->turn_excess + angle.rest * per_unit);
}

single_joints single_solve(const single_machine *machine, fvec tip, fvec axis, single_angles near)
{
    const single_angles angles = angles_for(machine, axis, near);
    fvec part = fvec_step(tip, 1, machine->offset);
    part = point_carry(part, true, &machine->outer, angles.outer);
    part = point_carry(part, true, &machine->inner, angles.inner);
    fvec tool = point_carry(machine->tool, false, &machine->inner, angles.inner);
    tool = point_carry(tool, false, &machine->outer, angles.outer);

    single_joints joints = {.linear = {part.x - tool.x, part.y - tool.y, part.z - tool.z},
                            .angles = angles};
    for (int j = SB_X; j <= SB_Z; j++) {
        joints.linear[j] *= machine->signs[j];
        joints.counts.at[j] = lroundf(joints.linear[j] * machine->per_unit[j]);
    }
    joints.counts.at[SB_INNER] =
        angle_counts(&machine->inner, angles.inner, machine->per_unit[SB_INNER]);
    joints.counts.at[SB_OUTER] =
        angle_counts(&machine->outer, angles.outer, machine->per_unit[SB_OUTER]);
    return joints;
}
