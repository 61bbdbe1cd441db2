/* The cases of a campaign, in each format. Each writes nothing if there are none. */
#ifndef REPORTS_CASES_H
#define REPORTS_CASES_H

#include <stdio.h>

#include "oracle/results/results.h"

const char *case_title(const case_row *row); /* "BAD INPUT" */

/* "part.cls on table-ac with builtin". Release it with free. */
char *case_name(const case_row *row);

void cases_text(FILE *stream, const results *all);
void cases_page(FILE *stream, const results *all);

#endif
