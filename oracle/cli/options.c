#include "oracle/cli/options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/parallel.h"
#include "oracle/base/split.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/run/quote.h"

static const option *table_find(const option *table, const char *word)
{
    const size_t length = strcspn(word, "=");
    for (const option *one = table; one != NULL && one->name != NULL; one++) {
        if (strlen(one->name) == length && strncmp(one->name, word, length) == 0) {
            return one;
        }
    }
    return NULL;
}

static const option *option_find(const syntax *takes, const char *word)
{
    const option *own = table_find(takes->own, word);
    const option *common = table_find(COMMON_OPTIONS, word);
    return own == NULL && common != NULL && (takes->groups & common->group) != 0 ? common : own;
}

static void table_describe(FILE *stream, const option *table, const syntax *takes)
{
    for (const option *one = table; one != NULL && one->name != NULL; one++) {
        if (option_find(takes, one->name) == one) {
            fprintf(stream, "  %s %-*s %s", one->name, 22 - (int)strlen(one->name), one->value,
                    one->meaning);
            const bool shown = one->initial != NULL && strcmp(one->initial, ":") != 0;
            fprintf(stream, shown ? " (default: %s)\n" : "\n", one->initial);
        }
    }
}

void options_describe(FILE *stream, const syntax *takes)
{
    table_describe(stream, takes->own, takes);
    table_describe(stream, COMMON_OPTIONS, takes);
}

static void table_start(options *chosen, const option *table)
{
    for (const option *one = table; one != NULL && one->name != NULL; one++) {
        if (one->initial != NULL) {
            one->read(chosen, one->initial);
        }
    }
}

static void word_add(const char ***words, size_t *count, const char *word)
{
    *words = memory_grow(*words, *count, sizeof word);
    (*words)[(*count)++] = word;
}

void options_protect(options *chosen, const char *file)
{
    word_add(&chosen->files, &chosen->file_count, file);
}

void names_add(name_list *list, const char *name)
{
    word_add(&list->names, &list->count, name);
}

static bool has_no_operand(const syntax *takes)
{
    return takes->operand != NULL && takes->operand[0] == '\0';
}

static const char *noun_of(const syntax *takes)
{
    return takes->noun != NULL ? takes->noun : "tool path";
}

static void option_append(char **command, const option *one, const char *text)
{
    quote_append(command, one->name);
    if (one->value[0] != '\0') {
        quote_append(command, text);
    }
}

/* Read the option at *next, with its value, and step past both. The words end with NULL. */
static bool option_take(options *chosen, char ***next, const char *command, const syntax *takes,
                        problem *error)
{
    char **const start = *next;
    const char *word = *(*next)++;
    const option *one = option_find(takes, word);
    if (one == NULL) {
        return PROBLEM(error, NULL, 0, "unknown option %s for %s; see sinebar %s --help", word,
                       command, command);
    }
    const char *equals = strchr(word, '=');
    const bool flag = one->value[0] == '\0';
    if (flag && equals != NULL) {
        return PROBLEM(error, NULL, 0, "%s takes no value", one->name);
    }
    const char *text = flag ? "" : (equals != NULL ? equals + 1 : *(*next)++);
    if (text == NULL) {
        return PROBLEM(error, NULL, 0, "%s needs a value: %s %s", one->name, one->name, one->value);
    }
    const char *expected = one->read(chosen, text);
    if (expected != NULL) {
        return PROBLEM(error, NULL, 0, "%s is '%s'; expected %s", one->name, text, expected);
    }
    if (one->effect != SETS_OUTPUT) {
        option_append(&chosen->command, one, text);
        for (char **taken = start; taken < *next && one->group != 0 && one->group != GROUP_CLAIMS;
             taken++) {
            chosen->flags = memory_grow(chosen->flags, chosen->flag_count, sizeof *taken);
            chosen->flags[chosen->flag_count++] = *taken;
        }
    }
    if (one->effect == SETS_RESULT) {
        option_append(&chosen->unplaced, one, text);
    }
    return true;
}

static bool operand_take(options *chosen, const char *word, const syntax *takes, problem *error)
{
    if (has_no_operand(takes)) {
        return PROBLEM(error, NULL, 0, "'%s' is not an option, and this command takes nothing else",
                       word);
    }
    if (chosen->operand_count > 0 && !takes->many) {
        return PROBLEM(error, NULL, 0, "two %ss, '%s' and '%s'; give one", noun_of(takes),
                       chosen->operands[0], word);
    }
    char *harmless = memory_format("%s%s", word[0] == '-' ? "./" : "", word);
    chosen->path = chosen->path == NULL && takes->noun == NULL ? word : chosen->path;
    word_add(&chosen->operands, &chosen->operand_count, word);
    options_protect(chosen, word);
    quote_append(&chosen->command, harmless);
    quote_append(&chosen->unplaced, harmless);
    free(harmless);
    return true;
}

/* Any word of a pipe's command may name a file, as in "python3 port.py". */
static void others_protect(options *chosen)
{
    const char *command = spec_command(chosen->port_spec);
    chosen->named_count = chosen->file_count;
    chosen->pipe_words = command != NULL ? words_split(command, 0) : NULL;
    for (char **word = chosen->pipe_words; word != NULL && *word != NULL; word++) {
        options_protect(chosen, *word);
    }
    for (size_t i = 0; i + 1 < chosen->machines.count; i++) {
        options_protect(chosen, chosen->machines.names[i]);
    }
}

/* The command line's setup comes before the machine's own. */
static bool machine_take(options *chosen, problem *error)
{
    const sb_setup given = chosen->job.tool.setup;
    sb_setup *setup = &chosen->job.tool.setup;
    if (!machine_load(&chosen->job.tool, chosen->machine, error)) {
        return false;
    }
    if (chosen->job.tool.sha256[0] != '\0') {
        options_protect(chosen, chosen->machine);
    }
    others_protect(chosen);
    setup->offset = chosen->offset_given ? given.offset : setup->offset;
    setup->tool_length = chosen->tool_length_given ? given.tool_length : setup->tool_length;
    return true;
}

bool options_parse(options *chosen, char **words, const syntax *takes,
                   const port_driver *const *ports, problem *error)
{
    *chosen = (options){.ports = ports,
                        .own = memory_alloc(1, takes->own_size + 1),
                        .jobs = parallel_cores(),
                        .command = memory_format("sinebar %s", words[0]),
                        .unplaced = memory_alloc(1, 1)};
    table_start(chosen, COMMON_OPTIONS);
    table_start(chosen, takes->own);
    chosen->machines.count = chosen->port_specs.count = 0;
    chosen->period_given = false;
    bool only_paths = false;
    for (char **next = words + 1; *next != NULL && !chosen->help;) {
        if (only_paths || (*next)[0] != '-') {
            if (!operand_take(chosen, *next++, takes, error)) {
                return false;
            }
        } else if (strcmp(*next, "--") == 0) {
            only_paths = true;
            next++;
        } else if (strcmp(*next, "--help") == 0 || strcmp(*next, "-h") == 0) {
            chosen->help = true;
        } else if (!option_take(chosen, &next, words[0], takes, error)) {
            return false;
        }
    }
    if (format_needs_verdict(chosen->format) && (takes->groups & GROUP_REPORT) == 0) {
        return PROBLEM(error, NULL, 0,
                       "%s gives a table and no verdict, so it has no TAP, JUnit or Markdown; use "
                       "--format text or json",
                       words[0]);
    }
    if (!chosen->help && chosen->operand_count == 0 && !has_no_operand(takes)) {
        return PROBLEM(error, NULL, 0, "%s needs a %s; see sinebar %s --help", words[0],
                       noun_of(takes), words[0]);
    }
    if (!takes->many && (chosen->machines.count > 1 || chosen->port_specs.count > 1)) {
        return PROBLEM(error, NULL, 0, "%s takes one machine and one port", words[0]);
    }
    chosen->whole = memory_format("%s", chosen->command);
    if (chosen->shard.count > 0) {
        free(chosen->command);
        chosen->command = memory_format("%s --shard %" PRId64 "/%" PRId64, chosen->whole,
                                        chosen->shard.index, chosen->shard.count);
    }
    chosen->job.plan = chosen->job.plan || (takes->groups & GROUP_SCHEDULE) != 0;
    return chosen->help || (machine_take(chosen, error) &&
                            (chosen->claims_file == NULL ||
                             claims_read(&chosen->claims, chosen->claims_file, error)));
}

void options_clear(options *chosen)
{
    free(chosen->operands);
    free(chosen->flags);
    free(chosen->machines.names);
    free(chosen->port_specs.names);
    free(chosen->whole);
    claims_clear(&chosen->claims);
    free(chosen->files);
    free(chosen->pipe_words);
    free(chosen->own);
    free(chosen->command);
    free(chosen->unplaced);
}
