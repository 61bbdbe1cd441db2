/* Which column holds what: from --columns, from the header, or from the values in the rows. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/trace/reader.h"

#define COLUMNS_HINT "name the columns in order, such as --columns t:ms,X,Y,Z,-,A,C"

/* An axis printed to three decimals is this near to unit length. */
static const double UNIT_LENGTH_TOLERANCE = 2e-3;

static void unit_set(trace_column *column, word unit)
{
    const size_t length = unit.length < sizeof column->unit ? unit.length : sizeof column->unit - 1;
    memcpy(column->unit, unit.start, length);
    column->unit[length] = '\0';
}

static void column_set(trace *self, int field, size_t index)
{
    self->columns[field] = (trace_column){.present = true, .index = index};
}

static bool fields_present(const trace *self, int first, int count)
{
    bool all = true;
    for (int field = first; field < first + count; field++) {
        all = all && self->columns[field].present;
    }
    return all;
}

/* Whether the cells have both x and X, so that case tells the tip from the joints. */
static bool cases_differ(const trace *self)
{
    bool seen[2] = {false, false};
    for (size_t i = 0; i < self->cells.filled; i++) {
        const field_name name = field_from_name(self->cells.text[i], self->settings.machine);
        seen[name.lower_case] |= name.field == SB_X && name.owner == OWNER_UNSTATED;
    }
    return seen[0] && seen[1];
}

/* If there is both a column of ticks and one of times, the times are used. */
static bool name_take(trace *self, field_name name, size_t index, problem *error)
{
    trace_column *column = &self->columns[name.field];
    const bool ticks = word_is(name.unit, TICK_WORDS);
    if (column->present &&
        (name.field != FIELD_CLOCK || ticks == word_is(word_whole(column->unit), TICK_WORDS))) {
        return PROBLEM(error, self->file, self->header_line,
                       "columns %zu and %zu both hold %c; " COLUMNS_HINT, column->index + 1,
                       index + 1, field_letter(name.field, self->settings.machine));
    }
    if (!column->present || !ticks) {
        column_set(self, name.field, index);
        unit_set(column, name.unit);
    }
    return true;
}

static bool names_take(trace *self, bool given, problem *error)
{
    const bool by_case = given || cases_differ(self);
    for (size_t i = 0; i < self->cells.filled; i++) {
        const char *text = self->cells.text[i];
        field_name name = field_from_name(text, self->settings.machine);
        const bool of_tip =
            name.owner == OWNER_TIP || (name.owner == OWNER_UNSTATED && by_case && name.lower_case);
        name.field += name.field <= SB_Z && of_tip ? FIELD_TIP : 0;
        if (name.field == FIELD_NONE && given && text[strspn(text, "-_")] != '\0') {
            return PROBLEM(error, NULL, 0,
                           "--columns has '%s'; expected tick, t, a joint of %s, x, y, z, i, j, k, "
                           "or - to skip a column",
                           excerpt_of(text).text, self->settings.machine->letters);
        }
        if (name.field != FIELD_NONE && !name_take(self, name, i, error)) {
            return false;
        }
    }
    return true;
}

/* Units may stand on a line of their own, under the names. */
static void unit_row_take(trace *self)
{
    if (self->unit_row == NULL || !cells_split(&self->cells, self->unit_row, self->separator)) {
        return;
    }
    for (int field = 0; field < FIELD_COUNT; field++) {
        trace_column *column = &self->columns[field];
        const bool open = column->present && column->unit[0] == '\0';
        const char *text =
            open && column->index < self->cells.filled ? self->cells.text[column->index] : "";
        word unit;
        if (word_next(&unit, &text)) {
            unit_set(column, unit);
        }
    }
}

/* Whether some columns have this Euclidean length in all rows of the ring that hold them. */
static bool columns_have_length(trace *self, size_t first, size_t count, double length)
{
    for (size_t row = 0; row == 0 || row + 1 < self->count; row++) {
        double sum = 0;
        if (!lines_split(self, row) || first + count > self->cells.filled) {
            return false;
        }
        for (size_t i = first; i < first + count; i++) {
            printed_number read;
            cell_read(&read, self->cells.text[i]);
            sum += read.value * read.value;
        }
        if (fabs(sqrt(sum) - length) > UNIT_LENGTH_TOLERANCE * length) {
            return false;
        }
    }
    return true;
}

/* Six columns or more may be X Y Z A B C, with zeros for the joint that the machine lacks. */
static void joints_guess(trace *self, size_t first)
{
    const sb_machine *machine = self->settings.machine;
    const int places[] = {machine->letters[SB_INNER] - 'A', machine->letters[SB_OUTER] - 'A'};
    const size_t lacking = first + 3 + (size_t)(3 - places[0] - places[1]);
    const bool lettered = self->width > first + SB_JOINTS &&
                          columns_have_length(self, lacking, 1, 0) &&
                          !columns_have_length(self, first + SB_JOINTS, 1, 0);
    for (size_t i = 0; i < SB_JOINTS; i++) {
        const size_t index = first + i;
        column_set(self, field_by_order(machine, i), index + (lettered && index >= lacking));
    }
}

static bool rows_guess(trace *self, problem *error)
{
    const column_steps stepping = column_steps_measure(self, 0);
    const bool ticks = stepping.whole && stepping.usual == 1;
    const bool pose = self->width == 6 && !ticks && columns_have_length(self, 3, 3, 1);
    const size_t first = stepping.rises && !pose && (self->width == 4 || self->width > SB_JOINTS);
    const size_t rest = self->width - first;
    if (self->unit_row != NULL && cells_split(&self->cells, self->unit_row, self->separator) &&
        self->cells.filled == self->width) {
        return PROBLEM(error, self->file, self->ahead[0].number - 1,
                       "the header's names are not known; " COLUMNS_HINT);
    }
    const bool timed =
        ticks || fabs(stepping.usual / self->settings.period - 1) < 1e-6 ||
        (lines_split(self, 0) && self->cells.count > self->width && stepping.error < 1e-6);
    if (rest == 4 || (rest == SB_JOINTS && first == 0 && stepping.rises && timed)) {
        return PROBLEM(
            error, self->file, self->ahead[0].number,
            "four columns of positions are neither a tip nor five joints; " COLUMNS_HINT);
    }
    if (first > 0) {
        column_set(self, FIELD_CLOCK, 0);
        unit_set(&self->columns[FIELD_CLOCK], word_whole(ticks ? "tick" : ""));
    }
    if (rest == 3 || (rest >= 6 && columns_have_length(self, first + 3, 3, 1))) {
        for (size_t i = 0; i < (rest == 3 ? 3 : 6); i++) {
            column_set(self, FIELD_TIP + (int)i, first + i);
        }
    } else {
        joints_guess(self, first);
    }
    return true;
}

/* X, Y and Z with no rotary joint beside them can only be the tip. */
static bool form_choose(trace *self, problem *error)
{
    trace_column *columns = self->columns;
    const bool angles = fields_present(self, SB_INNER, 2);
    const bool axis = fields_present(self, FIELD_AXIS, 3);
    const bool joints = fields_present(self, SB_X, 3) && angles;
    if (!joints && !fields_present(self, FIELD_TIP, 3)) {
        memcpy(&columns[FIELD_TIP], &columns[SB_X], 3 * sizeof *columns);
    }
    const bool partial = columns[SB_INNER].present || columns[SB_OUTER].present ||
                         columns[FIELD_AXIS].present || columns[FIELD_AXIS + 2].present;
    if (!joints && (!fields_present(self, FIELD_TIP, 3) || (partial && !angles && !axis))) {
        return PROBLEM(error, self->file, self->header_line,
                       "the columns give neither the joints %s, nor x,y,z with all or none of an "
                       "axis; choose the --machine, or " COLUMNS_HINT,
                       self->settings.machine->letters);
    }
    self->facts.form =
        joints ? TRACE_JOINTS : (angles ? TRACE_TIP_ANGLES : (axis ? TRACE_TIP_AXIS : TRACE_TIP));
    for (int field = 0; field < FIELD_CLOCK; field++) {
        const bool used = field >= FIELD_AXIS      ? !angles
                          : field_is_rotary(field) ? angles
                                                   : joints == (field <= SB_Z);
        columns[field].present = columns[field].present && used;
    }
    return true;
}

static bool scale_choose(trace *self, int field, problem *error)
{
    trace_column *column = &self->columns[field];
    const char letter = field_letter(field, self->settings.machine);
    const word usual = word_whole(self->settings.units != NULL ? self->settings.units : "mm");
    if (column->index >= self->width) {
        return PROBLEM(error, self->file, self->ahead[0].number,
                       "the row has %zu columns, but %c is to be in column %zu", self->width,
                       letter, column->index + 1);
    }
    column->scale = 1;
    if (field >= FIELD_AXIS) {
        return true;
    }
    if (column->unit[0] == '\0') {
        const bool degrees = field_is_rotary(field) && !word_is_counts(usual);
        unit_set(column, degrees ? word_whole("deg") : usual);
    }
    column->scale = field_scale(field, word_whole(column->unit), &self->settings);
    return column->scale > 0 ||
           PROBLEM(error, self->file, self->header_line, "%c is in '%s'; expected %s or counts",
                   letter, excerpt_of(column->unit).text,
                   field_is_rotary(field) ? "deg, rad" : "mm, um, m, inch");
}

bool columns_choose(trace *self, problem *error)
{
    const char *given = self->settings.columns;
    if (given != NULL &&
        (strlen(given) > LIMIT_LINE_BYTES || !cells_split(&self->cells, given, ','))) {
        return PROBLEM(error, NULL, 0, "--columns is not a list; " COLUMNS_HINT);
    }
    if (given == NULL && self->header != NULL) {
        if (!cells_split(&self->cells, self->header, self->separator) ||
            self->cells.count < self->width) {
            return PROBLEM(error, self->file, self->header_line,
                           "the header has fewer names than the rows have columns; " COLUMNS_HINT);
        }
    }
    const bool named = given != NULL || self->header != NULL;
    if (!(named ? names_take(self, given != NULL, error) : rows_guess(self, error))) {
        return false;
    }
    if (self->header != NULL) {
        unit_row_take(self);
    }
    bool valid = form_choose(self, error);
    for (int field = 0; valid && field < FIELD_COUNT; field++) {
        valid = !self->columns[field].present || scale_choose(self, field, error);
    }
    return valid;
}
