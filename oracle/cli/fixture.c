/* sinebar fixture. */
#include "oracle/spline/fixture/fixture.h"

#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"

static const char *objective_read(options *chosen, const char *text)
{
    const int choice = value_choice(text, (const char *const[]){"auto", "time", "speed"}, 3);
    chosen->asked.objective = (objective_kind)choice;
    return choice >= 0 ? NULL : "auto, time or speed";
}

static const char *clearance_read(options *chosen, const char *text)
{
    return value_between(&chosen->asked.clearance, text, 0, 90) ? NULL
                                                                : "an angle from 0 to 90 degrees";
}

static const char *max_tilt_read(options *chosen, const char *text)
{
    return value_between(&chosen->asked.max_tilt, text, 0, 180) ? NULL
                                                                : "an angle from 0 to 180 degrees";
}

static const char *max_shift_read(options *chosen, const char *text)
{
    return value_between(&chosen->asked.max_shift, text, 0, 1e5) ? NULL
                                                                 : "a length from 0 to 1e5 mm";
}

static const char *max_sink_read(options *chosen, const char *text)
{
    return value_tolerance(&chosen->asked.max_sink, text, 1, 0) ? NULL : "at least 0 mm, or none";
}

static const option FIXTURE_OPTIONS[] = {
    {"--objective", "O", objective_read, "auto", 0, SETS_PLACE, "time, or speed of the joints"},
    {"--clearance", "DEG", clearance_read, "10", 0, SETS_PLACE, "to keep from the singular axis"},
    {"--max-tilt", "DEG", max_tilt_read, "30", 0, SETS_PLACE,
     "the most that each angle may change"},
    {"--max-shift", "MM", max_shift_read, "100", 0, SETS_PLACE, "likewise each part of the offset"},
    {"--max-sink", "MM", max_sink_read, "0", 0, SETS_PLACE,
     "how far the path's lowest point may drop"},
    {0},
};

static void common_inputs_record(results *report, const job *work, const void *chosen)
{
    inputs_record(report, chosen, work);
}

static exit_status fixture_command(const options *chosen, const toolpath *path, problem *error)
{
    const report_target target = results_target(chosen);
    const fixture_request request = {.tilt_degrees = chosen->tilt,
                                     .jobs = (int)chosen->jobs,
                                     .draw_map = chosen->out != NULL,
                                     .check_arguments = chosen->unplaced,
                                     .record_inputs = common_inputs_record,
                                     .context = chosen};
    results report = {.subject = chosen->path, .command = chosen->command};
    if ((target.folder != NULL && !report_folder_check(&target, error)) ||
        !fixture_run(&report, path, &chosen->job, &chosen->asked, &request, error)) {
        return EXIT_BAD_INPUT;
    }
    const exit_status status = results_deliver(&report, chosen, error);
    results_clear(&report);
    return status;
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
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT, .own = FIXTURE_OPTIONS},
    .run = fixture_command,
};
