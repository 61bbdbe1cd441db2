/* A job with its reference, ready for a port. */
#include <stdlib.h>

#include "oracle/cli/commands.h"

bool hearing_open(hearing *heard, const options *chosen, const job *work, problem *error)
{
    *heard = (hearing){0};
    if (!reference_fit(&heard->fits, work, (long)chosen->bits, (int)chosen->jobs, error)) {
        return false;
    }
    trial *on = &heard->on;
    const ref_motion *motion = heard->fits.motion;
    *on = (trial){.work = work,
                  .motion = motion,
                  .port = chosen->port,
                  .limits = tolerance_choose(chosen->tolerance, &work->given, motion),
                  .cut_height = chosen->cut_height,
                  .jobs = (int)chosen->jobs};
    on->order =
        (port_order){chosen->port_spec,  chosen->timeout, chosen->quiet, &work->given, motion,
                     ticks_most(on) + 1, &on->log};
    heard->own = own_error_measure(on, heard->fits.finer);
    ref_motion_free(heard->fits.finer);
    heard->fits.finer = NULL;
    if (chosen->oracle == ORACLE_FAST && chosen->bits >= REF_FAST_LEAST_BITS) {
        on->fast = heard->fast = ref_fast_alloc(motion);
    }
    return true;
}

void hearing_close(hearing *heard)
{
    free(heard->fast);
    reference_clear(&heard->fits);
}

exit_status port_explain(problem *error, const port_order *order)
{
    problem_write(error, NULL, 0, "the port '%s' %s", order->spec, order->log->cause);
    return order->log->fault == FAULT_UNUSABLE ? EXIT_BAD_INPUT : EXIT_CHECK_FAILED;
}

exit_status job_judge(ledger *book, const options *chosen, const job *work, problem *error)
{
    hearing heard;
    *book = (ledger){.all = {.subject = chosen->path, .command = chosen->command}};
    if (!hearing_open(&heard, chosen, work, error)) {
        return EXIT_NO_VERDICT;
    }
    inputs_record(book, chosen, work);
    checks_run(book, &heard.on, &heard.own);

    const exit_status status =
        heard.on.log.fault == FAULT_UNUSABLE ? port_explain(error, &heard.on.order) : EXIT_PASS;
    hearing_close(&heard);
    return status;
}
