#ifndef ORACLE_RUN_CAMPAIGN_ATTEMPTS_H
#define ORACLE_RUN_CAMPAIGN_ATTEMPTS_H

#include "oracle/run/campaign/tally.h"

typedef struct {
    int64_t paths, seed, keep;
} campaign_options;

/* Try this shard's generated paths. The options' own part is a campaign_wishes. */
bool attempts_make(tally *all, const options *chosen, problem *error);

#endif
