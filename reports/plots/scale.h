/* The range and the tick marks of one plot axis. */
#ifndef REPORTS_PLOTS_SCALE_H
#define REPORTS_PLOTS_SCALE_H

#include "oracle/results/plot.h"
#include "oracle/results/words.h"

enum {
    SCALE_MARKS = 16
};

typedef struct {
    plot_axis axis;
    double low, high; /* low > high until a value is included */
    double marks[SCALE_MARKS];
    phrase labels[SCALE_MARKS];
    size_t mark_count;
} scale;

scale scale_start(plot_axis axis);

/* Whether the value is finite, and small enough for gnuplot's arithmetic on ranges. */
bool value_is_drawable(double value);
bool scale_can_show(const scale *self, double value);

/* Widen the range to a value, if it can be shown. */
void scale_include(scale *self, double value);

/* Make the range wide enough to draw, and add a share of it at each end. */
void scale_pad(scale *self, double share);

/* Choose at most about `wanted` round values, with labels that all differ. */
void scale_mark(scale *self, size_t wanted);

/* In characters. */
size_t scale_label_width(const scale *self);

#endif
