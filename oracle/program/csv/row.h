/* Turns one row of a table into a move, after checking its width, its unit and its numbers. */
#ifndef ORACLE_PROGRAM_CSV_ROW_H
#define ORACLE_PROGRAM_CSV_ROW_H

#include "oracle/program/csv/layout.h"
#include "oracle/program/csv/marks.h"

typedef struct {
    csv_layout layout;
    csv_marks marks;
    size_t first_count; /* the cells of the first row, empty ones included */
    double feed;        /* mm/min; 0 until a row gives one */
} csv_table;

bool row_read(csv_table *table, builder *out, const csv_cells *row, long line);

#endif
