#include "oracle/cli/commands.h"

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
    .examples = "  sinebar fit datasets/side-milling.csv --engine reference\n",
    .takes = {.groups = GROUP_JOB | GROUP_ENGINE},
    .run_job = fit_run,
};
