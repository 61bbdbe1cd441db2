/* From the options to a job. */
#include "oracle/cli/commands.h"

static bool path_read(toolpath *path, const options *chosen, problem *error)
{
    const read_settings settings = job_read_settings(&chosen->job);
    return toolpath_read(path, chosen->path, &settings, error);
}

bool prepared_open(prepared *ready, const options *chosen, problem *error)
{
    if (!path_read(&ready->path, chosen, error)) {
        return false;
    }
    if (!job_make(&ready->work, &ready->path, &chosen->job, error)) {
        toolpath_clear(&ready->path);
        return false;
    }
    return true;
}

void prepared_close(prepared *ready)
{
    job_clear(&ready->work);
    toolpath_clear(&ready->path);
}

exit_status path_run(const command *one, const options *chosen, problem *error)
{
    prepared ready;
    exit_status status = EXIT_BAD_INPUT;
    if (one->run != NULL && path_read(&ready.path, chosen, error)) {
        status = one->run(chosen, &ready.path, error);
        toolpath_clear(&ready.path);
    } else if (one->run == NULL && prepared_open(&ready, chosen, error)) {
        status = one->run_job(chosen, &ready.work, error);
        prepared_close(&ready);
    }
    return status;
}
