/* What the recording itself can show: its clock, its gaps and its rounding. */
#include <inttypes.h>

#include "oracle/base/vector.h"
#include "oracle/checks/motion/checks.h"

/* s. A shorter standstill is not counted as idle time. */
static const double SHORTEST_IDLE = 0.02;

typedef struct {
    extreme gap;
    bool moved;
    double first_motion, last_motion, rest; /* s; the rest is that between those two */
    bool cuts;
    double began, ended; /* s: the first cut and the last */
} recording;

/* How far the tool went in a gap, at the least. */
static double gap_travel(const motion_sample *now)
{
    const double along = now->found.cuts ? now->found.progress - now[-1].found.progress : 0;
    return fmax(position_apart(&now[-1].tool.at, &now->tool.at), along);
}

static void recording_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    (void)meter;
    recording *self = state;
    if (now->gap != GAP_NONE) {
        extreme_raise(&self->gap, gap_travel(now), now->at, now->time);
    }
    if (now->moves) {
        const double rest = now[-1].time - self->last_motion;
        self->rest += self->moved && rest >= SHORTEST_IDLE ? rest : 0;
        self->first_motion = self->moved ? self->first_motion : now[-1].time;
        self->last_motion = now->time;
        self->moved = true;
    }
    if (now->found.cuts) {
        self->began = self->cuts && !now->found.restarted ? self->began : now->time;
        self->ended = now->time;
        self->cuts = true;
    }
}

static void gaps_record(results *report, const recording *self, const motion_meter *meter,
                        basis how)
{
    const trace_facts *facts = meter->facts;
    const figure travel = figure_worst(FIGURE_TRACE_GAP_TRAVEL, how, &self->gap);
    const position_error rounding = meter_floor(meter, facts->rounding);
    const double limit = meter->test->limits.gap + floor_between_rows(&rounding);
    if (facts->gaps == 0) {
        return;
    }
    results_note(report,
                 "Gaps in the trace: %" PRId64 ". Its clock shows %" PRId64
                 " rows to be missing, and it has %" PRId64 " overrun lines.",
                 facts->gaps, facts->missing, facts->overruns);
    if (travel.value > limit) {
        results_undecided(
            report, travel, limit,
            results_text(report,
                         "The tool moved %.4g mm unseen, in a gap before tick %" PRId64
                         ". Record it again, or accept such gaps with --max-gap.",
                         travel.value, travel.at.tick));
    } else {
        results_limited(report, travel, limit);
    }
}

static void recording_finish(void *state, const motion_meter *meter, results *report)
{
    const recording *self = state;
    const trace_facts *facts = meter->facts;
    const double duration = meter->last_row.time;
    const basis how = meter_basis(meter);
    const struct {
        figure_id id;
        double value;
    } FIGURES[] = {
        {FIGURE_TRACE_TICKS, (double)facts->rows},
        {FIGURE_TRACE_DURATION, duration},
        {FIGURE_TRACE_PERIOD, facts->interval},
        {FIGURE_TRACE_JITTER, facts->jitter},
        {FIGURE_TRACE_GAPS, (double)facts->gaps},
        {FIGURE_TRACE_MISSING, (double)facts->missing},
        {FIGURE_TRACE_OVERRUNS, (double)facts->overruns},
        {FIGURE_TRACE_IDLE_START, self->moved ? self->first_motion : duration},
        {FIGURE_TRACE_IDLE_BETWEEN, self->rest},
        {FIGURE_TRACE_IDLE_END, self->moved ? duration - self->last_motion : 0},
        {FIGURE_TRACE_CUTTING, self->ended - self->began},
    };
    results_section(report, "trace", "The recording",
                    "A gap in which the tool moved leaves no verdict, unless a check fails.");
    for (size_t i = 0; i < COUNT_OF(FIGURES); i++) {
        results_figure(report, figure_plain(FIGURES[i].id, how, FIGURES[i].value));
    }
    gaps_record(report, self, meter, how);
}

const check_type MOTION_RECORDING = {
    .size = sizeof(recording), .observe = recording_observe, .finish = recording_finish};
