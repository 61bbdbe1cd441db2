#include "oracle/checks/reference/trial.h"

#include "oracle/base/vector.h"
#include "oracle/machine/kinematics.h"

void trial_start(trial *on, const test_case *test, const ref_motion *motion)
{
    *on = (trial){.work = test->work,
                  .motion = motion,
                  .port = test->subject.type->spline,
                  .order = port_order_of(test, motion, &on->log),
                  .limits = tolerance_choose(test->tolerance, &test->work->given, motion),
                  .cut_height = test->cut_height,
                  .all_rates = test->claims.count > 0,
                  .part = test->shard,
                  .jobs = (int)test->jobs};
    on->order.most_ticks = ticks_most(on) + 1;
}

bool trial_offers(const trial *on, unsigned offers)
{
    return (on->log.offers & offers) == offers;
}

bool trial_has_derivatives(const trial *on)
{
    return on->port->state != NULL;
}

double trial_period(const trial *on)
{
    return (double)on->motion->period_ns / 1e9;
}

double trial_duration(const trial *on)
{
    return (double)(ref_motion_ticks(on->motion) - 1) * trial_period(on);
}

double trial_time(const trial *on, sb_site site)
{
    return ref_motion_periods(on->motion, site) * trial_period(on);
}

place trial_place_of_tick(const trial *on, int64_t tick, size_t segment)
{
    return (place){tick, (int64_t)segment, job_line(on->work, segment)};
}

place trial_tick_place(const trial *on, int64_t tick)
{
    const ref_form form = {on->motion->bits, 0};
    REF_STATE(state, form);
    return trial_place_of_tick(on, tick, ref_motion_tick(&state, on->motion, tick).segment);
}

place trial_place(const trial *on, sb_site site)
{
    return trial_place_of_tick(on, llround(ref_motion_periods(on->motion, site)), site.segment);
}

sb_segment trial_segment(const trial *on, side who, size_t segment)
{
    return who == SIDE_PORT && trial_offers(on, OFFER_SEGMENTS)
               ? on->port->segment(on->port_state, segment)
               : ref_motion_segment(on->motion, segment);
}

void trial_state(sb_state *state, const trial *on, side who, sb_site site, int order)
{
    if (who == SIDE_PORT && trial_has_derivatives(on)) {
        on->port->state(state, on->port_state, site);
        return;
    }
    if (on->fast != NULL && ref_fast_state(state, on->fast, site, order)) {
        return;
    }
    const ref_form form = {on->motion->bits, order};
    REF_STATE(exact, form);
    ref_motion_state(&exact, on->motion, site);
    ref_state_to_doubles(state, &exact);
}

void trial_inverse(sb_state *state, const trial *on, side who, const sb_joints *near, int order)
{
    if (who == SIDE_PORT && trial_has_derivatives(on)) {
        on->port->inverse(state, on->port_state, near);
        return;
    }
    const ref_form form = {on->motion->bits, order};
    REF_STATE(exact, form);
    ref_state_from_doubles(&exact, state);
    ref_machine_inverse_near(&exact, &on->motion->machine, near);
    ref_state_to_doubles(state, &exact);
}

double trial_clearance(const trial *on, sb_vec3 axis)
{
    return machine_clearance(&on->work->given.machine, axis).pole;
}

sb_pose trial_miss(const trial *on, const sb_joints *joints, const ref_state *wanted)
{
    const ref_form form = {on->motion->bits, 0};
    REF_STATE(reached, form);
    for (int j = 0; j < SB_JOINTS; j++) {
        /* MPFR would reduce an absurd angle exactly, and slowly. */
        mpfr_set_d(reached.joints[j].c[0], fabs(joints->at[j]) < 1e30 ? joints->at[j] : (double)NAN,
                   RN);
    }
    ref_machine_forward(&reached, &on->motion->machine);
    ref_vjet_sub(&reached.tip, &reached.tip, &wanted->tip);
    ref_vjet_sub(&reached.axis, &reached.axis, &wanted->axis);
    return (sb_pose){ref_vec_to_doubles(reached.tip.c), ref_vec_to_doubles(reached.axis.c)};
}

double trial_rate_limit(const trial *on, int joint, int order)
{
    return on->work->settings->tool.limits[joint].rate[order] * joint_scale(joint) * (1 + 1e-12);
}

void trial_advise(check *judged, const trial *on)
{
    if (judged != NULL && judged->verdict != VERDICT_PASS && on->work->plan == NULL) {
        judged->detail = "The programmed feed is too fast for the machine here. --plan lowers it.";
    }
}

void panel_sides(plot_panel *panel, results *report, const series *curves, curve_style style)
{
    panel_series(panel, report, &curves[SIDE_REFERENCE], LOOK("reference", ROLE_REFERENCE, style));
    panel_series(panel, report, &curves[SIDE_PORT], LOOK("port", ROLE_PORT, style));
}

/* The number of ticks if the last run were longer by this distance. */
static int64_t ticks_if_longer(const trial *on, double distance)
{
    const ref_motion *motion = on->motion;
    const ref_pace *pace = &motion->paces[motion->run_count - 1];
    const double step =
        mpfr_get_d(motion->parabolas[motion->piece_count - 1].g[0], RN) * trial_period(on);
    const double periods =
        mpfr_get_d(pace->duration, RN) / trial_period(on) + fmax(fmin(distance / step, 0.5), -0.5);
    return motion->runs[motion->run_count - 1].first_tick + (int64_t)fmax(ceil(periods), 1) + 1;
}

int64_t ticks_fewest(const trial *on)
{
    return ticks_if_longer(on, -on->limits.tip);
}

int64_t ticks_most(const trial *on)
{
    return ticks_if_longer(on, on->limits.tip);
}
