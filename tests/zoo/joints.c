/* From a pose to joints and counts. */
#include "tests/zoo/zoo.h"

/* Nearer than this to the singular axis the outer joint holds still, as in docs/math.md. */
static const double POLE_WIDTH = 1e-13;

typedef struct {
    double inner, outer;
} angles;

static double turn_nearest(double angle, double near)
{
    const double turn = 2 * (zoo_makes("short-pi") ? 3.14159265 : SB_PI);
    return angle + turn * rint((near - angle) / turn);
}

static angles table_ac(sb_vec3 q)
{
    return (angles){zoo_makes("tilt-by-acos") ? -acos(fmin(q.z, 1)) : -atan2(hypot(q.x, q.y), q.z),
                    zoo_makes("atan-for-atan2") ? atan(q.x / q.y) : atan2(-q.x, -q.y)};
}

static angles table_ab(sb_vec3 q)
{
    return zoo_makes("thesis-6-18") ? (angles){atan2(-q.y, q.z), asin(q.x)}
                                    : (angles){atan2(-q.y, hypot(q.x, q.z)), atan2(q.x, q.z)};
}

static angles angles_solve(sb_vec3 q, bool is_ac, double near)
{
    angles found = is_ac ? table_ac(q) : table_ab(q);
    if (isnan(near)) {
        return found;
    }
    if (hypot(q.x, is_ac ? q.y : q.z) < POLE_WIDTH && !zoo_makes("pole-not-held")) {
        return (angles){found.inner, near};
    }
    if (cos(found.outer - near) < 0 && !zoo_makes("other-solution")) {
        found = (angles){(is_ac ? 0 : copysign(SB_PI, found.inner)) - found.inner,
                         found.outer - copysign(SB_PI, found.outer)};
    }
    found.outer = zoo_makes("c-wrapped") ? found.outer : turn_nearest(found.outer, near);
    return found;
}

/* Right-handed about a unit direction. */
static sb_vec3 point_turn(sb_vec3 point, sb_vec3 direction, double angle)
{
    angle *= zoo_makes("degrees-for-radians") ? 180 / SB_PI : 1;
    const bool single = zoo_makes("sine-in-float");
    const double sine = single ? (double)sinf((float)angle) : sin(angle);
    const double cosine = single ? (double)cosf((float)angle) : cos(angle);
    const sb_vec3 across = vec_cross(direction, point);
    return vec_add(point, vec_mix(sine, across, 1 - cosine, vec_cross(direction, across)));
}

void zoo_inverse(sb_sample *sample, const sb_job *job)
{
    static const sb_vec3 LAST_PART = {0, 0, 140.8417};
    const sb_vec3 inner = job->machine.inner.direction;
    const sb_vec3 outer = job->machine.outer.direction;
    const angles at = angles_solve(sample->pose.axis, outer.z != 0, sample->joints.at[SB_OUTER]);
    sb_vec3 d =
        vec_add(sample->pose.tip, zoo_makes("stale-offset") ? LAST_PART : job->setup.offset);
    if (zoo_makes("rotations-swapped")) {
        d = point_turn(point_turn(d, inner, at.inner), outer, at.outer);
    } else {
        d = point_turn(d, outer, zoo_makes("sign-flipped") ? -at.outer : at.outer);
        d = point_turn(d, inner, at.inner);
    }
    d.z += zoo_makes("no-tool-length") ? 0 : job->setup.tool_length;
    sample->joints = (sb_joints){{d.x, d.y, d.z, at.inner, at.outer}};
}

static int64_t count_of(double units)
{
    if (!(fabs(units) < 0x1p62)) {
        return 0;
    }
    if (zoo_makes("counts-truncated")) {
        return (int64_t)units;
    }
    if (zoo_makes("counts-plus-half")) {
        return (int64_t)trunc(units + 0.5);
    }
    return zoo_makes("counts-in-16-bits") ? (int16_t)llround(units) : llround(units);
}

void zoo_count(sb_command *command, const sb_command *before, const sb_machine *machine)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        const double joint = command->sample.joints.at[j];
        const double unit = machine->unit.at[j];
        command->counts.at[j] =
            before != NULL && zoo_makes("counts-summed")
                ? before->counts.at[j] + count_of((joint - before->sample.joints.at[j]) / unit)
                : count_of(joint / unit);
    }
}
