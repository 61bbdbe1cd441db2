/* Times every tick with warm caches, and keeps the slowest. */
#include <stdlib.h>

#include "oracle/base/progress.h"
#include "oracle/run/bench/bench.h"

enum {
    BLOCK = 1024, /* ticks that are repeated together */
    MORE_REPEATS = STOPWATCH_MOST_REPEATS - STOPWATCH_REPEATS,
    NEIGHBOURHOOD = 16 /* ticks: nearer ones are one event, and take one row */
};

typedef struct {
    warm_pass *pass;
    size_t room; /* for the slowest */
    lap laps[MORE_REPEATS * BLOCK];
    double own[BLOCK];
} timer;

static double list_threshold(const timer *self)
{
    return self->pass->slowest_count < self->room ? -1 : self->pass->slowest[self->room - 1].ns;
}

/* Ticks come in order, and those listed are apart, so at most one is a neighbour. */
static void list_offer(timer *self, timed_tick one)
{
    warm_pass *pass = self->pass;
    if (one.ns <= list_threshold(self)) {
        return;
    }
    size_t at = 0;
    while (at < pass->slowest_count && one.tick - pass->slowest[at].tick > NEIGHBOURHOOD) {
        at++;
    }
    if (at < pass->slowest_count && one.ns <= pass->slowest[at].ns) {
        return;
    }
    pass->slowest_count += at == pass->slowest_count && at < self->room;
    for (at = at < self->room ? at : at - 1; at > 0 && pass->slowest[at - 1].ns < one.ns; at--) {
        pass->slowest[at] = pass->slowest[at - 1];
    }
    pass->slowest[at] = one;
}

static void tick_keep(timer *self, timed_tick one)
{
    warm_pass *pass = self->pass;
    const int64_t index = one.tick - pass->range.first;
    const int64_t stride = (pass->range.count - 1) / MOST_CONTROLS + 1;
    const int64_t stretch = (pass->range.count - 1) / PROFILE_POINTS + 1;
    histogram_add(&pass->times.own, one.ns, 1, one.tick);
    if (index % stride == stride / 2) {
        pass->controls[pass->control_count++] = one;
    }
    pass->profile_count += index % stretch == 0;
    if (index % stretch == 0 || one.ns > pass->profile[pass->profile_count - 1].ns) {
        pass->profile[pass->profile_count - 1] = one;
    }
    list_offer(self, one);
}

/* Gives the largest own cost. */
static double own_lower(timer *self, const bench_port *timed, const laps_order *order)
{
    double largest = 0;
    for (int64_t i = 0; i < order->count; i++) {
        for (int64_t repeat = 0; repeat < order->repeats; repeat++) {
            self->own[i] =
                fmin(self->own[i], bench_port_ns(timed, &self->laps[repeat * order->count + i]));
        }
        largest = fmax(largest, self->own[i]);
    }
    return largest;
}

static bool block_time(timer *self, bench_port *timed, int64_t first, int64_t count)
{
    laps_order order = {
        .mode = LAPS_WARM, .first = first, .count = count, .repeats = STOPWATCH_REPEATS};
    for (int64_t i = 0; i < count; i++) {
        self->own[i] = HUGE_VAL;
    }
    if (!bench_port_run(self->laps, timed, order)) {
        return false;
    }
    for (int64_t i = 0; i < count * order.repeats; i++) {
        histogram_add(&self->pass->times.observed, bench_port_ns(timed, &self->laps[i]), 1,
                      first + i % count);
    }
    if (own_lower(self, timed, &order) > list_threshold(self)) {
        order.repeats = MORE_REPEATS;
        if (!bench_port_run(self->laps, timed, order)) {
            return false;
        }
        own_lower(self, timed, &order);
    }
    for (int64_t i = 0; i < count; i++) {
        tick_keep(self, (timed_tick){first + i, self->own[i]});
    }
    return true;
}

warm_pass *warm_time(bench_port *timed, tick_range range, size_t slowest)
{
    warm_pass *pass = memory_alloc(1, sizeof *pass);
    timer *self = memory_alloc(1, sizeof *self);
    progress bar = progress_start("timing every tick");
    self->pass = pass;
    self->room = slowest;
    pass->range = range;
    pass->times.timer_cost = timed->timer_cost;
    for (int64_t done = 0;
         done < range.count && block_time(self, timed, range.first + done,
                                          range.count - done < BLOCK ? range.count - done : BLOCK);
         done += BLOCK) {
        progress_show(&bar, (double)done / (double)range.count);
    }
    progress_end(&bar);
    free(self);
    return pass;
}

static void profile_plot(results *report, const warm_pass *pass)
{
    plot_point *points = results_keep(report, memory_alloc(pass->profile_count, sizeof *points));
    for (size_t i = 0; i < pass->profile_count; i++) {
        points[i] = (plot_point){(double)pass->profile[i].tick, pass->profile[i].ns, 0};
    }
    plot *drawing = results_plot(report, "servo-profile", "Servo time along the path",
                                 "The own cost of the slowest tick in each stretch of the path.");
    plot_panel *panel =
        panel_add(drawing, (plot_axis){"tick", false}, (plot_axis){"own cost (ns)", false});
    panel_curve(panel, (plot_curve){"port", ROLE_PORT, DRAW_LINE, points, pass->profile_count});
    panel_mark(
        panel, "worst",
        &(extreme){true, pass->times.own.largest, NOWHERE, (double)pass->times.own.largest_tick});
}

void warm_record(results *report, const bench_port *timed, const warm_pass *pass)
{
    if (!bench_port_is_sound(timed)) {
        return;
    }
    results_section(report, "servo", "Warm caches",
                    results_text(report,
                                 "Each tick is timed by itself %d times, and up to %d times if it "
                                 "seems among the slowest. The timer's cost is taken off. A tick's "
                                 "least time is its own cost, and must fit in the period.",
                                 STOPWATCH_REPEATS, STOPWATCH_MOST_REPEATS));
    times_record(report, &pass->times, &timed->on);
    profile_plot(report, pass);
}
