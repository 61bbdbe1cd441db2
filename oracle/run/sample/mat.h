/* Level 5 MAT-files of real matrices, through libmatio. */
#ifndef ORACLE_RUN_SAMPLE_MAT_H
#define ORACLE_RUN_SAMPLE_MAT_H

#include <stdint.h>

#include "oracle/base/problem.h"

typedef struct {
    const char *name; /* of 5 to 63 characters */
    size_t rows, columns;
    double *values; /* column by column */
} mat_matrix;

/* Find out before the work that libmatio is there. */
bool mat_check(problem *error);

/* The most rows that the format holds in a matrix of this many columns. */
int64_t mat_most_rows(size_t columns);

/* After a failure the file is as it was before. */
bool mat_write(const char *file, const mat_matrix *matrices, size_t count, problem *error);

#endif
