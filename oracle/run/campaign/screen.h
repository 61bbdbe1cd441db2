/* A quick look at one job: every tick's conformance, and nothing that a report would need. */
#ifndef ORACLE_RUN_CAMPAIGN_SCREEN_H
#define ORACLE_RUN_CAMPAIGN_SCREEN_H

#include "oracle/cli/options.h"

typedef struct {
    bool clear; /* well within every limit; otherwise only the full check can tell */
    int64_t ticks;
    double tip, axis;
} screening;

/* Threads may do this at once. */
screening job_screen(const job *work, const options *chosen);

#endif
