/* A job with its reference, ready for a port. */
#include <stdlib.h>

#include "oracle/cli/commands.h"

void trial_start(trial *on, const options *chosen, const job *work, const ref_motion *motion)
{
    *on = (trial){.work = work,
                  .motion = motion,
                  .port = chosen->port,
                  .limits = tolerance_choose(chosen->tolerance, &work->given, motion),
                  .cut_height = chosen->cut_height,
                  .all_rates = chosen->claims.count > 0,
                  .jobs = (int)chosen->jobs};
    on->order = (port_order){.spec = chosen->port_spec,
                             .timeout = chosen->timeout,
                             .quiet = chosen->quiet,
                             .job = &work->given,
                             .motion = motion,
                             .most_ticks = ticks_most(on) + 1,
                             .log = &on->log};
}

bool hearing_open(hearing *heard, const options *chosen, const job *work, problem *error)
{
    *heard = (hearing){0};
    if (!reference_fit(&heard->fits, work, (long)chosen->bits, (int)chosen->jobs, error)) {
        return false;
    }
    trial *on = &heard->on;
    const ref_motion *motion = heard->fits.motion;
    trial_start(on, chosen, work, motion);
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
    ticks_free(heard->streamed);
    free(heard->fast);
    reference_clear(&heard->fits);
}

exit_status port_explain(problem *error, const port_order *order)
{
    problem_write(error, NULL, 0, "the port '%s' %s", order->spec, order->log->cause);
    return order->log->fault == FAULT_UNUSABLE ? EXIT_BAD_INPUT : EXIT_CHECK_FAILED;
}

static void job_prove(results *report, const options *chosen, const trial *on)
{
    const claim_list *claims = &chosen->claims;
    proof_goal *goals = memory_alloc(claims->count + 1, sizeof *goals);
    proof_options asked = chosen->proof;
    asked.goals = goals;
    for (const claim *one = claims->items; asked.goal_count < claims->count; one++) {
        goals[asked.goal_count++] = (proof_goal){one->name, one->limit, one->unit};
    }
    proofs_record(report, on, &asked);
    free(goals);
}

exit_status hearing_judge(results *report, const options *chosen, hearing *heard, problem *error)
{
    checks_run(report, &heard->on, &heard->own, &heard->streamed);
    const bool usable = heard->on.log.fault != FAULT_UNUSABLE;
    if (usable && chosen->proof.width > 0) {
        job_prove(report, chosen, &heard->on);
    }
    rounding_record(report, &heard->on, heard->streamed);
    if (!usable) {
        return port_explain(error, &heard->on.order);
    }
    if (!claims_judge(report, &chosen->claims, error)) {
        return EXIT_BAD_INPUT;
    }
    checks_conclude(report, &heard->on);
    return EXIT_PASS;
}

exit_status job_judge(results *report, const options *chosen, const job *work, problem *error)
{
    hearing heard;
    *report = (results){.subject = chosen->path, .command = chosen->command};
    if (!hearing_open(&heard, chosen, work, error)) {
        return EXIT_NO_VERDICT;
    }
    inputs_record(report, chosen, work);
    const exit_status status = hearing_judge(report, chosen, &heard, error);
    hearing_close(&heard);
    return status;
}
