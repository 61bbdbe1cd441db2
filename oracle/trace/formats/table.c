/* A plain table, such as CSV or halsampler's output: titles, a header, a row of units, and rows. */
#include <stdlib.h>
#include <string.h>

#include "oracle/trace/cell.h"
#include "oracle/trace/fields.h"
#include "oracle/trace/formats/format.h"

enum {
    FEWEST_COLUMNS = 3
};

/* In this order, so that a decimal comma is not taken for a separator. */
static const char SEPARATORS[] = ";\t| ,";

static size_t numbers_count(csv_cells *cells, const char *line, char separator)
{
    size_t numbers = 0;
    const bool split = cells_split(cells, line, separator);
    for (size_t i = 0; split && i < cells->filled; i++) {
        printed_number read;
        const number_status status = cell_read(&read, cells->text[i]);
        const size_t length = strlen(cells->text[i]);
        numbers += (status != NUMBER_MALFORMED && cells->text[i][length - 1] != ',') ||
                   (separator != ' ' && cell_is_timestamp(cells->text[i]));
    }
    return numbers;
}

/* The separator that makes a row of a line, or 0 if it is mostly words. */
static char separator_find(csv_cells *cells, const char *line)
{
    char best = '\0';
    size_t most = FEWEST_COLUMNS - 1;
    for (const char *one = SEPARATORS; *one != '\0' && (best == '\0' || best == ' '); one++) {
        const size_t numbers = numbers_count(cells, line, *one);
        const bool bare_comma = *one == ',' && best == ' ' && strstr(line, ", ") == NULL;
        if (numbers > most && 2 * numbers >= cells->filled && !bare_comma) {
            best = *one;
            most = numbers;
        }
    }
    return best;
}

/* The separator that makes a header of a line, or 0. */
static char header_separator(trace_source *self, const char *line)
{
    for (const char *one = ";\t|, "; *one != '\0'; one++) {
        size_t named = 0;
        const bool split = cells_split(&self->cells, line, *one);
        for (size_t i = 0; split && i < self->cells.filled; i++) {
            const char *name = self->cells.text[i];
            named += field_from_name(name, self->settings).field < FIELD_CLOCK ||
                     list_mentions(self->settings->columns, name);
        }
        if (named >= FEWEST_COLUMNS) {
            return *one;
        }
    }
    return '\0';
}

/* A line above the rows is a header, the units under one, or a title. */
static void title_take(trace_source *self, char **last_title, text_line line)
{
    const char *comment = line_comment(line.text);
    const char *text = comment != NULL ? comment : line.text;
    const char separator = header_separator(self, text);
    if (separator != '\0' && (comment == NULL || self->header == NULL)) {
        title_set(&self->header, text);
        title_set(last_title, NULL);
        self->title_line = line.number;
        self->separator = separator;
    } else if (comment == NULL && !line_is_blank(text) && !line_is_overrun(text)) {
        title_set(last_title, text);
        self->title_line = self->header == NULL ? line.number : self->title_line;
        self->skipped += self->header == NULL;
    }
}

/* Whether a line is the first row. If so, it has decided the separator. Under a header, a row that
 * is as wide may be damaged, or mostly words. */
static bool first_row_take(trace_source *self, const char *line)
{
    const size_t numbers =
        self->header != NULL ? numbers_count(&self->cells, line, self->separator) : 0;
    const size_t width = self->cells.count;
    const bool headed = numbers >= FEWEST_COLUMNS;
    const bool as_wide = (headed || (numbers > 1 && 2 * numbers >= width)) &&
                         cells_split(&self->cells, self->header, self->separator) &&
                         self->cells.count == width;
    const char separator = separator_find(&self->cells, line);
    if (separator != '\0' && !headed) {
        self->separator = separator;
    }
    return separator != '\0' || as_wide;
}

static bool first_row_find(trace_source *self, char **last_title, problem *error)
{
    text_line line = {"", 0};
    text_status status;
    while ((status = text_next(&line, self->text, error)) == TEXT_LINE &&
           line.number <= LIMIT_TITLE_LINES) {
        if (line_comment(line.text) == NULL && first_row_take(self, line.text)) {
            self->held = line;
            return true;
        }
        title_take(self, last_title, line);
    }
    return status != TEXT_FAILED &&
           PROBLEM(error, self->file, line.number,
                   "no row of three or more numbers was found; expected a trace, in one of the "
                   "formats of docs/traces.md");
}

/* With no header, the line above the rows may still hold names that are not known. */
static void titles_make(trace_source *self, const char *last_title)
{
    csv_cells *cells = &self->cells;
    const char *names = self->header != NULL ? self->header : last_title;
    self->named = self->header != NULL;
    if (names != NULL && cells_split(cells, names, self->separator)) {
        for (size_t i = 0; i < (self->named ? cells->count : cells->filled); i++) {
            source_title_add(self, cells->text[i]);
        }
    }
    if (self->named && last_title != NULL && cells_split(cells, last_title, self->separator)) {
        for (size_t i = 0; i < cells->filled && i < self->title_count; i++) {
            title_set(&self->titles[i].unit, cells->text[i]);
        }
    }
}

static bool table_start(trace_source *self, problem *error)
{
    char *last_title = NULL;
    const bool found = first_row_find(self, &last_title, error);
    if (found) {
        titles_make(self, last_title);
    }
    free(last_title);
    return found;
}

/* Between spaces, a date and the time after it are made one cell. */
static text_status table_next(source_row *row, trace_source *self, problem *error)
{
    const text_status status = source_line(row, self, error);
    const char *colon =
        status == TEXT_LINE && self->separator == ' ' ? strchr(row->text, ':') : NULL;
    const size_t before = strlen("YYYY-MM-DD hh");
    if (colon != NULL && (size_t)(colon - row->text) >= before && colon[-3] == ' ' &&
        colon[-6] == '-' && colon[-9] == '-') {
        memcpy(self->row, row->text, strlen(row->text) + 1);
        self->row[colon - row->text - 3] = 'T';
        row->text = self->row;
    }
    return status;
}

const trace_format FORMAT_TABLE = {.start = table_start, .next = table_next};
