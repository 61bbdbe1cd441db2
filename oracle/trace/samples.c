/* Reads a trace's lines into numbers, ahead of the row that is given out. */
#include <math.h>

#include "oracle/base/excerpt.h"
#include "oracle/trace/reader.h"

enum {
    UPDATE_ROWS = 256, /* read between updates of the rounding: a small part of the look-ahead */
    MOST_TIES = 64     /* rows with one stamp; more, and too much of the motion would be dropped */
};

/* Holds nanoseconds since 1970, and fits an int64_t. */
static const double LIMIT_CLOCK = 4e18;

/* In degrees. The sensor of a joint that stands still stays within this. */
static const double STILL_SENSOR = 0.01;

static bool value_read(printed_number *read, trace *self, int slot, long line, problem *error)
{
    const trace_column *column = &self->columns[slot];
    const char *cell = self->cells.text[column->index];
    const char *fault = NULL;
    if (slot == FIELD_CLOCK && self->clock.dated) {
        fault = timestamp_read(read, &self->clock.dates, cell) ? NULL : "is not an ISO 8601 time";
    } else {
        const number_status status = cell_read(read, cell);
        const double most = slot == FIELD_CLOCK ? LIMIT_CLOCK : LIMIT_COORDINATE / column->scale;
        if (status != NUMBER_OK || fabs(read->value) > most) {
            fault = number_fault(status == NUMBER_OK ? NUMBER_TOO_LARGE : status);
        }
    }
    return fault == NULL ||
           PROBLEM(error, self->file, line, "'%s', for %c in column %zu, %s", excerpt_of(cell).text,
                   field_letter(slot_field(slot), self->settings.machine), column->index + 1,
                   fault);
}

static bool axis_check(const trace *self, const printed_number *axis, long line, problem *error)
{
    return fabs(axis[0].value) + fabs(axis[1].value) + fabs(axis[2].value) > LIMIT_AXIS_LEAST ||
           PROBLEM(error, self->file, line, "the tool axis i,j,k is zero");
}

static bool cells_read(printed_number read[SLOT_COUNT], trace *self, long line, problem *error)
{
    if (!lines_split(self, 0)) {
        return PROBLEM(error, self->file, line, "a quote is not closed at the end of its cell");
    }
    const size_t filled = self->cells.filled;
    const bool placed = self->source.separator != ' ' && self->cells.count >= self->width;
    if (filled != self->width && !(placed && (filled < self->width || self->source.named))) {
        return PROBLEM(error, self->file, line, "the row has %zu columns, but the first has %zu",
                       filled, self->width);
    }
    for (size_t s = 0; s < self->slot_count; s++) {
        if (!value_read(&read[self->slots[s]], self, self->slots[s], line, error)) {
            return false;
        }
    }
    return self->facts.form != TRACE_TIP_AXIS ||
           (axis_check(self, &read[FIELD_AXIS], line, error) &&
            (!self->facts.has_measured ||
             axis_check(self, &read[SLOT_MEASURED + FIELD_AXIS], line, error)));
}

/* A recorder that is stopped may leave part of a row, or part of its last number. */
static bool last_row_is_truncated(trace *self)
{
    printed_number read[SLOT_COUNT] = {{0}};
    problem ignored;
    if (!cells_read(read, self, 0, &ignored)) {
        const size_t filled = self->cells.filled;
        return filled < self->width ||
               (filled == self->width &&
                cell_read(read, self->cells.text[filled - 1]) == NUMBER_MALFORMED);
    }
    bool cut = false;
    for (size_t s = 0; s < self->slot_count; s++) {
        const trace_column *column = &self->columns[self->slots[s]];
        cut = cut || (column->index + 1 == self->width &&
                      statistics_is_truncated(&column->statistics, read[self->slots[s]]));
    }
    return cut;
}

/* Where each channel has its own times, those that are used must agree. */
static bool pairs_check(trace *self, double clock, long line, problem *error)
{
    const trace_column *column = &self->columns[FIELD_CLOCK];
    const bool paired = self->source.paired && column->present && column->index % 2 == 0;
    for (size_t s = 0; paired && s < self->slot_count; s++) {
        const size_t index = self->columns[self->slots[s]].index;
        const char *cell = self->cells.text[index - index % 2];
        printed_number own;
        if (cell_read(&own, cell) != NUMBER_OK || own.value != clock) {
            return PROBLEM(error, self->file, line,
                           "%c is sampled at '%s', and the first position at %.15g; record all "
                           "of them in one task, with one sample time",
                           field_letter(slot_field(self->slots[s]), self->settings.machine),
                           excerpt_of(cell).text, clock);
        }
    }
    return true;
}

static bool lacking_check(trace *self, const printed_number read[SLOT_COUNT], long line,
                          problem *error)
{
    for (int slot = FIELD_LACKING; slot < FIELD_LACKING + LACKING_COUNT; slot++) {
        const trace_column *column = &self->columns[slot];
        if (column->present &&
            fabs(read[slot].value - column->first) > (column->sensor ? STILL_SENSOR : 0)) {
            const char letter = field_letter(slot, self->settings.machine);
            self->remarks.lacking = letter;
            return self->settings.joints_only ||
                   PROBLEM(error, self->file, line,
                           "%c, in column %zu, moves from %.15g to %.15g, but the machine has no "
                           "joint %c; choose the --machine, or leave the column out of --columns",
                           letter, column->index + 1, column->first, read[slot].value, letter);
        }
    }
    return true;
}

/* What a row is to the one before it, by its clock. */
typedef enum {
    ROW_LATER,
    ROW_REPEATED,
    ROW_TIED, /* another position at the same time */
    ROW_REFUSED
} row_order;

static row_order order_find(trace *self, const printed_number read[SLOT_COUNT], long line,
                            problem *error)
{
    const trace_column *clock = &self->columns[FIELD_CLOCK];
    const double now = read[FIELD_CLOCK].value;
    const double before = clock->statistics.last.value;
    if (!clock->present || self->sample_count == 0 ||
        (now - before) * clock->scale > SHORTEST_STEP ||
        (now == before && self->clock.keeps_ties)) {
        self->clock.ties = 0;
        return ROW_LATER;
    }
    bool repeated = true;
    for (size_t s = 0; s < self->slot_count; s++) {
        const int slot = self->slots[s];
        repeated = repeated && read[slot].value == self->columns[slot].statistics.last.value;
    }
    if (repeated) {
        return ROW_REPEATED;
    }
    if (now == before && self->facts.stamped && self->settings.times == TIMES_EVEN) {
        return ROW_LATER;
    }
    if (now == before && self->facts.stamped && ++self->clock.ties < MOST_TIES) {
        return ROW_TIED;
    }
    problem_write(error, self->file, line,
                  "the clock goes from %.15g to %.15g, and must rise; split the trace here, or "
                  "skip that column with - in --columns and give the --period",
                  before, now);
    return ROW_REFUSED;
}

/* The angle that is nearest to another. A reading beyond one turn cannot have wrapped, so over a
 * gap it keeps the turns that it had. */
static double angle_unwrap(trace_column *column, double angle, double near, bool after_gap)
{
    const double last = near - 2 * M_PI * column->turns;
    if (!after_gap || fmax(fabs(angle), fabs(last)) <= 2 * M_PI) {
        column->turns = round((near - angle) / (2 * M_PI));
    }
    return angle + 2 * M_PI * column->turns;
}

static void sample_unwrap(trace_sample *now, trace *self)
{
    const trace_sample *before =
        self->sample_count > 0 ? sample_at(self, self->sample_count - 1) : NULL;
    const bool after_gap = before != NULL && now->stamp - before->stamp > self->clock.longest_step;
    for (int j = SB_INNER; j < SB_JOINTS; j++) {
        trace_column *column = &self->columns[j];
        if (before != NULL) {
            const double turns = column->turns;
            now->at[j] = angle_unwrap(column, now->at[j], before->at[j], after_gap);
            self->facts.wraps[j] += turns != column->turns;
        }
        if (self->facts.has_measured) {
            const double near = before != NULL && !after_gap ? before->measured[j] : now->at[j];
            now->measured[j] =
                angle_unwrap(&self->columns[SLOT_MEASURED + j], now->measured[j], near, false);
        }
    }
}

static trace_sample sample_make(trace *self, const printed_number read[SLOT_COUNT],
                                const trace_line *line)
{
    const trace_column *clock = &self->columns[FIELD_CLOCK];
    trace_sample now = {.clock = read[FIELD_CLOCK].value,
                        .stamp = (read[FIELD_CLOCK].value - clock->first) * clock->scale,
                        .line = line->number,
                        .after_overrun = line->after_overrun || self->overrun_pending};
    for (size_t s = 0; s < self->slot_count; s++) {
        const int slot = self->slots[s];
        const int field = slot_field(slot);
        statistics_add(&self->columns[slot].statistics, read[slot]);
        if (field < FIELD_CLOCK) {
            (slot == field ? now.at : now.measured)[field] =
                read[slot].value * self->columns[slot].scale;
        }
    }
    if (!self->settings.keep_turns) {
        sample_unwrap(&now, self);
    }
    return now;
}

/* Of rows at one time the last is kept. Its true time is then no longer on an even clock. */
static void sample_add(trace *self, trace_sample now, row_order order)
{
    if (order == ROW_TIED) {
        trace_sample *replaced = sample_at(self, self->sample_count - 1);
        now.after_overrun = now.after_overrun || replaced->after_overrun;
        *replaced = now;
        self->remarks.ties++;
        self->facts.thinned = true;
        if (self->facts.even) {
            timing_believe(self);
        }
        return;
    }
    *sample_at(self, self->sample_count++) = now;
    timing_observe(self);
    rounding_observe(self);
}

static bool line_take(trace *self, const trace_line *line, problem *error)
{
    printed_number read[SLOT_COUNT] = {{0}};
    if (!cells_read(read, self, line->number, error)) {
        return false;
    }
    for (size_t s = 0; s < self->slot_count && self->sample_count == 0; s++) {
        self->columns[self->slots[s]].first = read[self->slots[s]].value;
    }
    if (!pairs_check(self, read[FIELD_CLOCK].value, line->number, error) ||
        !lacking_check(self, read, line->number, error)) {
        return false;
    }
    const row_order order = order_find(self, read, line->number, error);
    if (order == ROW_LATER || order == ROW_TIED) {
        sample_add(self, sample_make(self, read, line), order);
    }
    self->remarks.repeats += order == ROW_REPEATED;
    self->overrun_pending = order == ROW_REPEATED && (self->overrun_pending || line->after_overrun);
    return order != ROW_REFUSED;
}

bool samples_fill(trace *self, problem *error)
{
    const int64_t room = SAMPLE_RING - SAMPLES_KEPT;
    const trace_format *format = self->source.format;
    if (self->line_count == 0 || self->sample_count - self->facts.rows > room - UPDATE_ROWS) {
        return true;
    }
    while (self->line_count > 0 && self->sample_count - self->facts.rows < room) {
        const trace_line *line = &self->lines[self->first_line];
        const bool last = self->line_count == 1 && self->lines_ended;
        if (last && !format->has_whole_rows &&
            (format->has_spare_row || last_row_is_truncated(self))) {
            self->remarks.cut_line = line->number;
        } else if (!line_take(self, line, error)) {
            return false;
        }
        if (!lines_advance(self, error)) {
            return false;
        }
    }
    rounding_update(self);
    guess_update(self);
    return true;
}
