/* Continuous rotary joints: walk along the axis in steps too short to mistake one solution, or one
 * turn, for another (docs/math.md, "Continuous joints"). */
#define JET_ORDER 1

#include "impl/fit/fit.h"
#include "impl/fit/sphere.h"
#include "impl/servo/chain.h"

/* An axis that comes this near the singular axis passes through it. */
static const double CROSSING_WIDTH = 4e-13;

/* A job that starts on the singular axis takes its first solution this far along, in radians. */
static const double DEPARTURE = 1e-3;

/* Settles a tie whatever the rounding: of two outer angles half a turn from the start take the
 * positive, and of two solutions equally near take side 1. */
static const double TIE_BIAS = 1e-12;

/* A crossing of the singular axis takes about 120 steps. A curve that lingers there, as no fit does
 * but a file's may, would take 1e11. */
static const size_t ANCHORS_PER_SEGMENT = 512;
static const size_t SPARE_ANCHORS = 16384;

static rotary_pair angles_value(jet_angles angles)
{
    return (rotary_pair){angles.inner.c[0], angles.outer.c[0], angles.side};
}

/* At an end a Bezier curve has its control point, and five times the velocity along that leg. */
static jet3 axis_at_end(sb_vec3 end, sb_vec3 next, double way)
{
    const sb_vec3 velocity = vec_scale(5 * way, sphere_log(end, next));
    return (jet3){jet_line(end.x, velocity.x), jet_line(end.y, velocity.y),
                  jet_line(end.z, velocity.z)};
}

/* The axis and its derivative at a fraction of v, in the machine's frame. */
static jet3 axis_at(const machine_model *model, const motion_segment *segment, double fraction)
{
    const sb_vec3 *control = segment->axis;
    if (fraction == 0) {
        return kinematics_frame(model, axis_at_end(control[0], control[1], 1));
    }
    if (fraction == 1) {
        return kinematics_frame(model, axis_at_end(control[5], control[4], -1));
    }
    return kinematics_frame(model, curve_bezier(control, QUINTIC_TERMS, jet_line(fraction, 1)));
}

static double pole_distance(jet3 q)
{
    return hypot(q.x.c[0], q.y.c[0]);
}

/* On the singular axis the outer joint follows the direction of travel, which is its limit. */
static rotary_pair angles_at(const machine_model *model, jet3 q, rotary_pair near)
{
    if (pole_distance(q) >= CROSSING_WIDTH) {
        return angles_value(kinematics_nearer(model, q, near));
    }
    const sb_vec3 travel = jet3_term(q, 1);
    if (travel.x != 0 || travel.y != 0) {
        const double heading = atan2(-travel.x, travel.y);
        near.outer = heading + SB_PI * rint((near.outer - heading) / SB_PI);
    }
    return angles_value(kinematics_held(model, q, near));
}

/* Of the two solutions, the one whose inner angle is nearer the machine's start. */
static rotary_pair angles_preferred(const machine_model *model, jet3 q, rotary_pair start)
{
    const jet3 r = kinematics_crossing(model, q);
    const rotary_pair one = angles_value(kinematics_via(model, q, r, 1, start));
    const rotary_pair other = angles_value(kinematics_via(model, q, r, -1, start));
    return fabs(other.inner - start.inner) + TIE_BIAS < fabs(one.inner - start.inner) ? other : one;
}

static rotary_pair angles_first(const sb_motion *motion)
{
    const machine_model *model = &motion->model;
    const rotary_pair start = {model->machine.inner.start, model->machine.outer.start, 0};
    const rotary_pair biased = {start.inner, start.outer + TIE_BIAS, 0};
    const motion_segment *segment = motion->segments;
    const jet3 first = kinematics_frame(model, jet3_constant(segment->axis[0]));
    if (!segment->in_joints && pole_distance(first) >= CROSSING_WIDTH) {
        return angles_preferred(model, first, biased);
    }
    for (; segment < motion->segments + motion->segment_count && !segment->in_joints; segment++) {
        if (segment->size.angle > 0) {
            const jet3 q = axis_at(model, segment, 0);
            const sb_vec3 ahead =
                sphere_exp(jet3_term(q, 0), vec_scale(DEPARTURE, vec_unit(jet3_term(q, 1))));
            return angles_at(model, q, angles_preferred(model, jet3_constant(ahead), biased));
        }
    }
    return start;
}

/* Five times the longest leg of the control polygon: about the most that |B'| can be. */
static double segment_pace(const motion_segment *segment)
{
    double longest = 0;
    for (int i = 0; i + 1 < QUINTIC_TERMS; i++) {
        const sb_vec3 *leg = &segment->axis[i];
        const double chord = vec_norm(vec_sub(leg[1], leg[0]));
        longest = fmax(longest, chord * sphere_arc_per_chord(leg[0], leg[1]));
    }
    return 5 * longest;
}

static bool anchor_add(sb_motion *motion, motion_anchor added)
{
    motion_anchor *anchors = array_grow(motion->anchors, motion->anchor_count, sizeof *anchors);
    if (anchors != NULL) {
        motion->anchors = anchors;
        anchors[motion->anchor_count++] = added;
    }
    return anchors != NULL;
}

/* A step of half the distance to the singular axis turns the outer joint by 30 degrees at most. */
static sb_status segment_walk(sb_motion *motion, motion_segment *segment, rotary_pair *near)
{
    const double pace = segment_pace(segment);
    double fraction = 0;
    segment->first_anchor = motion->anchor_count;
    do {
        if (motion->anchor_count > SPARE_ANCHORS + ANCHORS_PER_SEGMENT * motion->segment_count) {
            return SB_BAD_JOB;
        }
        const jet3 q = axis_at(&motion->model, segment, fraction);
        *near = angles_at(&motion->model, q, *near);
        if (!anchor_add(motion, (motion_anchor){fraction, *near})) {
            return SB_NO_MEMORY;
        }
        fraction += pace > 0 ? fmax(pole_distance(q), SINGULAR_WIDTH) / 2 / pace : 1;
    } while (fraction < 1);
    segment->anchor_count = motion->anchor_count - segment->first_anchor;
    *near = angles_at(&motion->model, axis_at(&motion->model, segment, 1), *near);
    return SB_OK;
}

/* A segment in joints needs no walk. Its one anchor is where the next segment starts from. */
static sb_status segment_pass(sb_motion *motion, motion_segment *segment, rotary_pair *near)
{
    *near = angles_value(chain_angles(segment, jet_constant(1)));
    segment->first_anchor = motion->anchor_count;
    segment->anchor_count = 1;
    return anchor_add(motion, (motion_anchor){0, *near}) ? SB_OK : SB_NO_MEMORY;
}

sb_outcome anchors_fit(sb_motion *motion)
{
    rotary_pair near = angles_first(motion);
    for (size_t i = 0; i < motion->segment_count; i++) {
        motion_segment *segment = &motion->segments[i];
        const sb_status status = segment->in_joints ? segment_pass(motion, segment, &near)
                                                    : segment_walk(motion, segment, &near);
        if (status != SB_OK) {
            return (sb_outcome){status, i};
        }
    }
    return (sb_outcome){SB_OK, 0};
}

size_t anchors_find(const sb_motion *motion, const motion_segment *segment, double u)
{
    const double fraction = curve_synchronise(segment, jet_constant(u)).c[0];
    size_t low = segment->first_anchor;
    size_t high = low + segment->anchor_count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        *(motion->anchors[middle].fraction <= fraction ? &low : &high) = middle;
    }
    return low;
}
