/* sinebar merge */
#include <string.h>

#include "oracle/cli/commands.h"
#include "oracle/results/words.h"
#include "oracle/run/shard/shard.h"

/* A shard of ticks stores its case as the words of a check. The results own them. */
static char **words_restore(results *kept, const shard_set *set)
{
    const json_t *stored = json_object_get(json_object_get(set->parts[0], "shard"), "words");
    const size_t count = json_array_size(stored);
    char **words = results_keep(kept, memory_alloc(count + 2, sizeof *words));
    words[0] = results_keep(kept, memory_format("check"));
    for (size_t i = 0; i < count; i++) {
        words[i + 1] =
            results_keep(kept, shard_word_restore(json_string_value(json_array_get(stored, i))));
        if (words[i + 1] == NULL) {
            return NULL;
        }
    }
    return count > 0 ? words : NULL;
}

static exit_status ticks_merge(results *report, const shard_set *set, options *chosen,
                               problem *error)
{
    results kept = {0};
    options whole = {0};
    char **words = words_restore(&kept, set);
    bool sound = words == NULL ||
                 options_parse(&whole, words, &COMMAND_CHECK.takes, chosen->run.kinds, error);
    sound = sound && ((words != NULL && !whole.help) ||
                      PROBLEM(error, set->files[0], 0, "is damaged; run its shard again"));
    for (size_t i = 0; i < whole.run.files.count; i++) {
        names_add(&chosen->run.files, whole.run.files.names[i]);
    }
    whole.run.test.jobs = chosen->run.test.jobs;
    const exit_status status = sound && merge_ticks(report, set, &whole.run.test, error)
                                   ? results_deliver(report, chosen, error)
                                   : error->status;
    options_clear(&whole);
    results_clear(&kept);
    return status;
}

static exit_status merge_run(options *chosen, problem *error)
{
    shard_set set;
    results report = {0};
    exit_status status = EXIT_BAD_INPUT;
    if (shards_load(&set, &chosen->run.operands, error)) {
        if (strcmp(shard_text(set.parts[0], "shard", "of"), shard_key(SHARD_OF_TICKS)) == 0) {
            status = ticks_merge(&report, &set, chosen, error);
        } else if (merge_cases(&report, &set, chosen->run.out, error)) {
            status = results_deliver(&report, chosen, error);
        }
    }
    results_clear(&report);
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
    .run = merge_run,
};
