/* The walk that keeps the rotary joints continuous (docs/math.md, "Continuous joints"). */
#include <stdlib.h>

#include "ref/fit.h"

static const double DEPARTURE = 1e-3;
static const double TIE_BIAS = 1e-12;

/* At this clearance, 53 bits give the joints to far better than the half turn that an anchor needs.
 */
static const double AMPLE_CLEARANCE = 1e-3;

static bool is_crossing(const ref_machine *machine, const ref_vec *axis)
{
    REF_REAL(clearance, ref_vec_bits(axis));
    ref_machine_clearance(clearance, machine, axis);
    return mpfr_cmp_d(clearance, REF_CROSSING_WIDTH) < 0;
}

/* As the axis crosses the singular axis, the outer angle tends to the one that lays `across` along
 * the direction of travel, either way round. */
static void angles_follow_travel(ref_angles *angles, const ref_geometry *g, const ref_vec *travel)
{
    const mpfr_prec_t bits = ref_vec_bits(travel);
    REF_REAL(sine, bits);
    REF_REAL(heading, bits);
    REF_REAL(pi, bits);
    ref_vec_dot(sine, travel, &g->toward);
    mpfr_neg(sine, sine, RN);
    ref_vec_dot(heading, travel, &g->across);
    mpfr_atan2(heading, sine, heading, RN);

    REF_REAL(half_turns, bits);
    mpfr_const_pi(pi, RN);
    mpfr_sub(half_turns, angles->outer, heading, RN);
    mpfr_div(half_turns, half_turns, pi, RN);
    mpfr_roundeven(half_turns, half_turns);
    ref_add_product(heading, half_turns, pi);
    ref_angles_set(angles, angles->inner, heading);
}

/* Move the angles to a fraction of a segment's v, and give the clearance there. */
static void angles_advance(ref_angles *angles, mpfr_ptr clearance, ref_motion *motion,
                           size_t segment, mpfr_srcptr fraction)
{
    const ref_curves *curves = &motion->curves[segment];
    const ref_form value = {motion->bits, 0};
    const ref_form slope = {motion->bits, 1};
    REF_STATE(state, value);
    ref_sphere_bezier(&state.axis, curves->axis, REF_QUINTIC, fraction);
    ref_machine_clearance(clearance, &motion->machine, state.axis.c);

    const bool crossing = is_crossing(&motion->machine, state.axis.c);
    if (crossing) {
        mpfr_set_zero(angles->side, 1);
    }
    if (crossing && !mpfr_zero_p(curves->angle)) {
        motion->segments[segment].crosses = true;
        REF_VJET(moving, slope);
        ref_sphere_bezier(&moving, curves->axis, REF_QUINTIC, fraction);
        angles_follow_travel(angles, motion->machine.geometry, &moving.c[1]);
    }
    const int side = ref_machine_orient(&state, &motion->machine, angles);
    mpfr_set_si(angles->side, crossing ? 0 : side, RN);
    ref_angles_set(angles, state.joints[SB_INNER].c[0],
                   crossing ? angles->outer : state.joints[SB_OUTER].c[0]);
}

/* Of the two solutions for an axis, take the one whose inner angle is nearer the present one. */
static void angles_prefer(ref_angles *angles, const ref_machine *machine, const ref_vec *axis)
{
    const ref_form form = {ref_vec_bits(axis), 0};
    REF_STATE(one, form);
    REF_STATE(other, form);
    REF_REAL(one_gap, form.bits);
    REF_REAL(other_gap, form.bits);
    mpfr_add_d(angles->outer, angles->outer, TIE_BIAS, RN);
    ref_vjet_constant(&one.axis, axis);
    ref_vjet_constant(&other.axis, axis);
    ref_machine_orient_on(&one, machine, angles, 1);
    ref_machine_orient_on(&other, machine, angles, -1);
    mpfr_sub(one_gap, one.joints[SB_INNER].c[0], angles->inner, RN);
    mpfr_sub(other_gap, other.joints[SB_INNER].c[0], angles->inner, RN);
    mpfr_abs(other_gap, other_gap, RN);
    mpfr_add_d(other_gap, other_gap, TIE_BIAS, RN);
    const int side = mpfr_cmpabs(other_gap, one_gap) < 0 ? -1 : 1;
    const ref_jet *joints = side < 0 ? other.joints : one.joints;
    ref_angles_set(angles, joints[SB_INNER].c[0], joints[SB_OUTER].c[0]);
    mpfr_set_si(angles->side, side, RN);
}

/* A job that starts on the singular axis has the angles with which it will leave. */
static void angles_start(ref_angles *angles, const ref_motion *motion)
{
    const ref_machine *machine = &motion->machine;
    mpfr_set_d(angles->inner, machine->given.inner.start, RN);
    mpfr_set_d(angles->outer, machine->given.outer.start, RN);
    ref_angles_set(angles, angles->inner, angles->outer);
    if (!motion->segments->in_joints && !is_crossing(machine, motion->curves->axis)) {
        angles_prefer(angles, machine, motion->curves->axis);
        return;
    }
    for (size_t i = 0; i < motion->segment_count && !motion->segments[i].in_joints; i++) {
        const ref_curves *c = &motion->curves[i];
        if (!mpfr_zero_p(c->angle)) {
            REF_VEC(travel, motion->bits);
            REF_VEC(ahead, motion->bits);
            REF_REAL(angle, motion->bits);
            mpfr_set_d(angle, DEPARTURE, RN);
            ref_sphere_log(&travel, &c->axis[0], &c->axis[1]);
            ref_vec_unit(&travel, &travel);
            ref_vec_mul(&ahead, &travel, angle);
            ref_sphere_exp(&ahead, &c->axis[0], &ahead);
            angles_prefer(angles, machine, &ahead);
            angles_follow_travel(angles, machine->geometry, &travel);
            return;
        }
    }
}

/* Ten times the longest leg of the control polygon: twice what |B'| can be. */
static void segment_stride(mpfr_ptr r, const ref_curves *curves)
{
    REF_REAL(leg, ref_bits(r));
    mpfr_set_zero(r, 1);
    for (int i = 1; i < REF_QUINTIC; i++) {
        ref_sphere_angle(leg, &curves->axis[i - 1], &curves->axis[i]);
        mpfr_max(r, r, leg, RN);
    }
    mpfr_mul_ui(r, r, 10, RN);
}

static void angles_copy(ref_angles *r, const ref_angles *angles)
{
    mpfr_set(r->side, angles->side, RN);
    mpfr_set(r->inner, angles->inner, RN);
    mpfr_set(r->outer, angles->outer, RN);
    mpfr_set(r->outer_sine, angles->outer_sine, RN);
    mpfr_set(r->outer_cosine, angles->outer_cosine, RN);
}

static void anchor_set(ref_anchor *anchor, mpfr_srcptr fraction, const ref_angles *angles)
{
    mpfr_set(anchor->fraction, fraction, RN);
    angles_copy(&anchor->angles, angles);
}

/* The array is full, and doubles, whenever its count is a power of two. */
static bool anchor_append(ref_segment *segment, mpfr_srcptr fraction, const ref_angles *angles)
{
    const size_t count = segment->anchor_count;
    if ((count & (count - 1)) == 0) {
        ref_anchor *more = ref_alloc(count > 0 ? 2 * count : 1, sizeof *more, ref_bits(fraction));
        if (more == NULL) {
            return false;
        }
        for (size_t i = 0; i < count; i++) {
            anchor_set(&more[i], segment->anchors[i].fraction, &segment->anchors[i].angles);
        }
        free(segment->anchors);
        segment->anchors = more;
    }
    anchor_set(&segment->anchors[segment->anchor_count++], fraction, angles);
    return true;
}

static bool segment_walk(ref_motion *motion, size_t segment, ref_angles *angles)
{
    const ref_curves *curves = &motion->curves[segment];
    REF_REAL(stride, motion->bits);
    REF_REAL(fraction, motion->bits);
    REF_REAL(step, motion->bits);
    segment_stride(stride, curves);
    do {
        angles_advance(angles, step, motion, segment, fraction);
        if (!anchor_append(&motion->segments[segment], fraction, angles)) {
            return false;
        }
        if (mpfr_cmp_d(step, REF_SINGULAR_WIDTH) < 0) {
            mpfr_set_d(step, REF_SINGULAR_WIDTH, RN);
        }
        mpfr_div(step, step, stride, RN);
        mpfr_add(fraction, fraction, step, MPFR_RNDU); /* so that it moves at any precision */
    } while (mpfr_number_p(fraction) && mpfr_cmp_ui(fraction, 1) < 0);
    mpfr_set_ui(fraction, 1, RN);
    angles_advance(angles, step, motion, segment, fraction);
    return true;
}

/* Whether one step of the walk spans a segment, with an ample clearance all the way. An arc is
 * less than 1.01 times its chord while that is under 0.1, as it is if this holds. */
static bool segment_is_clear(const ref_motion *motion, const ref_curves *curves)
{
    REF_REAL(size, REF_DOUBLE_BITS);
    ref_machine_clearance(size, &motion->machine, curves->axis);
    const double longest = (mpfr_get_d(size, RN) - AMPLE_CLEARANCE) / (10 * 1.01);
    for (int i = 1; i < REF_QUINTIC; i++) {
        ref_vec_distance(size, &curves->axis[i - 1], &curves->axis[i]);
        if (!(mpfr_get_d(size, RN) <= longest)) {
            return false;
        }
    }
    return true;
}

/* There the one anchor only chooses the solution and the turn, so it needs few digits. The next
 * segment's first step goes to this one's end. */
static bool segment_span(ref_motion *motion, size_t segment, ref_angles *angles)
{
    const ref_form form = {REF_DOUBLE_BITS, 0};
    REF_STATE(state, form);
    REF_LOCAL(ref_anchor, anchor, form.bits);
    ref_vjet_constant(&state.axis, motion->curves[segment].axis);
    mpfr_set_si(anchor.angles.side, ref_machine_orient(&state, &motion->machine, angles), RN);
    ref_angles_set(&anchor.angles, state.joints[SB_INNER].c[0], state.joints[SB_OUTER].c[0]);
    angles_copy(angles, &anchor.angles);
    return anchor_append(&motion->segments[segment], anchor.fraction, &anchor.angles);
}

/* The walk goes on from where a run in joints ends. */
static void angles_resume(ref_angles *angles, const ref_motion *motion, size_t segment)
{
    const ref_form form = {motion->bits, 0};
    REF_STATE(end, form);
    ref_motion_state(&end, motion, (sb_site){segment, 1});
    ref_angles_set(angles, end.joints[SB_INNER].c[0], end.joints[SB_OUTER].c[0]);
    mpfr_set_zero(angles->side, 1);
}

static void segment_classify(void *context, size_t segment)
{
    const ref_motion *motion = context;
    motion->segments[segment].clear =
        !motion->segments[segment].in_joints && segment_is_clear(motion, &motion->curves[segment]);
}

sb_outcome ref_anchors_fit(ref_motion *motion, const ref_options *options)
{
    REF_LOCAL(ref_angles, angles, motion->bits);
    angles_start(&angles, motion);
    if (!options->plain) {
        ref_stretch_each(&(ref_stretch){motion, options, NULL, 0, motion->segment_count},
                         segment_classify, motion);
    }
    for (size_t i = 0; i < motion->segment_count; i++) {
        if (motion->segments[i].in_joints) {
            continue;
        }
        if (i > 0 && motion->segments[i - 1].in_joints) {
            angles_resume(&angles, motion, i - 1);
        }
        if (!(motion->segments[i].clear ? segment_span : segment_walk)(motion, i, &angles)) {
            return (sb_outcome){SB_NO_MEMORY, i};
        }
    }
    return (sb_outcome){SB_OK, 0};
}
