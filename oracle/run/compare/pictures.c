/* The comparison's plots. Each port keeps its colour in all of them. */
#include "oracle/controllers/rivals/rivals.h"
#include "oracle/run/compare/record.h"

enum {
    BINS_MERGED = 4, /* an outline that is coarser than the pixels lets those behind it show */
    COST_POINTS = 100
};

/* A spectrum's outline has a point in each band whose ends are in this ratio. */
static const double BAND_RATIO = 1.06;

typedef enum {
    SHOW_ALL,
    SHOW_SPLINES, /* without the linear rivals, whose corners set the scale */
    SHOW_PEAKS    /* the upper outline, on a logarithmic axis */
} showing;

static plot_curve look_of(const entrant *one)
{
    return LOOK(one->order.spec, one->colour, DRAW_LINE);
}

static void panel_peaks(plot_panel *panel, results *report, const series *curve, plot_curve look)
{
    series outline = {.width = curve->width};
    for (size_t i = 0; i < SERIES_BINS; i++) {
        const series_bin *bin = &curve->bins[i];
        series_bin *merged = &outline.bins[i - i % BINS_MERGED];
        if (bin->used && (!merged->used || bin->high.y > merged->high.y)) {
            *merged = (series_bin){true, merged->used ? merged->after_gap : bin->after_gap,
                                   bin->high, bin->high};
        }
    }
    panel_series(panel, report, &outline, look);
}

static bool entrant_is_spline(const entrant *one)
{
    return one->port != &RIVALS[RIVAL_LINEAR] && one->port != &RIVALS[RIVAL_JOINT_LINEAR];
}

/* A panel with no curve is left out, as is one that would only repeat SHOW_ALL. */
static void overlay(results *report, plot *drawing, lineup all, dial_quantity which, showing show,
                    const char *label)
{
    plot_panel *panel = panel_add(drawing, TIME_AXIS, (plot_axis){label, show == SHOW_PEAKS});
    for (const entrant *one = all.at; one < all.at + all.count; one++) {
        if (show != SHOW_SPLINES || entrant_is_spline(one)) {
            (show == SHOW_PEAKS ? panel_peaks : panel_series)(
                panel, report, &one->readings.of[which].curve, look_of(one));
        }
    }
    drawing->panel_count -=
        show == SHOW_SPLINES && (panel->curve_count == 0 || panel->curve_count == all.count);
}

void panel_tones(plot_panel *panel, results *report, const dial *readings, dial_tones which,
                 plot_curve look)
{
    const spectrum *tones = &readings->tones[which];
    const int bins = readings->has_tones[which] ? tones->length / 2 : 0;
    plot_point *points = results_keep(report, memory_alloc((size_t)bins + 1, sizeof *points));
    for (int first = 1, k = 1; k <= bins; first = k, look.count++) {
        for (plot_point *top = &points[look.count]; k <= bins && k < first * BAND_RATIO; k++) {
            if (tones->amplitudes[k] >= top->y) {
                *top = (plot_point){dial_frequency(readings, which, k), tones->amplitudes[k], 0};
            }
        }
    }
    look.points = points;
    panel_curve(panel, look);
}

static void speeds_draw(results *report, lineup all)
{
    results_section(report, "feed", "Feed",
                    "The chord between two ticks' tips, which under-reads the arc by "
                    "(curvature x step)^2/24. The effective feed is that of a point up the tool, "
                    "across the axis.");
    plot *feed = results_plot(report, "feed", "Feed", "Last, the outline of the feed's error.");
    overlay(report, feed, all, DIAL_FEED, SHOW_ALL, "feed (mm/min)");
    overlay(report, feed, all, DIAL_FEED, SHOW_SPLINES, "splines (mm/min)");
    if (all.at->readings.of[DIAL_FEED_ERROR].count > 0) {
        overlay(report, feed, all, DIAL_FEED_ERROR, SHOW_PEAKS, "relative error");
    } else {
        feed->caption = "No run has a constant feed, so no error is drawn.";
    }
    plot *effective =
        results_plot(report, "effective-feed", "Effective feed",
                     results_text(report, "At %g mm up the tool.", all.at->readings.by.cut_height));
    overlay(report, effective, all, DIAL_EFFECTIVE_FEED, SHOW_ALL, "effective feed (mm/min)");

    results_section(report, "angular", "Angular speed and acceleration",
                    "The angle between two ticks' axes, and the size of its change.");
    plot *angular = results_plot(report, "angular", "Angular speed and acceleration",
                                 "The speed, and then the acceleration.");
    overlay(report, angular, all, DIAL_ANGULAR_SPEED, SHOW_ALL, "speed (deg/s)");
    overlay(report, angular, all, DIAL_ANGULAR_ACCELERATION, SHOW_PEAKS, "outline (deg/s^2)");
    overlay(report, angular, all, DIAL_ANGULAR_ACCELERATION, SHOW_SPLINES, "splines (deg/s^2)");
}

static void errors_draw(results *report, lineup all)
{
    results_section(report, "contour", "Contour error",
                    "The distance from the programmed path, as audit takes it.");
    plot *contour =
        results_plot(report, "contour", "Contour error", "Of the tip, and of the axis.");
    overlay(report, contour, all, DIAL_CONTOUR_TIP, SHOW_ALL, "tip (mm)");
    overlay(report, contour, all, DIAL_CONTOUR_TIP, SHOW_SPLINES, "splines (mm)");
    overlay(report, contour, all, DIAL_CONTOUR_AXIS, SHOW_ALL, "axis (deg)");
    overlay(report, contour, all, DIAL_CONTOUR_AXIS, SHOW_SPLINES, "splines (deg)");

    results_section(report, "jumps", "Jumps",
                    "The change of a joint's velocity or acceleration in one tick. It shrinks with "
                    "the period where the motion is smooth, and not at a break.");
    plot *jumps = results_plot(report, "jumps", "Jumps",
                               "Outlines, for the linear joints and then the rotary ones.");
    overlay(report, jumps, all, DIAL_JUMP_VELOCITY, SHOW_PEAKS, "velocity (mm/s)");
    overlay(report, jumps, all, DIAL_JUMP_ACCELERATION, SHOW_PEAKS, "accel. (mm/s^2)");
    overlay(report, jumps, all, DIAL_JUMP_ROTARY_VELOCITY, SHOW_PEAKS, "velocity (deg/s)");
    overlay(report, jumps, all, DIAL_JUMP_ROTARY_ACCELERATION, SHOW_PEAKS, "accel. (deg/s^2)");
}

static void spectra_draw(results *report, lineup all)
{
    static const char *const LABELS[TONES] = {"feed (mm/min)", "angular speed (deg/s)"};
    results_section(report, "spectra", "Spectra",
                    "One-sided amplitude spectra of the cuts, joined end to end, with the mean "
                    "removed. A sine of amplitude 1 reads 1.");
    plot *drawing =
        results_plot(report, "spectra", "Spectra of feed and angular speed", "Outlines.");
    for (int which = 0; which < TONES; which++) {
        plot_panel *panel = panel_add(drawing, LOG_AXIS("frequency (Hz)"), LOG_AXIS(LABELS[which]));
        for (const entrant *one = all.at; one < all.at + all.count; one++) {
            panel_tones(panel, report, &one->readings, (dial_tones)which, look_of(one));
        }
    }
}

static void costs_draw(results *report, lineup all)
{
    results_section(report, "servo", "Cost per tick",
                    "Each tick is timed by itself, and its least time is its own cost. The rivals "
                    "call libm as literal does; builtin reads a table.");
    plot *drawing = results_plot(report, "cost", "Cost per tick",
                                 "The cost that a share of the ticks do not pass.");
    plot_panel *panel = panel_add(drawing, LINEAR_AXIS("ticks (%)"), LOG_AXIS("own cost (ns)"));
    for (const entrant *one = all.at; one < all.at + all.count; one++) {
        plot_point *points = results_keep(report, memory_alloc(COST_POINTS, sizeof *points));
        plot_curve curve = look_of(one);
        while (curve.count < COST_POINTS && one->times.own.total > 0) {
            const double share = (double)(curve.count + 1) / COST_POINTS;
            points[curve.count++] =
                (plot_point){100 * share, histogram_quantile(&one->times.own, share), 0};
        }
        curve.points = points;
        panel_curve(panel, curve);
    }
}

void pictures_record(results *report, lineup all)
{
    speeds_draw(report, all);
    errors_draw(report, all);
    spectra_draw(report, all);
    costs_draw(report, all);
}
