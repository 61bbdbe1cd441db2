
#include "oracle/cli/commands.h"
#include "oracle/cli/cut.h"
#include "oracle/support/output.h"

static exit_status check_run(const options *chosen, const job *work, problem *error)
{
    const report_target target = results_target(chosen);
    if ((target.folder != NULL && !report_folder_check(&target, error)) ||
        (chosen->cut != NULL &&
         !output_check(chosen->cut, chosen->files, chosen->file_count, error))) {
        return EXIT_BAD_INPUT;
    }
    ledger book;
    exit_status status = job_judge(&book, chosen, work, error);
    if (status == EXIT_PASS) {
        status = cut_deliver(&book, chosen, work, error) ? results_deliver(&book.all, chosen, error)
                                                         : EXIT_BAD_INPUT;
    }
    ledger_clear(&book);
    return status;
}

const command COMMAND_CHECK = {
    .name = "check",
    .summary = "compare the port with the reference at every tick",
    .details =
        "Measures conformance, parameterization error, jumps, feed and its spectra, conditioning\n"
        "and servo time, and gives a verdict.\n",
    .examples = "  sinebar check datasets/side-milling.csv --offset 0,0,140.8417 --out report\n"
                "  sinebar check part.csv --machine table-ab --period 885.4us --format tap\n"
                "  sinebar check part.csv --port ./myport.so --cut failing.csv\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT | GROUP_CUT | GROUP_CLAIMS},
    .run_job = check_run,
};
