#include "oracle/spline/plan/plan.h"
#include "oracle/cli/commands.h"

static exit_status schedule_print(const options *chosen, const job *work)
{
    static const char *const COLUMNS[] = {"segment", "line", "u", "programmed", "limit", "feed"};
    job_warn(work);
    table rows = table_for(chosen, COLUMNS, COUNT_OF(COLUMNS));
    for (const plan_row *row = work->plan->rows; row < work->plan->rows + work->plan->row_count;
         row++) {
        table_integer(&rows, (int64_t)row->segment);
        table_integer(&rows, job_line(work, row->segment));
        table_real(&rows, row->u);
        table_real(&rows, row->programmed);
        table_real(&rows, row->ceiling);
        table_real(&rows, row->planned);
    }
    table_end(&rows);
    return EXIT_PASS;
}

static exit_status plan_run(const options *chosen, const job *work, problem *error)
{
    if (chosen->schedule && (chosen->out != NULL || chosen->claims_file != NULL ||
                             format_needs_verdict(chosen->format))) {
        problem_write(error, NULL, 0,
                      "--schedule prints a table and no verdict; leave out --out, --claims and "
                      "--format tap, junit or markdown");
        return EXIT_BAD_INPUT;
    }
    return chosen->schedule ? schedule_print(chosen, work)
                            : COMMAND_CHECK.run_job(chosen, work, error);
}

const command COMMAND_PLAN = {
    .name = "plan",
    .summary = "lower the feed just enough to keep the machine's limits",
    .details = "Plans a C2 feed under each joint's velocity, acceleration and jerk limits, and "
               "then checks\n"
               "it at every tick, as check --plan does. With --schedule it prints the feeds "
               "instead: u in\n"
               "mm, and in mm/min the programmed feed, the pointwise limit and the planned feed.\n",
    .examples =
        "  sinebar plan datasets/side-milling.csv --machine datasets/machines/thesis-c-limit.ini\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT | GROUP_SCHEDULE | GROUP_CUT | GROUP_CLAIMS},
    .run_job = plan_run,
};
