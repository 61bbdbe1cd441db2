#include "oracle/run/request.h"

#include <inttypes.h>
#include <string.h>

#include "oracle/base/output.h"
#include "oracle/run/files.h"
#include "oracle/run/quote.h"

void names_add(name_list *list, const char *name)
{
    list->names = memory_grow(list->names, list->count, sizeof name);
    list->names[list->count++] = name;
}

report_target request_target(const run_request *request)
{
    return (report_target){request->out, request->files.names, request->files.count, request->cut};
}

bool request_may_write(const run_request *request, const char *file, problem *error)
{
    return output_check(file, request->files.names, request->files.count, error);
}

bool request_write(const run_request *request, const char *file, const char *text, problem *error)
{
    return (request->out == NULL || folder_make(request->out, error)) &&
           request_may_write(request, file, error) &&
           output_replace(file, text, strlen(text), error);
}

const char *request_file(results *report, const run_request *request, const char *kind,
                         int64_t seed, int64_t number)
{
    const char *folder = request->out != NULL ? request->out : ".";
    return results_text(report, "%s%s/%s-%" PRId64 "-%" PRId64 ".csv", folder[0] == '-' ? "./" : "",
                        folder, kind, seed, number);
}

test_case request_on_machine(const run_request *request, const machine *tool)
{
    const sb_setup *given = &request->test.job.tool.setup;
    test_case test = request->test;
    test.job.tool = *tool;
    test.job.tool.setup =
        (sb_setup){request->offset_given ? given->offset : tool->setup.offset,
                   request->tool_length_given ? given->tool_length : tool->setup.tool_length};
    return test;
}

const char *replay_start(results *report, const char *command, const char *file)
{
    char *replay = memory_format("sinebar %s", command);
    quote_append(&replay, results_text(report, "%s%s", file[0] == '-' ? "./" : "", file));
    return results_keep(report, replay);
}

const char *replay_add(results *report, const char *replay, given_option option)
{
    char *longer = memory_format("%s %s", replay, option.name);
    if (option.value != NULL) {
        quote_append(&longer, option.value);
    }
    return results_keep(report, longer);
}

const char *replay_flags(results *report, const char *replay, const run_request *request,
                         const test_case *test)
{
    if (test != NULL) {
        replay = replay_add(report, replay, (given_option){"--machine", test->job.tool.name});
        replay = replay_add(report, replay, (given_option){"--port", test->subject.spec});
    }
    for (size_t i = 0; i < request->flag_count; i++) {
        const given_option flag = request->flags[i];
        if (test == NULL ||
            (strcmp(flag.name, "--machine") != 0 && strcmp(flag.name, "--port") != 0)) {
            replay = replay_add(report, replay, flag);
        }
    }
    return replay;
}
