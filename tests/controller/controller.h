/* The whole controller: a program in, a trace out. */
#ifndef TESTS_CONTROLLER_CONTROLLER_H
#define TESTS_CONTROLLER_CONTROLLER_H

#include "tests/controller/csv.h"
#include "tests/controller/faults/fault.h"
#include "tests/controller/rapids.h"

typedef struct {
    csv_format format;
    rapid_style rapids;
    const fault *wrong; /* NULL for a sound run */
} controller_options;

void controller_run(FILE *trace, FILE *program, const controller_options *options);

#endif
