/* The recorded joints against the machine's limits, and against its singular axis. */
#include "oracle/checks/motion/audit.h"

/* Where rounding is over this share of a limit, the rate over more rows is shown too. */
static const double COARSE_SHARE = 0.1;

/* mm or degrees. A joint that is less certain than this cannot be held to its travel. */
static const double LOOSEST_POSITION = 1;

typedef struct {
    results *report;
    const audit *on;
    int joint;
    char letter;
    double rounding; /* of a position, with what the stamps' own rounding comes to */
    double drift;    /* the share by which the clock may be off */
} joint_view;

static figure joint_figure(const joint_view *view, joint_family family, extreme worst)
{
    worst.value *= joint_scale(view->joint);
    return figure_worst(figure_of_joint(family, view->letter), audit_basis(view->on), &worst);
}

/* A joint that is recorded wrapped has no known turn: it is given the
 * one that best fits its travel. */
static void travel_record(const joint_view *view)
{
    const audit *on = view->on;
    const joint_limits *limits = &on->tool->limits[view->joint];
    const double scale = joint_scale(view->joint);
    const double floor = audit_joint_rounding(on, view->joint);
    extreme least = on->least[view->joint];
    extreme most = on->most[view->joint];
    if (on->facts->wraps[view->joint] > 0 && isfinite(limits->least) && isfinite(limits->most)) {
        const double turns =
            round((limits->least + limits->most - least.value - most.value) / (4 * M_PI));
        least.value += 2 * M_PI * turns;
        most.value += 2 * M_PI * turns;
    }
    const figure low = joint_figure(view, FIGURE_JOINT_MIN, least);
    if (isfinite(limits->least)) {
        results_check_least(view->report, low, (limits->least - floor) * scale);
    } else {
        results_figure(view->report, low);
    }
    const figure high = joint_figure(view, FIGURE_JOINT_MAX, most);
    results_limited(view->report, high, (limits->most + floor) * scale);
    if (floor * scale > LOOSEST_POSITION && (isfinite(limits->least) || isfinite(limits->most))) {
        const extreme doubt = {true, floor, NOWHERE, 0};
        results_undecided(
            view->report, joint_figure(view, FIGURE_JOINT_ROUNDING, doubt), LOOSEST_POSITION,
            "The trace does not fix a joint well enough to judge its travel. Record the joints "
            "themselves.");
    }
}

static double limit_with_floor(const joint_view *view, int order, double gain)
{
    const double limit = view->on->tool->limits[view->joint].rate[order];
    return (limit * pow(1 + view->drift, order) + gain * view->rounding) * joint_scale(view->joint);
}

/* The same rate, over rows that are far enough apart to show it through the rounding. */
static void sustained_record(const joint_view *view, const rate_record *record, int order)
{
    results *report = view->report;
    const double limit = view->on->tool->limits[view->joint].rate[order];
    const difference surest = rates_surest(record, view->rounding);
    const double allowed = limit_with_floor(view, order, surest.gain);
    const figure measured =
        joint_figure(view, FIGURE_JOINT_SUSTAINED_VELOCITY + order - 1, surest.size);
    const bool shown = record->adjacent.size.value * joint_scale(view->joint) >
                       limit_with_floor(view, order, record->adjacent.gain);
    if (measured.value <= allowed && !(rates_least_gain(record) * view->rounding <= limit)) {
        results_undecided(report, measured, limit * joint_scale(view->joint),
                          results_text(report,
                                       "The trace is too short or too coarse to show the %s of %c "
                                       "against its limit.",
                                       ORDER_NAMES[order], view->letter));
    } else if (!shown && (measured.value > allowed ||
                          record->adjacent.gain * view->rounding > COARSE_SHARE * limit)) {
        results_check(report, measured, allowed)->detail =
            results_text(report, "It is taken over %.3g s.", surest.span);
    }
}

static void rate_judge(const joint_view *view, const rate_record *record, int order)
{
    results *report = view->report;
    const difference *adjacent = &record->adjacent;
    if (adjacent->size.seen) {
        const figure_id floor = figure_of_joint(FIGURE_FLOOR_VELOCITY + order - 1, view->letter);
        results_limited(report,
                        joint_figure(view, FIGURE_JOINT_VELOCITY + order - 1, adjacent->size),
                        limit_with_floor(view, order, adjacent->gain));
        results_figure(report,
                       figure_plain(floor, audit_basis(view->on),
                                    adjacent->gain * view->rounding * joint_scale(view->joint)));
    }
    if (isfinite(view->on->tool->limits[view->joint].rate[order])) {
        sustained_record(view, record, order);
    }
}

/* Joints with a limit share a panel, as shares of it. With none, all are drawn as they are. */
static void order_plot(results *report, plot *drawing, const audit *self, rate_record *records,
                       int order)
{
    bool limited = false;
    for (int j = 0; j < SB_JOINTS; j++) {
        limited = limited || isfinite(self->tool->limits[j].rate[order]);
    }
    const char *label = limited ? results_text(report, "%s / limit", ORDER_NAMES[order])
                                : results_text(report, "%s, %s", joint_unit(SB_X, order),
                                               joint_unit(SB_INNER, order));
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS(label));
    extreme worst = {0};
    panel_limit(panel, "limit", limited ? 1 : HUGE_VAL);
    for (int j = 0; j < SB_JOINTS; j++) {
        const double scale = limited ? 1 / self->tool->limits[j].rate[order] : joint_scale(j);
        const char *letter = results_text(report, "%c", self->geometry.letters[j]);
        for (size_t i = 0; i < SERIES_BINS; i++) {
            records[j].curve.bins[i].low.y *= scale;
            records[j].curve.bins[i].high.y *= scale;
        }
        if (scale > 0) {
            const extreme *size = &records[j].adjacent.size;
            panel_series(panel, report, &records[j].curve, LOOK(letter, ROLE_OTHER, DRAW_LINE));
            extreme_raise(&worst, size->value * scale, NOWHERE, size->x);
        }
    }
    panel_mark(panel, "largest", &worst);
}

/* Limits that were given may not pass for want of anything to judge. */
static void absence_record(results *report, const audit *self)
{
    size_t count = isfinite(self->limits.axis) != 0;
    for (const joint_limits *one = self->tool->limits; one < self->tool->limits + SB_JOINTS;
         one++) {
        count += isfinite(one->least) || isfinite(one->most) || isfinite(one->rate[1]) ||
                 isfinite(one->rate[2]) || isfinite(one->rate[3]);
    }
    const char *why = "The trace has only the tip, so it shows neither the axis nor the joints.";
    results_note(report, "%s", why);
    if (count > 0) {
        results_undecided(
            report, figure_plain(FIGURE_TRACE_UNJUDGED, audit_basis(self), (double)count), 0, why);
    }
}

void joints_record(results *report, audit *self)
{
    if (self->facts->form == TRACE_TIP) {
        absence_record(report, self);
        return;
    }
    const audit_clock clock = audit_clock_choose(self);
    rates *found = &self->meters[clock].joints;
    if (self->facts->form != TRACE_JOINTS) {
        results_note(report, "The joints were worked out from the recorded tip, for this machine.");
    }
    results_section(
        report, "joints", "The joints",
        "First, second and third differences over the whole trace. Only limits that the "
        "machine file gives are judged, each with its floor added: the most that the "
        "trace's rounding can put into that difference. Differences over up to 256 rows "
        "have lower floors, and are judged too.");
    for (int j = 0; j < SB_JOINTS; j++) {
        const double late = clock == CLOCK_STAMPS ? self->facts->rounding[FIELD_CLOCK] : 0;
        const joint_view view = {report,
                                 self,
                                 j,
                                 self->geometry.letters[j],
                                 audit_joint_rounding(self, j) +
                                     late * found->of[1][j].adjacent.size.value,
                                 clock == CLOCK_EVEN ? self->facts->period_error : 0};
        travel_record(&view);
        for (int order = 1; order < SB_ORDERS; order++) {
            rate_judge(&view, &found->of[order][j], order);
        }
    }
    plot *drawing = results_plot(report, "joint-rates", "Joint rates",
                                 "The sizes of velocity, acceleration and jerk from row to row, "
                                 "rounding included.");
    for (int order = 1; order < SB_ORDERS && found->of[order][0].adjacent.size.seen; order++) {
        order_plot(report, drawing, self, found->of[order], order);
    }
}

void singularity_record(results *report, const audit *self)
{
    if (self->facts->form == TRACE_TIP || !self->singular.seen) {
        return;
    }
    results_section(report, "singularity", "The singular axis",
                    "The angle between the tool axis and the outer joint's, while cutting.");
    results_figure(report,
                   figure_worst(FIGURE_SINGULARITY_DISTANCE, audit_basis(self), &self->singular));
    plot_panel *panel =
        panel_add(results_plot(report, "singularity", "Distance from the singular axis",
                               "Near it, the outer joint must turn fast."),
                  TIME_AXIS, LINEAR_AXIS("angle (deg)"));
    panel_series(panel, report, &self->singular_curve, LOOK("trace", ROLE_PORT, DRAW_LINE));
    panel_mark(panel, "least", &self->singular);
}
