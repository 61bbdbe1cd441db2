/* The Jacobian of a port that gives values alone, by central differences. The reference's is taken
 * from the same poses, so the step's own error is on both sides. */
#include "oracle/base/vector.h"
#include "oracle/checks/reference/allowance.h"
#include "oracle/checks/reference/checks.h"
#include "oracle/checks/reference/condition.h"
#include "oracle/machine/kinematics.h"

enum {
    SITES = 96,
    POSES = 2 * SB_JOINTS /* at each site: a step each way, in each direction */
};

/* The joints are linear in the tip, so any step will do. */
static const double TIP_STEP = 1;

/* Of the angle over which the Jacobian changes. The figures are then right to about 1e-4. */
static const double AXIS_SHARE = 1e-2;

/* A step that would be shorter is too near the singular axis, which the sweep covers. */
static const double LEAST_AXIS_STEP = 1e-7;

/* The previous joints are offset by this, so that a port cannot pass by returning them. */
static const double NEAR_OFFSET = 0.1;

typedef struct {
    sb_site site;
    sb_state exact;
    double axis_step;
} stencil;

static bool stencil_at(stencil *here, const trial *on, size_t index)
{
    const double along = ((double)index + 0.5) / SITES * (double)on->motion->segment_count;
    here->site = (sb_site){(size_t)along, along - floor(along)};
    trial_state(&here->exact, on, SIDE_REFERENCE, here->site, 1);
    const sb_vec3 axis = here->exact.order[0].pose.axis;
    const axis_clearance found = machine_clearance(&on->work->given.machine, axis);
    here->axis_step = AXIS_SHARE * found.y_squared / fmax(sqrt(found.y_squared), found.x);
    return here->axis_step >= LEAST_AXIS_STEP;
}

static double direction_step(const stencil *here, int direction)
{
    return direction <= SB_Z ? TIP_STEP : here->axis_step * CONDITION_RADIUS;
}

static sb_command stencil_pose(const stencil *here, const trial *on, int index)
{
    const sb_sample *middle = &here->exact.order[0];
    const sb_pose move = condition_direction(on, middle->pose.axis, index / 2);
    const double step = (index % 2 == 0 ? 1 : -1) * direction_step(here, index / 2);
    sb_command probe = {.sample = *middle};
    probe.sample.pose = (sb_pose){vector_step(middle->pose.tip, step, move.tip),
                                  vector_unit(vector_step(middle->pose.axis, step, move.axis))};
    probe.sample.joints.at[SB_X] += NEAR_OFFSET;
    return probe;
}

static probe_list differences_probe(const trial *on)
{
    probe_list list = {memory_alloc((size_t)SITES * POSES, sizeof(sb_command)), 0};
    stencil here;
    for (size_t i = 0; i < SITES; i++) {
        for (int k = 0, poses = stencil_at(&here, on, i) ? POSES : 0; k < poses; k++) {
            list.commands[list.count++] = stencil_pose(&here, on, k);
        }
    }
    return list;
}

typedef struct {
    extreme share, condition[SIDES];
    series curves[SIDES];
} differences;

/* Each of the two joints in a difference may be off by its allowance. */
static void stencil_judge(differences *self, const trial *on, const stencil *here,
                          const sb_command *answers)
{
    const allowance allowed = allowance_at(on, here->site, &here->exact);
    const place at = trial_place(on, here->site);
    const double time = trial_time(on, here->site);
    sb_joints columns[SIDES][SB_JOINTS] = {0};
    for (int k = 0; k < POSES; k++) {
        sb_state exact = {{stencil_pose(here, on, k).sample}};
        trial_inverse(&exact, on, SIDE_REFERENCE, &here->exact.order[0].joints, 0);
        for (int j = 0; j < SB_JOINTS; j++) {
            const double sides[SIDES] = {answers[k].sample.joints.at[j],
                                         exact.order[0].joints.at[j]};
            const double weight = (k % 2 == 0 ? 0.5 : -0.5) / direction_step(here, k / 2) *
                                  (joint_is_rotary(j) ? CONDITION_RADIUS : 1);
            for (side who = 0; who < SIDES; who++) {
                columns[who][k / 2].at[j] += weight * sides[who];
            }
            const double limit =
                2 * fabs(weight) * (joint_is_rotary(j) ? allowed.rotary : allowed.linear);
            const double gap =
                columns[SIDE_PORT][k / 2].at[j] - columns[SIDE_REFERENCE][k / 2].at[j];
            extreme_raise(&self->share, k % 2 == 0 ? 0 : fabs(gap) / limit, at, time);
        }
    }
    for (side who = 0; who < SIDES; who++) {
        const singular_values found = singular_values_of(columns[who]);
        extreme_raise(&self->condition[who], found.largest / found.least, at, time);
        series_add(&self->curves[who], time, found.largest / found.least);
    }
}

static void differences_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    differences *self = state;
    const sb_command *answers = ticks->answers.commands;
    if (ticks->answers.count == 0) {
        return;
    }
    self->curves[SIDE_PORT].width = self->curves[SIDE_REFERENCE].width = trial_duration(on);
    stencil here;
    for (size_t i = 0; i < SITES; i++) {
        if (stencil_at(&here, on, i)) {
            stencil_judge(self, on, &here, answers);
            answers += POSES;
        }
    }
    results_section(
        report, "differences", "The port's Jacobian",
        "The port's kinematics are given poses a small step to each side of the path, in "
        "five directions, at up to 96 places. The differences of its joints must be the "
        "reference's, to within what the tolerance and the rotary gain allow.");
    results_check(report, figure_worst(FIGURE_JACOBIAN_DISAGREEMENT, BASIS_SAMPLED, &self->share),
                  1);
    results_beside(report,
                   figure_worst(FIGURE_JACOBIAN_CONDITION_BY_DIFFERENCES, BASIS_SAMPLED,
                                &self->condition[SIDE_PORT]),
                   self->condition[SIDE_REFERENCE].value);
    plot_panel *panel = panel_add(results_plot(report, "differences", "The port's conditioning",
                                               "From central differences of the joints."),
                                  TIME_AXIS, LOG_AXIS("condition number"));
    panel_sides(panel, report, self->curves, DRAW_LINE);
    panel_mark(panel, "largest", &self->condition[SIDE_PORT]);
}

const check_kind CHECK_DIFFERENCES = {
    .size = sizeof(differences), .probe = differences_probe, .finish = differences_finish};
