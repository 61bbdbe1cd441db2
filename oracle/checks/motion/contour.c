/* The trace against the programmed path: contour error, and what was skipped. */
#include "oracle/base/vector.h"
#include "oracle/checks/motion/audit.h"

static long line_at(const course *path, double progress)
{
    return path->legs[course_find(path, progress)].line;
}

/* The tick at which the tool passed the last corner before a leg. */
static int64_t tick_before(const audit *self, size_t leg)
{
    while (leg-- > 0) {
        if (self->along.corners[leg].distance <= self->limits.reach) {
            return self->along.corners[leg].tick;
        }
    }
    return self->contour.first.tick;
}

static void skipped_record(results *report, const audit *self)
{
    const course *path = self->path;
    const cover *covered = &self->along.covered;
    const cover_runs none = cover_find(covered, path, COVER_NONE, self->along.slack);
    figure skipped = figure_plain(FIGURE_PATH_SKIPPED, audit_basis(self), none.length);
    const double first = none.start + covered->size;
    if (none.parts > 0) {
        skipped.at.line = line_at(path, first);
        skipped.at.tick =
            self->contour.rows > 0 ? tick_before(self, course_find(path, first)) : PLACE_UNKNOWN;
    }
    check *judged = results_check(report, skipped, 0);
    const bool at_end = none.end > path->length - covered->size;
    if (self->contour.rows == 0) {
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
    const cover_runs hidden = cover_find(covered, path, COVER_HIDDEN, self->limits.gap);
    if (hidden.parts > 0) {
        figure longest = figure_plain(FIGURE_PATH_UNSEEN, BASIS_SAMPLED, hidden.end - hidden.start);
        longest.at.line = line_at(path, hidden.start + covered->size);
        longest.at.tick = tick_before(self, course_find(path, hidden.start + covered->size));
        results_undecided(report, longest, self->limits.gap,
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
static void corners_record(results *report, const audit *self, double floor)
{
    const course *path = self->path;
    extreme worst = {0};
    for (size_t i = 0; i < path->count; i++) {
        const course_leg *leg = &path->legs[i];
        const approach *came = &self->along.corners[i];
        if (!leg->rapid && isfinite(came->distance) &&
            cover_at(&self->along.covered, leg->start + leg->length) == COVER_SEEN) {
            extreme_raise(&worst, came->distance, (place){came->tick, PLACE_UNKNOWN, leg->line}, 0);
        }
    }
    const double limit = isfinite(self->limits.tip) ? self->along.slack : self->limits.reach;
    if (worst.seen) {
        results_check(report, figure_worst(FIGURE_CONTOUR_CORNER, audit_basis(self), &worst),
                      limit + floor);
    }
}

static void rapids_record(results *report, const audit *self, double floor)
{
    const waypoints *passed = &self->between.rapids;
    if (self->contour.rapid.seen) {
        error_record(report,
                     figure_worst(FIGURE_CONTOUR_RAPID, audit_basis(self), &self->contour.rapid),
                     self->limits.rapid, floor);
    } else if (isfinite(self->limits.rapid)) {
        results_note(report,
                     "No row lies in a rapid between cuts, for --rapid-tolerance to judge.");
    }
    if (passed->worst.distance > 0) {
        const place at = {passed->worst.tick, PLACE_UNKNOWN,
                          self->path->legs[passed->worst_leg].line};
        const extreme missed = {true, passed->worst.distance, at, 0};
        results_check(report, figure_worst(FIGURE_CONTOUR_RAPID_CORNER, audit_basis(self), &missed),
                      audit_rapid_slack(self));
    }
}

static void errors_record(results *report, const audit *self)
{
    const audit_contour *found = &self->contour;
    const basis how = audit_basis(self);
    deviation floor = audit_pose_rounding(self);
    for (size_t i = 0; i < self->path->path->count; i++) {
        if (self->path->path->locations[i].chord) {
            floor.tip += COURSE_CHORD;
            break;
        }
    }
    error_record(report, figure_worst(FIGURE_CONTOUR_TIP, how, &found->tip),
                 fmin(self->limits.tip, self->limits.reach), floor.tip);
    if (self->facts->form != TRACE_TIP) {
        error_record(report, figure_worst(FIGURE_CONTOUR_AXIS, how, &found->axis),
                     self->limits.axis * DEGREES_PER_RADIAN, floor.axis * DEGREES_PER_RADIAN);
        results_figure(report,
                       figure_plain(FIGURE_FLOOR_AXIS, how, floor.axis * DEGREES_PER_RADIAN));
    }
    results_figure(report, figure_plain(FIGURE_FLOOR_TIP, how, floor.tip));
    corners_record(report, self, floor.tip);
    if (found->detour.value > 0) {
        results_check(report, figure_worst(FIGURE_PATH_DETOUR, how, &found->detour), 0)->detail =
            "From this tick the tool leaves the path, goes back along it, or takes it out of "
            "order.";
    }
    rapids_record(report, self, floor.tip);
}

static void path_plot(results *report, const audit *self)
{
    const course *path = self->path;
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
    panel_curve(panel, (plot_curve){"trace", ROLE_PORT, DRAW_LINE, self->track, self->track_count});
    panel->mark_label = self->contour.tip.seen ? "largest contour error" : NULL;
    panel->mark = point_of(self->contour.worst_tip);
}

static void error_plot(results *report, plot *drawing, const char *label, const series *curve,
                       const extreme *worst, double limit)
{
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS(label));
    panel_series(panel, report, curve, LOOK("trace", ROLE_PORT, DRAW_LINE));
    panel_limit(panel, "limit", limit);
    panel_mark(panel, "worst", worst);
}

void contour_record(results *report, const audit *self)
{
    const audit_contour *found = &self->contour;
    results_section(
        report, "contour", "Along the path",
        results_text(report,
                     "The tool is followed along the moves in their order, so that each row is "
                     "measured against the right branch. A part that it did not pass within %g mm "
                     "of is skipped. Each limit includes what rounding may add.",
                     self->limits.reach));
    skipped_record(report, self);
    path_plot(report, self);
    if (found->rows == 0) {
        return;
    }
    errors_record(report, self);
    plot *drawing = results_plot(report, "contour", "Contour error", "At every row of the cuts.");
    error_plot(report, drawing, "tip (mm)", &found->tip_curve, &found->tip, self->limits.tip);
    if (self->facts->form != TRACE_TIP) {
        error_plot(report, drawing, "axis (deg)", &found->axis_curve, &found->axis,
                   self->limits.axis * DEGREES_PER_RADIAN);
    }
}
