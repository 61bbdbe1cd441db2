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
    // clang-format on
};

static bool check_applies(const check_kind *kind, const trial *on)
{
    return !kind->of_rotaries || job_joints(on->work) == SB_JOINTS;
}

tick_results *checks_watch(const trial *on)
{
    tick_results *ticks = memory_alloc(1, sizeof *ticks);
    ticks->joints.interval = trial_period(on);
    ticks->joints.positions_only =
        !on->all_rates && !machine_limits_rates(&on->work->settings->tool);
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

void checks_probes(const trial *on, void (*take)(void *context, const probe_list *probes),
                   void *context)
{
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        if (CHECKS[i]->probe != NULL && check_applies(CHECKS[i], on)) {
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

void checks_finish(results *report, const trial *on, tick_results *ticks)
{
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        if (!check_applies(CHECKS[i], on)) {
            continue;
        }
        void *state = memory_alloc(1, CHECKS[i]->size + 1);
        ticks->answers = probes_ask(CHECKS[i], on);
        CHECKS[i]->finish(report, state, on, ticks);
        if (CHECKS[i]->of_derivatives && !trial_has_derivatives(on)) {
            results_disown(report);
        }
        free(ticks->answers.commands);
        free(state);
    }
}

static const char *subject_of(const trial *on)
{
    if (!trial_offers(on, SB_STAGE_SAMPLER)) {
        return "the port's kinematics are";
    }
    return trial_offers(on, SB_STAGE_KINEMATICS) ? "the port is" : "the port's sampler is";
}

/* With no tolerance, the spline may be any distance from the lines between the cutter locations. A
 * pass says so where that is more than a program of straight moves would be allowed. */
static const char *deviation_remark(results *report, const trial *on)
{
    const figure *found = results_find(report, FIGURE_PATH_DEVIATION, BASIS_SAMPLED);
    if (found == NULL || isfinite(on->work->fidelity.tip) ||
        found->value <= JOB_DEFAULT_TOLERANCE) {
        return "";
    }
    results_note(report,
                 "Near line %" PRId64
                 " the spline is %.3g mm from the straight line between its points. If the tool "
                 "should keep to those lines, give --path-tolerance.",
                 found->at.line, found->value);
    return results_text(
        report, " The spline strays %.3g mm between its points; no --path-tolerance limits that.",
        found->value);
}

void checks_conclude(results *report, const trial *on)
{
    results_conclude(report,
                     results_text(report,
                                  "At each of %" PRId64 " ticks %s within %.3g mm and "
                                  "%.3g rad of the reference.%s",
                                  ref_motion_ticks(on->motion), subject_of(on), on->limits.tip,
                                  on->limits.axis, deviation_remark(report, on)));
}
