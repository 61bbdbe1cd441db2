/* One shard of a job's ticks. */
#include <inttypes.h>

#include "oracle/base/buffer.h"
#include "oracle/run/shard/shard.h"
#include "oracle/run/shard/state.h"

typedef struct {
    const trial *on;
    probe_list *answers;
} probe_recorder;

static void probes_record(void *context, const probe_list *probes)
{
    const probe_recorder *self = context;
    probe_list *all = self->answers;
    const bool solved =
        self->on->port->solve(probes->commands, probes->count, self->on->port_state);
    for (size_t i = 0; i < probes->count && solved; i++) {
        all->commands = memory_grow(all->commands, all->count, sizeof(sb_command));
        all->commands[all->count++] = probes->commands[i];
    }
}

/* Keep what merge would need to ask a remote port. Only the first shard asks for the segments and
 * the probes, which are the same for all.
 */
static void port_record_take(port_record *port, port_check *self)
{
    const trial *on = &self->on;
    if (on->part.index == 1 && trial_offers(on, OFFER_SEGMENTS)) {
        port->segments = memory_alloc(on->motion->segment_count, sizeof *port->segments);
        for (; port->segment_count < on->motion->segment_count; port->segment_count++) {
            port->segments[port->segment_count] = trial_segment(on, SIDE_PORT, port->segment_count);
        }
    }
    if (on->part.index == 1 && trial_offers(on, OFFER_INVERSE)) {
        checks_probes(on, probes_record, &(probe_recorder){on, &port->answers});
    }
    stopwatch_finish(&self->watch, self->ticks->first, self->ticks->count);
    on->port->end(on->port_state);
}

static shard_state state_take(port_check *self)
{
    shard_state state = {.ticks = self->ticks, .times = &self->watch.times};
    self->on.order.most_ticks = ticks_share(&self->on).end;
    if (port_check_open(self)) {
        if (self->on.port->end != NULL) {
            port_record_take(&state.port, self);
        }
        port_check_close(self);
    }
    state.port.opened = self->opened;
    state.port.log = self->on.log;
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
    results_plain(report, FIGURE_SHARD_FIRST, BASIS_EVERY_TICK, (double)share.first);
    results_plain(report, FIGURE_SHARD_TICKS, BASIS_EVERY_TICK,
                  (double)(ticks->count - ticks->first));
    results_check(report, figure_plain(FIGURE_SHARD_BEYOND, BASIS_EVERY_TICK, (double)beyond), 0);
    results_check(report, figure_plain(FIGURE_ERROR_TICKS, BASIS_EVERY_TICK, (double)wrong), 0);
    conduct_record(report, on, state->port.opened);
}

static void word_store(results *report, const char *word)
{
    if (word != NULL) {
        report->shard.words[report->shard.word_count++] =
            results_keep(report, shard_word_store(word));
    }
}

void shard_words_record(results *report, const run_request *request)
{
    const test_case *test = &request->test;
    report->shard.whole = request->whole;
    report->shard.words =
        results_keep(report, memory_alloc(2 * request->flag_count + 3, sizeof(char *)));
    word_store(report, results_text(report, "%s%s", test->file[0] == '-' ? "./" : "", test->file));
    for (size_t i = 0; i < request->flag_count; i++) {
        word_store(report, request->flags[i].name);
        word_store(report, request->flags[i].value);
    }
    word_store(report, test->claims.file != NULL ? "--claims" : NULL);
    word_store(report, test->claims.file);
}

bool shard_judge(results *report, port_check *self, problem *error)
{
    const trial *on = &self->on;
    shard_state state = state_take(self);
    buffer text;
    shard_record(report, on, &state);
    own_error_record(report, &self->own, on);
    state_write(buffer_open(&text), &state);
    report->shard = (shard_facts){
        .part = on->part, .of = SHARD_OF_TICKS, .state = results_keep(report, buffer_close(&text))};
    results_conclude(report, results_text(report,
                                          "This is shard %" PRId64 " of %" PRId64
                                          ", and no verdict on the job: merge gives that.",
                                          on->part.index, on->part.count));
    port_record_clear(&state.port);
    return on->log.fault != FAULT_UNUSABLE || port_is_sound(&on->order, error);
}
