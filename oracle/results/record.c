#include "oracle/results/record.h"

#include <stdlib.h>
#include <string.h>

/* Add an item to an array and its count, and give its address. */
#define APPEND(items, count, item)                                                                 \
    ((items) = memory_grow(items, count, sizeof(item)), (items)[count] = (item),                   \
     &(items)[(count)++])

void results_clear(results *report)
{
    for (size_t i = 0; i < report->section_count; i++) {
        free(report->sections[i].figures);
        free(report->sections[i].checks);
        free(report->sections[i].plots);
    }
    for (size_t i = 0; i < report->owned_count; i++) {
        free(report->owned[i]);
    }
    free(report->sections);
    free(report->inputs);
    free(report->cases);
    free(report->notes);
    free(report->owned);
}

void *results_keep(results *report, void *block)
{
    return *APPEND(report->owned, report->owned_count, block);
}

const char *results_text(results *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = results_keep(report, memory_vformat(format, arguments));
    va_end(arguments);
    return text;
}

void results_note(results *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = results_keep(report, memory_vformat(format, arguments));
    va_end(arguments);
    (void)APPEND(report->notes, report->note_count, text);
}

void results_note_once(results *report, const char *note)
{
    for (size_t i = 0; i < report->note_count && note != NULL; i++) {
        note = strcmp(report->notes[i], note) == 0 ? NULL : note;
    }
    if (note != NULL) {
        results_note(report, "%s", note);
    }
}

void results_input(results *report, input entry)
{
    (void)APPEND(report->inputs, report->input_count, entry);
}

void results_text_input(results *report, const char *name, const char *label, const char *text)
{
    if (text[0] != '\0') {
        results_input(
            report,
            (input){name, label, NULL, INPUT_TEXT, {.text = results_text(report, "%s", text)}});
    }
}

void results_real_input(results *report, const char *name, const char *label, const char *unit,
                        double value)
{
    if (isfinite(value)) {
        results_input(report, (input){name, label, unit, INPUT_REAL, {.real = value}});
    }
}

void results_section(results *report, const char *name, const char *title, const char *method)
{
    if (report->section_count > 0) {
        section *last = &report->sections[report->section_count - 1];
        last->plot_count -=
            last->plot_count > 0 && last->plots[last->plot_count - 1].panel_count == 0;
    }
    const section opened = {.name = name, .title = title, .method = method};
    (void)APPEND(report->sections, report->section_count, opened);
}

static section *section_open(results *report)
{
    return &report->sections[report->section_count - 1];
}

void results_figure(results *report, figure measured)
{
    section *open = section_open(report);
    (void)APPEND(open->figures, open->figure_count, measured);
}

void results_plain(results *report, figure_id id, basis how, double value)
{
    results_figure(report, figure_plain(id, how, value));
}

void results_beside(results *report, figure measured, double reference_value)
{
    results_figure(report, figure_beside(measured, reference_value));
}

static check *check_record(results *report, figure measured, limit_side which, double limit)
{
    const bool within = which == LIMIT_AT_MOST ? measured.value <= limit : measured.value >= limit;
    const bool holds = within && isfinite(measured.value) && isfinite(limit);
    const check judged = {.figure = measured,
                          .side = which,
                          .limit = limit,
                          .verdict = holds ? VERDICT_PASS : VERDICT_FAIL,
                          .replay = holds ? NULL : report->command};
    section *open = section_open(report);
    results_figure(report, measured);
    return APPEND(open->checks, open->check_count, judged);
}

check *results_check(results *report, figure measured, double limit)
{
    return check_record(report, measured, LIMIT_AT_MOST, limit);
}

check *results_check_least(results *report, figure measured, double limit)
{
    return check_record(report, measured, LIMIT_AT_LEAST, limit);
}

check *results_limited(results *report, figure measured, double limit)
{
    if (isinf(limit)) {
        results_figure(report, measured);
        return NULL;
    }
    return results_check(report, measured, limit);
}

check *results_undecided(results *report, figure measured, double limit, const char *why)
{
    const limit_side side = measured.def->worse == WORSE_LOWER ? LIMIT_AT_LEAST : LIMIT_AT_MOST;
    check *judged = check_record(report, measured, side, limit);
    judged->verdict = VERDICT_NONE;
    judged->detail = why;
    judged->replay = report->command;
    return judged;
}

check *results_require(results *report, figure measured, double limit, const char *why)
{
    check *judged = results_check(report, measured, limit);
    if (judged->verdict != VERDICT_PASS) {
        judged->verdict = VERDICT_NONE;
        judged->detail = why;
    }
    return judged;
}

void results_verdict(results *report, check judged)
{
    section *open = section_open(report);
    (void)APPEND(open->checks, open->check_count, judged);
}

const figure *results_find(const results *report, figure_id id, basis how)
{
    const figure *found = NULL;
    for (size_t s = 0; s < report->section_count; s++) {
        const section *part = &report->sections[s];
        for (const figure *one = part->figures; one < part->figures + part->figure_count; one++) {
            found = one->basis == how && one->def == &CATALOGUE[id] ? one : found;
        }
    }
    return found;
}

void results_lead(results *report)
{
    const section open = *section_open(report);
    memmove(report->sections + 1, report->sections, (report->section_count - 1) * sizeof open);
    report->sections[0] = open;
}

plot *results_plot(results *report, const char *name, const char *title, const char *caption)
{
    const plot started = {.name = name, .title = title, .caption = caption};
    section *open = section_open(report);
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

void results_disown(results *report)
{
    section *open = section_open(report);
    open->title = results_text(report, "%s, from the reference", open->title);
    open->method = results_text(report,
                                "This port gives values at its ticks and no derivatives, so these "
                                "figures are the reference's, and nothing here is compared. %s",
                                open->method);
    for (size_t i = 0; i < open->figure_count; i++) {
        open->figures[i] = figure_disowned(open->figures[i]);
    }
    for (size_t i = 0; i < open->check_count; i++) {
        open->checks[i].figure = figure_disowned(open->checks[i].figure);
    }
    for (plot *drawing = open->plots; drawing < open->plots + open->plot_count; drawing++) {
        for (size_t i = 0; i < drawing->panel_count; i++) {
            panel_disown(&drawing->panels[i]);
        }
    }
}

void results_conclude(results *report, const char *meaning_of_a_pass)
{
    size_t counts[VERDICT_PASS + 1] = {0};
    const check *first[VERDICT_PASS + 1] = {NULL};
    for (size_t s = 0; s < report->section_count; s++) {
        for (size_t i = 0; i < report->sections[s].check_count; i++) {
            const check *one = &report->sections[s].checks[i];
            first[one->verdict] = counts[one->verdict]++ == 0 ? one : first[one->verdict];
        }
    }
    const size_t total = counts[VERDICT_NONE] + counts[VERDICT_FAIL] + counts[VERDICT_PASS];
    if (first[VERDICT_FAIL] != NULL) {
        report->verdict = VERDICT_FAIL;
        report->summary =
            results_text(report, "%zu of %zu checks fail; the first is %s.", counts[VERDICT_FAIL],
                         total, first[VERDICT_FAIL]->figure.def->name);
    } else if (first[VERDICT_NONE] != NULL || total == 0) {
        report->verdict = VERDICT_NONE;
        const check *open = first[VERDICT_NONE];
        report->summary = open == NULL               ? "Nothing was checked."
                          : open->claim.text != NULL ? results_text(report, "%s is undecided. %s",
                                                                    open->claim.text, open->detail)
                                                     : open->detail;
    } else {
        report->verdict = VERDICT_PASS;
        report->summary = results_text(report, "All %zu checks hold. %s", total, meaning_of_a_pass);
    }
}

figure figure_plain(figure_id id, basis how, double value)
{
    return (figure){.def = &CATALOGUE[id],
                    .whose = CATALOGUE[id].whose,
                    .basis = how,
                    .value = value,
                    .at = NOWHERE};
}

figure figure_worst(figure_id id, basis how, const extreme *worst)
{
    figure measured = figure_plain(id, how, worst->value);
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

figure figure_disowned(figure measured)
{
    measured.has_reference = false;
    measured.whose = measured.whose == WHOSE_CONTROLLER ? WHOSE_REFERENCE : measured.whose;
    return measured;
}
