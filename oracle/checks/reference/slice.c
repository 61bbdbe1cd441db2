#include "oracle/checks/reference/slice.h"

#include <stdlib.h>
#include <string.h>

enum {
    BATCHES_PER_AUDIT = 32
};

struct slice_scratch {
    ref_fast_tick ticks[SLICE_BATCH + 1];
    tick_record records[TICK_HISTORY + SLICE_BATCH];
    measures values[SLICE_BATCH];
};

void slice_init(slice *part, size_t most_ticks, size_t group)
{
    *part = (slice){.group = group,
                    .ranges = memory_alloc(most_ticks / group, sizeof(slice_range)),
                    .scratch = memory_alloc(1, sizeof *part->scratch)};
    for (int i = 0; i < SIGNALS * SIDES; i++) {
        part->signals[i / SIDES][i % SIDES] = memory_alloc(most_ticks, sizeof(double));
    }
}

void slice_clear(slice *part)
{
    for (int i = 0; i < SIGNALS * SIDES; i++) {
        free(part->signals[i / SIDES][i % SIDES]);
    }
    free(part->ranges);
    free(part->scratch);
}

/* ticks[0] comes in as the tick before the first record's, and leaves as the last record's. */
static void records_make(tick_record *records, size_t count, int64_t first, slice *part,
                         ref_fast_cursor *cursor, const trial *on)
{
    ref_fast_tick *ticks = part->scratch->ticks;
    for (size_t i = 0; i < count; i++) {
        records[i].tick = first + (int64_t)i;
        records[i].port = part->port + (records[i].tick - part->first);
    }
    if (cursor == NULL) {
        records_by_mpfr(records, count, on);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        if (records[i].tick > 0) {
            ref_fast_next(&ticks[i + 1], cursor);
        } else {
            ticks[i + 1] = ticks[i];
        }
    }
    records_by_expansion(records, count, on, ticks);
    ticks[0] = ticks[count];
}

/* A tick at an irregular place in the batch, against MPFR. */
static void batch_audit(slice *part, const trial *on, size_t count)
{
    const tick_record *records = part->scratch->records + TICK_HISTORY;
    const size_t i = (size_t)(records->tick / SLICE_BATCH * 97 + 31) % count;
    const double error = ref_fast_audit(&part->scratch->ticks[i + 1], on->motion, records[i].tick);
    extreme_raise(&part->expansion_error, error,
                  trial_place_of_tick(on, records[i].tick, records[i].segment), 0);
}

static void group_take(slice *part, const column *columns, const trial *on, tick_group *group)
{
    group_bound(group);
    tally_add(&part->tally, columns, on, group);
    slice_range *range = &part->ranges[part->range_count++];
    range->first_time = (double)group->records->tick * trial_period(on);
    range->last_time = (double)group->records[group->count - 1].tick * trial_period(on);
    range->low = group->low;
    range->high = group->high;
    for (int m = 0; m < MEASURES; m++) {
        range->rises[m] = group->values[0].at[m] <= group->values[group->count - 1].at[m];
    }
}

static void batch_take(slice *part, const column *columns, const trial *on, meter *gauge,
                       size_t count)
{
    const tick_record *records = part->scratch->records + TICK_HISTORY;
    measures *values = part->scratch->values;
    meter_read(values, gauge, records, count);
    for (size_t i = 0; i < count; i++) {
        if (!isnan(values[i].at[MEASURE_SPEED])) {
            for (int k = 0; k < SIGNALS * SIDES; k++) {
                part->signals[k / SIDES][k % SIDES][part->signal_count] =
                    values[i].at[MEASURE_SPEED + k % SIDES * SPEEDS + k / SIDES];
            }
            part->signal_count++;
        }
    }
    for (size_t i = 0; i < count; i += part->group) {
        tick_group group = {.records = records + i,
                            .values = values + i,
                            .count = count - i < part->group ? count - i : part->group};
        group_take(part, columns, on, &group);
    }
}

void slice_measure(slice *part, const column *columns, const trial *on)
{
    tick_record *records = part->scratch->records;
    const int64_t start = part->first - TICK_HISTORY;
    meter gauge = meter_start(on);
    ref_fast_cursor *cursor = NULL;
    if (on->fast != NULL) {
        cursor = ref_fast_cursor_alloc(on->fast, start > 0 ? start - 1 : 0,
                                       part->first + (int64_t)part->count - 1);
        if (cursor == NULL) {
            memory_exhausted();
        }
        ref_fast_next(part->scratch->ticks, cursor);
    }
    tally_start(&part->tally, columns);
    part->range_count = part->signal_count = 0;
    part->expansion_error = (extreme){0};
    records_make(records, TICK_HISTORY, start, part, cursor, on);
    for (size_t done = 0; done < part->count; done += SLICE_BATCH) {
        const size_t count = part->count - done < SLICE_BATCH ? part->count - done : SLICE_BATCH;
        records_make(records + TICK_HISTORY, count, part->first + (int64_t)done, part, cursor, on);
        batch_take(part, columns, on, &gauge, count);
        if (cursor != NULL && done / SLICE_BATCH % BATCHES_PER_AUDIT == 0) {
            batch_audit(part, on, count);
        }
        memmove(records, records + count, TICK_HISTORY * sizeof *records);
    }
    free(cursor);
}

void slice_merge(column *columns, const slice *part)
{
    tally_merge(columns, &part->tally);
    for (const slice_range *range = part->ranges; range < part->ranges + part->range_count;
         range++) {
        for (int m = 0; m < MEASURES; m++) {
            series *curve = &columns[m].curve;
            if (columns[m].plotted && range->low.at[m] <= range->high.at[m]) {
                const double ends[] = {range->low.at[m], range->high.at[m]};
                series_add(curve, range->first_time, ends[!range->rises[m]]);
                series_add(curve, range->last_time, ends[range->rises[m]]);
            } else {
                curve->interrupted = true;
            }
        }
    }
}
