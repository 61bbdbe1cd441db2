/* The smallest cut of a path on which a port still fails in the same stage. */
#ifndef ORACLE_RUN_SHRINK_H
#define ORACLE_RUN_SHRINK_H

#include "oracle/cli/commands.h"

/* Search for it if it is wanted, write it, and add it to the diagnosis. False if it cannot be
 * written. */
bool cut_deliver(results *report, const options *chosen, const job *work, problem *error);

#endif
