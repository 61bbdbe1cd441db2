/* merge, for the shards of many cases. */
#include <string.h>

#include "oracle/results/words.h"
#include "oracle/run/campaign/tally.h"
#include "oracle/run/shard/shard.h"

/* Below this a count is exact in a double, and 10,000 of them fit in 64 bits. */
static const double MOST_COUNT = 9e14;

/* NaN if there is no such figure, and infinite if it is not finite. */
static double figure_get(const json_t *root, const char *name)
{
    const json_t *value =
        json_object_get(json_object_get(json_object_get(root, "figures"), name), "value");
    return json_is_number(value) ? json_number_value(value)
                                 : (json_is_null(value) ? HUGE_VAL : (double)NAN);
}

static bool count_get(int64_t *count, const json_t *root, const char *name)
{
    const double value = figure_get(root, name);
    *count = value >= 0 && value < MOST_COUNT ? (int64_t)value : 0;
    return (double)*count == value;
}

static bool case_take(tally *all, const json_t *one)
{
    const char *outcome = shard_text(one, NULL, "verdict");
    case_row row = {.number = json_integer_value(json_object_get(one, "number")),
                    .path = shard_text(one, NULL, "path"),
                    .machine = shard_text(one, NULL, "machine"),
                    .port = shard_text(one, NULL, "port"),
                    .bad_input = json_is_true(json_object_get(one, "bad_input")),
                    .summary = shard_text(one, NULL, "summary"),
                    .replay = shard_text(one, NULL, "replay"),
                    .report = shard_text(one, NULL, "report")};
    for (verdict kind = VERDICT_NONE; kind <= VERDICT_PASS && outcome != NULL; kind++) {
        row.verdict = strcmp(outcome, verdict_key(kind)) == 0 ? kind : row.verdict;
    }
    tally_list(all, row);
    return row.path != NULL && row.machine != NULL && row.port != NULL && row.summary != NULL;
}

static bool part_take(tally *all, const json_t *root)
{
    bool whole = true;
    for (tally_sum i = 0; i < (all->generated ? TALLY_SUMS : TALLY_REFUSED); i++) {
        int64_t count;
        whole = count_get(&count, root, CATALOGUE[FIGURE_CAMPAIGN_CASES + i].name) && whole;
        all->sums[i] += count;
    }
    for (int i = 0; i < TALLY_ERRORS; i++) {
        tally_worst found = {figure_get(root, CATALOGUE[FIGURE_ERROR_TIP + i].name), 0};
        count_get(&found.number, root, CATALOGUE[FIGURE_CAMPAIGN_WORST_TIP + i].name);
        tally_raise(all, i, found);
    }
    const json_t *cases = json_object_get(root, "cases");
    for (size_t i = 0; i < json_array_size(cases); i++) {
        whole = case_take(all, json_array_get(cases, i)) && whole;
    }
    const json_t *notes = json_object_get(root, "notes");
    for (size_t i = 0; i < json_array_size(notes); i++) {
        results_note_once(all->report, json_string_value(json_array_get(notes, i)));
    }
    return whole;
}

bool merge_cases(results *report, const shard_set *set, const char *out, problem *error)
{
    const json_t *first = set->parts[0];
    const char *digest = shard_text(first, "inputs", "sha256");
    *report = (results){.subject = shard_text(first, NULL, "subject"),
                        .command = shard_text(first, "shard", "whole")};
    tally all = {.report = report,
                 .generated =
                     strcmp(shard_text(first, "shard", "of"), shard_key(SHARD_OF_GENERATED)) == 0};
    results_text_input(report, "sha256", "SHA-256 of all inputs", digest != NULL ? digest : "");
    for (size_t i = 0; i < set->count; i++) {
        if (!part_take(&all, set->parts[i])) {
            return PROBLEM(error, set->files[i], 0, "is damaged; run its shard again");
        }
    }
    tally_conclude(&all, out);
    return true;
}
