/* Reads numbers as spreadsheets display them, such as with thousands separators or with brackets
 * for a minus sign. */
#ifndef ORACLE_PROGRAM_CSV_SPELLING_H
#define ORACLE_PROGRAM_CSV_SPELLING_H

#include "oracle/base/unit.h"

typedef struct {
    quantity kind;
    number_scale scale; /* the column's unit, which a cell may repeat */
    char grouping;      /* a mark that is known to group thousands even on its own, or 0 */
} spelling_rules;

/* The cell without full-width characters, its unit or its thousands separators, and with (1) and 1-
 * as -1. What is not one of those forms is left as it is. Release it with free. */
char *spelling_plain(const char *cell, const spelling_rules *rules);

#endif
