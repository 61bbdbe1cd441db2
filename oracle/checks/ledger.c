#include "oracle/checks/ledger.h"

#include <stdlib.h>
#include <string.h>

/* Add an item to an array and its count, and give its address. */
#define APPEND(items, count, item)                                                                 \
    ((items) = memory_grow(items, count, sizeof(item)), (items)[count] = (item),                   \
     &(items)[(count)++])

void ledger_clear(ledger *book)
{
    for (size_t i = 0; i < book->all.section_count; i++) {
        free(book->all.sections[i].figures);
        free(book->all.sections[i].checks);
        free(book->all.sections[i].plots);
    }
    for (size_t i = 0; i < book->owned_count; i++) {
        free(book->owned[i]);
    }
    free(book->all.sections);
    free(book->all.inputs);
    free(book->all.cases);
    free(book->all.notes);
    free(book->owned);
}

void *ledger_keep(ledger *book, void *block)
{
    return *APPEND(book->owned, book->owned_count, block);
}

const char *ledger_text(ledger *book, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = ledger_keep(book, memory_vformat(format, arguments));
    va_end(arguments);
    return text;
}

void ledger_note(ledger *book, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = ledger_keep(book, memory_vformat(format, arguments));
    va_end(arguments);
    (void)APPEND(book->all.notes, book->all.note_count, text);
}

void ledger_input(ledger *book, input entry)
{
    (void)APPEND(book->all.inputs, book->all.input_count, entry);
}

void ledger_section(ledger *book, const char *name, const char *title, const char *method)
{
    if (book->all.section_count > 0) {
        section *last = &book->all.sections[book->all.section_count - 1];
        last->plot_count -=
            last->plot_count > 0 && last->plots[last->plot_count - 1].panel_count == 0;
    }
    const section opened = {.name = name, .title = title, .method = method};
    (void)APPEND(book->all.sections, book->all.section_count, opened);
}

static section *section_open(ledger *book)
{
    return &book->all.sections[book->all.section_count - 1];
}

void ledger_figure(ledger *book, figure measured)
{
    section *open = section_open(book);
    (void)APPEND(open->figures, open->figure_count, measured);
}

static check *check_record(ledger *book, figure measured, limit_side which, double limit)
{
    const bool within = which == LIMIT_AT_MOST ? measured.value <= limit : measured.value >= limit;
    const bool holds = within && isfinite(measured.value) && isfinite(limit);
    const check judged = {.figure = measured,
                          .side = which,
                          .limit = limit,
                          .verdict = holds ? VERDICT_PASS : VERDICT_FAIL,
                          .replay = holds ? NULL : book->all.command};
    section *open = section_open(book);
    ledger_figure(book, measured);
    return APPEND(open->checks, open->check_count, judged);
}

check *ledger_check(ledger *book, figure measured, double limit)
{
    return check_record(book, measured, LIMIT_AT_MOST, limit);
}

check *ledger_check_least(ledger *book, figure measured, double limit)
{
    return check_record(book, measured, LIMIT_AT_LEAST, limit);
}

check *ledger_limited(ledger *book, figure measured, double limit)
{
    if (isinf(limit)) {
        ledger_figure(book, measured);
        return NULL;
    }
    return ledger_check(book, measured, limit);
}

void ledger_verdict(ledger *book, check judged)
{
    section *open = section_open(book);
    (void)APPEND(open->checks, open->check_count, judged);
}

const figure *ledger_find(const ledger *book, const char *name, basis how)
{
    const figure *found = NULL;
    for (size_t s = 0; s < book->all.section_count; s++) {
        const section *part = &book->all.sections[s];
        for (const figure *one = part->figures; one < part->figures + part->figure_count; one++) {
            found = one->basis == how && strcmp(one->name, name) == 0 ? one : found;
        }
    }
    return found;
}

void ledger_lead(ledger *book)
{
    const section open = *section_open(book);
    memmove(book->all.sections + 1, book->all.sections,
            (book->all.section_count - 1) * sizeof open);
    book->all.sections[0] = open;
}

plot *ledger_plot(ledger *book, const char *name, const char *title, const char *caption)
{
    const plot started = {.name = name, .title = title, .caption = caption};
    section *open = section_open(book);
    return APPEND(open->plots, open->plot_count, started);
}

static void panel_disown(plot_panel *panel)
{
    size_t kept = 0;
    for (size_t i = 0; i < panel->curve_count; i++) {
        if (panel->curves[i].role == ROLE_PORT) {
            panel->curves[i].role = ROLE_REFERENCE;
            panel->curves[i].label = "reference";
        } else if (panel->curves[i].role == ROLE_REFERENCE) {
            continue;
        }
        panel->curves[kept++] = panel->curves[i];
    }
    panel->curve_count = kept;
}

void ledger_disown(ledger *book)
{
    section *open = section_open(book);
    open->title = ledger_text(book, "%s, from the reference", open->title);
    open->method = ledger_text(book,
                               "This port gives values at its ticks and no derivatives, so these "
                               "figures are the reference's, and nothing here is compared. %s",
                               open->method);
    for (size_t i = 0; i < open->figure_count; i++) {
        open->figures[i].has_reference = false;
    }
    for (size_t i = 0; i < open->check_count; i++) {
        open->checks[i].figure.has_reference = false;
    }
    for (plot *drawing = open->plots; drawing < open->plots + open->plot_count; drawing++) {
        for (size_t i = 0; i < drawing->panel_count; i++) {
            panel_disown(&drawing->panels[i]);
        }
    }
}

void ledger_conclude(ledger *book, const char *meaning_of_a_pass)
{
    results *all = &book->all;
    size_t counts[VERDICT_PASS + 1] = {0};
    const check *first[VERDICT_PASS + 1] = {NULL};
    for (size_t s = 0; s < all->section_count; s++) {
        for (size_t i = 0; i < all->sections[s].check_count; i++) {
            const check *one = &all->sections[s].checks[i];
            first[one->verdict] = counts[one->verdict]++ == 0 ? one : first[one->verdict];
        }
    }
    const size_t total = counts[VERDICT_NONE] + counts[VERDICT_FAIL] + counts[VERDICT_PASS];
    if (first[VERDICT_FAIL] != NULL) {
        all->verdict = VERDICT_FAIL;
        all->summary = ledger_text(book, "%zu of %zu checks fail; the first is %s.",
                                   counts[VERDICT_FAIL], total, first[VERDICT_FAIL]->figure.name);
    } else if (first[VERDICT_NONE] != NULL || total == 0) {
        all->verdict = VERDICT_NONE;
        const check *open = first[VERDICT_NONE];
        all->summary = open == NULL               ? "Nothing was checked."
                       : open->claim.text != NULL ? ledger_text(book, "%s is undecided. %s",
                                                                open->claim.text, open->detail)
                                                  : open->detail;
    } else {
        all->verdict = VERDICT_PASS;
        all->summary = ledger_text(book, "All %zu checks hold. %s", total, meaning_of_a_pass);
    }
}

figure figure_plain(figure_label label, basis how, double value)
{
    return (figure){.name = label.name,
                    .meaning = label.meaning,
                    .unit = label.unit,
                    .basis = how,
                    .value = value,
                    .at = NOWHERE};
}

figure figure_worst(figure_label label, basis how, const extreme *worst)
{
    figure measured = figure_plain(label, how, worst->value);
    measured.at = worst->seen ? worst->at : NOWHERE;
    return measured;
}

figure figure_beside(figure measured, double reference_value)
{
    measured.has_reference = true;
    measured.reference = reference_value;
    measured.difference = measured.value - reference_value;
    return measured;
}
