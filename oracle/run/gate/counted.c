/* Judge counts of instructions. */
#include <math.h>
#include <string.h>

#include "oracle/run/gate/count.h"

static const struct {
    figure_id port, base, ratio;
    const char *noun;
} COUNTED[COSTS] = {
    {FIGURE_COUNT_MEAN_PORT, FIGURE_COUNT_MEAN_BASE, FIGURE_COUNT_MEAN_RATIO, "mean tick"},
    {FIGURE_COUNT_WORST_PORT, FIGURE_COUNT_WORST_BASE, FIGURE_COUNT_WORST_RATIO, "costliest tick"}};

static double counts_cost(const instruction_counts *taken, int cost)
{
    return cost == COST_MEAN ? (double)taken->total / (double)taken->ticks : (double)taken->worst;
}

/* A sentence on the facts that differ, or NULL. */
static const char *mismatch_describe(results *report, const instruction_counts *port,
                                     const instruction_counts *base)
{
    const char *text = NULL;
    for (int i = 0; i < FACTS; i++) {
        if (strcmp(port->facts[i], base->facts[i]) != 0) {
            text = results_text(report, "%s %s is '%s', and the base's '%s'.",
                                text != NULL ? results_text(report, "%s The", text) : "The",
                                FACT_NAMES[i], port->facts[i], base->facts[i]);
        }
    }
    return text == NULL && port->ticks != base->ticks ? "The base has another number of ticks."
                                                      : text;
}

static void cost_judge(results *report, figure own, double base, int cost, double limit,
                       const char *mismatch)
{
    figure ratio = figure_plain(COUNTED[cost].ratio, BASIS_EVERY_TICK,
                                mismatch == NULL ? own.value / base : (double)NAN);
    ratio.at = own.at;
    results_plain(report, COUNTED[cost].base, BASIS_EVERY_TICK, base);
    if (mismatch != NULL) {
        results_undecided(
            report, ratio, limit,
            results_text(
                report, "The baseline does not apply here. %s Write it again with --save-baseline.",
                mismatch));
    } else {
        results_check(report, ratio, limit)->detail =
            results_text(report, "The %s takes %.6g instructions, and the base's %.6g.",
                         COUNTED[cost].noun, own.value, base);
    }
}

void counts_record(results *report, const gate_pair *pair, const instruction_counts *port,
                   const instruction_counts *base, bool stored)
{
    const char *mismatch = base != NULL ? mismatch_describe(report, port, base) : NULL;
    if (mismatch != NULL && !stored) {
        results_note(report, "%s", mismatch);
    }
    for (int i = 0; i < FACTS; i++) {
        const char *name = results_text(report, "count_%s", FACT_NAMES[i]);
        results_text_input(report, name, results_text(report, "Counted with %s", FACT_NAMES[i]),
                           port->facts[i]);
    }
    results_section(
        report, "gate", "Instructions a tick",
        "callgrind counts the instructions of every tick, and nothing else, with glibc's "
        "choice of routines pinned. Counts repeat exactly. They are not times: a cache "
        "miss or a slow instruction counts as one.");
    for (int cost = 0; cost < COSTS; cost++) {
        figure own = figure_plain(COUNTED[cost].port, BASIS_EVERY_TICK, counts_cost(port, cost));
        own.at = cost == COST_WORST ? trial_tick_place(pair->on, port->worst_tick) : own.at;
        results_figure(report, own);
        if (base != NULL) {
            cost_judge(report, own, counts_cost(base, cost), cost, pair->limits[cost],
                       stored ? mismatch : NULL);
        }
    }
}
