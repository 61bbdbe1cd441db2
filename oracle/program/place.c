#include "oracle/program/place.h"

#include "oracle/base/vector.h"
#include "oracle/machine/kinematics.h"

/* In radians. Kinematics lose half their digits at the edge of what a machine can reach. */
static const double REACH_TOLERANCE = 1e-6;

/* In radians. With fewer than two rotary joints, the rounding of a vector takes it out of reach.
 * One printed to four decimals is this near to its true direction. */
static const double PRINTED_AXIS_TOLERANCE = 1e-4;

sb_vec3 place_linear(const program_place *place)
{
    return (sb_vec3){place->at[SB_X], place->at[SB_Y], place->at[SB_Z]};
}

void place_set_linear(program_place *place, sb_vec3 linear)
{
    place->at[SB_X] = linear.x;
    place->at[SB_Y] = linear.y;
    place->at[SB_Z] = linear.z;
}

program_place place_of_pose(const sb_pose *pose)
{
    return (program_place){.at = {pose->tip.x, pose->tip.y, pose->tip.z}, .axis = pose->axis};
}

sb_joints place_angles(const program_place *place)
{
    return (sb_joints){{[SB_INNER] = place->at[SB_INNER] / DEGREES_PER_RADIAN,
                        [SB_OUTER] = place->at[SB_OUTER] / DEGREES_PER_RADIAN}};
}

double place_turn(const program_place *from, const program_place *to)
{
    return hypot(to->at[SB_INNER] - from->at[SB_INNER], to->at[SB_OUTER] - from->at[SB_OUTER]);
}

bool place_stands(const program_place *from, const program_place *to)
{
    return vector_distance(place_linear(from), place_linear(to)) == 0 && place_turn(from, to) == 0;
}

static sb_pose joints_pose(sb_joints joints, const read_settings *settings)
{
    return kinematics_forward(settings->machine, &settings->setup, &joints);
}

void place_orient(program_place *place, const program_place *from, const read_settings *settings)
{
    place->axis =
        place_turn(from, place) == 0 ? from->axis : joints_pose(place_angles(place), settings).axis;
}

const char *place_aim(program_place *place, const program_place *from,
                      const read_settings *settings)
{
    if (!(vector_length(place->axis) > 0)) {
        return "the tool vector is zero; give a direction, such as I0 J0 K1";
    }
    const sb_joints near = place_angles(from);
    const sb_pose pose = {.axis = vector_unit(place->axis)};
    const sb_joints joints = kinematics_inverse_locked(settings->machine, settings->absent,
                                                       &settings->setup, &pose, &near);
    place->at[SB_INNER] = joints.at[SB_INNER] * DEGREES_PER_RADIAN;
    place->at[SB_OUTER] = joints.at[SB_OUTER] * DEGREES_PER_RADIAN;
    const double tolerance = settings->absent != 0 ? PRINTED_AXIS_TOLERANCE : REACH_TOLERANCE;
    return vector_angle(joints_pose(joints, settings).axis, place->axis) <= tolerance
               ? NULL
               : "the machine cannot reach this tool vector; check --machine";
}

commanded_pose place_pose(const program_place *place, blend_kind blend,
                          const read_settings *settings)
{
    commanded_pose result = {{place_linear(place), place->axis},
                             place_angles(place),
                             blend == BLEND_ANGLES ? JOINTS_ROTARY : 0};
    if (blend == BLEND_JOINTS) {
        for (int j = 0; j < LINEAR_JOINTS; j++) {
            result.joints.at[j] = place->at[j];
        }
        result.pose.tip = joints_pose(result.joints, settings).tip;
        result.commanded = JOINTS_ALL;
    }
    return result;
}

sb_vec3 axis_between(sb_vec3 from, sb_vec3 to, double share)
{
    const sb_vec3 first = vector_unit(from);
    const sb_vec3 last = vector_unit(to);
    const sb_vec3 normal = vector_cross(first, last);
    const double angle = vector_angle(first, last);
    if (!(angle > 0)) {
        return from;
    }
    const sb_vec3 about =
        vector_length(normal) > 1e-12 || angle < 1 ? vector_unit(normal) : vector_normal(first);
    return vector_turned(first, about, share * angle);
}

sb_pose pose_between(const sb_pose *from, const sb_pose *to, double share)
{
    return (sb_pose){vector_step(from->tip, share, vector_between(from->tip, to->tip)),
                     axis_between(from->axis, to->axis, share)};
}
