#include "oracle/run/campaign/batch.h"

#include <inttypes.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/run/campaign/tally.h"
#include "oracle/run/files.h"

enum {
    LONGEST_STEM = 40
};

bool batch_is_wanted(const run_request *request)
{
    return request->operands.count > 1 || request->machines.count > 1 || request->ports.count > 1 ||
           file_is_folder(request->test.file);
}

static const char *report_name(results *report, const char *out, const char *path, int64_t number)
{
    static const char PLAIN[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    const char *slash = strrchr(path, '/');
    char stem[LONGEST_STEM + 1];
    snprintf(stem, sizeof stem, "%s", slash != NULL ? slash + 1 : path);
    for (char *c = stem; *c != '\0'; c++) {
        *c = (char)(strchr(PLAIN, *c) != NULL ? *c : '-');
    }
    return results_text(report, "%s/%" PRId64 "-%s", out, number, stem);
}

/* Cases count from 1, with the ports changing fastest and the paths slowest. */
static void batch_case_run(tally *all, int64_t number, const name_list *paths,
                           const run_request *request)
{
    const size_t machines = request->machines.count > 0 ? request->machines.count : 1;
    const size_t ports = request->ports.count > 0 ? request->ports.count : 1;
    const size_t i = (size_t)number - 1;
    run_request one = *request;
    test_case *test = &one.test;
    machine tool = test->job.tool;
    problem error;
    const char *name = machines > 1 ? request->machines.names[i / ports % machines] : tool.name;
    const bool loaded = machines == 1 || machine_load(&tool, name, &error);
    tool.name = name;
    *test = request_on_machine(request, &tool);
    test->file = paths->names[i / ports / machines];
    test->subject = ports > 1 ? controller_find(request->kinds, request->ports.names[i % ports])
                              : test->subject;
    test->shard = (shard_choice){0, 0};
    test->command =
        replay_flags(all->report, replay_start(all->report, "check", test->file), request, test);
    if (test->claims.file != NULL) {
        test->command =
            replay_add(all->report, test->command, (given_option){"--claims", test->claims.file});
    }
    one.out =
        request->out != NULL ? report_name(all->report, request->out, test->file, number) : NULL;
    all->sums[TALLY_CASES]++;
    tally_list(all,
               loaded ? tally_run(all, number, &one) : tally_refuse(all, number, test, &error));
}

/* Of the files and the paths, keep those that a report of the batch could replace. A report
 * replaces only what an earlier one wrote, so those are the ones in the folder of a report. */
static void files_guard(run_request *request, const name_list *paths)
{
    name_list guarded = {0};
    for (size_t i = 0; i < request->files.count + paths->count; i++) {
        const char *name =
            i < paths->count ? paths->names[i] : request->files.names[i - paths->count];
        char *real = realpath(name, NULL);
        if (real != NULL && folder_is_report(dirname(real))) {
            names_add(&guarded, name);
        }
        free(real);
    }
    free(request->files.names);
    request->files = guarded;
}

static bool paths_run(results *report, const name_list *paths, run_request *request, problem *error)
{
    tally all = {.report = report};
    tally_digest_record(report, paths, request);
    files_guard(request, paths);
    const report_target target = request_target(request);
    if (target.folder != NULL && !report_folder_check(&target, error)) {
        return false;
    }
    const size_t count = paths->count *
                         (request->machines.count > 0 ? request->machines.count : 1) *
                         (request->ports.count > 0 ? request->ports.count : 1);
    for (int64_t number = 1; number <= (int64_t)count; number++) {
        if (shard_has_case(request->test.shard, number)) {
            batch_case_run(&all, number, paths, request);
        }
    }
    tally_conclude(&all, request->out);
    return true;
}

bool batch_run(results *report, run_request *request, problem *error)
{
    *report = (results){
        .subject = request->test.file,
        .command = request->test.command,
        .shard = {.part = request->test.shard, .of = SHARD_OF_CASES, .whole = request->whole}};
    name_list paths = {0};
    bool sound =
        request->cut == NULL ||
        PROBLEM(error, NULL, 0, "--cut is for one check; with --out each case gets its own cut");
    for (size_t i = 0; i < request->operands.count && sound; i++) {
        sound = files_gather(&paths, report, request->operands.names[i], error);
    }
    if (request->operands.count > 1) {
        report->subject = results_text(report, "%zu paths", paths.count);
    }
    sound = sound && paths_run(report, &paths, request, error);
    free(paths.names);
    return sound;
}
