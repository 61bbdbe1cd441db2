/* Estimates how coarsely the numbers in a trace's column were rounded. The evidence is their
 * printed digits, whether they fit single precision, and whether they move in whole encoder counts.
 * All values are in the column's own unit. */
#ifndef ORACLE_TRACE_RESOLUTION_H
#define ORACLE_TRACE_RESOLUTION_H

#include <stdbool.h>
#include <stdint.h>

/* A number as it was printed. */
typedef struct {
    double value;
    double place; /* the value of its last digit */
    int digits;   /* significant ones */
    int length;
} printed_number;

/* What has been seen of one column so far. It starts zeroed. */
typedef struct {
    int64_t count, moves;
    int64_t dithers; /* times that the second difference changed sign by one count */
    printed_number last;
    double step, second_difference; /* the last first and second differences */
    double finest, coarsest;        /* the values of the last digits */
    double largest;
    double least_step;   /* that is not 0, */
    int64_t least_steps; /* and how often one about as small was taken */
    int digits;
    bool beyond_single; /* some value is not a number of single precision */
    double divisor;     /* divides every step so far; negative if nothing does */
} column_statistics;

/* Describe a text that is known to be a number. */
printed_number printed_number_of(double value, const char *text);

void statistics_add(column_statistics *self, printed_number next);

/* The size of the counts that the values stand for, or 0 if they show none. */
double statistics_count_size(const column_statistics *self);

/* The most that printing moved a value, if all had this last place and this many digits. */
double statistics_print_error(const column_statistics *self, double place, int digits);

/* Whether a value seems to have lost its last digits, as when a recorder is stopped. */
bool statistics_is_truncated(const column_statistics *self, printed_number next);

#endif
