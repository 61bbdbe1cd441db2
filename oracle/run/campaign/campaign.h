/* Tries a port on many generated paths. Each is screened, those that need it are checked in full,
 * and the failures are kept as files. */
#ifndef ORACLE_RUN_CAMPAIGN_CAMPAIGN_H
#define ORACLE_RUN_CAMPAIGN_CAMPAIGN_H

#include "oracle/run/request.h"

typedef struct {
    int64_t paths, seed;
    int64_t most_failures;
} campaign_options;

/* Try this shard's paths. Clear the results either way. */
bool campaign_run(results *report, const run_request *request, const campaign_options *wanted,
                  problem *error);

#endif
