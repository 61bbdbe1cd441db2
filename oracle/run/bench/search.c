/* The generated path with the slowest tick. */
#include <inttypes.h>
#include <stdlib.h>

#include "oracle/base/buffer.h"
#include "oracle/base/output.h"
#include "oracle/base/progress.h"
#include "oracle/run/bench/bench.h"
#include "oracle/run/campaign/files.h"
#include "oracle/run/campaign/generate.h"
#include "oracle/run/quote.h"

enum {
    FINALISTS = 8,
    ROUNDS = 5 /* in which the finalists take turns, so that a noisy spell cannot favour one */
};

typedef struct {
    int64_t number; /* of the path, from 1; 0 for none */
    timed_tick slowest;
    place at;
    const char *cause;
} candidate;

typedef struct {
    results *report;
    options chosen;
    uint64_t seed;
    candidate finalists[FINALISTS]; /* the slowest first */
    candidate faulted;
    int64_t paths, ticks;
} hunt;

/* A path keeps its own period, which gives it few ticks, unless the user has given one. */
static job_settings settings_for(const hunt *self, const generated *made)
{
    job_settings settings = self->chosen.job;
    settings.period_ns = self->chosen.period_given ? settings.period_ns : made->period_ns;
    return settings;
}

/* Gives the number of ticks that were timed. */
static int64_t job_time(candidate *one, hunt *self, const job *work, bool explain)
{
    subject timed;
    problem ignored;
    if (!subject_open(&timed, &self->chosen, work, &ignored)) {
        return 0;
    }
    warm_pass *pass = warm_time(&timed, (tick_range){0, timed.ticks}, 1);
    one->slowest = pass->slowest[0];
    one->at = trial_tick_place(&timed.on, one->slowest.tick);
    one->cause = explain ? causes_name(self->report, &timed, pass, one->slowest) : NULL;
    subject_end(&timed);
    if (timed.on.log.fault != FAULT_NONE) {
        self->faulted = (candidate){.number = one->number,
                                    .cause = results_text(self->report, "%s", timed.on.log.cause)};
    }
    const int64_t ticks = subject_is_sound(&timed) ? pass->range.count : 0;
    free(pass);
    subject_close(&timed);
    return ticks;
}

static int64_t path_time(candidate *one, hunt *self, bool explain)
{
    generated made = path_generate(self->seed, one->number);
    const toolpath path = {.file = "generated", .locations = made.locations, .count = made.count};
    const job_settings settings = settings_for(self, &made);
    problem ignored;
    job work;
    if (self->faulted.number != 0 || !job_make(&work, &path, &settings, &ignored)) {
        return 0;
    }
    const int64_t ticks = job_time(one, self, &work, explain);
    job_clear(&work);
    return ticks;
}

static void finalist_offer(hunt *self, candidate one)
{
    for (candidate *held = self->finalists; held < self->finalists + FINALISTS; held++) {
        if (held->number == 0 || (one.number != 0 && one.slowest.ns > held->slowest.ns)) {
            const candidate displaced = *held;
            *held = one;
            one = displaced;
        }
    }
}

static void paths_try(hunt *self, int64_t paths)
{
    progress bar = progress_start("searching for the slowest tick");
    for (int64_t number = 1; number <= paths && self->faulted.number == 0; number++) {
        candidate one = {.number = number};
        const int64_t ticks = path_time(&one, self, false);
        if (ticks > 0) {
            self->paths++;
            self->ticks += ticks;
            finalist_offer(self, one);
        }
        progress_show(&bar, (double)number / (double)paths);
    }
    progress_end(&bar);
}

/* The timing that made a path a finalist was chosen for being long, so it does not count. */
static candidate finalists_confirm(hunt *self)
{
    candidate least[FINALISTS] = {0};
    candidate winner = {0};
    for (int turn = 0; turn < ROUNDS * FINALISTS; turn++) {
        candidate again = {.number = self->finalists[turn % FINALISTS].number};
        candidate *kept = &least[turn % FINALISTS];
        if (again.number != 0 && path_time(&again, self, true) > 0 &&
            (kept->number == 0 || again.slowest.ns < kept->slowest.ns)) {
            *kept = again;
        }
    }
    for (const candidate *one = least; one < least + FINALISTS; one++) {
        winner = winner.number == 0 || one->slowest.ns > winner.slowest.ns ? *one : winner;
    }
    return winner;
}

static const char *replay_make(hunt *self, const char *file, const job_settings *settings)
{
    char *words = memory_format("sinebar bench");
    quote_append(&words, file);
    for (size_t i = 0; i < self->chosen.flag_count; i++) {
        quote_append(&words, self->chosen.flags[i]);
    }
    results_keep(self->report, words);
    return self->chosen.period_given ? words
                                     : results_text(self->report, "%s --period %" PRId64 "ns",
                                                    words, settings->period_ns);
}

/* Gives the command that replays it, which is the file's first line too; or NULL. */
static const char *path_save(hunt *self, int64_t number, problem *error)
{
    const options *chosen = &self->chosen;
    const generated made = path_generate(self->seed, number);
    const job_settings settings = settings_for(self, &made);
    const char *folder = chosen->out != NULL ? chosen->out : ".";
    const char *file = results_text(self->report, "%s%s/slowest-%" PRIu64 "-%" PRId64 ".csv",
                                    folder[0] == '-' ? "./" : "", folder, self->seed, number);
    const char *replay = replay_make(self, file, &settings);
    buffer text;
    quote_comment(buffer_open(&text), replay);
    table rows = locations_table(text.stream, TABLE_CSV);
    for (const location *at = made.locations; at < made.locations + made.count; at++) {
        location_print(&rows, &settings, at);
    }
    table_end(&rows);
    results_keep(self->report, buffer_close(&text));
    const bool saved = folder_make(folder, error) &&
                       output_check(file, chosen->files, chosen->file_count, error) &&
                       output_replace(file, text.bytes, text.size, error);
    return saved ? replay : NULL;
}

static void winner_record(const hunt *self, const candidate *winner, const char *replay)
{
    results *report = self->report;
    if (self->faulted.number != 0) {
        check *judged =
            results_check(report, figure_plain(FIGURE_SEARCH_FAULTS, BASIS_SAMPLED, 1), 0);
        judged->detail = results_text(report, "On a generated path the port %s", winner->cause);
        judged->replay = replay;
        return;
    }
    const extreme worst = {true, winner->slowest.ns, winner->at, 0};
    check *judged = results_check(report, figure_worst(FIGURE_SEARCH_WORST, BASIS_SAMPLED, &worst),
                                  (double)self->chosen.job.period_ns);
    judged->replay = judged->verdict == VERDICT_PASS ? NULL : replay;
    results_note(report,
                 "The search's slowest tick is %" PRId64 " of path %" PRId64 " (%s). Replay: %s",
                 winner->slowest.tick, winner->number, winner->cause, replay);
    results_input(report,
                  (input){"search_replay", "Slowest input", NULL, INPUT_TEXT, {.text = replay}});
}

bool search_record(results *report, const options *chosen, problem *error)
{
    const bench_options *wanted = chosen->own;
    hunt self = {.report = report, .chosen = *chosen, .seed = (uint64_t)wanted->seed};
    self.chosen.quiet = true;
    paths_try(&self, wanted->paths);
    const candidate confirmed = finalists_confirm(&self);
    const candidate *winner = self.faulted.number != 0 ? &self.faulted : &confirmed;
    results_section(
        report, "search", "The search for a slower tick",
        results_text(report,
                     "Generated hard paths are timed warm, on this machine and setup. The "
                     "slowest %d are timed %d times more, in turn, and each keeps its "
                     "least result. Another path may be slower still.",
                     FINALISTS, ROUNDS));
    results_input(report, (input){"seed", "Seed", NULL, INPUT_INTEGER, {.integer = wanted->seed}});
    results_figure(report, figure_plain(FIGURE_SEARCH_TICKS, BASIS_SAMPLED, (double)self.ticks));
    if (winner->number == 0) {
        results_undecided(report, figure_plain(FIGURE_SEARCH_PATHS, BASIS_SAMPLED, 0), 1,
                          "The machine or the port refused every generated path.");
        return true;
    }
    results_figure(report, figure_plain(FIGURE_SEARCH_PATHS, BASIS_SAMPLED, (double)self.paths));
    const char *replay = path_save(&self, winner->number, error);
    if (replay != NULL) {
        winner_record(&self, winner, replay);
    }
    return replay != NULL;
}
