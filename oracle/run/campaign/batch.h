/* Runs `check` on several paths, machines or ports, with a case for each combination. */
#ifndef ORACLE_RUN_CAMPAIGN_BATCH_H
#define ORACLE_RUN_CAMPAIGN_BATCH_H

#include "oracle/run/request.h"

bool batch_is_wanted(const run_request *request);

/* The paths that it finds in folders join the request's files. Clear the results either way. */
bool batch_run(results *report, run_request *request, problem *error);

#endif
