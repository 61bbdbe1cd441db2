/* Positions, in tip or joint coordinates, and the machine's kinematics between them. */
#include <sinebar/sinebar.h>

#include "oracle/base/vector.h"
#include "oracle/program/gcode/control.h"

/* In radians. Kinematics lose half their digits at the edge of what a machine can reach. */
static const double REACH_TOLERANCE = 1e-6;

/* In mm: of a machine's size, so that the rounding of the tip hardly turns a slide's direction. */
static const double PROBE_TRAVEL = 1024;

sb_vec3 gcode_place_linear(const gcode_place *place)
{
    return (sb_vec3){place->at[SB_X], place->at[SB_Y], place->at[SB_Z]};
}

void gcode_place_set_linear(gcode_place *place, sb_vec3 linear)
{
    place->at[SB_X] = linear.x;
    place->at[SB_Y] = linear.y;
    place->at[SB_Z] = linear.z;
}

double gcode_place_turn(const gcode_place *from, const gcode_place *to)
{
    return hypot(to->at[SB_INNER] - from->at[SB_INNER], to->at[SB_OUTER] - from->at[SB_OUTER]);
}

static sb_joints place_angles(const gcode_place *place)
{
    return (sb_joints){{[SB_INNER] = place->at[SB_INNER] / DEGREES_PER_RADIAN,
                        [SB_OUTER] = place->at[SB_OUTER] / DEGREES_PER_RADIAN}};
}

static sb_pose joints_pose(const sb_joints *joints, const read_settings *settings)
{
    sb_pose pose;
    sb_machine_forward(&pose, settings->machine, &settings->setup, joints);
    return pose;
}

void gcode_place_orient(gcode_place *place, const gcode_control *control)
{
    const sb_joints angles = place_angles(place);
    place->axis = gcode_place_turn(&control->position, place) == 0
                      ? control->position.axis
                      : joints_pose(&angles, control->out->settings).axis;
}

bool gcode_place_aim(gcode_place *place, const gcode_control *control)
{
    const read_settings *settings = control->out->settings;
    if (!(vector_length(place->axis) > 0)) {
        return GCODE_REFUSE(control, "the tool vector is zero; give a direction, such as I0 J0 K1");
    }
    const sb_joints near = place_angles(&control->position);
    sb_state state = {.order[0].pose.axis = vector_unit(place->axis)};
    sb_machine_inverse(&state, settings->machine, &settings->setup, &near);
    const sb_joints *joints = &state.order[0].joints;
    place->at[SB_INNER] = joints->at[SB_INNER] * DEGREES_PER_RADIAN;
    place->at[SB_OUTER] = joints->at[SB_OUTER] * DEGREES_PER_RADIAN;
    return vector_angle(joints_pose(joints, settings).axis, place->axis) <= REACH_TOLERANCE ||
           GCODE_REFUSE(control, "the machine cannot reach this tool vector; check --machine");
}

location gcode_place_locate(const gcode_place *place, const gcode_control *control)
{
    location result = {.pose = {gcode_place_linear(place), place->axis},
                       .joints = place_angles(place),
                       .line = control->line,
                       .blend = control->by_vector ? BLEND_LINE : BLEND_ANGLES};
    if (control->coordinates == COORDINATES_JOINTS) {
        for (int j = 0; j < GCODE_LINEAR; j++) {
            result.joints.at[j] = place->at[j];
        }
        result.pose.tip = joints_pose(&result.joints, control->out->settings).tip;
        result.blend = BLEND_JOINTS;
    }
    return result;
}

/* At fixed angles the slides move the tip along three perpendicular directions. The inverse
 * kinematics would not do: on the singular axis they choose their own angles. */
sb_vec3 gcode_place_slides(const gcode_place *tip, const sb_machine *machine, const sb_setup *setup)
{
    const read_settings settings = {.machine = machine, .setup = *setup};
    const sb_joints angles = place_angles(tip);
    const sb_vec3 base = joints_pose(&angles, &settings).tip;
    gcode_place slides = *tip;
    for (int j = 0; j < GCODE_LINEAR; j++) {
        sb_joints probe = angles;
        probe.at[j] = PROBE_TRAVEL;
        const sb_vec3 along = vector_unit(vector_between(base, joints_pose(&probe, &settings).tip));
        slides.at[j] = vector_dot(along, vector_between(base, gcode_place_linear(tip)));
    }
    return gcode_place_linear(&slides);
}
