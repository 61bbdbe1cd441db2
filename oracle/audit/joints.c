/* The recorded joints against the machine's limits, and against its singular axis. */
#include "oracle/audit/audit.h"

/* Where rounding is over this share of a limit, the rate over more rows is shown too. */
static const double COARSE_SHARE = 0.1;

/* mm or degrees. A joint that is less certain than this cannot be held to its travel. */
static const double LOOSEST_POSITION = 1;

typedef struct {
    ledger *book;
    const audit *on;
    int joint;
    char letter;
    double rounding; /* of a position, with what the stamps' own rounding comes to */
    double drift;    /* the share by which the clock may be off */
} joint_view;

static figure joint_figure(const joint_view *view, const char *name, const char *meaning, int order,
                           extreme worst)
{
    const figure_label label = {ledger_text(view->book, "joint.%c.%s", view->letter, name),
                                joint_unit(view->joint, order),
                                ledger_text(view->book, "%s of %c", meaning, view->letter)};
    worst.value *= joint_scale(view->joint);
    return figure_worst(label, audit_basis(view->on), &worst);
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
    const figure low = joint_figure(view, "min", "least position", 0, least);
    if (isfinite(limits->least)) {
        ledger_check_least(view->book, low, (limits->least - floor) * scale);
    } else {
        ledger_figure(view->book, low);
    }
    const figure high = joint_figure(view, "max", "greatest position", 0, most);
    ledger_limited(view->book, high, (limits->most + floor) * scale);
    if (floor * scale > LOOSEST_POSITION && (isfinite(limits->least) || isfinite(limits->most))) {
        const extreme doubt = {true, floor, NOWHERE, 0};
        audit_undecided(
            view->book,
            joint_figure(view, "rounding", "most that rounding does to the position", 0, doubt),
            LOOSEST_POSITION,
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
    ledger *book = view->book;
    const double limit = view->on->tool->limits[view->joint].rate[order];
    const difference surest = rates_surest(record, view->rounding);
    const double allowed = limit_with_floor(view, order, surest.gain);
    const figure measured = joint_figure(
        view, ledger_text(book, "sustained_%s", ORDER_NAMES[order]),
        ledger_text(book, "%s over %.3g s", ORDER_NAMES[order], surest.span), order, surest.size);
    const bool shown = record->adjacent.size.value * joint_scale(view->joint) >
                       limit_with_floor(view, order, record->adjacent.gain);
    if (measured.value <= allowed && !(rates_least_gain(record) * view->rounding <= limit)) {
        audit_undecided(book, measured, limit * joint_scale(view->joint),
                        ledger_text(book,
                                    "The trace is too short or too coarse to show the %s of %c "
                                    "against its limit.",
                                    ORDER_NAMES[order], view->letter));
    } else if (!shown && (measured.value > allowed ||
                          record->adjacent.gain * view->rounding > COARSE_SHARE * limit)) {
        ledger_check(book, measured, allowed);
    }
}

static void rate_judge(const joint_view *view, const rate_record *record, int order)
{
    ledger *book = view->book;
    const char *name = ORDER_NAMES[order];
    const difference *adjacent = &record->adjacent;
    if (adjacent->size.seen) {
        const figure_label floor = {ledger_text(book, "floor.%c.%s", view->letter, name),
                                    joint_unit(view->joint, order), "the most that rounding adds"};
        ledger_limited(
            book,
            joint_figure(view, name, ledger_text(book, "largest %s", name), order, adjacent->size),
            limit_with_floor(view, order, adjacent->gain));
        ledger_figure(book,
                      figure_plain(floor, audit_basis(view->on),
                                   adjacent->gain * view->rounding * joint_scale(view->joint)));
    }
    if (isfinite(view->on->tool->limits[view->joint].rate[order])) {
        sustained_record(view, record, order);
    }
}

/* Joints with a limit share a panel, as shares of it. With none, all are drawn as they are. */
static void order_plot(ledger *book, plot *drawing, const audit *self, rate_record *records,
                       int order)
{
    bool limited = false;
    for (int j = 0; j < SB_JOINTS; j++) {
        limited = limited || isfinite(self->tool->limits[j].rate[order]);
    }
    const char *label =
        limited ? ledger_text(book, "%s / limit", ORDER_NAMES[order])
                : ledger_text(book, "%s, %s", joint_unit(SB_X, order), joint_unit(SB_INNER, order));
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS(label));
    extreme worst = {0};
    panel_limit(panel, "limit", limited ? 1 : HUGE_VAL);
    for (int j = 0; j < SB_JOINTS; j++) {
        const double scale = limited ? 1 / self->tool->limits[j].rate[order] : joint_scale(j);
        const char *letter = ledger_text(book, "%c", self->geometry.letters[j]);
        for (size_t i = 0; i < SERIES_BINS; i++) {
            records[j].curve.bins[i].low.y *= scale;
            records[j].curve.bins[i].high.y *= scale;
        }
        if (scale > 0) {
            const extreme *size = &records[j].adjacent.size;
            panel_series(panel, book, &records[j].curve, LOOK(letter, ROLE_OTHER, DRAW_LINE));
            extreme_raise(&worst, size->value * scale, NOWHERE, size->x);
        }
    }
    panel_mark(panel, "largest", &worst);
}

/* Limits that were given may not pass for want of anything to judge. */
static void absence_record(ledger *book, const audit *self)
{
    size_t count = isfinite(self->limits.axis) != 0;
    for (const joint_limits *one = self->tool->limits; one < self->tool->limits + SB_JOINTS;
         one++) {
        count += isfinite(one->least) || isfinite(one->most) || isfinite(one->rate[1]) ||
                 isfinite(one->rate[2]) || isfinite(one->rate[3]);
    }
    const char *why = "The trace has only the tip, so it shows neither the axis nor the joints.";
    const figure_label label = {"trace.unjudged", "1", "joints or axis with limits, not recorded"};
    ledger_note(book, "%s", why);
    if (count > 0) {
        audit_undecided(book, figure_plain(label, audit_basis(self), (double)count), 0, why);
    }
}

void joints_record(ledger *book, audit *self)
{
    if (self->facts->form == TRACE_TIP) {
        absence_record(book, self);
        return;
    }
    const audit_clock clock = audit_clock_choose(self);
    rates *found = &self->meters[clock].joints;
    if (self->facts->form != TRACE_JOINTS) {
        ledger_note(book, "The joints were worked out from the recorded tip, for this machine.");
    }
    ledger_section(book, "joints", "The joints",
                   "First, second and third differences over the whole trace. Only limits that the "
                   "machine file gives are judged, each with its floor added: the most that the "
                   "trace's rounding can put into that difference. Differences over up to 256 rows "
                   "have lower floors, and are judged too.");
    for (int j = 0; j < SB_JOINTS; j++) {
        const double late = clock == CLOCK_STAMPS ? self->facts->rounding[FIELD_CLOCK] : 0;
        const joint_view view = {book,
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
    plot *drawing = ledger_plot(book, "joint-rates", "Joint rates",
                                "The sizes of velocity, acceleration and jerk from row to row, "
                                "rounding included.");
    for (int order = 1; order < SB_ORDERS && found->of[order][0].adjacent.size.seen; order++) {
        order_plot(book, drawing, self, found->of[order], order);
    }
}

void singularity_record(ledger *book, const audit *self)
{
    if (self->facts->form == TRACE_TIP || !self->singular.seen) {
        return;
    }
    const figure_label label = {"singularity.distance", "deg",
                                "least angle from the singular axis"};
    ledger_section(book, "singularity", "The singular axis",
                   "The angle between the tool axis and the outer joint's, while cutting.");
    ledger_figure(book, figure_worst(label, audit_basis(self), &self->singular));
    plot_panel *panel =
        panel_add(ledger_plot(book, "singularity", "Distance from the singular axis",
                              "Near it, the outer joint must turn fast."),
                  TIME_AXIS, LINEAR_AXIS("angle (deg)"));
    panel_series(panel, book, &self->singular_curve, LOOK("trace", ROLE_PORT, DRAW_LINE));
    panel_mark(panel, "least", &self->singular);
}
