/* A trace's clock, from its first rows: its unit, and the interval between rows. */
#include <math.h>
#include <stdlib.h>

#include "oracle/trace/reader.h"

/* A step is long if it is this many times the step that 19 in 20 keep within. */
static const double GAP_RATIO = 1.5;

/* If no step is under this share of the median, the clock is even, however many rows are lost. */
static const double EVEN_SHARE = 0.99;

/* Times with no unit are in seconds if they step by less: no servo is recorded more slowly. */
static const double SLOWEST_SECONDS = 0.1;

/* Equal stamps in a smaller share of the rows are repeats, and in a larger one a coarse clock. */
static const double RARE_SHARE = 0.05;

/* The jitter of the steps in between cancels in their sum, so only each gap adds to the error. */
static void steps_summarise(column_steps *stepping, double *steps, size_t count)
{
    values_sort(steps, count);
    const double middle = steps[(count - 1) / 2];
    const bool even = steps[0] > EVEN_SHARE * middle;
    stepping->longest =
        GAP_RATIO * (even ? middle : fmin(steps[(count - 1) * 19 / 20], 4 * middle));
    double sum = 0;
    size_t kept = 0;
    for (; kept < count && steps[kept] <= stepping->longest; kept++) {
        sum += steps[kept];
    }
    stepping->usual = sum / (double)kept;
    stepping->error = (double)(1 + count - kept) * (steps[kept - 1] - steps[0]) / sum;
}

static bool head_read(printed_number *read, timestamp_column *dates, trace *self, size_t row,
                      size_t index)
{
    if (!lines_split(self, row) || index >= self->cells.filled) {
        return false;
    }
    const char *cell = self->cells.text[index];
    return ((row == 0 || dates->started) && timestamp_read(read, dates, cell)) ||
           (!dates->started && cell_read(read, cell) == NUMBER_OK && fabs(read->value) <= 1e20);
}

column_steps column_steps_measure(trace *self, size_t index)
{
    column_steps stepping = {.whole = true, .usual = 1, .longest = GAP_RATIO, .finest = HUGE_VAL};
    double *steps = memory_alloc(HEAD_LINES, sizeof *steps);
    timestamp_column dates = {0};
    size_t count = 0;
    size_t others = 0;
    double last = 0;
    const size_t rows = self->line_count - (self->lines_ended && self->line_count > 2);
    printed_number read;
    for (size_t row = 0; row < rows && head_read(&read, &dates, self, row, index); row++) {
        if (row > 0 && read.value - last > SHORTEST_STEP) {
            steps[count++] = read.value - last;
        } else {
            others += row > 0;
        }
        stepping.finest = fmin(stepping.finest, read.place);
        stepping.digits = read.digits > stepping.digits ? read.digits : stepping.digits;
        last = read.value;
    }
    if (count > 0) {
        steps_summarise(&stepping, steps, count);
    }
    stepping.whole = stepping.finest >= 1;
    stepping.dated = dates.started;
    stepping.tied = count > 0 ? (double)others / (double)(others + count) : 1;
    stepping.rises = count > 0 && others <= count / 20 &&
                     (count < 20 || steps[count / 20] > stepping.usual / 10);
    free(steps);
    return stepping;
}

/* The unit in which the step is the period; or else seconds, if they are likely. */
static const char *unit_guess(const trace *self, double step)
{
    static const char *const NAMES[] = {"s", "ms", "us", "ns"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        const double seconds =
            step * field_scale(FIELD_CLOCK, word_whole(NAMES[i]), &self->settings);
        if (fabs(seconds / self->settings.period - 1) < 0.05) {
            return NAMES[i];
        }
    }
    return step < SLOWEST_SECONDS ? "s" : "";
}

static bool unit_find(trace *self, const column_steps *stepping, problem *error)
{
    trace_column *clock = &self->columns[FIELD_CLOCK];
    self->remarks.clock_unit = clock->unit[0] == '\0' && !stepping->dated;
    if (clock->unit[0] == '\0' || stepping->dated) {
        column_unit_set(clock,
                        word_whole(stepping->dated ? "s" : unit_guess(self, stepping->usual)));
    }
    clock->scale = field_scale(FIELD_CLOCK, word_whole(clock->unit), &self->settings);
    return clock->scale > 0 ||
           PROBLEM(error, self->file, self->lines[0].number,
                   "column %zu steps by %g, in no known unit; give it in --columns as tick, "
                   "t:s, t:ms, t:us or t:ns, or give the --period",
                   clock->index + 1, stepping->usual);
}

static void stamps_start(trace *self, const column_steps *stepping)
{
    trace_facts *facts = &self->facts;
    trace_clock *clock = &self->clock;
    const bool forced = self->settings.times == TIMES_EVEN;
    clock->dated = stepping->dated;
    clock->finest = stepping->finest;
    clock->digits = stepping->digits;
    clock->fit = even_clock_start();
    clock->keeps_ties = forced && stepping->tied > RARE_SHARE && stepping->tied < 1;
    facts->even = forced || !self->source.format->logs_steps;
    facts->period_error = facts->even ? stepping->error : 0;
    if (clock->keeps_ties) {
        /* The first and the last stamp are each off by up to a step. */
        facts->interval *= 1 - stepping->tied;
        facts->period_error += 2 / ((1 - stepping->tied) * (double)self->line_count);
    }
}

bool period_find(trace *self, problem *error)
{
    const trace_column *clock = &self->columns[FIELD_CLOCK];
    trace_facts *facts = &self->facts;
    if (self->source.period > 0) {
        facts->thinned =
            self->settings.period_given && self->source.period > GAP_RATIO * self->settings.period;
        self->settings.period = self->source.period;
    }
    facts->interval = self->settings.period;
    facts->even = true;
    if (!clock->present) {
        return true;
    }
    const column_steps stepping = column_steps_measure(self, clock->index);
    if (!unit_find(self, &stepping, error)) {
        return false;
    }
    facts->stamped = !word_is(word_whole(clock->unit), TICK_WORDS);
    const bool spaced = facts->stamped || stepping.usual > GAP_RATIO;
    facts->thinned = facts->thinned || (spaced && !facts->stamped);
    facts->interval = stepping.usual * clock->scale;
    self->clock.longest_step = (spaced ? stepping.longest : GAP_RATIO) * clock->scale;
    if (facts->stamped) {
        stamps_start(self, &stepping);
    }
    return true;
}
