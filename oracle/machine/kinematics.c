/* Gate baselines and test vectors hold the hash of the job that a G-code program gives, and that
 * job comes from these functions. A change in the order of their operations, or in the sign of a
 * zero, makes those files stale. */
#include "oracle/machine/kinematics.h"

#include "oracle/base/vector.h"
#include "oracle/machine/joint_set.h"

/* Some hundred ulps, which leaves the axis a hundredth of its tolerance out of reach. */
static const double REACH_ROUNDING = 1e-13;

/* Radians from the singular axis within which the outer joint holds still. */
static const double SINGULAR_WIDTH = 1e-13;

/* The two solutions are one where r_y^2 is below this share of r_x^2. */
static const double EDGE_WIDTH = 1e-13;

static const sb_vec3 SPINDLE = {0, 0, 1};

typedef struct {
    double sin, cos;
} rotation;

/* A rotary joint at some angle. */
typedef struct {
    sb_carries carries;
    sb_vec3 unit, pivot;
    rotation by;
} rotary_link;

typedef struct {
    double inner, outer;
} rotary_angles;

/* The frame whose z is the singular axis w1, and in which w2 = (sin a, 0, cos a). */
typedef struct {
    sb_vec3 x, y, z;
    double sin_a, cos_a;
    double spindle_height;        /* along w2 */
    sb_vec3 inner_cos, inner_sin; /* in the frame: r.inner_sin / r.inner_cos = tan(inner) */
} pole_frame;

/* Unlike vector_times, this keeps the sign of a zero. */
static sb_vec3 signed_times(double k, sb_vec3 a)
{
    return (sb_vec3){k * a.x, k * a.y, k * a.z};
}

static sb_vec3 normalised(sb_vec3 a)
{
    const double length = vector_length(a);
    return (sb_vec3){a.x / length, a.y / length, a.z / length};
}

/* The part of a that is normal to a unit vector. */
static sb_vec3 rejection(sb_vec3 a, sb_vec3 unit)
{
    return vector_step(a, -vector_dot(a, unit), unit);
}

static rotation rotation_of(double angle)
{
    return (rotation){sin(angle), cos(angle)};
}

/* Rodrigues's formula, with the cross product as a matrix. */
static inline sb_vec3 rotated(sb_vec3 a, sb_vec3 unit, rotation by)
{
    const sb_vec3 along = signed_times(vector_dot(a, unit), unit);
    const sb_vec3 across = {vector_dot(a, (sb_vec3){0, -unit.z, unit.y}),
                            vector_dot(a, (sb_vec3){unit.z, 0, -unit.x}),
                            vector_dot(a, (sb_vec3){-unit.y, unit.x, 0})};
    return vector_step(along, 1,
                       vector_step(signed_times(by.cos, vector_between(along, a)), by.sin, across));
}

static rotary_link link_at(const sb_rotary *rotary, double angle)
{
    return (rotary_link){rotary->carries, normalised(rotary->direction), rotary->pivot,
                         rotation_of(angle)};
}

/* The direction w about which a joint turns the tool, as seen from the part. */
static sb_vec3 joint_sense(sb_carries carries, sb_vec3 unit)
{
    return signed_times(carries == SB_CARRIES_TOOL ? 1 : -1, unit);
}

/* Turn a point with a joint, forward (1) or back (-1), if the joint carries that side. */
static sb_vec3 link_move(const rotary_link *link, sb_carries side, double sign, sb_vec3 point)
{
    if (link->carries != side) {
        return point;
    }
    const rotation by = {sign * link->by.sin, link->by.cos};
    return vector_step(rotated(vector_between(link->pivot, point), link->unit, by), 1, link->pivot);
}

/* Where the tool's tip is while the linear joints are at zero. */
static sb_vec3 tool_tip(const rotary_link *inner, const rotary_link *outer, const sb_setup *setup)
{
    const sb_vec3 tip = {0, 0, -setup->tool_length};
    return link_move(outer, SB_CARRIES_TOOL, 1, link_move(inner, SB_CARRIES_TOOL, 1, tip));
}

static double slide_sign(const sb_linear *slide)
{
    return (slide->carries == SB_CARRIES_PART) == slide->reversed ? 1 : -1;
}

/* From the linear joints to the tool's displacement from the part, or the reverse. */
static sb_vec3 slides_apply(const sb_machine *geometry, sb_vec3 a)
{
    const sb_linear *slides = geometry->linear;
    return (sb_vec3){slide_sign(&slides[SB_X]) * a.x, slide_sign(&slides[SB_Y]) * a.y,
                     slide_sign(&slides[SB_Z]) * a.z};
}

sb_pose kinematics_forward(const sb_machine *geometry, const sb_setup *setup,
                           const sb_joints *joints)
{
    const double *at = joints->at;
    const rotary_link inner = link_at(&geometry->inner, at[SB_INNER]);
    const rotary_link outer = link_at(&geometry->outer, at[SB_OUTER]);
    const sb_vec3 travel = slides_apply(geometry, (sb_vec3){at[SB_X], at[SB_Y], at[SB_Z]});

    sb_vec3 tip = vector_step(tool_tip(&inner, &outer, setup), 1, travel);
    tip = link_move(&outer, SB_CARRIES_PART, -1, link_move(&inner, SB_CARRIES_PART, -1, tip));
    const sb_vec3 tilted = rotated(SPINDLE, joint_sense(inner.carries, inner.unit), inner.by);
    return (sb_pose){vector_between(setup->offset, tip),
                     rotated(tilted, joint_sense(outer.carries, outer.unit), outer.by)};
}

static sb_vec3 frame_express(const pole_frame *frame, sb_vec3 a)
{
    return (sb_vec3){vector_dot(a, frame->x), vector_dot(a, frame->y), vector_dot(a, frame->z)};
}

static pole_frame frame_of(const sb_machine *geometry)
{
    const sb_vec3 w1 = joint_sense(geometry->outer.carries, normalised(geometry->outer.direction));
    const sb_vec3 w2 = joint_sense(geometry->inner.carries, normalised(geometry->inner.direction));
    const sb_vec3 x = normalised(rejection(w2, w1));
    pole_frame frame = {.x = x,
                        .y = vector_cross(w1, x),
                        .z = w1,
                        .sin_a = vector_dot(w2, x),
                        .cos_a = vector_dot(w2, w1),
                        .spindle_height = vector_dot(SPINDLE, w2)};
    frame.inner_cos = frame_express(&frame, rejection(SPINDLE, w2));
    frame.inner_sin = frame_express(&frame, vector_cross(w2, SPINDLE));
    return frame;
}

static double nearest_turn(double angle, double near)
{
    return angle + 2 * M_PI * rint((near - angle) / (2 * M_PI));
}

/* The inner angle that tilts the spindle to r. */
static double inner_angle(const pole_frame *frame, sb_vec3 r, double near)
{
    return nearest_turn(atan2(vector_dot(r, frame->inner_sin), vector_dot(r, frame->inner_cos)),
                        near);
}

/* The outer angle that turns r to q. */
static double outer_angle(sb_vec3 r, sb_vec3 q, double near)
{
    return nearest_turn(atan2(q.y * r.x - q.x * r.y, q.x * r.x + q.y * r.y), near);
}

static rotary_angles angles_solve(const sb_machine *geometry, sb_vec3 axis, rotary_angles near)
{
    const pole_frame frame = frame_of(geometry);
    const sb_vec3 q = frame_express(&frame, axis);
    const double off_pole = q.x * q.x + q.y * q.y;
    if (off_pole < SINGULAR_WIDTH * SINGULAR_WIDTH) {
        const sb_vec3 r = rotated(q, (sb_vec3){0, 0, -1}, rotation_of(near.outer));
        return (rotary_angles){inner_angle(&frame, r, near.inner), near.outer};
    }
    const double x = 1 / frame.sin_a * (frame.spindle_height - frame.cos_a * q.z);
    const double y_squared = off_pole - x * x;
    const double y = y_squared <= EDGE_WIDTH * x * x ? 0 : sqrt(y_squared);
    const sb_vec3 r[] = {{x, y, q.z}, {x, -y, q.z}};
    const double outer[] = {outer_angle(r[0], q, near.outer), outer_angle(r[1], q, near.outer)};
    const int nearer = fabs(outer[1] - near.outer) < fabs(outer[0] - near.outer);
    return (rotary_angles){inner_angle(&frame, r[nearer], near.inner), outer[nearer]};
}

/* The angle of a single rotary joint that brings the spindle nearest a tool axis. */
static double single_angle(const sb_machine *geometry, sb_vec3 axis, double near)
{
    const pole_frame frame = frame_of(geometry);
    const sb_vec3 r = frame_express(&frame, SPINDLE);
    const sb_vec3 q = frame_express(&frame, axis);
    return fmin(hypot(r.x, r.y), hypot(q.x, q.y)) < SINGULAR_WIDTH ? near : outer_angle(r, q, near);
}

static sb_joints joints_at(const sb_machine *geometry, const sb_setup *setup, const sb_pose *pose,
                           rotary_angles angles)
{
    const rotary_link inner = link_at(&geometry->inner, angles.inner);
    const rotary_link outer = link_at(&geometry->outer, angles.outer);

    sb_vec3 part = vector_step(pose->tip, 1, setup->offset);
    part = link_move(&inner, SB_CARRIES_PART, 1, link_move(&outer, SB_CARRIES_PART, 1, part));
    const sb_vec3 linear =
        slides_apply(geometry, vector_between(tool_tip(&inner, &outer, setup), part));
    return (sb_joints){{linear.x, linear.y, linear.z, angles.inner, angles.outer}};
}

sb_joints kinematics_inverse(const sb_machine *geometry, const sb_setup *setup, const sb_pose *pose,
                             const sb_joints *near)
{
    return joints_at(geometry, setup, pose,
                     angles_solve(geometry, pose->axis,
                                  (rotary_angles){near->at[SB_INNER], near->at[SB_OUTER]}));
}

sb_joints kinematics_inverse_locked(const sb_machine *geometry, unsigned absent,
                                    const sb_setup *setup, const sb_pose *pose,
                                    const sb_joints *near)
{
    if (absent == 0) {
        return kinematics_inverse(geometry, setup, pose, near);
    }
    const double outer =
        joint_is_in(absent, SB_OUTER) ? 0 : single_angle(geometry, pose->axis, near->at[SB_OUTER]);
    return joints_at(geometry, setup, pose, (rotary_angles){0, outer});
}

axis_clearance machine_clearance(const sb_machine *geometry, sb_vec3 unit_axis)
{
    const sb_vec3 outer = vector_unit(geometry->outer.direction);
    const sb_vec3 inner = vector_unit(geometry->inner.direction);
    const double pole = vector_length(vector_cross(unit_axis, outer));
    const double x = (inner.z - vector_dot(unit_axis, outer) * vector_dot(inner, outer)) /
                     vector_length(vector_cross(inner, outer));
    return (axis_clearance){pole, fabs(x), pole * pole - x * x};
}

bool machine_reaches(const sb_machine *geometry, sb_vec3 unit_axis)
{
    const axis_clearance found = machine_clearance(geometry, unit_axis);
    return found.x - found.pole <= REACH_ROUNDING;
}
