#include "oracle/run/sample/source.h"

enum {
    BITS_FOR_25_DIGITS = 100
};

bool source_open(number_source *source, const test_case *test, engine_kind engine, problem *error)
{
    *source = (number_source){0};
    if (engine == ENGINE_REFERENCE && test->bits < BITS_FOR_25_DIGITS) {
        fputs("sinebar: note: at so few bits, fewer than 25 digits are known and printed\n",
              stderr);
    }
    if ((engine == ENGINE_REFERENCE || controller_is(&test->subject, IS_REMOTE)) &&
        !reference_fit(&source->fits, test->work, (long)test->bits, (int)test->jobs, error)) {
        return false;
    }
    source->order = port_order_of(test, source->fits.motion, &source->log);
    if (engine == ENGINE_REFERENCE) {
        return true;
    }
    const sb_outcome outcome = port_open(&source->port_state, &source->order);
    if (outcome.status == SB_OK) {
        source->port = test->subject.type->spline;
        return true;
    }
    job_explain(error, test->work, outcome);
    error->status = EXIT_CHECK_FAILED;
    source_close(source, error);
    return false;
}

bool source_close(number_source *source, problem *error)
{
    if (source->port != NULL) {
        source->port->close(source->port_state);
    }
    reference_clear(&source->fits);
    return port_is_sound(&source->order, error);
}

int64_t source_ticks(const number_source *source)
{
    return source->port != NULL ? port_ticks(&source->order, source->port_state)
                                : source->order.most_ticks;
}
