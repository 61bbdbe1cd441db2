/* What the commands that print a table have in common. */
#include <stdlib.h>

#include "oracle/cli/commands.h"
#include "oracle/controllers/ports/ports.h"
#include "reports/escape.h"

enum {
    BITS_FOR_25_DIGITS = 100
};

void notes_warn(char *const *notes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        fputs("sinebar: note: ", stderr);
        escape_plain(stderr, notes[i]);
        fputc('\n', stderr);
    }
}

void job_warn(const job *work)
{
    notes_warn(work->path->notes, work->path->note_count);
    notes_warn(work->notes, work->note_count);
}

exit_status engine_open(engine *source, const options *chosen, const job *work, problem *error)
{
    *source = (engine){0};
    job_warn(work);
    if (chosen->engine == ENGINE_REFERENCE) {
        if (chosen->bits < BITS_FOR_25_DIGITS) {
            fputs("sinebar: note: at so few bits, fewer than 25 digits are known and printed\n",
                  stderr);
        }
        return reference_fit(&source->fits, work, (long)chosen->bits, (int)chosen->jobs, error)
                   ? EXIT_PASS
                   : EXIT_NO_VERDICT;
    }
    if (chosen->port == &PORT_REMOTE &&
        !reference_fit(&source->fits, work, (long)chosen->bits, (int)chosen->jobs, error)) {
        return EXIT_NO_VERDICT;
    }
    source->order =
        (port_order){chosen->port_spec,   chosen->timeout,         false,        &work->given,
                     source->fits.motion, job_last_tick(work) + 1, &source->log, NULL};
    const sb_outcome outcome = port_open(&source->port_state, chosen->port, &source->order);
    if (outcome.status == SB_OK) {
        source->port = chosen->port;
        return EXIT_PASS;
    }
    job_explain(error, work, outcome);
    const exit_status status = engine_close(source, error);
    return status != EXIT_PASS ? status : EXIT_CHECK_FAILED;
}

exit_status engine_close(engine *source, problem *error)
{
    if (source->port != NULL) {
        source->port->close(source->port_state);
    }
    reference_clear(&source->fits);
    return source->log.fault != FAULT_NONE ? port_explain(error, &source->order) : EXIT_PASS;
}

table table_for(const options *chosen, const char *const *columns, size_t count)
{
    return table_start(stdout, chosen->format == FORMAT_JSON ? TABLE_JSON : TABLE_CSV, columns,
                       count);
}

void table_digits(table *rows, mpfr_srcptr coarse, mpfr_srcptr fine)
{
    char *digits = reference_digits(coarse, fine);
    table_numeral(rows, digits);
    free(digits);
}
