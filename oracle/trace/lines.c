/* The lines of a trace that are read and not yet used. */
#include <stdlib.h>
#include <string.h>

#include "oracle/trace/reader.h"

/* Add the next row to the ring, unless the file ends. */
static bool line_fetch(trace *self, problem *error)
{
    source_row row;
    const text_status status = self->source.format->next(&row, &self->source, error);
    self->facts.overruns = self->source.overruns;
    self->lines_ended = status != TEXT_LINE;
    if (status == TEXT_LINE) {
        const size_t size = strlen(row.text) + 1;
        self->lines[(self->first_line + self->line_count++) % HEAD_LINES] = (trace_line){
            memcpy(memory_alloc(size, 1), row.text, size), row.number, row.after_overrun};
    }
    return status != TEXT_FAILED;
}

bool lines_start(trace *self, problem *error)
{
    for (size_t bytes = 0;
         !self->lines_ended && self->line_count < HEAD_LINES && bytes < HEAD_BYTES;) {
        if (!line_fetch(self, error)) {
            return false;
        }
        if (self->line_count == 0) {
            return PROBLEM(error, self->file, 0, "the trace has no rows");
        }
        bytes += strlen(self->lines[self->line_count - 1].text);
    }
    const bool split = lines_split(self, 0);
    self->width = self->cells.filled;
    return (split && self->width > 0) ||
           PROBLEM(error, self->file, self->lines[0].number, "the first row is not one of cells");
}

bool lines_advance(trace *self, problem *error)
{
    free(self->lines[self->first_line].text);
    self->lines[self->first_line].text = NULL;
    self->first_line = (self->first_line + 1) % HEAD_LINES;
    self->line_count--;
    return self->lines_ended || self->line_count > 1 || line_fetch(self, error);
}

bool lines_split(trace *self, size_t ahead)
{
    return cells_split(&self->cells, self->lines[(self->first_line + ahead) % HEAD_LINES].text,
                       self->source.separator);
}
