/* The figures and plots of servo time, for every command that gives them. */
#ifndef ORACLE_TIMING_FIGURES_H
#define ORACLE_TIMING_FIGURES_H

#include "oracle/checks/reference/trial.h"
#include "oracle/results/record.h"
#include "oracle/results/series.h"
#include "oracle/timing/stopwatch.h"

/* The figures servo.* and their plot, with the check that the slowest tick fits in the period. */
void times_record(results *report, const tick_times *times, const trial *on);

/* A check's section with those, if the port was timed and has no fault. */
void times_section(results *report, const tick_times *times, const trial *on);

/* For a comparison: the mean and the worst cost alone, over the costs of the shares of ticks. */
void costs_section(results *report, const tick_times *times);

/* The longest of some timings, at its tick. */
figure figure_longest(figure_id id, basis how, const histogram *times, const trial *on);

/* One more panel, with a mark on the largest time. */
plot_panel *histogram_panel(results *report, plot *drawing, const histogram *times,
                            const char *label, const char *mark);

#endif
