#include "bench/support.h"

#include <sinebar/sinebar.h>
#include <stdio.h>
#include <stdlib.h>

#include "oracle/base/clock.h"
#include "oracle/base/vector.h"
#include "oracle/program/toolpath.h"

/* Loops of about 100 mm radius that never quite repeat, with the axis 13 to 45 degrees from Z.
 * The axis never stops, so that a run of any length has a fit. */
sb_pose bench_location(size_t index)
{
    const double t = 0.135 * (double)index;
    const double radius = 100 + 20 * sin(0.37 * t);
    const double phase = 0.5 * t + 0.3 * sin(0.71 * t);
    const double lean = 0.5 + 0.28 * sin(phase);
    const double bearing = 2 * cos(phase);
    return (sb_pose){{radius * cos(t), radius * sin(t), 30 * sin(0.83 * t)},
                     {sin(lean) * cos(bearing), sin(lean) * sin(bearing), cos(lean)}};
}

static bench_job *job_alloc(size_t count)
{
    bench_job *made = memory_alloc(1, sizeof *made);
    made->locations = memory_alloc(count, sizeof *made->locations);
    made->run = (sb_run){.locations = made->locations, .count = count, .feed_per_minute = 400};
    made->job =
        (sb_job){&made->run, 1, 1000000, *sb_machine_find("table-ac"), {{0, 0, 140.8417}, 0}};
    return made;
}

bench_job *bench_job_long(size_t count)
{
    bench_job *made = job_alloc(count);
    for (size_t i = 0; i < count; i++) {
        made->locations[i] = bench_location(i);
    }
    return made;
}

bench_job *bench_job_dataset(const char *name)
{
    const char *source = getenv("SINEBAR_SOURCE");
    char *file = memory_format("%s/datasets/%s", source != NULL ? source : ".", name);
    const read_settings settings = {.machine = sb_machine_find("table-ac"), .chord_tolerance = 1};
    toolpath path;
    problem error;
    if (!toolpath_read(&path, file, &settings, &error)) {
        fprintf(stderr, "%s\n", error.text);
        exit(EXIT_BAD_INPUT);
    }
    bench_job *made = job_alloc(path.count);
    for (size_t i = 0; i < path.count; i++) {
        made->locations[i] = path.locations[i].pose;
    }
    toolpath_clear(&path);
    free(file);
    return made;
}

void bench_job_free(bench_job *made)
{
    free(made->locations);
    free(made);
}

double bench_seconds(void (*work)(void *context), void *context, int repeats)
{
    double least = HUGE_VAL;
    for (int i = 0; i < repeats; i++) {
        const int64_t start = clock_ns();
        work(context);
        least = fmin(least, (double)(clock_ns() - start) / 1e9);
    }
    return least;
}

void bench_row(const char *what, double value, const char *unit, target_kind kind, double target)
{
    printf("%-62s %10.4g %-8s", what, value, unit);
    if (kind != TARGET_NONE) {
        const bool met = kind == TARGET_AT_MOST ? value <= target : value >= target;
        printf(" %s %-6g %s", kind == TARGET_AT_MOST ? "<=" : ">=", target, met ? "met" : "MISSED");
    }
    putchar('\n');
    fflush(stdout);
}
