#ifndef REPORTS_HTML_CERTIFICATE_H
#define REPORTS_HTML_CERTIFICATE_H

#include <stdio.h>

#include "oracle/results/results.h"

/* Each claim with its outcome and its margin. Gives false, and writes nothing, if there are none.
 */
bool certificate_write(FILE *stream, const results *all);

#endif
