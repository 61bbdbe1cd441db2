/* Choose a command, run it, and turn the outcome into an exit status. */
#include <errno.h>
#include <string.h>

#include "config.h"
#include "oracle/base/guard.h"
#include "oracle/cli/commands.h"
#include "oracle/run/gate/worker.h"
#include "reports/escape.h"

static const command *const COMMANDS[] = {
    // clang-format off
    &COMMAND_CHECK,
    &COMMAND_PROVE,
    &COMMAND_POINTS,
    &COMMAND_FIT,
    &COMMAND_SAMPLE,
    &COMMAND_AUDIT,
    &COMMAND_PLAN,
    &COMMAND_FIXTURE,
    &COMMAND_COMPARE,
    &COMMAND_BENCH,
    &COMMAND_CAMPAIGN,
    &COMMAND_MERGE,
    &COMMAND_GATE,
    &COMMAND_VECTORS,
    &COMMAND_SERVE,
    // clang-format on
};

static const char EXIT_HELP[] =
    "Exit status: 0 all checks hold, 1 a check fails, 2 bad usage or input, 3 no verdict.\n";

static void overview_print(const controller_type *const *kinds)
{
    puts("sinebar checks five-axis motion against an arbitrary-precision reference.\n\n"
         "usage: sinebar COMMAND PATH [OPTION...]\n"
         "       sinebar COMMAND --help\n"
         "       sinebar --version\n\nCommands:");
    unsigned groups = 0;
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        printf("  %-8s %s\n", COMMANDS[i]->name, COMMANDS[i]->summary);
        groups |= COMMANDS[i]->takes.groups;
    }
    puts("\nOptions (a command's --help lists those that it takes):");
    options_describe(stdout, &(syntax){.groups = groups});
    fputs("\nBuilt-in machines:\n ", stdout);
    for (size_t i = 0; machine_builtin(i) != NULL; i++) {
        printf(" %s", machine_builtin(i));
    }
    fputs("\n\nBuilt-in ports:\n ", stdout);
    for (; *kinds != NULL; kinds++) {
        if (((*kinds)->traits & (NAMES_FILE | NAMES_COMMAND)) == 0) {
            printf(" %s", (*kinds)->scheme);
        }
    }
    puts("\n\nExamples:");
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        fputs(COMMANDS[i]->examples, stdout);
    }
    printf("\n%s", EXIT_HELP);
}

static void help_print(const command *one)
{
    printf("usage: sinebar %s %s [OPTION...]\n\n%s: %s.\n%s\nOptions:\n", one->name,
           one->takes.operand != NULL ? one->takes.operand : "PATH", one->name, one->summary,
           one->details);
    options_describe(stdout, &one->takes);
    printf("\nExamples:\n%s\n%s", one->examples, EXIT_HELP);
}

static exit_status command_call(const command *one, options *chosen, problem *error)
{
    if (one->run != NULL) {
        return one->run(chosen, error);
    }
    if (one->print != NULL) {
        notes_warn(&chosen->run.test);
        return one->print(&chosen->run.test, chosen, error) ? EXIT_PASS : error->status;
    }
    results report = {0};
    const exit_status status = one->judge(&report, chosen, error)
                                   ? results_deliver(&report, chosen, error)
                                   : error->status;
    results_clear(&report);
    return status;
}

exit_status command_run(const command *one, options *chosen, problem *error)
{
    const report_target target = request_target(&chosen->run);
    prepared_case ready = {.test = chosen->run.test};
    if ((target.folder != NULL && !report_folder_check(&target, error)) ||
        (one->prepare != NULL && !one->prepare(&ready, &chosen->run.test, error))) {
        return error->status;
    }
    chosen->run.test = ready.test;
    const exit_status status = command_call(one, chosen, error);
    case_close(&ready);
    return status;
}

static exit_status command_start(const command *one, char **words,
                                 const controller_type *const *kinds, problem *error)
{
    options chosen;
    exit_status status = EXIT_BAD_INPUT;
    if (options_parse(&chosen, words, &one->takes, kinds, error)) {
        if (chosen.help) {
            help_print(one);
            status = EXIT_PASS;
        } else {
            status = command_run(one, &chosen, error);
        }
    }
    options_clear(&chosen);
    return status;
}

static exit_status words_run(char **words, const controller_type *const *kinds, problem *error)
{
    if (words[0] == NULL) {
        problem_write(error, NULL, 0, "no command; see sinebar --help");
        return EXIT_BAD_INPUT;
    }
    if (strcmp(words[0], GUARD_WORD) == 0) {
        return guard_main(words + 1) == 0 ? EXIT_PASS : EXIT_BAD_INPUT;
    }
    if (strcmp(words[0], WORKER_WORD) == 0) {
        return worker_serve(words + 1, kinds) ? EXIT_PASS : EXIT_BAD_INPUT;
    }
    if (strcmp(words[0], "--version") == 0) {
        puts(PACKAGE_STRING);
        return EXIT_PASS;
    }
    if (strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0 ||
        strcmp(words[0], "help") == 0) {
        overview_print(kinds);
        return EXIT_PASS;
    }
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (strcmp(words[0], COMMANDS[i]->name) == 0) {
            return command_start(COMMANDS[i], words, kinds, error);
        }
    }
    problem_write(error, NULL, 0, "unknown %s '%s'; see sinebar --help",
                  words[0][0] == '-' ? "option" : "command", words[0]);
    return EXIT_BAD_INPUT;
}

exit_status cli_main(char **words, const controller_type *const *kinds)
{
    problem error = {0};
    signals_prepare();
    exit_status status = words_run(words, kinds, &error);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        problem_write(&error, NULL, 0, "standard output could not be written: %s", strerror(errno));
        status = EXIT_BAD_INPUT;
    }
    if (error.text[0] != '\0') {
        fputs("sinebar: ", stderr);
        escape_plain(stderr, error.text);
        fputc('\n', stderr);
    }
    mpfr_free_cache();
    return status;
}
