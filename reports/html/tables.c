#include "reports/html/tables.h"

#include <inttypes.h>

#include "oracle/results/words.h"
#include "reports/html/markup.h"

static const char CHECKS_START[] =
    "<table class=\"data checks\">\n<thead><tr><th>Verdict</th><th>Check</th>"
    "<th class=\"number\">Value</th><th class=\"number\">Limit</th><th>Unit</th><th>Whose</th>"
    "<th>Basis</th><th>Worst case</th></tr></thead>\n";

/* The cells that end a row. On a narrow screen, a cell shows its data-label for a heading. */
static void row_finish(FILE *stream, const figure *item)
{
    MARKUP(stream,
           "<td class=\"unit\" data-label=\"unit\">$</td><td class=\"whose\">$</td>"
           "<td class=\"basis\">$</td><td class=\"place\">$</td></tr>\n",
           unit_shown(item->def->unit), whose_key(item->whose), basis_key(item->basis),
           place_phrase(item->at).text);
}

static void check_row(FILE *stream, const check *item, const char *remark)
{
    MARKUP(stream,
           "<tr class=\"$\"><td class=\"outcome\"><span class=\"badge\">$</span></td>"
           "<td class=\"name\"><code>$</code><small>$</small></td>"
           "<td class=\"number\" data-label=\"value\">$</td>"
           "<td class=\"number\" data-label=\"limit\">$ $</td>",
           verdict_key(item->verdict), verdict_title(item->verdict), item->figure.def->name, remark,
           check_value(item).text, item->side == LIMIT_AT_LEAST ? "≥" : "≤",
           check_limit(item).text);
    row_finish(stream, &item->figure);
}

void table_summary(FILE *stream, const results *all)
{
    if (all->section_count == 0) {
        return;
    }
    fputs(CHECKS_START, stream);
    for (size_t i = 0; i < all->section_count; i++) {
        const section *part = &all->sections[i];
        MARKUP(stream,
               "<tbody><tr class=\"group\"><th colspan=\"8\"><a href=\"#$\">$</a>"
               "<small>$</small></th></tr>\n",
               part->name, part->title, part->check_count == 0 ? " measured, not judged" : "");
        for (size_t j = 0; j < part->check_count; j++) {
            check_row(stream, &part->checks[j], NULL);
        }
        fputs("</tbody>\n", stream);
    }
    fputs("</table>\n", stream);
}

void table_checks(FILE *stream, const section *part)
{
    if (part->check_count == 0) {
        return;
    }
    fputs(CHECKS_START, stream);
    for (size_t i = 0; i < part->check_count; i++) {
        check_row(stream, &part->checks[i], part->checks[i].detail);
    }
    fputs("</table>\n", stream);
}

void table_figures(FILE *stream, const section *part)
{
    if (part->figure_count == 0) {
        return;
    }
    const figure_columns headings = figure_headings(part);
    MARKUP(stream,
           "<table class=\"data figures\">\n<thead><tr><th>Figure</th><th class=\"number\">$</th>"
           "<th class=\"number\">$</th><th class=\"number\">$</th><th>Unit</th>"
           "<th>Whose</th><th>Basis</th><th>Worst case</th></tr></thead>\n",
           headings.at[0].text, headings.at[1].text, headings.at[2].text);
    for (size_t i = 0; i < part->figure_count; i++) {
        const figure *item = &part->figures[i];
        const figure_columns numbers = figure_numbers(item);
        MARKUP(stream, "<tr><td class=\"name\"><code>$</code><small>$</small></td>",
               item->def->name, item->def->title);
        for (size_t k = 0; k < sizeof numbers.at / sizeof *numbers.at; k++) {
            MARKUP(stream, "<td class=\"number\" data-label=\"$\">$</td>", headings.at[k].text,
                   numbers.at[k].text);
        }
        row_finish(stream, item);
    }
    fputs("</table>\n", stream);
}

static void input_value_write(FILE *stream, const input *item)
{
    switch (item->kind) {
    case INPUT_TEXT:
        MARKUP(stream, "$", item->text);
        break;
    case INPUT_INTEGER:
        fprintf(stream, "%" PRId64, item->integer);
        break;
    case INPUT_REAL:
        MARKUP(stream, "$", number_exact(item->real).text);
        break;
    case INPUT_VECTOR:
        MARKUP(stream, "$, $, $", number_exact(item->vector.x).text,
               number_exact(item->vector.y).text, number_exact(item->vector.z).text);
        break;
    }
}

void table_inputs(FILE *stream, const results *all)
{
    if (all->input_count == 0) {
        return;
    }
    fputs("<table class=\"pairs\">\n", stream);
    for (size_t i = 0; i < all->input_count; i++) {
        MARKUP(stream, "<tr><th>$</th><td>", all->inputs[i].label);
        input_value_write(stream, &all->inputs[i]);
        MARKUP(stream, " $</td></tr>\n", unit_shown(all->inputs[i].unit));
    }
    fputs("</table>\n", stream);
}
