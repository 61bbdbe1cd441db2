
#include "oracle/base/output.h"
#include "oracle/cli/commands.h"
#include "oracle/run/campaign/tally.h"
#include "oracle/run/shard/shard.h"
#include "oracle/run/shrink.h"

static exit_status check_run(const options *chosen, const job *work, problem *error)
{
    const report_target target = results_target(chosen);
    if ((target.folder != NULL && !report_folder_check(&target, error)) ||
        (chosen->cut != NULL &&
         !output_check(chosen->cut, chosen->files, chosen->file_count, error))) {
        return EXIT_BAD_INPUT;
    }
    if (chosen->shard.count > 0) {
        return shard_run(chosen, work, error);
    }
    results report;
    exit_status status = job_judge(&report, chosen, work, error);
    if (status == EXIT_PASS) {
        status = cut_deliver(&report, chosen, work, error) ? results_deliver(&report, chosen, error)
                                                           : EXIT_BAD_INPUT;
    }
    results_clear(&report);
    return status;
}

static exit_status check_choose(const options *chosen, problem *error)
{
    return batch_is_wanted(chosen) ? batch_run(chosen, error)
                                   : path_run(&COMMAND_CHECK, chosen, error);
}

const command COMMAND_CHECK = {
    .name = "check",
    .summary = "compare the port with the reference at every tick",
    .details =
        "Measures conformance, parameterization error, jumps, feed and its spectra, conditioning\n"
        "and servo time, and gives a verdict. With several paths, a folder, or --machine or --port "
        "given\nmore than once, it checks each combination and sums them up.\n",
    .examples = "  sinebar check datasets/side-milling.csv --offset 0,0,140.8417 --out report\n"
                "  sinebar check part.csv --machine table-ab --period 885.4us --format tap\n"
                "  sinebar check part.csv --port ./myport.so --cut failing.csv\n"
                "  sinebar check programs/ --machine table-ac --machine head-head --out reports\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT | GROUP_CUT | GROUP_CLAIMS | GROUP_SHARD,
              .operand = "PATH...",
              .many = true},
    .run_bare = check_choose,
    .run_job = check_run,
};
