/* How coarsely a column's numbers were rounded, from their text and their steps. All in the
 * column's own unit. */
#ifndef ORACLE_TRACE_GRAIN_H
#define ORACLE_TRACE_GRAIN_H

#include <stdbool.h>
#include <stdint.h>

/* A number as it was printed. */
typedef struct {
    double value;
    double place; /* the value of its last digit */
    int digits;   /* significant ones */
    int length;
} numeral;

/* Starts zeroed. */
typedef struct {
    int64_t count, moves, dithers;
    numeral last;
    double step, bend; /* the last first and second differences */
    double finest, coarsest, largest;
    int digits;
    bool beyond_single; /* some value is not a number of single precision */
    double lattice;     /* divides every step so far; negative if nothing does */
} grain;

/* Describe a text that is known to be a number. */
numeral numeral_of(double value, const char *text);

void grain_add(grain *self, numeral next);

/* The size of the counts that the values stand for, or 0 if they show none. */
double grain_lattice(const grain *self);

/* The most that printing moved a value, if all had this last place and this many digits. */
double grain_print_error(const grain *self, double place, int digits);

/* Whether a value looks like the start of a longer one. */
bool grain_is_cut(const grain *self, numeral next);

#endif
