/* The rivals' curves for the tip. */
#include <stdlib.h>

#include "impl/servo/vec.h"
#include "oracle/base/memory.h"
#include "oracle/controllers/rivals/track.h"

/* The run that is being fitted, with a row of each system for each knot. */
typedef struct {
    track_segment *segments;
    const sb_pose *locations;
    size_t count;
    band_row *firsts, *seconds; /* their values end as the derivatives there */
} spline;

static sb_vec3 secant_of(const spline *run, size_t i)
{
    return vec_div(vec_sub(run->locations[i + 1].tip, run->locations[i].tip),
                   run->segments[i].length);
}

void tips_line(track_segment *segments, const sb_pose *locations, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const sb_vec3 chord = vec_sub(locations[i + 1].tip, locations[i].tip);
        segments[i] =
            (track_segment){.length = vec_norm(chord), .tip = {locations[i].tip, vec_unit(chord)}};
    }
}

static spline spline_start(track_segment *segments, const sb_pose *locations, size_t count)
{
    band_row *rows = memory_alloc(2 * (count + 1), sizeof *rows);
    tips_line(segments, locations, count);
    return (spline){segments, locations, count, rows, rows + count + 1};
}

/* The slope of the parabola through the three knots at one end. */
static band_row end_row(const spline *run, size_t outer, size_t inner)
{
    const double near = run->segments[outer].length;
    const double share = near / (near + run->segments[inner].length);
    return band_given(vec_mix(1 + share, secant_of(run, outer), -share, secant_of(run, inner)));
}

/* The derivatives at the knots of the C2 cubic on the present lengths. */
static void cubic_solve(spline *run)
{
    const size_t n = run->count;
    run->firsts[0] = end_row(run, 0, n > 1);
    run->firsts[n] = end_row(run, n - 1, n - 1 - (n > 1));
    for (size_t i = 1; i < n; i++) {
        const double a = run->segments[i - 1].length;
        const double b = run->segments[i].length;
        run->firsts[i] =
            band_slope(a, b, vec_mix(3 * b, secant_of(run, i - 1), 3 * a, secant_of(run, i)));
    }
    band_solve(run->firsts, n + 1);
    for (size_t i = 0; i < n; i++) {
        const double l = run->segments[i].length;
        const sb_vec3 from = vec_sub(run->firsts[i].value, secant_of(run, i));
        const sb_vec3 to = vec_sub(run->firsts[i + 1].value, secant_of(run, i));
        run->seconds[i] = band_given(vec_mix(-4 / l, from, -2 / l, to));
        run->seconds[i + 1] = band_given(vec_mix(2 / l, from, 4 / l, to));
    }
}

void tips_cubic(track_segment *segments, const sb_pose *locations, size_t count)
{
    spline run = spline_start(segments, locations, count);
    cubic_solve(&run);
    for (size_t i = 0; i < count; i++) {
        const sb_vec3 second = run.seconds[i].value;
        segments[i].tip[1] = run.firsts[i].value;
        segments[i].tip[2] = vec_scale(0.5, second);
        segments[i].tip[3] =
            vec_div(vec_sub(run.seconds[i + 1].value, second), 6 * segments[i].length);
    }
    free(run.firsts);
}

/* Turn the derivatives into unit tangents and curvature vectors. */
static void frames_take(spline *run)
{
    for (size_t i = 0; i <= run->count; i++) {
        const sb_vec3 slope = run->firsts[i].value;
        run->firsts[i].value = vec_unit(slope);
        run->seconds[i].value =
            vec_div(vec_reject(run->seconds[i].value, vec_unit(slope)), vec_dot(slope, slope));
    }
}

/* What the tangents add to a segment's third derivative at one of its knots. */
static sb_vec3 third_of_tangents(const spline *run, size_t segment, size_t near, size_t far)
{
    const double l = run->segments[segment].length;
    const sb_vec3 secant = secant_of(run, segment);
    return vec_div(vec_mix(-36, vec_sub(run->firsts[near].value, secant), -24,
                           vec_sub(run->firsts[far].value, secant)),
                   l * l);
}

/* Equate the third derivatives on both sides of each knot. The two ends keep their curvature. */
static void thirds_join(spline *run)
{
    for (size_t i = 1; i < run->count; i++) {
        const double a = run->segments[i - 1].length;
        const double b = run->segments[i].length;
        run->seconds[i] = (band_row){
            -3 / a, 9 / a + 9 / b, -3 / b,
            vec_sub(third_of_tangents(run, i, i, i + 1), third_of_tangents(run, i - 1, i, i - 1))};
    }
    band_solve(run->seconds, run->count + 1);
}

/* Newton's method on |a + b l + c l^2| = l, which is unit speed in the middle. */
static double length_solve(const spline *run, size_t i)
{
    const sb_vec3 a =
        vec_scale(15.0 / 8, vec_sub(run->locations[i + 1].tip, run->locations[i].tip));
    const sb_vec3 b = vec_scale(-7.0 / 16, vec_add(run->firsts[i].value, run->firsts[i + 1].value));
    const sb_vec3 c = vec_div(vec_sub(run->seconds[i + 1].value, run->seconds[i].value), 32);
    double l = run->segments[i].length;
    for (int step = 0; step < TRACK_ROUNDS; step++) {
        const sb_vec3 w = vec_mix(1, a, l, vec_mix(1, b, l, c));
        const double move = (vec_norm(w) - l) / (1 - vec_dot(vec_unit(w), vec_mix(1, b, 2 * l, c)));
        l += move;
        if (!(fabs(move) > TRACK_SETTLED * l)) {
            break;
        }
    }
    return l > 0 ? l : (double)NAN;
}

/* The quintic with the knots' derivatives: what the parabola from its start misses at its end. */
static void quintic_write(const spline *run, size_t i)
{
    sb_vec3 *c = run->segments[i].tip;
    const double l = run->segments[i].length;
    c[1] = run->firsts[i].value;
    c[2] = vec_scale(0.5, run->seconds[i].value);
    const sb_vec3 where = vec_sub(secant_of(run, i), vec_mix(1, c[1], l, c[2]));
    const sb_vec3 slope = vec_sub(run->firsts[i + 1].value, vec_mix(1, c[1], 2 * l, c[2]));
    const sb_vec3 bend = vec_mix(l / 2, run->seconds[i + 1].value, -l, c[2]);
    c[3] = vec_div(vec_add(vec_mix(10, where, -4, slope), bend), l * l);
    c[4] = vec_div(vec_mix(1, vec_mix(-15, where, 7, slope), -2, bend), l * l * l);
    c[5] = vec_div(vec_add(vec_mix(6, where, -3, slope), bend), l * l * l * l);
}

bool tips_quintic(track_segment *segments, const sb_pose *locations, size_t count,
                  quintic_kind kind, int rounds)
{
    spline run = spline_start(segments, locations, count);
    bool settled = false;
    for (bool finite = true; rounds-- > 0 && finite && !settled;) {
        cubic_solve(&run);
        frames_take(&run);
        if (kind == QUINTIC_C3) {
            thirds_join(&run);
        }
        settled = true;
        for (size_t i = 0; i < count; i++) {
            const double length = length_solve(&run, i);
            finite = finite && isfinite(length);
            settled = settled && fabs(length - segments[i].length) <= TRACK_SETTLED * length;
            segments[i].length = length;
        }
    }
    if (settled && kind == QUINTIC_C3) {
        thirds_join(&run); /* on the final lengths, to which the third derivative is sensitive */
    }
    for (size_t i = 0; i < count; i++) {
        quintic_write(&run, i);
    }
    free(run.firsts);
    return settled;
}
