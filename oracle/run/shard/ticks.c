/* merge, for the shards of one job. It fits the reference again, and runs no port of the user's. */
#include <stdlib.h>
#include <string.h>

#include "oracle/cli/rerun.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/run/shard/shard.h"
#include "oracle/run/shard/state.h"

static bool part_read(shard_state *state, const json_t *root, const trial *on)
{
    const char *stored = shard_text(root, "shard", "state");
    char *text = memory_format("%s\n", stored != NULL ? stored : "");
    FILE *stream = fmemopen(text, strlen(text), "r");
    if (stream == NULL) {
        memory_exhausted();
    }
    const bool read = state_read(state, stream, on);
    fclose(stream);
    free(text);
    return read;
}

static bool states_join(shard_state *all, const shard_set *set, const trial *on, problem *error)
{
    *all = (shard_state){.ticks = checks_watch(on)};
    for (size_t i = 0; i < set->count; i++) {
        shard_state next;
        const bool joined = part_read(&next, set->parts[i], on) && state_join(all, &next);
        if (i == 0) {
            all->port = next.port;
            next.port = (testimony){0};
        }
        state_clear(&next);
        if (!joined) {
            return PROBLEM(error, set->files[i], 0, "is damaged; run its shard again");
        }
    }
    return true;
}

/* The port need not be here, so its hash is the shards'. */
static bool inputs_agree(results *report, const shard_set *set, problem *error)
{
    static const char *const HASHES[] = {"sha256", "machine_sha256", "claims_sha256"};
    const char *port = shard_text(set->parts[0], "inputs", "port_sha256");
    bool has_port = false;
    for (input *one = report->inputs; one < report->inputs + report->input_count; one++) {
        const char *stored = shard_text(set->parts[0], "inputs", one->name);
        for (size_t i = 0; i < COUNT_OF(HASHES); i++) {
            if (strcmp(one->name, HASHES[i]) == 0 &&
                (stored == NULL || strcmp(stored, one->text) != 0)) {
                return PROBLEM(error, one[-1].text, 0, "has changed since the shards were run");
            }
        }
        if (strcmp(one->name, "port_sha256") == 0 && port != NULL) {
            one->text = port;
            has_port = true;
        }
    }
    if (port != NULL && !has_port) {
        results_input(
            report, (input){"port_sha256", "The port's SHA-256", NULL, INPUT_TEXT, {.text = port}});
    }
    return true;
}

static exit_status shards_judge(results *report, const shard_set *set, const options *whole,
                                const job *work, problem *error)
{
    hearing heard;
    if (!hearing_open(&heard, whole, work, error)) {
        return EXIT_NO_VERDICT;
    }
    shard_state all;
    exit_status status = EXIT_BAD_INPUT;
    if (states_join(&all, set, &heard.on, error)) {
        columns_finish(all.ticks->columns, &heard.on);
        heard.on.port = whole->port == &PORT_REMOTE ? &PORT_RECORDED : whole->port;
        heard.on.order.context = &all.port;
        heard.streamed = all.ticks;
        all.ticks = NULL;
        status = hearing_judge(report, whole, &heard, error);
    }
    state_clear(&all);
    hearing_close(&heard);
    return status;
}

static bool words_take(rerun *again, const shard_set *set, const options *chosen, problem *error)
{
    const json_t *words = json_object_get(json_object_get(set->parts[0], "shard"), "words");
    bool whole = json_array_size(words) > 0;
    for (size_t i = 0; i < json_array_size(words) && whole; i++) {
        char *word = shard_word_restore(json_string_value(json_array_get(words, i)));
        whole = word != NULL;
        if (whole) {
            rerun_add(again, word);
        }
        free(word);
    }
    if (!whole) {
        return PROBLEM(error, set->files[0], 0, "is damaged; run its shard again");
    }
    return rerun_parse(again, chosen, error) &&
           (!again->chosen.help ||
            PROBLEM(error, set->files[0], 0, "is damaged; run its shard again"));
}

exit_status merge_ticks(const shard_set *set, const options *chosen, problem *error)
{
    rerun again = {0};
    prepared ready;
    exit_status status = EXIT_BAD_INPUT;
    if (words_take(&again, set, chosen, error) && prepared_open(&ready, &again.chosen, error)) {
        options *whole = &again.chosen;
        results report = {.subject = whole->path,
                          .command = shard_text(set->parts[0], "shard", "whole")};
        whole->out = chosen->out;
        whole->format = chosen->format;
        for (size_t i = 0; i < chosen->file_count; i++) {
            options_protect(whole, chosen->files[i]);
        }
        inputs_record(&report, whole, &ready.work);
        if (inputs_agree(&report, set, error)) {
            status = shards_judge(&report, set, whole, &ready.work, error);
        }
        status = status == EXIT_PASS ? results_deliver(&report, whole, error) : status;
        results_clear(&report);
        prepared_close(&ready);
    }
    rerun_clear(&again);
    return status;
}
