/* The trace against the programmed path: contour error, and what was skipped. */
#include <inttypes.h>
#include <string.h>

#include "oracle/checks/motion/checks.h"

enum {
    TRACK_POINTS = 4096
};

typedef struct {
    extreme size;
    sb_vec3 tip;
} tip_error;

/* What is forgotten if it turns out to be the way to the start. */
typedef struct {
    extreme tip, axis, rapid;
    extreme detour; /* its sum, and where it first began */
    sb_vec3 worst_tip;
    tip_error overshoot, withdrawal;
    series tip_curve, axis_curve;
    int64_t rows;
    place first, last;
} cut_errors;

typedef struct {
    cut_errors cuts;
    tip_error dive;
    extreme away, nearest;          /* the tip's distance from the path, outside the cuts */
    plot_point track[TRACK_POINTS]; /* of the tip, thinned as it grows */
    size_t track_count;
    int64_t track_rows, track_halvings;
} contour;

static void errors_add(contour *self, const motion_meter *meter, const motion_sample *now)
{
    cut_errors *cuts = &self->cuts;
    const foot *at = &now->found.at;
    if (now->found.phase == PHASE_RAPID) {
        extreme_raise(&cuts->rapid, at->tip, now->at, now->stamp);
    }
    if (now->found.phase != PHASE_CUT || now->gap != GAP_NONE) {
        cuts->tip_curve.interrupted = cuts->axis_curve.interrupted = true;
    }
    if (now->found.phase != PHASE_CUT) {
        extreme_raise(&self->away, at->tip, now->at, now->stamp);
        extreme_lower(&self->nearest, at->tip, now->at, now->stamp);
        return;
    }
    cuts->first = cuts->rows++ == 0 ? now->at : cuts->first;
    cuts->last = now->at;
    if (now->found.lost) {
        cuts->detour.at = cuts->detour.seen ? cuts->detour.at : now->at;
        cuts->detour.value += course_apart(meter->path, &now[-1].pose, &now->pose);
        cuts->detour.seen = true;
    }
    if (extreme_raise(&cuts->tip, at->tip, now->at, now->stamp)) {
        cuts->worst_tip = now->pose.tip;
    }
    extreme_raise(&cuts->axis, at->axis * DEGREES_PER_RADIAN, now->at, now->stamp);
    series_append(&cuts->tip_curve, now->stamp, at->tip);
    series_append(&cuts->axis_curve, now->stamp, at->axis * DEGREES_PER_RADIAN);
}

static void stray_raise(tip_error *self, double size, const motion_sample *now)
{
    if (size > 0 &&
        extreme_raise(&self->size, size, (place){now->at.tick, PLACE_UNKNOWN, now->strayed.line},
                      now->stamp)) {
        self->tip = now->pose.tip;
    }
}

static void track_add(contour *self, sb_vec3 tip)
{
    if (self->track_rows++ % (INT64_C(1) << self->track_halvings) != 0) {
        return;
    }
    self->track[self->track_count++] = point_of(tip);
    if (self->track_count == TRACK_POINTS) {
        for (size_t i = 0; i < TRACK_POINTS / 2; i++) {
            self->track[i] = self->track[2 * i];
        }
        self->track_count /= 2;
        self->track_halvings++;
    }
}

static void contour_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    contour *self = state;
    const stray *found = &now->strayed;
    if (now->found.restarted) {
        self->cuts = (cut_errors){0};
    }
    errors_add(self, meter, now);
    stray_raise(&self->cuts.overshoot, found->overshoot, now);
    stray_raise(&self->cuts.withdrawal, found->withdrawal, now);
    stray_raise(&self->dive, found->dive, now);
    if (found->withdrawn) {
        self->cuts.withdrawal = (tip_error){0};
    }
    if (now->found.phase != PHASE_CUT && fmax(found->overshoot, found->dive) > 0) {
        series_append(&self->cuts.tip_curve, now->stamp, fmax(found->overshoot, found->dive));
    }
    if (now->moves || self->track_rows == 0) {
        track_add(self, now->pose.tip);
    }
}

static long line_at(const course *path, double progress)
{
    return path->legs[course_find(path, progress)].line;
}

/* The tick at which the tool passed the last corner before a leg. */
static int64_t tick_before(const contour *self, const motion_meter *meter, size_t leg)
{
    while (leg-- > 0) {
        if (meter->along.corners[leg].distance <= meter->along.reach) {
            return meter->along.corners[leg].tick;
        }
    }
    return self->cuts.first.tick;
}

static void skipped_record(results *report, const contour *self, const motion_meter *meter)
{
    const course *path = meter->path;
    const cover *covered = &meter->along.covered;
    const cover_runs none = cover_find(covered, path, COVER_NONE, meter->along.slack);
    figure skipped = figure_plain(FIGURE_PATH_SKIPPED, meter_basis(meter), none.length);
    const double first = none.start + covered->size;
    if (none.parts > 0) {
        skipped.at.line = line_at(path, first);
        skipped.at.tick = self->cuts.rows > 0 ? tick_before(self, meter, course_find(path, first))
                                              : PLACE_UNKNOWN;
    }
    check *judged = results_check(report, skipped, 0);
    const bool at_end = none.end > path->length - covered->size;
    if (self->cuts.rows == 0) {
        judged->detail = results_text(
            report,
            "The tool never joined the path; its tip came within %.4g mm. Check the columns and "
            "units in the notes, --machine, --offset, --tool-length and --coordinates.",
            self->nearest.value);
    } else if (none.parts > 0) {
        judged->detail = results_text(
            report, "Parts skipped: %zu. The longest is %.4g mm, from line %ld to line %ld.%s",
            none.parts, none.end - none.start, line_at(path, first),
            line_at(path, none.end - covered->size),
            at_end ? " The trace stops, or leaves the path, before its end." : "");
    }
    const cover_runs hidden = cover_find(covered, path, COVER_HIDDEN, meter->test->limits.gap);
    if (hidden.parts > 0) {
        figure longest = figure_plain(FIGURE_PATH_UNSEEN, BASIS_SAMPLED, hidden.end - hidden.start);
        longest.at.line = line_at(path, hidden.start + covered->size);
        longest.at.tick = tick_before(self, meter, course_find(path, hidden.start + covered->size));
        results_undecided(report, longest, meter->test->limits.gap,
                          "The rows are too far apart to show that the tool followed the path. "
                          "Record more often, or accept that with --max-gap.");
    }
}

/* Rounding never fails, but where it is coarser than the limit it cannot pass either. */
static void error_record(results *report, figure measured, double limit, double floor)
{
    if (floor > limit && measured.value <= limit + floor) {
        results_undecided(report, measured, limit,
                          results_text(report,
                                       "Rounding moves %s by up to %.3g %s, which is more than its "
                                       "limit. Record more digits.",
                                       measured.def->name, floor, measured.def->unit));
    } else {
        results_limited(report, measured, limit + floor);
    }
}

/* The trace may lie on the path and yet turn back short of a corner. */
static void corners_record(results *report, const motion_meter *meter, double floor)
{
    const course *path = meter->path;
    extreme worst = {0};
    for (size_t i = 0; i < path->count; i++) {
        const course_leg *leg = &path->legs[i];
        const approach *came = &meter->along.corners[i];
        if (!leg->rapid && isfinite(came->distance) &&
            cover_at(&meter->along.covered, leg->start + leg->length) == COVER_SEEN) {
            extreme_raise(&worst, came->distance, (place){came->tick, PLACE_UNKNOWN, leg->line}, 0);
        }
    }
    const double limit =
        isfinite(meter->test->limits.tip) ? meter->along.slack : meter->along.reach;
    if (worst.seen) {
        results_check(report, figure_worst(FIGURE_CONTOUR_CORNER, meter_basis(meter), &worst),
                      limit + floor);
    }
}

static void rapids_record(results *report, const contour *self, const motion_meter *meter,
                          double floor)
{
    const waypoints *passed = &meter->between.rapids;
    if (self->cuts.rapid.seen) {
        error_record(report,
                     figure_worst(FIGURE_CONTOUR_RAPID, meter_basis(meter), &self->cuts.rapid),
                     meter->test->limits.rapid, floor);
    } else if (isfinite(meter->test->limits.rapid)) {
        results_note(report,
                     "No row lies in a rapid between cuts, for --rapid-tolerance to judge.");
    }
    if (passed->worst.distance > 0) {
        const place at = {passed->worst.tick, PLACE_UNKNOWN,
                          meter->path->legs[passed->worst_leg].line};
        const extreme missed = {true, passed->worst.distance, at, 0};
        results_check(report,
                      figure_worst(FIGURE_CONTOUR_RAPID_CORNER, meter_basis(meter), &missed),
                      meter_rapid_slack(meter));
    }
}

static void errors_record(results *report, const contour *self, const motion_meter *meter)
{
    const cut_errors *found = &self->cuts;
    const basis how = meter_basis(meter);
    deviation floor = meter_pose_rounding(meter);
    for (size_t i = 0; i < meter->path->path->count; i++) {
        if (meter->path->path->locations[i].chord) {
            floor.tip += COURSE_CHORD;
            break;
        }
    }
    error_record(report,
                 figure_over(figure_worst(FIGURE_CONTOUR_TIP, how, &found->tip),
                             series_curve(report, &found->tip_curve, (plot_curve){0})),
                 fmin(meter->test->limits.tip, meter->along.reach), floor.tip);
    if (meter->facts->form != TRACE_TIP) {
        error_record(report,
                     figure_over(figure_worst(FIGURE_CONTOUR_AXIS, how, &found->axis),
                                 series_curve(report, &found->axis_curve, (plot_curve){0})),
                     meter->test->limits.axis * DEGREES_PER_RADIAN,
                     floor.axis * DEGREES_PER_RADIAN);
        results_figure(report,
                       figure_plain(FIGURE_FLOOR_AXIS, how, floor.axis * DEGREES_PER_RADIAN));
    }
    results_figure(report, figure_plain(FIGURE_FLOOR_TIP, how, floor.tip));
    corners_record(report, meter, floor.tip);
    if (found->detour.value > 0) {
        results_check(report, figure_worst(FIGURE_PATH_DETOUR, how, &found->detour), 0)->detail =
            "From this tick the tool leaves the path, goes back along it, or takes it out of "
            "order.";
    }
    rapids_record(report, self, meter, floor.tip);
}

static void path_plot(results *report, const contour *self, const motion_meter *meter)
{
    const course *path = meter->path;
    const size_t stride = path->count / TRACK_POINTS + 1;
    plot_point *points = results_keep(report, memory_alloc(TRACK_POINTS + 2, sizeof *points));
    size_t count = 0;
    for (size_t i = 0; i < path->count; i += stride) {
        points[count++] = point_of(path->legs[i].from.tip);
    }
    points[count++] = point_of(path->legs[path->count - 1].to.tip);
    plot *drawing = results_plot(report, "path", "The path",
                                 "The programmed tip and the recorded one, in part coordinates.");
    drawing->kind = PLOT_SPACE;
    plot_panel *panel = panel_add(drawing, LINEAR_AXIS("x (mm)"), LINEAR_AXIS("y (mm)"));
    panel->z = LINEAR_AXIS("z (mm)");
    panel_curve(panel, (plot_curve){"programmed", ROLE_REFERENCE, DRAW_LINE, points, count});
    panel_curve(panel,
                (plot_curve){"trace", ROLE_PORT, DRAW_LINE,
                             memcpy(results_keep(report, memory_alloc(1, sizeof self->track)),
                                    self->track, sizeof self->track),
                             self->track_count});
    panel->mark_label = self->cuts.tip.seen ? "largest contour error" : NULL;
    panel->mark = point_of(self->cuts.worst_tip);
}

static void error_plot(results *report, plot *drawing, const char *label, const series *curve,
                       const extreme *worst, double limit)
{
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS(label));
    panel_series(panel, report, curve, LOOK("trace", ROLE_PORT, DRAW_LINE));
    panel_limit(panel, "limit", limit);
    panel_mark(panel, "worst", worst);
}

static void contour_finish(void *state, const motion_meter *meter, results *report)
{
    contour *self = state;
    const tip_error strays[] = {self->cuts.overshoot, self->cuts.withdrawal, self->dive};
    for (const tip_error *one = strays; one < strays + COUNT_OF(strays); one++) {
        if (one->size.value > self->cuts.tip.value) {
            self->cuts.tip = one->size;
            self->cuts.worst_tip = one->tip;
        }
    }
    const cut_errors *found = &self->cuts;
    results_section(
        report, "contour", "Along the path",
        results_text(report,
                     "The tool is followed along the moves in their order, so that each row is "
                     "measured against the right branch. A part that it did not pass within %g mm "
                     "of is skipped. Each limit includes what rounding may add.",
                     meter->along.reach));
    skipped_record(report, self, meter);
    path_plot(report, self, meter);
    if (found->rows == 0) {
        return;
    }
    errors_record(report, self, meter);
    if (meter->test->scope == CASE_JUDGE && found->rows < meter->rows &&
        self->away.value > meter->along.slack) {
        results_note(report,
                     "The cuts run from tick %" PRId64 " to %" PRId64
                     ". The way to them, the way back and the rapids count for the joints, and "
                     "where they overshoot a cut or dive below its start.%s",
                     found->first.tick, found->last.tick,
                     isfinite(meter->test->limits.rapid) ? ""
                                                         : " --rapid-tolerance judges the rapids.");
    }
    plot *drawing = results_plot(report, "contour", "Contour error", "At every row of the cuts.");
    error_plot(report, drawing, "tip (mm)", &found->tip_curve, &found->tip,
               meter->test->limits.tip);
    if (meter->facts->form != TRACE_TIP) {
        error_plot(report, drawing, "axis (deg)", &found->axis_curve, &found->axis,
                   meter->test->limits.axis * DEGREES_PER_RADIAN);
    }
}

const check_type MOTION_CONTOUR = {.needs = NEEDS_CUTS,
                                   .size = sizeof(contour),
                                   .observe = contour_observe,
                                   .finish = contour_finish};
