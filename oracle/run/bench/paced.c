/* Runs ticks at the real period, on absolute deadlines, and records the delays and the misses. */
#include <stdlib.h>

#include "oracle/run/bench/bench.h"
#include "oracle/run/bench/schedule.h"

typedef enum {
    SPAN_WAKE,
    SPAN_COMPUTE,
    SPAN_LATENESS,
    SPANS
} span_kind;

static const struct {
    figure_id mean; /* the median, the 99th percentile and the largest follow it */
    const char *meaning, *axis;
} SPAN_WORDS[SPANS] = {
    {FIGURE_PACED_WAKE_MEAN, "wake-up delay", "wake-up delay (ns)"},
    {FIGURE_PACED_COMPUTE_MEAN, "compute time", "compute time (ns)"},
    {FIGURE_PACED_LATENESS_MEAN, "lateness of the start",
     "from the scheduled start to the real one (ns)"},
};

typedef struct {
    unsigned grants;
    histogram spans[SPANS];
    int64_t counts[MISS_CAUSES], first_ticks[MISS_CAUSES];
    plot_point *timeline;
    size_t timeline_count;
} paced_pass;

/* A long tick that missed its deadline is timed again, to see whether the time is its own. */
static double own_cost(bench_port *timed, const lap *one, int64_t tick)
{
    const int64_t period = timed->motion->period_ns;
    const laps_order again = {.mode = LAPS_WARM, .first = tick, .count = 1, .repeats = 1};
    double ns = (double)one->ns;
    for (int repeat = 1;
         repeat < STOPWATCH_MOST_REPEATS && one->late + one->ns > period && 2 * ns > (double)period;
         repeat++) {
        ns = fmin(ns, bench_port_least(timed, again));
    }
    return ns;
}

static void laps_judge(paced_pass *pass, bench_port *timed, const lap *laps, tick_range range)
{
    schedule plan = {.period = (double)timed->motion->period_ns};
    const int64_t stretch = (range.count - 1) / PROFILE_POINTS + 1;
    for (int64_t i = 0; i < range.count; i++) {
        const int64_t tick = range.first + i;
        const miss_cause cause = schedule_step(&plan, &laps[i], own_cost(timed, &laps[i], tick));
        pass->first_ticks[cause] = pass->counts[cause]++ == 0 ? tick : pass->first_ticks[cause];
        histogram_add(&pass->spans[SPAN_WAKE], plan.wake, 1, tick);
        histogram_add(&pass->spans[SPAN_COMPUTE], bench_port_ns(timed, &laps[i]), 1, tick);
        histogram_add(&pass->spans[SPAN_LATENESS], (double)laps[i].late, 1, tick);
        pass->timeline_count += i % stretch == 0;
        plot_point *point = &pass->timeline[pass->timeline_count - 1];
        *point = plan.real_end >= point->y ? (plot_point){(double)tick, plan.real_end, 0} : *point;
    }
}

static void span_record(results *report, const trial *on, const histogram *times, span_kind kind)
{
    const figure_id mean = SPAN_WORDS[kind].mean;
    results_plain(report, mean, BASIS_SAMPLED, histogram_mean(times));
    results_plain(report, mean + 1, BASIS_SAMPLED, histogram_quantile(times, 0.5));
    results_plain(report, mean + 2, BASIS_SAMPLED, histogram_quantile(times, 0.99));
    results_figure(report, figure_longest(mean + 3, BASIS_SAMPLED, times, on));
}

/* Only the port's own misses fail it. Any other leaves open whether it keeps its deadlines. */
static void misses_record(results *report, const trial *on, const paced_pass *pass, int64_t ticks)
{
    static const struct {
        figure_id id;
        verdict given;
        const char *detail;
    } MISSES[MISS_CAUSES] = {
        [MISS_PORT] = {FIGURE_PACED_MISSED_PORT, VERDICT_FAIL,
                       "The port misses deadlines even with perfect wake-ups."},
        [MISS_PLATFORM] = {FIGURE_PACED_MISSED_PLATFORM, VERDICT_NONE,
                           "The platform woke the port too late for some deadlines. Try a "
                           "real-time kernel and a quiet core."},
        [MISS_UNKNOWN] = {FIGURE_PACED_MISSED_UNKNOWN, VERDICT_NONE,
                          "A tick ran past its deadline once, and not when it was repeated: the "
                          "platform interrupted it, or the port stalls at times."},
    };
    results_plain(report, FIGURE_PACED_TICKS, BASIS_SAMPLED, (double)ticks);
    results_plain(report, FIGURE_PACED_MISSED, BASIS_SAMPLED,
                  (double)(ticks - pass->counts[MISS_NONE]));
    for (int cause = MISS_PORT; cause < MISS_CAUSES; cause++) {
        const extreme first = {pass->counts[cause] > 0, (double)pass->counts[cause],
                               trial_tick_place(on, pass->first_ticks[cause]), 0};
        check *judged =
            results_check(report, figure_worst(MISSES[cause].id, BASIS_SAMPLED, &first), 0);
        if (first.seen) {
            judged->verdict = MISSES[cause].given;
            judged->detail = MISSES[cause].detail;
        }
    }
}

static void grants_record(results *report, unsigned grants, int64_t priority)
{
    static const struct {
        platform_grant grant;
        const char *name, *label;
    } GRANTS[] = {{GRANT_PRIORITY, "realtime_priority", "Real-time priority"},
                  {GRANT_MEMORY, "locked_memory", "Locked memory"},
                  {GRANT_CORE, "pinned_core", "Pinned core"}};
    const char *note = "The paced run.";
    for (size_t i = 0; i < COUNT_OF(GRANTS); i++) {
        const bool asked = GRANTS[i].grant != GRANT_PRIORITY || priority > 0;
        const char *word =
            (grants & GRANTS[i].grant) != 0 ? "granted" : (asked ? "refused" : "not asked for");
        results_text_input(report, GRANTS[i].name, GRANTS[i].label, word);
        note = results_text(report, "%s %s: %s.", note, GRANTS[i].label, word);
    }
    results_note(report, "%s", note);
}

static void paced_plot(results *report, const paced_pass *pass, double period)
{
    plot *drawing = results_plot(report, "paced-times", "Paced ticks",
                                 "Lateness is the wake-up delay, and any wait for earlier ticks.");
    for (int kind = 0; kind < SPANS; kind++) {
        plot_panel *panel = histogram_panel(report, drawing, &pass->spans[kind],
                                            SPAN_WORDS[kind].meaning, "largest");
        panel->x.label = SPAN_WORDS[kind].axis;
        panel->rules[panel->rule_count++] =
            (plot_rule){"period", ROLE_LIMIT, RULE_VERTICAL, period};
    }
    drawing =
        results_plot(report, "paced-deadlines", "Deadlines",
                     "From a tick's scheduled start to its end: the longest of each stretch.");
    plot_panel *panel =
        panel_add(drawing, (plot_axis){"tick", false}, LOG_AXIS("end of the tick (ns)"));
    panel_curve(panel,
                (plot_curve){"port", ROLE_PORT, DRAW_LINE, pass->timeline, pass->timeline_count});
    panel->rules[panel->rule_count++] =
        (plot_rule){"deadline", ROLE_LIMIT, RULE_HORIZONTAL, period};
}

void paced_record(results *report, bench_port *timed, tick_range range, const bench_options *wanted)
{
    const laps_order order = {.mode = LAPS_PACED,
                              .first = range.first,
                              .count = range.count,
                              .repeats = 1,
                              .period_ns = timed->motion->period_ns,
                              .priority = wanted->priority};
    lap *laps = memory_alloc((size_t)range.count, sizeof *laps);
    paced_pass pass = {.timeline =
                           results_keep(report, memory_alloc(PROFILE_POINTS, sizeof(plot_point)))};
    if (bench_port_run(laps, timed, order)) {
        pass.grants = timed->grants;
        laps_judge(&pass, timed, laps, range);
    }
    free(laps);
    if (!bench_port_is_sound(timed)) {
        return;
    }
    results_section(
        report, "paced", "At the real period",
        "Each tick starts at an absolute time, and must end within the period. Lateness "
        "counts from that time, so a stall counts against every tick that it delays. A "
        "miss by the port's own cost fails; any other miss gives no verdict.");
    misses_record(report, &timed->on, &pass, range.count);
    for (int kind = 0; kind < SPANS; kind++) {
        span_record(report, &timed->on, &pass.spans[kind], (span_kind)kind);
    }
    grants_record(report, pass.grants, wanted->priority);
    paced_plot(report, &pass, (double)order.period_ns);
}
