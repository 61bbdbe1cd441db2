/* What a proof costs on one thread, and how that grows with the segments. */
#include <stdlib.h>

#include "bench/support.h"
#include "oracle/checks/proofs/branch.h"

enum {
    FEW = 200,
    MANY = 2000,
    REPEATS = 3
};

static void bounds_find(void *context)
{
    branch_search done = {0};
    for (int q = 0; q < PROVED_QUANTITIES; q++) {
        done.targets[q] = (branch_target){.width = 1e-3, .floor = 1e-15};
    }
    branch_run(&done, context, 1);
    if (done.exhausted) {
        exit(EXIT_FAILURE);
    }
    branch_clear(&done);
}

/* It frees the job. */
static double proof_seconds(bench_job *made)
{
    ref_motion *motion;
    if (ref_motion_fit(&motion, &made->job, &(ref_options){.bits = 128}).status != SB_OK) {
        exit(EXIT_FAILURE);
    }
    job_run details = {0};
    const job work = {.details = &details};
    trial on = {.work = &work, .motion = motion, .jobs = 1};
    const double seconds = bench_seconds(bounds_find, &on, REPEATS);
    ref_motion_free(motion);
    bench_job_free(made);
    return seconds;
}

int main(void)
{
    bench_row("proof of side milling", proof_seconds(bench_job_dataset("side-milling.csv")), "s",
              TARGET_AT_MOST, 20);
    bench_row("proof of the ballnose path", proof_seconds(bench_job_dataset("ballnose.csv")), "s",
              TARGET_NONE, 0);
    const double few = proof_seconds(bench_job_long(FEW + 1));
    const double many = proof_seconds(bench_job_long(MANY + 1));
    bench_row("proof of 2,000 segments, each", many / MANY * 1e3, "ms", TARGET_NONE, 0);
    bench_row("proof of ten times the segments", many / few, "times", TARGET_AT_MOST, 11);
    return EXIT_SUCCESS;
}
