/* sinebar prove */
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"

static const option OPTIONS[] = {
    {"--width", "W", "0.001", "of an enclosure, as a share of its value",
     REAL(run.test.proof.width, 1e-9, 1, "a fraction from 1e-9 to 1")},
    {"--budget", "B", "1", "work allowed, as a multiple of the usual",
     REAL(run.test.proof.budget, 1e-6, 1e4, "a factor from 1e-6 to 1e4")},
    {0},
};

const command COMMAND_PROVE = {
    .name = "prove",
    .summary = "enclose the extremes of the whole continuous path, and check the port",
    .details = "Gives a lower and an upper bound for each speed error, the feed, each joint's "
               "velocity\nand acceleration, and the distance from the singular axis. Does all that "
               "check does too.\n",
    .examples = "  sinebar prove datasets/side-milling.csv --claims "
                "datasets/claims/side-milling.ini --out proof\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT | GROUP_CUT | GROUP_CLAIMS, .own = OPTIONS},
    .judge = check_one,
};
