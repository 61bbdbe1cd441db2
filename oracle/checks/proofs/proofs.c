/* From the search's maxima to figures, checks and a plot. */
#include "oracle/checks/proofs/proofs.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/unit.h"
#include "oracle/base/vector.h"
#include "oracle/checks/proofs/branch.h"
#include "oracle/results/series.h"

/* An enclosure need be no narrower: a few ulps of a unit speed; and in the units of the other
 * figures, far less than any drive resolves. */
static const double SPEED_FLOOR = 1e-15, FLOOR = 1e-9;

/* Sampled figures pass through doubles. The worst is an arcsine near 90 degrees, good to 1e-8. */
static const double SAMPLE_ERROR = 1e-7;

typedef struct {
    proved_quantity which;
    figure_id id;
    double sign;  /* -1 if the figure is a least value */
    double limit; /* on the maximum, or infinity */
} subject;

static subject subject_of(const trial *on, proved_quantity q)
{
    static const figure_id IDS[PROVED_QUANTITIES] = {
        [OF_POSITION] = FIGURE_POSITION_SPEED_ERROR,
        [OF_ORIENTATION] = FIGURE_ORIENTATION_SPEED_ERROR,
        [OF_FEED_MIN] = FIGURE_FEED_MIN,
        [OF_FEED_MAX] = FIGURE_FEED_MAX,
        [OF_DISTANCE] = FIGURE_SINGULARITY_DISTANCE,
        [OF_SLOPE] = FIGURE_SYNCHRONISATION_LEAST_SLOPE,
        [OF_SCHEDULE] = FIGURE_SCHEDULE_LEAST_FEED};
    if (q < OF_VELOCITY || q >= OF_DISTANCE) {
        const double limit = q <= OF_ORIENTATION ? on->work->fidelity.speed : HUGE_VAL;
        return (subject){q, IDS[q], CATALOGUE[IDS[q]].worse == WORSE_LOWER ? -1 : 1,
                         q >= OF_SLOPE ? 0 : limit};
    }
    const int joint = (int)(q - OF_VELOCITY) % SB_JOINTS;
    const int order = 1 + (int)(q - OF_VELOCITY) / SB_JOINTS;
    const char letter = on->work->given.machine.letters[joint];
    const figure_id id = figure_of_joint(FIGURE_JOINT_VELOCITY + order - 1, letter);
    return (subject){q, id, 1, trial_rate_limit(on, joint, order)};
}

/* A machine with no rotary joints has neither their rates nor a singular axis. */
static bool quantity_applies(const trial *on, int q)
{
    const machine *tool = &on->work->settings->tool;
    if (q >= OF_VELOCITY && q < OF_DISTANCE) {
        return machine_has(tool, (q - OF_VELOCITY) % SB_JOINTS);
    }
    return q != OF_DISTANCE || tool->absent == 0;
}

static branch_target target_of(const subject *what, proof_effort effort, const claim_list *claims)
{
    branch_target target = {effort.width, what->which <= OF_ORIENTATION ? SPEED_FLOOR : FLOOR,
                            memory_alloc(claims->count + 1, sizeof(double)), 1};
    target.limits[0] = what->limit;
    for (size_t i = 0; i < claims->count; i++) {
        const claim *goal = &claims->items[i];
        if (strcmp(goal->name, CATALOGUE[what->id].name) == 0) {
            target.limits[target.limit_count++] =
                what->sign * goal->limit * unit_factor(goal->unit, CATALOGUE[what->id].unit);
        }
    }
    return target;
}

static sb_site witness_site(const trial *on, const branch_search *done, proved_quantity q)
{
    const branch_result *result = &done->results[q];
    const sb_site site = {result->segment, fmin(fmax(result->best.at, 0), 1)};
    const bool of_angle = (q == OF_ORIENTATION || q == OF_DISTANCE) &&
                          !mpfr_zero_p(on->motion->curves[site.segment].angle);
    return of_angle ? ref_motion_site_of_angle(on->motion, site) : site;
}

static figure figure_of(const trial *on, const branch_search *done, const subject *what)
{
    const branch_result *result = &done->results[what->which];
    const double lower = result->best.lower;
    const double upper = result->blocked_by != OBSTACLE_NONE ? HUGE_VAL : result->best.upper;
    figure proved = figure_disowned(figure_plain(what->id, BASIS_PROVED, 0));
    proved.lower = what->sign > 0 ? fmax(lower, 0) : 0 - upper;
    proved.upper = what->sign > 0 ? fmax(upper, 0) : 0 - lower;
    proved.value = what->sign > 0 ? proved.upper : proved.lower;
    if (isfinite(lower)) {
        proved.at = trial_place(on, witness_site(on, done, what->which));
    }
    return proved;
}

/* The reference's own value, or one that passes any bound if there is none. The results' feeds are
 * steps between ticks and no values of the curve, so the feed is sampled here, at its witness. */
static double sample_find(const results *report, const trial *on, const branch_search *done,
                          const subject *what)
{
    if ((what->which == OF_FEED_MIN || what->which == OF_FEED_MAX) &&
        isfinite(done->results[what->which].best.lower)) {
        sb_state state;
        trial_state(&state, on, SIDE_REFERENCE, witness_site(on, done, what->which), 1);
        return vector_length(state.order[1].pose.tip) * SECONDS_PER_MINUTE;
    }
    const figure *sampled = results_find(report, what->id, BASIS_SAMPLED);
    if (sampled == NULL || (!sampled->has_reference && trial_has_derivatives(on))) {
        return -what->sign * HUGE_VAL;
    }
    return sampled->has_reference ? sampled->reference : sampled->value;
}

static void undecided_record(results *report, const subject *what, figure proved, double limit,
                             const char *detail)
{
    results_verdict(report, (check){.figure = proved,
                                    .side = what->sign > 0 ? LIMIT_AT_MOST : LIMIT_AT_LEAST,
                                    .limit = limit,
                                    .verdict = VERDICT_NONE,
                                    .detail = detail});
}

/* A sample beyond a proved bound shows a fault in sinebar. The bound is withdrawn, and the check's
 * figure is the sampled one, so that no claim holds either. */
static void bound_cross_check(results *report, figure *proved, const subject *what, double sample,
                              double floor)
{
    const double slack = SAMPLE_ERROR * fabs(proved->value) + floor;
    if (isfinite(proved->value) && !(what->sign * (sample - proved->value) <= slack)) {
        undecided_record(report, what,
                         figure_disowned(figure_plain(what->id, BASIS_SAMPLED, sample)),
                         proved->value,
                         results_text(report,
                                      "The reference gives %.9g for %s, beyond the proved bound of "
                                      "%.9g. One of them is wrong, so there is no verdict.",
                                      sample, proved->def->name, proved->value));
        proved->lower = -HUGE_VAL;
        proved->upper = HUGE_VAL;
        proved->value = what->sign * HUGE_VAL;
    }
}

static const char *obstacle_explain(results *report, const trial *on, const branch_result *result)
{
    static const char *const CAUSES[] = {
        [OBSTACLE_CORNER] = "two runs meet with no ramp, so the velocity steps",
        [OBSTACLE_POLE] = "the moving tool axis meets the singular axis",
        [OBSTACLE_EDGE] = "the moving tool axis meets the edge of the machine's reach"};
    return results_text(report, "at line %ld %s", job_line(on->work, result->blocked_segment),
                        CAUSES[result->blocked_by]);
}

/* A figure's name, and its bound away from all obstacles if it has one. */
static const char *remainder_describe(results *report, const branch_search *done,
                                      const subject *what)
{
    const double upper = done->results[what->which].best.upper;
    /* Six digits of this are no less than the bound. */
    const double shown = upper * (1 + 1e-5);
    return isfinite(upper) ? results_text(report, "%s (%.6g %s)", CATALOGUE[what->id].name, shown,
                                          CATALOGUE[what->id].unit)
                           : CATALOGUE[what->id].name;
}

/* One note for all the figures that one obstacle leaves unbounded. */
static void obstacles_record(results *report, const trial *on, const branch_search *done,
                             const subject subjects[PROVED_QUANTITIES])
{
    bool noted[PROVED_QUANTITIES] = {false};
    for (int q = 0; q < PROVED_QUANTITIES; q++) {
        const branch_result *first = &done->results[q];
        if (noted[q] || !quantity_applies(on, q) || first->blocked_by == OBSTACLE_NONE) {
            continue;
        }
        const char *names = remainder_describe(report, done, &subjects[q]);
        for (int k = q + 1; k < PROVED_QUANTITIES; k++) {
            if (quantity_applies(on, k) && done->results[k].blocked_by == first->blocked_by &&
                done->results[k].blocked_segment == first->blocked_segment) {
                noted[k] = true;
                names = results_text(report, "%s, %s", names,
                                     remainder_describe(report, done, &subjects[k]));
            }
        }
        results_note(report,
                     "Some rates have no upper bound: %s. In brackets are their bounds away from "
                     "all such places: %s.",
                     obstacle_explain(report, on, first), names);
    }
}

static const char *undecided_explain(results *report, const trial *on, const branch_search *done,
                                     const subject *what, const figure *proved)
{
    const branch_result *result = &done->results[what->which];
    if (result->blocked_by != OBSTACLE_NONE) {
        return results_text(report, "%s has a limit, and no bound: %s.", proved->def->name,
                            obstacle_explain(report, on, result));
    }
    return results_text(report, "The proof of %s is undecided: it lies between %.9g and %.9g. %s",
                        proved->def->name, proved->lower, proved->upper,
                        done->exhausted ? "The budget ran out; --budget allows more work."
                                        : "More work would not narrow that.");
}

/* The limit on a least value is zero, which it has to exceed. */
static verdict limit_judge(const subject *what, const figure *proved)
{
    if (what->sign > 0 ? proved->lower > what->limit : proved->upper <= 0) {
        return VERDICT_FAIL;
    }
    return (what->sign > 0 ? proved->upper <= what->limit : proved->lower > 0) ? VERDICT_PASS
                                                                               : VERDICT_NONE;
}

static void subject_record(results *report, const trial *on, const branch_search *done,
                           const subject *what)
{
    figure proved = figure_of(on, done, what);
    bound_cross_check(report, &proved, what, sample_find(report, on, done, what),
                      done->targets[what->which].floor);
    results_figure(report, proved);
    const bool limited = isfinite(what->limit);
    const verdict outcome = limited ? limit_judge(what, &proved) : VERDICT_PASS;
    const branch_result *result = &done->results[what->which];
    const double target_upper = branch_target_upper(done, what->which);
    const bool wide = result->blocked_by == OBSTACLE_NONE && !(result->best.upper <= target_upper);
    if (outcome == VERDICT_NONE || (wide && outcome == VERDICT_PASS)) {
        undecided_record(report, what, proved,
                         outcome == VERDICT_NONE ? what->limit : what->sign * target_upper,
                         undecided_explain(report, on, done, what, &proved));
    } else if (limited) {
        check judged = {.figure = proved,
                        .side = what->sign > 0 ? LIMIT_AT_MOST : LIMIT_AT_LEAST,
                        .limit = what->limit,
                        .verdict = outcome};
        if (outcome == VERDICT_FAIL) {
            judged.figure.value = what->sign > 0 ? proved.lower : proved.upper;
            judged.replay = report->command;
        }
        if (what->which >= OF_VELOCITY && what->which < OF_DISTANCE) {
            trial_advise(&judged, on);
        }
        results_verdict(report, judged);
    }
}

static void bounds_plot(results *report, const trial *on, const branch_search *done,
                        const subject subjects[PROVED_QUANTITIES])
{
    static const struct {
        int first, count;
        const char *label;
    } PANELS[] = {{OF_POSITION, 2, "speed error"},
                  {OF_VELOCITY, SB_INNER, "velocity (mm/s)"},
                  {OF_VELOCITY + SB_INNER, 2, "velocity (deg/s)"},
                  {OF_ACCELERATION, SB_INNER, "acceleration (mm/s^2)"},
                  {OF_ACCELERATION + SB_INNER, 2, "acceleration (deg/s^2)"}};
    plot *drawing = results_plot(report, "proofs", "Proved upper bounds, by segment",
                                 "A segment is refined only until it cannot hold the maximum, so "
                                 "lower points may be loose. One with no bound has no point.");
    series *curve = memory_alloc(1, sizeof *curve);
    for (size_t p = 0; p < COUNT_OF(PANELS); p++) {
        if (!quantity_applies(on, PANELS[p].first)) {
            continue;
        }
        plot_panel *panel =
            panel_add(drawing, LINEAR_AXIS("segment"), LINEAR_AXIS(PANELS[p].label));
        for (int q = PANELS[p].first; q < PANELS[p].first + PANELS[p].count; q++) {
            *curve = (series){.width = (double)on->motion->segment_count};
            for (size_t i = 0; i < on->motion->segment_count; i++) {
                series_add(curve, (double)i, done->results[q].uppers[i]);
            }
            panel_series(panel, report, curve,
                         LOOK(CATALOGUE[subjects[q].id].name, ROLE_OTHER, DRAW_POINTS));
        }
    }
    free(curve);
}

void proofs_record(results *report, const trial *on, proof_effort effort, const claim_list *claims)
{
    subject subjects[PROVED_QUANTITIES];
    branch_search done = {0};
    for (proved_quantity q = 0; q < PROVED_QUANTITIES; q++) {
        subjects[q] = subject_of(on, q);
        done.targets[q] = target_of(&subjects[q], effort, claims);
    }
    branch_run(&done, on, effort.budget);
    results_input(report,
                  (input){"arb", "Ball arithmetic", NULL, INPUT_TEXT, {.text = BALL_LIBRARY}});
    results_section(
        report, "proofs", "Proved bounds",
        results_text(report,
                     "Each figure is enclosed over the whole continuous path, for the curve with "
                     "the reference's coefficients in exact arithmetic: polynomials by their "
                     "Bernstein coefficients, the sphere and the kinematics by Taylor models. It "
                     "took %zu cells. The job's start from rest and its last, short step are not "
                     "part of that curve. The port's rounding is measured at every tick, and a "
                     "claim has to hold with it.",
                     done.cells));
    for (proved_quantity q = 0; q < PROVED_QUANTITIES; q++) {
        /* With no cell, a speed error is zero, and a feed or a slope does not exist. */
        const branch_result *result = &done.results[q];
        if (quantity_applies(on, (int)q) &&
            (q <= OF_ORIENTATION || result->best.upper > -HUGE_VAL ||
             result->blocked_by != OBSTACLE_NONE)) {
            subject_record(report, on, &done, &subjects[q]);
        }
    }
    obstacles_record(report, on, &done, subjects);
    if (mpfr_zero_p(on->motion->paces[on->motion->run_count - 1].stop.duration)) {
        results_note(report,
                     "The job ends at full feed, with no ramp. The proved accelerations leave "
                     "out that stop, which the last tick's difference shows.");
    }
    bounds_plot(report, on, &done, subjects);
    branch_clear(&done);
}
