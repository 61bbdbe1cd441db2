/* Which column holds what, from the values alone: for a trace with no header. */
#include <math.h>
#include <string.h>

#include "oracle/trace/reader.h"

enum {
    MOST_GUESSED = 8,     /* columns: a clock, X Y Z A B C, and one more */
    HALSAMPLER_PINS = 22, /* the most that it records, with its tick */
    HALSAMPLER_DECIMALS = 6
};

/* An axis printed to three decimals is this near to unit length. */
static const double UNIT_LENGTH_TOLERANCE = 2e-3;

/* The first columns of the rows, without the one that is left out. */
typedef struct {
    size_t index[MOST_GUESSED];
    size_t width; /* of them all */
} candidates;

/* Whether some columns have this Euclidean length in all rows of the ring that hold them. */
static bool columns_have_length(trace *self, const size_t *index, size_t count, double length)
{
    for (size_t row = 0; row == 0 || row + 1 < self->line_count; row++) {
        double sum = 0;
        if (!lines_split(self, row) || index[count - 1] >= self->cells.filled) {
            return false;
        }
        for (size_t i = 0; i < count; i++) {
            printed_number read;
            cell_read(&read, self->cells.text[index[i]]);
            sum += read.value * read.value;
        }
        if (fabs(sqrt(sum) - length) > UNIT_LENGTH_TOLERANCE * length) {
            return false;
        }
    }
    return true;
}

static size_t joints_count(const trace *self)
{
    return (size_t)(SB_JOINTS - field_is_absent(SB_INNER, &self->settings) -
                    field_is_absent(SB_OUTER, &self->settings));
}

/* Six columns or more may be X Y Z A B C, with zeros for the letter that the machine has not. On a
 * machine of fewer axes, the columns beyond its joints are watched as those that it lacks. */
static void joints_guess(trace *self, const size_t *index, size_t count)
{
    const sb_machine *machine = self->settings.machine;
    const int places[] = {machine->letters[SB_INNER] - 'A', machine->letters[SB_OUTER] - 'A'};
    const size_t spare = 3 + (size_t)(3 - places[0] - places[1]);
    const bool lettered = count > SB_JOINTS && columns_have_length(self, &index[spare], 1, 0) &&
                          !columns_have_length(self, &index[SB_JOINTS], 1, 0);
    const bool in_place = count >= SB_JOINTS && columns_have_length(self, &index[SB_INNER], 1, 0);
    for (size_t i = 0; i < SB_JOINTS && i < count; i++) {
        column_set(self, field_by_order(&self->settings, i, in_place),
                   index[i + (lettered && i >= spare)], word_whole(""));
    }
    if (self->settings.absent != 0 && count > SB_JOINTS) {
        column_set(self, FIELD_LACKING + (int)spare - 3, index[lettered ? spare : SB_JOINTS],
                   word_whole(""));
    }
}

/* Whether a first column that rises is the clock. It may also be an X that moves steadily. */
static bool first_is_clock(const trace *self, size_t width, bool timed)
{
    const size_t joints = joints_count(self);
    return width > SB_JOINTS || width == joints + 1 || (width == 4 && (joints != 4 || timed)) ||
           (width == SB_JOINTS && joints < SB_JOINTS && timed);
}

bool columns_guess(trace *self, size_t left_out, problem *error)
{
    candidates all = {.width = self->width - (left_out < self->width)};
    for (size_t i = 0; i < MOST_GUESSED; i++) {
        all.index[i] = i + (i >= left_out);
    }
    if (self->source.title_count == self->width) {
        return PROBLEM(error, self->file, self->source.title_line,
                       "the header's names are not known; " COLUMNS_HINT);
    }
    const column_steps stepping = column_steps_measure(self, 0);
    const bool ticks = stepping.whole && stepping.usual == 1 && !stepping.dated;
    const bool timed =
        ticks || fabs(stepping.usual / self->settings.period - 1) < 1e-6 ||
        (lines_split(self, 0) && self->cells.count > self->width && stepping.error < 1e-6);
    const bool pose = all.width == 6 && !ticks && columns_have_length(self, &all.index[3], 3, 1);
    const size_t first =
        stepping.dated || (stepping.rises && !pose && first_is_clock(self, all.width, timed));
    const size_t rest = all.width - first;
    if (joints_count(self) == SB_JOINTS &&
        (rest == 4 || (rest == SB_JOINTS && first == 0 && stepping.rises && timed))) {
        return PROBLEM(error, self->file, self->lines[0].number,
                       "four columns of positions are neither a tip nor five joints; choose a "
                       "--machine of four axes, or " COLUMNS_HINT);
    }
    if (first > 0) {
        column_set(self, FIELD_CLOCK, 0, word_whole(ticks ? "tick" : ""));
    }
    if (rest >= 6 && columns_have_length(self, &all.index[first + 3], 3, 1)) {
        for (size_t i = 0; i < 6; i++) {
            column_set(self, FIELD_TIP + (int)i, all.index[first + i], word_whole(""));
        }
    } else {
        joints_guess(self, &all.index[first], rest);
    }
    self->remarks.columns = true;
    return true;
}

/* It parts its cells by spaces, and prints whole numbers or six decimals. */
bool rows_are_halsampler(trace *self)
{
    size_t floats = 0;
    if (self->source.format != &FORMAT_TABLE || self->source.separator != ' ' ||
        self->width > HALSAMPLER_PINS) {
        return false;
    }
    lines_split(self, 0);
    for (size_t i = 0; i < self->width; i++) {
        const char *point = strchr(self->cells.text[i], '.');
        if (point != NULL && strlen(point + 1) != HALSAMPLER_DECIMALS) {
            return false;
        }
        floats += point != NULL;
    }
    return floats >= 3;
}

bool column_counts_rows(trace *self, size_t index)
{
    const column_steps stepping = column_steps_measure(self, index);
    return stepping.rises && stepping.whole && stepping.usual == 1;
}

size_t counter_find(trace *self)
{
    for (size_t i = 1; i < self->width; i++) {
        if (lines_split(self, 0) && strchr(self->cells.text[i], '.') == NULL &&
            column_counts_rows(self, i)) {
            return i;
        }
    }
    return SIZE_MAX;
}
