/* A curve of any length in fixed memory, and the panels that show such curves. Each bin of x keeps
 * its least and its greatest point, so that no peak is lost. */
#ifndef ORACLE_RESULTS_SERIES_H
#define ORACLE_RESULTS_SERIES_H

#include "oracle/results/record.h"

enum {
    SERIES_BINS = 700 /* about one for each pixel */
};

typedef struct {
    bool used;
    bool after_gap;
    plot_point low, high;
} series_bin;

typedef struct {
    double width; /* x runs from 0 to this */
    series_bin bins[SERIES_BINS];
    bool interrupted; /* set it to break the line before the next point */
    size_t last_bin;  /* that series_append used, and the x at which it ends */
    double last_end;
} series;

/* Points that are not finite are left out. */
void series_add(series *curve, double x, double y);

/* Add the points of a series that comes later. */
void series_join(series *all, const series *next);

/* For a series that starts zeroed, whose length is not known until it ends. x starts from 0 or
 * more, and never falls. Most points lie within their bin's range, and cost three comparisons. */
void series_extend(series *curve, double x, double y);

static inline void series_append(series *curve, double x, double y)
{
    const series_bin *bin = &curve->bins[curve->last_bin];
    if (!(x < curve->last_end && y >= bin->low.y && y <= bin->high.y) || curve->interrupted) {
        series_extend(curve, x, y);
    }
}

/* Its points, with a look. They live as long as the results. */
plot_curve series_curve(results *report, const series *curve, plot_curve look);

/* A figure with the curve that it was taken from, so that several cases can be overlaid. */
figure figure_over(figure measured, plot_curve curve);

/* Record a worst case if there was one, over its series if that is not NULL. */
void results_measured(results *report, figure_id id, basis how, const extreme *worst,
                      const series *curve);

plot_panel *panel_add(plot *into, plot_axis x, plot_axis y);
void panel_curve(plot_panel *panel, plot_curve curve);
void panel_series(plot_panel *panel, results *report, const series *curve, plot_curve look);

void panel_limit(plot_panel *panel, const char *label, double value);
void panel_mark(plot_panel *panel, const char *label, const extreme *worst);

#define TIME_AXIS ((plot_axis){"time (s)", false})
#define LINEAR_AXIS(label) ((plot_axis){label, false})
#define LOG_AXIS(label) ((plot_axis){label, true})
#define LOOK(text, its_role, its_style)                                                            \
    ((plot_curve){.label = (text), .role = (its_role), .style = (its_style)})

#endif
