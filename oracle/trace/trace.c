#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/trace/reader.h"

/* A controller that works in double is allowed this many ulps of its largest value. */
static const double ARITHMETIC_ULPS = 64;

/* In mm and rad. Even a stepper's counts are finer, so coarser steps are taken for motion. */
static const double COARSEST_STEP = 0.03;
static const double COARSEST_TURN = 0.1 * M_PI / 180;

/* A column of whole numbers that changes fewer times is an indexed joint, not a rounded one. */
static const int64_t FEW_MOVES = 16;

/* Holds nanoseconds since 1970, and fits an int64_t. */
static const double LIMIT_CLOCK = 4e18;

void trace_note(trace *self, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    texts_add(&self->facts.notes, &self->facts.note_count, format, arguments);
    va_end(arguments);
}

/* The columns as --columns would give them. */
static char *columns_format(const trace *self)
{
    char *list = memory_alloc(1, 1);
    size_t left = 0;
    for (int field = 0; field < FIELD_COUNT; field++) {
        left += self->columns[field].present;
    }
    for (size_t index = 0; left > 0; index++) {
        char letter = '-';
        const char *unit = "";
        for (int field = 0; field < FIELD_COUNT; field++) {
            if (self->columns[field].present && self->columns[field].index == index) {
                letter = field_letter(field, self->settings.machine);
                unit = field < FIELD_AXIS || field == FIELD_CLOCK ? self->columns[field].unit : "";
                left--;
            }
        }
        char *longer = memory_format("%s%s%c%s%s", list, index > 0 ? "," : "", letter,
                                     *unit != '\0' ? ":" : "", unit);
        free(list);
        list = longer;
    }
    return list;
}

static void layout_note(trace *self)
{
    static const char *const FORMS[] = {"the machine's joints", "the tip and the rotary joints",
                                        "the tip and the tool axis", "the tip alone"};
    char *list = columns_format(self);
    const char *source = self->header != NULL ? "by its header" : "by a guess from its rows";
    trace_note(self, "The trace's %zu columns were read, %s, as %s: --columns %s.", self->width,
               self->settings.columns != NULL ? "as given" : source, FORMS[self->facts.form], list);
    free(list);
    if (!self->facts.stamped) {
        trace_note(self, "The trace has no times; a %s was taken to last %g s (--period).",
                   self->columns[FIELD_CLOCK].present ? "tick" : "row", self->settings.period);
    }
}

trace *trace_open(const char *file, const trace_settings *settings, problem *error)
{
    trace *self = memory_alloc(1, sizeof *self);
    self->file = file;
    self->settings = *settings;
    self->settings.period = settings->period > 0 ? settings->period : 1e-3;
    self->text = text_open(file, error);
    if (self->text == NULL || !lines_start(self, error) || !columns_choose(self, error) ||
        !timing_start(self, error)) {
        trace_close(self);
        return NULL;
    }
    layout_note(self);
    return self;
}

void trace_close(trace *input)
{
    if (input == NULL) {
        return;
    }
    for (size_t i = 0; i < HEAD_LINES; i++) {
        free(input->ahead[i].text);
    }
    texts_free(input->facts.notes, input->facts.note_count);
    text_close(input->text);
    free(input->header);
    free(input->unit_row);
    free(input);
}

const trace_facts *trace_known(const trace *input)
{
    return &input->facts;
}

/* A column that is at rest, or drops trailing zeros, does not show how many digits it was printed
 * with. It is assumed to have as many as the other columns. */
static double print_error(const trace *self, int field)
{
    const trace_column *own = &self->columns[field];
    const bool whole = own->statistics.finest >= 1 && !word_is_counts(word_whole(own->unit));
    const bool at_rest = own->statistics.moves == 0 || (whole && own->statistics.moves < FEW_MOVES);
    double place = own->statistics.finest;
    int digits = own->statistics.digits;
    for (int f = 0;
         f < FIELD_CLOCK && (at_rest || own->statistics.finest < own->statistics.coarsest); f++) {
        const trace_column *other = &self->columns[f];
        if (other->present && field != FIELD_CLOCK && (at_rest || other->scale == own->scale)) {
            place = fmin(place, other->statistics.finest);
            digits = other->statistics.digits > digits ? other->statistics.digits : digits;
        }
    }
    return statistics_print_error(&own->statistics, place, digits);
}

static double counts_find(const trace_column *column, int field)
{
    const double divisor = statistics_count_size(&column->statistics);
    const double coarsest = field_is_rotary(field) ? COARSEST_TURN : COARSEST_STEP;
    return divisor * column->scale <= coarsest ? divisor : 0;
}

static void rounding_conclude(trace *self)
{
    bool single = true;
    bool whole = self->settings.units == NULL;
    for (int field = 0; field < FIELD_CLOCK; field++) {
        const trace_column *column = &self->columns[field];
        single = single && !column->statistics.beyond_single;
        whole = whole && (!column->present || !field_is_length(field) ||
                          (column->statistics.finest >= 1 && column->scale == 1));
    }
    for (int field = 0; field < FIELD_COUNT; field++) {
        const trace_column *column = &self->columns[field];
        const column_statistics *statistics = &column->statistics;
        const bool position = field != FIELD_CLOCK;
        const double divisor = field < FIELD_AXIS ? counts_find(column, field) : 0;
        const bool rounded =
            position && single && statistics->finest < 1 && statistics->largest > 0;
        const double stored = rounded ? ldexp((double)FLT_EPSILON, ilogb(statistics->largest)) : 0;
        const double computed =
            (position ? ARITHMETIC_ULPS : 1) * DBL_EPSILON * statistics->largest;
        self->facts.rounding[field] =
            column->scale * (print_error(self, field) + (divisor + stored) / 2 + computed);
        if (divisor > 0) {
            trace_note(self, "%c moves in whole steps of %.4g %s, which were taken for counts.",
                       field_letter(field, self->settings.machine), divisor, column->unit);
        }
    }
    if (whole) {
        trace_note(self, "The positions are whole numbers, and were read as mm. If they are "
                         "counts, give --units counts.");
    }
}

static trace_status trace_conclude(trace *self, problem *error)
{
    const trace_facts *facts = &self->facts;
    if (facts->rows < 2) {
        problem_write(error, self->file, 0, "a trace needs two whole rows or more");
        return TRACE_FAILED;
    }
    rounding_conclude(self);
    text_digest(self->facts.sha256, self->text);
    for (int j = SB_INNER; j < SB_JOINTS; j++) {
        if (facts->wraps[j] > 0) {
            trace_note(self,
                       "Steps of %c by over half a turn were taken for wraps, and undone: %" PRId64
                       ". If the drive is sent them, give --no-unwrap.",
                       self->settings.machine->letters[j], facts->wraps[j]);
        }
    }
    if (self->repeats > 0) {
        trace_note(self,
                   "Rows that repeat the one before, time and all, were skipped: %" PRId64 ".",
                   self->repeats);
    }
    return TRACE_END;
}

static bool cells_read(printed_number read[FIELD_COUNT], trace *self, long line, problem *error)
{
    if (!lines_split(self, 0)) {
        return PROBLEM(error, self->file, line, "a quote is not closed at the end of its cell");
    }
    const size_t filled = self->cells.filled;
    const bool placed = self->separator != ' ' && self->cells.count >= self->width;
    if (filled != self->width && !(placed && (filled < self->width || self->header != NULL))) {
        return PROBLEM(error, self->file, line, "the row has %zu columns, but the first has %zu",
                       filled, self->width);
    }
    for (int field = 0; field < FIELD_COUNT; field++) {
        const trace_column *column = &self->columns[field];
        if (!column->present) {
            continue;
        }
        const char *cell = self->cells.text[column->index];
        const number_status status = cell_read(&read[field], cell);
        const double most = field == FIELD_CLOCK ? LIMIT_CLOCK : LIMIT_COORDINATE / column->scale;
        if (status != NUMBER_OK || fabs(read[field].value) > most) {
            return PROBLEM(error, self->file, line, "'%s', for %c in column %zu, %s",
                           excerpt_of(cell).text, field_letter(field, self->settings.machine),
                           column->index + 1,
                           number_fault(status == NUMBER_OK ? NUMBER_TOO_LARGE : status));
        }
    }
    const printed_number *axis = &read[FIELD_AXIS];
    return self->facts.form != TRACE_TIP_AXIS ||
           fabs(axis[0].value) + fabs(axis[1].value) + fabs(axis[2].value) > LIMIT_AXIS_LEAST ||
           PROBLEM(error, self->file, line, "the tool axis i,j,k is zero");
}

/* A recorder that is stopped may leave part of a row, or part of its last number. */
static bool last_row_is_truncated(trace *self)
{
    printed_number read[FIELD_COUNT] = {{0}};
    problem ignored;
    if (!cells_read(read, self, 0, &ignored)) {
        const size_t filled = self->cells.filled;
        return filled < self->width ||
               (filled == self->width &&
                cell_read(read, self->cells.text[filled - 1]) == NUMBER_MALFORMED);
    }
    bool cut = false;
    for (int field = 0; field < FIELD_COUNT; field++) {
        const trace_column *column = &self->columns[field];
        cut = cut || (column->present && column->index + 1 == self->width &&
                      statistics_is_truncated(&column->statistics, read[field]));
    }
    return cut;
}

static void row_fill(trace_row *row, trace *self, const printed_number read[FIELD_COUNT],
                     bool overrun)
{
    *row = (trace_row){0};
    timing_place(row, self, read[FIELD_CLOCK].value, overrun);
    for (int field = 0; field < FIELD_COUNT; field++) {
        if (self->columns[field].present) {
            statistics_add(&self->columns[field].statistics, read[field]);
        }
    }
    for (int field = 0; field < FIELD_CLOCK; field++) {
        row->at[field] = read[field].value * self->columns[field].scale;
    }
    for (int j = SB_INNER; j < SB_JOINTS && self->facts.rows > 0 && !self->settings.keep_turns;
         j++) {
        const double turns = round((self->last.at[j] - row->at[j]) / (2 * M_PI));
        self->facts.wraps[j] += turns != self->turns[j];
        self->turns[j] = turns;
        row->at[j] += 2 * M_PI * turns;
    }
    self->facts.rows++;
    self->last = *row;
}

/* Whether a row's clock has moved on. A row that only repeats the last is counted. */
static bool clock_check(bool *repeat, trace *self, const printed_number read[FIELD_COUNT],
                        long line, problem *error)
{
    const trace_column *clock = &self->columns[FIELD_CLOCK];
    const double now = read[FIELD_CLOCK].value;
    *repeat = clock->present && self->facts.rows > 0;
    if (!*repeat || (now - self->first_clock) * clock->scale > self->last.stamp + 1e-12) {
        *repeat = false;
        return true;
    }
    for (int field = 0; field < FIELD_COUNT; field++) {
        *repeat = *repeat && read[field].value == self->columns[field].statistics.last.value;
    }
    self->repeats++;
    return *repeat || PROBLEM(error, self->file, line,
                              "the clock goes from %.15g to %.15g, and must rise; split the trace "
                              "here, or skip that column with - in --columns and give the --period",
                              clock->statistics.last.value, now);
}

trace_status trace_next(trace_row *row, trace *input, problem *error)
{
    for (bool skipped = true; skipped;) {
        if (input->count == 0) {
            return trace_conclude(input, error);
        }
        const trace_line *line = &input->ahead[input->first];
        printed_number read[FIELD_COUNT] = {{0}};
        if (input->count == 1 && input->ended && last_row_is_truncated(input)) {
            trace_note(input, "The trace's last line, %ld, is cut short, and was left out.",
                       line->number);
        } else if (!cells_read(read, input, line->number, error) ||
                   !clock_check(&skipped, input, read, line->number, error)) {
            return TRACE_FAILED;
        }
        if (!skipped) {
            row_fill(row, input, read, line->after_overrun);
        }
        if (!lines_advance(input, error)) {
            return TRACE_FAILED;
        }
    }
    return TRACE_ROW;
}
