#include "oracle/run/campaign/campaign.h"

#include <inttypes.h>

#include "oracle/base/parallel.h"
#include "oracle/base/progress.h"
#include "oracle/results/words.h"
#include "oracle/run/campaign/generate.h"
#include "oracle/run/campaign/tally.h"
#include "oracle/run/case.h"

enum {
    SEEDED_MACHINES = 8, /* the first so many that are built in */
    BLOCK = 256,         /* paths that are screened together */
    FULL_EVERY = 1999    /* whatever the screening shows; a prime, so that shards share them */
};

typedef struct {
    int64_t number;
    bool made; /* into a job */
    results screened;
} screening;

typedef struct {
    const run_request *request;
    const campaign_options *wanted;
    machine *machines;
    size_t machine_count;
    tally all;
    screening screenings[BLOCK];
} campaign;

/* Those that were given, or else the built-in ones that seeds draw on. */
static bool machines_load(campaign *self, problem *error)
{
    const name_list *given = &self->request->machines;
    self->machine_count = given->count > 0 ? given->count : SEEDED_MACHINES;
    self->machines =
        results_keep(self->all.report, memory_alloc(self->machine_count, sizeof(machine)));
    for (size_t i = 0; i < self->machine_count; i++) {
        if (!machine_load(&self->machines[i],
                          given->count > 0 ? given->names[i] : machine_builtin(i), error) ||
            !machine_require_five(&self->machines[i], "a campaign of splines", error)) {
            return false;
        }
    }
    return true;
}

/* What the user has given holds for every path. Clear the path afterwards. */
static test_case case_generate(toolpath *path, const campaign *self, int64_t number,
                               const char *file)
{
    const generated made = path_generate((uint64_t)self->wanted->seed, number);
    machine tool = self->machines[made.machine % self->machine_count];
    tool.setup = made.setup;
    test_case test = request_on_machine(self->request, &tool);
    *path = generated_path(&made, file);
    test.file = file;
    test.path = path;
    test.job.period_ns = self->request->period_given ? test.job.period_ns : made.period_ns;
    test.shard = (shard_choice){0, 0};
    return test;
}

static void screening_run(void *context, size_t index)
{
    campaign *self = context;
    screening *one = &self->screenings[index];
    toolpath path;
    test_case test = case_generate(&path, self, one->number, "generated");
    problem ignored;
    test.scope = CASE_SCREEN;
    test.quiet = true;
    one->made = case_run(&one->screened, &test, &ignored);
    toolpath_clear(&path);
}

/* The options that show a failure again. */
static const char *case_flags(results *report, const run_request *request, const test_case *test)
{
    const sb_setup *setup = &test->job.tool.setup;
    const given_option own[] = {
        {"--offset",
         results_text(report, "%s,%s,%s", number_exact(setup->offset.x).text,
                      number_exact(setup->offset.y).text, number_exact(setup->offset.z).text)},
        {"--tool-length", results_text(report, "%s", number_exact(setup->tool_length).text)},
        {"--period", results_text(report, "%" PRId64 "ns", test->job.period_ns)}};
    const char *flags = replay_flags(report, "", request, test);
    for (size_t i = 0; i < COUNT_OF(own); i++) {
        flags = replay_add(report, flags, own[i]);
    }
    return flags;
}

static bool path_check(campaign *self, int64_t number, problem *error)
{
    results *report = self->all.report;
    const char *file = request_file(report, self->request, "failure", self->wanted->seed, number);
    toolpath path;
    run_request one = *self->request;
    one.out = NULL;
    one.test = case_generate(&path, self, number, file);
    const char *flags = case_flags(report, self->request, &one.test);
    one.test.command = results_text(report, "%s%s", replay_start(report, "check", file), flags);
    const case_row row = tally_run(&self->all, number, &one);
    self->all.sums[TALLY_IN_FULL]++;
    bool sound = !row.bad_input || PROBLEM(error, NULL, 0, "%s", row.summary);
    if (sound && row.verdict != VERDICT_PASS) {
        tally_list(&self->all, row);
        sound = request_write(self->request, file, generated_text(report, &path, flags + 1), error);
    }
    toolpath_clear(&path);
    return sound;
}

static bool screening_count(campaign *self, const screening *one, problem *error)
{
    self->all.sums[TALLY_CASES]++;
    self->all.sums[TALLY_REFUSED] += !one->made;
    if (one->made && (one->screened.verdict != VERDICT_PASS || one->number % FULL_EVERY == 1)) {
        return path_check(self, one->number, error);
    }
    tally_count(&self->all, one->number, &one->screened);
    return true;
}

static bool campaign_is_full(const campaign *self)
{
    return (int64_t)self->all.report->case_count >= self->wanted->most_failures;
}

/* The first block is short, so that a port that cannot work is found at once. */
static bool paths_run(campaign *self, problem *error)
{
    const shard_choice part = self->request->test.shard;
    const int64_t paths = self->wanted->paths;
    parallel_team *team = parallel_start((int)self->request->test.jobs);
    progress bar = progress_start("trying generated paths");
    int64_t number = part.count > 0 ? part.index : 1;
    bool sound = true;
    for (size_t room = 1; sound && number <= paths && !campaign_is_full(self);
         room = room < BLOCK ? 2 * room : room) {
        size_t count = 0;
        for (; count < room && number <= paths; number += part.count > 0 ? part.count : 1) {
            self->screenings[count++].number = number;
        }
        parallel_run(team, count, screening_run, self);
        for (screening *one = self->screenings; one < self->screenings + count; one++) {
            sound = sound && (campaign_is_full(self) || screening_count(self, one, error));
            results_clear(&one->screened);
        }
        progress_show(&bar, (double)number / (double)paths);
    }
    progress_end(&bar);
    parallel_stop(team);
    return sound;
}

bool campaign_run(results *report, const run_request *request, const campaign_options *wanted,
                  problem *error)
{
    const test_case *test = &request->test;
    *report = (results){
        .subject = "generated paths",
        .command = test->command,
        .shard = {.part = test->shard, .of = SHARD_OF_GENERATED, .whole = request->whole}};
    if (request->ports.count > 1 || controller_is(&test->subject, IS_RECORDED)) {
        return PROBLEM(error, NULL, 0,
                       "a campaign takes one port, and it must be one that can be run");
    }
    campaign *self = results_keep(report, memory_alloc(1, sizeof *self));
    self->request = request;
    self->wanted = wanted;
    self->all = (tally){.report = report, .generated = true};
    if (!machines_load(self, error) || !paths_run(self, error)) {
        return false;
    }
    if (campaign_is_full(self)) {
        results_note(report, "The campaign stopped at --max-failures.");
    }
    results_input(report, (input){"seed", "Seed", NULL, INPUT_INTEGER, {.integer = wanted->seed}});
    results_text_input(report, "port", "Port", test->subject.spec);
    tally_digest_record(report, &(name_list){0}, request);
    tally_conclude(&self->all, request->out);
    return true;
}
