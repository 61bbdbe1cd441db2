#include "oracle/checks/reference/screen.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/checks/reference/checks.h"

/* The expansions and one fit at one precision are far better than this share of a limit. */
static const double CLEAR_SHARE = 0.999;

enum {
    BATCH = 32
};

typedef struct {
    bool clear;
    int64_t ticks;
    double tip, axis;
} screening;

typedef struct {
    sb_command commands[TICK_HISTORY + BATCH];
    ref_fast_tick ticks[BATCH + 1];
    tick_record records[TICK_HISTORY + BATCH];
    measures values[BATCH];
    double limits[MEASURES];
} screen;

static size_t batch_fetch(screen *self, const trial *on, ref_fast_cursor *cursor, int64_t first)
{
    const int64_t left = ref_motion_ticks(on->motion) - first;
    size_t count = 0;
    for (sb_command *next = self->commands + TICK_HISTORY; count < BATCH && (int64_t)count < left;
         next++) {
        memset(next, 0xff, sizeof *next);
        if (!on->port->tick(next, on->port_state)) {
            break;
        }
        self->records[TICK_HISTORY + count] =
            (tick_record){.tick = first + (int64_t)count, .port = next};
        ref_fast_next(&self->ticks[++count], cursor);
    }
    self->ticks[0] = first == 0 ? self->ticks[1] : self->ticks[0];
    return count;
}

/* NaN is a measure that does not apply. A count may round from exactly a half. */
static void batch_judge(screening *found, screen *self, meter *gauge, size_t count)
{
    tick_record *records = self->records + TICK_HISTORY;
    records_by_expansion(records, count, gauge->on, self->ticks);
    for (int i = 1; i <= TICK_HISTORY && records->tick == 0; i++) {
        records[-i] = records[0];
    }
    meter_read(self->values, gauge, records, count);
    for (const measures *now = self->values; now < self->values + count; now++) {
        for (int m = 0; m <= MEASURE_FREE_JOINT; m++) {
            const double share = m == MEASURE_ROUNDING ? 1 : CLEAR_SHARE;
            found->clear = found->clear && !(now->at[m] > share * self->limits[m]);
        }
        found->tip = fmax(found->tip, now->at[MEASURE_TIP]);
        found->axis = fmax(found->axis, now->at[MEASURE_AXIS]);
    }
    self->ticks[0] = self->ticks[count];
    for (size_t i = 0; i < TICK_HISTORY; i++) {
        self->commands[i] = self->commands[count + i];
        self->records[i] = self->records[count + i];
        self->records[i].port = &self->commands[i];
    }
}

static screening ticks_screen(const trial *on, ref_fast_cursor *cursor)
{
    screen *self = memory_alloc(1, sizeof *self);
    screening found = {.clear = true};
    meter gauge = meter_start(on);
    sb_command extra;
    for (int m = 0; m <= MEASURE_FREE_JOINT; m++) {
        self->limits[m] = conformance_limit(on, (measure)m);
    }
    for (size_t count; found.clear && (count = batch_fetch(self, on, cursor, found.ticks)) > 0;) {
        batch_judge(&found, self, &gauge, count);
        found.ticks += (int64_t)count;
    }
    found.clear = found.clear && found.ticks == ref_motion_ticks(on->motion) &&
                  !on->port->tick(&extra, on->port_state);
    free(self);
    return found;
}

static bool segments_agree(const trial *on)
{
    bool agree = true;
    for (size_t i = 0; i < on->motion->segment_count; i++) {
        const sb_segment port = trial_segment(on, SIDE_PORT, i);
        const sb_segment exact = trial_segment(on, SIDE_REFERENCE, i);
        agree = agree && fabs(port.length - exact.length) <= CLEAR_SHARE * on->limits.tip &&
                fabs(port.angle - exact.angle) <= CLEAR_SHARE * on->limits.axis;
    }
    return agree;
}

static screening port_screen(trial *on)
{
    screening found = {0};
    ref_fast_cursor *cursor = ref_fast_cursor_alloc(on->fast, 0, ref_motion_ticks(on->motion) - 1);
    if (cursor != NULL && port_open(&on->port_state, &on->order).status == SB_OK) {
        found = ticks_screen(on, cursor);
        found.clear = found.clear && segments_agree(on);
        if (found.clear && on->port->end != NULL) {
            on->port->end(on->port_state);
        }
        on->port->close(on->port_state);
    }
    free(cursor);
    found.clear = found.clear && on->log.fault == FAULT_NONE &&
                  on->log.axis_stretch <= CLEAR_SHARE * on->limits.axis;
    return found;
}

void screen_record(results *report, const test_case *test)
{
    ref_motion *motion;
    if (test->bits < REF_FAST_LEAST_BITS ||
        ref_motion_fit(&motion, &test->work->given,
                       &(ref_options){.bits = test->bits, .angles = test->work->angles})
                .status != SB_OK) {
        return;
    }
    ref_fast *fast = ref_fast_alloc(motion);
    trial on;
    trial_start(&on, test, motion);
    on.fast = fast;
    const screening found = fast != NULL ? port_screen(&on) : (screening){0};
    free(fast);
    ref_motion_free(motion);
    results_section(report, "conformance", "Conformance at every tick", "");
    results_figure(report, figure_plain(FIGURE_PATH_TICKS, BASIS_EVERY_TICK, (double)found.ticks));
    results_figure(report, figure_plain(FIGURE_ERROR_TIP, BASIS_EVERY_TICK, found.tip));
    results_figure(report, figure_plain(FIGURE_ERROR_AXIS, BASIS_EVERY_TICK, found.axis));
    report->verdict = found.clear ? VERDICT_PASS : VERDICT_NONE;
}
