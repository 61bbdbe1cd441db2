/* Runs several ports on one job, measures the motion of each as audit would, and sets the results
 * side by side (docs/rivals.md). It judges nothing. */
#ifndef ORACLE_RUN_COMPARE_COMPARE_H
#define ORACLE_RUN_COMPARE_COMPARE_H

#include "oracle/controllers/controller.h"

typedef struct {
    controller port;
    curve_role colour; /* which it keeps in every plot */
    bool has_corners;  /* they would set the scale of a plot, so some plots leave it out */
    results motion, cost;
    bool ran;
    problem error;
} competitor;

/* The competitors start with no results, and are left with none. Clear the comparison's either way.
 */
bool compare_run(results *report, const test_case *test, competitor *all, size_t count,
                 problem *error);

/* A figure of its motion or of its cost, or NULL. */
const figure *competitor_figure(const competitor *one, figure_id id);

/* The overlaid plots (plots.c). */
void overlays_record(results *report, const competitor *all, size_t count);

/* The highest point of each band of x, which is coarser than the pixels, so that curves behind it
 * show. */
plot_curve curve_outline(results *report, plot_curve curve, bool logarithmic);

#endif
