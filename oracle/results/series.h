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
} series;

/* Points that are not finite are left out. */
void series_add(series *curve, double x, double y);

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
