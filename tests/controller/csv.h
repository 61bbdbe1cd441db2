/* The trace as CSV. Numbers are written as integers with a point put in, which is several times
 * as fast as printf. */
#ifndef TESTS_CONTROLLER_CSV_H
#define TESTS_CONTROLLER_CSV_H

#include <stdio.h>

#include "tests/controller/servo.h"

typedef struct {
    double period;
    bool counts;   /* ticks and encoder counts, in place of seconds, mm and degrees */
    bool progress; /* also the line, the move and the fraction of it that each row stands for */
} csv_format;

void csv_header(FILE *out, const csv_format *format);
void csv_row(FILE *out, const csv_format *format, long tick, const setpoint *row);

#endif
