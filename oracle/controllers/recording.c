/* A trace in a file, as a controller that has run already. */
#include "oracle/controllers/kinds.h"

#include <stdlib.h>

typedef struct {
    const char *file;
    trace_settings reading;
    trace *source;
    bool ended;
} recording;

static void recording_stop(void *self)
{
    trace_close(((recording *)self)->source);
    free(self);
}

/* Whether a machine has another resolution than one whose file gives none. */
static bool machine_gives_counts(const machine *tool)
{
    machine plain;
    problem ignored;
    bool differs = !machine_load(&plain, machine_builtin(0), &ignored);
    for (int j = SB_X; j <= SB_Z; j++) {
        differs = differs || tool->geometry.unit.at[j] != plain.geometry.unit.at[j];
    }
    return differs;
}

static bool recording_start(void **state, const test_case *test, problem *error)
{
    recording *self = *state = memory_alloc(1, sizeof *self);
    *self = (recording){.file = test->subject.argument, .reading = test->reading};
    self->reading.machine = &test->job.tool.geometry;
    self->reading.absent = test->job.tool.absent;
    self->reading.joints_only = test->path == NULL;
    self->reading.counts_known = machine_gives_counts(&test->job.tool);
    self->reading.period = (double)test->job.period_ns / 1e9;
    self->source = trace_open(self->file, &self->reading, error);
    if (self->source == NULL) {
        free(self);
        return false;
    }
    return true;
}

static trace_status recording_next(void *state, trace_rows *rows, problem *error)
{
    recording *self = state;
    rows->facts = trace_known(self->source);
    for (rows->count = 0; rows->count < TRACE_BATCH && !self->ended; rows->count += !self->ended) {
        const trace_status status = trace_next(&rows->at[rows->count], self->source, error);
        if (status == TRACE_FAILED) {
            return status;
        }
        self->ended = status == TRACE_END;
    }
    return rows->count > 0 ? TRACE_ROW : TRACE_END;
}

static void recording_describe(void *state, results *report)
{
    const recording *self = state;
    const trace_facts *facts = trace_known(self->source);
    results_text_input(report, "trace", "Trace", self->file);
    results_text_input(report, "trace_sha256", "Its SHA-256", facts->sha256);
    for (size_t i = 0; i < facts->note_count; i++) {
        results_note(report, "%s", facts->notes[i]);
    }
}

const controller_type CONTROLLER_RECORDING = {.scheme = "trace:",
                                              .traits = NAMES_FILE | IS_RECORDED,
                                              .start = recording_start,
                                              .next = recording_next,
                                              .describe = recording_describe,
                                              .stop = recording_stop};
