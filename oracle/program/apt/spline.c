/* With positive weights, a Bezier piece lies in the hull of its control points, and its tangents in
 * the cone of the legs between them. So what holds for those holds for the curve. */
#include "oracle/program/apt/spline.h"

#include <float.h>

#include "oracle/base/memory.h"
#include "oracle/base/vector.h"

/* Between a chord and its curve. Two chords then meet at twice this at most. */
static const double LARGEST_SLANT = 5 / DEGREES_PER_RADIAN;

/* A piece this small, as a share of the tolerance, may turn as it likes: it holds a cusp. */
static const double CUSP_SHARE = 0.125;

/* The rounding of a computed point, relative to its size. */
static const double POINT_NOISE = 64 * DBL_EPSILON;

enum {
    HULL_PIECES = 4, /* their hulls overstate the distance from a chord by about 2 % */
    BISECTIONS = 6   /* a chord is within 2 % of the longest that fits */
};

typedef struct {
    sb_vec3 start, direction;
    double tolerance;
    bool follows, tiny; /* what has held for every piece so far */
} chord_trial;

/* The span i with knots[i] <= u < knots[i + 1], or the last. */
static size_t span_find(const spline *curve, double u)
{
    size_t low = curve->order - 1;
    for (size_t high = curve->control_count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(curve->knots[middle] <= u ? &low : &high) = middle;
    }
    return low;
}

static spline_control control_between(spline_control a, spline_control b, double share)
{
    const double weight = (1 - share) * a.weight + share * b.weight;
    const sb_vec3 leg = vector_between(a.point, b.point);
    return (spline_control){vector_step(a.point, share * b.weight / weight, leg), weight};
}

/* Control point `index` of the Bezier piece from `from` to `to` within a span: de Boor's scheme,
 * with `to` at that many of its levels and `from` at the others. */
static sb_vec3 span_blossom(const spline *curve, size_t span, double from, double to, size_t index)
{
    const size_t degree = curve->order - 1;
    const size_t first = span - degree;
    spline_control row[SPLINE_MOST_ORDER] = {0};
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

static sb_vec3 spline_point(const spline *curve, double u)
{
    return span_blossom(curve, span_find(curve, u), u, u, 0);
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

static void trial_add_span(chord_trial *trial, const spline *curve, size_t span, double from,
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

static bool chord_fits(const spline *curve, double from, double to, double tolerance)
{
    const sb_vec3 start = spline_point(curve, from);
    const sb_vec3 direction = vector_unit(vector_between(start, spline_point(curve, to)));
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
static double chord_reach(const spline *curve, double from, double stop, double step,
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
static double chord_balance(const spline *curve, double from, double reach, double stop,
                            double tolerance)
{
    const double middle = from + (stop - from) / 2;
    const bool better = reach < stop && middle < reach &&
                        chord_fits(curve, middle, stop, tolerance) &&
                        chord_fits(curve, from, middle, tolerance);
    return better ? middle : reach;
}

/* Divide the curve between two corners. The second is a control point. */
static bool stretch_divide(spline_chords *chords, const spline *curve, double from, size_t corner,
                           double tolerance, size_t most)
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
            to < stop ? spline_point(curve, to) : curve->controls[corner].point;
        step = to - from;
        from = to;
    }
    return true;
}

/* The curve passes through control point i, and may turn there, where knots i + 1 to i + degree
 * are equal. */
bool spline_divide(spline_chords *chords, const spline *curve, double tolerance, size_t most)
{
    *chords = (spline_chords){0};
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
