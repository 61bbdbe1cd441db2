#include "reports/plots/legend.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "reports/escape.h"
#include "reports/plots/curve.h"

enum {
    SAMPLE_COLUMNS = 7 /* the sample before a label, and the gap after it */
};

static const char *role_pen(curve_role role)
{
    static const char *const pens[] = {[ROLE_PORT] = "port",
                                       [ROLE_REFERENCE] = "reference",
                                       [ROLE_LIMIT] = "limit",
                                       [ROLE_OTHER] = "other"};
    return role >= ROLE_FIXED ? "fixed" : pens[role];
}

static const char *style_shape(curve_style style)
{
    static const char *const shapes[] = {[DRAW_LINE] = "line",
                                         [DRAW_POINTS] = "points",
                                         [DRAW_STEPS] = "line",
                                         [DRAW_HEAT] = "heat",
                                         [DRAW_REGION] = "region"};
    return shapes[style];
}

/* Items flow from left to right, like words. */
static legend_item *item_add(legend *self, const char *shape, const char *pen, const char *label,
                             const char *remark)
{
    legend_item *item = &self->items[self->count];
    *item = (legend_item){.shape = shape, .pen = pen};
    item->label = memory_format("%s%s", label != NULL ? label : "", remark);
    for (size_t i = 0; i < self->count; i++) {
        item->variant += strcmp(self->items[i].pen, pen) == 0;
    }
    const size_t width = escape_width(item->label) + SAMPLE_COLUMNS;
    if (self->rows == 0 || self->next_column + width > LEGEND_COLUMNS) {
        self->rows++;
        self->next_column = 0;
    }
    item->row = self->rows - 1;
    item->column = self->next_column;
    self->next_column += width;
    self->count++;
    return item;
}

static void remark_add(legend *self, const char *pen, size_t count, const char *reason)
{
    if (count > 0) {
        char *text = memory_format("%zu point%s not drawn: ", count, count == 1 ? "" : "s");
        item_add(self, "remark", pen, text, reason);
        free(text);
    }
}

static void rule_add(legend *self, const plot_rule *rule, const frame *view)
{
    const bool vertical = rule->direction == RULE_VERTICAL;
    const scale *across = vertical ? &view->x : &view->y;
    const bool shown = scale_can_show(across, rule->value);
    const double at = shown ? rule->value : rule->value <= 1 ? across->low : across->high;
    item_add(self, vertical ? "vertical" : "horizontal", role_pen(rule->role), rule->label,
             shown ? "" : " (off scale)")
        ->at = (plot_point){at, at, 0};
}

/* A mark whose height cannot be shown goes on the border, where it still tells the place. */
static void mark_add(legend *self, const plot_panel *panel, const frame *view)
{
    plot_point at = panel->mark;
    const char *remark = frame_can_show(view, at) ? "" : " (off scale)";
    if (view->kind == PLOT_FLAT) {
        at.z = 0;
        if (!scale_can_show(&view->y, at.y)) {
            at.y = at.y <= 1 ? view->y.low : view->y.high;
        }
    }
    if (frame_can_show(view, at)) {
        item_add(self, "mark", "mark", panel->mark_label, remark)->at = at;
    } else {
        item_add(self, "remark", "mark", panel->mark_label, remark);
    }
}

void legend_init(legend *self, const plot *picture, size_t panel, const frame *view)
{
    const plot_panel *source = &picture->panels[panel];
    curve_census census = {0};
    *self = (legend){0};
    for (size_t i = 0; i < source->curve_count; i++) {
        const plot_curve *curve = &source->curves[i];
        const size_t before = census.shown;
        const frame own = frame_for_curve(view, curve);
        curve_count(&census, curve, &own);
        const bool shown = census.shown > before;
        legend_item *item = item_add(
            self, style_shape(curve->style), role_pen(curve->role), curve->label,
            shown ? "" : (curve->style == DRAW_REGION ? " (nowhere)" : " (nothing to draw)"));
        item->file = shown ? curve_file_name(picture, panel, i) : NULL;
        item->variant = curve->role >= ROLE_FIXED ? curve->role - ROLE_FIXED : item->variant;
    }
    for (size_t i = 0; i < source->rule_count && view->kind == PLOT_FLAT; i++) {
        rule_add(self, &source->rules[i], view);
    }
    if (source->mark_label != NULL) {
        mark_add(self, source, view);
    }
    remark_add(self, "limit", census.wild, "NaN or infinite");
    remark_add(self, "quiet", census.not_positive, "zero or less");
}

void legend_clear(legend *self)
{
    for (size_t i = 0; i < self->count; i++) {
        free(self->items[i].label);
        free(self->items[i].file);
    }
}
