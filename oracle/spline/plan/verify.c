/* The budgets are only estimates, so the planned motion is sampled and compared with the limits. */
#include <math.h>

#include "oracle/spline/plan/schedule.h"

/* By order: the share of a limit that a sample may reach. The rest is for peaks between samples. */
static const double SAMPLED_SHARE[SB_ORDERS] = {0, 0.998, 0.985, 0.975};

/* The factor on the budgets of the cells in and beside which a limit is exceeded. */
static const double BUDGET_STEP = 0.7;

/* A ramp that exceeds a limit is lengthened by this factor more than the excess requires. */
static const double STRETCH_STEP = 1.03;

/* The jerk jumps in the middle of a cell and at its ends, so sample on both sides. */
static const double SHARES[] = {0, 0.125, 0.25, 0.375, 0.499, 0.5, 0.625, 0.75, 0.875, 0.999};

enum {
    RAMP_SAMPLES = 48
};

typedef struct {
    schedule *timing;
    const job *work;
    const sb_motion *motion;
    double duration;
    double ramp_slowing[RUN_ENDS];
} verifier;

/* Slowing a motion by k divides its derivative of order n by k^n. */
static double slowing_of(const probe *found, int first_order)
{
    double slowing = 1;
    for (int k = first_order; k < SB_ORDERS; k++) {
        slowing = fmax(slowing, found->loads[k] > SAMPLED_SHARE[k]
                                    ? pow(found->loads[k] / SAMPLED_SHARE[k], 1.0 / k)
                                    : 1);
    }
    return slowing;
}

/* True if the change of feed here is too abrupt. */
static bool site_verify(verifier *self, cell *here, double share)
{
    schedule *timing = self->timing;
    const sb_site site = {here->site.segment,
                          here->site.fraction + share * (cell_end(here) - here->site.fraction)};
    const probe found = probe_at(self->work, self->motion, site, here->allowed.feed);
    if (slowing_of(&found, 1) == 1 || (!timing->slows && here->over_budget)) {
        return false;
    }
    const double time = sb_motion_time(self->motion, site);
    const double from_end[RUN_ENDS] = {time, self->duration - time};
    bool in_ramp = false;
    for (run_end end = 0; end < RUN_ENDS; end++) {
        if (from_end[end] < timing->ramps[end].jerk_time + timing->ramps[end].rise_time) {
            self->ramp_slowing[end] = fmax(self->ramp_slowing[end], slowing_of(&found, 2));
            in_ramp = true;
        }
    }
    if (in_ramp || timing->slows) {
        timing->slowing = fmax(timing->slowing, slowing_of(&found, 1));
    }
    if (!in_ramp) {
        budget_narrow(&here->allowed, &found.allowed);
    }
    return slowing_of(&found, 2) > 1;
}

/* From rest the distance grows as the cube of the time, so the cells near an end need more samples.
 */
static void ramp_verify(verifier *self, run_end end)
{
    const schedule *timing = self->timing;
    const sb_ramp *ramp = &timing->ramps[end];
    const ptrdiff_t inward = end == RUN_START ? 1 : -1;
    cell *first = timing->cells.cells;
    cell *last = first + timing->cells.count - 2;
    cell *here = end == RUN_START ? first : last;
    const double reach =
        timing->scale * here[end == RUN_STOP].feed * (ramp->jerk_time + ramp->rise_time) / 2;
    double passed = 0;
    for (int i = 0; i <= RAMP_SAMPLES; i++) {
        const double distance = reach * pow((double)i / RAMP_SAMPLES, 3);
        for (; distance > passed + here->length && here != (end == RUN_START ? last : first);
             here += inward) {
            passed += here->length;
        }
        const double share = fmin((distance - passed) / here->length, 1);
        site_verify(self, here, end == RUN_START ? share : 1 - share);
    }
}

void schedule_verify(schedule *timing, const job *work, const sb_motion *motion)
{
    cell *cells = timing->cells.cells;
    const size_t count = timing->cells.count - 1;
    verifier self = {timing, work, motion, sb_motion_time(motion, cells[count].site), {1, 1}};
    timing->slowing = 1;
    size_t reduced = 0; /* cells before this one have had their share cut in this round */
    for (size_t i = 0; i < count; i++) {
        bool abrupt = false;
        for (size_t k = 0; k < COUNT_OF(SHARES); k++) {
            abrupt = site_verify(&self, &cells[i], SHARES[k]) || abrupt;
        }
        for (size_t k = i > reduced + 1 ? i - 1 : reduced; abrupt && k <= i + 1 && k < count;
             reduced = ++k) {
            cells[k].budget_share *= BUDGET_STEP;
        }
    }
    for (run_end end = 0; end < RUN_ENDS && timing->ramped; end++) {
        ramp_verify(&self, end);
    }
    for (run_end end = 0; end < RUN_ENDS; end++) {
        timing->stretch[end] *=
            self.ramp_slowing[end] > 1 ? STRETCH_STEP * self.ramp_slowing[end] : 1;
    }
}
