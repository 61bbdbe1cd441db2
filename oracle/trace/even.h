/* Decides whether a trace's times are those of an even clock, to within their rounding. Each pair
 * of rows bounds the clock's period, and the times are even while the bounds leave room for one. A
 * row is paired with the first, the last, and those that were furthest ahead and behind. */
#ifndef ORACLE_TRACE_EVEN_H
#define ORACLE_TRACE_EVEN_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int64_t row;
    double time;
} clock_reading;

typedef struct {
    double shortest, longest; /* s: the periods that fit every pair so far */
    clock_reading first, last, ahead, behind;
} even_clock;

/* A clock whose first time is 0. */
even_clock even_clock_start(void);

/* Go on from this time after a gap, with the same period. */
void even_clock_resume(even_clock *self, double time);

/* Add the next row. False if no even clock fits any more. */
bool even_clock_add(even_clock *self, double time, double rounding);

#endif
