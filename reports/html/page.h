/* index.html: one file that needs nothing else. */
#ifndef REPORTS_HTML_PAGE_H
#define REPORTS_HTML_PAGE_H

#include <stdio.h>

#include "oracle/results/results.h"

/* The pictures of the results' plots, in order. */
typedef struct {
    char **svgs; /* NULL for one that was not drawn */
    size_t count;
    size_t missing;
    char *why_missing; /* the first cause */
} gallery;

void page_write(FILE *stream, const results *all, const gallery *pictures);

#endif
