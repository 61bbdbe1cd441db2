/* From a tick to u. */
#include "tests/zoo/zoo.h"

static double cube_after(double t, double start)
{
    return t > start ? pow(t - start, 3) : 0;
}

static double ramp_time(const sb_ramp *ramp)
{
    return ramp->jerk_time + ramp->rise_time;
}

static double ramp_clock(const sb_ramp *ramp, double t)
{
    const double a = ramp->jerk_time;
    const double b = ramp->rise_time;
    if (t >= a + b) {
        return t - (a + b) / 2;
    }
    if (zoo_makes("ramp-without-jerk")) {
        return t * t / (2 * (a + b));
    }
    return (cube_after(t, 0) - cube_after(t, a) - cube_after(t, b)) / (6 * a * b);
}

static double tick_time(zoo_clock *clock)
{
    int64_t period_ns = clock->fitted->period_ns;
    if (zoo_makes("whole-microseconds")) {
        period_ns -= period_ns % 1000;
    }
    const double period = (double)period_ns / (zoo_makes("thesis-period") ? 1e6 : 1e9);
    if (zoo_makes("time-summed-in-float")) {
        clock->summed_time = clock->tick > 0 ? clock->summed_time + (float)period : 0;
        return (double)clock->summed_time;
    }
    return (double)(clock->tick + zoo_makes("ticks-from-one")) * period;
}

static double spline_time(zoo_clock *clock, const sb_pace *pace)
{
    const double t = tick_time(clock);
    const double left = pace->duration + (ramp_time(&pace->start) + ramp_time(&pace->stop)) / 2 - t;
    if (left <= 0 || clock->tick == pace->periods) {
        return zoo_makes("end-overrun") ? pace->duration - left : pace->duration;
    }
    return left < ramp_time(&pace->stop) ? pace->duration - ramp_clock(&pace->stop, left)
                                         : ramp_clock(&pace->start, t);
}

/* The thesis's 5-89, with the root in its fifth case restored, so that it is exact on paper. */
static double travel_by_cases(const double g[3], double t)
{
    const double square = g[1] * g[1] - 4 * g[0] * g[2];
    const double r = sqrt(fabs(square));
    if (g[2] == 0) {
        return g[1] == 0 ? g[0] * t : g[0] * (exp(g[1] * t) - 1) / g[1];
    }
    if (g[1] == 0 && g[2] > 0) {
        return sqrt(g[0] / g[2]) * tan(sqrt(g[0] * g[2]) * t);
    }
    if (square == 0) {
        return g[1] * (1 / (g[2] * (2 - g[1] * t)) - 1 / (2 * g[2]));
    }
    if (square > 0) {
        const double sigma = exp(r * t) * (g[1] - r) / (g[1] + r);
        return (sigma * (g[1] + r) - g[1] + r) / (2 * g[2] * (1 - sigma));
    }
    return (r * tan(r * t / 2 + atan2(g[1], r)) - g[1]) / (2 * g[2]);
}

static double piece_travel(const double g[3], double t)
{
    if (zoo_makes("thesis-5-89")) {
        return travel_by_cases(g, t);
    }
    const double square = g[1] * g[1] - 4 * g[0] * g[2];
    const double r = sqrt(fabs(square));
    const double w = r * t / 2;
    const double s = r == 0 ? t / 2 : (square > 0 ? sinh(w) : sin(w)) / r;
    return 2 * g[0] * s / ((square > 0 ? cosh(w) : cos(w)) - g[1] * s);
}

/* A run's tick 0 is the last of the run before. False after the last run. */
static bool run_reach(zoo_clock *clock)
{
    const sb_pace *pace = &clock->fitted->paces[clock->run];
    if (clock->run + 1 == clock->fitted->pace_count) {
        return clock->tick <= pace->periods - zoo_makes("last-tick-skipped");
    }
    if (clock->tick > pace->periods) {
        clock->run++;
        clock->piece = clock->first_piece += pace->piece_count;
        clock->tick = zoo_makes("tick-repeated") ? 0 : 1;
    }
    return true;
}

bool zoo_clock_next(zoo_place *place, zoo_clock *clock)
{
    if (!run_reach(clock)) {
        return false;
    }
    const sb_pace *pace = &clock->fitted->paces[clock->run];
    const sb_piece *pieces = clock->fitted->pieces;
    const sb_piece *stale = &pieces[clock->piece];
    const double t = spline_time(clock, pace);
    while (clock->piece + 1 < clock->first_piece + pace->piece_count &&
           pieces[clock->piece + 1].time <= t) {
        clock->piece++;
    }
    const sb_piece *piece = zoo_makes("segment-changed-late") ? stale : &pieces[clock->piece];
    *place =
        (zoo_place){piece->segment, piece->u + piece_travel(piece->feed, t - piece->time), pace->u};
    clock->tick++;
    return true;
}
