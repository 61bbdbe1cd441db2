#include "oracle/cli/rerun.h"

#include <stdlib.h>
#include <string.h>

static void word_push(rerun *again, char *word)
{
    again->words = memory_grow(again->words, again->count, sizeof word);
    again->words[again->count++] = word;
}

void rerun_add(rerun *again, const char *word)
{
    if (again->count == 0) {
        word_push(again, memory_format("check"));
    }
    word_push(again, memory_format("%s", word));
}

void rerun_add_pair(rerun *again, const char *name, const char *value)
{
    rerun_add(again, name);
    rerun_add(again, value);
}

static bool word_names(const char *word, const char *name)
{
    return strcspn(word, "=") == strlen(name) && strncmp(word, name, strlen(name)) == 0;
}

void rerun_inherit(rerun *again, const options *parent)
{
    for (size_t i = 0; i < parent->flag_count; i++) {
        const char *word = parent->flags[i];
        if (word_names(word, "--machine") || word_names(word, "--port")) {
            i += strchr(word, '=') == NULL;
        } else {
            rerun_add(again, word);
        }
    }
    if (parent->claims_file != NULL) {
        rerun_add_pair(again, "--claims", parent->claims_file);
    }
}

bool rerun_parse(rerun *again, const options *parent, problem *error)
{
    word_push(again, NULL);
    const bool parsed =
        options_parse(&again->chosen, again->words, &COMMAND_CHECK.takes, parent->ports, error);
    again->chosen.jobs = parent->jobs;
    for (size_t i = 0; i < parent->file_count; i++) {
        options_protect(&again->chosen, parent->files[i]);
    }
    return parsed;
}

void rerun_clear(rerun *again)
{
    options_clear(&again->chosen);
    for (size_t i = 0; i < again->count; i++) {
        free(again->words[i]);
    }
    free(again->words);
}
