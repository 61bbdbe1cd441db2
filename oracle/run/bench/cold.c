/* Times some ticks, each after the data caches have been emptied. */
#include <inttypes.h>

#include "oracle/base/progress.h"
#include "oracle/run/bench/bench.h"

enum {
    MIB = 1 << 20,
    COLD_REPEATS = 3,
    USUAL_CACHE = 32 * MIB,   /* where the system does not say */
    LARGEST_CACHE = 128 * MIB /* of a larger one, a core seldom gets more */
};

typedef struct {
    laps_order order;
    histogram own;
} cold_pass;

/* Twice the cache, since a cache does not simply drop its oldest line. */
static int64_t evicted_bytes(const bench_options *wanted, const platform_facts *facts)
{
    const int64_t cache = facts->cache_bytes > 0 ? facts->cache_bytes : USUAL_CACHE;
    return wanted->evicted_mib > 0 ? wanted->evicted_mib * MIB
                                   : 2 * (cache < LARGEST_CACHE ? cache : LARGEST_CACHE);
}

static void tick_time(cold_pass *cold, bench_port *timed, int64_t tick)
{
    laps_order order = cold->order;
    order.first = tick;
    double ns = bench_port_least(timed, order);
    if (ns > cold->own.largest) {
        order.repeats = STOPWATCH_MOST_REPEATS - COLD_REPEATS;
        ns = fmin(ns, bench_port_least(timed, order));
    }
    histogram_add(&cold->own, ns, 1, tick);
}

static void cold_plot(results *report, const cold_pass *cold, const warm_pass *pass)
{
    const double warm = histogram_mean(&pass->times.own);
    plot *drawing = results_plot(report, "servo-cold", "Servo time with cold caches",
                                 "The own costs of the sampled ticks, beside the warm mean.");
    plot_panel *panel = histogram_panel(report, drawing, &cold->own, "cold", "worst");
    panel->rules[panel->rule_count++] = (plot_rule){results_text(report, "warm mean %.0f ns", warm),
                                                    ROLE_OTHER, RULE_VERTICAL, fmax(warm, 1)};
}

void cold_record(results *report, bench_port *timed, const warm_pass *pass,
                 const bench_options *wanted, const platform_facts *facts)
{
    const tick_range range = pass->range;
    const int64_t count = wanted->cold < range.count ? wanted->cold : range.count;
    cold_pass cold = {.order = {.mode = LAPS_COLD,
                                .count = 1,
                                .repeats = COLD_REPEATS,
                                .evicted = evicted_bytes(wanted, facts)}};
    progress bar = progress_start("timing with cold caches");
    for (int64_t i = 0; i < count && bench_port_is_sound(timed); i++) {
        tick_time(&cold, timed, range.first + (2 * i + 1) * range.count / (2 * count));
        progress_show(&bar, (double)i / (double)count);
    }
    progress_end(&bar);
    const double even_mean = histogram_mean(&cold.own);
    for (size_t i = 0; i < pass->slowest_count && count < range.count; i++) {
        tick_time(&cold, timed, pass->slowest[i].tick);
    }
    if (!bench_port_is_sound(timed)) {
        return;
    }
    results_section(report, "cold", "Cold caches",
                    results_text(report,
                                 "%" PRId64
                                 " evenly spread ticks, and the slowest warm ones. Before "
                                 "each timing, other data is written to push the port's out of the "
                                 "caches. A tick's own cost is the least of %d timings or more.",
                                 count, COLD_REPEATS));
    results_plain(report, FIGURE_COLD_MEAN, BASIS_SAMPLED, even_mean);
    results_check(report, figure_longest(FIGURE_COLD_WORST, BASIS_SAMPLED, &cold.own, &timed->on),
                  (double)timed->motion->period_ns);
    results_plain(report, FIGURE_COLD_EVICTED, BASIS_SAMPLED, (double)cold.order.evicted / MIB);
    cold_plot(report, &cold, pass);
}
