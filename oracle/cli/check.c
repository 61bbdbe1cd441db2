
#include <stdlib.h>

#include "oracle/checks/checks.h"
#include "oracle/cli/commands.h"

static exit_status check_run(const options *chosen, const job *work, problem *error)
{
    const report_target target = results_target(chosen);
    if (target.folder != NULL && !report_folder_check(&target, error)) {
        return EXIT_BAD_INPUT;
    }
    reference fits;
    if (!reference_fit(&fits, work, (long)chosen->bits, (int)chosen->jobs, error)) {
        return EXIT_NO_VERDICT;
    }
    trial on = {.work = work,
                .motion = fits.motion,

                .port = chosen->port,
                .limits = tolerance_choose(chosen->tolerance, &work->given, fits.motion),
                .cut_height = chosen->cut_height,
                .jobs = (int)chosen->jobs};
    const own_error own = own_error_measure(&on, fits.finer);
    ref_motion_free(fits.finer);
    fits.finer = NULL;
    ref_fast *fast = NULL;
    if (chosen->oracle == ORACLE_FAST && chosen->bits >= REF_FAST_LEAST_BITS) {
        on.fast = fast = ref_fast_alloc(fits.motion);
    }
    ledger book = {.all = {.subject = chosen->path, .command = chosen->command}};
    inputs_record(&book, chosen, work);
    checks_run(&book, &on, &own);
    free(fast);
    const exit_status status = results_deliver(&book.all, chosen, error);
    ledger_clear(&book);
    reference_clear(&fits);
    return status;
}

const command COMMAND_CHECK = {
    .name = "check",
    .summary = "compare the port with the reference at every tick",
    .details =
        "Measures conformance, parameterization error, jumps, feed and its spectra, conditioning\n"
        "and servo time, and gives a verdict.\n",
    .examples = "  sinebar check datasets/side-milling.csv --offset 0,0,140.8417 --out report\n"
                "  sinebar check part.csv --machine table-ab --period 885.4us --format tap\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT},
    .run_job = check_run,
};
