/* What results depend on. */

#include "config.h"
#include "oracle/cli/commands.h"

#include "oracle/base/vector.h"

/* An input that is empty, or a number that sets nothing, is left out. */
static bool input_is_set(const input *entry)
{
    return entry->kind == INPUT_TEXT ? entry->text[0] != '\0'
                                     : entry->kind != INPUT_REAL || isfinite(entry->real);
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

void inputs_record(results *report, const options *chosen, const job *work)
{
    const sb_setup *setup = &work->given.setup;
    const job_fidelity *fidelity = &work->fidelity;
    const bool certified = chosen->claims.count > 0 || chosen->proof.width > 0;
    const input inputs[] = {
        {"path", "Tool path", NULL, INPUT_TEXT, {.text = work->path->file}},
        {"sha256", "Its SHA-256", NULL, INPUT_TEXT, {.text = work->path->sha256}},
        {"machine", "Machine", NULL, INPUT_TEXT, {.text = chosen->machine}},
        {"machine_sha256",
         "Its SHA-256",
         NULL,
         INPUT_TEXT,
         {.text = machine_digest(report, &work->settings->tool, certified)}},
        {"offset", "Offset", "mm", INPUT_VECTOR, {.vector = point_of(setup->offset)}},
        {"tilt", "Tilt", "deg", INPUT_VECTOR, {.vector = point_of(chosen->tilt)}},
        {"tool_length", "Tool length", "mm", INPUT_REAL, {.real = setup->tool_length}},
        {"feed", "Feed", "mm/min", INPUT_REAL, {.real = common_feed(work)}},
        {"period", "Period", "s", INPUT_REAL, {.real = (double)work->given.period_ns / 1e9}},
        {"path_tolerance", "Path tolerance", "mm", INPUT_REAL, {.real = fidelity->tip}},
        {"speed_tolerance", "Speed tolerance", NULL, INPUT_REAL, {.real = fidelity->speed}},
        {"port", "Port", NULL, INPUT_TEXT, {.text = chosen->port_spec}},
        {"port_sha256",
         "Its SHA-256",
         NULL,
         INPUT_TEXT,
         {.text = port_digest(report, chosen->port_spec, certified)}},
        {"tolerance", "Tolerance", NULL, INPUT_TEXT, {.text = TOLERANCE_NAMES[chosen->tolerance]}},
        {"bits", "Reference precision", "bits", INPUT_INTEGER, {.integer = chosen->bits}},
        {"mpfr", "MPFR version", NULL, INPUT_TEXT, {.text = mpfr_get_version()}},
        {"gmp", "GMP version", NULL, INPUT_TEXT, {.text = certified ? gmp_version : ""}},
        {"version", "sinebar version", NULL, INPUT_TEXT, {.text = PACKAGE_VERSION}},
    };
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        if (input_is_set(&inputs[i])) {
            results_input(report, inputs[i]);
        }
    }
    for (size_t i = 0; i < work->path->note_count; i++) {
        results_note(report, "%s", work->path->notes[i]);
    }
    for (size_t i = 0; i < work->note_count; i++) {
        results_note(report, "%s", work->notes[i]);
    }
}
