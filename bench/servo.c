/* The servo tick against the literal sampler, and the cost of its table. */
#include <sinebar/sinebar.h>
#include <stdio.h>
#include <stdlib.h>

#include "bench/support.h"
#include "oracle/base/memory.h"
#include "oracle/timing/stopwatch.h"

enum {
    REPEATS = 7,
    BLOCK_TICKS = 128,
    LONG_LOCATIONS = 20000
};

typedef struct {
    sb_motion *motion;
    const sb_setup *setup;
    sb_servo servo;
} subject;

static void outcome_require(sb_outcome outcome)
{
    if (outcome.status != SB_OK) {
        fprintf(stderr, "a benchmark's path could not be fitted at segment %zu\n", outcome.segment);
        exit(EXIT_FAILURE);
    }
}

static void subject_seek(void *context, int64_t tick)
{
    subject *self = context;
    sb_servo_seek(&self->servo, self->motion, self->setup, tick);
}

static bool subject_tick(sb_command *command, void *context)
{
    return sb_servo_tick(command, &((subject *)context)->servo);
}

static void ticks_run(void *context)
{
    sb_command command;
    subject_seek(context, 0);
    while (subject_tick(&command, context)) {
    }
}

static void blocks_run(void *context)
{
    sb_command commands[BLOCK_TICKS];
    subject_seek(context, 0);
    while (sb_servo_block(commands, BLOCK_TICKS, &((subject *)context)->servo) > 0) {
    }
}

static void table_run(void *context)
{
    outcome_require(sb_motion_tabulate(context, sb_kernel_best()));
}

static void *subject_twin(void *self)
{
    subject *twin = memory_alloc(1, sizeof *twin);
    *twin = *(subject *)self;
    return twin;
}

/* In ns a tick. */
typedef struct {
    double tick, block;  /* back to back, over the whole path */
    double alone, worst; /* each between two readings of the clock: servo.mean and servo.worst */
} costs;

static costs costs_measure(subject *self, sb_kernel kernel)
{
    outcome_require(sb_motion_tabulate(self->motion, kernel));
    const int64_t ticks = sb_motion_ticks(self->motion);
    const controller_type type = {.spline = &(spline_ops){.tick = subject_tick},
                                  .timing =
                                      &(timing_ops){.seek = subject_seek, .twin = subject_twin}};
    stopwatch *watch = memory_alloc(1, sizeof *watch);
    const tick_times *times = &watch->times;
    port_log log = {0};
    subject_seek(self, 0);
    stopwatch_open(watch, &(port_order){.port.type = &type, .log = &log}, self);
    stopwatch_run(watch, ticks);
    const costs found = {1e9 * bench_seconds(ticks_run, self, REPEATS) / (double)ticks,
                         1e9 * bench_seconds(blocks_run, self, REPEATS) / (double)ticks,
                         histogram_mean(&times->own), times->own.largest};
    free(watch->twin);
    free(watch);
    return found;
}

static void path_report(const char *name, const sb_job *given)
{
    subject self = {.setup = &given->setup};
    outcome_require(sb_motion_fit(&self.motion, given));
    const costs literal = costs_measure(&self, SB_KERNEL_LITERAL);
    const costs portable = costs_measure(&self, SB_KERNEL_PORTABLE);
    const costs best = costs_measure(&self, sb_kernel_best());
    printf("The servo tick on %s\n", name);
    bench_row("  literal sampler", literal.tick, "ns", TARGET_NONE, 0);
    bench_row("  one tick, portable kernel", portable.tick, "ns", TARGET_NONE, 0);
    bench_row("  one tick", best.tick, "ns", TARGET_NONE, 0);
    bench_row("  one tick of a block", best.block, "ns", TARGET_NONE, 0);
    bench_row("  one tick timed alone (servo.mean)", best.alone, "ns", TARGET_NONE, 0);
    bench_row("  literal sampler / one tick", literal.tick / best.tick, "x", TARGET_AT_LEAST, 20);
    bench_row("  literal sampler / one tick, each timed alone", literal.alone / best.alone, "x",
              TARGET_AT_LEAST, 20);
    bench_row("  literal sampler / one tick of a block", literal.tick / best.block, "x",
              TARGET_AT_LEAST, 50);
    bench_row("  servo.worst / servo.mean", best.worst / best.alone, "x", TARGET_AT_MOST, 2);
    sb_motion_free(self.motion);
}

/* The axis passes 1e-5 rad from the singular axis, under ramps and a feed that swings. */
static void hard_path_report(void)
{
    bench_job *made = bench_job_dataset("hard/pole-near-miss.csv");
    sb_run *run = &made->run;
    sb_feed_knot *feeds = memory_alloc(run->count, sizeof *feeds);
    for (size_t i = 0; i < run->count; i++) {
        const sb_site site = i + 1 < run->count ? (sb_site){i, 0} : (sb_site){i - 1, 1};
        feeds[i] = (sb_feed_knot){site, i % 2 == 0 ? 50 : 400};
    }
    run->feeds = feeds;
    run->feed_count = run->count;
    run->start = run->stop = (sb_ramp){0.05, 0.2};
    path_report("a near miss of the singular axis, with ramps and a feed spline", &made->job);
    free(feeds);
    bench_job_free(made);
}

static void table_report(void)
{
    bench_job *made = bench_job_long(LONG_LOCATIONS);
    sb_motion *motion;
    outcome_require(sb_motion_fit(&motion, &made->job));
    const double segments = (double)sb_motion_segments(motion);
    const double seconds = bench_seconds(table_run, motion, 3);
    printf("The servo's table on a long path\n");
    bench_row("  time a segment", 1e6 * seconds / segments, "us", TARGET_NONE, 0);
    bench_row("  memory a segment", (double)sb_motion_table_bytes(motion) / 1e3 / segments, "kB",
              TARGET_NONE, 0);
    sb_motion_free(motion);
    bench_job_free(made);
}

int main(void)
{
    bench_job *made = bench_job_dataset("side-milling.csv");
    path_report("side milling", &made->job);
    bench_job_free(made);
    hard_path_report();
    table_report();
    return EXIT_SUCCESS;
}
