/* The fit of the feed spline. */
#include "tests/zoo/zoo.h"

static double feed_of(double per_minute)
{
    return zoo_makes("feed-per-minute") ? per_minute : per_minute / 60;
}

static double interval_length(const sb_curve *curves, const sb_feed_knot *k)
{
    const double end = k[1].site.segment == k->site.segment ? k[1].site.fraction : 1;
    return (end - k->site.fraction) * curves[k->site.segment].size.length;
}

static double interval_secant(const sb_curve *curves, const sb_feed_knot *k)
{
    return feed_of(k[1].feed_per_minute - k->feed_per_minute) / interval_length(curves, k);
}

static double knot_slope(const sb_curve *curves, const sb_run *run, const sb_feed_knot *k)
{
    if (k == run->feeds || k + 1 == run->feeds + run->feed_count) {
        return 0;
    }
    const double before = interval_secant(curves, k - 1);
    const double after = interval_secant(curves, k);
    const double behind = interval_length(curves, k - 1);
    const double ahead = interval_length(curves, k);
    const double slope = (before * ahead + after * behind) / (behind + ahead);
    const double most = zoo_makes("thesis-slopes") ? HUGE_VAL : 2 * fmin(fabs(before), fabs(after));
    return before * after > 0 ? copysign(fmin(fabs(slope), most), slope) : 0;
}

static sb_piece piece_make(size_t segment, double u, double length, const double g[3])
{
    const double square = g[1] * g[1] - 4 * g[0] * g[2];
    const double r = sqrt(fabs(square));
    const double q = 2 * g[0] + g[1] * length;
    const double half = square > 0 ? atanh(r * length / q) : atan2(r * length, q);
    const bool reversed = zoo_makes("thesis-5-83");
    return (sb_piece){.segment = segment,
                      .u = u,
                      .length = length,
                      .feed = {g[reversed ? 2 : 0], g[1], g[reversed ? 0 : 2]},
                      .duration = 2 * (r > 0 ? half / r : length / q)};
}

size_t zoo_fit_feed(sb_piece *pieces, const sb_curve *curves, const sb_run *run)
{
    size_t count = 0;
    for (; run->feed_count == 0 && count + 1 < run->count; count++) {
        const double steady[] = {feed_of(run->feed_per_minute), 0, 0};
        pieces[count] = piece_make(count, 0, curves[count].size.length, steady);
    }
    for (size_t i = 0; i + 1 < run->feed_count; i++) {
        const sb_feed_knot *k = &run->feeds[i];
        const double l = interval_length(curves, k);
        const double u = k->site.fraction * curves[k->site.segment].size.length;
        const double f = feed_of(k->feed_per_minute);
        const double from = knot_slope(curves, run, k);
        const double to = knot_slope(curves, run, k + 1);
        const double a = (4 * interval_secant(curves, k) - to - 3 * from) / (2 * l);
        const double first[] = {f, from, a};
        const double second[] = {f + l / 2 * (from + a * l / 2), from + a * l, (to - from) / l - a};
        pieces[count++] = piece_make(k->site.segment, u, l / 2, first);
        pieces[count++] = piece_make(k->site.segment, u + l / 2, l / 2, second);
    }
    return count;
}
