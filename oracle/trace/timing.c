/* The time of each row, and whether rows were lost before it (docs/traces.md, "Times"). */
#include <math.h>

#include "oracle/trace/reader.h"

/* Rows in one gap. It keeps the ticks of the longest trace within an int64_t. */
static const double MOST_MISSING = 1e9;

/* In a log that has a row at each step, the steps stay single however long they take. A slow
 * machine that is sampled evenly takes single steps too, but also stands between them. Any other
 * long step is a gap, which says nothing against an even clock. */
static bool clock_stays_even(trace *self, int64_t row, double step)
{
    trace_clock *clock = &self->clock;
    const double stamp = sample_at(self, row)->stamp;
    if (step <= clock->longest_step) {
        return even_clock_add(&clock->fit, stamp, stamp_rounding(self));
    }
    even_clock_resume(&clock->fit, stamp);
    const bool single = row > 1 && step_is_single(self, row) && step_is_single(self, row - 1);
    return !single || (clock->stood && !step_is_long(self, row - 1));
}

void timing_observe(trace *self)
{
    trace_facts *facts = &self->facts;
    const int64_t row = self->sample_count - 1;
    if (!facts->stamped || row == 0) {
        return;
    }
    const double step = sample_at(self, row)->stamp - sample_at(self, row - 1)->stamp;
    if (step <= self->clock.longest_step) {
        facts->jitter = fmax(facts->jitter, fabs(step - facts->interval));
    }
    if (!facts->even || self->settings.times == TIMES_EVEN) {
        return;
    }
    self->clock.stood = self->clock.stood || step_is_still(self, row);
    if (clock_stays_even(self, row, step)) {
        const even_clock *fit = &self->clock.fit;
        const double off = fmax(fit->shortest - facts->interval, facts->interval - fit->longest);
        facts->period_error = fmax(facts->period_error, off / facts->interval);
    } else {
        timing_believe(self);
    }
}

void timing_believe(trace *self)
{
    self->facts.even = false;
    self->facts.period_error = self->facts.rows > 0 ? self->facts.period_error : 0;
    rounding_update(self);
}

static trace_gap gap_find(trace *self, int64_t row, double step)
{
    const trace_sample *now = sample_at(self, row);
    if (step_is_long(self, row)) {
        if (self->facts.even || !step_is_usual(self, row)) {
            return GAP_TIMED;
        }
        self->facts.jitter = fmax(self->facts.jitter, step - self->facts.interval);
    }
    if (now->after_overrun) {
        return GAP_UNKNOWN;
    }
    if (self->remarks.halsampler && step_is_multiple(self, row)) {
        self->remarks.first_jump =
            self->remarks.jumps++ == 0 ? now->line : self->remarks.first_jump;
        return GAP_UNKNOWN;
    }
    return GAP_NONE;
}

/* A gap need not last a whole number of periods. If it does not, its stamps are believed. */
static double stamp_time(trace *self, const trace_row *row, double stamp, double step)
{
    trace_clock *clock = &self->clock;
    const trace_facts *facts = &self->facts;
    if (!facts->even) {
        return stamp + clock->offset;
    }
    const double counted = (double)(row->tick - self->last.tick) * facts->interval;
    if (row->gap == GAP_TIMED && self->settings.times != TIMES_EVEN &&
        fabs(step - counted) > 2 * stamp_rounding(self)) {
        clock->base_tick = row->tick;
        clock->base_time = self->last.time + step;
    }
    const double time = clock->base_time + (double)(row->tick - clock->base_tick) * facts->interval;
    clock->offset = time - stamp;
    return time;
}

void timing_place(trace_row *row, trace *self)
{
    trace_facts *facts = &self->facts;
    const trace_sample *now = sample_at(self, facts->rows);
    const bool ticks = self->columns[FIELD_CLOCK].present && !facts->stamped;
    if (facts->rows == 0) {
        row->tick = ticks ? llround(now->clock) : 0;
        return;
    }
    const double step = now->stamp - sample_at(self, facts->rows - 1)->stamp;
    row->gap = gap_find(self, facts->rows, step);
    const int64_t periods =
        row->gap == GAP_TIMED ? llround(fmin(fmax(step / facts->interval, 2), MOST_MISSING)) : 1;
    row->tick = ticks ? llround(now->clock) : self->last.tick + periods;
    const double time = facts->stamped ? stamp_time(self, row, now->stamp, step)
                        : ticks        ? now->stamp
                                       : (double)row->tick * facts->interval;
    row->time = time > self->last.time ? time : nextafter(self->last.time, HUGE_VAL);
    facts->gaps += row->gap != GAP_NONE;
    facts->missing += periods - 1;
}
