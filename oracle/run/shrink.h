/* Finds the smallest cut of a path on which a port still fails in the same stage. A cut is
 * consecutive cutter locations, and is handed to the user as CSV. */
#ifndef ORACLE_RUN_SHRINK_H
#define ORACLE_RUN_SHRINK_H

#include "oracle/run/request.h"

/* Run the request's case. If a port fails and --cut or --out asks for it, search for the cut, write
 * it, and add it to the diagnosis. Clear the results either way. */
bool case_run_and_shrink(results *report, const run_request *request, problem *error);

#endif
