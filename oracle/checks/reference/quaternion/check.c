/* libsinebar's quaternion spline against the reference's (docs/quaternions.md). */
#include <float.h>
#include <inttypes.h>

#include "oracle/checks/reference/quaternion/measure.h"

/* A run's clock is rounded by under 2 ulps of its reading, and the quaternion turns meanwhile. This
 * makes that a tenth of the limit, as oracle/spline/split.c does for the axis by ending the run. */
static const double CLOCK_ULPS = 16;

/* The reference's own error must be this many times below the limit. */
static const double OWN_MARGIN = 1000;

typedef struct {
    shape_errors shape;
    tick_errors ticks;
} quaternion_errors;

static double tick_limit(const rotation_fits *fits, const trial *on)
{
    double limit = on->limits.axis;
    for (size_t i = 0; i < on->motion->segment_count; i++) {
        const ref_run *run = &on->motion->runs[on->motion->segments[i].run];
        const double start = ref_motion_periods(on->motion, (sb_site){i, 0});
        const double end = ref_motion_periods(on->motion, (sb_site){i, 1});
        const double speed = 2 * ref_rotation_segment(fits->exact, i).angle / (end - start);
        const double drift = CLOCK_ULPS * DBL_EPSILON * (end - (double)run->first_tick) * speed;
        limit = isfinite(drift) ? fmax(limit, drift) : limit;
    }
    return limit;
}

static figure refusal_figure(const trial *on, figure_id id, sb_outcome outcome)
{
    const bool failed = outcome.status != SB_OK;
    const place at = failed ? trial_place_of_tick(on, PLACE_UNKNOWN, outcome.segment) : NOWHERE;
    return figure_worst(id, BASIS_SAMPLED, &(extreme){true, failed, at, 0});
}

static void shape_record(results *report, const shape_errors *found, const trial *on)
{
    const struct {
        figure_id id;
        const extreme *worst;
    } errors[] = {
        {FIGURE_QUATERNION_ANGLE_ERROR, &found->angle},
        {FIGURE_QUATERNION_RATE_ERROR, &found->rate},
        {FIGURE_QUATERNION_SPEED_DISAGREEMENT, &found->speed_gap},
        {FIGURE_QUATERNION_KNOT_ERROR, &found->derivative},
        {FIGURE_QUATERNION_JUMP_VALUE, &found->jumps[0]},
        {FIGURE_QUATERNION_JUMP_FIRST, &found->jumps[1]},
        {FIGURE_QUATERNION_JUMP_SECOND, &found->jumps[2]},
    };
    for (size_t i = 0; i < COUNT_OF(errors); i++) {
        if (errors[i].worst->seen) {
            results_check(report, figure_worst(errors[i].id, BASIS_SAMPLED, errors[i].worst),
                          on->limits.axis);
        }
    }
    results_figure(report, figure_plain(FIGURE_QUATERNION_ANGLE, BASIS_SAMPLED,
                                        found->speeds[SIDE_REFERENCE].width));
    if (found->speed.seen) {
        results_beside(report,
                       figure_worst(FIGURE_QUATERNION_SPEED_ERROR, BASIS_SAMPLED, &found->speed),
                       found->exact_speed);
    }
    results_require(
        report, figure_worst(FIGURE_QUATERNION_REFERENCE_ERROR, BASIS_SAMPLED, &found->own),
        on->limits.axis / OWN_MARGIN,
        "The reference's quaternions are too inexact to judge libsinebar's. Raise --bits.");
}

static void ticks_record(results *report, const tick_errors *found, double limit)
{
    const basis how = found->stride == 1 ? BASIS_EVERY_TICK : BASIS_SAMPLED;
    results_check(report, figure_worst(FIGURE_QUATERNION_ERROR, how, &found->worst), limit);
    if (found->stride > 1) {
        results_note(report,
                     "The job is long, so the quaternion was compared at one tick in %" PRId64
                     ". --oracle mpfr compares it at every tick.",
                     found->stride);
    }
}

static void errors_plot(results *report, const quaternion_errors *found, double limit)
{
    static const char *const NAMES[REF_COMPONENTS] = {"qw", "qx", "qy", "qz"};
    plot *drawing = results_plot(report, "quaternion", "The quaternion spline",
                                 "libsinebar's quaternion, its error, and the speed of the spline "
                                 "along its own parameter, less 1.");
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS("quaternion"));
    for (int i = 0; i < REF_COMPONENTS; i++) {
        panel_series(panel, report, &found->ticks.components[i],
                     LOOK(NAMES[i], ROLE_OTHER, DRAW_LINE));
    }
    panel = panel_add(drawing, TIME_AXIS, LOG_AXIS("error (rad)"));
    panel_series(panel, report, &found->ticks.errors, LOOK("port", ROLE_PORT, DRAW_LINE));
    panel_limit(panel, "tolerance", limit);
    panel_mark(panel, "worst", &found->ticks.worst);
    if (found->shape.speed.seen) {
        panel = panel_add(drawing, LINEAR_AXIS("v (rad)"), LINEAR_AXIS("|dQ/dv| - 1"));
        panel_sides(panel, report, found->shape.speeds, DRAW_LINE);
    }
}

static void splines_compare(results *report, quaternion_errors *found, const trial *on)
{
    rotation_fits fits = {0};
    results_check(
        report,
        refusal_figure(on, FIGURE_QUATERNION_REFUSALS, rotation_fit_library(&fits, on->work)), 0);
    const sb_outcome outcome =
        rotation_fit_reference(&fits, on->work, on->motion, on->motion, on->jobs);
    if (outcome.status != SB_OK) {
        results_undecided(report, refusal_figure(on, FIGURE_QUATERNION_REFERENCE_REFUSALS, outcome),
                          0,
                          "The reference's quaternion fit does not converge. Add points, or "
                          "give a smaller --reversal-angle.");
    } else if (fits.library != NULL) {
        const double limit = tick_limit(&fits, on);
        rotation_ticks_measure(&found->ticks, &fits, on);
        rotation_shape_measure(&found->shape, &fits, on);
        ticks_record(report, &found->ticks, limit);
        shape_record(report, &found->shape, on);
        errors_plot(report, found, limit);
    }
    rotation_fits_clear(&fits);
}

static void quaternion_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)ticks;
    if (on->work->attitudes == NULL) {
        return;
    }
    if (!controller_is(&on->order.port, IS_LIBSINEBAR)) {
        results_note(report,
                     "The quaternion spline was not checked: only the ports builtin and literal "
                     "have one. This port was judged on the tool axes that the quaternions give.");
        return;
    }
    results_section(
        report, "quaternion", "Quaternion spline",
        "The orientation spline is fitted to the path's quaternions too, roll included, "
        "and synchronised to the same u. It does not move the joints. libsinebar's is "
        "compared with the reference's in MPFR: at the ticks, on both sides of each "
        "knot, and in speed at 17 points a segment. An error in a derivative counts as "
        "the angle by which it could turn the tool within one segment.");
    splines_compare(report, state, on);
}

const check_kind CHECK_QUATERNION = {.size = sizeof(quaternion_errors),
                                     .finish = quaternion_finish};
