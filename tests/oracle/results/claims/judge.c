/* How a claim is judged against figures of each basis. */
#include <stdio.h>
#include <string.h>

#include "oracle/results/claims/claims.h"
#include "oracle/results/words.h"
#include "tests/support/tap.h"

typedef struct {
    basis needs;
    const char *name;
    limit_side side;
    double limit;
    const char *unit;
} statement;

static figure proved(figure_id id, double lower, double upper, double rounding)
{
    figure made = figure_plain(id, BASIS_PROVED, upper);
    made.lower = lower;
    made.upper = upper;
    made.rounding = rounding;
    return made;
}

static results results_made(void)
{
    results report = {.command = "again"};
    const extreme fastest = {true, 401, {7, 1, 3}, 0};
    const figure figures[] = {
        figure_worst(FIGURE_FEED_MAX, BASIS_EVERY_TICK, &fastest),
        figure_plain(FIGURE_FEED_MIN, BASIS_EVERY_TICK, 399),
        figure_plain(FIGURE_ERROR_TIP, BASIS_EVERY_TICK, (double)NAN),
        figure_plain(FIGURE_POSITION_SPEED_ERROR, BASIS_SAMPLED, 0.001),
        figure_plain(FIGURE_SINGULARITY_DISTANCE, BASIS_SAMPLED, 10),
        figure_plain(figure_of_joint(FIGURE_JOINT_VELOCITY, 'C'), BASIS_SAMPLED, 12),
        figure_plain(figure_of_joint(FIGURE_JOINT_TICK_VELOCITY, 'C'), BASIS_EVERY_TICK, 11),
        proved(figure_of_joint(FIGURE_JOINT_VELOCITY, 'X'), 8, 9, 0.5)};
    results_section(&report, "a", "A", "");
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        results_figure(&report, figures[i]);
    }
    return report;
}

/* NULL if the claim is bad input. */
static const check *statement_judge(results *report, statement said, problem *error)
{
    claim one = {.side = said.side, .limit = said.limit, .needs = said.needs, .line = 2};
    snprintf(one.name, sizeof one.name, "%s", said.name);
    snprintf(one.unit, sizeof one.unit, "%s", said.unit);
    const claim_list claims = {.file = "claims.ini", .items = &one, .count = 1};
    return claims_judge(report, &claims, error) ? report->sections[0].checks : NULL;
}

#define MOST LIMIT_AT_MOST
#define LEAST LIMIT_AT_LEAST

/* Each case has the outcome, and a part of the detail or of the error. */
static void outcome_expect(results report, statement said, const char *outcome, const char *part)
{
    problem error = {0};
    const check *judged = statement_judge(&report, said, &error);
    const char *got = judged != NULL ? claim_outcome(judged) : "an error";
    const char *text = judged == NULL ? error.text : judged->detail != NULL ? judged->detail : "";
    if (!tap_ok(strcmp(got, outcome) == 0 && strstr(text, part) != NULL, "[%s] %s %s %g %s: %s",
                basis_key(said.needs), said.name, side_symbol(said.side), said.limit, said.unit,
                outcome)) {
        tap_note("%s: %s", got, text);
    }
    results_clear(&report);
}

static void test_outcomes(void)
{
    static const struct {
        statement said;
        const char *outcome, *part;
    } CASES[] = {
        {{BASIS_EVERY_TICK, "feed.max", MOST, 401, "mm/min"}, "holds at every tick", ""},
        {{BASIS_SAMPLED, "feed.min", LEAST, 15, "ipm"}, "holds at every tick", ""},
        {{BASIS_SAMPLED, "position.speed_error", MOST, 0.2, "%"}, "holds where sampled", ""},
        {{BASIS_EVERY_TICK, "joint.C.velocity", MOST, 12.5, "deg/s"}, "holds at every tick", ""},
        {{BASIS_EVERY_TICK, "feed.max", MOST, 400, "mm/min"},
         "refuted",
         "401 mm/min at tick 7, segment 1, line 3"},
        {{BASIS_EVERY_TICK, "feed.min", LEAST, 400, "mm/min"}, "refuted", "399 mm/min"},

        /* A weaker basis establishes nothing, and refutes only from the side that it knows. */
        {{BASIS_PROVED, "feed.max", MOST, 500, "mm/min"}, "undecided", "needs a proof"},
        {{BASIS_EVERY_TICK, "singularity.distance", LEAST, 1, "deg"},
         "undecided",
         "needs every tick"},
        {{BASIS_PROVED, "position.speed_error", MOST, 1, "ppm"}, "refuted", ""},
        {{BASIS_PROVED, "position.speed_error", LEAST, 1, "%"}, "undecided", ""},
        {{BASIS_PROVED, "singularity.distance", LEAST, 80, "deg"}, "refuted", ""},
        {{BASIS_PROVED, "singularity.distance", MOST, 1, "deg"}, "undecided", ""},

        {{BASIS_PROVED, "joint.X.velocity", MOST, 9.5, "mm/s"}, "proved", ""},
        {{BASIS_PROVED, "joint.X.velocity", MOST, 9.25, "mm/s"}, "undecided", "rounding"},
        {{BASIS_PROVED, "joint.X.velocity", MOST, 8.5, "mm/s"}, "undecided", "between the bounds"},
        {{BASIS_PROVED, "joint.X.velocity", MOST, 7, "mm/s"}, "refuted", "is 8 mm/s"},

        {{BASIS_EVERY_TICK, "error.tip", MOST, 1, "m"}, "refuted", "NaN"},
        {{BASIS_EVERY_TICK, "error.tip", LEAST, 0, "m"}, "refuted", "NaN"},
        {{BASIS_PROVED, "error.tip", LEAST, 0, "m"}, "refuted", "NaN"},

        {{BASIS_SAMPLED, "feed.mxa", MOST, 1, "mm/min"}, "an error", "the nearest is feed.m"},
        {{BASIS_SAMPLED, "joint.B.velocity", MOST, 1, "deg/s"},
         "an error",
         "no figure 'joint.B.velocity'"},
        {{BASIS_SAMPLED, "feed.max", MOST, 1, "mm"},
         "an error",
         "claims.ini:2: feed.max is in mm/min"},
        {{BASIS_SAMPLED, "error.tip", MOST, 1, ""}, "an error", "error.tip is in mm"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        outcome_expect(results_made(), CASES[i].said, CASES[i].outcome, CASES[i].part);
    }
}

static void test_margin(void)
{
    problem error;
    results report = results_made();
    const check *judged = statement_judge(
        &report, (statement){BASIS_PROVED, "joint.X.velocity", MOST, 1, "m/s"}, &error);
    tap_ok(judged != NULL && judged->limit == 1000 && judged->claim.margin == 990.5,
           "the margin is what is left after the bound and the rounding, in the figure's unit");
    results_clear(&report);
}

static void test_unsound_runs(void)
{
    const statement loose = {BASIS_EVERY_TICK, "feed.max", MOST, 500, "mm/min"};
    results report = results_made();
    report.diagnosis.stage = "feed";
    outcome_expect(report, loose, "undecided", "The port fails");

    report = results_made();
    results_undecided(&report, figure_plain(FIGURE_PATH_UNSEEN, BASIS_SAMPLED, 2), 1, "why");
    outcome_expect(report, loose, "undecided", "no verdict");

    report = results_made();
    results_undecided(&report, proved(FIGURE_ORIENTATION_SPEED_ERROR, 0, 2, 0), 1, "why");
    outcome_expect(report, loose, "holds at every tick", "");

    report = results_made();
    report.diagnosis.stage = "none";
    outcome_expect(report, (statement){BASIS_SAMPLED, "servo.mean", MOST, 1, "us"}, "undecided",
                   "no such figure");
}

int main(void)
{
    test_outcomes();
    test_margin();
    test_unsound_runs();
    return tap_done();
}
