/* The step log of the simulators of grbl and grblHAL. A row is "   2.72200 0, 0, 1, 0": the time in
 * seconds, the steps of X, Y and Z, and the spindle's PWM. "# block number" lines stand between the
 * rows. The file does not say how long a step is. */
#include <string.h>

#include "oracle/trace/formats/format.h"

/* After a run of one or more of these characters, or NULL. */
static const char *run_skip(const char *text, const char *characters)
{
    const size_t length = text != NULL ? strspn(text, characters) : 0;
    return length > 0 ? text + length : NULL;
}

static bool grbl_recognise(const char *head)
{
    static const char DIGITS[] = "-0123456789";
    static const char *const RUNS[] = {DIGITS, ".", DIGITS, " \t", DIGITS, ",", " ", DIGITS, ","};
    const char *text = head_first_line(head);
    for (size_t i = 0; i < COUNT_OF(RUNS); i++) {
        text = run_skip(text, RUNS[i]);
    }
    return text != NULL;
}

static bool grbl_start(trace_source *self, problem *error)
{
    static const char *const NAMES[] = {"X", "Y", "Z"};
    source_row first;
    if (!source_peek(&first, self, error)) {
        return false;
    }
    title_set(&source_title_add(self, "t")->unit, "s");
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        source_title_add(self, NAMES[i]);
    }
    cells_split(&self->cells, first.text, ',');
    while (self->title_count <= self->cells.filled) {
        source_title_add(self, "");
    }
    self->named = true;
    self->separator = ' ';
    return true;
}

static text_status grbl_next(source_row *row, trace_source *self, problem *error)
{
    const text_status status = source_line(row, self, error);
    if (status == TEXT_LINE) {
        memcpy(self->row, row->text, strlen(row->text) + 1);
        for (char *comma = self->row; (comma = strchr(comma, ',')) != NULL;) {
            *comma = ' ';
        }
        row->text = self->row;
    }
    return status;
}

const trace_format FORMAT_GRBL = {.name = "a step log of grbl's simulator",
                                  .recognise = grbl_recognise,
                                  .start = grbl_start,
                                  .next = grbl_next,
                                  .logs_steps = true};
