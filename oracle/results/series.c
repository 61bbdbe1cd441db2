#include "oracle/results/series.h"

#include <stdlib.h>

void series_add(series *curve, double x, double y)
{
    if (!isfinite(x) || !isfinite(y)) {
        return;
    }
    const double position = fmin(fmax(x / curve->width * SERIES_BINS, 0), SERIES_BINS - 1);
    series_bin *bin = &curve->bins[curve->last_bin = (size_t)position];
    const plot_point point = {x, y, 0};
    bin->low = !bin->used || y < bin->low.y ? point : bin->low;
    bin->high = !bin->used || y > bin->high.y ? point : bin->high;
    bin->after_gap = bin->used ? bin->after_gap : curve->interrupted;
    bin->used = true;
    curve->interrupted = false;
}

void series_join(series *all, const series *next)
{
    for (const series_bin *bin = next->bins; bin < next->bins + SERIES_BINS; bin++) {
        if (bin->used) {
            all->interrupted = all->interrupted || bin->after_gap;
            series_add(all, bin->low.x, bin->low.y);
            series_add(all, bin->high.x, bin->high.y);
        }
    }
    all->interrupted = all->interrupted || next->interrupted;
}

void series_extend(series *curve, double x, double y)
{
    if (x >= curve->width && isfinite(x)) {
        series *narrow = memory_alloc(1, sizeof *narrow);
        *narrow = *curve;
        *curve = (series){.width = fmax(1.5 * x, 1e-3)};
        series_join(curve, narrow);
        free(narrow);
    }
    series_add(curve, x, y);
    curve->last_end = (double)(curve->last_bin + 1) * curve->width / SERIES_BINS;
}

plot_panel *panel_add(plot *into, plot_axis x, plot_axis y)
{
    plot_panel *panel = &into->panels[into->panel_count++];
    *panel = (plot_panel){.x = x, .y = y};
    return panel;
}

void panel_curve(plot_panel *panel, plot_curve curve)
{
    panel->curves[panel->curve_count++] = curve;
}

plot_curve series_curve(results *report, const series *curve, plot_curve look)
{
    plot_point *points = results_keep(report, memory_alloc(SERIES_BINS, 3 * sizeof *points));
    size_t count = 0;
    for (const series_bin *bin = curve->bins; bin < curve->bins + SERIES_BINS; bin++) {
        const bool rises = bin->low.x <= bin->high.x;
        if (bin->after_gap && count > 0) {
            points[count++] = (plot_point){(double)NAN, 0, 0};
        }
        if (bin->used) {
            points[count++] = rises ? bin->low : bin->high;
        }
        if (bin->used && bin->low.y < bin->high.y) {
            points[count++] = rises ? bin->high : bin->low;
        }
    }
    look.points = points;
    look.count = count;
    return look;
}

void panel_series(plot_panel *panel, results *report, const series *curve, plot_curve look)
{
    panel_curve(panel, series_curve(report, curve, look));
}

figure figure_over(figure measured, plot_curve curve)
{
    measured.curve = curve;
    return measured;
}

void panel_limit(plot_panel *panel, const char *label, double value)
{
    if (isfinite(value)) {
        panel->rules[panel->rule_count++] = (plot_rule){label, ROLE_LIMIT, RULE_HORIZONTAL, value};
    }
}

void panel_mark(plot_panel *panel, const char *label, const extreme *worst)
{
    if (worst->seen && isfinite(worst->value)) {
        panel->mark_label = label;
        panel->mark = (plot_point){worst->x, worst->value, 0};
    }
}

void results_measured(results *report, figure_id id, basis how, const extreme *worst,
                      const series *curve)
{
    if (worst->seen) {
        const plot_curve none = {0};
        results_figure(report,
                       figure_over(figure_worst(id, how, worst),
                                   curve != NULL ? series_curve(report, curve, none) : none));
    }
}
