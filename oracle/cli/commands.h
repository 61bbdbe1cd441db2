/* The commands of the sinebar program. Each is one file, which turns options into a call of
 * oracle/run/, and one line in the table in cli.c. */
#ifndef ORACLE_CLI_COMMANDS_H
#define ORACLE_CLI_COMMANDS_H

#include "oracle/cli/options.h"
#include "oracle/run/case.h"
#include "reports/table.h"

/* Sets `judge`, whose results are then delivered and cleared; or `print`, for output with no
 * verdict; or `run`, which does all by itself. With `prepare`, the request's case has its path, or
 * its job too, when that is called. */
typedef struct {
    const char *name, *summary, *details, *examples;
    syntax takes;
    bool (*prepare)(prepared_case *ready, const test_case *test, problem *error); /* or NULL */
    bool (*judge)(results *report, options *chosen, problem *error);
    bool (*print)(const test_case *test, const options *chosen, problem *error);
    exit_status (*run)(options *chosen, problem *error);
} command;

extern const command COMMAND_CHECK, COMMAND_PROVE, COMMAND_POINTS, COMMAND_FIT, COMMAND_SAMPLE,
    COMMAND_AUDIT, COMMAND_PLAN, COMMAND_FIXTURE, COMMAND_COMPARE, COMMAND_BENCH, COMMAND_CAMPAIGN,
    COMMAND_MERGE, COMMAND_GATE, COMMAND_VECTORS, COMMAND_SERVE;

/* The whole program, with these kinds of controller to choose from. */
exit_status cli_main(char **words, const controller_type *const *kinds);

/* Run a command whose options have been parsed. */
exit_status command_run(const command *one, options *chosen, problem *error);

/* What check does with one path, machine and port. */
bool check_one(results *report, options *chosen, problem *error);

/* An interrupt says so; and a closed pipe or too large a file is a write that fails. */
void signals_prepare(void);

/* ---- Output (deliver.c) ---- */

/* Write the report, if one is asked for, then print the results; and give their exit status. */
exit_status results_deliver(const results *all, const options *chosen, problem *error);

/* On standard error: the notes on how the program was read, and prepared if it was. */
void notes_warn(const test_case *test);

table table_for(const options *chosen, const char *const *columns, size_t count);

#endif
