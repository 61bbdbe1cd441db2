/* sinebar fixture */
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"

static const option OPTIONS[] = {
    {"--objective", "O", "auto", "time, or speed of the joints",
     CHOICE(fixture.objective, "auto, time or speed"), .effect = SETS_PLACE},
    {"--clearance", "DEG", "10", "to keep from the singular axis",
     REAL(fixture.clearance, 0, 90, "an angle from 0 to 90 degrees"), .effect = SETS_PLACE},
    {"--max-tilt", "DEG", "30", "the most that each angle may change",
     REAL(fixture.max_tilt, 0, 180, "an angle from 0 to 180 degrees"), .effect = SETS_PLACE},
    {"--max-shift", "MM", "100", "likewise each part of the offset",
     REAL(fixture.max_shift, 0, 1e5, "a length from 0 to 1e5 mm"), .effect = SETS_PLACE},
    {"--max-sink", "MM", "0", "how far the path's lowest point may drop",
     TOLERANCE(fixture.max_sink, 0, "at least 0 mm, or none"), .effect = SETS_PLACE},
    {0},
};

static void job_inputs_record(results *report, const job *work, const void *context)
{
    test_case test = *(const test_case *)context;
    test.work = work;
    inputs_record_port(report, &test);
}

static bool fixture_judge(results *report, options *chosen, problem *error)
{
    const test_case *test = &chosen->run.test;
    *report = case_results(test);
    const fixture_request request = {test->tilt,       (int)test->jobs,   chosen->run.out != NULL,
                                     chosen->unplaced, job_inputs_record, test};
    return machine_require_five(&test->job.tool, "fixture", error) &&
           fixture_run(report, test->path, &test->job, &chosen->fixture, &request, error);
}

const command COMMAND_FIXTURE = {
    .name = "fixture",
    .summary = "find where to put the part",
    .details =
        "Searches near the given --tilt and --offset for the placement that keeps the path clear "
        "of\n"
        "the singular axis, in reach and inside travel, with the least time if the machine has "
        "rate\n"
        "limits, and otherwise the least peak joint speed. It knows nothing of collisions.\n",
    .examples = "  sinebar fixture datasets/side-milling.csv --offset 0,0,140.8417 --out report\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT, .own = OPTIONS},
    .prepare = case_read,
    .judge = fixture_judge,
};
