#include "oracle/run/gate/gate.h"

#include <inttypes.h>

#include "oracle/run/case.h"
#include "oracle/run/gate/count.h"
#include "oracle/run/gate/rounds.h"

/* A tick timed by itself is only a few steps of the clock, so it cannot be held to 5 %. */
static const double TIME_THRESHOLDS[COSTS] = {0.05, 0.25};

/* Counts are exact, so this allows only for small changes; a rise of 1 % must fail. */
static const double COUNT_THRESHOLDS[COSTS] = {0.005, 0.005};

static bool port_is_measurable(const controller *port, bool count, problem *error)
{
    if (port->spec != NULL && controller_is(port, IS_RECORDED)) {
        return PROBLEM(error, NULL, 0, "'%s' is a recording, and has no cost to measure",
                       port->spec);
    }
    return port->spec == NULL || !count || !controller_is(port, NAMES_COMMAND) ||
           PROBLEM(error, NULL, 0,
                   "'%s' cannot be counted; give a built-in port or a shared library", port->spec);
}

static bool options_check(const gate_options *wanted, const run_request *request, problem *error)
{
    const test_case *test = &request->test;
    report_target target = request_target(request);
    target.output = wanted->save;
    const int64_t ticks = job_last_tick(test->work) + 1;
    const int least = wanted->count ? 1 : ROUNDS_LEAD + 1;
    const int most = wanted->count ? COUNT_MOST_TICKS : ROUNDS_MOST_TICKS;
    if (wanted->base.spec != NULL && wanted->baseline != NULL) {
        return PROBLEM(error, NULL, 0, "give --base or --baseline, and not both");
    }
    if (wanted->base.spec == NULL && wanted->baseline == NULL && wanted->save == NULL) {
        return PROBLEM(error, NULL, 0,
                       "gate needs --base SPEC, --baseline FILE or --save-baseline FILE");
    }
    if (ticks < least || ticks > most) {
        return PROBLEM(error, test->file, 0,
                       "has %" PRId64
                       " ticks, and the gate %s from %d to %d; change --period, or the path",
                       ticks, wanted->count ? "counts" : "times", least, most);
    }
    return port_is_measurable(&wanted->base, wanted->count, error) &&
           port_is_measurable(&test->subject, wanted->count, error) &&
           (target.folder == NULL || report_folder_check(&target, error)) &&
           (wanted->save == NULL || request_may_write(request, wanted->save, error));
}

/* All that counting can find out before the work. */
static bool counts_prepare(instruction_counts counts[GATE_SIDES], const gate_options *wanted,
                           const test_case *test, problem *error)
{
    return (wanted->baseline == NULL ||
            baseline_read(&counts[GATE_BASE], wanted->baseline, error)) &&
           (wanted->base.spec == NULL ||
            counts_describe(&counts[GATE_BASE], &wanted->base, test->work, error)) &&
           counts_describe(&counts[GATE_PORT], &test->subject, test->work, error);
}

static void counts_compare(results *report, gate_pair *pair, instruction_counts counts[GATE_SIDES],
                           const gate_options *wanted)
{
    for (int which = 0; which < GATE_SIDES; which++) {
        if (pair->at[which].port.spec != NULL &&
            !counts_take(&counts[which], &pair->at[which], pair)) {
            return;
        }
    }
    const bool stored = wanted->baseline != NULL;
    counts_record(report, pair, &counts[GATE_PORT],
                  stored || wanted->base.spec != NULL ? &counts[GATE_BASE] : NULL, stored);
}

static void base_record(results *report, const gate_options *wanted)
{
    if (wanted->base.spec != NULL) {
        results_text_input(report, "base", "Compared with", wanted->base.spec);
        results_text_input(report, "base_sha256", "Its SHA-256",
                           controller_digest(report, &wanted->base));
    } else if (wanted->baseline != NULL) {
        results_text_input(report, "baseline", "Compared with", wanted->baseline);
    }
}

/* The gate's section leads, and the summary has what its checks say. */
static void gate_conclude(results *report)
{
    results_lead(report);
    const section *own = report->sections;
    const char *passed = own->check_count > 0
                             ? "The port conforms."
                             : "The port conforms. Its cost was compared with nothing.";
    const char *failed = NULL;
    for (const check *one = own->checks; one != NULL && one < own->checks + own->check_count;
         one++) {
        passed = results_text(report, "%s %s", passed, one->detail);
        failed = failed == NULL && one->verdict == VERDICT_FAIL ? one->detail : failed;
    }
    results_conclude(report, passed);
    if (failed != NULL) {
        report->summary = results_text(report, "%s %s", report->summary, failed);
    }
}

static bool cost_judge(results *report, const test_case *test, const gate_options *wanted,
                       instruction_counts counts[GATE_SIDES], problem *error)
{
    const double *usual = wanted->count ? COUNT_THRESHOLDS : TIME_THRESHOLDS;
    ref_motion *motion;
    trial on;
    if (!reference_fit_once(&motion, test->work, (long)test->bits, error)) {
        return false;
    }
    trial_start(&on, test, motion);
    gate_pair pair = {.at = {{.port = wanted->base}, {.port = test->subject}},
                      .on = &on,
                      .ticks = ref_motion_ticks(motion)};
    for (int cost = 0; cost < COSTS; cost++) {
        pair.limits[cost] =
            1 + (wanted->thresholds[cost] >= 0 ? wanted->thresholds[cost] / 100 : usual[cost]);
    }
    if (wanted->count) {
        counts_compare(report, &pair, counts, wanted);
    } else {
        rounds_record(report, &pair, wanted->budget);
    }
    gate_conclude(report);
    ref_motion_free(motion);
    return gate_pair_is_sound(&pair, error);
}

/* A check comes first: the cost of a wrong answer is of no interest. */
bool gate_run(results *report, const run_request *request, const gate_options *wanted,
              problem *error)
{
    const test_case *test = &request->test;
    instruction_counts counts[GATE_SIDES] = {0};
    if (!options_check(wanted, request, error) ||
        (wanted->count && !counts_prepare(counts, wanted, test, error)) ||
        !case_run(report, test, error)) {
        return false;
    }
    report->for_ci = true;
    base_record(report, wanted);
    if (report->verdict != VERDICT_PASS) {
        results_note(report, "The port's cost was not compared, since it did not pass the check.");
    } else if (!cost_judge(report, test, wanted, counts, error)) {
        return false;
    }
    if (wanted->save != NULL && report->verdict != VERDICT_PASS) {
        results_note(report, "%s was not written, since the port did not pass.", wanted->save);
        return true;
    }
    return wanted->save == NULL || baseline_write(wanted->save, &counts[GATE_PORT], error);
}
