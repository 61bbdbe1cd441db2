/* Judge counts of instructions. */
#include <math.h>
#include <string.h>

#include "oracle/gate/count.h"

static const struct {
    const char *name, *noun;
} COUNTED[COSTS] = {{"mean", "mean tick"}, {"worst", "costliest tick"}};

static double census_cost(const census *taken, int cost)
{
    return cost == COST_MEAN ? (double)taken->total / (double)taken->ticks : (double)taken->worst;
}

/* A sentence on the facts that differ, or NULL. */
static const char *mismatch_tell(ledger *book, const census *port, const census *base)
{
    const char *told = NULL;
    for (int i = 0; i < FACTS; i++) {
        if (strcmp(port->facts[i], base->facts[i]) != 0) {
            told = ledger_text(book, "%s %s is '%s', and the base's '%s'.",
                               told != NULL ? ledger_text(book, "%s The", told) : "The",
                               FACT_NAMES[i], port->facts[i], base->facts[i]);
        }
    }
    return told == NULL && port->ticks != base->ticks ? "The base has another number of ticks."
                                                      : told;
}

static figure part_make(ledger *book, int cost, const char *part, const char *meaning, double value)
{
    const figure_label label = {ledger_text(book, "count.%s.%s", COUNTED[cost].name, part), "1",
                                ledger_text(book, "%s: %s", COUNTED[cost].noun, meaning)};
    return figure_plain(label, BASIS_EVERY_TICK, value);
}

static void cost_judge(ledger *book, figure own, double base, int cost, double limit,
                       const char *mismatch)
{
    figure ratio = part_make(book, cost, "ratio", "the port's over the base's",
                             mismatch == NULL ? own.value / base : (double)NAN);
    ratio.at = own.at;
    ledger_figure(book, part_make(book, cost, "base", "the base's instructions", base));
    check *judged = ledger_check(book, ratio, limit);
    if (mismatch != NULL) {
        judged->verdict = VERDICT_NONE;
        judged->detail = ledger_text(
            book, "The baseline does not apply here. %s Write it again with --save-baseline.",
            mismatch);
    } else {
        judged->detail = ledger_text(book, "The %s takes %.6g instructions, and the base's %.6g.",
                                     COUNTED[cost].noun, own.value, base);
    }
}

void census_record(ledger *book, const contest *held, const census *port, const census *base,
                   bool stored)
{
    const char *mismatch = base != NULL ? mismatch_tell(book, port, base) : NULL;
    if (mismatch != NULL && !stored) {
        ledger_note(book, "%s", mismatch);
    }
    for (int i = 0; i < FACTS; i++) {
        const char *name = ledger_text(book, "count_%s", FACT_NAMES[i]);
        ledger_input(book, (input){name,
                                   ledger_text(book, "Counted with %s", FACT_NAMES[i]),
                                   NULL,
                                   INPUT_TEXT,
                                   {.text = ledger_text(book, "%s", port->facts[i])}});
    }
    ledger_section(
        book, "gate", "Instructions a tick",
        "callgrind counts the instructions of every tick, and nothing else, with glibc's "
        "choice of routines pinned. Counts repeat exactly. They are not times: a cache "
        "miss or a slow instruction counts as one.");
    for (int cost = 0; cost < COSTS; cost++) {
        figure own =
            part_make(book, cost, "port", "the port's instructions", census_cost(port, cost));
        own.at = cost == COST_WORST ? trial_tick_place(held->on, port->worst_tick) : own.at;
        ledger_figure(book, own);
        if (base != NULL) {
            cost_judge(book, own, census_cost(base, cost), cost, held->limits[cost],
                       stored ? mismatch : NULL);
        }
    }
}
