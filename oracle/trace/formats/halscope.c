/* The two logs of LinuxCNC's halscope. Both start with the sampling period, and have no clock.
 * From 2.9, a header and rows follow, parted by semicolons. Before that, each row has a channel's
 * name in front of each value, and one row more is written than was sampled. */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/base/number.h"
#include "oracle/trace/formats/format.h"

static const char OPENING[] = "Sampling period is ";

/* ns. halscope prints the period as an int. */
static const int64_t LONGEST_PERIOD = INT32_MAX;

static bool labelled_recognise(const char *head)
{
    return strncmp(head_first_line(head), OPENING, strlen(OPENING)) == 0;
}

/* The period is in a comment above the first number. */
static bool halscope_recognise(const char *head)
{
    for (const char *line = head; strchr("0123456789+-", *line) == NULL;
         line = head_next_line(line)) {
        if (*line == '#' && strncmp(line + strspn(line, "# "), OPENING, strlen(OPENING)) == 0) {
            return true;
        }
    }
    return false;
}

static bool period_read(trace_source *self, problem *error)
{
    text_line line = {"", 0};
    const char *opening = NULL;
    text_status status = TEXT_LINE;
    while (opening == NULL && (status = text_next(&line, self->text, error)) == TEXT_LINE) {
        opening = strstr(line.text, OPENING);
    }
    if (opening == NULL) {
        return status == TEXT_END && PROBLEM(error, self->file, 0, "the log gives no period");
    }
    const char *text = opening + strlen(OPENING);
    int64_t period = 0;
    if (!cells_split(&self->cells, text, ' ') || self->cells.filled < 2 ||
        !number_parse_whole(&period, self->cells.text[0], 1, LONGEST_PERIOD) ||
        self->cells.text[1][0] != 'n') {
        return PROBLEM(error, self->file, line.number,
                       "the sampling period is '%s'; expected a whole number of ns",
                       excerpt_of(text).text);
    }
    self->period = (double)period / 1e9;
    return true;
}

static bool halscope_start(trace_source *self, problem *error)
{
    return period_read(self, error) && FORMAT_TABLE.start(self, error);
}

/* Up to the next blank. An unused channel is named "(null)", which as a cell would be a unit. */
static word token_next(const char **cursor)
{
    const char *start = *cursor + strspn(*cursor, " \t");
    *cursor = start + strcspn(start, " \t");
    return (word){start, (size_t)(*cursor - start)};
}

static bool labelled_start(trace_source *self, problem *error)
{
    source_row first;
    if (!period_read(self, error) || !source_peek(&first, self, error)) {
        return false;
    }
    self->named = true;
    self->title_line = first.number;
    self->separator = ' ';
    const char *cursor = first.text;
    for (word label; (label = token_next(&cursor)).length > 0; token_next(&cursor)) {
        char *name = memory_format("%.*s", (int)label.length, label.start);
        source_title_add(self, name);
        free(name);
    }
    return true;
}

/* Keep the values, each of which must follow the same name as in the first row. */
static text_status labelled_next(source_row *row, trace_source *self, problem *error)
{
    const text_status status = source_line(row, self, error);
    if (status != TEXT_LINE) {
        return status;
    }
    char *end = self->row;
    const char *cursor = row->text;
    for (size_t i = 0;; i++) {
        const word label = token_next(&cursor);
        const word value = token_next(&cursor);
        if (value.length == 0) {
            break;
        }
        if (i < self->title_count && !word_equals(label, word_whole(self->titles[i].name))) {
            problem_write(error, self->file, row->number, "channel %zu is no longer '%s'", i + 1,
                          excerpt_of(self->titles[i].name).text);
            return TEXT_FAILED;
        }
        *end++ = ' ';
        end = (char *)memcpy(end, value.start, value.length) + value.length;
    }
    *end = '\0';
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
