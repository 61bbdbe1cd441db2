#include "oracle/run/campaign/tally.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"
#include "oracle/base/buffer.h"
#include "oracle/checks/reference/measures.h"
#include "oracle/run/files.h"
#include "oracle/run/shrink.h"
#include "reports/folder/manifest.h"

bool shard_has_case(shard_choice part, int64_t number)
{
    return part.count == 0 || (number - 1) % part.count == part.index - 1;
}

void tally_raise(tally *all, int which, tally_worst found)
{
    tally_worst *known = &all->worst[which];
    found.value = size_of(found.value);
    if (found.number > 0 && (known->number == 0 || found.value > known->value ||
                             (found.value == known->value && found.number < known->number))) {
        *known = found;
    }
}

void tally_list(tally *all, case_row row)
{
    results *kept = all->report;
    kept->cases = memory_grow(kept->cases, kept->case_count, sizeof row);
    kept->cases[kept->case_count++] = row;
}

void tally_count(tally *all, int64_t number, const results *one)
{
    const figure *ticks = results_find(one, FIGURE_PATH_TICKS, BASIS_EVERY_TICK);
    all->sums[TALLY_TICKS] += ticks != NULL ? (int64_t)ticks->value : 0;
    for (int i = 0; i < TALLY_ERRORS; i++) {
        const figure *error = results_find(one, FIGURE_ERROR_TIP + i, BASIS_EVERY_TICK);
        if (error != NULL) {
            tally_raise(all, i, (tally_worst){error->value, number});
        }
    }
}

static case_row row_make(int64_t number, const test_case *test, verdict outcome,
                         const char *summary)
{
    return (case_row){.number = number,
                      .path = test->file,
                      .machine = test->job.tool.name,
                      .port = test->subject.spec,
                      .verdict = outcome,
                      .summary = summary,
                      .replay = outcome != VERDICT_PASS ? test->command : NULL};
}

case_row tally_refuse(tally *all, int64_t number, const test_case *test, const problem *error)
{
    case_row row =
        row_make(number, test, VERDICT_NONE, results_text(all->report, "%s", error->text));
    row.bad_input = error->status == EXIT_BAD_INPUT;
    all->sums[row.bad_input ? TALLY_BAD : TALLY_UNDECIDED]++;
    return row;
}

case_row tally_run(tally *all, int64_t number, const run_request *request)
{
    const report_target target = request_target(request);
    results one;
    problem error;
    if (!case_run_and_shrink(&one, request, &error) ||
        (target.folder != NULL && !report_folder_write(&target, &one, &error))) {
        results_clear(&one);
        return tally_refuse(all, number, &request->test, &error);
    }
    const diagnosis *found = &one.diagnosis;
    case_row row = row_make(number, &request->test, one.verdict,
                            found->stage == NULL ? results_text(all->report, "%s", one.summary)
                                                 : results_text(all->report, "Stage %s: %s",
                                                                found->stage, found->cause));
    row.report = target.folder;
    tally_count(all, number, &one);
    all->sums[TALLY_FAILED] += row.verdict == VERDICT_FAIL;
    all->sums[TALLY_UNDECIDED] += row.verdict == VERDICT_NONE;
    results_clear(&one);
    return row;
}

static void figures_record(tally *all)
{
    results *report = all->report;
    results_section(report, "campaign", "All cases",
                    all->generated
                        ? "Each generated path is checked for conformance at every tick. One that "
                          "comes near a limit, and a share of the rest, then have every check."
                        : "Each path is checked on each machine with each port.");
    for (tally_sum i = 0; i < (all->generated ? TALLY_SUMS : TALLY_REFUSED); i++) {
        const figure sum =
            figure_plain(FIGURE_CAMPAIGN_CASES + (int)i, BASIS_EVERY_TICK, (double)all->sums[i]);
        if (i == TALLY_FAILED) {
            results_check(report, sum, 0);
        } else if (i == TALLY_UNDECIDED || i == TALLY_BAD) {
            results_require(
                report, sum, 0,
                results_text(report, "There are %" PRId64 " %s.", all->sums[i], sum.def->title));
        } else {
            results_figure(report, sum);
        }
    }
    for (int i = 0; i < TALLY_ERRORS && all->worst[i].number > 0; i++) {
        results_plain(report, FIGURE_ERROR_TIP + i, BASIS_EVERY_TICK, all->worst[i].value);
        results_plain(report, FIGURE_CAMPAIGN_WORST_TIP + i, BASIS_EVERY_TICK,
                      (double)all->worst[i].number);
    }
}

static int case_order(const void *a, const void *b)
{
    const int64_t first = ((const case_row *)a)->number;
    const int64_t second = ((const case_row *)b)->number;
    return (first > second) - (first < second);
}

static void verdict_record(tally *all)
{
    results *report = all->report;
    const int64_t *sums = all->sums;
    const shard_choice part = report->shard.part;
    results_conclude(report, "");
    if (sums[TALLY_TICKS] == 0 && part.count == 0 && report->verdict == VERDICT_PASS) {
        report->verdict = VERDICT_NONE;
    }
    report->summary =
        results_text(report,
                     "%" PRId64 " cases and %" PRId64 " ticks were tried: %" PRId64
                     " fail, %" PRId64 " have no verdict, and %" PRId64 " have bad input.%s",
                     sums[TALLY_CASES], sums[TALLY_TICKS], sums[TALLY_FAILED],
                     sums[TALLY_UNDECIDED], sums[TALLY_BAD],
                     part.count > 0 ? " This is one shard; merge gives the verdict on all." : "");
}

void tally_conclude(tally *all, const char *out)
{
    results *kept = all->report;
    results_text_input(kept, "version", "sinebar version", PACKAGE_VERSION);
    if (kept->case_count > 0) {
        qsort(kept->cases, kept->case_count, sizeof *kept->cases, case_order);
    }
    for (case_row *row = kept->cases;
         out != NULL && row != NULL && row < kept->cases + kept->case_count; row++) {
        char *link = row->report != NULL ? files_link(out, row->report) : NULL;
        row->link = link != NULL ? results_keep(kept, link) : NULL;
    }
    figures_record(all);
    verdict_record(all);
}

static void digest_list(manifest *list, const char *const *names, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        char digest[SHA256_TEXT_SIZE] = "";
        digest_file(digest, names[i]);
        manifest_add(list, names[i], digest, strlen(digest));
    }
}

void tally_digest_record(results *report, const name_list *paths, const run_request *request)
{
    manifest list = {0};
    buffer text;
    char whole[SHA256_TEXT_SIZE];
    digest_list(&list, paths->names, paths->count);
    digest_list(&list, request->files.names, request->named_count);
    digest_list(&list, request->machines.names, request->machines.count);
    for (size_t i = 0; i < request->ports.count; i++) {
        const controller port = controller_find(request->kinds, request->ports.names[i]);
        const char *digest = controller_digest(report, &port);
        manifest_add(&list, "port", digest, strlen(digest));
    }
    manifest_write(buffer_open(&text), &list);
    results_keep(report, buffer_close(&text));
    digest_bytes(whole, text.bytes, text.size);
    results_text_input(report, "sha256", "SHA-256 of all inputs", whole);
    manifest_clear(&list);
}
