/* What the reader tells the user: how it read the trace, what it guessed, and what it left out. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/buffer.h"
#include "oracle/trace/reader.h"

enum {
    WIDEST_IN_ORDER = 16 /* columns; those of a wider trace are listed by name */
};

PRINTF_LIKE(2, 3) static void note_add(trace *self, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    texts_add(&self->facts.notes, &self->facts.note_count, format, arguments);
    va_end(arguments);
}

static void role_print(FILE *stream, const trace *self, int slot)
{
    const trace_column *column = &self->columns[slot];
    const int field = slot_field(slot);
    const bool has_unit = (field < FIELD_AXIS || field == FIELD_CLOCK) && column->unit[0] != '\0';
    fprintf(stream, "%c%s%s%s", field_letter(field, self->settings.machine),
            column->sensor ? ".measured" : "", has_unit ? ":" : "", has_unit ? column->unit : "");
}

static void list_in_order(FILE *stream, const trace *self)
{
    size_t left = self->slot_count;
    for (size_t index = 0; left > 0; index++) {
        const size_t before = left;
        fputs(index > 0 ? "," : "", stream);
        for (size_t s = 0; s < self->slot_count; s++) {
            if (self->columns[self->slots[s]].index == index) {
                role_print(stream, self, self->slots[s]);
                left--;
            }
        }
        fputs(left == before ? "-" : "", stream);
    }
}

static void list_by_name(FILE *stream, const trace *self)
{
    for (size_t s = 0; s < self->slot_count; s++) {
        const size_t index = self->columns[self->slots[s]].index;
        const char *name = index < self->source.title_count ? self->source.titles[index].name : "";
        fputs(s > 0 ? "," : "", stream);
        role_print(stream, self, self->slots[s]);
        if (*name != '\0' && strpbrk(name, ",\"") == NULL) {
            fprintf(stream, "=%s", name);
        } else {
            fprintf(stream, "=%zu", index + 1);
        }
    }
}

static void layout_note(trace *self)
{
    static const char *const FORMS[] = {"the machine's joints", "the tip and the rotary joints",
                                        "the tip and the tool axis", "the tip alone"};
    const char *given = self->settings.columns;
    const char *format = self->source.format->name;
    const bool by_name = given != NULL ? strchr(given, '=') != NULL
                                       : self->source.named && self->width > WIDEST_IN_ORDER;
    buffer text;
    (by_name ? list_by_name : list_in_order)(buffer_open(&text), self);
    char *list = buffer_close(&text);
    if (format != NULL) {
        note_add(self, "The trace was read as %s.", format);
    }
    note_add(self, "The trace's %zu columns were read, %s, as %s: --columns %s.", self->width,
             self->remarks.columns ? "by a guess from its rows"
             : given != NULL       ? "as given"
                                   : "by its header",
             FORMS[self->facts.form], list);
    free(list);
}

static void clock_note(trace *self)
{
    const trace_column *clock = &self->columns[FIELD_CLOCK];
    const char *step = clock->present ? "tick" : "row";
    if (self->remarks.clock_unit) {
        note_add(self, "The trace's times name no unit, and were taken to be in %s.", clock->unit);
    } else if (!self->facts.stamped && self->source.period > 0) {
        note_add(self, "The trace says that a %s lasts %g s.", step, self->source.period);
    } else if (!self->facts.stamped) {
        note_add(self, "The trace has no times; a %s was taken to last %g s (--period).", step,
                 self->settings.period);
    }
    if (self->remarks.counter) {
        note_add(self,
                 "Column %zu counts up by 1, and was taken for a counter of the servo thread.",
                 clock->index + 1);
    }
    if (self->remarks.halsampler) {
        note_add(self, "halsampler numbers only the rows that it stores, so lost rows leave no "
                       "gap. To see them, record a counter too: loadrt threadtest, addf "
                       "threadtest.0.increment servo-thread, and net threadtest.0.count to a pin "
                       "of type u of the sampler.");
    }
}

void notes_open(trace *self)
{
    if (self->source.skipped > 0) {
        note_add(self, "Lines above the trace's rows were skipped: %ld.", self->source.skipped);
    }
    layout_note(self);
    clock_note(self);
    if (self->remarks.count_size > 0) {
        note_add(self,
                 "Nothing gives the size of a count, so it was taken to be %g mm. Give the "
                 "resolution in the machine file, or a size such as --units 0.004mm.",
                 self->remarks.count_size);
    }
    if (self->remarks.measured_unused) {
        note_add(self, "The measured positions were not used, since not every commanded position "
                       "has one.");
    }
}

static void column_note(trace *self, int slot)
{
    const trace_column *column = &self->columns[slot];
    const int field = slot_field(slot);
    const char letter = field_letter(field, self->settings.machine);
    const char *kind = slot != field ? "Measured " : "";
    const double count = counts_find(self, slot);
    if (count > 0) {
        note_add(self, "%s%c moves in whole steps of %.4g %s, which were taken for counts.", kind,
                 letter, count, column->unit);
    }
    if (column->peak_noise > 0) {
        note_add(self, "%s%c has noise of up to %.2g%s%s, which was not taken for motion.", kind,
                 letter, column->peak_noise / column->scale, *column->unit != '\0' ? " " : "",
                 column->unit);
    }
    if (slot < SB_JOINTS && self->facts.wraps[slot] > 0) {
        note_add(self,
                 "Steps of %c by over half a turn were taken for wraps, and undone: %" PRId64
                 ". If the drive is sent them, give --no-unwrap.",
                 letter, self->facts.wraps[slot]);
    }
}

static void rows_note(trace *self)
{
    const trace_remarks *remarks = &self->remarks;
    if (remarks->lacking != 0) {
        note_add(self,
                 "%c moves, but the machine has no such joint, so it was left out. Figures of the "
                 "tip are those of the machine's own joints.",
                 remarks->lacking);
    }
    if (remarks->cut_line > 0) {
        note_add(self, "The trace's last line, %ld, is %s, and was left out.", remarks->cut_line,
                 self->source.format->has_spare_row ? "not a sample" : "cut short");
    }
    if (remarks->repeats > 0) {
        note_add(self, "Rows that repeat the one before, time and all, were skipped: %" PRId64 ".",
                 remarks->repeats);
    }
    if (remarks->ties > 0) {
        note_add(self, "Of rows with one time, only the last was kept. Rows left out: %" PRId64 ".",
                 remarks->ties);
    }
    if (remarks->jumps > 0) {
        note_add(self,
                 "At line %ld every joint steps by one whole multiple of its steps before and "
                 "after, which was taken for rows that halsampler lost. Such gaps: %" PRId64 ".",
                 remarks->first_jump, remarks->jumps);
    }
}

void notes_conclude(trace *self)
{
    for (size_t s = 0; s < self->slot_count; s++) {
        column_note(self, self->slots[s]);
    }
    if (self->remarks.whole_mm) {
        note_add(self, "The positions are whole numbers, and were read as mm. If they are counts, "
                       "give --units counts.");
    }
    if (self->facts.stamped && self->settings.times == TIMES_EVEN) {
        note_add(self, "The rows were taken to be %g s apart, whatever their times say (--times).",
                 self->facts.interval);
    } else if (!self->facts.even && !self->source.format->logs_steps) {
        note_add(self, "The trace's times are uneven, and were believed. If the rows are even and "
                       "only their times are not, give --times even.");
    }
    rows_note(self);
}

PRINTF_LIKE(3, 4) static void guess_add(trace *self, bool made, const char *format, ...)
{
    size_t length = strlen(self->guess);
    if (!made || length + 2 >= GUESS_SIZE) {
        return;
    }
    length += (size_t)snprintf(self->guess + length, 3, "%s", length > 0 ? ", " : "");
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(self->guess + length, GUESS_SIZE - length, format, arguments);
    va_end(arguments);
}

void guess_update(trace *self)
{
    const trace_remarks *remarks = &self->remarks;
    trace_facts *facts = &self->facts;
    self->guess[0] = '\0';
    guess_add(self, remarks->columns, "what the unnamed columns hold");
    guess_add(self, remarks->tip && !remarks->columns, "that X, Y and Z are the tip's");
    guess_add(self, remarks->clock_unit, "that the times are in %s",
              self->columns[FIELD_CLOCK].unit);
    guess_add(self, !facts->stamped && self->source.period == 0 && !self->settings.period_given,
              "that the period is %g ms", 1e3 * self->settings.period);
    guess_add(self, remarks->count_size > 0, "that a count is %g mm", remarks->count_size);
    guess_add(self, remarks->whole_mm, "that the whole numbers are mm");
    guess_add(self, facts->wraps[SB_INNER] + facts->wraps[SB_OUTER] > 0,
              "that steps of over half a turn are wraps");
    guess_add(self, remarks->halsampler, "that halsampler lost no rows (a loss cannot be seen)");
    facts->guess = self->guess[0] != '\0' ? self->guess : NULL;
}
