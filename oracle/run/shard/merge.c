/* merge, for the shards of one job. It fits the reference again, and runs no port of the user's. */
#include <stdlib.h>
#include <string.h>

#include "oracle/run/case.h"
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
    bool joined = true;
    for (size_t i = 0; i < set->count && joined; i++) {
        shard_state next = {.ticks = checks_watch(on),
                            .times = memory_alloc(1, sizeof(tick_times))};
        joined = (part_read(&next, set->parts[i], on) && state_join(all, &next)) ||
                 PROBLEM(error, set->files[i], 0, "is damaged; run its shard again");
        if (i == 0) {
            all->port = next.port;
        } else {
            port_record_clear(&next.port);
        }
        ticks_free(next.ticks);
        free(next.times);
    }
    return joined;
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
        results_text_input(report, "port_sha256", "The port's SHA-256", port);
    }
    return true;
}

static bool shards_judge(results *report, const shard_set *set, const test_case *whole,
                         problem *error)
{
    port_check *self = port_check_alloc(whole, error);
    if (self == NULL) {
        return false;
    }
    trial *on = &self->on;
    shard_state all = {.ticks = self->ticks, .times = &self->watch.times};
    bool judged = states_join(&all, set, on, error);
    if (judged) {
        columns_finish(all.ticks->columns, on);
        if (controller_is(&whole->subject, IS_REMOTE)) {
            on->order.port.type = &PORT_RECORDED;
            on->order.context = &all.port;
            on->port = PORT_RECORDED.spline;
        }
        self->measured = true;
        judged = port_check_judge(report, self, error);
    }
    port_record_clear(&all.port);
    port_check_free(self);
    return judged;
}

bool merge_ticks(results *report, const shard_set *set, const test_case *whole, problem *error)
{
    prepared_case ready;
    *report = (results){.command = shard_text(set->parts[0], "shard", "whole")};
    report->subject = results_text(report, "%s", whole->file);
    /* Shards that do not say otherwise have the ticks of a fit on the sphere. */
    const bool in_joints = shard_text(set->parts[0], "inputs", "fitted_in") != NULL;
    if (!(in_joints ? case_prepare : case_prepare_by_axes)(&ready, whole, error)) {
        return false;
    }
    inputs_record_port(report, &ready.test);
    const bool judged =
        inputs_agree(report, set, error) && shards_judge(report, set, &ready.test, error);
    case_close(&ready);
    return judged;
}
