/* A diagnosis as labelled lines, the same in text, TAP and the page. */
#ifndef REPORTS_DIAGNOSIS_H
#define REPORTS_DIAGNOSIS_H

#include <stdio.h>

#include "oracle/results/results.h"

typedef enum {
    LINE_PROSE,
    LINE_COMMAND /* it is never folded, so that it can be copied */
} line_kind;

typedef void diagnosis_writer(FILE *stream, const char *label, const char *text, line_kind kind);

/* Nothing is written if there is no diagnosis. */
void diagnosis_write(FILE *stream, const diagnosis *told, diagnosis_writer *write);

#endif
