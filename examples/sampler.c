/* A port of the sampler alone: from coefficients to a pose at each tick, by docs/math.md. */
#include <complex.h>
#include <math.h>
#include <sinebar/port.h>

static const sb_coefficients *path;
static size_t run, piece, run_end; /* run_end is the first piece of the next run */
static int64_t tick;               /* from the start of the run */

static sb_vec3 vec_mix(double p, sb_vec3 a, double q, sb_vec3 b)
{
    return (sb_vec3){p * a.x + q * b.x, p * a.y + q * b.y, p * a.z + q * b.z};
}

/* "Orientation": the share s of the way along the great circle from a to b. */
static sb_vec3 vec_slerp(sb_vec3 a, sb_vec3 b, double s)
{
    const sb_vec3 d = vec_mix(1, a, -1, b), m = vec_mix(1, a, 1, b);
    const double th = 2 * atan2(hypot(hypot(d.x, d.y), d.z), hypot(hypot(m.x, m.y), m.z));
    return th == 0 ? a : vec_mix(sin((1 - s) * th) / sin(th), a, sin(s * th) / sin(th), b);
}

/* "Ramps": the feed spline's time, t seconds from rest. */
static double ramp_clock(sb_ramp ramp, double t)
{
    const double a = ramp.jerk_time, b = ramp.rise_time;
    const double cubes = pow(t, 3) - pow(fmax(t - a, 0), 3) - pow(fmax(t - b, 0), 3);
    return t < a + b ? cubes / (6 * a * b) : t - (a + b) / 2;
}

/* "Feed": the distance after t seconds on the parabola g. The ratio is S/C; r may be imaginary. */
static double feed_travel(const double g[3], double t)
{
    const double complex r = csqrt(g[1] * g[1] - 4 * g[0] * g[2]);
    const double ratio = r == 0 ? t / 2 : creal(ctanh(r * t / 2) / r);
    return 2 * g[0] * ratio / (1 - g[1] * ratio);
}

/* "Synchronisation" gives s = v/lam. Then Horner's scheme for the tip, de Casteljau's the axis. */
static sb_sample curve_sample(sb_curve c, double u)
{
    const double l = c.size.length, lam = c.size.angle, x = u / l, y = 1 - x;
    const double n = c.rests_at_start ? lam * x * x * x : x * (lam * x + c.size.rate_start * l * y);
    const double m = c.rests_at_end ? lam * y * y * y : y * (lam * y + c.size.rate_end * l * x);
    const double s = lam == 0 ? 0 : n / (n + m);
    for (int k = SB_TERMS - 1; k > 0; k--) {
        c.tip[k - 1] = vec_mix(1, c.tip[k - 1], u, c.tip[k]);
        for (int i = 0; i < k; i++) {
            c.axis[i] = vec_slerp(c.axis[i], c.axis[i + 1], s);
        }
    }
    return (sb_sample){.u = c.u + u, .v = c.v + lam * s, .pose = {c.tip[0], c.axis[0]}};
}

static sb_outcome sampler_open(void **state, const sb_job *job, const sb_coefficients *fitted)
{
    (void)state, (void)job;
    path = fitted;
    run = piece = 0;
    tick = 0;
    run_end = path->paces[0].piece_count;
    return (sb_outcome){.status = SB_OK};
}

static bool sampler_tick(sb_command *command, void *state)
{
    (void)state;
    if (tick > path->paces[run].periods) {
        if (run + 1 == path->pace_count) {
            return false;
        }
        piece = run_end;
        run_end += path->paces[++run].piece_count;
        tick = 1; /* a run's tick 0 was the last of the run before */
    }
    const sb_pace *pace = &path->paces[run];
    const double start = pace->start.jerk_time + pace->start.rise_time;
    const double stop = pace->stop.jerk_time + pace->stop.rise_time;
    const double t = (double)(tick * path->period_ns) / 1e9;
    const double left = tick < pace->periods ? pace->duration + (start + stop) / 2 - t : 0;
    const double clock =
        left > stop ? ramp_clock(pace->start, t) : pace->duration - ramp_clock(pace->stop, left);
    while (piece + 1 < run_end && clock >= path->pieces[piece + 1].time) {
        piece++;
    }
    const sb_piece *here = &path->pieces[piece];
    const double u = here->u + feed_travel(here->feed, clock - here->time);
    command->sample = curve_sample(path->curves[here->segment], u);
    command->sample.u += pace->u;
    tick++;
    return true;
}

const sb_port sinebar_port = {SB_PORT_VERSION, SB_STAGE_SAMPLER, sampler_open,
                              .tick = sampler_tick};
