/* What a machine's limits allow at one point. With a joint's derivatives by u called J1, J2, J3,
 * and the feed, acceleration and jerk along the path F, a, j, the joint has
 *
 *     velocity J1 F      acceleration J2 F^2 + J1 a      jerk J3 F^3 + 3 J2 F a + J1 j */
#include <math.h>

#include "oracle/machine/kinematics.h"
#include "oracle/spline/plan/grid.h"

/* By order: the share of a limit that a steady feed may use. The rest is for changing the feed. */
static const double STEADY_SHARE[SB_ORDERS] = {0, 0.995, 0.85, 0.75};

/* The share that steady feed and its change may use together. */
static const double TOTAL_SHARE = 0.95;

/* A joint with no limit on its jerk is taken to need this many seconds to reach its acceleration.
 */
static const double USUAL_JERK_TIME = 0.02;

/* Probes this share of a segment from a crossing stand for its two limits. */
static const double BESIDE_CROSSING = 1e-3;

/* The share of the jerk limit that a step in acceleration may take, spread over one period. */
static const double STEP_SHARE = 0.3;

typedef struct {
    double size[SB_ORDERS]; /* of J1, J2, J3 */
    double limit[SB_ORDERS];
    double second; /* J2 with its sign */
} joint_load;

static double root_of(double value, int order)
{
    return order == 1 ? value : (order == 2 ? sqrt(value) : cbrt(value));
}

static joint_load load_of(const sb_state *state, const joint_limits *limits, int j)
{
    const double f = state->order[1].u;
    const double a = state->order[2].u;
    const double first = state->order[1].joints.at[j] / f;
    const double second = (state->order[2].joints.at[j] - first * a) / (f * f);
    const double third =
        (state->order[3].joints.at[j] - 3 * second * f * a - first * state->order[3].u) /
        (f * f * f);
    const double *rate = limits->rate;
    return (joint_load){
        {0, fabs(first), fabs(second), fabs(third)},
        {0, rate[1], rate[2], isfinite(rate[3]) ? rate[3] : rate[2] / USUAL_JERK_TIME},
        second};
}

/* Acceleration along the path may take half of the jerk that is left, through 3 J2 F a. */
static void budget_share_out(budget *allowed, const joint_load loads[SB_JOINTS])
{
    const double f = allowed->feed;
    double spare[SB_JOINTS];
    for (int j = 0; j < SB_JOINTS; j++) {
        const double *size = loads[j].size;
        spare[j] = TOTAL_SHARE * loads[j].limit[3] - size[3] * f * f * f;
        allowed->acceleration =
            fmin(allowed->acceleration,
                 fmin((TOTAL_SHARE * loads[j].limit[2] - size[2] * f * f) / size[1],
                      spare[j] / (6 * size[2] * f)));
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        const double cross =
            loads[j].size[2] > 0 ? 3 * loads[j].size[2] * f * allowed->acceleration : 0;
        allowed->jerk = fmin(allowed->jerk, (spare[j] - cross) / loads[j].size[1]);
    }
}

/* At rest the derivatives by u are unknown. They come out as NaN, which fmin passes over. */
probe probe_at(const job *work, const sb_motion *motion, sb_site site, double feed)
{
    sb_state state;
    sb_motion_state(&state, motion, &work->given.setup, site);
    const double own = state.order[1].u;
    probe found = {.feed = own,
                   .ceiling = HUGE_VAL,
                   .outer = state.order[0].joints.at[SB_OUTER],
                   .outer_rate = state.order[1].joints.at[SB_OUTER] / own,
                   .allowed = {feed > 0 ? feed : own, HUGE_VAL, HUGE_VAL}};
    joint_load loads[SB_JOINTS];
    for (int j = 0; j < SB_JOINTS; j++) {
        const joint_limits *limits = &work->settings->tool.limits[j];
        loads[j] = load_of(&state, limits, j);
        for (int k = 1; k < SB_ORDERS; k++) {
            found.loads[k] =
                fmax(found.loads[k], fabs(state.order[k].joints.at[j]) / limits->rate[k]);
            found.ceiling = fmin(found.ceiling, root_of(limits->rate[k] / loads[j].size[k], k));
            found.allowed.feed =
                fmin(found.allowed.feed,
                     root_of(STEADY_SHARE[k] * loads[j].limit[k] / loads[j].size[k], k));
        }
    }
    budget_share_out(&found.allowed, loads);
    return found;
}

/* On the singular axis the outer joint follows the direction of travel, and so is one order less
 * smooth than the path: at a knot its acceleration steps by the step in J2 times F^2. */
double crossing_feed(const job *work, const sb_motion *motion, size_t segment)
{
    sb_pose knot;
    sb_motion_pose(&knot, motion, (sb_site){segment, 0});
    if (machine_clearance(&work->given.machine, knot.axis).pole >
        BESIDE_CROSSING * BESIDE_CROSSING * sb_motion_segment(motion, segment).angle) {
        return HUGE_VAL;
    }
    sb_state before;
    sb_state after;
    sb_motion_state(&before, motion, &work->given.setup,
                    (sb_site){segment - 1, 1 - BESIDE_CROSSING});
    sb_motion_state(&after, motion, &work->given.setup, (sb_site){segment, BESIDE_CROSSING});
    double feed = HUGE_VAL;
    for (int j = 0; j < SB_JOINTS; j++) {
        const joint_limits *limits = &work->settings->tool.limits[j];
        const double step = load_of(&after, limits, j).second - load_of(&before, limits, j).second;
        feed = fmin(feed, sqrt(STEP_SHARE * limits->rate[3] * (double)work->given.period_ns / 1e9 /
                               fabs(step)));
    }
    return feed;
}

void budget_narrow(budget *allowed, const budget *other)
{
    *allowed =
        (budget){fmin(allowed->feed, other->feed), fmin(allowed->acceleration, other->acceleration),
                 fmin(allowed->jerk, other->jerk)};
}
