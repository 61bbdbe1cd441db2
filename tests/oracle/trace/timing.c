/* Which times are believed, and what is a gap. */
#include <math.h>

#include "tests/oracle/trace/support.h"
#include "tests/support/tap.h"

enum {
    ROWS = 3000,
    MANY_ROWS = 20000 /* more than are read ahead */
};

/* s. What a double loses of a time under a minute, many times over. */
static const double TOLERANCE = 1e-11;

/* The time and X of a row. */
typedef struct {
    double time, x;
} moment;

typedef moment schedule(int row);

static reading schedule_read(schedule *at, int rows, int decimals, trace_times times)
{
    buffer text;
    FILE *stream = buffer_open(&text);
    fputs("t (s),X,Y,Z\n", stream);
    for (int row = 0; row < rows; row++) {
        fprintf(stream, "%.*f,%.6f,0,0\n", decimals, at(row).time, at(row).x);
    }
    return reading_of_buffer(&text, "xyz", (trace_settings){.times = times});
}

/* Whether every row has its true time, to within what the facts allow. */
static bool times_are(const reading *got, schedule *at)
{
    const trace_facts *facts = &got->facts;
    bool all = true;
    for (size_t row = 1; row < got->count; row++) {
        const double time = got->rows[row].time;
        all = all && time > got->rows[row - 1].time &&
              fabs(time - (at((int)row).time - at(0).time)) <=
                  2 * facts->rounding[FIELD_CLOCK] + facts->period_error * time + TOLERANCE;
    }
    return all;
}

static double wobble(int row)
{
    return (row * 7919 % 101) / 101.0 - 0.5;
}

static moment thirds(int row)
{
    return (moment){row / 3000.0, row * 0.01};
}

static moment milliseconds(int row)
{
    return (moment){row * 1e-3, sin(row * 1e-3)};
}

static moment jittered(int row)
{
    return (moment){row * 1e-3 + 2e-4 * wobble(row), sin(row * 1e-3)};
}

/* One printed place ahead, on time, and one behind: no even clock rounds to that. */
static moment slightly_jittered(int row)
{
    return (moment){row * 8e-3 + 1e-3 * round(sin(row * M_PI / 2)), 0};
}

static moment fast_steps(int row)
{
    return (moment){row * 1e-3 - 9e-4 * fmin(fmax(row - 15000, 0), 500), row * 0.01};
}

static moment slow_steps(int row)
{
    return (moment){row * 1e-3 + 9e-3 * fmax(row - 2500, 0), row * 0.01};
}

static moment slow_steps_after_rest(int row)
{
    return (moment){slow_steps(row).time, fmax(row - 5, 0) * 0.01};
}

static moment steps_with_dwell(int row)
{
    return (moment){jittered(row).time + 2 * (row > 1500), row * 0.01};
}

static moment steps_lost(int row)
{
    return (moment){steps_with_dwell(row).time, (row + 40 * (row > 1500)) * 0.01};
}

static moment lost_at_rest(int row)
{
    return (moment){steps_with_dwell(row).time, 1};
}

static moment one_lost(int row)
{
    return milliseconds(row + (row > 1500));
}

static moment paused(int row)
{
    return (moment){row * 1e-3 + 0.0104 * (row > 1500), 0};
}

static moment quarters(int row)
{
    return (moment){row * 2.5e-4 + 1e-4, row * 0.01};
}

static moment stuck(int row)
{
    return (moment){fmin(row, 2500) * 1e-3, row * 0.01};
}

static const struct {
    const char *name;
    schedule *at;
    int rows, decimals;
    bool even;
    int64_t gaps;
} CLOCKS[] = {
    {"an even clock", milliseconds, MANY_ROWS, 3, true, 0},
    {"an even clock, rounded", thirds, MANY_ROWS, 5, true, 0},
    {"jitter is believed", jittered, ROWS, 6, false, 0},
    {"so is jitter of one place", slightly_jittered, ROWS, 3, false, 0},
    {"steps that come faster, late in the trace", fast_steps, MANY_ROWS, 6, false, 0},
    {"steps that come slower are no gaps", slow_steps, ROWS, 6, false, 0},
    {"nor if the log starts at rest", slow_steps_after_rest, ROWS, 6, false, 0},
    {"nor is a dwell between two steps", steps_with_dwell, ROWS, 6, false, 0},
    {"steps that are lost are one", steps_lost, ROWS, 6, false, 1},
    {"so are rows of a log that records rest", lost_at_rest, ROWS, 6, false, 1},
    {"one row lost from an even clock", one_lost, ROWS, 6, true, 1},
    {"a gap that is no whole number of periods", paused, ROWS, 6, true, 1},
};

static void clock_test(size_t i)
{
    reading got = schedule_read(CLOCKS[i].at, CLOCKS[i].rows, CLOCKS[i].decimals, TIMES_BELIEVED);
    const double rounding = CLOCKS[i].even ? 0 : pow(10, -CLOCKS[i].decimals) / 2;
    reading_expect(&got,
                   got.count == (size_t)CLOCKS[i].rows && got.facts.even == CLOCKS[i].even &&
                       got.facts.gaps == CLOCKS[i].gaps && times_are(&got, CLOCKS[i].at) &&
                       got.facts.period_error < 1e-4 &&
                       fabs(got.facts.rounding[FIELD_CLOCK] - rounding) <= TOLERANCE,
                   CLOCKS[i].name);
}

static void options_test(void)
{
    reading got = schedule_read(jittered, ROWS, 6, TIMES_EVEN);
    reading_expect(&got,
                   got.facts.even && got.first.jitter > 1e-4 && times_are(&got, milliseconds) &&
                       got.facts.rounding[FIELD_CLOCK] == 0 && got.facts.period_error < 1e-3,
                   "--times even");
    got = schedule_read(quarters, ROWS, 3, TIMES_BELIEVED);
    reading_expect(&got,
                   got.count == 751 && got.rows[1].at[SB_X] == 0.05 && got.facts.thinned &&
                       got.first.rounding[FIELD_CLOCK] >= 5e-4 &&
                       reading_notes(&got, "only the last"),
                   "of rows at one time, the last is kept");
    got = schedule_read(quarters, ROWS, 3, TIMES_EVEN);
    reading_expect(&got,
                   got.count == ROWS && times_are(&got, quarters) && got.facts.period_error < 1e-2,
                   "unless the rows are said to be even");
    got = schedule_read(stuck, ROWS, 3, TIMES_BELIEVED);
    tap_ok(!got.whole, "a clock that sticks is refused");
    reading_clear(&got);
}

/* halsampler -t on an arc. Rows are lost from row 1000, where X may also jump by itself. */
static reading halsampler_read(int lost, double jump, bool counted, const char *columns)
{
    buffer text;
    FILE *stream = buffer_open(&text);
    for (int row = 0; row < ROWS; row++) {
        const int tick = row + (row >= 1000 ? lost : 0);
        const double angle = 1e-3 * fmax(tick - 100, 0);
        fprintf(stream, "%d %f %f %f ", row, 20 * cos(angle) + jump * (row >= 1000),
                20 * sin(angle), 0.0);
        fprintf(stream, counted ? "%d \n" : "\n", tick + 777);
    }
    return reading_of_buffer(&text, "xyz", (trace_settings){.columns = columns});
}

static void halsampler_test(void)
{
    reading got = halsampler_read(0, 0, false, NULL);
    reading_expect(&got,
                   got.facts.gaps == 0 && reading_guesses(&got, "lost no rows") &&
                       reading_notes(&got, "threadtest.0.count"),
                   "halsampler's lost rows cannot be seen, and a sudden start is not one");
    for (int lost = 1; lost <= 9; lost += 8) {
        got = halsampler_read(lost, 0, false, NULL);
        reading_expect(&got,
                       got.facts.gaps == 1 && got.rows[1000].gap == GAP_UNKNOWN &&
                           reading_notes(&got, "At line 1001 every joint"),
                       "unless the motion shows them");
    }
    got = halsampler_read(0, -20e-3 * sin(0.9), false, NULL);
    reading_expect(&got, got.facts.gaps == 0,
                   "a double step of one joint alone is the controller's");
    for (int given = 0; given < 2; given++) {
        got = halsampler_read(500, 0, true, given ? "-,X,Y,Z,counter" : NULL);
        reading_expect(&got,
                       got.facts.gaps == 1 && got.facts.missing == 500 &&
                           fabs(got.rows[1000].time - 1.5) <= TOLERANCE &&
                           !reading_guesses(&got, "lost"),
                       given ? "a counter, as given" : "a counter is found, and shows the gap");
    }
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(CLOCKS); i++) {
        clock_test(i);
    }
    options_test();
    halsampler_test();
    return tap_done();
}
