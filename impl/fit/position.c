/* The C2 quintic spline with nearly unit speed (docs/math.md, "Position"). */
#include <float.h>
#include <stdlib.h>

#include "impl/fit/fit.h"
#include "impl/fit/knots.h"
#include "impl/fit/settle.h"
#include "impl/servo/vec.h"

/* A Newton step of this share of a length leaves an error below 2^-56 of it. */
static const double LAST_NEWTON_STEP = 0x1p-30;

enum {
    NEWTON_STEPS = 4, /* from the last round's length it takes 1 to 3 */
    ROOT_STEPS = 60   /* a simple root takes about 5; a double root gains a bit a step */
};

static sb_vec3 secant(const knot *start)
{
    return vec_div(vec_sub(start[1].point, start[0].point), start->step);
}

/* The slope of the parabola through the two segments at one end. */
static sb_vec3 end_slope(const knot *outer, const knot *inner)
{
    const double share = outer->step / (outer->step + inner->step);
    return vec_mix(1, secant(outer), share, vec_sub(secant(outer), secant(inner)));
}

static void cubic_fit(knot *knots, size_t count)
{
    knots[0].unknown = end_slope(&knots[0], &knots[count > 1]);
    knots[count].unknown = end_slope(&knots[count - 1], &knots[count - 1 - (count > 1)]);
    for (size_t i = 1; i < count; i++) {
        knots[i].unknown = vec_mix(3 * knots[i].step, secant(&knots[i - 1]), 3 * knots[i - 1].step,
                                   secant(&knots[i]));
    }
    knots_solve(knots, count);
    for (size_t i = 0; i <= count; i++) {
        knots[i].slope = knots[i].unknown;
    }
    for (knot *k = knots; k < knots + count; k++) {
        const sb_vec3 first = vec_sub(k[0].slope, secant(k));
        const sb_vec3 last = vec_sub(k[1].slope, secant(k));
        k[0].after = vec_div(vec_mix(-4, first, -2, last), k->step);
        k[1].before = vec_div(vec_mix(2, first, 4, last), k->step);
    }
    knots_frame(knots, count);
}

/* A quintic of length l has the velocity (a + b l + c l^2)/l in its middle. The length sought is
 * the least positive root of g(l) = |a + b l + c l^2| - l. */
typedef struct {
    sb_vec3 a, b, c;
} middle_terms;

/* That root, or NaN. From any l, g stays above g + g' h - |c| h^2, so a step to that parabola's
 * root cannot pass a root of g. */
static double root_from_zero(const middle_terms *g)
{
    double length = 0;
    for (int i = 0; i < ROOT_STEPS; i++) {
        const sb_vec3 w = vec_mix(1, g->a, length, vec_mix(1, g->b, length, g->c));
        const double excess = vec_norm(w) - length;
        const double slope = vec_dot(vec_unit(w), vec_mix(1, g->b, 2 * length, g->c)) - 1;
        const double step =
            2 * excess / (sqrt(slope * slope + 4 * vec_norm(g->c) * excess) - slope);
        length += step;
        if (step <= 2 * DBL_EPSILON * length) {
            return length;
        }
    }
    return (double)NAN;
}

/* The same root by Newton's method, or NaN if that is not sure. As |b| <= 7/8, g' <= -1/16 while
 * |c| l <= 1/32, so a root in that range is the least. */
static double root_from_guess(const middle_terms *g, double length)
{
    for (int i = 0; i < NEWTON_STEPS; i++) {
        const sb_vec3 w = vec_mix(1, g->a, length, vec_mix(1, g->b, length, g->c));
        const double size = vec_norm(w);
        const double step =
            (size - length) * (size / (size - vec_dot(w, vec_mix(1, g->b, 2 * length, g->c))));
        length += step;
        if (fabs(step) < LAST_NEWTON_STEP * length) {
            return vec_norm(g->c) * length <= 1.0 / 32 ? length : (double)NAN;
        }
    }
    return (double)NAN;
}

static double unit_speed_length(const knot *k)
{
    const middle_terms g = {vec_scale(15.0 / 8, vec_sub(k[1].point, k[0].point)),
                            vec_scale(-7.0 / 16, vec_add(k[0].tangent, k[1].tangent)),
                            vec_scale(1.0 / 32, vec_sub(k[1].curvature, k[0].curvature))};
    const double length = root_from_guess(&g, k->step);
    return isnan(length) ? root_from_zero(&g) : length;
}

/* The Hermite quintic, written in the tangents' departures from the secant to cancel less. */
static void quintic_store(sb_vec3 terms[QUINTIC_TERMS], const knot *k)
{
    const double l = k->step;
    const sb_vec3 first = vec_sub(k[0].tangent, secant(k));
    const sb_vec3 last = vec_sub(k[1].tangent, secant(k));
    const sb_vec3 k0 = vec_scale(l / 2, k[0].curvature);
    const sb_vec3 k1 = vec_scale(l / 2, k[1].curvature);

    terms[0] = k->point;
    terms[1] = k->tangent;
    terms[2] = vec_scale(0.5, k->curvature);
    terms[3] = vec_div(vec_add(vec_mix(-6, first, -4, last), vec_mix(-3, k0, 1, k1)), l * l);
    terms[4] = vec_div(vec_add(vec_mix(8, first, 7, last), vec_mix(3, k0, -2, k1)), l * l * l);
    terms[5] = vec_div(vec_add(vec_mix(-3, first, -3, last), vec_sub(k1, k0)), l * l * l * l);
}

/* Through the locations' tips, or through their axes taken as points. */
static sb_outcome points_fit(motion_segment *segments, const sb_pose *locations, size_t count,
                             bool of_tips)
{
    knot *knots = calloc(count + 1, sizeof *knots);
    if (knots == NULL) {
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    for (size_t i = 0; i <= count; i++) {
        knots[i].point = of_tips ? locations[i].tip : locations[i].axis;
    }
    for (size_t i = 0; i < count; i++) {
        knots[i].step = vec_norm(vec_sub(knots[i + 1].point, knots[i].point));
    }

    settling progress = settle_start();
    do {
        cubic_fit(knots, count);
        for (size_t i = 0; i < count; i++) {
            const double length = unit_speed_length(&knots[i]);
            settle_note(&progress, (length - knots[i].step) / length, i);
            knots[i].step = length;
        }
    } while (settle_continues(&progress));

    for (size_t i = 0; i < count; i++) {
        quintic_store(of_tips ? segments[i].tip : segments[i].axis, &knots[i]);
        *(of_tips ? &segments[i].size.length : &segments[i].size.angle) = knots[i].step;
    }
    free(knots);
    return settle_outcome(&progress, of_tips ? SB_POSITION_DIVERGES : SB_ORIENTATION_DIVERGES);
}

sb_outcome position_fit(motion_segment *segments, const sb_pose *locations, size_t count)
{
    return points_fit(segments, locations, count, true);
}

sb_outcome angles_fit(motion_segment *segments, const sb_pose *locations, size_t count)
{
    return points_fit(segments, locations, count, false);
}
