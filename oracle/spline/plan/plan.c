#include <math.h>
#include <stdlib.h>

#include "oracle/base/progress.h"
#include "oracle/base/vector.h"
#include "oracle/spline/plan/schedule.h"

enum {
    PLAN_ROUNDS = 12,
    RAMP_ROUNDS = 4, /* where the feed stays as programmed, and may itself exceed a limit */
    REFINEMENTS = 24
};

/* A feed that differs from the programmed one only by rounding becomes exactly that. */
static double knot_feed(const cell *here, const sb_run *run, double scale)
{
    const double feed = here->feed * scale * SECONDS_PER_MINUTE;
    return fabs(feed - run->feed_per_minute) < 1e-12 * feed ? run->feed_per_minute : feed;
}

/* Hand the feeds to the job, slowed by a factor. Inside a level stretch no knot is needed. */
static void schedule_apply(job *work, const schedule *timing, double slowing)
{
    const cell *cells = timing->cells.cells;
    const size_t count = timing->cells.count;
    sb_run *run = &work->runs[timing->run];
    job_run *details = &work->details[timing->run];
    free(details->feeds);
    run->feeds = details->feeds = memory_alloc(count, sizeof *details->feeds);
    run->feed_count = 0;
    for (const cell *here = cells; here < cells + count; here++) {
        const bool inner = here->site.fraction > 0 && here + 1 < cells + count;
        if (!inner || (here->on_knot && !timing->slows) ||
            (timing->slows && (here[-1].feed != here->feed || here[1].feed != here->feed))) {
            details->feeds[run->feed_count++] =
                (sb_feed_knot){{here->site.segment - details->first_segment, here->site.fraction},
                               knot_feed(here, run, timing->scale / slowing)};
        }
    }
    const sb_ramp *ramps = timing->ramps;
    run->start =
        (sb_ramp){ramps[RUN_START].jerk_time * slowing, ramps[RUN_START].rise_time * slowing};
    run->stop = (sb_ramp){ramps[RUN_STOP].jerk_time * slowing, ramps[RUN_STOP].rise_time * slowing};
}

static void schedule_plan(schedule *timing)
{
    grid *cells = &timing->cells;
    for (size_t i = 0; i < cells->count; i++) {
        cells->cells[i].feed = cells->cells[i].programmed;
    }
    for (int i = 0; timing->slows; i++) {
        envelope_plan(cells);
        if (i == REFINEMENTS || !grid_refine(cells)) {
            break;
        }
    }
    ramps_plan(timing);
}

static bool schedule_needs_round(const schedule *timing, int round)
{
    return timing->slowing > 1 && round < (timing->slows ? PLAN_ROUNDS : RAMP_ROUNDS);
}

/* Plan, measure and plan again. If a planned run still exceeds a limit in the last round, the whole
 * run is slowed, which scales every sample exactly. */
static sb_outcome schedules_settle(job *work, sb_motion *motion, schedule *all, size_t count)
{
    sb_outcome outcome = {SB_OK, 0};
    progress bar = progress_start("planning the feed");
    bool open = true;
    for (int round = 0; open && outcome.status == SB_OK; round++) {
        open = false;
        for (schedule *timing = all; timing < all + count; timing++) {
            if (schedule_needs_round(timing, round)) {
                schedule_plan(timing);
                schedule_apply(work, timing, 1);
                open = true;
            } else if (timing->slows && timing->slowing > 1) {
                schedule_apply(work, timing, timing->slowing);
                timing->scale /= timing->slowing;
                timing->slowing = 1;
            }
        }
        outcome = sb_motion_retime(motion, &work->given);
        for (schedule *timing = all; timing < all + count && outcome.status == SB_OK; timing++) {
            if (schedule_needs_round(timing, round)) {
                schedule_verify(timing, work, motion);
            }
        }
        progress_show(&bar, (double)round / PLAN_ROUNDS);
    }
    progress_end(&bar);
    return outcome;
}

static void summary_add(plan_summary *summary, const schedule *timing)
{
    double u = summary->row_count > 0 ? summary->rows[summary->row_count - 1].u : 0;
    summary->pointwise_duration += timing->cells.pointwise_duration;
    for (const cell *here = timing->cells.cells; here < timing->cells.cells + timing->cells.count;
         here++) {
        summary->rows = memory_grow(summary->rows, summary->row_count, sizeof(plan_row));
        summary->rows[summary->row_count++] = (plan_row){
            here->site.segment, u, here->programmed * SECONDS_PER_MINUTE,
            here->ceiling * SECONDS_PER_MINUTE, here->feed * timing->scale * SECONDS_PER_MINUTE};
        u += here->length;
    }
}

sb_outcome plan_feeds(job *work, sb_motion *motion)
{
    const job_settings *settings = work->settings;
    const bool ramped =
        machine_limits_order(&settings->tool, 2) || machine_limits_order(&settings->tool, 3);
    const bool limited = machine_limits_rates(&settings->tool);
    if (settings->plan && !limited) {
        job_note(work,
                 "The machine has no limits on its rates, so the plan is the programmed feed.");
    }
    schedule *all = memory_alloc(work->given.run_count, sizeof *all);
    size_t count = 0;
    double programmed = 0;
    for (size_t r = 0; r < work->given.run_count; r++) {
        const job_run *details = &work->details[r];
        const bool slows = limited && (settings->plan || details->rapid);
        programmed +=
            sb_motion_time(motion, (sb_site){details->first_segment + work->runs[r].count - 2, 1});
        if (slows || ramped || settings->plan) {
            all[count++] = (schedule){.run = r,
                                      .cells = grid_make(work, motion, r),
                                      .slows = slows,
                                      .ramped = ramped,
                                      .stretch = {1, 1},
                                      .slowing = HUGE_VAL};
        }
    }
    const sb_outcome outcome =
        count > 0 ? schedules_settle(work, motion, all, count) : (sb_outcome){SB_OK, 0};
    if (settings->plan) {
        work->plan = memory_alloc(1, sizeof *work->plan);
        work->plan->programmed_duration = programmed;
    }
    for (schedule *timing = all; timing < all + count; timing++) {
        if (work->plan != NULL) {
            summary_add(work->plan, timing);
        }
        free(timing->cells.cells);
    }
    free(all);
    return outcome;
}

void plan_summary_free(plan_summary *summary)
{
    if (summary != NULL) {
        free(summary->rows);
        free(summary);
    }
}
