/* A trace's lines: titles, a header, rows, and halsampler's marks between them. */
#include <stdlib.h>
#include <string.h>

#include "oracle/program/csv/spelling.h"
#include "oracle/trace/reader.h"

enum {
    FEWEST_COLUMNS = 3
};

/* In this order, so that a decimal comma is not taken for a separator. */
static const char SEPARATORS[] = ";\t| ,";

static number_status cell_read_plain(printed_number *read, const char *cell)
{
    double value = 0;
    const char mark = strchr(cell, ',') != NULL ? ',' : '.';
    const number_status status = number_read(&value, cell, mark, NUMBER_UNSCALED);
    *read = printed_number_of(value, cell);
    return status;
}

number_status cell_read(printed_number *read, const char *cell)
{
    number_status status = cell_read_plain(read, cell);
    if (status == NUMBER_MALFORMED) {
        char *plain = spelling_plain(cell, &(spelling_rules){.kind = QUANTITY_PURE});
        status = cell_read_plain(read, plain);
        free(plain);
    }
    return status;
}

static size_t numbers_count(csv_cells *cells, const char *line, char separator)
{
    size_t numbers = 0;
    const bool split = cells_split(cells, line, separator);
    for (size_t i = 0; split && i < cells->filled; i++) {
        printed_number read;
        const number_status status = cell_read(&read, cells->text[i]);
        const size_t length = strlen(cells->text[i]);
        numbers += status != NUMBER_MALFORMED && cells->text[i][length - 1] != ',';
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
static char header_separator(trace *self, const char *line)
{
    for (const char *one = ";\t|, "; *one != '\0'; one++) {
        size_t named = 0;
        const bool split = cells_split(&self->cells, line, *one);
        for (size_t i = 0; split && i < self->cells.filled; i++) {
            named +=
                field_from_name(self->cells.text[i], self->settings.machine).field < FIELD_CLOCK;
        }
        if (named >= FEWEST_COLUMNS) {
            return *one;
        }
    }
    return '\0';
}

static void text_replace(char **kept, const char *text)
{
    free(*kept);
    *kept = text != NULL ? memory_format("%s", text) : NULL;
}

static bool line_is_overrun(const char *text)
{
    word first;
    return word_next(&first, &text) && word_is(first, "overrun|overruns");
}

static void ring_add(trace *self, text_line line, bool after_overrun)
{
    self->ahead[(self->first + self->count++) % HEAD_LINES] =
        (trace_line){memory_format("%s", line.text), line.number, after_overrun};
}

/* Add the next row to the ring, unless the file ends. */
static bool row_fetch(trace *self, problem *error)
{
    bool overrun = false;
    for (text_line line; !self->ended;) {
        const text_status status = text_next(&line, self->text, error);
        self->ended = status != TEXT_LINE;
        if (self->ended) {
            return status == TEXT_END;
        }
        if (line_is_overrun(line.text)) {
            overrun = true;
            self->facts.overruns++;
        } else if (!line_is_blank(line.text) && line_comment(line.text) == NULL &&
                   (self->header == NULL || strcmp(line.text, self->header) != 0)) {
            ring_add(self, line, overrun);
            break;
        }
    }
    return true;
}

/* A line above the rows is a header, the units under one, or a title. True for a title. */
static bool title_take(trace *self, text_line line)
{
    const char *comment = line_comment(line.text);
    const char *text = comment != NULL ? comment : line.text;
    const char separator = header_separator(self, text);
    if (separator != '\0' && (comment == NULL || self->header == NULL)) {
        text_replace(&self->header, text);
        text_replace(&self->unit_row, NULL);
        self->header_line = line.number;
        self->separator = separator;
        return false;
    }
    if (comment == NULL && !line_is_blank(text) && !line_is_overrun(text)) {
        text_replace(&self->unit_row, text);
        return self->header == NULL;
    }
    return false;
}

static bool first_row_find(trace *self, problem *error)
{
    long titles = 0;
    text_line line = {"", 0};
    text_status status;
    while ((status = text_next(&line, self->text, error)) == TEXT_LINE &&
           line.number <= LIMIT_TITLE_LINES) {
        const bool skipped = line_comment(line.text) != NULL;
        const char separator = (char)(skipped ? '\0' : separator_find(&self->cells, line.text));
        if (separator != '\0') {
            if (self->header == NULL ||
                numbers_count(&self->cells, line.text, self->separator) < FEWEST_COLUMNS) {
                self->separator = separator;
            }
            if (titles > 0) {
                trace_note(self, "Lines above the trace's rows were skipped: %ld.", titles);
            }
            ring_add(self, line, false);
            return true;
        }
        titles += title_take(self, line);
    }
    return status != TEXT_FAILED &&
           PROBLEM(error, self->file, line.number,
                   "no row of three or more numbers was found; expected a trace, as CSV or from "
                   "halsampler");
}

bool lines_start(trace *self, problem *error)
{
    if (!first_row_find(self, error)) {
        return false;
    }
    lines_split(self, 0);
    self->width = self->cells.filled;
    for (size_t bytes = 0; !self->ended && self->count < HEAD_LINES && bytes < HEAD_BYTES;) {
        if (!row_fetch(self, error)) {
            return false;
        }
        bytes += strlen(self->ahead[self->count - 1].text);
    }
    return true;
}

bool lines_advance(trace *self, problem *error)
{
    text_replace(&self->ahead[self->first].text, NULL);
    self->first = (self->first + 1) % HEAD_LINES;
    self->count--;
    return row_fetch(self, error);
}

bool lines_split(trace *self, size_t ahead)
{
    return cells_split(&self->cells, self->ahead[(self->first + ahead) % HEAD_LINES].text,
                       self->separator);
}
