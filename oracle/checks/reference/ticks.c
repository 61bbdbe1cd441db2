/* The ticks go by in blocks. While the threads measure the slices of one block, one of them runs
 * the port through the next, one times this one again, one follows its joints, and some add the
 * last block to the spectra. */
#include "oracle/checks/reference/ticks.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/parallel.h"
#include "oracle/base/progress.h"

enum {
    LONGEST_SLICE = 32 * SLICE_BATCH,
    FEWEST_SLICES = 32, /* in a job, so that a short one is spread too */
    SLICES_PER_THREAD = 4,
    MOST_SLICES = 128 /* in a block */
};

/* The slices come between these: the long tasks go first, and the spectra fill in at the end. */
typedef enum {
    TASK_PORT,
    TASK_REPEAT,
    TASK_JOINTS,
    TASK_SLICES
} task_kind;

enum {
    SPECTRA = SIGNALS * SIDES
};

typedef struct {
    int64_t first;
    size_t count;
    sb_command *port; /* TICK_HISTORY from the block before, and then its own */
    int64_t *ns;      /* what each took */
    bool last;
    slice *slices;
    size_t slice_count;
} block;

typedef struct {
    const trial *on;
    tick_timer timer;
    tick_results *found;
    size_t slice_ticks, slices; /* in a whole block */
    int64_t first, end;
    block *now, *other; /* the other has the last block's slices, and gets the next one's ticks */
} stream;

/* Nothing runs beside the first block, so it is short. Tick 0 is its own history. */
static void block_follow(block *next, const block *last, const stream *self)
{
    sb_command *ticks = next->port + TICK_HISTORY;
    next->first = last->first + (int64_t)last->count;
    const size_t room =
        self->slice_ticks * (next->first > self->first ? self->slices : self->slices / 2);
    const size_t left = last->last ? 0 : (size_t)(self->end - next->first);
    next->count = self->timer.fetch(self->timer.self, ticks, next->ns, left < room ? left : room);
    next->last = next->count < room;
    for (size_t i = 0; i < TICK_HISTORY; i++) {
        next->port[i] = next->first > 0 ? last->port[last->count + i] : ticks[0];
    }
}

static void block_divide(block *ticks, size_t slice_ticks)
{
    ticks->slice_count = 0;
    for (size_t done = 0; done < ticks->count; done += slice_ticks) {
        slice *part = &ticks->slices[ticks->slice_count++];
        part->first = ticks->first + (int64_t)done;
        part->count = ticks->count - done < slice_ticks ? ticks->count - done : slice_ticks;
        part->port = ticks->port + TICK_HISTORY + done;
    }
}

static void spectrum_follow(const stream *self, size_t signal, size_t who)
{
    for (const slice *part = self->other->slices;
         part < self->other->slices + self->other->slice_count; part++) {
        spectrum_add_part(&self->found->spectra[signal][who], &self->found->heads[signal][who],
                          part->signals[signal][who], part->signal_count);
    }
}

static void joints_follow(const stream *self, const sb_command *ticks, int64_t first, size_t count)
{
    joint_rates *joints = &self->found->joints;
    for (size_t i = 0; i < count; i++) {
        const int64_t tick = first + (int64_t)i;
        rates_add(joints, (double)tick * joints->interval, &ticks[i].sample.joints,
                  (place){tick, PLACE_UNKNOWN, PLACE_UNKNOWN});
    }
}

static void task_run(void *context, size_t task)
{
    const stream *self = context;
    const trial *on = self->on;
    const block *now = self->now;
    if (task == TASK_PORT) {
        block_follow(self->other, now, self);
    } else if (task == TASK_REPEAT) {
        self->timer.repeat(self->timer.self, now->first, now->ns, now->count);
    } else if (task == TASK_JOINTS) {
        joints_follow(self, now->port + TICK_HISTORY, now->first, now->count);
    } else if (task < TASK_SLICES + now->slice_count) {
        slice_measure(&now->slices[task - TASK_SLICES], self->found->columns, on);
    } else {
        const size_t which = task - TASK_SLICES - now->slice_count;
        spectrum_follow(self, which / SIDES, which % SIDES);
    }
}

static void block_merge(tick_results *found, const block *ticks)
{
    for (const slice *part = ticks->slices; part < ticks->slices + ticks->slice_count; part++) {
        slice_merge(found->columns, part);

        if (part->expansion_error.seen) {
            extreme_raise(&found->expansion_error, part->expansion_error.value,
                          part->expansion_error.at, 0);
        }
    }
    found->count = ticks->first + (int64_t)ticks->count;
}

/* The largest power of two that is at most the value, within two others. */
static size_t power_within(int64_t value, size_t least, size_t most)
{
    while (least < most && (int64_t)(2 * least) <= value) {
        least *= 2;
    }
    return least;
}

static size_t slice_length(const trial *on)
{
    return power_within((ticks_most(on) + 1) / FEWEST_SLICES, SLICE_BATCH, LONGEST_SLICE);
}

/* Whole slices, so that each tick is measured just as in a single run. */
tick_share ticks_share(const trial *on)
{
    const int64_t end = ticks_most(on) + 1;
    if (on->part.count == 0) {
        return (tick_share){0, end};
    }
    const int64_t length = (int64_t)slice_length(on);
    const int64_t slices = (end + length - 1) / length;
    const int64_t next = slices * on->part.index / on->part.count * length;
    return (tick_share){slices * (on->part.index - 1) / on->part.count * length,
                        next < end ? next : end};
}

/* A seek would wipe out an error that the port builds up. So it runs through the earlier ticks, as
 * a block with none of its own. */
static void stream_approach(stream *self)
{
    const trial *on = self->on;
    block *before = self->other;
    for (; before->first < self->first && !before->last; before->first += !before->last) {
        before->port[0] = before->port[1];
        before->last = !on->port->tick(&before->port[1], on->port_state);
        joints_follow(self, &before->port[1], before->first, !before->last);
    }
    self->found->first = before->first;
    const int64_t steady = meter_steady_before(on, before->first);
    for (int i = 0; i < SPECTRA; i++) {
        self->found->heads[i / SIDES][i % SIDES].before = steady;
    }
}

/* Slices depend on the job alone, so the results do not depend on the number of threads. */
static void stream_open(stream *self, block blocks[2])
{
    const size_t wanted = SLICES_PER_THREAD * (size_t)self->on->jobs;
    const size_t group = power_within((ticks_most(self->on) + 1) / SERIES_BINS, 1, SLICE_BATCH);
    self->slice_ticks = slice_length(self->on);
    self->slices = wanted < MOST_SLICES ? wanted : MOST_SLICES;
    for (block *one = blocks; one < blocks + 2; one++) {
        *one = (block){.port = memory_alloc(TICK_HISTORY + self->slices * self->slice_ticks,
                                            sizeof(sb_command)),
                       .ns = memory_alloc(self->slices * self->slice_ticks, sizeof(int64_t)),
                       .slices = memory_alloc(self->slices, sizeof(slice))};
        for (size_t i = 0; i < self->slices; i++) {
            slice_init(&one->slices[i], self->slice_ticks, group);
        }
    }
}

void ticks_stream(tick_results *found, const trial *on, tick_timer timer)
{
    block blocks[2];
    stream self = {.on = on,
                   .timer = timer,
                   .found = found,
                   .first = ticks_share(on).first,
                   .end = ticks_share(on).end,
                   .now = &blocks[0],
                   .other = &blocks[1]};
    progress bar = progress_start("checking every tick");
    parallel_team *team = parallel_start(on->jobs);
    stream_open(&self, blocks);

    stream_approach(&self);
    block_follow(self.now, self.other, &self);
    do {
        block_divide(self.now, self.slice_ticks);
        parallel_run(team, TASK_SLICES + self.now->slice_count + SPECTRA, task_run, &self);
        block_merge(found, self.now);
        progress_show(&bar, (double)found->count / (double)self.end);
        block *done = self.now;
        self.now = self.other;
        self.other = done;
    } while (self.other->count > 0);
    progress_end(&bar);
    parallel_stop(team);
    columns_finish(found->columns, on);
    for (block *one = blocks; one < blocks + 2; one++) {
        for (size_t i = 0; i < self.slices; i++) {
            slice_clear(&one->slices[i]);
        }
        free(one->slices);
        free(one->ns);
        free(one->port);
    }
}

void ticks_free(tick_results *found)
{
    for (int i = 0; i < SPECTRA && found != NULL; i++) {
        spectrum_clear(&found->spectra[i / SIDES][i % SIDES]);
    }
    free(found);
}
