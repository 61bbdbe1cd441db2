#include "oracle/checks/reference/allowance.h"

#include "oracle/base/vector.h"
#include "oracle/machine/kinematics.h"

/* Within this share of a segment's angle from a crossing, a miss of 1e-16 rad could add over 1e-7
 * of the segment's scale to an acceleration. */
static const double CROSSING_SHARE = 1e-3;

/* Within this of the edge of a machine's reach, as a share of r_x, the same holds there. */
static const double FOLD_SHARE = 1e-4;

/* The time over which the feed changes: its spline's interval, or a ramp's shortest phase. */
static double feed_time(const trial *on, sb_site site)
{
    const ref_motion *motion = on->motion;
    const size_t r = motion->segments[site.segment].run;
    const sb_run *run = &on->work->runs[r];
    double time = 2 * mpfr_get_d(motion->parabolas[ref_motion_piece(motion, site)].duration, RN);
    if (run->start.jerk_time > 0 || run->stop.jerk_time > 0) {
        const double elapsed =
            trial_time(on, site) - (double)motion->runs[r].first_tick * trial_period(on);
        const double left = mpfr_get_d(motion->paces[r].duration, RN) - elapsed;
        time = elapsed < run->start.jerk_time + run->start.rise_time
                   ? fmin(time, run->start.jerk_time)
                   : time;
        time = left < run->stop.jerk_time + run->stop.rise_time ? fmin(time, run->stop.jerk_time)
                                                                : time;
    }
    return time;
}

double allowance_gain(const trial *on, sb_vec3 axis)
{
    const axis_clearance found = machine_clearance(&on->work->given.machine, axis);
    return found.pole < REF_SINGULAR_WIDTH
               ? 1
               : 1 / sqrt(fmax(found.y_squared, on->limits.axis * found.x));
}

allowance allowance_at(const trial *on, sb_site site, const sb_state *exact)
{
    const sb_segment size = trial_segment(on, SIDE_REFERENCE, site.segment);
    const sb_vec3 axis = exact->order[0].pose.axis;
    const double gain = on->motion->segments[site.segment].in_joints ? 1 : allowance_gain(on, axis);
    double reach = size.length;
    if (size.angle > 0) {
        reach = fmin(reach, size.angle / fmax(size.rate_start, size.rate_end));
    }
    const double steepness =
        gain * fmax(1, gain * machine_clearance(&on->work->given.machine, axis).x);
    const double passage = 1 / (steepness * fabs(exact->order[1].v));
    const double rotary = on->limits.axis * gain;
    return (allowance){fmin(fmin(reach / fabs(exact->order[1].u), feed_time(on, site)), passage),
                       on->limits.tip, on->limits.axis, on->limits.tip + on->limits.reach * rotary,
                       rotary};
}

double allowance_factor(const allowance *allowed, int order)
{
    double factor = 1;
    for (int k = 1; k <= order; k++) {
        factor *= k / allowed->time;
    }
    return factor;
}

bool site_is_singular(const trial *on, sb_site site, sb_vec3 axis)
{
    const axis_clearance found = machine_clearance(&on->work->given.machine, axis);
    const double angle = trial_segment(on, SIDE_REFERENCE, site.segment).angle;
    return on->motion->segments[site.segment].crosses && found.pole < CROSSING_SHARE * angle;
}

bool axis_is_at_edge(const trial *on, sb_vec3 axis)
{
    const axis_clearance found = machine_clearance(&on->work->given.machine, axis);
    return found.y_squared < FOLD_SHARE * FOLD_SHARE * found.x * found.x;
}
