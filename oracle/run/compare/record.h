/* A comparison's results. */
#ifndef ORACLE_RUN_COMPARE_RECORD_H
#define ORACLE_RUN_COMPARE_RECORD_H

#include "oracle/run/compare/entrant.h"

typedef struct {
    entrant *at;
    size_t count; /* at most PANEL_CURVES */
} lineup;

/* The table, with a row for each entrant. */
void standings_record(results *report, lineup all);

/* The overlaid plots. */
void pictures_record(results *report, lineup all);

/* The spectrum on logarithmic axes, thinned to its peaks. */
void panel_tones(plot_panel *panel, results *report, const dial *readings, dial_tones which,
                 plot_curve look);

#endif
