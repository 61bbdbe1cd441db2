/* Jerk-limited starts and stops. */
#include <math.h>

#include "oracle/spline/plan/schedule.h"

/* Even where no limited joint moves, a ramp's phases last this many seconds. */
static const double SHORTEST_PHASE = 1e-3;

/* The two ramps may use up this share of a run, so that they never meet within rounding. */
static const double FILL = 0.99;

enum {
    BISECTIONS = 30
};

/* The quickest way from rest to a feed. */
static sb_ramp ramp_within(const budget *allowed, double feed, double stretch)
{
    const double jerk_time = fmax(
        fmin(allowed->acceleration / allowed->jerk, sqrt(feed / allowed->jerk)), SHORTEST_PHASE);
    const double rise_time =
        fmax(fmax(feed / allowed->acceleration, feed / (allowed->jerk * jerk_time)), jerk_time);
    return (sb_ramp){stretch * jerk_time, stretch * rise_time};
}

static double ramp_lag(const sb_ramp *ramp)
{
    return (ramp->jerk_time + ramp->rise_time) / 2;
}

/* At least the time that a cell takes. */
static double cell_time(const cell *here)
{
    return here->length / fmax(here->feed, here[1].feed);
}

/* As slow as any cell that it covers needs, to reach that cell's feed within that cell's budget. */
static sb_ramp ramp_at(const schedule *timing, run_end end, double scale)
{
    const grid *cells = &timing->cells;
    sb_ramp ramp = {SHORTEST_PHASE, SHORTEST_PHASE};
    double time = 0;
    for (size_t k = 0; k + 1 < cells->count && time < ramp_lag(&ramp); k++) {
        const cell *here = &cells->cells[end == RUN_START ? k : cells->count - 2 - k];
        const sb_ramp needed = ramp_within(&here->allowed, scale * fmax(here->feed, here[1].feed),
                                           timing->stretch[end]);
        ramp = (sb_ramp){fmax(ramp.jerk_time, needed.jerk_time),
                         fmax(ramp.rise_time, needed.rise_time)};
        time += cell_time(here) / scale;
    }
    return ramp;
}

static bool ramps_fit(schedule *timing, double duration, double scale)
{
    timing->scale = scale;
    timing->ramps[RUN_START] = ramp_at(timing, RUN_START, scale);
    timing->ramps[RUN_STOP] = ramp_at(timing, RUN_STOP, scale);
    return ramp_lag(&timing->ramps[RUN_START]) + ramp_lag(&timing->ramps[RUN_STOP]) <=
           FILL * duration / scale;
}

/* A short run never reaches its feed. Halve the scale until the ramps fit, and then close in. */
void ramps_plan(schedule *timing)
{
    double duration = 0;
    for (size_t i = 0; i + 1 < timing->cells.count; i++) {
        duration += cell_time(&timing->cells.cells[i]);
    }
    timing->scale = 1;
    if (!timing->ramped || ramps_fit(timing, duration, 1)) {
        return;
    }
    double scale = 0.5;
    while (!ramps_fit(timing, duration, scale) && scale > 0) {
        scale /= 2;
    }
    double step = scale;
    for (int i = 0; i < BISECTIONS; i++) {
        step /= 2;
        scale += ramps_fit(timing, duration, scale + step) ? step : 0;
    }
    ramps_fit(timing, duration, scale);
}
