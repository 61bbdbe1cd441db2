#include "tests/oracle/trace/support.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/machine/machine.h"
#include "tests/support/tap.h"

static void texts_keep(reading *self, const trace_facts *facts)
{
    buffer text;
    FILE *stream = buffer_open(&text);
    for (size_t i = 0; i < facts->note_count; i++) {
        fprintf(stream, "%s ", facts->notes[i]);
    }
    self->notes = buffer_close(&text);
    self->guess = memory_format("%s", facts->guess != NULL ? facts->guess : "");
}

reading reading_of_file(const char *file, const char *machine_name, trace_settings settings)
{
    reading self = {0};
    machine tool;
    if (!machine_load(&tool, machine_name, &self.error)) {
        tap_bail(self.error.text);
    }
    settings.machine = &tool.geometry;
    settings.absent = tool.absent;
    trace *input = trace_open(file, &settings, &self.error);
    trace_status status = TRACE_FAILED;
    for (trace_row row;
         input != NULL && (status = trace_next(&row, input, &self.error)) == TRACE_ROW;) {
        self.first = self.count == 0 ? *trace_known(input) : self.first;
        self.rows = memory_grow(self.rows, self.count, sizeof row);
        self.rounding = memory_grow(self.rounding, self.count, sizeof *self.rounding);
        self.rounding[self.count] = trace_known(input)->rounding[SB_X];
        self.rows[self.count++] = row;
    }
    self.whole = status == TRACE_END;
    self.facts = input != NULL ? *trace_known(input) : self.facts;
    texts_keep(&self, &self.facts);
    trace_close(input);
    return self;
}

reading reading_of_bytes(const char *bytes, size_t size, const char *machine_name,
                         trace_settings settings)
{
    const char *folder = getenv("TMPDIR");
    char *file = memory_format("%s/trace-XXXXXX", folder != NULL ? folder : "/tmp");
    FILE *stream = fdopen(mkstemp(file), "wb");
    if (stream == NULL || fwrite(bytes, 1, size, stream) != size || fclose(stream) != 0) {
        tap_bail("cannot write a temporary file");
    }
    const reading self = reading_of_file(file, machine_name, settings);
    unlink(file);
    free(file);
    return self;
}

reading reading_of(const char *text, const char *machine_name, trace_settings settings)
{
    return reading_of_bytes(text, strlen(text), machine_name, settings);
}

reading reading_of_buffer(buffer *text, const char *machine_name, trace_settings settings)
{
    char *bytes = buffer_close(text);
    const reading self = reading_of_bytes(bytes, text->size, machine_name, settings);
    free(bytes);
    return self;
}

void reading_clear(reading *self)
{
    free(self->rows);
    free(self->rounding);
    free(self->notes);
    free(self->guess);
}

void reading_expect(reading *self, bool holds, const char *name)
{
    if (!tap_ok(self->whole && holds, "%s", name)) {
        tap_note("%zu rows, %d gaps, X within %g; %s%s", self->count, (int)self->facts.gaps,
                 self->facts.rounding[SB_X], self->notes, self->error.text);
    }
    reading_clear(self);
}

bool reading_notes(const reading *self, const char *part)
{
    return strstr(self->notes, part) != NULL;
}

bool reading_guesses(const reading *self, const char *part)
{
    return strstr(self->guess, part) != NULL;
}

void refusals_test(const refusal *cases, size_t count)
{
    for (const refusal *one = cases; one < cases + count; one++) {
        reading got = reading_of(one->text, one->machine != NULL ? one->machine : "table-ac",
                                 (trace_settings){.columns = one->columns});
        if (!tap_ok(!got.whole && strstr(got.error.text, one->cause) != NULL, "refuses: %s",
                    one->cause)) {
            tap_note("%s", got.error.text);
        }
        reading_clear(&got);
    }
}
