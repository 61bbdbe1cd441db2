#include "oracle/run/campaign/tally.h"

#include <inttypes.h>
#include <stdlib.h>

#include "config.h"
#include "oracle/run/campaign/files.h"
#include "oracle/run/shrink.h"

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
    results *kept = &all->report;
    kept->cases = memory_grow(kept->cases, kept->case_count, sizeof row);
    kept->cases[kept->case_count++] = row;
}

static void book_count(tally *all, case_row *row, const results *report)
{
    const diagnosis *told = &report->diagnosis;
    const figure *ticks = results_find(report, FIGURE_PATH_TICKS, BASIS_EVERY_TICK);
    all->sums[TALLY_TICKS] += ticks != NULL ? (int64_t)ticks->value : 0;
    for (int i = 0; i < TALLY_ERRORS; i++) {
        const figure *error = results_find(report, FIGURE_ERROR_TIP + i, BASIS_EVERY_TICK);
        if (error != NULL) {
            tally_raise(all, i, (tally_worst){error->value, row->number});
        }
    }
    row->verdict = report->verdict;
    row->summary = told->stage == NULL
                       ? results_text(&all->report, "%s", report->summary)
                       : results_text(&all->report, "Stage %s: %s", told->stage, told->cause);
}

static exit_status job_check(tally *all, case_row *row, const options *chosen, const job *work,
                             problem *error)
{
    const report_target target = results_target(chosen);
    results report;
    exit_status status = job_judge(&report, chosen, work, error);
    if (status == EXIT_PASS && target.folder != NULL &&
        !(cut_deliver(&report, chosen, work, error) &&
          report_folder_write(&target, &report, error))) {
        status = EXIT_BAD_INPUT;
    }
    if (status == EXIT_PASS) {
        book_count(all, row, &report);
        row->report =
            target.folder != NULL ? results_text(&all->report, "%s", target.folder) : NULL;
    }
    results_clear(&report);
    return status;
}

case_row tally_check(tally *all, case_row row, rerun *again, const options *parent)
{
    problem error;
    prepared ready;
    exit_status status = EXIT_BAD_INPUT;
    if (rerun_parse(again, parent, &error) && prepared_open(&ready, &again->chosen, &error)) {
        status = job_check(all, &row, &again->chosen, &ready.work, &error);
        prepared_close(&ready);
    }
    if (status != EXIT_PASS) {
        row.bad_input = status == EXIT_BAD_INPUT;
        row.summary = results_text(&all->report, "%s", error.text);
    }
    if (row.verdict != VERDICT_PASS) {
        all->sums[row.verdict == VERDICT_FAIL ? TALLY_FAILED
                                              : (row.bad_input ? TALLY_BAD : TALLY_UNDECIDED)]++;
        row.replay = results_text(&all->report, "%s", again->chosen.command);
    }
    return row;
}

static void figures_record(tally *all)
{
    results *report = &all->report;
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
        results_figure(report,
                       figure_plain(FIGURE_ERROR_TIP + i, BASIS_EVERY_TICK, all->worst[i].value));
        results_figure(report, figure_plain(FIGURE_CAMPAIGN_WORST_TIP + i, BASIS_EVERY_TICK,
                                            (double)all->worst[i].number));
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
    results *report = &all->report;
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

exit_status tally_deliver(tally *all, const options *chosen, problem *error)
{
    results *kept = &all->report;
    results_input(
        &all->report,
        (input){"version", "sinebar version", NULL, INPUT_TEXT, {.text = PACKAGE_VERSION}});
    if (kept->case_count > 0) {
        qsort(kept->cases, kept->case_count, sizeof *kept->cases, case_order);
    }
    for (size_t i = 0; i < kept->case_count && chosen->out != NULL; i++) {
        char *link =
            kept->cases[i].report != NULL ? files_link(chosen->out, kept->cases[i].report) : NULL;
        kept->cases[i].link = link != NULL ? results_keep(&all->report, link) : NULL;
    }
    figures_record(all);
    verdict_record(all);
    const exit_status status = results_deliver(kept, chosen, error);
    results_clear(&all->report);
    return all->sums[TALLY_BAD] > 0 ? EXIT_BAD_INPUT : status;
}
