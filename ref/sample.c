/* From u to the joints. */
#include "ref/fit.h"

enum {
    BISECTIONS = 50
};

static const ref_angles *anchor_find(const ref_segment *segment, mpfr_srcptr fraction)
{
    const ref_anchor *anchor = segment->anchors;
    const ref_anchor *last = anchor + segment->anchor_count - 1;
    while (anchor < last && mpfr_lessequal_p(anchor[1].fraction, fraction)) {
        anchor++;
    }
    return &anchor->angles;
}

/* The axis at a fraction s of v, and from it and the tip the joints. */
static void axis_follow(ref_state *state, const ref_motion *motion, size_t segment,
                        const ref_jet *s)
{
    const ref_curves *curves = &motion->curves[segment];
    REF_VJET(bezier, s->form);
    ref_sphere_bezier(&bezier, curves->axis, mpfr_zero_p(curves->angle) ? 1 : REF_QUINTIC, s->c[0]);
    ref_vjet_compose(&state->axis, &bezier, s);
    ref_machine_inverse(state, &motion->machine, anchor_find(&motion->segments[segment], s->c[0]));
}

/* The rotary joints at the state's v along its segment, and from them and the tip the rest. */
static void angles_follow(ref_state *state, const ref_motion *motion, size_t segment)
{
    REF_VJET(point, state->v.form);
    ref_vjet_polynomial(&point, motion->curves[segment].axis, REF_QUINTIC, &state->v);
    for (int k = 0; k <= point.form.order; k++) {
        mpfr_set(state->joints[SB_INNER].c[k], point.c[k].c[0], RN);
        mpfr_set(state->joints[SB_OUTER].c[k], point.c[k].c[1], RN);
    }
    ref_machine_aim(state, &motion->machine);
    ref_machine_place(state, &motion->machine);
}

/* The state's u comes in from the start of its segment, and leaves from the start of the job. */
static sb_site chain_evaluate(ref_state *state, const ref_motion *motion, size_t segment)
{
    const ref_curves *curves = &motion->curves[segment];
    const ref_form form = state->u.form;
    REF_JET(x, form);
    REF_JET(s, form);
    ref_vjet_polynomial(&state->tip, curves->tip, REF_QUINTIC, &state->u);
    ref_jet_over(&x, &state->u, curves->length);
    ref_synchronise(&s, motion, segment, &x);
    ref_jet_times(&state->v, &s, curves->angle);
    if (motion->segments[segment].in_joints) {
        angles_follow(state, motion, segment);
    } else {
        axis_follow(state, motion, segment, &s);
    }

    mpfr_add(state->v.c[0], state->v.c[0], curves->v, RN);
    mpfr_add(state->u.c[0], state->u.c[0], curves->u, RN);
    mpfr_add(state->u.c[0], state->u.c[0], motion->paces[motion->segments[segment].run].u, RN);
    return (sb_site){segment, mpfr_get_d(x.c[0], RN)};
}

sb_site ref_motion_tick(ref_state *state, const ref_motion *motion, int64_t tick)
{
    return chain_evaluate(state, motion, ref_tick_distance(&state->u, motion, tick));
}

void ref_motion_state(ref_state *state, const ref_motion *motion, sb_site site)
{
    ref_site_distance(&state->u, motion, site);
    chain_evaluate(state, motion, site.segment);
}

sb_segment ref_motion_segment(const ref_motion *motion, size_t segment)
{
    const ref_curves *c = &motion->curves[segment];
    return (sb_segment){mpfr_get_d(c->length, RN), mpfr_get_d(c->angle, RN),
                        mpfr_get_d(c->rate_start, RN), mpfr_get_d(c->rate_end, RN)};
}

static double speed_excess(const ref_vec *tangent)
{
    REF_REAL(speed, ref_vec_bits(tangent));
    ref_vec_norm(speed, tangent);
    mpfr_sub_ui(speed, speed, 1, RN);
    return mpfr_get_d(speed, RN);
}

static double quintic_speed(const ref_vec *terms, mpfr_srcptr range, double fraction)
{
    const ref_form form = {ref_bits(range), 1};
    REF_JET(u, form);
    REF_VJET(point, form);
    mpfr_mul_d(u.c[0], range, fraction, RN);
    ref_jet_variable(&u, u.c[0]);
    ref_vjet_polynomial(&point, terms, REF_QUINTIC, &u);
    return speed_excess(&point.c[1]);
}

double ref_motion_position_speed(const ref_motion *motion, sb_site site)
{
    const ref_curves *curves = &motion->curves[site.segment];
    return quintic_speed(curves->tip, curves->length, site.fraction);
}

double ref_motion_orientation_speed(const ref_motion *motion, sb_site site)
{
    const ref_curves *curves = &motion->curves[site.segment];
    if (motion->segments[site.segment].in_joints) {
        return quintic_speed(curves->axis, curves->angle, site.fraction);
    }
    const ref_form form = {motion->bits, 1};
    REF_REAL(s, form.bits);
    REF_VJET(axis, form);
    mpfr_set_d(s, site.fraction, RN);
    ref_sphere_bezier(&axis, curves->axis, REF_QUINTIC, s);
    ref_vec_div(&axis.c[1], &axis.c[1], curves->angle);
    return speed_excess(&axis.c[1]);
}

/* V is monotone, so bisect. */
sb_site ref_motion_site_of_angle(const ref_motion *motion, sb_site site)
{
    const ref_form form = {motion->bits, 0};
    REF_JET(x, form);
    REF_JET(s, form);
    double low = 0;
    double width = 1;
    for (int i = 0; i < BISECTIONS; i++) {
        width /= 2;
        mpfr_set_d(x.c[0], low + width, RN);
        ref_synchronise(&s, motion, site.segment, &x);
        low += mpfr_cmp_d(s.c[0], site.fraction) <= 0 ? width : 0;
    }
    return (sb_site){site.segment, low};
}
