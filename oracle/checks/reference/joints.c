/* What the joints do along the path: position, velocity and acceleration. */
#include "oracle/checks/reference/allowance.h"
#include "oracle/checks/reference/checks.h"
#include "oracle/checks/reference/survey.h"
#include "oracle/spline/plan/plan.h"

enum {
    RATES = SB_ORDERS - 1,
    SMOOTH_RATES = 2, /* jerk jumps inside segments, so the two sides may sample it differently */
    FEWEST_INTERVALS = 8
};

typedef struct {
    series curves[RATES + 1][SB_JOINTS];
} joints_state;

static int quantity_of(int joint, int order)
{
    return (order - 1) * SB_JOINTS + joint;
}

/* Jerk costs as much again, so it is measured only where it is limited. */
static int rates_wanted(const trial *on)
{
    return machine_limits_order(&on->work->settings->tool, RATES) ? RATES : SMOOTH_RATES;
}

static void joints_watch(column *columns, const trial *on)
{
    (void)on;
    for (int j = 0; j < SB_JOINTS; j++) {
        columns[MEASURE_COMMAND + j].plotted = true;
    }
}

static void rates_read(survey_values *result, const trial *on, side who, sb_site site)
{
    sb_state state;
    trial_state(&state, on, who, site, rates_wanted(on));
    const sb_vec3 axis = state.order[0].pose.axis;
    const bool solved = !on->motion->segments[site.segment].in_joints &&
                        trial_segment(on, SIDE_REFERENCE, site.segment).angle > 0;
    const allowance allowed =
        who == SIDE_REFERENCE ? allowance_at(on, site, &state) : (allowance){.time = 1};
    result->skipped = site_is_singular(on, site, axis) || (solved && axis_is_at_edge(on, axis));
    for (int k = 1; k <= rates_wanted(on); k++) {
        for (int j = 0; j < SB_JOINTS; j++) {
            const double value = joint_is_rotary(j) ? allowed.rotary : allowed.linear;
            result->values[quantity_of(j, k)] = state.order[k].joints.at[j] * joint_scale(j);
            result->allowances[quantity_of(j, k)] =
                value * allowance_factor(&allowed, k) * joint_scale(j);
        }
    }
}

static void rates_visit(void *context, const trial *on, const survey_point *points, size_t count)
{
    for (const survey_point *here = points; here < points + count; here++) {
        const double time = trial_time(on, here->site);
        for (int i = 0; i < RATES * SB_JOINTS && !here->sides[SIDE_PORT].skipped; i++) {
            series_add(&((joints_state *)context)->curves[1 + i / SB_JOINTS][i % SB_JOINTS], time,
                       here->sides[SIDE_PORT].values[i]);
        }
    }
}

static void rates_record(results *report, const survey_result *found, const trial *on, int order)
{
    extreme disagreement = {0};
    for (int j = 0; j < job_joints(on->work); j++) {
        const int q = quantity_of(j, order);
        const char letter = on->work->given.machine.letters[j];
        const extreme worst = maximum_extreme(&found->maxima[SIDE_PORT][q], on);
        const figure_id id = figure_of_joint(FIGURE_JOINT_VELOCITY + order - 1, letter);
        const figure measured = figure_beside(figure_worst(id, BASIS_SAMPLED, &worst),
                                              fabs(found->maxima[SIDE_REFERENCE][q].value));
        trial_advise(results_limited(report, measured, trial_rate_limit(on, j, order)), on);
        extreme_raise(&disagreement, found->disagreement[q].value, found->disagreement[q].at, 0);
    }
    if (order <= SMOOTH_RATES && found->disagreement[0].seen) {
        results_check(report,
                      figure_worst(FIGURE_JOINT_VELOCITY_DISAGREEMENT + order - 1, BASIS_SAMPLED,
                                   &disagreement),
                      1);
    }
}

/* One panel for the linear joints and one for the rotary. */
static void order_plot(results *report, plot *drawing, joints_state *self,
                       const survey_result *found, const trial *on, int order)
{
    plot_panel *panel = NULL;
    double largest = 0;
    for (int j = 0; j < job_joints(on->work); j++) {
        if (j == SB_X || j == SB_INNER) {
            const char *label =
                results_text(report, "%s (%s)", ORDER_NAMES[order], joint_unit(j, order));
            panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS(label));
            largest = 0;
        }
        const survey_maximum *top =
            order > 0 ? &found->maxima[SIDE_PORT][quantity_of(j, order)] : NULL;
        if (top != NULL && fabs(top->value) > largest) {
            const extreme mark = {true, top->value, NOWHERE, trial_time(on, top->site)};
            largest = fabs(top->value);
            series_add(&self->curves[order][j], mark.x, mark.value);
            panel_mark(panel, "largest", &mark);
        }
        const char *letter = results_text(report, "%c", on->work->given.machine.letters[j]);
        panel_series(panel, report, &self->curves[order][j], LOOK(letter, ROLE_OTHER, DRAW_LINE));
    }
}

static void joints_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        for (int k = 0; k <= RATES; k++) {
            ((joints_state *)state)->curves[k][j] = k == 0
                                                        ? ticks->columns[MEASURE_COMMAND + j].curve
                                                        : (series){.width = trial_duration(on)};
        }
    }
    const survey plan = {.label = "measuring the joints",
                         .quantities = rates_wanted(on) * SB_JOINTS,
                         .intervals = survey_intervals(on, FEWEST_INTERVALS),
                         .singular = true,
                         .read = rates_read,
                         .visit = rates_visit,
                         .context = state};
    survey_result found;
    survey_run(&found, &plan, on);
    results_section(
        report, "joints", "The joints",
        "Velocity and acceleration are exact derivatives, sampled along each segment with "
        "the highest peaks climbed, so they do not depend on the period. The port's may "
        "differ from the reference's only by what could not move the joint beyond the "
        "tolerance, times the rotary gain, within a segment.");
    order_plot(
        report,
        results_plot(report, "joints", "Joints against time", "The port's commands at every tick."),
        state, &found, on, 0);
    plot *drawing = results_plot(report, "joint-rates", "Joint rates",
                                 trial_has_derivatives(on) ? "The port's derivatives."
                                                           : "The reference's derivatives.");
    for (int k = 1; k <= rates_wanted(on); k++) {
        rates_record(report, &found, on, k);
        order_plot(report, drawing, state, &found, on, k);
    }
}

const check_kind CHECK_JOINTS = {.size = sizeof(joints_state),
                                 .of_derivatives = true,
                                 .watch = joints_watch,
                                 .finish = joints_finish};
