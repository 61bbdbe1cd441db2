/* How far the tool is from the cuts: its tip, its axis and the rotary joints, each against its own
 * tolerance. */
#include "oracle/checks/motion/checks.h"

typedef struct {
    finding tip, own, axis, rotary;
    stray_kind tip_cause, own_cause;
    bool own_in_joints;
    sb_joints rotary_was, rotary_due;
    series tip_curve, axis_curve, own_curve;
    extreme own_share;
} contour;

static void tip_add(contour *self, const motion_meter *meter, const motion_sample *now)
{
    const motion_limits *limits = &meter->test->limits;
    const stray *off = &now->strayed;
    const bool strays = off->kind != STRAY_NONE;
    const course_leg *leg = &meter->path->legs[strays ? off->leg : now->found.best.leg];
    reading next = {.value = strays ? off->size : now->found.tip,
                    .limit = isfinite(leg->tolerance) && isinf(limits->tip) ? HUGE_VAL
                             : isfinite(limits->tip)                        ? limits->tip
                                                                            : limits->reach,
                    .floor = now->tool.floor.tip,
                    .at = {now->at.tick, PLACE_UNKNOWN, strays ? leg->line : now->at.line},
                    .time = now->time};
    self->tip_cause = finding_add(&self->tip, next) ? off->kind : self->tip_cause;
    series_append(&self->tip_curve, now->time, next.value);
    if (isinf(next.limit)) {
        next.value = strays ? off->size : now->found.own;
        next.limit = leg->tolerance;
        series_append(&self->own_curve, now->time, next.value / next.limit);
        extreme_raise(&self->own_share, next.value / next.limit, now->at, now->time);
        if (finding_add(&self->own, next)) {
            self->own_cause = off->kind;
            self->own_in_joints = leg->in_joints;
        }
    }
}

static void turn_add(contour *self, const motion_meter *meter, const motion_sample *now)
{
    const foot *best = &now->found.best;
    const course_leg *leg = &meter->path->legs[best->leg];
    const position_error limits = leg_limits(meter->path, leg);
    const double scale = DEGREES_PER_RADIAN;
    finding_add(&self->axis, (reading){scale * best->error.axis, scale * limits.axis,
                                       scale * now->tool.floor.axis, now->at, now->time, 0});
    series_append(&self->axis_curve, now->time, scale * best->error.axis);
    if (leg->angles != 0 &&
        finding_add(&self->rotary,
                    (reading){scale * best->error.rotary, scale * limits.rotary,
                              scale * now->tool.floor.rotary, now->at, now->time, 0})) {
        self->rotary_was = now->tool.at.joints;
        self->rotary_due = course_position(meter->path, leg, best->share).joints;
        for (int j = SB_INNER; j < SB_JOINTS; j++) {
            self->rotary_due.at[j] =
                joint_is_in(leg->angles, j) ? self->rotary_due.at[j] : self->rotary_was.at[j];
        }
    }
}

/* What goes into the work before the program starts is not forgotten with the rest. */
static void contour_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    contour *self = state;
    const bool cuts = now->found.cuts && now->judged;
    if (now->found.restarted &&
        (now->found.cuts || (self->tip_cause < STRAY_DEPTH && self->own_cause < STRAY_DEPTH))) {
        *self = (contour){0};
    }
    if (!cuts || now->gap != GAP_NONE) {
        self->own_curve.interrupted = self->tip_curve.interrupted = self->axis_curve.interrupted =
            true;
    }
    if (cuts || (now->strayed.kind != STRAY_NONE && now->judged)) {
        tip_add(self, meter, now);
    }
    if (cuts && meter_shows_turns(meter)) {
        turn_add(self, meter, now);
    }
}

static void tip_explain(results *report, check *failed, const finding *found, stray_kind cause,
                        const char *whose)
{
    static const char *const WORDS[][2] = {
        [STRAY_NONE] = {"the tool was", "from its path"},
        [STRAY_OVERSHOOT] = {"the tool went", "past the end of the move"},
        [STRAY_DIVE] = {"the tool went", "past the start of the cut"},
        [STRAY_DEPTH] = {"a move that is not programmed went", "down into the cuts' depth"},
        [STRAY_DRAG] = {"a move that is not programmed went sideways,", "within the cuts' depth"}};
    if (failed != NULL) {
        failed->detail = results_text(report, "%s line %ld %s %.4g mm %s; %s allows %g.",
                                      cause >= STRAY_DEPTH ? "Beside" : "In",
                                      (long)found->told.at.line, WORDS[cause][0], found->told.value,
                                      WORDS[cause][1], whose, found->told.limit);
    }
}

static void rotary_explain(results *report, check *failed, const contour *self,
                           const motion_meter *meter)
{
    const double *was = self->rotary_was.at;
    const double *due = self->rotary_due.at;
    const int j = fabs(was[SB_INNER] - due[SB_INNER]) > fabs(was[SB_OUTER] - due[SB_OUTER])
                      ? SB_INNER
                      : SB_OUTER;
    const char letter = meter->tool->geometry.letters[j];
    const bool whole_turns =
        fabs(remainder(was[j] - due[j], 2 * M_PI)) * DEGREES_PER_RADIAN <= self->rotary.told.limit;
    failed->detail = results_text(
        report, "In line %ld %c was at %.6g degrees, where the program has it at %.6g.%s",
        (long)self->rotary.told.at.line, letter, was[j] * DEGREES_PER_RADIAN,
        due[j] * DEGREES_PER_RADIAN,
        whole_turns ? " If its turns do not count, say wrapped = yes in the machine file." : "");
}

static void turn_record(results *report, const contour *self, const motion_meter *meter)
{
    const basis how = meter_basis(meter);
    check *failed =
        finding_record(report, FIGURE_CONTOUR_AXIS, how, &self->axis, &self->axis_curve);
    if (failed != NULL) {
        failed->detail = results_text(
            report, "In line %ld the tool's axis was %.4g degrees off; %.4g is allowed.",
            (long)self->axis.told.at.line, self->axis.told.value, self->axis.told.limit);
    }
    failed = finding_record(report, FIGURE_CONTOUR_ROTARY, how, &self->rotary, NULL);
    if (failed != NULL) {
        rotary_explain(report, failed, self, meter);
    }
}

static void error_plot(results *report, plot *drawing, const char *label, const series *curve,
                       extreme worst, double limit)
{
    if (worst.seen) {
        plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS(label));
        panel_series(panel, report, curve, LOOK("trace", ROLE_PORT, DRAW_LINE));
        panel_limit(panel, "limit", limit);
        panel_mark(panel, "worst", &worst);
    }
}

static void contour_finish(void *state, const motion_meter *meter, results *report)
{
    const contour *self = state;
    const motion_limits *limits = &meter->test->limits;
    const basis how = meter_basis(meter);
    const position_error floor = meter_floor(meter, meter->facts->rounding);
    if (!self->tip.seen) {
        return;
    }
    results_section(
        report, "contour", "Along the path",
        "The tool is followed along the moves in their order, so that each row is "
        "measured against the right branch. Each limit includes what rounding may add.");
    tip_explain(report,
                finding_record(report, FIGURE_CONTOUR_TIP, how, &self->tip, &self->tip_curve),
                &self->tip, self->tip_cause,
                isfinite(limits->tip) ? "--path-tolerance" : "--skip-distance");
    tip_explain(report, finding_record(report, FIGURE_CONTOUR_PROGRAMMED, how, &self->own, NULL),
                &self->own, self->own_cause,
                self->own_in_joints ? "in the linear joints, the program" : "the program");
    turn_record(report, self, meter);
    results_figure(report, figure_plain(FIGURE_FLOOR_TIP, how, floor.tip));
    if (meter_shows_turns(meter)) {
        results_figure(report,
                       figure_plain(FIGURE_FLOOR_AXIS, how, floor.axis * DEGREES_PER_RADIAN));
    }
    plot *drawing = results_plot(report, "contour", "Contour error", "At every row of the cuts.");
    error_plot(report, drawing, "tip (mm)", &self->tip_curve, finding_extreme(&self->tip),
               limits->tip);
    error_plot(report, drawing, "error / own tolerance", &self->own_curve, self->own_share, 1);
    error_plot(report, drawing, "axis (deg)", &self->axis_curve, finding_extreme(&self->axis),
               limits->axis * DEGREES_PER_RADIAN);
}

const check_type MOTION_CONTOUR = {.needs = NEEDS_PROGRAM,
                                   .size = sizeof(contour),
                                   .observe = contour_observe,
                                   .finish = contour_finish};
