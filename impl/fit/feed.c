/* The feed spline: two parabolas between each pair of feed knots (docs/math.md, "Feed"). */
#include <math.h>
#include <stdlib.h>

#include "impl/fit/fit.h"
#include "impl/servo/clock.h"

typedef struct {
    double feed, slope;
} feed_point;

/* The time across a length of a parabola, from what holds at one end: the slope points inward.
 * With q = 2 F + F' L and y = r L/q it is 2 atanh(y)/r, and 1 - y^2 = 4 F F_far/q^2 is known. */
static double crossing_time(feed_point end, double far_feed, double length, double discriminant)
{
    const double q = 2 * end.feed + end.slope * length;
    const double r = sqrt(fabs(discriminant));
    if (discriminant > 0) {
        return log1p(r * length * (q + r * length) / (2 * end.feed * far_feed)) / r;
    }
    return discriminant < 0 ? 2 * atan2(r * length, q) / r : 2 * length / q;
}

double piece_time_to(const motion_piece *piece, double x)
{
    const double *g = piece->feed;
    return crossing_time((feed_point){g[0], g[1]}, g[0] + x * (g[1] + x * g[2]), x,
                         piece->discriminant);
}

/* The duration cancels least when it, and its r, are taken from the slower end. */
static void piece_shape(motion_piece *piece, feed_point first, feed_point last, double bend,
                        double length)
{
    const feed_point slow = first.feed <= last.feed ? first : (feed_point){last.feed, -last.slope};
    piece->feed[0] = first.feed;
    piece->feed[1] = first.slope;
    piece->feed[2] = bend;
    piece->discriminant = feed_discriminant(piece->feed);
    piece->duration = crossing_time(slow, fmax(first.feed, last.feed), length,
                                    slow.slope * slow.slope - 4 * slow.feed * bend);
}

static motion_piece *piece_add(sb_motion *motion, size_t index, double from, double to)
{
    motion_segment *segment = &motion->segments[index];
    if (from == 0) {
        segment->first_piece = motion->piece_count;
    }
    segment->last_piece = motion->piece_count;
    motion_piece *piece = &motion->pieces[motion->piece_count++];
    *piece = (motion_piece){.segment = index,
                            .fraction = from,
                            .first_u = from * segment->size.length,
                            .last_u = to * segment->size.length};
    return piece;
}

/* Where the interval that starts at a knot ends, in the same segment. */
static double interval_end(const sb_feed_knot *knot)
{
    return knot[1].site.segment == knot->site.segment ? knot[1].site.fraction : 1;
}

static double interval_length(const motion_segment *segments, const sb_feed_knot *knot)
{
    return (interval_end(knot) - knot->site.fraction) * segments[knot->site.segment].size.length;
}

static double interval_rise(const sb_feed_knot *knot)
{
    return (knot[1].feed_per_minute - knot->feed_per_minute) / 60;
}

/* The parabola's slope, held to twice the smaller secant so that the feed cannot overshoot. */
static feed_point knot_point(const motion_segment *segments, const sb_run *run, size_t index)
{
    const sb_feed_knot *knot = &run->feeds[index];
    feed_point point = {knot->feed_per_minute / 60, 0};
    if (index > 0 && index + 1 < run->feed_count &&
        interval_rise(knot - 1) * interval_rise(knot) > 0) {
        const double behind = interval_length(segments, knot - 1);
        const double ahead = interval_length(segments, knot);
        const double before = interval_rise(knot - 1) / behind;
        const double after = interval_rise(knot) / ahead;
        const double slope = (before * ahead + after * behind) / (behind + ahead);
        point.slope = copysign(fmin(fabs(slope), 2 * fmin(fabs(before), fabs(after))), slope);
    }
    return point;
}

static void interval_fit(sb_motion *motion, size_t first_segment, const sb_run *run, size_t index)
{
    const motion_segment *segments = motion->segments + first_segment;
    const sb_feed_knot *knot = &run->feeds[index];
    const feed_point first = knot_point(segments, run, index);
    const feed_point last = knot_point(segments, run, index + 1);
    const double l = interval_length(segments, knot);
    const double bend =
        (4 * interval_rise(knot) - l * (last.slope + 3 * first.slope)) / (2 * l * l);
    const feed_point middle = {(first.feed + last.feed) / 2 + l * (first.slope - last.slope) / 8,
                               first.slope + bend * l};

    const size_t segment = first_segment + knot->site.segment;
    const double half = (knot->site.fraction + interval_end(knot)) / 2;
    piece_shape(piece_add(motion, segment, knot->site.fraction, half), first, middle, bend, l / 2);
    piece_shape(piece_add(motion, segment, half, interval_end(knot)), middle, last,
                (last.slope - middle.slope) / l, l / 2);
}

static bool is_feed(double value)
{
    return value > 0 && isfinite(value);
}

static bool knots_are_valid(const sb_run *run)
{
    sb_site last = {0, 0};
    for (size_t i = 0; i < run->feed_count; i++) {
        const sb_site site = run->feeds[i].site;
        const bool further = site.segment == last.segment && site.fraction > last.fraction;
        const bool next = site.segment == last.segment + (i > 0) && site.fraction == 0;
        if (!(next || (i > 0 && further)) || !(last.fraction < 1) ||
            !is_feed(run->feeds[i].feed_per_minute)) {
            return false;
        }
        last = site;
    }
    return run->feed_count == 0 ? is_feed(run->feed_per_minute)
                                : last.segment + 2 == run->count && last.fraction == 1;
}

static bool ramp_is_valid(const sb_ramp *ramp)
{
    return ramp->jerk_time > 0 ? ramp->jerk_time <= ramp->rise_time
                               : ramp->jerk_time == 0 && ramp->rise_time == 0;
}

static bool run_fit(sb_motion *motion, motion_run *run, const sb_run *given)
{
    if (given->count != run->segment_count + 1 || !knots_are_valid(given) ||
        !ramp_is_valid(&given->start) || !ramp_is_valid(&given->stop)) {
        return false;
    }
    run->first_piece = motion->piece_count;
    for (size_t i = 0; i + 1 < given->feed_count; i++) {
        interval_fit(motion, run->first_segment, given, i);
    }
    for (size_t i = 0; given->feed_count == 0 && i < run->segment_count; i++) {
        const feed_point steady = {given->feed_per_minute / 60, 0};
        motion_piece *piece = piece_add(motion, run->first_segment + i, 0, 1);
        piece_shape(piece, steady, steady, 0, piece->last_u);
    }
    run->last_piece = motion->piece_count - 1;

    running_sum time = {0, 0};
    for (size_t i = run->first_piece; i <= run->last_piece; i++) {
        motion->pieces[i].time = time.value;
        sum_add(&time, motion->pieces[i].duration);
    }
    run->spline_duration = time.value;
    run->start = given->start;
    run->stop = given->stop;
    return ramp_duration(&run->start) + ramp_duration(&run->stop) <= 2 * time.value;
}

sb_outcome feed_fit(sb_motion *motion, const sb_job *job)
{
    size_t room = motion->segment_count;
    for (size_t r = 0; r < job->run_count; r++) {
        room += 2 * job->runs[r].feed_count;
    }
    free(motion->pieces);
    motion->piece_count = 0;
    motion->pieces = calloc(room, sizeof *motion->pieces);
    if (motion->pieces == NULL) {
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    for (size_t r = 0; r < job->run_count; r++) {
        if (!run_fit(motion, &motion->runs[r], &job->runs[r])) {
            return (sb_outcome){SB_BAD_JOB, motion->runs[r].first_segment};
        }
    }
    return (sb_outcome){SB_OK, 0};
}
