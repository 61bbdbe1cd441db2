/* With positive weights, a Bezier piece lies in the hull of its control points, and its tangents in
 * the cone of the legs between them. So what holds for those holds for the curve. */
#include "oracle/program/nurbs.h"

#include <float.h>
#include <stdlib.h>

#include "oracle/base/memory.h"
#include "oracle/base/vector.h"

/* Between a chord and its curve. Two chords then meet at twice this at most. */
static const double LARGEST_SLANT = 5 / DEGREES_PER_RADIAN;

/* A piece this small, as a share of the tolerance, may turn as it likes: it holds a cusp. */
static const double CUSP_SHARE = 0.125;

/* The rounding of a computed point, relative to its size. */
static const double POINT_NOISE = 64 * DBL_EPSILON;

enum {
    HULL_PIECES = 4,   /* their hulls overstate the distance from a chord by about 2 % */
    LENGTH_SIDES = 32, /* with twice as many, they give a quarter circle to 1e-8 of itself */
    BISECTIONS = 6     /* a chord is within 2 % of the longest that fits */
};

typedef struct {
    sb_vec3 start, direction;
    double tolerance;
    bool follows, tiny; /* what has held for every piece so far */
} chord_trial;

/* The span i with knots[i] <= u < knots[i + 1], or the last. */
static size_t span_find(const nurbs_curve *curve, double u)
{
    size_t low = curve->order - 1;
    for (size_t high = curve->control_count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(curve->knots[middle] <= u ? &low : &high) = middle;
    }
    return low;
}

static nurbs_control control_between(nurbs_control a, nurbs_control b, double share)
{
    const double weight = (1 - share) * a.weight + share * b.weight;
    const sb_vec3 leg = vector_between(a.point, b.point);
    return (nurbs_control){vector_step(a.point, share * b.weight / weight, leg), weight};
}

/* Control point `index` of the Bezier piece from `from` to `to` within a span: de Boor's scheme,
 * with `to` at that many of its levels and `from` at the others. */
static sb_vec3 span_blossom(const nurbs_curve *curve, size_t span, double from, double to,
                            size_t index)
{
    const size_t degree = curve->order - 1;
    const size_t first = span - degree;
    nurbs_control row[NURBS_MOST_ORDER] = {0};
    for (size_t j = 0; j <= degree; j++) {
        row[j] = curve->controls[first + j];
    }
    for (size_t level = 1; level <= degree; level++) {
        const double u = level <= index ? to : from;
        for (size_t j = degree; j >= level; j--) {
            const double low = curve->knots[first + j];
            const double high = curve->knots[span + 1 + j - level];
            row[j] = control_between(row[j - 1], row[j], (u - low) / (high - low));
        }
    }
    return row[degree].point;
}

static sb_vec3 point_at(const nurbs_curve *curve, double u)
{
    return span_blossom(curve, span_find(curve, u), u, u, 0);
}

sb_vec3 nurbs_point(const nurbs_curve *curve, double share)
{
    const double first = curve->knots[0];
    return point_at(curve, first + share * (curve->knots[curve->knot_count - 1] - first));
}

static double polygon_length(const nurbs_curve *curve, size_t span, int sides)
{
    const double *knots = &curve->knots[span];
    sb_vec3 last = span_blossom(curve, span, knots[0], knots[0], 0);
    double length = 0;
    for (int i = 1; i <= sides; i++) {
        const double u = knots[0] + (knots[1] - knots[0]) * i / sides;
        const sb_vec3 next = span_blossom(curve, span, u, u, 0);
        length += vector_distance(last, next);
        last = next;
    }
    return length;
}

/* A polygon falls short by the square of its step, so two of them give the limit (Richardson). */
double nurbs_length(const nurbs_curve *curve)
{
    double length = 0;
    for (size_t span = curve->order - 1; span < curve->control_count; span++) {
        if (curve->knots[span] < curve->knots[span + 1]) {
            length += (4 * polygon_length(curve, span, 2 * LENGTH_SIDES) -
                       polygon_length(curve, span, LENGTH_SIDES)) /
                      3;
        }
    }
    return length;
}

void nurbs_clear(nurbs_curve *curve)
{
    free(curve->knots);
    free(curve->controls);
    *curve = (nurbs_curve){0};
}

static void trial_add_leg(chord_trial *trial, sb_vec3 from, sb_vec3 to)
{
    const sb_vec3 leg = vector_between(from, to);
    const sb_vec3 arm = vector_between(trial->start, to);
    const double least_advance =
        vector_length(leg) * cos(LARGEST_SLANT) - POINT_NOISE * vector_length(to);
    trial->follows &= vector_dot(leg, trial->direction) >= least_advance &&
                      vector_length(vector_cross(arm, trial->direction)) <= trial->tolerance;
    trial->tiny &= vector_length(arm) <= CUSP_SHARE * trial->tolerance;
}

static void trial_add_span(chord_trial *trial, const nurbs_curve *curve, size_t span, double from,
                           double to)
{
    sb_vec3 last = span_blossom(curve, span, from, from, 0);
    const double step = (to - from) / HULL_PIECES;
    for (int piece = 0; piece < HULL_PIECES; piece++) {
        for (size_t i = 1; i < curve->order; i++) {
            const sb_vec3 next =
                span_blossom(curve, span, from + piece * step, from + (piece + 1) * step, i);
            trial_add_leg(trial, last, next);
            last = next;
        }
    }
}

static bool chord_fits(const nurbs_curve *curve, double from, double to, double tolerance)
{
    const sb_vec3 start = point_at(curve, from);
    const sb_vec3 direction = vector_unit(vector_between(start, point_at(curve, to)));
    chord_trial trial = {start, direction, tolerance, true, true};
    for (size_t span = span_find(curve, from);
         curve->knots[span] < to && (trial.follows || trial.tiny); span++) {
        if (curve->knots[span] < curve->knots[span + 1]) {
            trial_add_span(&trial, curve, span, fmax(from, curve->knots[span]),
                           fmin(to, curve->knots[span + 1]));
        }
    }
    return trial.follows || trial.tiny;
}

/* How far a chord from `from` can reach, up to `stop`; `from` if nowhere. */
static double chord_reach(const nurbs_curve *curve, double from, double stop, double step,
                          double tolerance)
{
    double good = from;
    double bad = fmin(from + step, stop);
    while (chord_fits(curve, from, bad, tolerance)) {
        if (bad == stop) {
            return stop;
        }
        good = bad;
        step *= 2;
        bad = fmin(from + step, stop);
    }
    for (int count = 0; count<BISECTIONS; count += good> from) {
        const double middle = good + (bad - good) / 2;
        if (!(middle > good && middle < bad)) {
            break;
        }
        *(chord_fits(curve, from, middle, tolerance) ? &good : &bad) = middle;
    }
    return good;
}

/* The last two chords share what is left, so that the last is no sliver. */
static double chord_balance(const nurbs_curve *curve, double from, double reach, double stop,
                            double tolerance)
{
    const double middle = from + (stop - from) / 2;
    const bool better = reach < stop && middle < reach &&
                        chord_fits(curve, middle, stop, tolerance) &&
                        chord_fits(curve, from, middle, tolerance);
    return better ? middle : reach;
}

/* Divide the curve between two corners. The second is a control point. */
static bool stretch_divide(curve_chords *chords, const nurbs_curve *curve, double from,
                           size_t corner, double tolerance, size_t most)
{
    const double stop = curve->knots[corner + 1];
    double step = curve->knots[span_find(curve, from) + 1] - from;
    while (from < stop) {
        const double reach = chord_reach(curve, from, stop, step, tolerance);
        const double to = chord_balance(curve, from, reach, stop, tolerance);
        if (!(to > from) || chords->count >= most) {
            return false;
        }
        chords->tips = memory_grow(chords->tips, chords->count, sizeof *chords->tips);
        chords->tips[chords->count++] =
            to < stop ? point_at(curve, to) : curve->controls[corner].point;
        step = to - from;
        from = to;
    }
    return true;
}

/* The curve passes through control point i, and may turn there, where knots i + 1 to i + degree
 * are equal. */
bool nurbs_divide(curve_chords *chords, const nurbs_curve *curve, double tolerance, size_t most)
{
    *chords = (curve_chords){0};
    double from = curve->knots[0];
    for (size_t i = 1; i < curve->control_count; i++) {
        if (curve->knots[i + 1] == curve->knots[i + curve->order - 1]) {
            if (!stretch_divide(chords, curve, from, i, tolerance, most)) {
                return false;
            }
            from = curve->knots[i + 1];
        }
    }
    return true;
}
