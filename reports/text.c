/* The results for a terminal. */
#include <stdlib.h>
#include <string.h>

#include "oracle/results/words.h"
#include "reports/cases.h"
#include "reports/columns.h"
#include "reports/diagnosis.h"
#include "reports/escape.h"
#include "reports/grid.h"
#include "reports/report.h"

enum {
    PAGE_WIDTH = 110
};

/* The rows are walked twice: with no stream to measure them, then to print them. */
typedef struct {
    FILE *stream;
    columns checks;
    columns figures;
} text_page;

static void row_add(FILE *stream, columns *table, const char *const *cells)
{
    if (stream == NULL) {
        columns_measure(table, cells);
    } else {
        columns_print(stream, table, cells);
    }
}

static void paragraph_print(FILE *stream, const char *lead, const char *text)
{
    char *line = escape_line(text);
    const size_t indent = strlen(lead);
    size_t column = indent;
    fputs(lead, stream);
    for (const char *word = line; *word != '\0';) {
        const size_t gap = strspn(word, " ");
        const size_t end = gap + strcspn(word + gap, " ");
        size_t start = 0;
        if (column > indent && column + end > PAGE_WIDTH) {
            fprintf(stream, "\n%*s", (int)indent, "");
            column = indent;
            start = gap;
        }
        column += fwrite(word + start, 1, end - start, stream);
        word += end;
    }
    fputc('\n', stream);
    free(line);
}

static void verdict_print(FILE *stream, const results *all)
{
    fprintf(stream, "%s  ", verdict_title(all->verdict));
    escape_plain(stream, all->subject);
    fputs(": ", stream);
    escape_plain(stream, all->summary);
    fputc('\n', stream);
}

/* The command is never folded, so that it can be copied. */
static void failure_print(FILE *stream, const check *item)
{
    if (item->detail != NULL) {
        paragraph_print(stream, "        ", item->detail);
    }
    if (item->replay != NULL) {
        fputs("        replay: ", stream);
        escape_plain(stream, item->replay);
        fputc('\n', stream);
    }
}

static void check_add(text_page *page, const check *item)
{
    const figure *measured = &item->figure;
    row_add(page->stream, &page->checks,
            (const char *const[]){verdict_title(item->verdict), measured->def->name,
                                  check_value(item).text, side_symbol(item->side),
                                  check_limit(item).text, unit_shown(measured->def->unit),
                                  place_phrase(measured->at).text});
    if (page->stream != NULL && item->claim.text != NULL) {
        char *told = memory_format("%s: %s; the margin is %s%s%s", item->claim.text,
                                   claim_outcome(item), number_rounded(item->claim.margin, 3).text,
                                   unit_shown(measured->def->unit)[0] != '\0' ? " " : "",
                                   unit_shown(measured->def->unit));
        paragraph_print(page->stream, "        ", told);
        free(told);
    }
    if (page->stream != NULL && item->verdict != VERDICT_PASS) {
        failure_print(page->stream, item);
    }
}

static phrase place_part(int64_t number)
{
    return number == PLACE_UNKNOWN ? (phrase){""} : number_exact((double)number);
}

static void figure_add(text_page *page, const figure *item)
{
    char *name = memory_format("%s%s", item->def->name, item->basis == BASIS_SAMPLED ? " ~" : "");
    const figure_columns numbers = figure_numbers(item);
    row_add(page->stream, &page->figures,
            (const char *const[]){name, numbers.at[0].text, numbers.at[1].text, numbers.at[2].text,
                                  unit_shown(item->def->unit), place_part(item->at.tick).text,
                                  place_part(item->at.segment).text,
                                  place_part(item->at.line).text});
    free(name);
}

static void section_add(text_page *page, const section *part)
{
    const figure_columns numbers = figure_headings(part);
    const char *const heading[] = {
        "figure", numbers.at[0].text, numbers.at[1].text, numbers.at[2].text, "unit", "tick", "seg",
        "line"};
    for (size_t i = 0; i < part->check_count; i++) {
        check_add(page, &part->checks[i]);
    }
    if (part->figure_count > 0) {
        if (page->stream != NULL && part->check_count > 0) {
            fputc('\n', page->stream);
        }
        row_add(page->stream, &page->figures, heading);
    }
    for (size_t i = 0; i < part->figure_count; i++) {
        figure_add(page, &part->figures[i]);
    }
}

static void title_print(FILE *stream, const char *title)
{
    fputs("\n== ", stream);
    escape_plain(stream, title);
    fputc(' ', stream);
    for (size_t column = escape_width(title) + strlen("==  "); column < PAGE_WIDTH; column++) {
        fputc('=', stream);
    }
    fputc('\n', stream);
}

static void diagnosis_line_print(FILE *stream, const char *label, const char *text, line_kind kind)
{
    char *lead = memory_format("  %-12s", label);
    if (kind == LINE_PROSE) {
        paragraph_print(stream, lead, text);
    } else {
        fputs(lead, stream);
        escape_plain(stream, text);
        fputc('\n', stream);
    }
    free(lead);
}

void report_text(FILE *stream, const results *all)
{
    text_page page = {.checks.alignment = "llrllll", .figures.alignment = "lrrrlrrr"};
    for (size_t i = 0; i < all->section_count; i++) {
        section_add(&page, &all->sections[i]);
    }
    const bool in_full = all->table.row_count == 0 || all->table_adds;
    page.stream = stream;
    verdict_print(stream, all);
    cases_text(stream, all);
    if (all->table.row_count > 0) {
        title_print(stream, all->table.title);
        paragraph_print(stream, "  ", all->table.method);
        grid_text(stream, &all->table);
    }
    for (size_t i = 0; i < all->section_count && in_full; i++) {
        title_print(stream, all->sections[i].title);
        section_add(&page, &all->sections[i]);
    }
    if (in_full || all->note_count > 0) {
        title_print(stream, "Notes");
    }
    if (in_full) {
        fputs(
            "  ~ marks a sampled figure, which is not a bound. The others cover every tick, or are "
            "proved.\n",
            stream);
    }
    for (size_t i = 0; i < all->note_count; i++) {
        paragraph_print(stream, "  - ", all->notes[i]);
    }
    if (all->diagnosis.stage != NULL) {
        title_print(stream, "Why the port fails");
        diagnosis_write(stream, &all->diagnosis, diagnosis_line_print);
    }
    fputc('\n', stream);
    verdict_print(stream, all);
}
