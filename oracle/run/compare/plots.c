/* The comparison's plots: the curves behind each competitor's figures, overlaid. */
#include <string.h>

#include "oracle/results/series.h"
#include "oracle/run/compare/compare.h"

/* An outline has this many bands of time; and on a logarithmic axis, bands whose ends are in this
 * ratio. */
static const double BANDS = 175;
static const double BAND_RATIO = 1.06;

typedef enum {
    SHOW_ALL,
    SHOW_SPLINES,  /* without those that have corners */
    SHOW_PEAKS,    /* the outline, on a logarithmic axis */
    SHOW_SPECTRUM, /* likewise, against frequency */
    SHOW_COST      /* against the share of ticks */
} panel_kind;

typedef struct {
    figure_id figure;
    panel_kind kind;
    const char *label;
} overlay;

static const struct {
    const char *section, *name, *title, *method;
    overlay panels[4];
} PLOTS[] = {
    {"feed",
     "feed",
     "Feed",
     "The chord between two ticks' tips, which under-reads the arc by (curvature x step)^2/24.",
     {{FIGURE_FEED_MAX, SHOW_ALL, "feed (mm/min)"},
      {FIGURE_FEED_MAX, SHOW_SPLINES, "splines (mm/min)"},
      {FIGURE_FEED_RELATIVE_ERROR, SHOW_PEAKS, "relative error"}}},
    {"effective-feed",
     "effective-feed",
     "Effective feed",
     "The feed across the axis of a point --cut-height up the tool.",
     {{FIGURE_EFFECTIVE_FEED_MAX, SHOW_ALL, "effective feed (mm/min)"}}},
    {"angular",
     "angular",
     "Angular speed and acceleration",
     "The angle between two ticks' axes, and the size of its change.",
     {{FIGURE_ANGULAR_SPEED_MAX, SHOW_ALL, "speed (deg/s)"},
      {FIGURE_ANGULAR_ACCELERATION_MAX, SHOW_PEAKS, "outline (deg/s^2)"},
      {FIGURE_ANGULAR_ACCELERATION_MAX, SHOW_SPLINES, "splines (deg/s^2)"}}},
    {"contour",
     "contour",
     "Contour error",
     "The distance from the programmed path, as audit takes it.",
     {{FIGURE_CONTOUR_TIP, SHOW_ALL, "tip (mm)"},
      {FIGURE_CONTOUR_TIP, SHOW_SPLINES, "splines (mm)"},
      {FIGURE_CONTOUR_AXIS, SHOW_ALL, "axis (deg)"},
      {FIGURE_CONTOUR_AXIS, SHOW_SPLINES, "splines (deg)"}}},
    {"jumps",
     "jumps",
     "Jumps",
     "The change of a joint's velocity or acceleration in one tick, for the linear joints and then "
     "the rotary ones. It shrinks with the period where the motion is smooth, and not at a break.",
     {{FIGURE_STEP_VELOCITY, SHOW_PEAKS, "velocity (mm/s)"},
      {FIGURE_STEP_ACCELERATION, SHOW_PEAKS, "accel. (mm/s^2)"},
      {FIGURE_STEP_ROTARY_VELOCITY, SHOW_PEAKS, "velocity (deg/s)"},
      {FIGURE_STEP_ROTARY_ACCELERATION, SHOW_PEAKS, "accel. (deg/s^2)"}}},
    {"spectra",
     "spectra",
     "Spectra of feed and angular speed",
     "One-sided amplitude spectra of the cuts, joined end to end, with the mean removed. A sine of "
     "amplitude 1 reads 1.",
     {{FIGURE_SPECTRUM_FEED_PEAK, SHOW_SPECTRUM, "feed (mm/min)"},
      {FIGURE_SPECTRUM_ANGULAR_PEAK, SHOW_SPECTRUM, "angular speed (deg/s)"}}},
    {"servo",
     "cost",
     "Cost per tick",
     "The cost that a share of the ticks do not pass. Each tick is timed by itself, and its least "
     "time is its own cost. The rivals call libm as literal does; builtin reads a table.",
     {{FIGURE_SERVO_MEAN, SHOW_COST, "own cost (ns)"}}},
};

plot_curve curve_outline(results *report, plot_curve curve, bool logarithmic)
{
    plot_point *points = results_keep(report, memory_alloc(curve.count + 1, sizeof *points));
    size_t count = 0;
    double band_end = -HUGE_VAL;
    for (size_t i = 0; i < curve.count; i++) {
        const plot_point at = curve.points[i];
        if (!(at.x < band_end)) {
            points[count++] = at;
            band_end =
                logarithmic ? at.x * BAND_RATIO : at.x + curve.points[curve.count - 1].x / BANDS;
        } else if (at.y >= points[count - 1].y) {
            points[count - 1] = at;
        }
    }
    return (plot_curve){curve.label, curve.role, curve.style, points, count};
}

/* A panel with no curve is left out, as is one that would only repeat SHOW_ALL. */
static void overlay_add(results *report, plot *drawing, const overlay *shown, const competitor *all,
                        size_t count)
{
    const plot_axis x = shown->kind == SHOW_SPECTRUM ? LOG_AXIS("frequency (Hz)")
                        : shown->kind == SHOW_COST   ? LINEAR_AXIS("ticks (%)")
                                                     : TIME_AXIS;
    plot_panel *panel = panel_add(drawing, x, (plot_axis){shown->label, shown->kind >= SHOW_PEAKS});
    for (const competitor *one = all; one < all + count; one++) {
        const figure *found = competitor_figure(one, shown->figure);
        if (found == NULL || (shown->kind == SHOW_SPLINES && one->has_corners)) {
            continue;
        }
        const size_t size = found->curve.count * sizeof(plot_point);
        const plot_curve curve = {
            one->port.spec, one->colour, DRAW_LINE,
            memcpy(results_keep(report, memory_alloc(size + 1, 1)), found->curve.points, size),
            found->curve.count};
        const bool outlined = shown->kind == SHOW_PEAKS || shown->kind == SHOW_SPECTRUM;
        panel_curve(panel, outlined ? curve_outline(report, curve, x.logarithmic) : curve);
    }
    drawing->panel_count -=
        panel->curve_count == 0 || (shown->kind == SHOW_SPLINES && panel->curve_count == count);
}

void overlays_record(results *report, const competitor *all, size_t count)
{
    for (size_t i = 0; i < COUNT_OF(PLOTS); i++) {
        results_section(report, PLOTS[i].section, PLOTS[i].title, PLOTS[i].method);
        plot *drawing = results_plot(report, PLOTS[i].name, PLOTS[i].title,
                                     "Each port keeps its colour in every plot.");
        for (size_t k = 0; k < COUNT_OF(PLOTS[i].panels) && PLOTS[i].panels[k].label != NULL; k++) {
            overlay_add(report, drawing, &PLOTS[i].panels[k], all, count);
        }
        report->sections[report->section_count - 1].plot_count = drawing->panel_count > 0;
    }
}
