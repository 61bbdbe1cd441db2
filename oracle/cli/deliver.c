/* Hand results, notes and tables to the user. */
#include "oracle/cli/commands.h"
#include "reports/escape.h"

static void note_warn(const char *note)
{
    fputs("sinebar: note: ", stderr);
    escape_plain(stderr, note);
    fputc('\n', stderr);
}

void notes_warn(const test_case *test)
{
    for (size_t i = 0; i < test->path->note_count; i++) {
        note_warn(test->path->notes[i]);
    }
    for (size_t i = 0; test->work != NULL && i < test->work->note_count; i++) {
        note_warn(test->work->notes[i]);
    }
}

table table_for(const options *chosen, const char *const *columns, size_t count)
{
    return table_start(stdout, chosen->format == FORMAT_JSON ? TABLE_JSON : TABLE_CSV, columns,
                       count);
}

/* The table alone, which is attached as CSV. */
static void report_csv(FILE *stream, const results *all)
{
    for (size_t i = 0; i < all->note_count; i++) {
        note_warn(all->notes[i]);
    }
    fputs(all->attached.text, stream);
}

/* The folder first: standard output may not say "pass" if the command then fails. */
exit_status results_deliver(const results *all, const options *chosen, problem *error)
{
    const report_target target = request_target(&chosen->run);
    static void (*const RENDERERS[])(FILE *, const results *) = {
        [FORMAT_TEXT] = report_text,         [FORMAT_TAP] = report_tap,
        [FORMAT_JSON] = report_json,         [FORMAT_JUNIT] = report_junit,
        [FORMAT_MARKDOWN] = report_markdown, [FORMAT_CSV] = report_csv};
    static const exit_status STATUSES[] = {[VERDICT_NONE] = EXIT_NO_VERDICT,
                                           [VERDICT_FAIL] = EXIT_CHECK_FAILED,
                                           [VERDICT_PASS] = EXIT_PASS,
                                           [VERDICT_MEASURED] = EXIT_PASS};
    if (target.folder != NULL && !report_folder_write(&target, all, error)) {
        return EXIT_BAD_INPUT;
    }
    RENDERERS[chosen->format](stdout, all);
    if (target.folder != NULL) {
        fflush(stdout);
        fputs("sinebar: the report is ", stderr);
        escape_plain(stderr, target.folder);
        fputs("/index.html\n", stderr);
    }
    for (size_t i = 0; i < all->case_count; i++) {
        if (all->cases[i].bad_input) {
            return EXIT_BAD_INPUT;
        }
    }
    return STATUSES[all->verdict];
}
