/* One shard of a job's ticks. */
#include <inttypes.h>
#include <stdlib.h>

#include "oracle/base/buffer.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/run/shard/shard.h"
#include "oracle/run/shard/state.h"

typedef struct {
    const trial *on;
    probe_list *answers;
} asking;

static void probes_ask(void *context, const probe_list *probes)
{
    const asking *self = context;
    probe_list *all = self->answers;
    const bool solved =
        self->on->port->solve(probes->commands, probes->count, self->on->port_state);
    for (size_t i = 0; i < probes->count && solved; i++) {
        all->commands = memory_grow(all->commands, all->count, sizeof(sb_command));
        all->commands[all->count++] = probes->commands[i];
    }
}

static void testimony_take(shard_state *state, const trial *on)
{
    testimony *port = &state->port;
    tick_results *ticks = state->ticks;
    if (on->part.index == 1 && trial_offers(on, OFFER_SEGMENTS)) {
        port->segments = memory_alloc(on->motion->segment_count, sizeof *port->segments);
        for (; port->segment_count < on->motion->segment_count; port->segment_count++) {
            port->segments[port->segment_count] = trial_segment(on, SIDE_PORT, port->segment_count);
        }
    }
    if (on->part.index == 1 && trial_offers(on, OFFER_INVERSE)) {
        checks_probes(on, probes_ask, &(asking){on, &port->answers});
    }
    if (trial_offers(on, OFFER_TIME)) {
        stopwatch_served(&ticks->times, on->port, on->port_state, ticks->first, ticks->count);
    }
    on->port->end(on->port_state);
}

static shard_state state_take(trial *on)
{
    shard_state state = {0};
    on->order.most_ticks = ticks_share(on).end;
    state.port.opened = checks_open(on);
    const bool opened = state.port.opened.status == SB_OK;
    state.ticks = opened ? checks_stream(on) : checks_watch(on);
    if (opened && on->port->end != NULL) {
        testimony_take(&state, on);
    }
    if (opened) {
        checks_close(on);
    }
    state.port.log = on->log;
    return state;
}

static void shard_record(results *report, const trial *on, const shard_state *state)
{
    const tick_results *ticks = state->ticks;
    const tick_share share = ticks_share(on);
    const int64_t due = share.end < ticks_fewest(on) ? share.end : ticks_fewest(on);
    const int64_t wrong = ticks->count < due ? due - ticks->count : ticks->count > ticks_most(on);
    int64_t beyond = 0;
    for (int i = 0; i < MEASURES * ENDS; i++) {
        beyond += ticks->columns[i / ENDS].ends[i % ENDS].beyond;
    }
    results_section(report, "shard", "This shard's ticks",
                    "Only limits that a tick passes by itself are judged here. The rest are judged "
                    "by merge.");
    results_figure(report, figure_plain(FIGURE_SHARD_FIRST, BASIS_EVERY_TICK, (double)share.first));
    results_figure(report, figure_plain(FIGURE_SHARD_TICKS, BASIS_EVERY_TICK,
                                        (double)(ticks->count - ticks->first)));
    results_check(report, figure_plain(FIGURE_SHARD_BEYOND, BASIS_EVERY_TICK, (double)beyond), 0);
    results_check(report, figure_plain(FIGURE_ERROR_TICKS, BASIS_EVERY_TICK, (double)wrong), 0);
    conduct_record(report, on, state->port.opened);
}

/* The words from which merge makes the same job. */
static void words_record(results *report, const options *chosen)
{
    const char **words = results_keep(report, memory_alloc(chosen->flag_count + 3, sizeof *words));
    size_t count = 0;
    words[count++] = results_text(report, "%s%s", chosen->path[0] == '-' ? "./" : "", chosen->path);
    for (size_t i = 0; i < chosen->flag_count; i++) {
        words[count++] = chosen->flags[i];
    }
    if (chosen->claims_file != NULL) {
        words[count++] = "--claims";
        words[count++] = chosen->claims_file;
    }
    for (size_t i = 0; i < count; i++) {
        words[i] = results_keep(report, shard_word_store(words[i]));
    }
    report->shard.words = words;
    report->shard.word_count = count;
}

static exit_status hearing_shard(hearing *heard, const options *chosen, problem *error)
{
    results report = {
        .subject = chosen->path,
        .command = chosen->command,
        .shard = {.part = chosen->shard, .of = SHARD_OF_TICKS, .whole = chosen->whole}};
    heard->on.part = chosen->shard;
    shard_state state = state_take(&heard->on);
    exit_status status;
    if (heard->on.log.fault == FAULT_UNUSABLE) {
        status = port_explain(error, &heard->on.order);
    } else {
        buffer text;
        inputs_record(&report, chosen, heard->on.work);
        shard_record(&report, &heard->on, &state);
        own_error_record(&report, &heard->own, &heard->on);
        words_record(&report, chosen);
        state_write(buffer_open(&text), &state);
        report.shard.state = results_keep(&report, buffer_close(&text));
        results_conclude(&report, results_text(&report,
                                               "This is shard %" PRId64 " of %" PRId64
                                               ", and no verdict on the job: merge gives that.",
                                               chosen->shard.index, chosen->shard.count));
        status = results_deliver(&report, chosen, error);
    }
    state_clear(&state);
    results_clear(&report);
    return status;
}

exit_status shard_run(const options *chosen, const job *work, problem *error)
{
    if (chosen->cut != NULL || spec_replies(chosen->port_spec) != NULL) {
        problem_write(error, NULL, 0, "--shard goes with neither --cut nor a file of outputs");
        return EXIT_BAD_INPUT;
    }
    if (chosen->format != FORMAT_JSON && chosen->out == NULL) {
        problem_write(error, NULL, 0, "merge needs a shard's JSON; add --format json or --out DIR");
        return EXIT_BAD_INPUT;
    }
    hearing heard;
    if (!hearing_open(&heard, chosen, work, error)) {
        return EXIT_NO_VERDICT;
    }
    const exit_status status = hearing_shard(&heard, chosen, error);
    hearing_close(&heard);
    return status;
}
