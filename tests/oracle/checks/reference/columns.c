/* Values that are a few ulps off must give the worst tick and the count that exact ones give. */
#include <stdlib.h>
#include <string.h>

#include "oracle/checks/reference/columns.h"
#include "tests/support/random.h"
#include "tests/support/tap.h"

enum {
    GROUP = 8,
    TICKS = 6 * GROUP,
    NOISE_ULPS = 8,      /* well inside the margin, which is 32 ulps or more */
    STEP_ULPS = 1 << 20, /* from one key to the next */
    STEPS = 3
};

/* Like a limit, it lies inside a step of the keys. */
static const double LIMIT = 1.5;

static double exact[TICKS];
static int remeasured;

// NOLINTBEGIN(bugprone-reserved-identifier)
size_t __wrap_measures_by_mpfr(measures *values, const trial *on, int64_t tick,
                               const sb_command *port);

size_t __wrap_measures_by_mpfr(measures *values, const trial *on, int64_t tick,
                               const sb_command *port)
{
    (void)on;
    (void)port;
    remeasured++;
    for (int m = 0; m < MEASURES; m++) {
        values->at[m] = exact[tick];
    }
    return 0;
}
// NOLINTEND(bugprone-reserved-identifier)

static double ulps_add(double value, int64_t ulps)
{
    return value + ldexp((double)ulps, -52);
}

static int64_t whole_within(random_source *chance, int most)
{
    return random_below(chance, 2 * most + 1) - most;
}

/* Near the limit, near a border between keys, or absent. */
static double value_draw(random_source *chance)
{
    const int64_t border = whole_within(chance, STEPS) * STEP_ULPS + STEP_ULPS / 2;
    const int64_t kind = whole_within(chance, 2);
    const double near = ulps_add(LIMIT, whole_within(chance, NOISE_ULPS) + (kind > 0 ? border : 0));
    return kind == -2 ? (double)NAN : near;
}

typedef struct {
    measure which;
    column_end end;
    bool by_expansion;
    int threads;
} method;

static void group_add(column_tally *tally, const column *columns, method how, const double *seen,
                      int64_t first)
{
    static const job WORK;
    static const ref_motion MOTION = {.period_ns = 1000000};
    static const sb_command COMMANDS[TICK_HISTORY + 1];
    const trial on = {.work = &WORK,
                      .motion = &MOTION,
                      .fast = how.by_expansion ? (const ref_fast *)&WORK : NULL};
    tick_record records[GROUP];
    measures values[GROUP] = {0};
    for (int64_t i = 0; i < GROUP; i++) {
        records[i] = (tick_record){.tick = first + i, .port = &COMMANDS[TICK_HISTORY]};
        values[i].at[how.which] = seen[first + i];
    }
    tick_group group = {.records = records, .values = values, .count = GROUP};
    group_bound(&group);
    tally_add(tally, columns, &on, &group);
}

/* The threads all start before any has finished, and share the groups in their order. */
static column_watch watch_run(method how, const double *seen)
{
    column *columns = memory_alloc(MEASURES, sizeof *columns);
    column_tally *tallies = memory_alloc((size_t)how.threads, sizeof *tallies);
    (how.end == END_MOST ? column_watch_most : column_watch_least)(&columns[how.which], 0, LIMIT);
    for (int i = 0; i < how.threads; i++) {
        tally_start(&tallies[i], columns);
    }
    remeasured = 0;
    for (int64_t first = 0; first < TICKS; first += GROUP) {
        group_add(&tallies[first * how.threads / TICKS], columns, how, seen, first);
    }
    for (int i = 0; i < how.threads; i++) {
        tally_merge(columns, &tallies[i]);
    }
    const column_watch found = columns[how.which].ends[how.end];
    free(columns);
    free(tallies);
    return found;
}

/* The first tick of the highest step, where being beyond the limit counts as half a step. */
static bool watch_is_right(const column_watch *found, column_end end)
{
    column_watch want = {.tick = -1};
    double highest = -HUGE_VAL;
    for (int64_t i = 0; i < TICKS; i++) {
        const double sign = end == END_MOST ? 1 : -1;
        const bool beyond = sign * exact[i] > sign * LIMIT;
        const double rank = sign * floor(ldexp(exact[i], 32) + 0.5) + 0.5 * beyond;
        want.first_beyond = beyond && want.beyond++ == 0 ? i : want.first_beyond;
        want.tick = rank > highest ? i : want.tick;
        highest = fmax(highest, rank);
    }
    return found->tick == want.tick && found->beyond == want.beyond &&
           found->first_beyond == want.first_beyond;
}

static void test_doubtful(random_source *chance, method how)
{
    bool right = true;
    for (int round = random_rounds(150); round > 0; round--) {
        double seen[TICKS];
        for (int i = 0; i < TICKS; i++) {
            exact[i] = value_draw(chance);
            seen[i] = ulps_add(exact[i], how.by_expansion ? whole_within(chance, NOISE_ULPS) : 0);
        }
        const column_watch found = watch_run(how, seen);
        right = right && watch_is_right(&found, how.end) && (how.by_expansion || remeasured == 0);
    }
    tap_ok(right, "the %s of %s values, on %d threads", how.end == END_MOST ? "most" : "least",
           how.by_expansion ? "noisy" : "exact", how.threads);
}

static const method USUAL = {MEASURE_LINEAR, END_MOST, true, 1};

static double border_at(int64_t step)
{
    return ulps_add(1, step * STEP_ULPS + STEP_ULPS / 2);
}

/* How often MPFR is asked when each tick's value is in doubt, and so many steps above the last. */
static int remeasured_on_slope(method how, int64_t slope)
{
    for (int64_t i = 0; i < TICKS; i++) {
        exact[i] = border_at(INT64_C(4) * TICKS + slope * i);
    }
    watch_run(how, exact);
    return remeasured;
}

static void test_thrift(void)
{
    tap_ok(remeasured_on_slope(USUAL, 2) == TICKS / GROUP, "MPFR sees only a group's worst");
    tap_ok(remeasured_on_slope(USUAL, -2) == 1, "and none that is below the worst so far");
    tap_ok(remeasured_on_slope(USUAL, 0) == 1, "or level with it");
    tap_ok(remeasured_on_slope((method){MEASURE_ROUNDING, END_MOST, true, 1}, 2) == 0 &&
               remeasured_on_slope((method){MEASURE_FREE_JOINT, END_MOST, true, 1}, 2) == 0,
           "nor a measure of the port alone");
    for (int64_t i = 0; i < TICKS; i++) {
        exact[i] = ulps_add(1, i * STEP_ULPS);
    }
    tap_ok(watch_run(USUAL, exact).tick == TICKS - 1 && remeasured == 0,
           "nor one that is not in doubt");
}

static void test_infinite(int count)
{
    for (int i = 0; i < TICKS; i++) {
        exact[i] = i >= GROUP && i < GROUP + count ? HUGE_VAL : 1;
    }
    const column_watch found = watch_run(USUAL, exact);
    tap_ok(found.tick == GROUP && found.beyond == count && remeasured == GROUP - count,
           "%d infinite values are beyond the limit, and only their neighbours are in doubt",
           count);
}

int main(void)
{
    random_source chance = random_start();
    for (int i = 0; i < 8; i++) {
        test_doubtful(&chance, (method){MEASURE_LINEAR, i % 2 == 0 ? END_MOST : END_LEAST,
                                        i / 2 % 2 == 0, i < 4 ? 1 : 3});
    }
    test_thrift();
    test_infinite(2);
    test_infinite(GROUP);
    return tap_done();
}
