/* What it costs to check a tick: the port, its timing, the expansions and every check of the ticks.
 */
#include <stdio.h>
#include <stdlib.h>

#include "bench/literal.h"
#include "bench/support.h"
#include "oracle/controllers/kinds.h"
#include "oracle/run/port.h"

enum {
    LOCATIONS = 4000, /* 8 million ticks: the first touch of the buffers takes as long as 100,000 */
    REPEATS = 5
};

static void ticks_check(void *context)
{
    port_check *self = context;
    tick_results *ticks = checks_watch(&self->on);
    PORT_BUILTIN.timing->seek(self->on.port_state, 0);
    ticks_stream(ticks, &self->on, stopwatch_timer(&self->watch));
    ticks_free(ticks);
}

static void reference_refit(void *context)
{
    reference fits;
    problem error;
    if (!reference_fit(&fits, ((const trial *)context)->work, 128, 1, &error)) {
        exit(EXIT_FAILURE);
    }
    reference_clear(&fits);
}

/* Building them cannot be timed apart from using them, so this counts every tick's values too. */
static void expansions_run(void *context)
{
    const trial *on = context;
    const int64_t ticks = ref_motion_ticks(on->motion);
    ref_fast_cursor *cursor = ref_fast_cursor_alloc(on->fast, 0, ticks - 1);
    ref_fast_tick tick;
    for (int64_t i = 0; i < ticks && cursor != NULL; i++) {
        ref_fast_next(&tick, cursor);
    }
    free(cursor);
}

static void trial_measure(port_check *self)
{
    trial *on = &self->on;
    const double ticks = (double)ref_motion_ticks(on->motion);
    double literal = HUGE_VAL;
    double one = HUGE_VAL;
    double two = HUGE_VAL;
    /* In turn, so that a slow spell of the computer does not fall on one side of a ratio. */
    for (int i = 0; i < REPEATS; i++) {
        literal = fmin(literal, literal_reference_seconds());
        on->jobs = 1;
        one = fmin(one, bench_seconds(ticks_check, self, 1) / ticks);
        on->jobs = 2;
        two = fmin(two, bench_seconds(ticks_check, self, 1) / ticks);
    }
    bench_row("oracle: a tick of the literal reference", literal * 1e6, "us", TARGET_NONE, 0);
    bench_row("oracle: checking a tick, all included", one * 1e9, "ns", TARGET_NONE, 0);
    bench_row("oracle: literal reference over that", literal / one, "times", TARGET_AT_LEAST, 300);
    bench_row("oracle: two threads over one", one / two, "times", TARGET_AT_LEAST, 1.8);

    const double set_up =
        bench_seconds(reference_refit, on, REPEATS) + bench_seconds(expansions_run, on, REPEATS);
    bench_row("oracle: both fits and the expansions, a segment", set_up / (LOCATIONS - 1) / literal,
              "ticks", TARGET_AT_MOST, 10);
}

int main(void)
{
    toolpath path = {.file = "bench",
                     .count = LOCATIONS,
                     .locations = memory_alloc(LOCATIONS, sizeof(location))};
    for (size_t i = 0; i < LOCATIONS; i++) {
        path.locations[i] = (location){.pose = bench_location(i), .line = (long)i + 1};
    }
    job work;
    test_case test = {.work = &work,
                      .job.period_ns = 1000000,
                      .subject.type = &PORT_BUILTIN,
                      .cut_height = 10,
                      .bits = 128,
                      .jobs = 2};
    problem error;
    port_check *self = NULL;
    if (!machine_load(&test.job.tool, "table-ac", &error) ||
        !job_make(&work, &path, &test.job, &error) ||
        (self = port_check_alloc(&test, &error)) == NULL) {
        fprintf(stderr, "%s\n", error.text);
        toolpath_clear(&path);
        return EXIT_FAILURE;
    }
    const bool opened = self->fast != NULL && port_check_open(self);
    if (opened) {
        trial_measure(self);
        port_check_close(self);
    }
    port_check_free(self);
    job_clear(&work);
    toolpath_clear(&path);
    return opened ? EXIT_SUCCESS : EXIT_FAILURE;
}
