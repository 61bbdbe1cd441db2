/* Jumps in value and derivatives at every knot. */
#include <float.h>

#include "oracle/base/vector.h"
#include "oracle/checks/reference/checks.h"
#include "oracle/checks/reference/knots.h"

enum {
    LINES_NAMED = 5,
    SMOOTH_ORDERS = 3 /* the curves are C2 */
};

typedef enum {
    LINEAR,
    ROTARY,
    TIP,
    AXIS,
    DISTANCE,
    SYNCHRONISATION,
    QUANTITIES
} quantity;

static const struct {
    figure_id jump; /* of order 0 */
    const char *meaning;
    double scale;
} KINDS[QUANTITIES] = {
    {FIGURE_JUMP_POSITION, "a linear joint", 1},
    {FIGURE_JUMP_ROTARY_POSITION, "a rotary joint", DEGREES_PER_RADIAN},
    {FIGURE_JUMP_TIP_POSITION, "the tip", 1},
    {FIGURE_JUMP_AXIS_POSITION, "the tool axis", 1},
    {FIGURE_JUMP_U_POSITION, "u, whose rate is the feed", 1},
    {FIGURE_JUMP_V_POSITION, "v, the synchronisation", 1},
};

typedef struct {
    const trial *on;
    results *report;
    size_t breaks; /* knots at which no continuous joints exist */
    extreme corners[SIDES][ROTARY + 1];
    extreme largest[SIDES][QUANTITIES][SB_ORDERS];
    extreme shares[SB_ORDERS];
    quantity worst_quantities[SB_ORDERS];
    series curves[SB_ORDERS][SIDES];
    series share_curves[SB_ORDERS];
} continuity;

static double quantity_size(const sb_sample *sample, quantity q)
{
    const double *joints = sample->joints.at;
    const double sizes[QUANTITIES] = {
        larger(larger(fabs(joints[SB_X]), fabs(joints[SB_Y])), fabs(joints[SB_Z])),
        larger(fabs(joints[SB_INNER]), fabs(joints[SB_OUTER])),
        vector_length(sample->pose.tip),
        vector_length(sample->pose.axis),
        fabs(sample->u),
        fabs(sample->v)};
    return sizes[q];
}

/* u and v count from the start of the job, so their own rounding may pass the tolerance. */
static double quantity_allowance(const knot *here, quantity q, int order)
{
    const allowance *allowed = &here->allowed;
    const double ulps = order == 0 ? 4 * DBL_EPSILON : 0;
    const double values[QUANTITIES] = {allowed->linear,
                                       allowed->rotary,
                                       allowed->tip,
                                       allowed->axis,
                                       allowed->tip + ulps * here->value.u,
                                       allowed->axis + ulps * here->value.v};
    return values[q] * allowance_factor(allowed, order);
}

static void sizes_note(continuity *self, const knot *here, int order, const extreme *where)
{
    for (int i = 0; i < QUANTITIES * SIDES; i++) {
        const quantity q = (quantity)(i / SIDES);
        const side who = (side)(i % SIDES);
        const double size = quantity_size(&here->jumps[who].order[order], q) * KINDS[q].scale;
        if (here->corner && order > 0) {
            if (order == 1 && q <= ROTARY) {
                extreme_raise(&self->corners[who][q], size, where->at, where->x);
            }
            continue;
        }
        extreme_raise(&self->largest[who][q][order], size, where->at, where->x);
        if (q == LINEAR) {
            series_add(&self->curves[order][who], where->x, size);
        }
    }
}

/* A jump that is zero in exact arithmetic is judged against zero, and any other against the
 * reference's. At the edge of the machine's reach the joints have no derivatives to judge. */
static void shares_note(continuity *self, const knot *here, int order, const extreme *where)
{
    const sb_sample *port = &here->jumps[SIDE_PORT].order[order];
    sb_sample difference = *port;
    sample_subtract(&difference, &here->jumps[SIDE_REFERENCE].order[order]);
    const bool at_edge = order > 0 && axis_is_at_edge(self->on, here->value.pose.axis);
    double worst = 0;
    for (quantity q = at_edge ? TIP : LINEAR; q < QUANTITIES; q++) {
        const bool vanishes =
            order < (here->corner ? 1 : SMOOTH_ORDERS) && !(here->singular && q <= ROTARY);
        const double share =
            quantity_size(vanishes ? port : &difference, q) / quantity_allowance(here, q, order);
        worst = larger(worst, share);
        if (extreme_raise(&self->shares[order], share, where->at, where->x)) {
            self->worst_quantities[order] = q;
        }
    }
    series_add(&self->share_curves[order], where->x, worst);
}

static void knot_note(void *context, const knot *here)
{
    continuity *self = context;
    const extreme where = {.at = trial_place(self->on, here->right),
                           .x = trial_time(self->on, here->right)};
    const double turn = fabs(here->jumps[SIDE_REFERENCE].order[0].joints.at[SB_OUTER]);
    if (here->singular && turn > self->on->limits.axis && self->breaks++ < LINES_NAMED) {
        results_note(self->report,
                     "No continuous joints exist at line %ld: the axis leaves the singular axis in "
                     "another direction than it came, so %c jumps by %.4g degrees.",
                     (long)where.at.line, self->on->work->given.machine.letters[SB_OUTER],
                     turn * DEGREES_PER_RADIAN);
    }
    for (int k = 0; k < SB_ORDERS; k++) {
        sizes_note(self, here, k, &where);
        if (trial_has_derivatives(self->on)) {
            shares_note(self, here, k, &where);
        }
    }
}

static void corners_record(results *report, const continuity *self)
{
    for (quantity q = LINEAR; q <= ROTARY && self->corners[SIDE_PORT][q].seen; q++) {
        results_beside(report,
                       figure_worst(FIGURE_CORNER_VELOCITY + (int)q, BASIS_SAMPLED,
                                    &self->corners[SIDE_PORT][q]),
                       self->corners[SIDE_REFERENCE][q].value);
    }
    results_figure(report,
                   figure_plain(FIGURE_SINGULARITY_JUMPS, BASIS_SAMPLED, (double)self->breaks));
    if (self->breaks > LINES_NAMED) {
        results_note(report, "In all, there are %zu places where no continuous joints exist.",
                     self->breaks);
    }
}

static void jumps_record(results *report, const continuity *self)
{
    for (int k = 0; k < SB_ORDERS && self->shares[k].seen; k++) {
        check *judged = results_check(
            report, figure_worst(FIGURE_CONTINUITY_POSITION + k, BASIS_SAMPLED, &self->shares[k]),
            1);
        if (judged->verdict != VERDICT_PASS) {
            judged->detail = results_text(report, "The jump is in %s.",
                                          KINDS[self->worst_quantities[k]].meaning);
        }
    }
    for (quantity q = 0; q < QUANTITIES; q++) {
        for (int k = 0; k < SB_ORDERS; k++) {
            results_beside(
                report,
                figure_worst(KINDS[q].jump + k, BASIS_SAMPLED, &self->largest[SIDE_PORT][q][k]),
                self->largest[SIDE_REFERENCE][q][k].value);
        }
    }
}

static void jumps_plot(results *report, const continuity *self)
{
    plot *drawing =
        results_plot(report, "jumps", "Jumps at the knots",
                     "The largest jump of the linear joints at each knot, by order; a jump "
                     "of exactly zero is not drawn. Last, the worst of all quantities "
                     "against what is allowed.");
    for (int k = 0; k < SB_ORDERS; k++) {
        const char *label = results_text(report, "%s (%s)", ORDER_NAMES[k], joint_unit(SB_X, k));
        plot_panel *panel = panel_add(drawing, TIME_AXIS, LOG_AXIS(label));
        panel_sides(panel, report, self->curves[k], DRAW_POINTS);
        panel_mark(panel, "largest", &self->largest[SIDE_PORT][LINEAR][k]);
    }
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LOG_AXIS("share of allowance"));
    extreme worst = {0};
    for (int k = 0; k < SB_ORDERS; k++) {
        panel_series(panel, report, &self->share_curves[k],
                     LOOK(ORDER_NAMES[k], ROLE_OTHER, DRAW_POINTS));
        extreme_raise(&worst, self->shares[k].value, NOWHERE, self->shares[k].x);
    }
    panel_limit(panel, "limit", 1);
    panel_mark(panel, "worst", &worst);
}

static void continuity_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)ticks;
    continuity *self = state;
    self->on = on;
    for (int k = 0; k < SB_ORDERS; k++) {
        self->curves[k][SIDE_PORT].width = self->curves[k][SIDE_REFERENCE].width =
            self->share_curves[k].width = trial_duration(on);
    }
    results_section(report, "continuity", "Continuity at the knots",
                    "At every knot of the path and of the feed, the difference between the limits "
                    "from each side, of the value "
                    "and of three derivatives in time. Orders 0 to 2 are zero in exact arithmetic, "
                    "and order 3 must be the reference's. A wrong jump is allowed only if it could "
                    "not move its quantity by the tolerance within the shorter segment beside it.");
    self->report = report;
    knots_visit(on, knot_note, self);
    jumps_record(report, self);
    corners_record(report, self);
    if (self->shares[0].seen) {
        jumps_plot(report, self);
    }
}

const check_kind CHECK_CONTINUITY = {
    .size = sizeof(continuity), .of_derivatives = true, .finish = continuity_finish};
