/* A plot on the page, with its caption and links to its files. */
#ifndef REPORTS_HTML_PICTURE_H
#define REPORTS_HTML_PICTURE_H

#include <stdio.h>

#include "oracle/results/plot.h"

/* svg is NULL if the plot was not drawn. */
void picture_write(FILE *stream, const plot *picture, const char *svg);

#endif
