/* Where checks write their figures and plots, and where a figure is judged against its limit. */
#ifndef ORACLE_CHECKS_LEDGER_H
#define ORACLE_CHECKS_LEDGER_H

#include <sinebar/types.h>

#include "oracle/checks/extreme.h"
#include "oracle/support/memory.h"

typedef struct {
    results all;
    void **owned;
    size_t owned_count;
} ledger;

void ledger_clear(ledger *book);

/* Memory and text that live as long as the ledger. */
void *ledger_keep(ledger *book, void *block);
const char *ledger_text(ledger *book, const char *format, ...) PRINTF_LIKE(2, 3);

void ledger_input(ledger *book, input entry);
void ledger_note(ledger *book, const char *format, ...) PRINTF_LIKE(2, 3);

/* What follows goes into the section opened last. */
void ledger_section(ledger *book, const char *name, const char *title, const char *method);
void ledger_figure(ledger *book, figure measured);

/* Record a figure, and a check that it is at most, or at least, the limit. NaN fails. The result
 * is valid until the next check. */
check *ledger_check(ledger *book, figure measured, double limit);
check *ledger_check_least(ledger *book, figure measured, double limit);

/* A check if the limit is finite, and otherwise just the figure, with NULL for a result. */
check *ledger_limited(ledger *book, figure measured, double limit);

/* A check that has been judged already, on a figure that is recorded already. */
void ledger_verdict(ledger *book, check judged);

/* The last figure of this name and basis, or NULL. */
const figure *ledger_find(const ledger *book, const char *name, basis how);

/* Put the open section first. Nothing more may go into it. */
void ledger_lead(ledger *book);

/* The result is valid until the next plot. A plot that gets no panel is left out. */
plot *ledger_plot(ledger *book, const char *name, const char *title, const char *caption);

/* Say that the open section's figures and curves are the reference's, and not the port's. */
void ledger_disown(ledger *book);

/* Set the verdict and its summary. A pass needs checks, and all of them passed. */
void ledger_conclude(ledger *book, const char *meaning_of_a_pass);

static inline plot_point point_of(sb_vec3 a)
{
    return (plot_point){a.x, a.y, a.z};
}

/* ---- Figures ---- */

typedef struct {
    const char *name, *unit, *meaning;
} figure_label;

figure figure_plain(figure_label label, basis how, double value);
figure figure_worst(figure_label label, basis how, const extreme *worst);
figure figure_beside(figure measured, double reference_value);

#endif
