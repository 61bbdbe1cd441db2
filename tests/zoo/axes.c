/* The fit of the synchronisation spline. That of the orientation spline is libsinebar's. */
#include <stdlib.h>

#include "impl/fit/fit.h"
#include "tests/zoo/zoo.h"

enum {
    SWEEPS = 100 /* each gains at least a bit */
};

static double end_rate(const sb_segment *outer, const sb_segment *inner, bool rests)
{
    const double l1 = outer->length;
    const double l2 = inner->length;
    const double s = outer->angle / l1;
    if (rests) {
        return -s;
    }
    if (zoo_makes("thesis-5-71")) {
        return (outer->angle * l2 * (l1 + l2 + 1) - inner->angle * l1) / (l1 * l2 * (l1 + l2));
    }
    return fmax(s + (s - inner->angle / l2) * l1 / (l1 + l2), s / 4);
}

static void rate_improve(sb_segment *before, sb_segment *after)
{
    const double a = 1 / before->angle + 1 / after->angle;
    const double b = before->angle / pow(before->length, 2) + after->angle / pow(after->length, 2);
    const double c = 1 / before->length + 1 / after->length - before->rate_start / before->angle -
                     after->rate_end / after->angle;
    before->rate_end = after->rate_start = (c + sqrt(c * c + 4 * a * b)) / (2 * a);
}

static void rates_solve(sb_curve *curves, size_t count)
{
    const size_t inward = count > 1;
    sb_curve *last = curves + count - 1;
    for (sb_curve *one = curves; one <= last; one++) {
        one->size.rate_start = one->size.rate_end = one->size.angle / one->size.length;
    }
    curves->size.rate_start = end_rate(&curves->size, &curves[inward].size, curves->rests_at_start);
    last->size.rate_end = end_rate(&last->size, &(last - inward)->size, last->rests_at_end);
    for (int sweep = 0; sweep < (zoo_makes("three-sweeps") ? 3 : SWEEPS); sweep++) {
        for (sb_curve *one = curves; one < last; one++) {
            rate_improve(&one[0].size, &one[1].size);
        }
    }
    curves->size.rate_start = curves->rests_at_start ? 0 : curves->size.rate_start;
    last->size.rate_end = last->rests_at_end ? 0 : last->size.rate_end;
}

static sb_status sweep_fit(sb_curve *curves, const sb_pose *locations, size_t count)
{
    motion_segment *fitted = calloc(count, sizeof *fitted);
    const sb_status status =
        fitted ? orientation_fit(fitted, locations, count).status : SB_NO_MEMORY;
    for (size_t i = 0; i < count && status == SB_OK; i++) {
        sb_vec3 *axis = curves[i].axis;
        for (int k = 0; k < SB_TERMS; k++) {
            axis[k] = fitted[i].axis[k];
        }
        curves[i].size.angle = fitted[i].size.angle;
        if (count == 1 && zoo_makes("arc-by-acos")) {
            curves[i].size.angle = acos(vec_dot(axis[0], axis[SB_TERMS - 1]));
        }
        if (zoo_makes("axes-as-read")) {
            axis[0] = locations[i].axis;
            axis[SB_TERMS - 1] = locations[i + 1].axis;
        }
    }
    rates_solve(curves, count);
    free(fitted);
    return status;
}

sb_status zoo_fit_axes(sb_curve *curves, const sb_run *run)
{
    const sb_pose *at = run->locations;
    const size_t count = run->count - 1;
    sb_status status = SB_OK;
    for (size_t first = 0, end = 0; first < count && status == SB_OK; first = ++end) {
        while (end < count && !vec_equal(at[end].axis, at[end + 1].axis)) {
            end++;
        }
        if (end < count) {
            curves[end].axis[0] = vec_unit(at[end].axis);
        }
        if (end > first) {
            curves[first].rests_at_start = first > 0;
            curves[end - 1].rests_at_end = end < count;
            status = sweep_fit(curves + first, at + first, end - first);
        }
    }
    return status;
}
