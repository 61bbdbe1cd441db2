#include <stdlib.h>
#include <string.h>

#include "oracle/trace/reader.h"

trace *trace_open(const char *file, const trace_settings *settings, problem *error)
{
    trace *self = memory_alloc(1, sizeof *self);
    self->file = file;
    self->settings = *settings;
    self->settings.period = settings->period > 0 ? settings->period : 1e-3;
    if (!trace_source_open(&self->source, file, &self->settings, error) ||
        !lines_start(self, error) || !columns_choose(self, error) || !form_choose(self, error) ||
        !period_find(self, error) || !samples_fill(self, error)) {
        trace_close(self);
        return NULL;
    }
    notes_open(self);
    return self;
}

void trace_close(trace *input)
{
    if (input == NULL) {
        return;
    }
    for (size_t i = 0; i < HEAD_LINES; i++) {
        free(input->lines[i].text);
    }
    texts_free(input->facts.notes, input->facts.note_count);
    trace_source_close(&input->source);
    free(input);
}

const trace_facts *trace_known(const trace *input)
{
    return &input->facts;
}

static trace_status trace_conclude(trace *self, problem *error)
{
    if (self->facts.rows < 2) {
        problem_write(error, self->file, 0, "a trace needs two whole rows or more");
        return TRACE_FAILED;
    }
    if (!self->concluded) {
        text_digest(self->facts.sha256, self->source.text);
        notes_conclude(self);
    }
    self->concluded = true;
    return TRACE_END;
}

trace_status trace_next(trace_row *row, trace *input, problem *error)
{
    if (!samples_fill(input, error)) {
        return TRACE_FAILED;
    }
    if (input->facts.rows == input->sample_count) {
        return trace_conclude(input, error);
    }
    const trace_sample *sample = sample_at(input, input->facts.rows);
    *row = (trace_row){0};
    memcpy(row->at, sample->at, sizeof row->at);
    memcpy(row->measured, sample->measured, sizeof row->measured);
    timing_place(row, input);
    input->facts.rows++;
    input->last = *row;
    return TRACE_ROW;
}
