#include "reports/grid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "oracle/results/words.h"
#include "reports/columns.h"
#include "reports/escape.h"
#include "reports/html/markup.h"

enum {
    TEXT_BAND = 5, /* columns beside the first */
    HTML_BAND = 7,
    HEADING_ROWS = 2 /* the labels and the units */
};

/* The first column and some others, of a row that counts from the headings. */
typedef struct {
    const char *texts[COLUMNS_MOST];
    phrase numbers[COLUMNS_MOST];
    char alignment[COLUMNS_MOST + 1];
} band;

static void band_fill(band *line, const grid *shown, size_t row, size_t first, size_t most)
{
    *line = (band){0};
    for (size_t i = 0; i <= most && first + i <= shown->column_count; i++) {
        const size_t c = i == 0 ? 0 : first + i - 1;
        const grid_column *column = &shown->columns[c];
        line->alignment[i] = column->digits > 0 ? 'r' : 'l';
        if (row < HEADING_ROWS) {
            line->texts[i] = row == 0 ? column->label : unit_shown(column->unit);
            continue;
        }
        const grid_cell *cell = &shown->cells[(row - HEADING_ROWS) * shown->column_count + c];
        line->numbers[i] = column->digits == 0 || isnan(cell->value)
                               ? (phrase){"-"}
                               : number_rounded(cell->value, column->digits);
        line->texts[i] = column->digits == 0 ? cell->text : line->numbers[i].text;
    }
}

void grid_text(FILE *stream, const grid *shown)
{
    for (size_t first = 1; first < shown->column_count; first += TEXT_BAND) {
        band line;
        columns layout = {.alignment = line.alignment};
        for (size_t row = 0; row < HEADING_ROWS + shown->row_count; row++) {
            band_fill(&line, shown, row, first, TEXT_BAND);
            columns_measure(&layout, line.texts);
        }
        fputc('\n', stream);
        for (size_t row = 0; row < HEADING_ROWS + shown->row_count; row++) {
            band_fill(&line, shown, row, first, TEXT_BAND);
            columns_print(stream, &layout, line.texts);
        }
    }
}

static void band_html(FILE *stream, const grid *shown, size_t first)
{
    band labels;
    band units;
    band line;
    band_fill(&labels, shown, 0, first, HTML_BAND);
    band_fill(&units, shown, 1, first, HTML_BAND);
    fputs("<table class=\"data\">\n<thead><tr>", stream);
    for (size_t i = 0; labels.alignment[i] != '\0'; i++) {
        MARKUP(stream, "<th class=\"$\">$<br><small>$</small></th>",
               labels.alignment[i] == 'r' ? "number" : "text", labels.texts[i], units.texts[i]);
    }
    fputs("</tr></thead>\n", stream);
    for (size_t row = 0; row < shown->row_count; row++) {
        band_fill(&line, shown, HEADING_ROWS + row, first, HTML_BAND);
        MARKUP(stream, "<tr><th>$</th>", line.texts[0]);
        for (size_t i = 1; line.alignment[i] != '\0'; i++) {
            MARKUP(stream, "<td class=\"$\" data-label=\"$ $\">$</td>",
                   line.alignment[i] == 'r' ? "number" : "text", labels.texts[i], units.texts[i],
                   line.texts[i]);
        }
        fputs("</tr>\n", stream);
    }
    fputs("</table>\n", stream);
}

void grid_html(FILE *stream, const grid *shown)
{
    if (shown->row_count > 0) {
        MARKUP(stream, "<h2>$</h2>\n<p>$</p>\n", shown->title, shown->method);
        for (size_t first = 1; first < shown->column_count; first += HTML_BAND) {
            band_html(stream, shown, first);
        }
    }
}

/* On one line, and quoted if need be: some spreadsheets part cells at a semicolon. An apostrophe
 * keeps them from running it. */
static void field_write(FILE *stream, const char *text)
{
    char *line = escape_line(text);
    const bool formula = strspn(line, "=+-@") > 0;
    const char *quote = strpbrk(line, ",;\"") != NULL ? "\"" : "";
    fprintf(stream, "%s%s", quote, formula ? "'" : "");
    for (const char *c = line; *c != '\0'; c++) {
        fprintf(stream, "%s%c", *c == '"' ? "\"" : "", *c);
    }
    fputs(quote, stream);
    free(line);
}

char *grid_csv(const grid *shown)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (stream == NULL) {
        memory_exhausted();
    }
    const size_t width = shown->column_count;
    for (size_t c = 0; c < width; c++) {
        fprintf(stream, "%s%c", shown->columns[c].name, c + 1 < width ? ',' : '\n');
    }
    for (size_t r = 0; r < shown->row_count; r++) {
        for (size_t c = 0; c < width; c++) {
            const grid_cell *cell = &shown->cells[r * width + c];
            if (shown->columns[c].digits == 0) {
                field_write(stream, cell->text);
            } else if (!isnan(cell->value)) {
                fputs(number_exact(cell->value).text, stream);
            }
            fputc(c + 1 < width ? ',' : '\n', stream);
        }
    }
    if (fclose(stream) != 0) {
        memory_exhausted();
    }
    return text;
}
