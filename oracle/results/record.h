/* How results are filled in. A check opens a section, and records figures of the catalogue
 * there, alone or against a limit. results_conclude then gives the verdict on them all. */
#ifndef ORACLE_RESULTS_RECORD_H
#define ORACLE_RESULTS_RECORD_H

#include <sinebar/types.h>

#include "oracle/base/memory.h"
#include "oracle/results/extreme.h"

void results_clear(results *report);

/* Memory and text that live as long as the results. */
void *results_keep(results *report, void *block);
const char *results_text(results *report, const char *format, ...) PRINTF_LIKE(2, 3);

void results_input(results *report, input entry);

/* An empty text, or a number that is not finite, is left out. The text is copied. */
void results_text_input(results *report, const char *name, const char *label, const char *text);
void results_real_input(results *report, const char *name, const char *label, const char *unit,
                        double value);

void results_note(results *report, const char *format, ...) PRINTF_LIKE(2, 3);

/* Unless it is NULL, or the results have it already. */
void results_note_once(results *report, const char *note);

/* What follows goes into the section opened last. */
void results_section(results *report, const char *name, const char *title, const char *method);
void results_figure(results *report, figure measured);
void results_plain(results *report, figure_id id, basis how, double value);
void results_beside(results *report, figure measured, double reference_value);

/* Record a figure, and a check that it is at most, or at least, the limit. NaN fails. The result
 * is valid until the next check. */
check *results_check(results *report, figure measured, double limit);
check *results_check_least(results *report, figure measured, double limit);

/* A check if the limit is finite, and otherwise just the figure, with NULL for a result. */
check *results_limited(results *report, figure measured, double limit);

/* A figure against a limit, with no verdict, and a sentence that says why. */
check *results_undecided(results *report, figure measured, double limit, const char *why);

/* A condition for judging at all: it passes if the figure is at most the limit, and otherwise there
 * is no verdict. */
check *results_require(results *report, figure measured, double limit, const char *why);

/* A check that has been judged already, on a figure that is recorded already. */
void results_verdict(results *report, check judged);

/* The last figure of this id and basis, or NULL. */
const figure *results_find(const results *report, figure_id id, basis how);

/* Put the open section first. Nothing more may go into it. */
void results_lead(results *report);

/* The result is valid until the next plot. A plot that gets no panel is left out. */
plot *results_plot(results *report, const char *name, const char *title, const char *caption);

/* Say that the open section's figures and curves are the reference's, and not the port's. */
void results_disown(results *report);

/* Set the verdict and its summary. A pass needs checks, and all of them passed. */
void results_conclude(results *report, const char *meaning_of_a_pass);

static inline plot_point point_of(sb_vec3 a)
{
    return (plot_point){a.x, a.y, a.z};
}

/* ---- Figures ---- */

figure figure_plain(figure_id id, basis how, double value);
figure figure_worst(figure_id id, basis how, const extreme *worst);
figure figure_beside(figure measured, double reference_value);

/* The same figure, taken from the reference in the controller's place. */
figure figure_disowned(figure measured);

#endif
