/* The two logs of LinuxCNC's halscope. Both start with the sampling period, and have no clock.
 * From 2.9, a header and rows follow, parted by semicolons. Before that, each row has a channel's
 * name in front of each value, and one row more is written than was sampled. */
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/base/number.h"
#include "oracle/trace/formats/format.h"

static const char OPENING[] = "Sampling period is ";

/* ns. halscope prints the period as an int. */
static const int64_t LONGEST_PERIOD = INT32_MAX;

static bool labelled_recognise(const char *head)
{
    return strncmp(head_first_line(head, false), OPENING, strlen(OPENING)) == 0;
}

static bool halscope_recognise(const char *head)
{
    const char *line = head_first_line(head, false);
    return *line == '#' && labelled_recognise(line + 1);
}

/* Read the period, and the line after it. */
static bool opening_read(source_row *next, trace_source *self, problem *error)
{
    text_line line = {"", 0};
    const char *opening = NULL;
    text_status status = TEXT_LINE;
    while (opening == NULL && (status = text_next(&line, self->text, error)) == TEXT_LINE) {
        opening = strstr(line.text, OPENING);
    }
    if (opening == NULL) {
        return false;
    }
    int64_t period = 0;
    if (!cells_split(&self->cells, opening + strlen(OPENING), ' ') || self->cells.filled < 2 ||
        !number_parse_whole(&period, self->cells.text[0], 1, LONGEST_PERIOD) ||
        strncmp(self->cells.text[1], "n", 1) != 0) {
        return PROBLEM(error, self->file, line.number,
                       "the sampling period is '%s'; expected a whole number of ns",
                       excerpt_of(opening + strlen(OPENING)).text);
    }
    self->period = (double)period / 1e9;
    self->named = true;
    status = source_line(next, self, error);
    self->title_line = next->number;
    return status == TEXT_LINE ||
           (status == TEXT_END && PROBLEM(error, self->file, line.number, "the log has no rows"));
}

static bool halscope_start(trace_source *self, problem *error)
{
    source_row header;
    if (!opening_read(&header, self, error)) {
        return false;
    }
    const char *separator = strpbrk(header.text, ";\t,");
    self->separator = *(separator != NULL ? separator : ";");
    title_set(&self->header, header.text);
    const bool split = cells_split(&self->cells, header.text, self->separator);
    for (size_t i = 0; split && i < self->cells.count; i++) {
        source_title_add(self, self->cells.text[i]);
    }
    return true;
}

static bool labelled_start(trace_source *self, problem *error)
{
    source_row first;
    if (!opening_read(&first, self, error)) {
        return false;
    }
    source_hold(self, &first);
    self->separator = ' ';
    const bool split = cells_split(&self->cells, first.text, ' ');
    for (size_t i = 0; split && i < self->cells.filled; i += 2) {
        source_title_add(self, self->cells.text[i]);
    }
    return true;
}

/* Keep the values, each of which must follow the same name as in the first row. */
static text_status labelled_next(source_row *row, trace_source *self, problem *error)
{
    const text_status status = source_line(row, self, error);
    if (status != TEXT_LINE || !cells_split(&self->cells, row->text, ' ')) {
        return status;
    }
    char *end = self->row;
    *end = '\0';
    for (size_t i = 0; i + 1 < self->cells.filled; i += 2) {
        if (i / 2 < self->title_count &&
            strcmp(self->cells.text[i], self->titles[i / 2].name) != 0) {
            problem_write(error, self->file, row->number, "channel %zu is '%s', but was '%s'",
                          i / 2 + 1, excerpt_of(self->cells.text[i]).text,
                          excerpt_of(self->titles[i / 2].name).text);
            return TEXT_FAILED;
        }
        end = stpcpy(stpcpy(end, " "), self->cells.text[i + 1]);
    }
    row->text = self->row;
    return TEXT_LINE;
}

const trace_format FORMAT_HALSCOPE = {.name = "a log of halscope",
                                      .recognise = halscope_recognise,
                                      .start = halscope_start,
                                      .next = source_line};

const trace_format FORMAT_HALSCOPE_LABELLED = {.name = "a log of halscope before 2.9",
                                               .recognise = labelled_recognise,
                                               .start = labelled_start,
                                               .next = labelled_next,
                                               .has_spare_row = true};
