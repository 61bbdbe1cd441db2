/* Judge counts of instructions. */
#include <math.h>
#include <string.h>

#include "oracle/run/gate/count.h"

static const struct {
    const char *name, *noun;
} COUNTED[COSTS] = {{"mean", "mean tick"}, {"worst", "costliest tick"}};

static double census_cost(const census *taken, int cost)
{
    return cost == COST_MEAN ? (double)taken->total / (double)taken->ticks : (double)taken->worst;
}

/* A sentence on the facts that differ, or NULL. */
static const char *mismatch_tell(results *report, const census *port, const census *base)
{
    const char *told = NULL;
    for (int i = 0; i < FACTS; i++) {
        if (strcmp(port->facts[i], base->facts[i]) != 0) {
            told = results_text(report, "%s %s is '%s', and the base's '%s'.",
                                told != NULL ? results_text(report, "%s The", told) : "The",
                                FACT_NAMES[i], port->facts[i], base->facts[i]);
        }
    }
    return told == NULL && port->ticks != base->ticks ? "The base has another number of ticks."
                                                      : told;
}

static figure part_make(results *report, int cost, const char *part, const char *meaning,
                        double value)
{
    const figure_label label = {results_text(report, "count.%s.%s", COUNTED[cost].name, part), "1",
                                results_text(report, "%s: %s", COUNTED[cost].noun, meaning)};
    return figure_plain(label, BASIS_EVERY_TICK, value);
}

static void cost_judge(results *report, figure own, double base, int cost, double limit,
                       const char *mismatch)
{
    figure ratio = part_make(report, cost, "ratio", "the port's over the base's",
                             mismatch == NULL ? own.value / base : (double)NAN);
    ratio.at = own.at;
    results_figure(report, part_make(report, cost, "base", "the base's instructions", base));
    check *judged = results_check(report, ratio, limit);
    if (mismatch != NULL) {
        judged->verdict = VERDICT_NONE;
        judged->detail = results_text(
            report, "The baseline does not apply here. %s Write it again with --save-baseline.",
            mismatch);
    } else {
        judged->detail =
            results_text(report, "The %s takes %.6g instructions, and the base's %.6g.",
                         COUNTED[cost].noun, own.value, base);
    }
}

void census_record(results *report, const contest *held, const census *port, const census *base,
                   bool stored)
{
    const char *mismatch = base != NULL ? mismatch_tell(report, port, base) : NULL;
    if (mismatch != NULL && !stored) {
        results_note(report, "%s", mismatch);
    }
    for (int i = 0; i < FACTS; i++) {
        const char *name = results_text(report, "count_%s", FACT_NAMES[i]);
        results_input(report, (input){name,
                                      results_text(report, "Counted with %s", FACT_NAMES[i]),
                                      NULL,
                                      INPUT_TEXT,
                                      {.text = results_text(report, "%s", port->facts[i])}});
    }
    results_section(
        report, "gate", "Instructions a tick",
        "callgrind counts the instructions of every tick, and nothing else, with glibc's "
        "choice of routines pinned. Counts repeat exactly. They are not times: a cache "
        "miss or a slow instruction counts as one.");
    for (int cost = 0; cost < COSTS; cost++) {
        figure own =
            part_make(report, cost, "port", "the port's instructions", census_cost(port, cost));
        own.at = cost == COST_WORST ? trial_tick_place(held->on, port->worst_tick) : own.at;
        results_figure(report, own);
        if (base != NULL) {
            cost_judge(report, own, census_cost(base, cost), cost, held->limits[cost],
                       stored ? mismatch : NULL);
        }
    }
}
