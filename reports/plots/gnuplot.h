/* gnuplot, as an external program. */
#ifndef REPORTS_PLOTS_GNUPLOT_H
#define REPORTS_PLOTS_GNUPLOT_H

#include "oracle/base/problem.h"

/* Run a script in a folder, and give the SVG that it draws, or NULL. Release it with free.
 * The picture comes through a pipe, so that a full disk is never taken for gnuplot's fault. */
char *gnuplot_draw(const char *folder, const char *script, problem *error);

#endif
