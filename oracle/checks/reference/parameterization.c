/* How far each spline's speed is from 1. */
#include <stdlib.h>

#include "oracle/base/vector.h"
#include "oracle/checks/reference/checks.h"
#include "oracle/checks/reference/survey.h"

enum {
    INTERVALS = 16,   /* the squared speed of a flat quintic has degree 8 */
    MEAN_POINTS = 256 /* on the interpolant: a kink where the sign changes costs 1e-5 of the mean */
};

typedef enum {
    POSITION,
    ORIENTATION,
    CURVES
} curve;

static const char *const NAMES[CURVES] = {"position", "orientation"};
static const char *const SPEEDS_OF[CURVES] = {"|dP/du| - 1", "|dQ/dv| - 1"};
static const char *const PARAMETERS[CURVES] = {"u (mm)", "v (rad)"};

typedef struct {
    curve which;
    double start; /* of the next segment, in the curve's own parameter */
    double area[SIDES];
    series errors[SIDES];
} curve_errors;

static double curve_range(const trial *on, curve which, size_t segment)
{
    const sb_segment size = trial_segment(on, SIDE_REFERENCE, segment);
    const bool pivots = on->motion->runs[on->motion->segments[segment].run].pivots;
    return which == ORIENTATION ? size.angle : (pivots ? 0 : size.length);
}

static double curve_start(const trial *on, curve which, size_t segment)
{
    double start = 0;
    for (size_t i = 0; i < segment; i++) {
        start += curve_range(on, which, i);
    }
    return start;
}

/* A wrong speed may not move the curve by more than the tolerance within one segment. */
static void speed_read(survey_values *result, const trial *on, side who, sb_site site, curve which)
{
    const double range = curve_range(on, which, site.segment);
    result->skipped = !(range > 0);
    if (result->skipped) {
        return;
    }
    if (who == SIDE_PORT) {
        sb_pose tangents;
        on->port->tangents(&tangents, on->port_state, site);
        result->values[0] = vector_length(which == POSITION ? tangents.tip : tangents.axis) - 1;
        return;
    }
    if (which == POSITION) {
        result->values[0] = ref_motion_position_speed(on->motion, site);
    } else if (on->fast == NULL || !ref_fast_orientation_speed(result->values, on->fast, site)) {
        result->values[0] = ref_motion_orientation_speed(on->motion, site);
    }
    result->allowances[0] = (which == POSITION ? on->limits.tip : on->limits.axis) / range;
}

static void position_read(survey_values *result, const trial *on, side who, sb_site site)
{
    speed_read(result, on, who, site, POSITION);
}

static void orientation_read(survey_values *result, const trial *on, side who, sb_site site)
{
    speed_read(result, on, who, site, ORIENTATION);
}

/* The polynomial through the Chebyshev points, in barycentric form. x is not one of them. */
static double interpolant(const survey_point *points, side who, double x)
{
    double sum = 0;
    double total = 0;
    for (int i = 0; i <= INTERVALS; i++) {
        const double sign = i % 2 == 0 ? 1 : -1;
        const double weight = (i % INTERVALS == 0 ? 0.5 : sign) / (x - points[i].site.fraction);
        sum += weight * points[i].sides[who].values[0];
        total += weight;
    }
    return sum / total;
}

static void segment_visit(void *context, const trial *on, const survey_point *points, size_t count)
{
    curve_errors *self = context;
    const double range = curve_range(on, self->which, points->site.segment);
    (void)count;
    for (side who = 0; who < SIDES && range > 0; who++) {
        for (int i = 0; i < MEAN_POINTS; i++) {
            const double x = (i + 0.5) / MEAN_POINTS;
            const double error = interpolant(points, who, x);
            self->area[who] += fabs(error) * range / MEAN_POINTS;
            series_add(&self->errors[who], self->start + x * range, error);
        }
    }
    self->start += range;
}

static void figures_record(results *report, const trial *on, const curve_errors *self,
                           const survey_result *found)
{
    static const struct {
        figure_id largest, mean, disagreement;
    } IDS[CURVES] = {{FIGURE_POSITION_SPEED_ERROR, FIGURE_POSITION_SPEED_ERROR_MEAN,
                      FIGURE_POSITION_SPEED_DISAGREEMENT},
                     {FIGURE_ORIENTATION_SPEED_ERROR, FIGURE_ORIENTATION_SPEED_ERROR_MEAN,
                      FIGURE_ORIENTATION_SPEED_DISAGREEMENT}};
    survey_maximum top = found->maxima[SIDE_PORT][0];
    if (top.found && self->which == ORIENTATION) {
        top.site = ref_motion_site_of_angle(on->motion, top.site);
    }
    const extreme worst = maximum_extreme(&top, on);
    const double total = self->start > 0 ? self->start : 1;
    results_limited(report,
                    figure_beside(figure_worst(IDS[self->which].largest, BASIS_SAMPLED, &worst),
                                  fabs(found->maxima[SIDE_REFERENCE][0].value)),
                    on->work->fidelity.speed);
    results_beside(
        report, figure_plain(IDS[self->which].mean, BASIS_SAMPLED, self->area[SIDE_PORT] / total),
        self->area[SIDE_REFERENCE] / total);
    if (found->disagreement[0].seen) {
        results_check(
            report,
            figure_worst(IDS[self->which].disagreement, BASIS_SAMPLED, &found->disagreement[0]), 1);
    }
}

static void curve_record(results *report, plot *drawing, const trial *on, curve which)
{
    curve_errors *self = memory_alloc(1, sizeof *self);
    self->which = which;
    self->errors[SIDE_PORT].width = self->errors[SIDE_REFERENCE].width =
        curve_start(on, which, on->motion->segment_count);
    const survey plan = {.label = "measuring the parameterization",
                         .quantities = 1,
                         .intervals = INTERVALS,
                         .read = which == POSITION ? position_read : orientation_read,
                         .visit = segment_visit,
                         .context = self};
    survey_result found;
    survey_run(&found, &plan, on);
    figures_record(report, on, self, &found);

    const survey_maximum *top = &found.maxima[SIDE_PORT][0];
    if (top->found) {
        const double x = curve_start(on, which, top->site.segment) +
                         top->site.fraction * curve_range(on, which, top->site.segment);
        plot_panel *panel =
            panel_add(drawing, LINEAR_AXIS(PARAMETERS[which]),
                      LINEAR_AXIS(results_text(report, "%s: %s", NAMES[which], SPEEDS_OF[which])));
        panel_sides(panel, report, self->errors, DRAW_LINE);
        panel_limit(panel, "tolerance", copysign(on->work->fidelity.speed, top->value));
        panel_mark(panel, "largest", &(extreme){true, top->value, NOWHERE, x});
    }
    free(self);
}

static void parameterization_finish(results *report, void *state, const trial *on,
                                    tick_results *ticks)
{
    (void)ticks;
    (void)state;
    results_section(report, "parameterization", "Parameterization error",
                    "Each spline's parameter stands for arc length, so its speed should be 1. The "
                    "error is sampled at 17 points a segment, and the highest peaks are climbed to "
                    "their tops. Its size is a property of the path and is judged only against "
                    "--speed-tolerance. The port's "
                    "must agree with the reference's, so nearly that the difference could not move "
                    "the curve by the tolerance within one segment.");
    plot *drawing = results_plot(report, "parameterization", "Parameterization error",
                                 "The speed of each spline along its own parameter, less 1. It is "
                                 "zero at each knot and in the middle of each segment.");
    curve_record(report, drawing, on, POSITION);
    curve_record(report, drawing, on, ORIENTATION);
}

const check_kind CHECK_PARAMETERIZATION = {.of_derivatives = true,
                                           .finish = parameterization_finish};
