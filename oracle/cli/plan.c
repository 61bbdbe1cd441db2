/* sinebar plan */
#include "oracle/spline/plan/plan.h"
#include "oracle/cli/commands.h"

static bool schedule_print(const test_case *test, const options *chosen, problem *error)
{
    (void)error;
    const job *work = test->work;
    static const char *const COLUMNS[] = {"segment", "line", "u", "programmed", "limit", "feed"};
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
    return true;
}

static exit_status plan_run(options *chosen, problem *error)
{
    run_request *run = &chosen->run;
    if (chosen->schedule && (run->out != NULL || run->test.claims.file != NULL ||
                             format_needs_verdict(chosen->format))) {
        problem_write(error, NULL, 0,
                      "--schedule prints a table and no verdict; leave out --out, --claims and "
                      "--format tap, junit or markdown");
        return EXIT_BAD_INPUT;
    }
    if (!run->test.job.plan) {
        options_add_flag(chosen, (given_option){"--plan", NULL});
    }
    run->test.job.plan = true;
    return command_run(chosen->schedule
                           ? &(command){.prepare = case_prepare, .print = schedule_print}
                           : &(command){.judge = check_one},
                       chosen, error);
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
    .run = plan_run,
};
