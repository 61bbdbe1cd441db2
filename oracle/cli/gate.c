/* sinebar gate */
#include <stdlib.h>
#include <string.h>

#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"

static const char *base_read(options *chosen, const option *self, const char *text)
{
    if (chosen->gate.base.spec != NULL) {
        return "one base, and not a second";
    }
    return read_port(chosen, self, text) == NULL
               ? NULL
               : "a built-in port, a shared library or pipe:COMMAND";
}

/* The sign is required: a bare 5 or 0.5 could be meant either way. */
static const char *percentage_read(options *chosen, const option *self, const char *text)
{
    const size_t digits = strcspn(text, "%");
    char *number = memory_format("%.*s", (int)digits, text);
    const bool valid = strcmp(text + digits, "%") == 0 && read_real(chosen, self, number) == NULL;
    free(number);
    return valid ? NULL : self->expected;
}

#define PERCENTAGE(member)                                                                         \
    percentage_read, FIELD(double, member), RANGE(0, 1e5, "a percentage with its sign, such as 5%")

static const option OPTIONS[] = {
    {"--base", "SPEC", NULL, "the port to compare with", base_read,
     .field = FIELD(controller, gate.base)},
    {"--threshold", "P%", NULL, "on the mean tick (default: 5%; counting 0.5%)",
     PERCENTAGE(gate.thresholds[COST_MEAN])},
    {"--worst-threshold", "P%", NULL, "on the slowest tick (default: 25%; counting 0.5%)",
     PERCENTAGE(gate.thresholds[COST_WORST])},
    {"--budget", "S", "9", "seconds of timing, at most",
     REAL(gate.budget, 1e-3, 3600, "from 0.001 to 3600 seconds")},
    {"--count", "", NULL, "count instructions with callgrind, and time nothing", FLAG(gate.count)},
    {"--baseline", "FILE", NULL, "count, and compare with these stored counts",
     INPUT(gate.baseline)},
    {"--save-baseline", "FILE", NULL, "count, and store the counts if the port passes",
     NAME(gate.save, "the name of a file"), .effect = SETS_OUTPUT},
    {0},
};

static bool gate_command(results *report, options *chosen, problem *error)
{
    gate_options *wanted = &chosen->gate;
    wanted->count = wanted->count || wanted->baseline != NULL || wanted->save != NULL;
    return gate_run(report, &chosen->run, wanted, error);
}

const command COMMAND_GATE = {
    .name = "gate",
    .summary = "fail if the port's ticks cost more than the base's",
    .details =
        "Checks the port, then times it and the base in turns until the ratios of the mean and of\n"
        "the slowest tick are clear, or the budget ends. Counting instructions repeats exactly, "
        "and\n"
        "can be stored. --out also writes junit.xml and summary.md.\n",
    .examples = "  sinebar gate part.csv --base ./old.so --port ./new.so --format markdown\n"
                "  sinebar gate part.csv --port ./new.so --period 20ms --baseline counts.ini\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT, .own = OPTIONS},
    .prepare = case_prepare_by_axes, /* every port is measured through a pipe */
    .judge = gate_command,
};
