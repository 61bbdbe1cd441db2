/* What the reference's fit costs a segment, in ticks of the literal reference. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/literal.h"
#include "bench/support.h"
#include "oracle/base/parallel.h"
#include "oracle/spline/reference.h"

/* From Debian's linuxcnc-uspace: many short runs. */
static const char IMPELLER[] = "/usr/share/doc/linuxcnc/examples/sample-configs/sim/axis/vismach/"
                               "5axis/table-rotary-tilting/demos/impeller-7bl-xyzac.ngc";

enum {
    BITS = 128,
    LONG_LOCATIONS = 2000,
    REPEATS = 2
};

static const double MOST_TICKS = 9; /* of the 10 that the fits and the expansions have together */

typedef struct {
    const job *work;
    int jobs;
    ref_options options; /* for one fit alone */
} fitting;

static void bench_require(bool holds, const char *otherwise)
{
    if (!holds) {
        fprintf(stderr, "%s\n", otherwise);
        exit(EXIT_FAILURE);
    }
}

static ref_motion *motion_of(const fitting *self)
{
    ref_motion *motion;
    ref_options options = self->options;
    options.angles = self->work->angles;
    bench_require(ref_motion_fit(&motion, &self->work->given, &options).status == SB_OK,
                  "The reference could not fit the path.");
    return motion;
}

static void one_fit(void *context)
{
    ref_motion_free(motion_of(context));
}

static void both_fit(void *context)
{
    const fitting *self = context;
    reference fits;
    problem error;
    bench_require(reference_fit(&fits, self->work, BITS, self->jobs, &error), error.text);
    reference_clear(&fits);
}

static void named_row(const char *name, const char *what, double value, const char *unit,
                      target_kind kind, double target)
{
    char *label = memory_format("reference fit, %s: %s", name, what);
    bench_row(label, value, unit, kind, target);
    free(label);
}

static void job_measure(const char *name, const job *work)
{
    fitting self = {work, 1, {.bits = BITS}};
    ref_motion *coarse = motion_of(&self);
    const double unit = literal_reference_seconds() * (double)coarse->segment_count;
    named_row(name, "a segment, first fit", bench_seconds(one_fit, &self, REPEATS) / unit, "ticks",
              TARGET_NONE, 0);
    self.options = (ref_options){.bits = BITS + REFERENCE_EXTRA_BITS, .guess = coarse};
    named_row(name, "a segment, finer fit", bench_seconds(one_fit, &self, REPEATS) / unit, "ticks",
              TARGET_NONE, 0);
    ref_motion_free(coarse);

    const double alone = bench_seconds(both_fit, &self, REPEATS);
    named_row(name, "a segment, both fits", alone / unit, "ticks", TARGET_AT_MOST, MOST_TICKS);
    if (parallel_cores() > 1) {
        self.jobs = 2;
        named_row(name, "two threads over one", alone / bench_seconds(both_fit, &self, REPEATS),
                  "times", TARGET_NONE, 0);
    }
}

static void long_measure(void)
{
    bench_job *made = bench_job_long(LONG_LOCATIONS);
    job_measure("one long run", &(job){.given = made->job});
    bench_job_free(made);
}

static void impeller_measure(void)
{
    if (access(IMPELLER, R_OK) != 0) {
        puts("reference fit, impeller: skipped. Install the package linuxcnc-uspace.");
        return;
    }
    job_settings settings = {.period_ns = 1000000};
    toolpath path;
    job work;
    problem error;
    bench_require(machine_load(&settings.tool, "linuxcnc-xyzac", &error), error.text);
    const read_settings reading = job_read_settings(&settings);
    bench_require(toolpath_read(&path, IMPELLER, &reading, &error), error.text);
    bench_require(job_make(&work, &path, &settings, &error), error.text);
    job_measure("impeller", &work);
    job_clear(&work);
    toolpath_clear(&path);
}

/* With the argument "long" or "impeller", only that job. */
int main(int count, char **words)
{
    bench_row("literal reference: a tick", 1e6 * literal_reference_seconds(), "us", TARGET_NONE, 0);
    if (count < 2 || strcmp(words[1], "long") == 0) {
        long_measure();
    }
    if (count < 2 || strcmp(words[1], "impeller") == 0) {
        impeller_measure();
    }
    mpfr_free_cache();
    return EXIT_SUCCESS;
}
