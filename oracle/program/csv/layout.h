/* Works out which column of a table holds what, and in which unit. It goes by the header, or by
 * the number of columns if there is none. */
#ifndef ORACLE_PROGRAM_CSV_LAYOUT_H
#define ORACLE_PROGRAM_CSV_LAYOUT_H

#include "oracle/program/builder.h"
#include "oracle/program/csv/cells.h"
#include "oracle/program/csv/names.h"

typedef struct {
    bool present;
    bool has_unit;
    size_t index;
    number_scale scale;
} csv_column;

typedef struct {
    csv_column columns[ROLE_COUNT];
    char separator;
    size_t width; /* columns, without the empty ones at the end */
    long line;    /* of the header, or of the first row if there is none */
} csv_layout;

/* Whether cells name x, y and z, and are not prose or data that happens to mention them. */
bool cells_are_header(const csv_cells *cells);

/* Whether cells give the units of the header above them. */
bool cells_are_units(const csv_cells *cells, const csv_layout *layout);

bool layout_from_header(csv_layout *layout, builder *out, const csv_cells *header, long line);
bool layout_from_width(csv_layout *layout, builder *out, const csv_cells *row, long line);
bool layout_add_units(csv_layout *layout, builder *out, const csv_cells *units, long line);

/* Once all units are known, refuse or note what they leave open. */
bool layout_check_units(const csv_layout *layout, builder *out);

#endif
