/* Why a port fails: the first stage that disagrees, and where. */
#include <inttypes.h>
#include <string.h>

#include "oracle/checks/reference/checks.h"
#include "oracle/checks/reference/stages.h"

static const struct {
    const char *name, *what, *unit;
} STAGES[] = {
    [STAGE_FIT] = {"fit", NULL, NULL},
    [STAGE_FEED] = {"feed", "u", "mm"},
    [STAGE_POSITION] = {"position", "the tip", "mm"},
    [STAGE_SYNCHRONISATION] = {"synchronisation", "v", "rad"},
    [STAGE_ORIENTATION] = {"orientation", "the tool axis", "rad"},
    [STAGE_KINEMATICS] = {"kinematics", NULL, NULL},
    [STAGE_COUNTS] = {"counts", NULL, NULL},
    [STAGE_UNKNOWN] = {"unknown", NULL, NULL},
    [STAGE_NONE] = {"none", NULL, NULL},
};

/* Below this share of the tolerance, no stage's error explains a failure. */
static const double LEAST_SHARE = 0.25;

/* One joint can be half a count off with the pose far inside what half a count on all of them
 * implies. Then any error explains it that is well above a double's rounding. */
static const double LEAST_SHARE_OF_COUNTS = 1e-6;

typedef struct {
    stage_kind stage;
    diagnosis result;
} finding;

static const char *check_cause(results *report, const check *one)
{
    const figure *found = &one->figure;
    if (one->detail != NULL) {
        return results_text(report, "%s fails. %s", found->def->name, one->detail);
    }
    const bool plain = strcmp(found->def->unit, "1") == 0;
    return results_text(report, "%s fails. It is %.3g%s%s, and its limit is %.3g.",
                        found->def->name, found->value, plain ? "" : " ",
                        plain ? "" : found->def->unit, one->limit);
}

/* Keep the earliest stage that a failed check blames. Ticks that a dead port missed blame none. */
static void check_blame(finding *found, results *report, const trial *on, const check *one)
{
    const figure_def *def = one->figure.def;
    if (one->verdict != VERDICT_FAIL || !def->blames_port ||
        (on->log.fault != FAULT_NONE && def == &CATALOGUE[FIGURE_ERROR_TICKS])) {
        return;
    }
    if (found->result.cause == NULL || def->stage < found->stage) {
        found->stage =
            def->stage == STAGE_FIT && !trial_offers(on, SB_STAGE_FIT) ? STAGE_NONE : def->stage;
        found->result.worst = one->figure.at;
        found->result.cause = check_cause(report, one);
    }
}

/* Of the measures that judge the joints: the one that fails first, and the one that fails most. */
static void columns_choose(const column **first, const column **worst, const column *columns)
{
    double most = 0;
    for (const column *one = columns; one <= columns + MEASURE_FREE_JOINT; one++) {
        const column_watch *watch = &one->ends[END_MOST];
        if (watch->beyond == 0 || one == columns + MEASURE_ROUNDING) {
            continue;
        }
        if (*first == NULL || watch->first_beyond < (*first)->ends[END_MOST].first_beyond) {
            *first = one;
        }
        const double share = size_of(one->worst[END_MOST].value / watch->limit);
        if (share > most) {
            most = share;
            *worst = one;
        }
    }
}

/* A later stage inherits the error of an earlier. An error that has only just grown past the limit
 * may still be under it in the stage that makes it. */
static stage_kind stage_choose(const stage_errors *first, const stage_errors *worst,
                               const trial *on, double least)
{
    const stage_kind early = stages_first(first, 1);
    const stage_kind late = stages_first(worst, 1);
    const double largest = stages_largest(first);
    if (early != STAGE_UNKNOWN || late != STAGE_UNKNOWN) {
        return early < late ? early : late;
    }
    if (isnan(first->shares[STAGE_POSITION])) {
        return STAGE_UNKNOWN;
    }
    if (largest >= least) {
        return stages_first(first, largest / 2);
    }
    return trial_offers(on, SB_STAGE_KINEMATICS) ? STAGE_KINEMATICS : STAGE_ORIENTATION;
}

static const char *cause_of(results *report, stage_kind stage, const stage_errors *found,
                            int64_t tick, double least)
{
    if (stage == STAGE_UNKNOWN) {
        return "The joints are wrong, and the port gives no pose that would show why.";
    }
    if (stage == STAGE_FIT) {
        return "The segments' lengths, angles or rates are not the reference's.";
    }
    if (stage == STAGE_KINEMATICS) {
        return found->shares[stage] >= least
                   ? "The pose is right, but the joints do not put the tool there."
                   : "The pose is right, but the joints are on another solution or turn, or move "
                     "while they should hold.";
    }
    return results_text(report, "At tick %" PRId64 ", %s is off by %.3g %s.", tick,
                        STAGES[stage].what, found->errors[stage], STAGES[stage].unit);
}

/* An earlier stage that the port supplies and does not show may be the true cause. */
static const char *caveat_of(stage_kind stage, const stage_errors *found, const trial *on)
{
    const bool hides_fit = trial_offers(on, SB_STAGE_FIT) && !trial_offers(on, OFFER_SEGMENTS);
    const bool hides_parameter =
        (stage > STAGE_FEED && isnan(found->shares[STAGE_FEED])) ||
        (stage > STAGE_SYNCHRONISATION && isnan(found->shares[STAGE_SYNCHRONISATION]));
    if (stage >= STAGE_KINEMATICS) {
        return "";
    }
    if (hides_parameter) {
        return " The port leaves out u or v, so an earlier stage may be the cause.";
    }
    return hides_fit ? " The port gives no segments, so its fit may be the cause." : "";
}

static bool command_is_finite(const sb_command *port)
{
    bool finite = true;
    for (int j = 0; j < SB_JOINTS; j++) {
        finite = finite && isfinite(port->sample.joints.at[j]);
    }
    return finite;
}

static void ticks_blame(finding *found, results *report, const trial *on, const column_watch *first,
                        const column_watch *worst, double least)
{
    const stage_errors early = stages_measure(on, first->first_beyond, &first->first_port[1]);
    const stage_errors late = stages_measure(on, worst->tick, &worst->port[TICK_HISTORY]);
    const stage_kind stage = stage_choose(&early, &late, on, least);
    found->result.first = trial_tick_place(on, first->first_beyond);
    found->result.worst = trial_tick_place(on, worst->tick);
    if (found->result.cause != NULL && found->stage == STAGE_FIT) {
        return;
    }
    const char *cause = cause_of(report, stage, &late, worst->tick, least);
    if (!command_is_finite(&first->first_port[1])) {
        cause = results_text(report, "The port gives NaN or infinity at tick %" PRId64 ".",
                             first->first_beyond);
    } else if (stage < STAGE_COUNTS && early.shares[stage] > late.shares[stage]) {
        cause = cause_of(report, stage, &early, first->first_beyond, least);
    }
    found->stage = stage;
    found->result.cause = results_text(report, "%s%s", cause, caveat_of(stage, &early, on));
}

/* Where no joint is wrong, a tick may still have wrong counts, or be missing or extra. */
static void first_tick_find(finding *found, const trial *on, const tick_results *ticks)
{
    const column_watch *rounding = &ticks->columns[MEASURE_ROUNDING].ends[END_MOST];
    const int64_t given = on->log.fault != FAULT_NONE ? on->log.ticks_before : ticks->count;
    if (found->result.first.tick == PLACE_UNKNOWN && rounding->beyond > 0) {
        found->result.first = trial_tick_place(on, rounding->first_beyond);
    } else if (found->result.first.tick == PLACE_UNKNOWN &&
               (given < ticks_fewest(on) || given > ticks_most(on))) {
        found->result.first = trial_tick_place(on, given < ticks_most(on) ? given : ticks_most(on));
    }
    if (found->result.worst.tick != PLACE_UNKNOWN && found->result.worst.segment == PLACE_UNKNOWN) {
        found->result.worst = trial_tick_place(on, found->result.worst.tick);
    }
    const int64_t bad =
        found->result.first.tick != PLACE_UNKNOWN ? found->result.first.tick : given;
    found->result.last_good_tick = (bad < given ? bad : given) - 1;
}

void diagnosis_record(results *report, const trial *on, const tick_results *ticks)
{
    finding found = {
        .result = {.first = NOWHERE, .worst = NOWHERE, .last_good_tick = PLACE_UNKNOWN}};
    for (const section *part = report->sections; part < report->sections + report->section_count;
         part++) {
        for (size_t i = 0; i < part->check_count; i++) {
            check_blame(&found, report, on, &part->checks[i]);
        }
    }
    const column *first = NULL;
    const column *worst = NULL;
    if (ticks != NULL) {
        columns_choose(&first, &worst, ticks->columns);
    }
    if (first != NULL && worst != NULL) {
        ticks_blame(&found, report, on, &first->ends[END_MOST], &worst->ends[END_MOST],
                    first == &ticks->columns[MEASURE_COUNTS] ? LEAST_SHARE_OF_COUNTS : LEAST_SHARE);
    }
    if (found.result.cause == NULL) {
        return;
    }
    if (ticks != NULL) {
        first_tick_find(&found, on, ticks);
    }
    if (on->log.fault != FAULT_NONE) {
        const char *end = strchr(".?", on->log.cause[strlen(on->log.cause) - 1]) ? "" : ".";
        found.result.cause = results_text(report, "The port %s%s%s%s", on->log.cause, end,
                                          found.stage != STAGE_NONE ? " " : "",
                                          found.stage != STAGE_NONE ? found.result.cause : "");
    }
    found.result.hung = on->log.fault == FAULT_HUNG;
    found.result.replay = report->command;
    found.result.stage = STAGES[found.stage].name;
    report->diagnosis = found.result;
}
