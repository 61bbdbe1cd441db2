#include <sinebar/sinebar.h>
#include <stdlib.h>

#include "oracle/base/output.h"
#include "oracle/cli/commands.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/controllers/ports/remote/standin.h"

static const char *file_read(options *chosen, const char *text)
{
    *(const char **)chosen->own = text;
    return *text != '\0' ? NULL : "a file's name";
}

static const option OPTIONS[] = {
    {"--coefficients", "FILE", file_read, NULL, 0, SETS_OUTPUT,
     "also write the whole fit, for a controller to load"},
    {0},
};

static bool file_check(const char *file, const options *chosen, problem *error)
{
    if (chosen->engine == ENGINE_DOUBLE && chosen->port != &PORT_BUILTIN &&
        chosen->port != &PORT_LITERAL) {
        return PROBLEM(error, NULL, 0,
                       "the port '%s' cannot give coefficients; leave out --port for libsinebar's, "
                       "or use --engine reference",
                       chosen->port_spec);
    }
    return output_check(file, chosen->files, chosen->file_count, error);
}

static bool library_fit(sb_coefficients *fitted, const job *work, problem *error)
{
    sb_motion *motion;
    sb_outcome outcome = sb_motion_fit(&motion, &work->given);
    if (outcome.status == SB_OK) {
        outcome = sb_motion_export(fitted, motion);
    }
    sb_motion_free(motion);
    if (outcome.status != SB_OK) {
        job_explain(error, work, outcome);
    }
    return outcome.status == SB_OK;
}

static bool file_write(const char *file, const engine *source, const job *work, problem *error)
{
    sb_coefficients fitted;
    if (source->port == NULL) {
        fitted = standin_fit(source->fits.motion, &work->given);
    } else if (!library_fit(&fitted, work, error)) {
        return false;
    }
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    bool whole = stream != NULL;
    if (whole) {
        sb_coefficients_write(stream, &fitted);
        whole = !ferror(stream);
        whole = fclose(stream) == 0 && whole;
    }
    sb_coefficients_clear(&fitted);
    const bool written = whole ? output_replace(file, text, size, error)
                               : PROBLEM(error, file, 0, "cannot be written: out of memory");
    free(text);
    return written;
}

static void segment_print(table *rows, const engine *source, size_t segment)
{
    table_integer(rows, (int64_t)segment);
    if (source->port != NULL) {
        const sb_segment size = source->port->segment(source->port_state, segment);
        table_real(rows, size.length);
        table_real(rows, size.angle);
        table_real(rows, size.rate_start);
        table_real(rows, size.rate_end);
        return;
    }
    const ref_curves *coarse = &source->fits.motion->curves[segment];
    const ref_curves *fine = &source->fits.finer->curves[segment];
    table_digits(rows, coarse->length, fine->length);
    table_digits(rows, coarse->angle, fine->angle);
    table_digits(rows, coarse->rate_start, fine->rate_start);
    table_digits(rows, coarse->rate_end, fine->rate_end);
}

static exit_status fit_run(const options *chosen, const job *work, problem *error)
{
    static const char *const COLUMNS[] = {"segment", "length", "angle", "rate_start", "rate_end"};
    const char *file = *(const char *const *)chosen->own;
    if (file != NULL && !file_check(file, chosen, error)) {
        return EXIT_BAD_INPUT;
    }
    engine source;
    const exit_status status = engine_open(&source, chosen, work, error);
    if (status != EXIT_PASS) {
        return status;
    }
    if (source.port != NULL && (source.log.offers & OFFER_SEGMENTS) == 0) {
        engine_close(&source, error);
        problem_write(error, NULL, 0, "the port '%s' gives no segments", chosen->port_spec);
        return EXIT_BAD_INPUT;
    }
    if (file != NULL && !file_write(file, &source, work, error)) {
        engine_close(&source, error);
        return EXIT_BAD_INPUT;
    }
    table rows = table_for(chosen, COLUMNS, COUNT_OF(COLUMNS));
    for (size_t i = 0; i < work->segment_count; i++) {
        segment_print(&rows, &source, i);
    }
    table_end(&rows);
    return engine_close(&source, error);
}

const command COMMAND_FIT = {
    .name = "fit",
    .summary = "print each fitted segment",
    .details =
        "Columns: the segment, its length in mm, its angle in radians, and the rate dv/du in\n"
        "rad/mm at each end. The reference prints only digits that it has confirmed.\n",
    .examples = "  sinebar fit datasets/side-milling.csv --engine reference\n"
                "  sinebar fit datasets/side-milling.csv --coefficients fan.coefficients\n",
    .takes = {.groups = GROUP_JOB | GROUP_ENGINE, .own = OPTIONS, .own_size = sizeof(const char *)},
    .run_job = fit_run,
};
