/* The results' table as text, CSV and HTML. One with no rows is left out. */
#ifndef REPORTS_GRID_H
#define REPORTS_GRID_H

#include <stdio.h>

#include "oracle/results/results.h"

/* A table that is too wide is folded into bands, each of which repeats the first column. */
void grid_text(FILE *stream, const grid *shown);
void grid_html(FILE *stream, const grid *shown);

/* With digits that read back exactly. Release it with free. */
char *grid_csv(const grid *shown);

#endif
