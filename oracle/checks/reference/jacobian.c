/* The conditioning of the kinematics along the path. */
#include <stdlib.h>

#include "oracle/base/vector.h"
#include "oracle/checks/reference/allowance.h"
#include "oracle/checks/reference/checks.h"
#include "oracle/checks/reference/condition.h"
#include "oracle/checks/reference/survey.h"
#include "oracle/machine/kinematics.h"

typedef enum {
    CONDITION,
    LARGEST,
    INVERSE_LEAST,
    QUANTITIES
} quantity;

enum {
    FEWEST_GAIN_INTERVALS = 4,
    FEWEST_CONDITION_INTERVALS = 2
};

typedef struct {
    series gain[SIDES], condition[SIDES];
} jacobian_state;

/* The gain is held at the width within which the outer joint stops, so that it stays finite. */
static void gain_read(survey_values *result, const trial *on, side who, sb_site site)
{
    sb_state state;
    trial_state(&state, on, who, site, 0);
    result->values[0] =
        1 / larger(trial_clearance(on, state.order[0].pose.axis), REF_SINGULAR_WIDTH);
}

/* A pose within the tolerance changes the gain by tolerance times gain, as a share, and the lever
 * by the tip's tolerance. Each can reach the largest and the least value. */
static void condition_read(survey_values *result, const trial *on, side who, sb_site site)
{
    sb_state state;
    trial_state(&state, on, who, site, 0);
    const sb_sample *sample = &state.order[0];
    const double clearance = trial_clearance(on, sample->pose.axis);
    result->skipped = clearance < REF_SINGULAR_WIDTH ||
                      site_is_singular(on, site, sample->pose.axis) ||
                      axis_is_at_edge(on, sample->pose.axis);
    if (!result->skipped) {
        const singular_values found = condition_at(on, who, sample);
        const double gain = allowance_gain(on, sample->pose.axis);
        const double turn =
            on->limits.axis * gain *
            fmax(1, gain * machine_clearance(&on->work->given.machine, sample->pose.axis).x);
        const double share =
            2 * (turn + (on->limits.tip + turn * on->limits.reach) / CONDITION_RADIUS);
        result->values[CONDITION] = found.largest / found.least;
        result->values[LARGEST] = found.largest;
        result->values[INVERSE_LEAST] = 1 / found.least;
        for (quantity q = 0; q < QUANTITIES; q++) {
            result->allowances[q] = share * result->values[q];
        }
    }
}

static void first_quantity_visit(void *context, const trial *on, const survey_point *points,
                                 size_t count)
{
    for (const survey_point *here = points; here < points + count; here++) {
        for (side who = 0; who < SIDES && !here->sides[who].skipped; who++) {
            series_add((series *)context + who, trial_time(on, here->site),
                       here->sides[who].values[0]);
        }
    }
}

static extreme quantity_survey(survey_result *found, series curves[SIDES], const trial *on,
                               survey plan)
{
    curves[SIDE_PORT].width = curves[SIDE_REFERENCE].width = trial_duration(on);
    plan.label = "measuring the conditioning";
    plan.singular = true;
    plan.intervals = survey_intervals(on, plan.intervals);
    plan.visit = first_quantity_visit;
    plan.context = curves;
    survey_run(found, &plan, on);
    return maximum_extreme(&found->maxima[SIDE_PORT][0], on);
}

static double gain_to_degrees(double gain)
{
    return gain * REF_SINGULAR_WIDTH >= 0.25 ? 0
                                             : asin(gain < 1 ? 1 : 1 / gain) * DEGREES_PER_RADIAN;
}

static void gain_record(results *report, plot *drawing, jacobian_state *self, const trial *on)
{
    survey_result found;
    const survey plan = {.quantities = 1, .intervals = FEWEST_GAIN_INTERVALS, .read = gain_read};
    const extreme gain = quantity_survey(&found, self->gain, on, plan);
    const double exact = found.maxima[SIDE_REFERENCE][0].value;
    extreme distance = gain;
    distance.value = gain_to_degrees(gain.value);
    results_beside(report, figure_worst(FIGURE_SINGULARITY_DISTANCE, BASIS_SAMPLED, &distance),
                   gain_to_degrees(exact));
    results_beside(report, figure_worst(FIGURE_SINGULARITY_GAIN, BASIS_SAMPLED, &gain), exact);
    if (gain_to_degrees(exact) == 0) {
        results_note(report,
                     "The tool axis reaches the singular axis, at line %ld. The Jacobian has no "
                     "inverse there, so its figures cover the rest of the path.",
                     (long)gain.at.line);
    }
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LOG_AXIS("rotary gain"));
    panel_sides(panel, report, self->gain, DRAW_LINE);
    panel_mark(panel, "largest", &gain);
}

static void condition_record(results *report, plot *drawing, jacobian_state *self, const trial *on)
{
    survey_result found;
    const survey plan = {
        .quantities = QUANTITIES, .intervals = FEWEST_CONDITION_INTERVALS, .read = condition_read};
    const extreme condition = quantity_survey(&found, self->condition, on, plan);
    if (!condition.seen) {
        return;
    }
    for (quantity q = 0; q < QUANTITIES; q++) {
        const double power = q == INVERSE_LEAST ? -1 : 1;
        extreme worst = maximum_extreme(&found.maxima[SIDE_PORT][q], on);
        worst.value = pow(worst.value, power);
        results_beside(report,
                       figure_worst(FIGURE_JACOBIAN_CONDITION + (int)q, BASIS_SAMPLED, &worst),
                       pow(found.maxima[SIDE_REFERENCE][q].value, power));
    }
    if (trial_has_derivatives(on)) {
        results_check(report,
                      figure_worst(FIGURE_JACOBIAN_DISAGREEMENT, BASIS_SAMPLED,
                                   &found.disagreement[CONDITION]),
                      1);
    }
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LOG_AXIS("condition number"));
    panel_sides(panel, report, self->condition, DRAW_LINE);
    panel_mark(panel, "largest", &condition);
}

static void jacobian_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)ticks;
    results_section(
        report, "jacobian", "Conditioning along the path",
        "The Jacobian is the derivative of the five joints by the tip and the two "
        "directions in which the axis can tilt, with angles counted as arcs at a radius of "
        "100 mm. At an angle e from the singular axis the outer rotary joint moves up to "
        "1/sin e times as fast as the tool axis: the rotary gain.");
    plot *drawing = results_plot(report, "jacobian", "Conditioning along the path",
                                 "Both rise where the tool axis nears the singular axis.");
    gain_record(report, drawing, state, on);
    condition_record(report, drawing, state, on);
}

const check_kind CHECK_JACOBIAN = {.of_rotaries = true,
                                   .size = sizeof(jacobian_state),
                                   .of_derivatives = true,
                                   .finish = jacobian_finish};
