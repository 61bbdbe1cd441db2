/* The joints' velocities and accelerations over a cell of time. */
#include "oracle/checks/proofs/kinematics.h"
#include "oracle/checks/proofs/pace.h"
#include "oracle/checks/proofs/sphere.h"

/* A span that is shorter than this share of its piece is modelled as if it were this long. */
static const double SHORTEST_SPAN = 0x1p-30;

/* A joint that is slower than this, in mm/s or deg/s, stands: only the rounding of the coefficients
 * moves it. Over a period of 1 us such a step would add 1e-14 to an acceleration. */
static const double STANDSTILL = 1e-20;

static void turn_hold(turn_model *turn, const ref_jet *angle)
{
    BALL(value);
    ball_from(value, angle->c[0]);
    arb_sin_cos(turn->sine.c, turn->cosine.c, value, BALL_BITS);
}

/* Where the axis holds still, the reference's two angles count among the coefficients. */
static void angles_hold(joint_models *joints, const ref_motion *motion, size_t segment)
{
    const ref_form form = {motion->bits, 0};
    REF_STATE(state, form);
    ref_motion_state(&state, motion, (sb_site){segment, 0});
    turn_hold(&joints->inner, &state.joints[SB_INNER]);
    turn_hold(&joints->outer, &state.joints[SB_OUTER]);
}

/* The solution that the whole segment keeps, or 0 if it meets the singular axis. */
static int segment_side(const ref_segment *segment)
{
    const int side = mpfr_sgn(segment->anchors->angles.side);
    for (size_t i = 1; i < segment->anchor_count; i++) {
        if (mpfr_sgn(segment->anchors[i].angles.side) != side) {
            return 0;
        }
    }
    return segment->crosses ? 0 : side;
}

static bool joints_find(joint_models *joints, obstacle *blocked_by, const ref_motion *motion,
                        size_t segment, const model *u, const window *view)
{
    const ref_segment *own = &motion->segments[segment];
    MODEL_VEC(axis);
    MODEL_VEC(tip);
    if (mpfr_zero_p(motion->curves[segment].angle)) {
        angles_hold(joints, motion, segment);
    } else if (own->in_joints) {
        sphere_axis(&axis, motion, segment, u);
        kinematics_turn(joints, &axis);
    } else if (segment_side(own) == 0) {
        *blocked_by = OBSTACLE_POLE;
        return false;
    } else {
        sphere_axis(&axis, motion, segment, u);
        if (!kinematics_orient(joints, blocked_by, &motion->machine.given, &axis, segment_side(own),
                               view)) {
            return false;
        }
    }
    model_vec_polynomial(&tip, motion->curves[segment].tip, REF_QUINTIC, u);
    kinematics_place(joints, &motion->machine, &tip);
    return true;
}

/* On the unit circle, the angle's first two derivatives are c s' - s c' and c s'' - s c''. */
static void turn_rate(model *r, const turn_model *turn, int order)
{
    MODEL(value);
    MODEL(term);
    model_rate(&value, &turn->cosine, 0);
    model_rate(r, &turn->sine, order);
    model_mul(r, r, &value);
    model_rate(&value, &turn->sine, 0);
    model_rate(&term, &turn->cosine, order);
    model_mul(&term, &term, &value);
    model_sub(r, r, &term);
}

static enclosure rate_find(const joint_models *joints, int joint, int order, const window *view)
{
    MODEL(rate);
    BALL(factor);
    arb_pow_ui(factor, &view->variable.c[1], (ulong)order, BALL_BITS);
    arb_inv(factor, factor, BALL_BITS);
    if (joint < SB_INNER) {
        model_rate(&rate, &joints->linear.c[joint], order);
    } else {
        turn_rate(&rate, joint == SB_INNER ? &joints->inner : &joints->outer, order);
        degrees_from_radians(factor);
    }
    model_times(&rate, &rate, factor);
    return range_size(range_of_model(&rate, view));
}

void joints_enclose(cell_bounds *found, const ref_motion *motion, const proof_cell *part)
{
    const double duration = mpfr_get_d(motion->parabolas[part->piece].duration, RN);
    const double length = mpfr_get_d(motion->curves[part->segment].length, RN);
    SCOPED(window_close) window view;
    SCOPED(joint_models_clear) joint_models joints;
    BALL(first);
    BALL(last);
    MODEL(u);
    pace_span(first, last, motion, part);
    cell_narrow(first, last, part);
    window_open(&view, first, last, SHORTEST_SPAN * duration * (part->last - part->first));
    joint_models_init(&joints);
    pace_distance(&u, motion, part, &view.variable);
    const bool known = joints_find(&joints, &found->blocked_by, motion, part->segment, &u, &view);
    model_rate(&u, &u, 0);
    for (int i = 0; i < 2 * SB_JOINTS; i++) {
        enclosure *rate = &found->of[OF_VELOCITY + i];
        *rate =
            known ? rate_find(&joints, i % SB_JOINTS, 1 + i / SB_JOINTS, &view) : ENCLOSURE_UNKNOWN;
        rate->at = model_estimate(&u, rate->at) / length;
    }
}

/* A run waits at its end for the next tick, so any velocity there is a step. */
void corner_enclose(cell_bounds *found, const ref_motion *motion, const proof_cell *part)
{
    cell_bounds near = *found;
    joints_enclose(&near, motion, part);
    found->blocked_by = OBSTACLE_CORNER;
    for (int j = 0; j < SB_JOINTS; j++) {
        if (near.of[OF_VELOCITY + j].upper > STANDSTILL) {
            found->of[OF_ACCELERATION + j].upper = HUGE_VAL;
        }
    }
}
