#ifndef ORACLE_CAMPAIGN_ATTEMPTS_H
#define ORACLE_CAMPAIGN_ATTEMPTS_H

#include "oracle/campaign/tally.h"

typedef struct {
    int64_t paths, seed, keep;
} campaign_wishes;

/* Try this shard's generated paths. The options' own part is a campaign_wishes. */
bool attempts_make(tally *all, const options *chosen, problem *error);

#endif
