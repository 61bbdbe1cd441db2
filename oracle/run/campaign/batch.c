/* check, on several paths, machines or ports. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/buffer.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/run/campaign/files.h"
#include "oracle/run/campaign/tally.h"
#include "reports/folder/manifest.h"

enum {
    LONGEST_STEM = 40
};

bool batch_is_wanted(const options *chosen)
{
    return chosen->operand_count > 1 || chosen->machines.count > 1 ||
           chosen->port_specs.count > 1 || file_is_folder(chosen->path);
}

static const char *report_name(results *report, const char *out, const case_row *row)
{
    static const char PLAIN[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    const char *slash = strrchr(row->path, '/');
    char stem[LONGEST_STEM + 1];
    snprintf(stem, sizeof stem, "%s", slash != NULL ? slash + 1 : row->path);
    for (char *c = stem; *c != '\0'; c++) {
        *c = (char)(strchr(PLAIN, *c) != NULL ? *c : '-');
    }
    return results_text(report, "%s/%" PRId64 "-%s", out, row->number, stem);
}

static void case_run(tally *all, case_row row, const options *chosen)
{
    rerun again = {0};
    rerun_add(&again, results_text(&all->report, "%s%s", row.path[0] == '-' ? "./" : "", row.path));
    rerun_add_pair(&again, "--machine", row.machine);
    rerun_add_pair(&again, "--port", row.port);
    rerun_inherit(&again, chosen);
    if (chosen->out != NULL) {
        rerun_add_pair(&again, "--out", report_name(&all->report, chosen->out, &row));
    }
    all->sums[TALLY_CASES]++;
    tally_list(all, tally_check(all, row, &again, chosen));
    rerun_clear(&again);
}

static void digest_list(manifest *list, const char *name)
{
    char digest[DIGEST_DIGITS + 1] = "";
    if (name != NULL && file_is_regular(name)) {
        digest_file(digest, name);
    }
    manifest_add(list, name != NULL ? name : "", digest, strlen(digest));
}

void batch_digest_record(results *report, const name_list *paths, const options *chosen)
{
    manifest list = {0};
    manifest whole = {0};
    buffer text;
    for (size_t i = 0; i < paths->count; i++) {
        digest_list(&list, paths->names[i]);
    }
    for (size_t i = 0; i < chosen->named_count; i++) {
        digest_list(&list, chosen->files[i]);
    }
    for (size_t i = 0; i < chosen->machines.count; i++) {
        digest_list(&list, chosen->machines.names[i]);
    }
    for (size_t i = 0; i < chosen->port_specs.count; i++) {
        const char *digest = port_digest(report, chosen->port_specs.names[i], false);
        manifest_add(&list, "port", digest, strlen(digest));
    }
    manifest_write(buffer_open(&text), &list);
    buffer_close(&text);
    manifest_add(&whole, "all", text.bytes, text.size);
    results_input(report, (input){"sha256",
                                  "SHA-256 of all inputs",
                                  NULL,
                                  INPUT_TEXT,
                                  {.text = results_text(report, "%s", whole.entries->digest)}});
    free(text.bytes);
    manifest_clear(&whole);
    manifest_clear(&list);
}

static void cases_run(tally *all, const name_list *paths, const options *chosen)
{
    const size_t machines = chosen->machines.count > 0 ? chosen->machines.count : 1;
    const size_t ports = chosen->port_specs.count > 0 ? chosen->port_specs.count : 1;
    for (size_t i = 0; i < paths->count * machines * ports; i++) {
        const case_row row = {.number = (int64_t)i + 1,
                              .path = paths->names[i / ports / machines],
                              .machine = machines > 1 ? chosen->machines.names[i / ports % machines]
                                                      : chosen->machine,
                              .port = ports > 1 ? chosen->port_specs.names[i % ports]
                                                : chosen->port_spec};
        if (shard_has_case(chosen->shard, row.number)) {
            case_run(all, row, chosen);
        }
    }
}

/* A report replaces only what an earlier one wrote, so only paths beside a manifest are at risk. */
static bool path_is_in_report(const char *path)
{
    char *real = realpath(path, NULL);
    if (real == NULL) {
        return false;
    }
    char *list = memory_format("%.*s/%s", (int)(strrchr(real, '/') - real), real, MANIFEST_NAME);
    const bool found = file_is_regular(list);
    free(list);
    free(real);
    return found;
}

/* The options, with the files that no report of the batch may replace. */
static options options_guarding(results *report, const options *chosen, const name_list *paths)
{
    options guarded = *chosen;
    guarded.files = NULL;
    guarded.file_count = 0;
    for (size_t i = 0; i < chosen->file_count + paths->count; i++) {
        const char *name = i < paths->count ? paths->names[i] : chosen->files[i - paths->count];
        if (path_is_in_report(name)) {
            options_protect(&guarded, name);
        }
    }
    if (guarded.files != NULL) {
        results_keep(report, guarded.files);
    }
    return guarded;
}

exit_status batch_run(const options *chosen, problem *error)
{
    if (chosen->cut != NULL) {
        problem_write(error, NULL, 0,
                      "--cut is for one check; with --out each case gets its own cut");
        return EXIT_BAD_INPUT;
    }
    tally all = {
        .report = {.command = chosen->command,
                   .shard = {.part = chosen->shard, .of = SHARD_OF_CASES, .whole = chosen->whole}}};
    name_list paths = {0};
    bool gathered = true;
    for (size_t i = 0; i < chosen->operand_count && gathered; i++) {
        gathered = files_gather(&paths, &all.report, chosen->operands[i], error);
    }
    const options guarded = options_guarding(&all.report, chosen, &paths);
    const report_target target = results_target(&guarded);
    gathered = gathered && (target.folder == NULL || report_folder_check(&target, error));
    if (gathered) {
        all.report.subject = chosen->operand_count == 1
                                 ? chosen->path
                                 : results_text(&all.report, "%zu paths", paths.count);
        batch_digest_record(&all.report, &paths, chosen);
        cases_run(&all, &paths, &guarded);
    } else {
        results_clear(&all.report);
    }
    free(paths.names);
    return gathered ? tally_deliver(&all, &guarded, error) : EXIT_BAD_INPUT;
}
