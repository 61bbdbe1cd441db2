#include <string.h>

#include "oracle/results/words.h"
#include "oracle/run/shard/shard.h"

static exit_status merge_run(const options *chosen, problem *error)
{
    const report_target target = results_target(chosen);
    shard_set set;
    exit_status status = EXIT_BAD_INPUT;
    if (shards_load(&set, chosen, error) &&
        (target.folder == NULL || report_folder_check(&target, error))) {
        const bool of_ticks =
            strcmp(shard_text(set.parts[0], "shard", "of"), shard_key(SHARD_OF_TICKS)) == 0;
        status = of_ticks ? merge_ticks(&set, chosen, error) : merge_cases(&set, chosen, error);
    }
    shards_clear(&set);
    return status;
}

const command COMMAND_MERGE = {
    .name = "merge",
    .summary = "put the results of shards together",
    .details = "Takes each shard's JSON, or its report's folder, and gives the results of the "
               "whole. For the\nshards of one job, run it where the path and the machine's file "
               "have the same names.\n",
    .examples = "  sinebar merge shard-*.json --out report\n",
    .takes = {.groups = GROUP_OUTPUT | GROUP_REPORT,
              .operand = "RESULT...",
              .noun = "shard's results",
              .many = true},
    .run_bare = merge_run,
};
