/* The thesis's jobs, each run once for the claims and the plots (docs/thesis.md). */
#ifndef REPRODUCE_STUDY_H
#define REPRODUCE_STUDY_H

#include "oracle/controllers/rivals/track.h"
#include "oracle/results/series.h"
#include "oracle/results/spectrum.h"
#include "oracle/run/case.h"
#include "oracle/run/compare/compare.h"

typedef struct {
    char *file, *machine_file;
    test_case test;
    toolpath path;
    job work;
    sb_motion *motion;
    results checked;             /* the results of sinebar check, if it was run */
    competitor builtin, natural; /* measured from their ticks, if they were run */
} study;

typedef enum {
    STUDY_SIDE,
    STUDY_SIDE_AB,
    STUDY_SIDE_PLANNED,
    STUDY_BALLNOSE,
    STUDY_BALLNOSE_AB,
    STUDY_FIVE,
    STUDY_THIRTEEN,
    STUDIES
} study_name;

/* STUDIES of them, from the files of this source tree; or NULL, with the cause. */
study *studies_open(const char *source, problem *error);
void studies_close(study *all);

/* A figure of the check; NaN if it has none. */
double study_figure(const study *self, figure_id id);

/* The tip's speed along a quintic through a study's cutter locations, from samples. */
typedef struct {
    double least, most, mean_error; /* NaN if the fit should have settled, and has not */
    series speed, error;            /* against u; the error in per cent */
} speed_survey;

void study_speeds(speed_survey *found, const study *self, quintic_kind kind, int rounds);

enum {
    SWING_SAMPLES = 2000
};

/* From one axis to another on table-ac, with straight lines between the rotary joints. */
typedef struct {
    plot_point traced[SWING_SAMPLES + 1], circle[SWING_SAMPLES + 1];
    double apart; /* deg from the great circle's point at the same share of the way */
} swing;

/* The pairs of figure 3-3. The second starts on the singular axis, and C makes this turn, in rad.
 */
void swing_first(swing *found);
void swing_second(swing *found, double turn);

/* The table of claims, and the plots. */
void claims_record(results *report, study *all);
void figures_record(results *report, const study *all);

#endif
