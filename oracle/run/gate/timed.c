/* Run rounds until the answer is clear, and record it. */
#include <math.h>

#include "oracle/base/clock.h"
#include "oracle/run/gate/interval.h"
#include "oracle/run/gate/rounds.h"

typedef struct {
    sample_set ratios, hidden, ns[GATE_SIDES];
    int64_t slowest_tick; /* the port's, in the round of its largest cost */
} cost_samples;

static const struct {
    bool (*round)(round_costs *result, gate_rounds *run);
    figure_id ratio;
    const char *noun;
} TIMED_COSTS[COSTS] = {{rounds_mean, FIGURE_GATE_MEAN_RATIO, "mean tick"},
                        {rounds_worst, FIGURE_GATE_WORST_RATIO, "slowest tick"}};

/* A cost that is no more than the timer's cannot be measured, so its ratio is NaN. */
static void round_add(cost_samples *so_far, const round_costs *result)
{
    const bool measurable = result->ns[GATE_BASE] > 0 && result->ns[GATE_PORT] > 0;
    samples_add(&so_far->ratios,
                measurable ? result->ns[GATE_PORT] / result->ns[GATE_BASE] : (double)NAN);
    samples_add(&so_far->hidden, result->hidden);
    for (int which = 0; which < GATE_SIDES; which++) {
        samples_add(&so_far->ns[which], result->ns[which]);
    }
    const sample_set *port = &so_far->ns[GATE_PORT];
    if (result->ns[GATE_PORT] >= port->sorted[port->count - 1]) {
        so_far->slowest_tick = result->tick[GATE_PORT];
    }
}

static verdict cost_judge(const cost_samples *so_far, double limit)
{
    return interval_judge(samples_interval(&so_far->ratios), limit);
}

/* A cost that is decided takes no more rounds, and one failure decides the run. */
static void rounds_run(cost_samples samples[COSTS], gate_rounds *run)
{
    for (bool open = rounds_screen(run); open;) {
        open = false;
        bool failed = false;
        for (int cost = 0; cost < COSTS; cost++) {
            const double limit = run->pair->limits[cost];
            round_costs result;
            if (cost_judge(&samples[cost], limit) == VERDICT_NONE) {
                if (!TIMED_COSTS[cost].round(&result, run)) {
                    return;
                }
                round_add(&samples[cost], &result);
            }
            open = open || cost_judge(&samples[cost], limit) == VERDICT_NONE;
            failed = failed || cost_judge(&samples[cost], limit) == VERDICT_FAIL;
        }
        open = open && !failed;
    }
}

static const char *cost_describe(results *report, const cost_samples *so_far, int cost,
                                 double limit)
{
    const interval range = samples_interval(&so_far->ratios);
    const size_t rounds = so_far->ratios.count;
    if (so_far->ratios.has_nan) {
        return results_text(report, "The %s is too short for this clock; use --count.",
                            TIMED_COSTS[cost].noun);
    }
    if (rounds < INTERVAL_LEAST_SAMPLES) {
        return results_text(report,
                            "The %s had %zu rounds, and a verdict needs %d; raise --budget, or "
                            "give a shorter path.",
                            TIMED_COSTS[cost].noun, rounds, INTERVAL_LEAST_SAMPLES);
    }
    return results_text(report,
                        "The %s takes %.3f times the base's (%.0f %% interval %.3f to %.3f, from "
                        "%zu rounds).%s",
                        TIMED_COSTS[cost].noun, range.middle, 100 * (1 - INTERVAL_RISK),
                        range.lower, range.upper, rounds,
                        interval_judge(range, limit) == VERDICT_NONE
                            ? " The limit was still inside the interval when the run ended."
                            : "");
}

static void cost_record(results *report, const cost_samples *so_far, int cost,
                        const gate_pair *pair)
{
    const interval range = samples_interval(&so_far->ratios);
    const double limit = pair->limits[cost];
    const extreme ratio = {
        cost == COST_WORST && so_far->ratios.count > 0, range.middle,
        trial_tick_place(pair->on, cost == COST_WORST ? so_far->slowest_tick : 0), 0};
    check judged = {.figure = figure_worst(TIMED_COSTS[cost].ratio, BASIS_SAMPLED, &ratio),
                    .limit = limit,
                    .verdict = interval_judge(range, limit),
                    .detail = cost_describe(report, so_far, cost, limit)};
    const double hidden = samples_interval(&so_far->hidden).middle;
    const double allowed = (limit - 1) * samples_interval(&so_far->ns[GATE_BASE]).middle;
    if (judged.verdict == VERDICT_PASS && hidden > allowed) {
        judged.verdict = VERDICT_NONE;
        judged.detail = results_text(
            report,
            "A program on a pipe reads the clock at every tick, which can hide %.0f ns of work, "
            "and the threshold is %.1f ns. Give both ports as libraries, or raise --threshold.",
            hidden, allowed);
    }
    judged.replay = judged.verdict == VERDICT_PASS ? NULL : report->command;
    results_figure(report, judged.figure);
    results_verdict(report, judged);
    /* In the catalogue's order, after the ratio. */
    const double values[] = {
        fmax(range.lower, 0), range.upper, samples_interval(&so_far->ns[GATE_BASE]).middle,
        samples_interval(&so_far->ns[GATE_PORT]).middle, (double)so_far->ratios.count};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        results_plain(report, TIMED_COSTS[cost].ratio + 1 + (int)i, BASIS_SAMPLED, values[i]);
    }
}

void rounds_record(results *report, gate_pair *pair, double budget)
{
    const int64_t start = clock_ns();
    gate_rounds run = {.pair = pair,
                       .random = random_seeded((uint64_t)start),
                       .deadline = start + (int64_t)(budget * 1e9)};
    cost_samples samples[COSTS] = {0};
    rounds_run(samples, &run);
    results_section(report, "gate", "Time against the base",
                    "Each round starts both ports anew on one core, and times them in turns, in "
                    "random order. A ratio is the median over the rounds. It passes when its whole "
                    "interval is within the limit, and fails when all of it is beyond. These are "
                    "measurements on this computer, with warm caches, and not bounds.");
    for (int cost = 0; cost < COSTS; cost++) {
        cost_record(report, &samples[cost], cost, pair);
        samples_clear(&samples[cost].ratios);
        samples_clear(&samples[cost].hidden);
        samples_clear(&samples[cost].ns[GATE_BASE]);
        samples_clear(&samples[cost].ns[GATE_PORT]);
    }
    results_plain(report, FIGURE_GATE_CLOCK_STEP, BASIS_SAMPLED, run.clock_step);
}
