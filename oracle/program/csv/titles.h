/* The lines above a table. They are kept until its shape is known, because only then can a title be
 * told from a damaged row or a header with unknown names. */
#ifndef ORACLE_PROGRAM_CSV_TITLES_H
#define ORACLE_PROGRAM_CSV_TITLES_H

#include "oracle/base/text.h"
#include "oracle/program/csv/layout.h"

typedef struct {
    char *text;
    long line;
} csv_title;

typedef struct {
    csv_title items[LIMIT_TITLE_LINES];
    size_t count;
} csv_titles;

bool titles_add(csv_titles *titles, builder *out, text_line line);
void titles_clear(csv_titles *titles);

/* Above a table with no header, refuse a line that may belong to it. Overwrites the scratch. */
bool titles_check_shape(const csv_titles *titles, csv_cells *scratch, builder *out, char separator,
                        size_t width);

/* Note the lines as skipped, but refuse one that states a unit which the header does not. */
bool titles_skip(const csv_titles *titles, builder *out, const csv_layout *layout);

/* Say that no table was found. Always false. */
bool titles_refuse(const csv_titles *titles, builder *out);

#endif
