/* One row of a table, turned into a cutter location. */
#ifndef ORACLE_PROGRAM_CSV_ROW_H
#define ORACLE_PROGRAM_CSV_ROW_H

#include "oracle/program/csv/layout.h"
#include "oracle/program/csv/marks.h"

typedef struct {
    csv_layout layout;
    csv_marks marks;
    size_t first_count; /* the cells of the first row, empty ones included */
} csv_table;

bool row_read(csv_table *table, builder *out, const csv_cells *row, long line);

#endif
