#include "oracle/checks/reference/checks.h"

#include <inttypes.h>
#include <stdlib.h>

static const check_kind *const CHECKS[] = {
    // clang-format off
    &CHECK_SCHEDULE,
    &CHECK_PATH,
    &CHECK_CONFORMANCE,
    &CHECK_PROGRAM,
    &CHECK_PARAMETERIZATION,
    &CHECK_CONTINUITY,
    &CHECK_QUATERNION,
    &CHECK_FEED,
    &CHECK_SPECTRA,
    &CHECK_JOINTS,
    &CHECK_LIMITS,
    &CHECK_JACOBIAN,
    &CHECK_DIFFERENCES,
    &CHECK_SWEEP,
    &CHECK_SERVO_TIME,
    // clang-format on
};

sb_outcome checks_open(trial *on)
{
    sb_outcome outcome = port_open(&on->port_state, on->port, &on->order);
    if (outcome.status != SB_OK || on->port->seek == NULL) {
        return outcome;
    }
    if (on->port->twin != NULL) {
        on->twin_state = on->port->twin(on->port_state);
    } else if ((outcome = on->port->open(&on->twin_state, &on->order)).status != SB_OK) {
        on->port->close(on->port_state);
    }
    return outcome;
}

void checks_close(trial *on)
{
    if (on->twin_state != NULL) {
        on->port->close(on->twin_state);
    }
    on->port->close(on->port_state);
}

tick_results *checks_watch(const trial *on)
{
    tick_results *ticks = memory_alloc(1, sizeof *ticks);
    for (int m = 0; m < MEASURES; m++) {
        ticks->columns[m].curve.width = trial_duration(on);
    }
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        if (CHECKS[i]->watch != NULL) {
            CHECKS[i]->watch(ticks->columns, on);
        }
    }
    return ticks;
}

tick_results *checks_stream(const trial *on)
{
    tick_results *ticks = checks_watch(on);
    ticks_stream(ticks, on);
    return ticks;
}

void checks_probes(const trial *on, void (*take)(void *context, const probe_list *probes),
                   void *context)
{
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        if (CHECKS[i]->probe != NULL) {
            const probe_list probes = CHECKS[i]->probe(on);
            take(context, &probes);
            free(probes.commands);
        }
    }
}

/* None, if the port cannot be asked or breaks down. */
static probe_list probes_ask(const check_kind *kind, const trial *on)
{
    if (kind->probe == NULL || on->port->solve == NULL || !trial_offers(on, OFFER_INVERSE)) {
        return (probe_list){NULL, 0};
    }
    probe_list probes = kind->probe(on);
    probes.count =
        on->port->solve(probes.commands, probes.count, on->port_state) ? probes.count : 0;
    return probes;
}

static void port_examine(results *report, const trial *on, tick_results *ticks)
{
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        void *state = memory_alloc(1, CHECKS[i]->size + 1);
        ticks->answers = probes_ask(CHECKS[i], on);
        CHECKS[i]->finish(report, state, on, ticks);
        if (CHECKS[i]->of_derivatives && !trial_has_derivatives(on)) {
            results_disown(report);
        }
        free(ticks->answers.commands);
        free(state);
    }
    if (on->port->end != NULL) {
        on->port->end(on->port_state);
    }
}

static const char *subject_of(const trial *on)
{
    if (!trial_offers(on, SB_STAGE_SAMPLER)) {
        return "the port's kinematics are";
    }
    return trial_offers(on, SB_STAGE_KINEMATICS) ? "the port is" : "the port's sampler is";
}

void checks_run(results *report, trial *on, const own_error *error, tick_results **ticks)
{
    tick_results *examined = NULL;
    if (own_error_is_small(error, on)) {
        const sb_outcome outcome = checks_open(on);
        if (outcome.status == SB_OK) {
            examined = *ticks = *ticks != NULL ? *ticks : checks_stream(on);
            port_examine(report, on, examined);
        }
        conduct_record(report, on, outcome);
        diagnosis_record(report, on, examined);
        if (examined != NULL) {
            checks_close(on);
        }
    }
    own_error_record(report, error, on);
    if (examined != NULL && examined->expansion_error.seen) {
        expansion_error_record(report, examined);
    }
}

void checks_conclude(results *report, const trial *on)
{
    results_conclude(report, results_text(report,
                                          "At each of %" PRId64 " ticks %s within %.3g mm and "
                                          "%.3g rad of the reference.",
                                          ref_motion_ticks(on->motion), subject_of(on),
                                          on->limits.tip, on->limits.axis));
}
