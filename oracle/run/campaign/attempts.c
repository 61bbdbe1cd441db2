/* Screen each generated path, check those that need it in full, and keep the failures. */
#include "oracle/run/campaign/attempts.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/buffer.h"
#include "oracle/base/output.h"
#include "oracle/base/parallel.h"
#include "oracle/base/progress.h"
#include "oracle/results/words.h"
#include "oracle/run/campaign/files.h"
#include "oracle/run/campaign/generate.h"
#include "oracle/run/campaign/screen.h"
#include "oracle/run/quote.h"

enum {
    BLOCK = 256,       /* paths that are screened together */
    FULL_EVERY = 1999, /* whatever the screening shows; a prime, so that shards share them */
    MOST_MACHINES = 32
};

typedef struct {
    int64_t number;
    bool made; /* into a job */
    screening found;
} attempt;

typedef struct {
    const options *chosen;
    uint64_t seed;
    machine machines[MOST_MACHINES];
    size_t machine_count;
    attempt attempts[BLOCK];
    tally *all;
} campaign;

static bool machines_load(campaign *self, problem *error)
{
    const name_list *given = &self->chosen->machines;
    if (given->count > MOST_MACHINES) {
        return PROBLEM(error, NULL, 0, "a campaign takes at most %d machines", MOST_MACHINES);
    }
    for (size_t i = 0; given->count > 0 ? i < given->count : machine_builtin(i) != NULL; i++) {
        if (!machine_load(&self->machines[self->machine_count++],
                          given->count > 0 ? given->names[i] : machine_builtin(i), error)) {
            return false;
        }
    }
    return true;
}

/* What the user has given holds for every path. */
static job_settings settings_of(const campaign *self, const generated *path)
{
    const options *chosen = self->chosen;
    job_settings settings = chosen->job;
    settings.tool = self->machines[path->machine % self->machine_count];
    settings.tool.setup = (sb_setup){
        chosen->offset_given ? chosen->job.tool.setup.offset : path->setup.offset,
        chosen->tool_length_given ? chosen->job.tool.setup.tool_length : path->setup.tool_length};
    settings.period_ns = chosen->period_given ? settings.period_ns : path->period_ns;
    return settings;
}

static void attempt_screen(void *context, size_t index)
{
    campaign *self = context;
    attempt *one = &self->attempts[index];
    generated made = path_generate(self->seed, one->number);
    const toolpath path = {.file = "generated", .locations = made.locations, .count = made.count};
    const job_settings settings = settings_of(self, &made);
    problem ignored;
    job work;
    one->made = job_make(&work, &path, &settings, &ignored);
    if (one->made) {
        one->found = job_screen(&work, self->chosen);
        job_clear(&work);
    }
}

static void words_add(rerun *again, results *report, const campaign *self,
                      const job_settings *settings)
{
    const sb_setup *setup = &settings->tool.setup;
    rerun_add_pair(again, "--machine", settings->tool.name);
    rerun_add_pair(again, "--port", self->chosen->port_spec);
    rerun_add_pair(again, "--offset",
                   results_text(report, "%s,%s,%s", number_exact(setup->offset.x).text,
                                number_exact(setup->offset.y).text,
                                number_exact(setup->offset.z).text));
    rerun_add_pair(again, "--tool-length", number_exact(setup->tool_length).text);
    rerun_add_pair(again, "--period", results_text(report, "%" PRId64 "ns", settings->period_ns));
    rerun_inherit(again, self->chosen);
}

/* The file starts with the options that show the failure. */
static char *path_text(size_t *size, const generated *made, const job_settings *settings,
                       const char *heading)
{
    buffer text;
    quote_comment(buffer_open(&text), heading);
    table rows = locations_table(text.stream, TABLE_CSV);
    for (size_t i = 0; i < made->count; i++) {
        location_print(&rows, settings, &made->locations[i]);
    }
    table_end(&rows);
    buffer_close(&text);
    *size = text.size;
    return text.bytes;
}

static bool failure_keep(campaign *self, case_row row, const generated *made,
                         const job_settings *settings, problem *error)
{
    results *report = &self->all->report;
    const char *folder = self->chosen->out != NULL ? self->chosen->out : ".";
    const char *temporary = row.path;
    const char *flags = strstr(row.replay, " --machine ");
    char *replay = memory_format("sinebar check");
    row.path = results_text(report, "%s%s/failure-%" PRIu64 "-%" PRId64 ".csv",
                            folder[0] == '-' ? "./" : "", folder, self->seed, row.number);
    quote_append(&replay, row.path);
    if (strncmp(row.summary, temporary, strlen(temporary)) == 0) {
        row.summary = results_text(report, "%s%s", row.path, row.summary + strlen(temporary));
    }
    row.replay = results_text(report, "%s%s", replay, flags);
    tally_list(self->all, row);
    size_t size;
    char *text = path_text(&size, made, settings, flags + 1);
    const bool kept =
        folder_make(folder, error) &&
        output_check(row.path, self->chosen->files, self->chosen->file_count, error) &&
        output_replace(row.path, text, size, error);
    free(text);
    free(replay);
    return kept;
}

/* From a file, by the command that the user would give. */
static bool attempt_check(campaign *self, int64_t number, problem *error)
{
    const generated made = path_generate(self->seed, number);
    const job_settings settings = settings_of(self, &made);
    results *report = &self->all->report;
    FILE *file = tmpfile();
    size_t size;
    char *text = path_text(&size, &made, &settings, "");
    bool sound = (file != NULL && fputs(text, file) >= 0 && fflush(file) == 0) ||
                 PROBLEM(error, NULL, 0, "a temporary file cannot be written: %s", strerror(errno));
    if (sound) {
        rerun again = {0};
        rerun_add(&again, results_text(report, "/proc/self/fd/%d", fileno(file)));
        words_add(&again, report, self, &settings);
        const case_row named = {.number = number,
                                .path = again.words[1],
                                .machine = settings.tool.name,
                                .port = self->chosen->port_spec};
        const case_row row = tally_check(self->all, named, &again, self->chosen);
        self->all->sums[TALLY_IN_FULL]++;
        sound = row.bad_input ? PROBLEM(error, NULL, 0, "%s", row.summary)
                              : row.verdict == VERDICT_PASS ||
                                    failure_keep(self, row, &made, &settings, error);
        rerun_clear(&again);
    }
    if (file != NULL) {
        fclose(file);
    }
    free(text);
    return sound;
}

static bool attempt_count(campaign *self, const attempt *one, problem *error)
{
    tally *all = self->all;
    all->sums[TALLY_CASES]++;
    all->sums[TALLY_REFUSED] += !one->made;
    if (one->made && (!one->found.clear || one->number % FULL_EVERY == 1)) {
        return attempt_check(self, one->number, error);
    }
    if (one->made) {
        all->sums[TALLY_TICKS] += one->found.ticks;
        tally_raise(all, 0, (tally_worst){one->found.tip, one->number});
        tally_raise(all, 1, (tally_worst){one->found.axis, one->number});
    }
    return true;
}

/* The first block is short, so that a port that cannot work is found at once. */
static bool attempts_run(campaign *self, parallel_team *team, problem *error)
{
    const campaign_options *wanted = self->chosen->own;
    const shard_choice part = self->chosen->shard;
    const results *kept = &self->all->report;
    progress bar = progress_start("trying generated paths");
    int64_t number = part.count > 0 ? part.index : 1;
    bool sound = true;
    for (size_t room = 1;
         sound && number <= wanted->paths && (int64_t)kept->case_count < wanted->keep;
         room = room < BLOCK ? 2 * room : room) {
        size_t count = 0;
        for (; count < room && number <= wanted->paths; number += part.count > 0 ? part.count : 1) {
            self->attempts[count++] = (attempt){.number = number};
        }
        parallel_run(team, count, attempt_screen, self);
        for (size_t i = 0; i < count && sound && (int64_t)kept->case_count < wanted->keep; i++) {
            sound = attempt_count(self, &self->attempts[i], error);
        }
        progress_show(&bar, (double)number / (double)wanted->paths);
    }
    progress_end(&bar);
    if ((int64_t)kept->case_count >= wanted->keep) {
        results_note(&self->all->report, "The campaign stopped at --max-failures.");
    }
    return sound;
}

bool attempts_make(tally *all, const options *chosen, problem *error)
{
    campaign *self = memory_alloc(1, sizeof *self);
    self->chosen = chosen;
    self->seed = (uint64_t)((const campaign_options *)chosen->own)->seed;
    self->all = all;
    parallel_team *team = parallel_start((int)chosen->jobs);
    const bool ran = machines_load(self, error) && attempts_run(self, team, error);
    parallel_stop(team);
    free(self);
    return ran;
}
