/* One long job in parts (docs/campaigns.md). */
#ifndef ORACLE_RUN_SHARD_SHARD_H
#define ORACLE_RUN_SHARD_SHARD_H

#include <jansson.h>

#include "oracle/cli/commands.h"

/* check, on one shard of a job's ticks. */
exit_status shard_run(const options *chosen, const job *work, problem *error);

/* The results of all the shards of one thing, in order. */
typedef struct {
    json_t **parts;
    const char **files;
    size_t count;
} shard_set;

/* Clear it even after a failure. */
bool shards_load(shard_set *set, const options *chosen, problem *error);
void shards_clear(shard_set *set);

/* A string at the top of some results, or in one of their objects; NULL if it is not there. */
const char *shard_text(const json_t *root, const char *object, const char *key);

/* A word of the command as JSON can hold it, and back; NULL if what was stored is NULL or damaged.
 * Release each with free. */
char *shard_word_store(const char *word);
char *shard_word_restore(const char *stored);

exit_status merge_ticks(const shard_set *set, const options *chosen, problem *error);
exit_status merge_cases(const shard_set *set, const options *chosen, problem *error);

#endif
