/* Derivatives of a fitted motion. */
#define JET_ORDER 3

#include "impl/fit/fit.h"
#include "impl/servo/chain.h"
#include "impl/servo/clock.h"

void sb_motion_tangents(sb_pose *tangents, const sb_motion *motion, sb_site site)
{
    const motion_segment *segment = &motion->segments[site.segment];
    const sb_segment *size = &segment->size;
    const jet u = jet_line(site.fraction * size->length, 1);
    const jet s = jet_line(site.fraction, size->angle > 0 ? 1 / size->angle : 0);
    tangents->tip = jet3_term(curve_tip(segment->tip, u), 1);
    tangents->axis =
        jet3_term(segment->in_joints ? curve_tip(segment->axis, jet_scale(size->angle, s))
                                     : curve_bezier(segment->axis, QUINTIC_TERMS, s),
                  1);
}

static const motion_piece *piece_find(const sb_motion *motion, sb_site site)
{
    const motion_segment *segment = &motion->segments[site.segment];
    size_t low = segment->first_piece;
    for (size_t high = segment->last_piece + 1; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(motion->pieces[middle].fraction <= site.fraction ? &low : &high) = middle;
    }
    return &motion->pieces[low];
}

/* The inverse of ramp_warp. In its last phase the warp is convex, so Newton's steps fall to it. */
static double ramp_unwarp(const sb_ramp *ramp, double clock)
{
    const double a = ramp->jerk_time;
    const double b = ramp->rise_time;
    double t = clock + (a + b) / 2;
    if (t >= a + b) {
        return t;
    }
    if (clock <= a * a / (6 * b)) {
        return cbrt(6 * a * b * clock);
    }
    const double level = a / 2 + sqrt(2 * b * clock - a * a / 12);
    if (level <= b) {
        return level;
    }
    for (double last = HUGE_VAL; t < last;) {
        const jet warp = ramp_warp(ramp, jet_line(t, 1));
        last = t;
        t -= (warp.c[0] - clock) / warp.c[1];
    }
    return t;
}

/* How the tool passes a site. */
typedef struct {
    double time;
    jet clock; /* the feed spline's time */
} passage;

static passage passage_at(const sb_motion *motion, const motion_piece *piece, sb_site site)
{
    const motion_segment *segment = &motion->segments[site.segment];
    const motion_run *run = &motion->runs[segment->run];
    const double clock =
        piece->time + piece_time_to(piece, site.fraction * segment->size.length - piece->first_u);
    const bool arrived = site.fraction == 1 && segment->last_piece == run->last_piece;
    const double left = arrived ? 0 : fmax(run->spline_duration - clock, 0);
    if (2 * left < ramp_duration(&run->stop)) {
        const double t = ramp_unwarp(&run->stop, left);
        return (passage){run_duration(run) - t,
                         jet_scale(-1, ramp_warp(&run->stop, jet_line(t, -1)))};
    }
    const double t = ramp_unwarp(&run->start, clock);
    return (passage){t, ramp_warp(&run->start, jet_line(t, 1))};
}

double sb_motion_time(const sb_motion *motion, sb_site site)
{
    return passage_at(motion, piece_find(motion, site), site).time;
}

/* From u' = F(u) clock', one term at a time. */
static jet distance_at(const sb_motion *motion, sb_site site)
{
    const motion_piece *piece = piece_find(motion, site);
    const jet rate = jet_slope(passage_at(motion, piece, site).clock);
    jet u = jet_constant(site.fraction * motion->segments[site.segment].size.length);
    for (int k = 1; k <= JET_ORDER; k++) {
        const jet x = jet_shift(u, -piece->first_u);
        const jet feed = jet_shift(
            jet_mul(x, jet_shift(jet_scale(piece->feed[2], x), piece->feed[1])), piece->feed[0]);
        u.c[k] = jet_mul(feed, rate).c[k - 1] / k;
    }
    return u;
}

void sb_motion_state(sb_state *state, const sb_motion *motion, const sb_setup *setup, sb_site site)
{
    const motion_segment *segment = &motion->segments[site.segment];
    const jet u = distance_at(motion, site);
    const rotary_pair near = motion->anchors[anchors_find(motion, segment, u.c[0])].angles;
    const chain links = chain_evaluate(motion, setup, segment, u, near);
    for (int order = 0; order < SB_ORDERS; order++) {
        state->order[order] = chain_derivative(&links, order);
    }
}
