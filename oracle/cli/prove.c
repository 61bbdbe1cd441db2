#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"

static const char *width_read(options *chosen, const char *text)
{
    return value_between(&chosen->proof.width, text, 1e-9, 1) ? NULL : "a fraction from 1e-9 to 1";
}

static const char *budget_read(options *chosen, const char *text)
{
    return value_between(&chosen->proof.budget, text, 1e-6, 1e4) ? NULL
                                                                 : "a factor from 1e-6 to 1e4";
}

static const option OPTIONS[] = {
    {"--width", "W", width_read, "0.001", 0, SETS_RESULT,
     "of an enclosure, as a share of its value"},
    {"--budget", "B", budget_read, "1", 0, SETS_RESULT, "work allowed, as a multiple of the usual"},
    {0},
};

static exit_status prove_run(const options *chosen, const job *work, problem *error)
{
    return COMMAND_CHECK.run_job(chosen, work, error);
}

const command COMMAND_PROVE = {
    .name = "prove",
    .summary = "enclose the extremes of the whole continuous path, and check the port",
    .details = "Gives a lower and an upper bound for each speed error, the feed, each joint's "
               "velocity\nand acceleration, and the distance from the singular axis. Does all that "
               "check does too.\n",
    .examples = "  sinebar prove datasets/side-milling.csv --claims "
                "datasets/claims/side-milling.ini --out proof\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT | GROUP_CUT | GROUP_CLAIMS, .own = OPTIONS},
    .run_job = prove_run,
};
