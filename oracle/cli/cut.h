/* The smallest cut of a path on which a port still fails in the same stage. */
#ifndef ORACLE_CLI_CUT_H
#define ORACLE_CLI_CUT_H

#include "oracle/cli/commands.h"

/* Search for it if it is wanted, write it, and add it to the diagnosis. False if it cannot be
 * written. */
bool cut_deliver(ledger *book, const options *chosen, const job *work, problem *error);

#endif
