/* TwinCAT Scope's export to CSV. A preamble about the export is followed by lines about the
 * channels, such as "Name;X;Name;Y" and "Unit;mm;Unit;mm". A row has a time in ms and a value for
 * each channel, or one time for all. The values are already scaled. */
#include <string.h>

#include "oracle/trace/cell.h"
#include "oracle/trace/formats/format.h"

/* ms: 30 years. A larger time is a date, in Windows's units of 100 ns. */
static const double LATEST_TIME = 1e12;

static const char *name_skip(const char *line)
{
    line += *line == '"';
    return strncmp(line, "Name", 4) == 0 ? line + 4 + (line[4] == '"') : NULL;
}

static bool twincat_recognise(const char *head)
{
    const char *after = name_skip(head_first_line(head));
    return after != NULL && *after != '\0' && strchr(";\t, ", *after) != NULL &&
           strstr(head, "time of export") != NULL;
}

static void channels_name(trace_source *self, long line)
{
    const csv_cells *cells = &self->cells;
    self->paired = strcmp(cells->text[2], "Name") == 0;
    self->title_line = line;
    for (size_t i = 0; i < cells->filled; i++) {
        const bool clock = i == 0 || (self->paired && i % 2 == 0);
        column_title *title = source_title_add(self, i == 0 ? "time" : clock ? "" : cells->text[i]);
        title_set(&title->unit, clock ? "ms" : "");
    }
}

static void channels_describe(trace_source *self, long line)
{
    const csv_cells *cells = &self->cells;
    const word key = word_whole(cells->text[0]);
    if (word_is(key, "Name") && cells->filled > 2 && self->title_count == 0) {
        channels_name(self, line);
    }
    for (size_t i = 1; i < cells->filled && i < self->title_count; i += self->paired ? 2 : 1) {
        if (word_is(key, "SymbolName")) {
            title_set(&self->titles[i].alias, cells->text[i]);
        } else if (word_is(key, "Unit") && strcmp(cells->text[i], "(None)") != 0) {
            title_set(&self->titles[i].unit, cells->text[i]);
        }
    }
}

static bool twincat_start(trace_source *self, problem *error)
{
    source_row line = {0};
    text_status status;
    self->named = true;
    self->separator = ';';
    while ((status = source_line(&line, self, error)) == TEXT_LINE &&
           line.number <= LIMIT_TITLE_LINES) {
        const char *after = name_skip(line.text + strspn(line.text, " \t"));
        if (after != NULL && *after != '\0' && self->title_count == 0) {
            const char *mark = after + strspn(after, " ");
            self->separator = *(*mark != '\0' && strchr(";\t,", *mark) != NULL ? mark : after);
        }
        printed_number time;
        if (!cells_split(&self->cells, line.text, self->separator)) {
            continue; /* a comment on a symbol may hold anything */
        }
        if (self->title_count > 0 && cell_read(&time, self->cells.text[0]) == NUMBER_OK) {
            source_hold(self, &line);
            return time.value < LATEST_TIME ||
                   PROBLEM(error, self->file, line.number,
                           "the times are full timestamps; export them as ms from the start");
        }
        channels_describe(self, line.number);
    }
    return status != TEXT_FAILED &&
           PROBLEM(error, self->file, line.number,
                   "TwinCAT's export has no line of channels' names with rows under it");
}

static text_status twincat_next(source_row *row, trace_source *self, problem *error)
{
    text_status status;
    do {
        status = source_line(row, self, error);
    } while (status == TEXT_LINE && strncmp(row->text, "EOF", 3) == 0 &&
             line_is_blank(row->text + 3));
    return status;
}

const trace_format FORMAT_TWINCAT = {.name = "an export of TwinCAT Scope",
                                     .recognise = twincat_recognise,
                                     .start = twincat_start,
                                     .next = twincat_next};
