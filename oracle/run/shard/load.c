/* Shards' results, read and put in order. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"
#include "oracle/run/files.h"
#include "oracle/run/shard/shard.h"

const char *shard_text(const json_t *root, const char *object, const char *key)
{
    return json_string_value(
        json_object_get(object != NULL ? json_object_get(root, object) : root, key));
}

static json_int_t shard_number(const json_t *root, const char *key)
{
    return json_integer_value(json_object_get(json_object_get(root, "shard"), key));
}

/* A report's folder stands for its results.json. */
static json_t *results_load(const char *name, problem *error)
{
    char *file = memory_format("%s%s", name, file_is_folder(name) ? "/results.json" : "");
    FILE *stream = fopen(file, "rb");
    json_error_t fault;
    json_t *root = stream != NULL ? json_loadf(stream, JSON_REJECT_DUPLICATES, &fault) : NULL;
    if (stream == NULL) {
        problem_write(error, file, 0, "cannot be read: %s", strerror(errno));
    } else if (root == NULL) {
        problem_write(error, file, fault.line > 0 ? fault.line : 0,
                      "is not whole JSON (%s). If its shard was killed, run that one again",
                      fault.text);
    }
    if (stream != NULL) {
        fclose(stream);
    }
    free(file);
    return root;
}

static bool part_is_shard(const json_t *root, const char *file, problem *error)
{
    const json_int_t index = shard_number(root, "index");
    const char *version = shard_text(root, "inputs", "version");
    if (index < 1 || index > shard_number(root, "count") ||
        shard_number(root, "count") > MOST_SHARDS || shard_text(root, "shard", "of") == NULL ||
        shard_text(root, "shard", "whole") == NULL || shard_text(root, NULL, "subject") == NULL ||
        version == NULL) {
        return PROBLEM(error, file, 0,
                       "is not the results of a shard; make those with --shard K/N --format json");
    }
    return strcmp(version, PACKAGE_VERSION) == 0 ||
           PROBLEM(error, file, 0, "is from sinebar %s; merge it with that version", version);
}

static bool members_agree(const json_t *a, const json_t *b, const char *key)
{
    const json_t *first = json_object_get(a, key);
    const json_t *second = json_object_get(b, key);
    return first == second || json_equal(first, second);
}

static const char *difference_find(json_t *a, json_t *b)
{
    static const char *const KEYS[][2] = {{"count", "number of shards"},
                                          {"whole", "command"},
                                          {"words", "command"},
                                          {"of", "command"}};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        if (!members_agree(json_object_get(a, "shard"), json_object_get(b, "shard"), KEYS[i][0])) {
            return KEYS[i][1];
        }
    }
    const char *key;
    json_t *value;
    json_object_foreach(json_object_get(a, "inputs"), key, value)
    {
        if (!members_agree(json_object_get(a, "inputs"), json_object_get(b, "inputs"), key)) {
            return key;
        }
    }
    return members_agree(a, b, "inputs") ? NULL : "list of inputs";
}

/* The set takes the part over if it has a place for it. */
static bool part_place(shard_set *set, json_t *root, const char *file, size_t *first,
                       problem *error)
{
    const size_t slot = (size_t)shard_number(root, "index") - 1;
    if (set->count == 0) {
        set->count = (size_t)shard_number(root, "count");
        set->parts = memory_alloc(set->count, sizeof(json_t *));
        set->files = memory_alloc(set->count, sizeof *set->files);
        *first = slot;
    }
    const char *differs =
        set->parts[*first] != NULL ? difference_find(set->parts[*first], root) : NULL;
    if (differs != NULL) {
        return PROBLEM(error, file, 0, "is from other inputs than %s: they differ in their %s",
                       set->files[*first], differs);
    }
    if (set->parts[slot] != NULL) {
        return PROBLEM(error, file, 0, "is shard %zu/%zu, and so is %s; give each once", slot + 1,
                       set->count, set->files[slot]);
    }
    set->parts[slot] = root;
    set->files[slot] = file;
    return true;
}

bool shards_load(shard_set *set, const name_list *files, problem *error)
{
    size_t first = 0;
    *set = (shard_set){0};
    for (size_t i = 0; i < files->count; i++) {
        const char *file = files->names[i];
        json_t *root = results_load(file, error);
        if (root == NULL || !part_is_shard(root, file, error) ||
            !part_place(set, root, file, &first, error)) {
            json_decref(root);
            return false;
        }
    }
    for (size_t i = 0; i < set->count; i++) {
        if (set->parts[i] == NULL) {
            return PROBLEM(
                error, NULL, 0,
                "shards missing: %zu of %zu. For the first, run: %s --shard %zu/%zu --format json",
                set->count - files->count, set->count,
                shard_text(set->parts[first], "shard", "whole"), i + 1, set->count);
        }
    }
    return true;
}

void shards_clear(shard_set *set)
{
    for (size_t i = 0; i < set->count; i++) {
        json_decref(set->parts[i]);
    }
    free(set->parts);
    free(set->files);
}
