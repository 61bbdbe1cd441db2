/* Splits one line of CSV into cells, and tells blank lines and comments from rows. The readers
 * of programs and of traces share it. */
#ifndef ORACLE_PROGRAM_CSV_CELLS_H
#define ORACLE_PROGRAM_CSV_CELLS_H

#include <stdbool.h>
#include <stddef.h>

#include "oracle/base/limits.h"

typedef struct {
    char separator;
    size_t count;
    size_t filled;                          /* the count without the empty cells at the end */
    const char *text[LIMIT_LINE_BYTES + 1]; /* unquoted and trimmed */
    char storage[LIMIT_LINE_BYTES + 1];
} csv_cells;

/* A space as the separator stands for any run of spaces and tabs. False if a quote is not closed,
 * or if more than blanks follows it in its cell. */
bool cells_split(csv_cells *cells, const char *line, char separator);

/* Whether a line has nothing but blanks, separators and empty quotes. */
bool line_is_blank(const char *line);

/* The text after a line's comment mark, or NULL if the line is not a comment. */
const char *line_comment(const char *line);

#endif
