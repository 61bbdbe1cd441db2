/* Hand results to the user. */
#include "oracle/cli/commands.h"
#include "reports/escape.h"

report_target results_target(const options *chosen)
{
    return (report_target){chosen->out, chosen->files, chosen->file_count, chosen->cut};
}

/* The folder first: standard output may not say "pass" if the command then fails. */
exit_status results_deliver(const results *all, const options *chosen, problem *error)
{
    const report_target target = results_target(chosen);
    static void (*const RENDERERS[])(FILE *,
                                     const results *) = {[FORMAT_TEXT] = report_text,
                                                         [FORMAT_TAP] = report_tap,
                                                         [FORMAT_JSON] = report_json,
                                                         [FORMAT_JUNIT] = report_junit,
                                                         [FORMAT_MARKDOWN] = report_markdown};
    static const exit_status STATUSES[] = {[VERDICT_NONE] = EXIT_NO_VERDICT,
                                           [VERDICT_FAIL] = EXIT_CHECK_FAILED,
                                           [VERDICT_PASS] = EXIT_PASS};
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
    return STATUSES[all->verdict];
}
