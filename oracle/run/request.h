/* A request is the case that the user gave, with what is needed to make more cases from it: the
 * lists to choose from, the files that must be kept safe, and the options to print in a replay. */
#ifndef ORACLE_RUN_REQUEST_H
#define ORACLE_RUN_REQUEST_H

#include "oracle/controllers/controller.h"
#include "reports/report.h"

typedef struct {
    const char **names;
    size_t count;
} name_list;

void names_add(name_list *list, const char *name);

/* An option as the user gave it. */
typedef struct {
    const char *name;
    const char *value; /* NULL if it takes none */
} given_option;

typedef struct {
    test_case test;
    const controller_type *const *kinds;
    name_list operands;
    name_list machines, ports; /* all that were given; the case has the last of each */
    bool period_given, offset_given, tool_length_given;

    const char *out, *cut;
    name_list files;    /* that are read, and so may not be replaced */
    size_t named_count; /* the first so many were named as files; the rest may be files */

    given_option *flags; /* those that define the job and judge the port */
    size_t flag_count;
    const char *whole; /* the command without --shard */
} run_request;

/* Where --out is to go, with the inputs that it must not replace. It points into the request. */
report_target request_target(const run_request *request);

/* Find out before the work that it is none of the inputs, and that it can be written. */
bool request_may_write(const run_request *request, const char *file, problem *error);

/* The same, and write it. Its folder is made if need be. */
bool request_write(const run_request *request, const char *file, const char *text, problem *error);

/* The name of a file that a search keeps, in --out or else here. */
const char *request_file(results *report, const run_request *request, const char *kind,
                         int64_t seed, int64_t number);

/* The case, on another machine. The offset and the tool length are its own unless they were given.
 */
test_case request_on_machine(const run_request *request, const machine *tool);

/* ---- Replays: shell commands for the user. They live as long as the results. ---- */

/* "sinebar COMMAND FILE" */
const char *replay_start(results *report, const char *command, const char *file);
const char *replay_add(results *report, const char *replay, given_option option);

/* Add the request's flags. With a case, its machine and port come first, in place of theirs. */
const char *replay_flags(results *report, const char *replay, const run_request *request,
                         const test_case *test);

#endif
