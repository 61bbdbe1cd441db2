/* The rivals' curves for the axis: great circles, and the spherical cubic of docs/math.md on the
 * tip's parameter. */
#include <stdlib.h>

#include "impl/fit/sphere.h"
#include "oracle/base/memory.h"
#include "oracle/controllers/rivals/track.h"

/* A control leg beyond a quarter turn belongs to a curve that loops round the sphere. */
static const double LONGEST_LEG = SB_PI / 2;

/* rad. A control point that moves by less is within some tens of its rounding errors. */
static const double SETTLED_ANGLE = 1e-14;

static const sb_vec3 ZERO = {0, 0, 0};

static sb_vec3 slerp(sb_vec3 a, sb_vec3 b, double share)
{
    return sphere_exp(a, vec_scale(share, sphere_log(a, b)));
}

sb_vec3 axis_at(const track_segment *segment, double share)
{
    const sb_vec3 *d = segment->axis;
    if (!segment->curved) {
        return sphere_exp(d[0], vec_scale(share, segment->turn));
    }
    const sb_vec3 middle = slerp(d[1], d[2], share);
    return slerp(slerp(slerp(d[0], d[1], share), middle, share),
                 slerp(middle, slerp(d[2], d[3], share), share), share);
}

void axes_arc(track_segment *segments, const sb_pose *locations, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        sb_vec3 *d = segments[i].axis;
        d[0] = vec_unit(locations[i].axis);
        d[3] = vec_unit(locations[i + 1].axis);
        segments[i].turn = sphere_log(d[0], d[3]);
        segments[i].angle = sphere_angle(d[0], d[3]);
    }
}

/* The slope at `end` of the spherical quadratic through three axes. */
static sb_vec3 end_slope(sb_vec3 end, sb_vec3 next, sb_vec3 far, double near_step, double far_step)
{
    const double s = near_step / (near_step + far_step);
    sb_vec3 middle = next;
    for (int round = 0; round < TRACK_ROUNDS; round++) {
        const sb_vec3 miss = vec_sub(next, slerp(slerp(end, middle, s), slerp(middle, far, s), s));
        if (!(vec_norm(miss) > SETTLED_ANGLE)) {
            break;
        }
        middle = vec_unit(vec_mix(1, middle, 1 / (2 * s * (1 - s)), vec_reject(miss, middle)));
    }
    return vec_scale(2 / (near_step + far_step), sphere_log(end, middle));
}

/* The tangential second derivative at q of the cubic that starts q, d1, d2. */
static sb_vec3 cubic_bend(sb_vec3 q, sb_vec3 d1, sb_vec3 d2, double length)
{
    const sb_vec3 leg = sphere_log(q, d1);
    const double angle = vec_norm(leg);
    const sb_vec3 e0 = angle > 0 ? vec_div(leg, angle) : ZERO;
    const sphere_arc arc = sphere_arc_along(q, e0, angle);
    const sb_vec3 w = sphere_log(d1, d2);
    const sb_vec3 across = vec_div(vec_reject(w, arc.heading), arc.sinc);
    return vec_scale(6 / (length * length),
                     vec_mix(vec_dot(w, arc.heading) - angle, e0, 1, across));
}

/* False if a leg is too long, or not a number. */
static bool controls_place(track_segment *segments, size_t count, const sb_vec3 *slopes)
{
    bool sound = true;
    for (size_t i = 0; i < count; i++) {
        const sb_vec3 out = vec_scale(segments[i].length / 3, slopes[i]);
        const sb_vec3 back = vec_scale(-segments[i].length / 3, slopes[i + 1]);
        segments[i].axis[1] = sphere_exp(segments[i].axis[0], out);
        segments[i].axis[2] = sphere_exp(segments[i].axis[3], back);
        sound = sound && vec_norm(out) < LONGEST_LEG && vec_norm(back) < LONGEST_LEG;
    }
    return sound;
}

/* Correct the interior slopes once. True if no control point moves any more. */
static bool slopes_correct(sb_vec3 *slopes, band_row *rows, const track_segment *segments,
                           size_t count)
{
    rows[0] = rows[count] = band_given(ZERO);
    for (size_t i = 1; i < count; i++) {
        const track_segment *a = &segments[i - 1];
        const track_segment *b = &segments[i];
        const sb_vec3 jump = vec_sub(cubic_bend(b->axis[0], b->axis[1], b->axis[2], b->length),
                                     cubic_bend(a->axis[3], a->axis[2], a->axis[1], a->length));
        rows[i] = band_slope(a->length, b->length, vec_scale(a->length * b->length / 2, jump));
    }
    band_solve(rows, count + 1);
    bool settled = true;
    for (size_t i = 1; i < count; i++) {
        const sb_vec3 change = vec_reject(rows[i].value, segments[i].axis[0]);
        const double reach = fmin(segments[i - 1].length, segments[i].length);
        slopes[i] = vec_add(slopes[i], change);
        settled = settled && vec_norm(change) * reach <= SETTLED_ANGLE;
    }
    return settled;
}

/* The slopes at both ends of a sweep, unless the axis rests there. */
static void ends_slope(sb_vec3 *slopes, const track_segment *first, size_t count, bool rests_before,
                       bool rests_after)
{
    const track_segment *last = first + count - 1;
    if (!rests_before) {
        slopes[0] = count == 1 ? vec_div(first->turn, first->length)
                               : end_slope(first->axis[0], first->axis[3], first[1].axis[3],
                                           first->length, first[1].length);
    }
    if (!rests_after) {
        slopes[count] = vec_scale(
            -1, count == 1 ? vec_div(sphere_log(last->axis[3], last->axis[0]), last->length)
                           : end_slope(last->axis[3], last->axis[0], last[-1].axis[0], last->length,
                                       last[-1].length));
    }
}

static bool sweep_fit(track_segment *segments, size_t count, bool rests_before, bool rests_after)
{
    sb_vec3 *slopes = memory_alloc(count + 1, sizeof *slopes);
    band_row *rows = memory_alloc(count + 1, sizeof *rows);
    ends_slope(slopes, segments, count, rests_before, rests_after);
    bool settled = false;
    bool sound = controls_place(segments, count, slopes);
    for (int round = 0; round < TRACK_ROUNDS && sound && !settled; round++) {
        settled = slopes_correct(slopes, rows, segments, count);
        sound = controls_place(segments, count, slopes);
    }
    for (size_t i = 0; i < count; i++) {
        segments[i].curved = sound && settled;
    }
    free(slopes);
    free(rows);
    return sound && settled;
}

/* Each sweep is fitted by itself, and comes to rest beside a segment that holds the axis. */
size_t axes_cubic(track_segment *segments, const sb_pose *locations, size_t count)
{
    size_t gaps = 0;
    for (size_t first = 0, end = 0; first < count; first = ++end) {
        while (end < count && !vec_equal(locations[end].axis, locations[end + 1].axis)) {
            end++;
        }
        if (end > first && !sweep_fit(segments + first, end - first, first > 0, end < count)) {
            gaps += end - first;
        }
    }
    return gaps;
}
