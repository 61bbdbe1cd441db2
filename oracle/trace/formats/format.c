#include "oracle/trace/formats/format.h"

#include <stdlib.h>
#include <string.h>

/* The first that recognises a file reads it. */
static const trace_format *const FORMATS[] = {
    &FORMAT_SINUMERIK, &FORMAT_TWINCAT, &FORMAT_HALSCOPE_LABELLED,
    &FORMAT_HALSCOPE,  &FORMAT_GRBL,    &FORMAT_TABLE,
};

bool trace_source_open(trace_source *self, const char *file, const trace_settings *settings,
                       problem *error)
{
    self->file = file;
    self->settings = settings;
    self->text = text_open(file, error);
    if (self->text == NULL) {
        return false;
    }
    const trace_format *const *format = FORMATS;
    while ((*format)->recognise != NULL && !(*format)->recognise(text_head(self->text))) {
        format++;
    }
    self->format = *format;
    self->state = memory_alloc(1, self->format->state_size + 1);
    return self->format->start(self, error);
}

void trace_source_close(trace_source *self)
{
    for (size_t i = 0; i < self->title_count; i++) {
        free(self->titles[i].name);
        free(self->titles[i].alias);
        free(self->titles[i].unit);
    }
    free(self->titles);
    free(self->header);
    free(self->state);
    text_close(self->text);
}

void title_set(char **part, const char *text)
{
    free(*part);
    *part = text != NULL ? memory_format("%s", text) : NULL;
}

column_title *source_title_add(trace_source *self, const char *name)
{
    self->titles = memory_grow(self->titles, self->title_count, sizeof *self->titles);
    column_title *title = &self->titles[self->title_count++];
    *title = (column_title){memory_format("%s", name), memory_alloc(1, 1), memory_alloc(1, 1)};
    return title;
}

bool line_is_overrun(const char *text)
{
    word first;
    return word_next(&first, &text) && word_is(first, "overrun|overruns");
}

void source_hold(trace_source *self, const source_row *row)
{
    self->held = (text_line){row->text, row->number};
}

text_status source_line(source_row *row, trace_source *self, problem *error)
{
    *row = (source_row){self->held.text, self->held.number, false};
    self->held.text = NULL;
    for (text_line line; row->text == NULL;) {
        const text_status status = text_next(&line, self->text, error);
        if (status != TEXT_LINE) {
            return status;
        }
        row->number = line.number;
        if (line_is_overrun(line.text)) {
            row->after_overrun = true;
            self->overruns++;
        } else if (!line_is_blank(line.text) && line_comment(line.text) == NULL &&
                   (self->header == NULL || strcmp(line.text, self->header) != 0)) {
            row->text = line.text;
        }
    }
    return TEXT_LINE;
}

bool source_peek(source_row *row, trace_source *self, problem *error)
{
    const text_status status = source_line(row, self, error);
    source_hold(self, row);
    return status == TEXT_LINE ||
           (status == TEXT_END && PROBLEM(error, self->file, 0, "the trace has no rows"));
}

const char *head_next_line(const char *line)
{
    line += strcspn(line, "\r\n");
    return line + strspn(line, " \t\r\n");
}

const char *head_first_line(const char *head)
{
    const char *line = head + strspn(head, " \t\r\n");
    while (*line == '#' || *line == '`' || strncmp(line, "sep=", strlen("sep=")) == 0) {
        line = head_next_line(line);
    }
    return line;
}
