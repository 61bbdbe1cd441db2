/* The plot of the programmed tip and the recorded one. */
#include <string.h>

#include "oracle/checks/motion/checks.h"

enum {
    TRACK_POINTS = 4096
};

typedef struct {
    plot_point points[TRACK_POINTS]; /* thinned as it grows */
    size_t count;
    int64_t rows, halvings;
    extreme error;
    sb_vec3 worst;
} track;

static void track_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    track *self = state;
    const double error = now->found.cuts ? now->found.tip : now->strayed.size;
    self->error.seen = self->error.seen && !now->found.restarted;
    if (meter->path != NULL && error > 0 && extreme_raise(&self->error, error, now->at, 0)) {
        self->worst = now->tool.at.pose.tip;
    }
    if ((!now->moves && self->rows > 0) || self->rows++ % (INT64_C(1) << self->halvings) != 0) {
        return;
    }
    self->points[self->count++] = point_of(now->tool.at.pose.tip);
    if (self->count == TRACK_POINTS) {
        for (size_t i = 0; i < TRACK_POINTS / 2; i++) {
            self->points[i] = self->points[2 * i];
        }
        self->count /= 2;
        self->halvings++;
    }
}

static plot_curve course_curve(results *report, const course *path)
{
    const size_t stride = path->count / TRACK_POINTS + 1;
    plot_point *points = results_keep(report, memory_alloc(TRACK_POINTS + 2, sizeof *points));
    size_t count = 0;
    for (size_t i = 0; i < path->count; i += stride) {
        if (path->legs[i].anchored || (path->legs[i].unknown_to & JOINTS_LINEAR) == 0 ||
            !path->legs[i].boxed) {
            points[count++] = point_of(path->legs[i].to.pose.tip);
        }
    }
    return (plot_curve){"programmed", ROLE_REFERENCE, DRAW_LINE, points, count};
}

static void track_finish(void *state, const motion_meter *meter, results *report)
{
    const track *self = state;
    plot *drawing = results_plot(report, "path", "The path", "Of the tip, in part coordinates.");
    drawing->kind = PLOT_SPACE;
    plot_panel *panel = panel_add(drawing, LINEAR_AXIS("x (mm)"), LINEAR_AXIS("y (mm)"));
    panel->z = LINEAR_AXIS("z (mm)");
    if (meter->path != NULL) {
        panel_curve(panel, course_curve(report, meter->path));
    }
    panel_curve(panel,
                (plot_curve){"trace", ROLE_PORT, DRAW_LINE,
                             memcpy(results_keep(report, memory_alloc(1, sizeof self->points)),
                                    self->points, sizeof self->points),
                             self->count});
    panel->mark_label = self->error.seen ? "largest contour error" : NULL;
    panel->mark = point_of(self->worst);
}

const check_type MOTION_TRACK = {
    .size = sizeof(track), .observe = track_observe, .finish = track_finish};
