/* How the port behaved, and what it left to the reference. */
#include "oracle/checks/reference/checks.h"

static void offers_note(results *report, const trial *on)
{
    static const struct {
        unsigned offer, given;
        const char *note;
    } LACKS[] = {
        {SB_STAGE_FIT, 0, "The fit is the reference's, and says nothing of the port."},
        {SB_STAGE_SAMPLER, 0, "So is the sampler: the port is handed each tick's pose."},
        {SB_STAGE_KINEMATICS, 0,
         "The kinematics are the reference's: the joints come from the port's pose."},
        {SB_STAGE_COUNTS, 0, "The port gives no counts, so their rounding is not checked."},
        {OFFER_SEGMENTS, SB_STAGE_FIT,
         "The port gives no segments, so its fit is checked only through its ticks."},
        {OFFER_INVERSE, SB_STAGE_KINEMATICS,
         "The port gives no inverse, so its kinematics are checked only at its ticks."},
        {OFFER_TIME, 0, "The port is not timed: that needs a sampler that can seek."},
    };
    for (size_t i = 0; i < COUNT_OF(LACKS); i++) {
        if (!trial_offers(on, LACKS[i].offer) && trial_offers(on, LACKS[i].given)) {
            results_note(report, "%s", LACKS[i].note);
        }
    }
}

void conduct_record(results *report, const trial *on, sb_outcome opened)
{
    const bool faulted = on->log.fault != FAULT_NONE;
    const bool refused = !faulted && opened.status != SB_OK;
    if (!refused && on->port->end == NULL) {
        return;
    }
    results_section(
        report, "port", "The port",
        "The reference fits this job, so the port must too. A port in another process "
        "must also answer each request in time, and exit with status 0 when it is told.");
    if (refused) {
        problem cause;
        job_explain(&cause, on->work, opened);
        results_check(report, figure_plain(FIGURE_PORT_REFUSALS, BASIS_SAMPLED, 1), 0)->detail =
            trial_offers(on, SB_STAGE_FIT)
                ? results_text(report, "%s", cause.text)
                : results_text(report, "The port refuses this job or machine, with status %d.",
                               (int)opened.status);
        return;
    }
    check *judged =
        results_check(report, figure_plain(FIGURE_PORT_FAULTS, BASIS_EVERY_TICK, faulted), 0);
    judged->detail = faulted ? results_text(report, "The port %s", on->log.cause) : NULL;
    if (opened.status == SB_OK) {
        offers_note(report, on);
    }
}
