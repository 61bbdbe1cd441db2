/* sinebar check */
#include "oracle/cli/commands.h"
#include "oracle/run/campaign/batch.h"
#include "oracle/run/shard/shard.h"
#include "oracle/run/shrink.h"

static bool shard_check(results *report, const options *chosen, problem *error)
{
    const run_request *run = &chosen->run;
    if (run->cut != NULL || controller_is(&run->test.subject, IS_RECORDED)) {
        return PROBLEM(error, NULL, 0, "--shard goes with neither --cut nor a file of outputs");
    }
    if (chosen->format != FORMAT_JSON && run->out == NULL) {
        return PROBLEM(error, NULL, 0,
                       "merge needs a shard's JSON; add --format json or --out DIR");
    }
    const bool judged = case_run(report, &run->test, error);
    shard_words_record(report, run);
    return judged;
}

bool check_one(results *report, options *chosen, problem *error)
{
    return case_run_and_shrink(report, &chosen->run, error);
}

static bool check_judge(results *report, options *chosen, problem *error)
{
    if (batch_is_wanted(&chosen->run)) {
        return batch_run(report, &chosen->run, error);
    }
    return chosen->run.test.shard.count > 0 ? shard_check(report, chosen, error)
                                            : check_one(report, chosen, error);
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
    .judge = check_judge,
};
