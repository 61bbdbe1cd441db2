/* Reads the numbers in the cells of a table. A file has one decimal mark, point or comma, and is
 * refused if its numbers leave that in doubt. */
#ifndef ORACLE_PROGRAM_CSV_MARKS_H
#define ORACLE_PROGRAM_CSV_MARKS_H

#include "oracle/base/excerpt.h"
#include "oracle/base/unit.h"
#include "oracle/program/builder.h"

typedef struct {
    char mark;     /* 0 until a number has one */
    bool certain;  /* some number's mark could not be a thousands separator */
    bool respelt;  /* some cell was not a plain number */
    long line;     /* of the first number with a mark */
    excerpt first; /* that number */
} csv_marks;

/* Whether a cell is meant as a number, with either mark. NaN and overflow count. */
bool cell_is_number(const char *cell);

bool marks_read(double *value, csv_marks *marks, builder *out, const char *cell, const char *name,
                quantity kind, number_scale scale, long line);

/* Refuse a file whose every comma might group thousands. Points that might are noted. */
bool marks_finish(const csv_marks *marks, builder *out, char separator);

#endif
