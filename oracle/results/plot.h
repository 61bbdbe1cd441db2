/* A plot as data: panels of curves, limits and a marked point. Checks describe plots in this
 * form, and reports/ draws them. */
#ifndef ORACLE_RESULTS_PLOT_H
#define ORACLE_RESULTS_PLOT_H

#include <stdbool.h>
#include <stddef.h>

/* z counts only in a PLOT_SPACE and for DRAW_HEAT. A point whose x is NaN breaks the line. */
typedef struct {
    double x, y, z;
} plot_point;

/* The role sets the colour, so that it means the same in every plot. */
typedef enum {
    ROLE_PORT,
    ROLE_REFERENCE, /* often lies exactly under the port's curve; both must stay visible */
    ROLE_LIMIT,
    ROLE_OTHER, /* each such curve of a panel gets the next colour */
    ROLE_FIXED  /* plus a number below PANEL_CURVES: the same colour and dashes in every plot */
} curve_role;

typedef enum {
    DRAW_LINE,
    DRAW_POINTS,
    DRAW_STEPS, /* a histogram's outline: x is the middle of a bin */
    DRAW_HEAT,  /* in a PLOT_MAP: a cell round each point, coloured by z */
    DRAW_REGION /* likewise, in one colour */
} curve_style;

typedef struct {
    const char *label;
    curve_role role;
    curve_style style;
    const plot_point *points;
    size_t count;
} plot_curve;

typedef enum {
    RULE_HORIZONTAL,
    RULE_VERTICAL
} rule_direction;

/* A labelled straight line across a panel, such as a limit or a median. It is always in view. */
typedef struct {
    const char *label;
    curve_role role;
    rule_direction direction;
    double value;
} plot_rule;

typedef struct {
    const char *label; /* with its unit: "time (s)" */
    bool logarithmic;  /* values that are not positive are left out */
} plot_axis;

enum {
    PANEL_CURVES = 12,
    PANEL_RULES = 6,
    PLOT_PANELS = 6
};

typedef struct {
    plot_axis x, y, z;
    plot_curve curves[PANEL_CURVES];
    size_t curve_count;
    plot_rule rules[PANEL_RULES];
    size_t rule_count;
    const char *mark_label; /* of the worst point, or NULL for no mark */
    plot_point mark;
    plot_point cell; /* the width and height of a map's cells */
} plot_panel;

typedef enum {
    PLOT_FLAT,  /* panels one above the other */
    PLOT_SPACE, /* one panel in three dimensions, with equal scales */
    PLOT_MAP    /* one square panel of cells, on linear axes, with a colour bar for z */
} plot_kind;

typedef struct {
    const char *name; /* of its files: lower-case letters and hyphens */
    const char *title;
    const char *caption;
    plot_kind kind;
    plot_panel panels[PLOT_PANELS];
    size_t panel_count;
} plot;

#endif
