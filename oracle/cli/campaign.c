/* sinebar campaign */
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"

static const option OPTIONS[] = {
    {"--paths", "N", "1000", "how many to generate",
     WHOLE(campaign.paths, 1, 2e9, "a whole number from 1 to 2e9")},
    {"--seed", "S", "1", "of the whole campaign",
     WHOLE(campaign.seed, 0, 2e9, "a whole number from 0 to 2e9")},
    {"--max-failures", "N", "20", "stop after so many, in each shard",
     WHOLE(campaign.most_failures, 1, 1e5, "a whole number from 1 to 100000")},
    {0},
};

static bool campaign_judge(results *report, options *chosen, problem *error)
{
    return campaign_run(report, &chosen->run, &chosen->campaign, error);
}

const command COMMAND_CAMPAIGN = {
    .name = "campaign",
    .summary = "try a port on many generated hard paths",
    .details =
        "Each path gets a machine, an offset, a tool length and a period of its own, unless "
        "you give\nthem. A failure is kept as failure-SEED-NUMBER.csv, in --out or else here.\n",
    .examples = "  sinebar campaign --paths 10000 --port ./myport.so --out campaign\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT | GROUP_SHARD,
              .own = OPTIONS,
              .operand = "",
              .many = true},
    .judge = campaign_judge,
};
