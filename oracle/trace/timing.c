/* A trace's clock: its unit, its period, and its gaps. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/trace/reader.h"

/* A step is a gap if it is this many times the step that 19 in 20 keep within. */
static const double GAP_RATIO = 1.5;

/* If no step is under this share of the median, the clock is even, however many rows are lost. */
static const double EVEN_SHARE = 0.99;

/* Times with no unit are in seconds if they step by less: no servo is recorded more slowly. */
static const double SLOWEST_SECONDS = 0.1;

static int steps_compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The jitter of the steps in between cancels in their sum, so only each gap adds to the error. */
static void steps_summarise(column_steps *stepping, double *steps, size_t count)
{
    qsort(steps, count, sizeof *steps, steps_compare);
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

column_steps column_steps_measure(trace *self, size_t index)
{
    column_steps stepping = {.whole = true, .usual = 1, .longest = GAP_RATIO};
    double *steps = memory_alloc(HEAD_LINES, sizeof *steps);
    size_t count = 0;
    size_t others = 0;
    double last = 0;
    const size_t rows = self->count - (self->ended && self->count > 2);
    for (size_t row = 0; row < rows; row++) {
        printed_number read;
        if (!lines_split(self, row) || index >= self->cells.filled ||
            cell_read(&read, self->cells.text[index]) != NUMBER_OK || fabs(read.value) > 1e20) {
            break;
        }
        if (row > 0 && read.value - last > 1e-12) {
            steps[count++] = read.value - last;
        } else {
            others += row > 0;
        }
        stepping.whole = stepping.whole && read.place >= 1;
        last = read.value;
    }
    if (count > 0) {
        steps_summarise(&stepping, steps, count);
    }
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

bool timing_start(trace *self, problem *error)
{
    trace_column *clock = &self->columns[FIELD_CLOCK];
    trace_facts *facts = &self->facts;
    facts->interval = self->settings.period;
    if (!clock->present) {
        return true;
    }
    const column_steps stepping = column_steps_measure(self, clock->index);
    if (clock->unit[0] == '\0') {
        const char *unit = unit_guess(self, stepping.usual);
        memcpy(clock->unit, unit, strlen(unit) + 1);
    }
    clock->scale = field_scale(FIELD_CLOCK, word_whole(clock->unit), &self->settings);
    if (!(clock->scale > 0)) {
        return PROBLEM(error, self->file, self->ahead[0].number,
                       "column %zu steps by %g, in no known unit; give it in --columns as tick, "
                       "t:s, t:ms, t:us or t:ns, or give the --period",
                       clock->index + 1, stepping.usual);
    }
    facts->stamped = !word_is(word_whole(clock->unit), TICK_WORDS);
    facts->thinned = !facts->stamped && stepping.usual > GAP_RATIO;
    facts->interval = stepping.usual * clock->scale;
    facts->period_error = facts->stamped ? stepping.error : 0;
    self->longest_step =
        (facts->stamped || facts->thinned ? stepping.longest : GAP_RATIO) * clock->scale;
    return true;
}

void timing_place(trace_row *row, trace *self, double clock, bool after_overrun)
{
    const trace_column *column = &self->columns[FIELD_CLOCK];
    trace_facts *facts = &self->facts;
    const bool ticks = column->present && !facts->stamped;
    if (facts->rows == 0) {
        self->first_clock = clock;
        row->tick = ticks ? llround(clock) : 0;
        return;
    }
    const trace_row *last = &self->last;
    row->stamp = (clock - self->first_clock) * column->scale;
    const double step = row->stamp - last->stamp;
    const bool timed = column->present && step > self->longest_step;
    const double periods = timed ? fmin(fmax(round(step / facts->interval), 2), 1e9) : 1;
    row->gap = timed ? GAP_TIMED : (after_overrun ? GAP_UNKNOWN : GAP_NONE);
    row->tick = ticks ? llround(clock) : last->tick + (int64_t)periods;
    row->time = ticks ? row->stamp : (double)row->tick * facts->interval;
    row->stamp = facts->stamped ? row->stamp : row->time;
    facts->gaps += row->gap != GAP_NONE;
    facts->missing += (int64_t)periods - 1;
    if (facts->stamped && !timed) {
        facts->jitter = fmax(facts->jitter, fabs(step - facts->interval));
    }
}
