/* The recorded joints against the machine's limits. */
#include "oracle/checks/motion/checks.h"

/* Where rounding is over this share of a limit, the rate over more rows is shown too. */
static const double COARSE_SHARE = 0.1;

/* mm or degrees. A joint that is less certain than this cannot be held to its travel. */
static const double LOOSEST_POSITION = 1;

typedef struct {
    results *report;
    const motion_meter *on;
    int joint;
    char letter;
    double rounding; /* of a position, with what the stamps' own rounding comes to */
    double drift;    /* the share by which the clock may be off */
} joint_view;

static figure joint_figure(const joint_view *view, joint_family family, extreme worst)
{
    worst.value *= joint_scale(view->joint);
    return figure_worst(figure_of_joint(family, view->letter), meter_basis(view->on), &worst);
}

/* The check may be NULL. */
static void limit_explain(const joint_view *view, check *judged, double limit)
{
    if (judged == NULL || judged->verdict != VERDICT_FAIL) {
        return;
    }
    const figure *found = &judged->figure;
    const char *where = found->at.line != PLACE_UNKNOWN
                            ? results_text(view->report, "In line %ld", (long)found->at.line)
                            : results_text(view->report, "At tick %lld", (long long)found->at.tick);
    judged->detail = results_text(view->report, "%s the %s of %c was %.6g %s; its limit is %g.",
                                  where, ORDER_NAMES[found->def->order], view->letter, found->value,
                                  found->def->unit, limit * joint_scale(view->joint));
}

/* A joint that is recorded wrapped has no known turn: it is given the
 * one that best fits its travel. */
static void travel_record(const joint_view *view)
{
    const motion_meter *on = view->on;
    const joint_limits *limits = &on->tool->limits[view->joint];
    const double scale = joint_scale(view->joint);
    const double floor = meter_joint_rounding(on, view->joint);
    extreme least = on->joints.least[view->joint];
    extreme most = on->joints.most[view->joint];
    if (on->facts->wraps[view->joint] > 0 && isfinite(limits->least) && isfinite(limits->most)) {
        const double turns =
            round((limits->least + limits->most - least.value - most.value) / (4 * M_PI));
        least.value += 2 * M_PI * turns;
        most.value += 2 * M_PI * turns;
    }
    const figure low = joint_figure(view, FIGURE_JOINT_MIN, least);
    if (isfinite(limits->least)) {
        limit_explain(view, results_check_least(view->report, low, (limits->least - floor) * scale),
                      limits->least);
    } else {
        results_figure(view->report, low);
    }
    const figure high = joint_figure(view, FIGURE_JOINT_MAX, most);
    limit_explain(view, results_limited(view->report, high, (limits->most + floor) * scale),
                  limits->most);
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
    const rate_difference surest = rates_surest(record, view->rounding);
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
        check *judged = results_check(report, measured, allowed);
        limit_explain(view, judged, limit);
        judged->detail = results_text(report, "%s%sIt is taken over %.3g s.",
                                      judged->detail != NULL ? judged->detail : "",
                                      judged->detail != NULL ? " " : "", surest.span);
    }
}

/* Where the machine allows jumps at corners, what is judged is the rate beyond them. */
static void rate_judge(const joint_view *view, int order)
{
    results *report = view->report;
    const motion_meter *on = view->on;
    const joint_limits *limits = &on->tool->limits[view->joint];
    const bool jumps = limits->jump > 0 && order > 1;
    const rate_difference *plain = &on->joints.of[order][view->joint].adjacent;
    const rate_record *record = &(jumps ? on->beyond_jumps : &on->joints)->of[order][view->joint];
    const rate_difference *adjacent = &record->adjacent;
    if (adjacent->size.seen) {
        const joint_family family = FIGURE_JOINT_VELOCITY + order - 1;
        const figure_id floor = figure_of_joint(FIGURE_FLOOR_VELOCITY + order - 1, view->letter);
        if (jumps) {
            results_figure(report, joint_figure(view, family, plain->size));
        }
        limit_explain(
            view,
            results_limited(
                report,
                joint_figure(view,
                             jumps ? FIGURE_JOINT_ACCELERATION_BEYOND_JUMPS + order - 2 : family,
                             adjacent->size),
                limit_with_floor(view, order, adjacent->gain)),
            limits->rate[order]);
        results_figure(report,
                       figure_plain(floor, meter_basis(on),
                                    adjacent->gain * view->rounding * joint_scale(view->joint)));
    }
    if (isfinite(limits->rate[order])) {
        sustained_record(view, record, order);
    }
}

/* Limits that were given may not pass for want of anything to judge. */
static void absence_record(results *report, const motion_meter *self)
{
    size_t count = isfinite(self->test->limits.axis) != 0;
    for (const joint_limits *one = self->tool->limits; one < self->tool->limits + SB_JOINTS;
         one++) {
        count += isfinite(one->least) || isfinite(one->most) || isfinite(one->rate[1]) ||
                 isfinite(one->rate[2]) || isfinite(one->rate[3]);
    }
    const char *why = "The trace has only the tip, so it shows neither the axis nor the joints.";
    results_note(report, "%s", why);
    if (count > 0) {
        results_undecided(
            report, figure_plain(FIGURE_TRACE_UNJUDGED, meter_basis(self), (double)count), 0, why);
    }
}

static void limits_finish(void *state, const motion_meter *self, results *report)
{
    (void)state;
    if (self->facts->form == TRACE_TIP) {
        absence_record(report, self);
        return;
    }
    const joint_rates *found = &self->joints;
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
        if (!machine_has(self->tool, j)) {
            continue;
        }
        if (!machine_has(self->tool, j)) {
            continue;
        }
        const double late = self->facts->rounding[FIELD_CLOCK];
        const joint_view view = {report,
                                 self,
                                 j,
                                 self->tool->geometry.letters[j],
                                 meter_joint_rounding(self, j) +
                                     late * found->of[1][j].adjacent.size.value,
                                 self->facts->period_error};
        travel_record(&view);
        for (int order = 1; order < SB_ORDERS; order++) {
            rate_judge(&view, order);
        }
    }
    plot *drawing = results_plot(report, "joint-rates", "Joint rates",
                                 "The sizes of velocity, acceleration and jerk from row to row, "
                                 "rounding included.");
    for (int order = 1; order < SB_ORDERS && found->of[order][0].adjacent.size.seen; order++) {
        rates_plot(report, drawing, found, self->tool, order);
    }
}

const check_type MOTION_LIMITS = {.finish = limits_finish};
