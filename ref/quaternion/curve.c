/* Signs, holds and sweeps of the quaternion spline (docs/quaternions.md). */
#include "ref/quaternion/four.h"

#include <stdlib.h>

#include "ref/fit.h"
#include "ref/quaternion/curve.h"

/* A dot product within this of 0 is a tie between the two ways round. */
static const double TIE = 1e-9;

struct ref_rotation {
    ref_motion spline; /* its segments and curves alone, with quaternions for axes */
};

/* The sign that brings q nearer the last. In a tie, that of its first component that has one. */
static int sign_choose(const ref_vec *q, const ref_vec *last)
{
    REF_REAL(cosine, ref_vec_bits(q));
    ref_vec_dot(cosine, q, last);
    if (mpfr_cmp_d(cosine, TIE) > 0 || mpfr_cmp_d(cosine, -TIE) < 0) {
        return mpfr_sgn(cosine) > 0 ? 1 : -1;
    }
    int i = 0;
    while (i + 1 < REF_DIMENSIONS && mpfr_zero_p(q->c[i])) {
        i++;
    }
    return mpfr_sgn(q->c[i]) > 0 ? 1 : -1;
}

static void locations_take(ref_location *locations, const sb_attitude *knots, size_t count)
{
    const mpfr_prec_t bits = 2 * (mpfr_prec_t)REF_DOUBLE_BITS;
    REF_VEC(q, bits);
    REF_VEC(unit, bits);
    REF_VEC(last, bits);
    for (size_t i = 0; i < count; i++) {
        ref_vec_from_doubles(&q, knots[i].quaternion);
        ref_vec_unit(&unit, &q);
        const int sign = sign_choose(&unit, &last);
        ref_vec_scale(&last, &unit, sign, 1);
        ref_vec_scale(&q, &q, sign, 1);
        locations[i].axis = ref_vec_to_doubles(&q);
    }
}

static bool segment_holds(const ref_location *from)
{
    const sb_quaternion a = from[0].axis;
    const sb_quaternion b = from[1].axis;
    return a.w == b.w && a.x == b.x && a.y == b.y && a.z == b.z;
}

static sb_outcome part_fit(const ref_stretch *part, const ref_base *bases)
{
    if (segment_holds(part->locations)) {
        ref_vec *point = part->motion->curves[part->first].axis;
        ref_vec_from_doubles(point, part->locations->axis);
        ref_vec_unit(point, point);
        return (sb_outcome){SB_OK, part->first};
    }
    const size_t last = part->first + part->count - 1;
    ref_segment *segments = part->motion->segments;
    segments[part->first].rests_at_start = part->first > 0 && !bases[part->first - 1].ends_run;
    segments[last].rests_at_end = !bases[last].ends_run;
    const sb_outcome outcome = ref_orientation_fit(part);
    return outcome.status == SB_OK ? ref_rates_fit(part) : outcome;
}

/* A part is one hold, or a sweep up to a hold, a rest or the end of its run. */
static sb_outcome parts_fit(ref_motion *spline, const ref_location *locations,
                            const ref_base *bases, const sb_attitude *knots)
{
    const ref_options options = {.bits = spline->bits};
    sb_outcome outcome = {SB_OK, 0};
    size_t first = 0;
    for (size_t i = 0; i < spline->segment_count && outcome.status == SB_OK; i++) {
        mpfr_set(spline->curves[i].length, bases[i].length, RN);
        if (bases[i].ends_run || knots[i + 1].rests || segment_holds(&locations[i]) ||
            segment_holds(&locations[i + 1])) {
            const ref_stretch part = {spline, &options, locations + first, first, i + 1 - first};
            outcome = part_fit(&part, bases);
            first = i + 1;
        }
    }
    return outcome;
}

sb_outcome ref_rotation_over(ref_rotation **rotation, const ref_base *bases, size_t count,
                             const sb_attitude *knots, mpfr_prec_t bits)
{
    sb_outcome outcome = {SB_NO_MEMORY, 0};
    *rotation = malloc(sizeof **rotation);
    if (*rotation == NULL) {
        return outcome;
    }
    ref_motion *spline = &(*rotation)->spline;
    *spline = (ref_motion){.bits = bits,
                           .segment_count = count,
                           .segments = calloc(count, sizeof(ref_segment)),
                           .curves = ref_alloc(count, sizeof(ref_curves), bits)};
    ref_location *locations = calloc(count + 1, sizeof *locations);
    if (spline->segments != NULL && spline->curves != NULL && locations != NULL) {
        locations_take(locations, knots, count + 1);
        outcome = parts_fit(spline, locations, bases, knots);
    }
    free(locations);
    if (outcome.status != SB_OK) {
        ref_rotation_free(*rotation);
        *rotation = NULL;
    }
    return outcome;
}

void ref_rotation_free(ref_rotation *rotation)
{
    if (rotation != NULL) {
        free(rotation->spline.segments);
        free(rotation->spline.curves);
        free(rotation);
    }
}

sb_segment ref_rotation_segment(const ref_rotation *rotation, size_t segment)
{
    const ref_curves *c = &rotation->spline.curves[segment];
    return (sb_segment){mpfr_get_d(c->length, RN), mpfr_get_d(c->angle, RN),
                        mpfr_get_d(c->rate_start, RN), mpfr_get_d(c->rate_end, RN)};
}

void ref_rotation_state(ref_quaternion *orders, int order, const ref_rotation *rotation,
                        size_t segment, mpfr_srcptr u)
{
    const ref_curves *curves = &rotation->spline.curves[segment];
    const ref_form form = {rotation->spline.bits, order};
    REF_JET(x, form);
    REF_JET(s, form);
    REF_VJET(bezier, form);
    REF_VJET(q, form);
    REF_VEC(derivative, form.bits);
    ref_jet_variable(&x, u);
    ref_jet_over(&x, &x, curves->length);
    ref_synchronise(&s, &rotation->spline, segment, &x);
    ref_sphere_bezier(&bezier, curves->axis, mpfr_zero_p(curves->angle) ? 1 : REF_QUINTIC, s.c[0]);
    ref_vjet_compose(&q, &bezier, &s);
    for (int k = 0; k <= order; k++) {
        ref_vjet_derivative(&derivative, &q, k);
        for (int i = 0; i < REF_COMPONENTS; i++) {
            mpfr_set(orders[k].c[i], derivative.c[i], RN);
        }
    }
}

double ref_rotation_speed(const ref_rotation *rotation, sb_site site)
{
    const ref_curves *curves = &rotation->spline.curves[site.segment];
    const ref_form form = {rotation->spline.bits, 1};
    REF_REAL(number, form.bits);
    REF_VJET(q, form);
    mpfr_set_d(number, site.fraction, RN);
    ref_sphere_bezier(&q, curves->axis, REF_QUINTIC, number);
    ref_vec_norm(number, &q.c[1]);
    mpfr_div(number, number, curves->angle, RN);
    mpfr_sub_ui(number, number, 1, RN);
    return mpfr_get_d(number, RN);
}
