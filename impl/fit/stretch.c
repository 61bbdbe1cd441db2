/* The channels as smooth functions of time. */
#include "impl/fit/table.h"
#include "impl/servo/chain.h"
#include "impl/servo/clock.h"

static double stretch_seconds(const tick_stretch *stretch, double periods)
{
    return periods * (double)stretch->motion->period_ns / 1e9;
}

/* End the stretch before a time from the start of its run, unless it starts after that. */
static void stretch_cut(tick_stretch *stretch, double time)
{
    const double tick = (double)stretch->run->first_tick + ceil(time / stretch_seconds(stretch, 1));
    if (tick > (double)stretch->first_tick && tick <= (double)stretch->last_tick) {
        stretch->last_tick = (int64_t)tick - 1;
    }
}

tick_stretch stretch_from(const sb_motion *motion, size_t piece, int64_t first, int64_t last)
{
    const motion_segment *segment = &motion->segments[motion->pieces[piece].segment];
    const motion_run *run = &motion->runs[segment->run];
    tick_stretch stretch = {motion, run, segment, &motion->pieces[piece], first, last};
    /* The job's first tick and each run's last stand alone, and give their cutter locations. */
    stretch.last_tick = first == 0 ? 0 : last - (first < last && last == run->last_tick);
    stretch_cut(&stretch, run->start.jerk_time);
    stretch_cut(&stretch, run->start.rise_time);
    stretch_cut(&stretch, ramp_duration(&run->start));
    stretch_cut(&stretch, run_duration(run) - ramp_duration(&run->stop));
    stretch_cut(&stretch, run_duration(run) - run->stop.rise_time);
    stretch_cut(&stretch, run_duration(run) - run->stop.jerk_time);
    stretch_cut(&stretch, run_duration(run));
    return stretch;
}

/* run_clock less the piece's start. The large times cancel before the small one is added: hours
 * into a run their rounding would otherwise be noise that no polynomial follows. */
static double stretch_clock(const tick_stretch *stretch, double periods)
{
    const motion_run *run = stretch->run;
    const double start = stretch_seconds(stretch, (double)(stretch->first_tick - run->first_tick));
    const double since = stretch_seconds(stretch, periods);
    const double left = (run_duration(run) - start) - since;
    if (stretch->first_tick >= run->last_tick || left <= 0) {
        return HUGE_VAL;
    }
    if (left < ramp_duration(&run->stop)) {
        return (run->spline_duration - stretch->piece->time) -
               ramp_warp(&run->stop, jet_constant(left)).c[0];
    }
    if (start + since < ramp_duration(&run->start)) {
        return ramp_warp(&run->start, jet_constant(start + since)).c[0] - stretch->piece->time;
    }
    return ((start - stretch->piece->time) - ramp_duration(&run->start) / 2) + since;
}

/* A tick on a knot may round to just outside its piece. Holding it inside would make a kink. */
static jet stretch_distance(const tick_stretch *stretch, double periods)
{
    const motion_piece *piece = stretch->piece;
    const double t = stretch_clock(stretch, periods);
    return jet_constant(t < HUGE_VAL ? piece->first_u + piece_travel(piece, t) : piece->last_u);
}

static channel_values channels_at(const tick_stretch *stretch, jet u, double s, sb_vec3 axis)
{
    const sb_motion *motion = stretch->motion;
    const motion_segment *segment = stretch->segment;
    const sb_vec3 tip = jet3_term(curve_tip(segment->tip, u), 0);
    const rotary_pair near = motion->anchors[anchors_find(motion, segment, u.c[0])].angles;
    const jet_angles angles = segment->in_joints
                                  ? chain_angles(segment, jet_constant(s))
                                  : kinematics_angles(&motion->model, jet3_constant(axis), near);
    return (channel_values){{u.c[0] + segment->u + stretch->run->u,
                             segment->size.angle * s + segment->v, tip.x, tip.y, tip.z, axis.x,
                             axis.y, axis.z, angles.inner.c[0], angles.outer.c[0]}};
}

channel_values stretch_sample(const tick_stretch *stretch, double periods)
{
    const jet u = stretch_distance(stretch, periods);
    const jet s = curve_synchronise(stretch->segment, u);
    const jet3 axis = chain_axis(&stretch->motion->model, stretch->segment, s);
    return channels_at(stretch, u, s.c[0], jet3_term(axis, 0));
}

void stretch_samples(channel_values values[PATCH_TERMS], const tick_stretch *stretch,
                     const double periods[PATCH_TERMS])
{
    if (stretch->segment->in_joints) {
        for (int i = 0; i < PATCH_TERMS; i++) {
            values[i] = stretch_sample(stretch, periods[i]);
        }
        return;
    }
    jet u[PATCH_TERMS];
    double s[PATCH_TERMS];
    sb_vec3 axes[PATCH_TERMS];
    for (int i = 0; i < PATCH_TERMS; i++) {
        u[i] = stretch_distance(stretch, periods[i]);
        s[i] = curve_synchronise(stretch->segment, u[i]).c[0];
    }
    slerps_bezier(axes, stretch->segment->axis, s);
    for (int i = 0; i < PATCH_TERMS; i++) {
        values[i] = channels_at(stretch, u[i], s[i], axes[i]);
    }
}
