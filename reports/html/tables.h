/* The page's tables. One with no rows is left out. */
#ifndef REPORTS_HTML_TABLES_H
#define REPORTS_HTML_TABLES_H

#include <stdio.h>

#include "oracle/results/results.h"

/* Every section as a link, with its checks. */
void table_summary(FILE *stream, const results *all);
void table_inputs(FILE *stream, const results *all);
void table_checks(FILE *stream, const section *part);
void table_figures(FILE *stream, const section *part);

#endif
