/* The kinematics alone, on poses ever nearer the singular axis. */
#include "oracle/base/vector.h"
#include "oracle/checks/reference/checks.h"
#include "oracle/checks/reference/condition.h"
#include "oracle/machine/kinematics.h"

enum {
    STEPS_PER_DECADE = 4,
    STEPS = 11 * STEPS_PER_DECADE + 1, /* from 1e-1 to 1e-12 rad */
    PASSES = 8,                        /* at each distance, from different sides */
    SWEEP_ORDERS = 3
};

/* The previous outer joint is offset by this, so that a port that holds it too soon fails. */
static const double NEAR_OFFSET = 0.5;

static const double ANGULAR_SPEED = M_PI / 180; /* of the axis in each pass, rad/s */

typedef enum {
    CONDITION,
    VELOCITY,
    ACCELERATION,
    GROWTHS
} growth;

typedef enum {
    TIP,
    AXIS,
    FORWARD,
    SHARE,
    ERRORS
} error_kind;

typedef struct {
    plot_point growths[GROWTHS][SIDES][STEPS];
    plot_point errors[ERRORS][STEPS];
    plot_point gain[STEPS], explained[STEPS];
} sweep;

static double step_distance(int step)
{
    return pow(10, -1 - (double)step / STEPS_PER_DECADE);
}

static void point_raise(plot_point *point, double distance, double value)
{
    *point = (plot_point){distance, larger(point->y, value), 0};
}

/* The end of the singular axis that the machine reaches: the upper, if it reaches both. */
static sb_vec3 pole_of(const trial *on)
{
    const sb_machine *geometry = &on->work->given.machine;
    const sb_vec3 direction = vector_unit(geometry->outer.direction);
    const sb_vec3 upper = vector_times(direction.z < 0 ? -1 : 1, direction);
    return vector_times(machine_reaches(geometry, upper) ? 1 : -1, upper);
}

/* The tool rests on the first cutter location, and its axis travels on a great circle. Even passes
 * go around the singular axis, which gives the greatest velocity; odd ones head 30 degrees inward,
 * which gives the greatest acceleration. */
static sb_state pass_state(const trial *on, double distance, int pass)
{
    const sb_vec3 pole = pole_of(on);
    const sb_vec3 east = vector_normal(pole);
    const double bearing = 0.3 + 2 * M_PI * pass / PASSES;
    const double heading = pass % 2 == 0 ? 0 : M_PI / 6;
    const sb_vec3 out =
        vector_step(vector_times(cos(bearing), east), sin(bearing), vector_cross(pole, east));
    const sb_vec3 axis = vector_step(vector_times(cos(distance), pole), sin(distance), out);
    const sb_vec3 around = vector_cross(pole, out);
    const sb_vec3 travel =
        vector_step(vector_times(cos(heading), around), sin(heading), vector_cross(axis, around));

    sb_state state = {0};
    state.order[0].pose = (sb_pose){on->work->given.runs->locations->tip, axis};
    state.order[1].pose.axis = vector_times(ANGULAR_SPEED, travel);
    state.order[2].pose.axis = vector_times(-ANGULAR_SPEED * ANGULAR_SPEED, axis);
    return state;
}

/* Rounding of the axis reaches the k-th derivative of a joint k! gain^(k+1) speed^k times larger.
 */
static void errors_note(sweep *self, const trial *on, int step, const sb_state states[SIDES])
{
    const double distance = step_distance(step);
    const ref_form form = {on->motion->bits, 0};
    REF_STATE(wanted, form);
    ref_state_from_doubles(&wanted, &states[SIDE_REFERENCE]);
    const sb_pose miss = trial_miss(on, &states[SIDE_PORT].order[0].joints, &wanted);
    point_raise(&self->errors[TIP][step], distance, vector_length(miss.tip));
    point_raise(&self->errors[AXIS][step], distance, vector_length(miss.axis));

    double explained = self->explained[step].y;
    for (int k = 0; k < (trial_has_derivatives(on) ? SWEEP_ORDERS : 1); k++) {
        for (int j = SB_INNER; j <= SB_OUTER; j++) {
            const double error = fabs(states[SIDE_PORT].order[k].joints.at[j] -
                                      states[SIDE_REFERENCE].order[k].joints.at[j]);
            point_raise(&self->errors[SHARE][step], distance, error / explained);
            point_raise(&self->errors[FORWARD][step], distance, k == 0 ? error : 0);
        }
        explained *= (k + 1) * self->gain[step].y * ANGULAR_SPEED;
    }
}

/* The reference's state in a pass, and the joints that the port is to be near. */
static sb_joints pass_solve(sb_state *exact, const trial *on, int step, int pass)
{
    *exact = pass_state(on, step_distance(step), pass);
    trial_inverse(exact, on, SIDE_REFERENCE, &(sb_joints){{0}}, SWEEP_ORDERS - 1);
    sb_joints near = exact->order[0].joints;
    near.at[SB_OUTER] += NEAR_OFFSET;
    return near;
}

static probe_list sweep_probe(const trial *on)
{
    const int count = machine_reaches(&on->work->given.machine, pole_of(on)) ? STEPS * PASSES : 0;
    const probe_list list = {memory_alloc((size_t)STEPS * PASSES, sizeof(sb_command)),
                             (size_t)count};
    for (int i = 0; i < count; i++) {
        sb_state exact;
        list.commands[i].sample.joints = pass_solve(&exact, on, i / PASSES, i % PASSES);
        list.commands[i].sample.pose = exact.order[0].pose;
    }
    return list;
}

/* A port that gives values alone has answers. Its joints may be off by what the tolerance explains,
 * which still tells one solution from the other. */
static void step_measure(sweep *self, const trial *on, int step, const sb_command *answers)
{
    const double distance = step_distance(step);
    const double rounding = answers != NULL ? on->limits.axis : on->limits.rounding;
    point_raise(&self->gain[step], distance, 1 / sin(distance));
    point_raise(&self->explained[step], distance, rounding / sin(distance));
    for (int pass = 0; pass < PASSES; pass++) {
        sb_state states[SIDES] = {pass_state(on, distance, pass)};
        const sb_joints near = pass_solve(&states[SIDE_REFERENCE], on, step, pass);
        const sb_sample *exact = &states[SIDE_REFERENCE].order[0];
        trial_inverse(&states[SIDE_PORT], on, SIDE_PORT, &near, SWEEP_ORDERS - 1);
        if (answers != NULL) {
            states[SIDE_PORT].order[0].joints = answers[step * PASSES + pass].sample.joints;
        }
        errors_note(self, on, step, states);
        for (side who = 0; who < SIDES; who++) {
            for (growth k = VELOCITY; k <= ACCELERATION; k++) {
                const double rate = states[who].order[k].joints.at[SB_OUTER];
                point_raise(&self->growths[k][who][step], distance,
                            fabs(rate) * DEGREES_PER_RADIAN);
            }
            if (pass == 0) {
                const singular_values found = condition_at(on, who, exact);
                point_raise(&self->growths[CONDITION][who][step], distance,
                            found.largest / found.least);
            }
        }
    }
}

static extreme steps_worst(const plot_point points[STEPS])
{
    extreme worst = {0};
    for (int i = 0; i < STEPS; i++) {
        extreme_raise(&worst, points[i].y, NOWHERE, points[i].x);
    }
    return worst;
}

static void error_record(results *report, figure_id id, const plot_point points[STEPS],
                         double limit)
{
    const extreme worst = steps_worst(points);
    check *judged = results_check(report, figure_worst(id, BASIS_SAMPLED, &worst), limit);
    judged->detail = results_text(report, "The worst is %.2g rad from the singular axis.", worst.x);
}

#define DISTANCE_AXIS LOG_AXIS("distance from the singular axis (rad)")

static void growths_record(results *report, const sweep *self, const trial *on)
{
    const char letter = on->work->given.machine.letters[SB_OUTER];
    const char *const titles[GROWTHS] = {"condition number",
                                         results_text(report, "%c velocity (deg/s)", letter),
                                         results_text(report, "%c acceleration (deg/s^2)", letter)};
    plot *drawing =
        results_plot(report, "sweep", "Conditioning against distance from the singular axis",
                     "The tool axis passes at 1 deg/s. Velocity grows as the gain, and "
                     "acceleration as its square.");
    for (growth g = 0; g < GROWTHS; g++) {
        const extreme worst = steps_worst(self->growths[g][SIDE_PORT]);
        results_beside(report, figure_worst(FIGURE_SWEEP_CONDITION + (int)g, BASIS_SAMPLED, &worst),
                       steps_worst(self->growths[g][SIDE_REFERENCE]).value);
        plot_panel *panel = panel_add(drawing, DISTANCE_AXIS, LOG_AXIS(titles[g]));
        panel_curve(panel, (plot_curve){"reference", ROLE_REFERENCE, DRAW_LINE,
                                        self->growths[g][SIDE_REFERENCE], STEPS});
        panel_curve(panel,
                    (plot_curve){"port", ROLE_PORT, DRAW_LINE, self->growths[g][SIDE_PORT], STEPS});
        panel_mark(panel, "largest", &worst);
    }
    panel_curve(drawing->panels,
                (plot_curve){"rotary gain", ROLE_OTHER, DRAW_LINE, self->gain, STEPS});
}

static void errors_plot(results *report, const sweep *self, const trial *on)
{
    static const char *const TITLES[] = {"tip error (mm)", "axis error (rad)",
                                         "rotary joint error (rad)"};
    plot *drawing =
        results_plot(report, "sweep-error", "The port's error near the singular axis",
                     "Backward error may not grow at all. Forward error may grow as the "
                     "gain; an error of exactly zero is not drawn.");
    for (error_kind e = TIP; e <= FORWARD; e++) {
        const extreme worst = steps_worst(self->errors[e]);
        plot_panel *panel = panel_add(drawing, DISTANCE_AXIS, LOG_AXIS(TITLES[e]));
        panel_curve(panel, (plot_curve){"port", ROLE_PORT, DRAW_POINTS, self->errors[e], STEPS});
        panel_mark(panel, "worst", &worst);
    }
    panel_limit(&drawing->panels[TIP], "limit", on->limits.tip);
    panel_limit(&drawing->panels[AXIS], "limit", on->limits.axis);
    panel_curve(&drawing->panels[FORWARD], (plot_curve){"what conditioning explains", ROLE_LIMIT,
                                                        DRAW_LINE, self->explained, STEPS});
}

static void sweep_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)state;
    if (!trial_offers(on, OFFER_INVERSE)) {
        return;
    }
    if (!machine_reaches(&on->work->given.machine, pole_of(on))) {
        results_note(report,
                     "The machine cannot reach its singular axis, so there is no sweep toward it.");
        return;
    }
    if (!trial_has_derivatives(on) && ticks->answers.count == 0) {
        return;
    }
    sweep *self = results_keep(report, memory_alloc(1, sizeof *self));
    for (int step = 0; step < STEPS; step++) {
        step_measure(self, on, step, ticks->answers.commands);
    }
    results_section(
        report, "sweep", "Sweep toward the singular axis",
        "The kinematics alone, with the tip on the first cutter location and the axis "
        "passing the singular axis from 1e-1 down to 1e-12 rad away, on eight sides. "
        "Backward error must keep the tolerance. The error of the rotary joints, and of "
        "their first two derivatives, must stay within rounding times the growth that "
        "conditioning explains. A port that gives no derivatives has the tolerance in "
        "place of rounding.");
    error_record(report, FIGURE_SWEEP_TIP_ERROR, self->errors[TIP], on->limits.tip);
    error_record(report, FIGURE_SWEEP_AXIS_ERROR, self->errors[AXIS], on->limits.axis);
    error_record(report, FIGURE_SWEEP_ERROR_GROWTH, self->errors[SHARE], 1);
    if (trial_has_derivatives(on)) {
        growths_record(report, self, on);
    }
    errors_plot(report, self, on);
}

const check_kind CHECK_SWEEP = {.of_rotaries = true, .probe = sweep_probe, .finish = sweep_finish};
