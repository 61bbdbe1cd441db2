#include "oracle/controllers/single/clock.h"

static single_clock ramp_clock(sb_ramp ramp, double t)
{
    const double a = ramp.jerk_time;
    const double b = ramp.rise_time;
    const double left = a + b - t;
    if (left <= 0) {
        return (single_clock){4, {t - (a + b) / 2, 1, 0, 0}};
    }
    const double k = 1 / (6 * a * b);
    if (t < a) {
        return (single_clock){1, {k * t * t * t, 3 * k * t * t, 3 * k * t, k}};
    }
    if (t < b) {
        const double centred = t - a / 2;
        return (single_clock){
            2, {(centred * centred + a * a / 12) / (2 * b), centred / b, 1 / (2 * b), 0}};
    }
    return (single_clock){
        3, {t - (a + b) / 2 + k * left * left * left, 1 - 3 * k * left * left, 3 * k * left, -k}};
}

single_clock single_clock_at(const sb_pace *pace, int64_t period_ns, int64_t periods)
{
    const double starting = pace->start.jerk_time + pace->start.rise_time;
    const double stopping = pace->stop.jerk_time + pace->stop.rise_time;
    const double t = (double)periods * (double)period_ns / 1e9;
    const double left = pace->duration + (starting + stopping) / 2 - t;
    if (periods >= pace->periods || left <= 0) {
        return (single_clock){PHASE_ARRIVED, {pace->duration, 0, 0, 0}};
    }
    if (left >= stopping) {
        return ramp_clock(pace->start, t);
    }
    const single_clock back = ramp_clock(pace->stop, left);
    return (single_clock){-back.phase,
                          {pace->duration - back.c[0], back.c[1], -back.c[2], back.c[3]}};
}
