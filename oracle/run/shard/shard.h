/* One long job, or many cases, in parts that run by themselves, and the merge that puts their
 * results together (docs/campaigns.md). */
#ifndef ORACLE_RUN_SHARD_SHARD_H
#define ORACLE_RUN_SHARD_SHARD_H

#include <jansson.h>

#include "oracle/run/port.h"
#include "oracle/run/request.h"

enum {
    MOST_SHARDS = 10000
};

/* As port_check_judge, on one shard of the job's ticks. */
bool shard_judge(results *report, port_check *self, problem *error);

/* Give those results the words from which merge makes the same case. */
void shard_words_record(results *report, const run_request *request);

/* The results of all the shards of one thing, in order. */
typedef struct {
    json_t **parts;
    const char **files;
    size_t count;
} shard_set;

/* Clear it even after a failure. */
bool shards_load(shard_set *set, const name_list *files, problem *error);
void shards_clear(shard_set *set);

/* A string at the top of some results, or in one of their objects; NULL if it is not there. */
const char *shard_text(const json_t *root, const char *object, const char *key);

/* A word of the command as JSON can hold it, and back; NULL if what was stored is NULL or damaged.
 * Release each with free. */
char *shard_word_store(const char *word);
char *shard_word_restore(const char *stored);

/* The case is the one that the shards' words make. Clear the results either way, before the set. */
bool merge_ticks(results *report, const shard_set *set, const test_case *whole, problem *error);
bool merge_cases(results *report, const shard_set *set, const char *out, problem *error);

#endif
