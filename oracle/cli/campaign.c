/* A seeded campaign of generated paths. */
#include "oracle/cli/values.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/run/campaign/attempts.h"
#include "oracle/run/campaign/files.h"

static const char *paths_read(options *chosen, const char *text)
{
    return value_whole(&((campaign_options *)chosen->own)->paths, text, 1, 2000000000)
               ? NULL
               : "a whole number from 1 to 2e9";
}

static const char *seed_read(options *chosen, const char *text)
{
    return value_whole(&((campaign_options *)chosen->own)->seed, text, 0, 2000000000)
               ? NULL
               : "a whole number from 0 to 2e9";
}

static const char *keep_read(options *chosen, const char *text)
{
    return value_whole(&((campaign_options *)chosen->own)->keep, text, 1, 100000)
               ? NULL
               : "a whole number from 1 to 100000";
}

static const option OPTIONS[] = {
    {"--paths", "N", paths_read, "1000", 0, SETS_RESULT, "how many to generate"},
    {"--seed", "S", seed_read, "1", 0, SETS_RESULT, "of the whole campaign"},
    {"--max-failures", "N", keep_read, "20", 0, SETS_RESULT, "stop after so many, in each shard"},
    {0},
};

static void sources_record(results *report, const options *chosen)
{
    const campaign_options *wanted = chosen->own;
    results_input(report, (input){"seed", "Seed", NULL, INPUT_INTEGER, {.integer = wanted->seed}});
    results_input(report, (input){"port", "Port", NULL, INPUT_TEXT, {.text = chosen->port_spec}});
    batch_digest_record(report, &(name_list){0}, chosen);
}

static exit_status campaign_run(const options *chosen, problem *error)
{
    const report_target target = results_target(chosen);
    if (chosen->port_specs.count > 1 || spec_replies(chosen->port_spec) != NULL) {
        problem_write(error, NULL, 0,
                      "a campaign takes one port, and it must be one that can be run");
        return EXIT_BAD_INPUT;
    }
    tally all = {.report = {.subject = "generated paths",
                            .command = chosen->command,
                            .shard = {.part = chosen->shard,
                                      .of = SHARD_OF_GENERATED,
                                      .whole = chosen->whole}},
                 .generated = true};
    if ((target.folder != NULL && !report_folder_check(&target, error)) ||
        !attempts_make(&all, chosen, error)) {
        results_clear(&all.report);
        return EXIT_BAD_INPUT;
    }
    sources_record(&all.report, chosen);
    return tally_deliver(&all, chosen, error);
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
              .own_size = sizeof(campaign_options),
              .operand = "",
              .many = true},
    .run_bare = campaign_run,
};
