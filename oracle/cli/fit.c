/* sinebar fit */
#include <sinebar/sinebar.h>
#include <stdlib.h>

#include "oracle/base/buffer.h"
#include "oracle/base/output.h"
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"
#include "oracle/controllers/remote/standin.h"

/* A coefficient file holds only tool axes. */
static const char *coefficients_read(options *chosen, const option *self, const char *text)
{
    chosen->run.test.job.axes_only = true;
    return read_name(chosen, self, text);
}

static const option OPTIONS[] = {
    {"--coefficients", "FILE", NULL, "also write the whole fit, for a controller to load",
     .read = coefficients_read, .field = FIELD(const char *, output), .expected = "a file's name",
     .effect = SETS_OUTPUT},
    {0},
};

static bool file_check(const test_case *test, const options *chosen, problem *error)
{
    if (chosen->sample.engine == ENGINE_DOUBLE && !controller_is(&test->subject, IS_LIBSINEBAR)) {
        return PROBLEM(error, NULL, 0,
                       "the port '%s' cannot give coefficients; leave out --port for libsinebar's, "
                       "or use --engine reference",
                       test->subject.spec);
    }
    return request_may_write(&chosen->run, chosen->output, error);
}

static bool library_fit(sb_coefficients *fitted, const job *work, problem *error)
{
    sb_motion *motion;
    sb_outcome outcome = job_fit(&motion, work);
    if (outcome.status == SB_OK) {
        outcome = sb_motion_export(fitted, motion);
    }
    sb_motion_free(motion);
    if (outcome.status != SB_OK) {
        job_explain(error, work, outcome);
    }
    return outcome.status == SB_OK;
}

static bool file_write(const char *file, const port_instance *source, const job *work,
                       problem *error)
{
    sb_coefficients fitted;
    if (source->port == NULL) {
        fitted = standin_fit(source->fits.motion, &work->given);
    } else if (!library_fit(&fitted, work, error)) {
        return false;
    }
    buffer text;
    sb_coefficients_write(buffer_open(&text), &fitted);
    buffer_close(&text);
    sb_coefficients_clear(&fitted);
    const bool written = output_replace(file, text.bytes, text.size, error);
    free(text.bytes);
    return written;
}

static void table_digits(table *rows, mpfr_srcptr coarse, mpfr_srcptr fine)
{
    char *digits = reference_digits(coarse, fine);
    table_numeral(rows, digits);
    free(digits);
}

static void segment_print(table *rows, const port_instance *source, size_t segment)
{
    table_integer(rows, (int64_t)segment);
    if (source->port != NULL) {
        const sb_segment size = source->port->segment(source->state, segment);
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

static bool fit_print(const test_case *test, const options *chosen, problem *error)
{
    static const char *const COLUMNS[] = {"segment", "length", "angle", "rate_start", "rate_end"};
    port_instance source;
    if ((chosen->output != NULL && !file_check(test, chosen, error)) ||
        !source_open(&source, test, chosen->sample.engine, error)) {
        return false;
    }
    const bool sound =
        (source.port == NULL || (source.log.offers & OFFER_SEGMENTS) != 0 ||
         PROBLEM(error, NULL, 0, "the port '%s' gives no segments", test->subject.spec)) &&
        (chosen->output == NULL || file_write(chosen->output, &source, test->work, error));
    if (sound) {
        table rows = table_for(chosen, COLUMNS, COUNT_OF(COLUMNS));
        for (size_t i = 0; i < test->work->segment_count; i++) {
            segment_print(&rows, &source, i);
        }
        table_end(&rows);
    }
    return port_instance_close(&source, error) && sound;
}

const command COMMAND_FIT = {
    .name = "fit",
    .summary = "print each fitted segment",
    .details =
        "Columns: the segment, its length in mm, its angle in radians, and the rate dv/du in\n"
        "rad/mm at each end. The reference prints only digits that it has confirmed.\n",
    .examples = "  sinebar fit datasets/side-milling.csv --engine reference\n"
                "  sinebar fit datasets/side-milling.csv --coefficients fan.coefficients\n",
    .takes = {.groups = GROUP_JOB | GROUP_ENGINE, .own = OPTIONS},
    .prepare = case_prepare,
    .print = fit_print,
};
