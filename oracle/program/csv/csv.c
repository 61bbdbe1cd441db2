#include "oracle/program/csv/csv.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/program/csv/row.h"
#include "oracle/program/csv/titles.h"

/* Tried in this order: a comma may be a decimal mark, and a space may be padding. */
static const char SEPARATORS[] = "\t;, ";

typedef enum {
    STAGE_TITLES,
    STAGE_BELOW_HEADER,
    STAGE_ROWS
} csv_stage;

typedef struct {
    builder *out;
    csv_stage stage;
    char declared[2]; /* the separator of a "sep=" line, as a string */
    csv_titles titles;
    text_line commented_header; /* the last comment that names the columns, within the titles */
    csv_table table;
    csv_cells cells;
    event_count comments; /* among the rows */
} csv_reader;

static bool cells_are_numbers(const csv_cells *cells)
{
    for (size_t i = 0; i < cells->filled; i++) {
        if (!cell_is_number(cells->text[i])) {
            return false;
        }
    }
    return cells->filled > ROLE_Z;
}

/* Split a line by the first separator under which its cells pass a test. */
static bool line_split_as(csv_reader *reader, const char *line, bool (*test)(const csv_cells *))
{
    const char *separator = *reader->declared != '\0' ? reader->declared : SEPARATORS;
    for (; *separator != '\0'; separator++) {
        if (cells_split(&reader->cells, line, *separator) && test(&reader->cells)) {
            return true;
        }
    }
    return false;
}

/* The separator of Excel's "sep=;" line, or 0. */
static char line_declared_separator(const char *line)
{
    const size_t length = strlen("sep=");
    line += *line == '"';
    if (!word_is((word){line, strnlen(line, length)}, "sep=") || line[length] == '\0' ||
        strchr("\t;, |:", line[length]) == NULL) {
        return 0;
    }
    const char *rest = line + length + 1;
    return (char)(line_is_blank(rest + (*rest == '"')) ? line[length] : 0);
}

static bool row_take(csv_reader *reader, text_line line)
{
    csv_layout *layout = &reader->table.layout;
    if (!cells_split(&reader->cells, line.text, layout->separator)) {
        return BUILDER_REFUSE(reader->out, line.number,
                              "a quote does not close at the end of its cell; mend the quotes, and "
                              "keep each row on one line");
    }
    if (reader->cells.filled == 0) {
        return true;
    }
    if (reader->stage == STAGE_BELOW_HEADER) {
        if (cells_are_units(&reader->cells, layout)) {
            return layout_add_units(layout, reader->out, &reader->cells, line.number);
        }
        if (!layout_check_units(layout, reader->out) ||
            !titles_skip(&reader->titles, reader->out, layout)) {
            return false;
        }
        reader->stage = STAGE_ROWS;
    }
    return row_read(&reader->table, reader->out, &reader->cells, line.number);
}

/* The cells hold the header. */
static bool table_start_named(csv_reader *reader, long line)
{
    reader->stage = STAGE_BELOW_HEADER;
    return layout_from_header(&reader->table.layout, reader->out, &reader->cells, line);
}

/* NumPy and gnuplot put the header in a comment, and not always with the rows' separator. */
static bool table_start_commented(csv_reader *reader, text_line row)
{
    csv_layout *layout = &reader->table.layout;
    const text_line header = reader->commented_header;
    if (!line_split_as(reader, header.text, cells_are_header) ||
        !table_start_named(reader, header.number)) {
        return false;
    }
    if (line_split_as(reader, row.text, cells_are_numbers) &&
        reader->cells.filled == layout->width) {
        layout->separator = reader->cells.separator;
    }
    builder_note(reader->out, "The comment on line %ld was read as the header.", header.number);
    return row_take(reader, row);
}

/* The cells hold the first row. */
static bool table_start_bare(csv_reader *reader, text_line row)
{
    const char separator = reader->cells.separator;
    reader->stage = STAGE_BELOW_HEADER;
    return titles_check_shape(&reader->titles, &reader->cells, reader->out, separator,
                              reader->cells.filled) &&
           cells_split(&reader->cells, row.text, separator) &&
           layout_from_width(&reader->table.layout, reader->out, &reader->cells, row.number) &&
           row_take(reader, row);
}

/* "# x,y,z" and "# columns: x,y,z" name the columns. */
static bool comment_take(csv_reader *reader, text_line line)
{
    if (!titles_add(&reader->titles, reader->out, line)) {
        return false;
    }
    const char *comment = line_comment(reader->titles.items[reader->titles.count - 1].text);
    const char *colon = strchr(comment, ':');
    if (colon != NULL && line_split_as(reader, colon + 1, cells_are_header)) {
        reader->commented_header = (text_line){colon + 1, line.number};
    } else if (line_split_as(reader, comment, cells_are_header)) {
        reader->commented_header = (text_line){comment, line.number};
    }
    return true;
}

static bool title_take(csv_reader *reader, text_line line)
{
    if (line_declared_separator(line.text) != 0) {
        reader->declared[0] = line_declared_separator(line.text);
        reader->commented_header.text = NULL;
        return true;
    }
    if (line_comment(line.text) != NULL) {
        return comment_take(reader, line);
    }
    if (line_split_as(reader, line.text, cells_are_header)) {
        return table_start_named(reader, line.number);
    }
    if (reader->commented_header.text != NULL) {
        return table_start_commented(reader, line);
    }
    if (line_split_as(reader, line.text, cells_are_numbers)) {
        return table_start_bare(reader, line);
    }
    return titles_add(&reader->titles, reader->out, line);
}

static bool line_take(csv_reader *reader, text_line line)
{
    if (line_is_blank(line.text)) {
        return true;
    }
    if (reader->stage == STAGE_TITLES) {
        return title_take(reader, line);
    }
    if (line_comment(line.text) == NULL) {
        return row_take(reader, line);
    }
    if (reader->stage == STAGE_BELOW_HEADER) {
        return titles_add(&reader->titles, reader->out, line);
    }
    event_add(&reader->comments, line.number);
    return true;
}

static bool reader_finish(csv_reader *reader)
{
    const csv_table *table = &reader->table;
    if (reader->stage == STAGE_TITLES) {
        return reader->titles.count == 0
                   ? BUILDER_REFUSE(reader->out, 1,
                                    "the file is empty; expected two or more rows of x,y,z or "
                                    "x,y,z,i,j,k")
                   : titles_refuse(&reader->titles, reader->out);
    }
    if (reader->stage == STAGE_BELOW_HEADER) {
        return BUILDER_REFUSE(reader->out, table->layout.line,
                              "the header has no rows below it; a path needs two or more");
    }
    if (reader->comments.count > 0) {
        builder_note(reader->out, "Comment lines among the rows were skipped: %ld, from line %ld.",
                     reader->comments.count, reader->comments.first_line);
    }
    return marks_finish(&table->marks, reader->out, table->layout.separator);
}

static bool reader_run(csv_reader *reader, text_file *input)
{
    text_line line;
    text_status status;
    while ((status = text_next(&line, input, reader->out->error)) == TEXT_LINE) {
        if (!line_take(reader, line)) {
            return false;
        }
    }
    return status == TEXT_END && reader_finish(reader);
}

bool csv_read(builder *out, text_file *input)
{
    csv_reader *reader = memory_alloc(1, sizeof *reader);
    reader->out = out;
    const bool ok = reader_run(reader, input);
    titles_clear(&reader->titles);
    free(reader);
    return ok;
}

bool csv_recognise(const char *head)
{
    const size_t length = strcspn(head, "\r\n");
    if (length > LIMIT_LINE_BYTES) {
        return false;
    }
    char *line = memory_format("%.*s", (int)length, head);
    csv_reader *reader = memory_alloc(1, sizeof *reader);
    const bool is_csv = line_declared_separator(line) != 0 ||
                        (ascii_is_letter(*line) && line_split_as(reader, line, cells_are_header));
    free(reader);
    free(line);
    return is_csv;
}
