/* Searches generated paths for the one with the slowest tick. */
#include <inttypes.h>
#include <stdlib.h>

#include "oracle/base/progress.h"
#include "oracle/run/bench/bench.h"
#include "oracle/run/campaign/generate.h"
#include "oracle/run/case.h"

enum {
    CANDIDATES = 8,
    ROUNDS = 5 /* in which the candidates take turns, so that a burst of noise cannot favour one */
};

typedef struct {
    int64_t number; /* of the path, from 1; 0 for none */
    timed_tick slowest;
    place at;
    const char *cause;
} candidate;

typedef struct {
    results *report;
    const run_request *request;
    int64_t seed;
    candidate candidates[CANDIDATES]; /* the slowest first */
    candidate faulted;
    int64_t paths, ticks;
} tick_search;

/* A path keeps its own period, which gives it few ticks, unless the user has given one. Clear the
 * path afterwards. */
static test_case case_generate(toolpath *path, const tick_search *self, int64_t number)
{
    const generated made = path_generate((uint64_t)self->seed, number);
    test_case test = self->request->test;
    *path = generated_path(&made, "generated");
    test.path = path;
    test.work = NULL;
    test.quiet = true;
    test.job.period_ns = self->request->period_given ? test.job.period_ns : made.period_ns;
    return test;
}

/* Gives the number of ticks that were timed. */
static int64_t job_time(candidate *one, tick_search *self, const test_case *test, bool explain)
{
    bench_port timed;
    problem ignored;
    if (!bench_port_open(&timed, test, &ignored)) {
        return 0;
    }
    warm_pass *pass = warm_time(&timed, (tick_range){0, timed.ticks}, 1);
    one->slowest = pass->slowest[0];
    one->at = trial_tick_place(&timed.on, one->slowest.tick);
    one->cause = explain ? causes_name(self->report, &timed, pass, one->slowest) : NULL;
    bench_port_end(&timed);
    if (timed.on.log.fault != FAULT_NONE) {
        self->faulted = (candidate){.number = one->number,
                                    .cause = results_text(self->report, "%s", timed.on.log.cause)};
    }
    const int64_t ticks = bench_port_is_sound(&timed) ? pass->range.count : 0;
    free(pass);
    bench_port_close(&timed);
    return ticks;
}

static int64_t path_time(candidate *one, tick_search *self, bool explain)
{
    toolpath path;
    const test_case test = case_generate(&path, self, one->number);
    prepared_case ready;
    problem ignored;
    int64_t ticks = 0;
    if (self->faulted.number == 0 && case_prepare(&ready, &test, &ignored)) {
        ticks = job_time(one, self, &ready.test, explain);
        case_close(&ready);
    }
    toolpath_clear(&path);
    return ticks;
}

static void candidate_offer(tick_search *self, candidate one)
{
    for (candidate *kept = self->candidates; kept < self->candidates + CANDIDATES; kept++) {
        if (kept->number == 0 || (one.number != 0 && one.slowest.ns > kept->slowest.ns)) {
            const candidate displaced = *kept;
            *kept = one;
            one = displaced;
        }
    }
}

static void paths_try(tick_search *self, int64_t paths)
{
    progress bar = progress_start("searching for the slowest tick");
    for (int64_t number = 1; number <= paths && self->faulted.number == 0; number++) {
        candidate one = {.number = number};
        const int64_t ticks = path_time(&one, self, false);
        if (ticks > 0) {
            self->paths++;
            self->ticks += ticks;
            candidate_offer(self, one);
        }
        progress_show(&bar, (double)number / (double)paths);
    }
    progress_end(&bar);
}

/* The timing that made a path a candidate was chosen for being long, so it does not count. */
static candidate candidates_confirm(tick_search *self)
{
    candidate least[CANDIDATES] = {0};
    candidate slowest = {0};
    for (int turn = 0; turn < ROUNDS * CANDIDATES; turn++) {
        candidate again = {.number = self->candidates[turn % CANDIDATES].number};
        candidate *kept = &least[turn % CANDIDATES];
        if (again.number != 0 && path_time(&again, self, true) > 0 &&
            (kept->number == 0 || again.slowest.ns < kept->slowest.ns)) {
            *kept = again;
        }
    }
    for (const candidate *one = least; one < least + CANDIDATES; one++) {
        slowest = slowest.number == 0 || one->slowest.ns > slowest.slowest.ns ? *one : slowest;
    }
    return slowest;
}

/* Gives the command that replays it, which is the file's first line too; or NULL. */
static const char *path_save(tick_search *self, int64_t number, problem *error)
{
    results *report = self->report;
    toolpath path;
    const test_case test = case_generate(&path, self, number);
    const char *file = request_file(report, self->request, "slowest", self->seed, number);
    const char *replay =
        replay_flags(report, replay_start(report, "bench", file), self->request, NULL);
    if (!self->request->period_given) {
        replay = results_text(report, "%s --period %" PRId64 "ns", replay, test.job.period_ns);
    }
    const bool saved =
        request_write(self->request, file, generated_text(report, &path, replay), error);
    toolpath_clear(&path);
    return saved ? replay : NULL;
}

static void slowest_record(const tick_search *self, const candidate *found, const char *replay)
{
    results *report = self->report;
    if (self->faulted.number != 0) {
        check *judged =
            results_check(report, figure_plain(FIGURE_SEARCH_FAULTS, BASIS_SAMPLED, 1), 0);
        judged->detail = results_text(report, "On a generated path the port %s", found->cause);
        judged->replay = replay;
        return;
    }
    const extreme worst = {true, found->slowest.ns, found->at, 0};
    check *judged = results_check(report, figure_worst(FIGURE_SEARCH_WORST, BASIS_SAMPLED, &worst),
                                  (double)self->request->test.job.period_ns);
    judged->replay = judged->verdict == VERDICT_PASS ? NULL : replay;
    results_note(report,
                 "The search's slowest tick is %" PRId64 " of path %" PRId64 " (%s). Replay: %s",
                 found->slowest.tick, found->number, found->cause, replay);
    results_text_input(report, "search_replay", "Slowest input", replay);
}

bool search_record(results *report, const run_request *request, const bench_options *wanted,
                   problem *error)
{
    tick_search self = {.report = report, .request = request, .seed = wanted->seed};
    paths_try(&self, wanted->paths);
    const candidate confirmed = candidates_confirm(&self);
    const candidate *found = self.faulted.number != 0 ? &self.faulted : &confirmed;
    results_section(
        report, "search", "The search for a slower tick",
        results_text(report,
                     "Generated hard paths are timed warm, on this machine and setup. The "
                     "slowest %d are timed %d times more, in turn, and each keeps its "
                     "least result. Another path may be slower still.",
                     CANDIDATES, ROUNDS));
    results_input(report, (input){"seed", "Seed", NULL, INPUT_INTEGER, {.integer = wanted->seed}});
    results_plain(report, FIGURE_SEARCH_TICKS, BASIS_SAMPLED, (double)self.ticks);
    if (found->number == 0) {
        results_undecided(report, figure_plain(FIGURE_SEARCH_PATHS, BASIS_SAMPLED, 0), 1,
                          "The machine or the port refused every generated path.");
        return true;
    }
    results_plain(report, FIGURE_SEARCH_PATHS, BASIS_SAMPLED, (double)self.paths);
    const char *replay = path_save(&self, found->number, error);
    if (replay != NULL) {
        slowest_record(&self, found, replay);
    }
    return replay != NULL;
}
