/* The options of one more check, made from words as the user would type them. */
#ifndef ORACLE_CLI_RERUN_H
#define ORACLE_CLI_RERUN_H

#include "oracle/cli/commands.h"

/* Start it zeroed, and clear it whatever happens. */
typedef struct {
    char **words;
    size_t count;
    options chosen;
} rerun;

void rerun_add(rerun *again, const char *word);
void rerun_add_pair(rerun *again, const char *name, const char *value);

/* The options that define the job and judge the port, but for --machine and --port. */
void rerun_inherit(rerun *again, const options *parent);

/* The parent gives the ports that can be named, and the number of threads. */
bool rerun_parse(rerun *again, const options *parent, problem *error);
void rerun_clear(rerun *again);

#endif
