/* What results depend on. A certificate, which is a run with claims or proofs, also has hashes of
 * what is built in. */

#include "config.h"
#include "oracle/base/guard.h"
#include "oracle/checks/reference/trial.h"
#include "oracle/controllers/remote/requests.h"
#include "oracle/run/case.h"

static bool case_is_certified(const test_case *test)
{
    return test->work != NULL && (test->claims.count > 0 || test->proof.width > 0);
}

/* The feed of the cuts if they share one, and otherwise infinity. */
static double common_feed(const job *work)
{
    double feed = HUGE_VAL;
    for (const waypoint *at = work->route + 1; at < work->route + work->waypoint_count; at++) {
        if (!at->move->rapid && isfinite(feed) && feed != job_feed(work->settings, at->move)) {
            return HUGE_VAL;
        }
        feed = at->move->rapid ? feed : job_feed(work->settings, at->move);
    }
    return feed;
}

/* Of its file; for a built-in machine, of its geometry as the protocol writes it. */
static void machine_record(results *report, const test_case *test)
{
    const machine *tool = &test->job.tool;
    char digest[SHA256_TEXT_SIZE] = "";
    if (tool->sha256[0] == '\0' && case_is_certified(test)) {
        request_digest(digest, &(sb_job){.machine = tool->geometry});
    }
    results_text_input(report, "machine", "Machine", tool->name);
    results_text_input(report, "machine_sha256", "Its SHA-256",
                       digest[0] != '\0' ? digest : tool->sha256);
    results_input(
        report,
        (input){"offset", "Offset", "mm", INPUT_VECTOR, {.vector = point_of(tool->setup.offset)}});
    results_input(report,
                  (input){"tilt", "Tilt", "deg", INPUT_VECTOR, {.vector = point_of(test->tilt)}});
    results_real_input(report, "tool_length", "Tool length", "mm", tool->setup.tool_length);
}

static void job_record(results *report, const job *work)
{
    results_real_input(report, "feed", "Feed", "mm/min", common_feed(work));
    results_real_input(report, "period", "Period", "s", (double)work->given.period_ns / 1e9);
    results_real_input(report, "path_tolerance", "Path tolerance", "mm", work->fidelity.tip);
    results_real_input(report, "speed_tolerance", "Speed tolerance", NULL, work->fidelity.speed);
    if (work->in_joints) {
        results_text_input(report, "fitted_in", "Rotary words fitted in", "joints");
    }
    for (size_t i = 0; i < work->note_count; i++) {
        results_note(report, "%s", work->notes[i]);
    }
}

void inputs_record(results *report, const test_case *test)
{
    results_text_input(report, "version", "sinebar version", PACKAGE_VERSION);
    if (test->path == NULL) {
        machine_record(report, test);
        return;
    }
    results_text_input(report, "path", "Tool path", test->path->file);
    results_text_input(report, "sha256", "Its SHA-256", test->path->sha256);
    for (size_t i = 0; i < test->path->note_count; i++) {
        results_note(report, "%s", test->path->notes[i]);
    }
    machine_record(report, test);
    if (test->subject.type->spline != NULL) {
        job_record(report, test->work);
    } else {
        results_text_input(report, "between", "Measured from its",
                           test->limits.between == BETWEEN_SPLINE ? "spline" : "moves");
    }
}

void inputs_record_port(results *report, const test_case *test)
{
    const bool certified = case_is_certified(test);
    char own[SHA256_TEXT_SIZE] = "";
    if (certified && !controller_is(&test->subject, NAMES_FILE | NAMES_COMMAND)) {
        digest_file(own, OWN_PROGRAM);
    }
    inputs_record(report, test);
    results_text_input(report, "port", "Port", test->subject.spec);
    results_text_input(report, "port_sha256", "Its SHA-256",
                       own[0] != '\0' ? own : controller_digest(report, &test->subject));
    results_text_input(report, "tolerance", "Tolerance", TOLERANCE_NAMES[test->tolerance]);
    results_input(
        report,
        (input){"bits", "Reference precision", "bits", INPUT_INTEGER, {.integer = test->bits}});
    results_text_input(report, "mpfr", "MPFR version", mpfr_get_version());
    results_text_input(report, "gmp", "GMP version", certified ? gmp_version : "");
}
