#include "oracle/results/series.h"

void series_add(series *curve, double x, double y)
{
    if (!isfinite(x) || !isfinite(y)) {
        return;
    }
    const double position = fmin(fmax(x / curve->width * SERIES_BINS, 0), SERIES_BINS - 1);
    series_bin *bin = &curve->bins[(size_t)position];
    const plot_point point = {x, y, 0};
    bin->low = !bin->used || y < bin->low.y ? point : bin->low;
    bin->high = !bin->used || y > bin->high.y ? point : bin->high;
    bin->after_gap = bin->used ? bin->after_gap : curve->interrupted;
    bin->used = true;
    curve->interrupted = false;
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

void panel_series(plot_panel *panel, results *report, const series *curve, plot_curve look)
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
    panel_curve(panel, look);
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
