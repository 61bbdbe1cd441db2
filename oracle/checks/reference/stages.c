#include "oracle/checks/reference/stages.h"

#include <float.h>

#include "oracle/base/vector.h"
#include "oracle/checks/reference/measures.h"

/* V is off by at most this times the length times the error of a rate at one end. */
static const double RATE_LEVER = 0.25;

static void stage_raise(stage_errors *found, stage_kind stage, double error, double share)
{
    if (!(size_of(share) <= found->shares[stage])) {
        found->shares[stage] = size_of(share);
        found->errors[stage] = size_of(error);
    }
}

/* Errors in the lengths add up along a run, and those in the angles add up in v. A segment that is
 * displaced along u also turns the axis early or late, at the given dv/du. */
static void fit_measure(stage_errors *found, const trial *on, size_t segment, double rate)
{
    const sb_segment port = trial_segment(on, SIDE_PORT, segment);
    const sb_segment exact = trial_segment(on, SIDE_REFERENCE, segment);
    double drift = 0;
    double twist = 0;
    for (size_t i = on->motion->runs[on->motion->segments[segment].run].first_segment; i < segment;
         i++) {
        const sb_segment given = trial_segment(on, SIDE_PORT, i);
        const sb_segment wanted = trial_segment(on, SIDE_REFERENCE, i);
        drift += given.length - wanted.length;
        twist += given.angle - wanted.angle;
    }
    const double shift = fmax(size_of(drift), size_of(drift + (port.length - exact.length)));
    const double rates =
        size_of(port.rate_start - exact.rate_start) + size_of(port.rate_end - exact.rate_end);
    const double angle = size_of(twist) + size_of(port.angle - exact.angle) +
                         RATE_LEVER * exact.length * rates + shift * rate;
    stage_raise(found, STAGE_FIT, shift, fmax(shift / on->limits.tip, angle / on->limits.axis));
}

/* Of u or v, which count from the start of the job, less their own rounding. */
static double parameter_error(double port, double exact)
{
    return fmax(0, size_of(port - exact) - 4 * DBL_EPSILON * fabs(exact));
}

static void kinematics_measure(stage_errors *found, const trial *on, const sb_sample *port)
{
    const ref_form form = {on->motion->bits, 0};
    REF_STATE(wanted, form);
    ref_state_from_doubles(&wanted, &(sb_state){{*port}});
    const sb_pose miss = trial_miss(on, &port->joints, &wanted);
    const double tip = vector_length(miss.tip);
    const double axis = vector_length(miss.axis);
    stage_raise(found, STAGE_KINEMATICS, tip,
                fmax(size_of(tip) / on->limits.tip, size_of(axis) / on->limits.axis));
}

/* A value that is NaN at this tick and the last is one that the port leaves out. */
static bool is_shown(double now, double before)
{
    return !isnan(now) || !isnan(before);
}

stage_errors stages_measure(const trial *on, int64_t tick, const sb_command *port)
{
    const ref_form form = {on->motion->bits, 1};
    REF_STATE(state, form);
    sb_state exact;
    const size_t segment = ref_motion_tick(&state, on->motion, tick).segment;
    ref_state_to_doubles(&exact, &state);
    const sb_sample *now = &port->sample;
    const sb_sample *before = &port[-1].sample;
    const tolerance *limits = &on->limits;
    const bool needs_pose = !trial_offers(on, SB_STAGE_KINEMATICS);
    const bool has_pose = needs_pose || is_shown(now->pose.tip.x, before->pose.tip.x);
    const double rate = exact.order[1].u != 0 ? fabs(exact.order[1].v / exact.order[1].u) : 0;
    stage_errors found;
    for (stage_kind stage = 0; stage < STAGE_COUNTS; stage++) {
        found.shares[stage] = found.errors[stage] = (double)NAN;
    }
    if (trial_offers(on, OFFER_SEGMENTS)) {
        fit_measure(&found, on, segment, rate);
    }
    if (is_shown(now->u, before->u)) {
        const double error = parameter_error(now->u, exact.order[0].u);
        stage_raise(&found, STAGE_FEED, error, error * fmax(1 / limits->tip, rate / limits->axis));
    }
    if (is_shown(now->v, before->v)) {
        const double error = parameter_error(now->v, exact.order[0].v);
        stage_raise(&found, STAGE_SYNCHRONISATION, error, error / limits->axis);
    }
    if (has_pose) {
        const double tip = vector_distance(now->pose.tip, exact.order[0].pose.tip);
        const double axis = vector_distance(now->pose.axis, exact.order[0].pose.axis);
        stage_raise(&found, STAGE_POSITION, tip, tip / limits->tip);
        stage_raise(&found, STAGE_ORIENTATION, axis, axis / limits->axis);
    }
    if (has_pose && !needs_pose) {
        kinematics_measure(&found, on, now);
    }
    return found;
}

stage_kind stages_first(const stage_errors *found, double share)
{
    for (stage_kind stage = 0; stage < STAGE_COUNTS; stage++) {
        if (found->shares[stage] >= share) {
            return stage;
        }
    }
    return STAGE_UNKNOWN;
}

double stages_largest(const stage_errors *found)
{
    double largest = 0;
    for (stage_kind stage = 0; stage < STAGE_COUNTS; stage++) {
        largest = fmax(largest, found->shares[stage]);
    }
    return largest;
}
