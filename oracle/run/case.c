#include "oracle/run/case.h"

#include <stdlib.h>

#include "oracle/checks/motion/checks.h"
#include "oracle/run/port.h"

static bool case_is_of_port(const test_case *test)
{
    return test->subject.type->spline != NULL && test->scope != CASE_MEASURE;
}

static bool case_needs_job(const test_case *test)
{
    return test->subject.type->spline != NULL || test->limits.between == BETWEEN_SPLINE;
}

bool case_read(prepared_case *ready, const test_case *test, problem *error)
{
    const read_settings settings = job_read_settings(&test->job);
    ready->test = *test;
    if (test->file == NULL) {
        return true;
    }
    ready->test.path = test->path != NULL ? test->path : &ready->path;
    return test->path != NULL || (case_is_of_port(test) ? toolpath_read_locations : toolpath_read)(
                                     &ready->path, test->file, &settings, error);
}

bool case_prepare(prepared_case *ready, const test_case *test, problem *error)
{
    if (!case_read(ready, test, error)) {
        return false;
    }
    ready->test.job.axes_only |= port_takes_axes_only(&test->subject);
    if (test->work == NULL && !job_make(&ready->work, ready->test.path, &ready->test.job, error)) {
        case_close(ready);
        return false;
    }
    ready->test.work = test->work != NULL ? test->work : &ready->work;
    return true;
}

bool case_prepare_by_axes(prepared_case *ready, const test_case *test, problem *error)
{
    test_case limited = *test;
    limited.job.axes_only = true;
    return case_prepare(ready, &limited, error);
}

void case_close(prepared_case *ready)
{
    if (ready->test.work == &ready->work) {
        job_clear(&ready->work);
    }
    if (ready->test.path == &ready->path) {
        toolpath_clear(&ready->path);
    }
}

results case_results(const test_case *test)
{
    const bool audited =
        test->subject.type->spline == NULL && controller_is(&test->subject, IS_RECORDED);
    return (results){.subject = audited ? test->subject.argument : test->file,
                     .command = test->command};
}

static bool rows_judge(results *report, const test_case *test, void *state, problem *error)
{
    const controller_type *type = test->subject.type;
    trace_rows *rows = memory_alloc(1, sizeof *rows);
    trace_status status = type->next(state, rows, error);
    motion_judge *judge = status != TRACE_FAILED ? motion_start(test, rows->facts, error) : NULL;
    for (; judge != NULL && status == TRACE_ROW; status = type->next(state, rows, error)) {
        motion_add(judge, rows);
    }
    bool judged = judge != NULL && status == TRACE_END;
    if (judged) {
        type->describe(state, report);
        if (test->scope == CASE_JUDGE) {
            inputs_record(report, test);
        }
        judged = motion_finish(report, judge, error);
    }
    motion_free(judge);
    free(rows);
    return judged;
}

static bool motion_run(results *report, const test_case *test, problem *error)
{
    void *state;
    if (!test->subject.type->start(&state, test, error)) {
        return false;
    }
    const bool judged = rows_judge(report, test, state, error);
    test->subject.type->stop(state);
    return judged;
}

bool case_run(results *report, const test_case *test, problem *error)
{
    prepared_case ready;
    *report = case_results(test);
    if (!(case_needs_job(test) ? case_prepare : case_read)(&ready, test, error)) {
        return false;
    }
    const bool judged = (case_is_of_port(test) ? port_run : motion_run)(report, &ready.test, error);
    case_close(&ready);
    return judged;
}
