#include "oracle/cli/options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/parallel.h"
#include "oracle/base/split.h"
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
            one->read(chosen, one, one->initial);
        }
    }
}

void options_add_flag(options *chosen, given_option flag)
{
    run_request *run = &chosen->run;
    run->flags = memory_grow(run->flags, run->flag_count, sizeof flag);
    run->flags[run->flag_count++] = flag;
}

static bool options_have_flag(const options *chosen, const char *name)
{
    bool found = false;
    for (size_t i = 0; i < chosen->run.flag_count; i++) {
        found = found || strcmp(chosen->run.flags[i].name, name) == 0;
    }
    return found;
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
    const char *expected = one->read(chosen, one, text);
    if (expected != NULL) {
        return PROBLEM(error, NULL, 0, "%s is '%s'; expected %s", one->name, text, expected);
    }
    if (one->effect != SETS_OUTPUT) {
        option_append(&chosen->command, one, text);
        if (one->group != 0 && one->group != GROUP_CLAIMS) {
            options_add_flag(chosen, (given_option){one->name, flag ? NULL : text});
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
    if (chosen->run.operands.count > 0 && !takes->many) {
        return PROBLEM(error, NULL, 0, "two %ss, '%s' and '%s'; give one", noun_of(takes),
                       chosen->run.operands.names[0], word);
    }
    char *as_path = memory_format("%s%s", word[0] == '-' ? "./" : "", word);
    const char **file = &chosen->run.test.file;
    *file = *file == NULL && takes->noun == NULL ? word : *file;
    names_add(&chosen->run.operands, word);
    names_add(&chosen->run.files, word);
    quote_append(&chosen->command, as_path);
    quote_append(&chosen->unplaced, as_path);
    free(as_path);
    return true;
}

/* Load the machine and the claims. The command line's setup comes before the machine's own, and any
 * word of a pipe's command may name a file, as in "python3 port.py". */
static bool request_complete(options *chosen, const char *usual_machine, problem *error)
{
    run_request *run = &chosen->run;
    const size_t machines = run->machines.count;
    machine tool;
    if (!machine_load(&tool, machines > 0 ? run->machines.names[machines - 1] : usual_machine,
                      error)) {
        return false;
    }
    run->period_given = options_have_flag(chosen, "--period");
    run->test.reading.period_given = run->period_given;
    run->offset_given = options_have_flag(chosen, "--offset");
    run->tool_length_given = options_have_flag(chosen, "--tool-length");
    run->test = request_on_machine(run, &tool);
    run->test.job.tilt = vector_times(1 / DEGREES_PER_RADIAN, run->test.tilt);
    run->whole = run->test.command = chosen->command;
    if (run->test.shard.count > 0) {
        run->test.command = chosen->with_shard =
            memory_format("%s --shard %" PRId64 "/%" PRId64, run->whole, run->test.shard.index,
                          run->test.shard.count);
    }
    if (tool.sha256[0] != '\0') {
        names_add(&run->files, tool.name);
    }
    run->named_count = run->files.count;
    chosen->pipe_words = controller_is(&run->test.subject, NAMES_COMMAND)
                             ? words_split(run->test.subject.argument, 0)
                             : NULL;
    for (char **word = chosen->pipe_words; word != NULL && *word != NULL; word++) {
        names_add(&run->files, *word);
    }
    for (size_t i = 0; i + 1 < machines; i++) {
        names_add(&run->files, run->machines.names[i]);
    }
    return run->test.claims.file == NULL ||
           claims_read(&run->test.claims, run->test.claims.file, error);
}

bool options_parse(options *chosen, char **words, const syntax *takes,
                   const controller_type *const *kinds, problem *error)
{
    *chosen = (options){
        .run = {.kinds = kinds, .test = {.limits = MOTION_USUAL_LIMITS, .jobs = parallel_cores()}},
        .gate.thresholds = {-1, -1},
        .command = memory_format("sinebar %s", words[0]),
        .unplaced = memory_alloc(1, 1)};
    table_start(chosen, COMMON_OPTIONS);
    table_start(chosen, takes->own);
    const char *usual_machine = chosen->run.machines.names[0];
    chosen->run.machines.count = chosen->run.ports.count = 0;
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
    if (!chosen->help && chosen->run.operands.count == 0 && !has_no_operand(takes)) {
        return PROBLEM(error, NULL, 0, "%s needs a %s; see sinebar %s --help", words[0],
                       noun_of(takes), words[0]);
    }
    if (!takes->many &&
        (chosen->run.machines.count > 1 ||
         (chosen->run.ports.count > 1 && table_find(takes->own, "--port") == NULL))) {
        return PROBLEM(error, NULL, 0, "%s takes one machine and one port", words[0]);
    }
    return chosen->help || request_complete(chosen, usual_machine, error);
}

void options_clear(options *chosen)
{
    run_request *run = &chosen->run;
    claims_clear(&run->test.claims);
    free(run->operands.names);
    free(run->machines.names);
    free(run->ports.names);
    free(run->files.names);
    free(run->flags);
    free(chosen->command);
    free(chosen->with_shard);
    free(chosen->unplaced);
    free(chosen->pipe_words);
}
