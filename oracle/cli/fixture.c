/* sinebar fixture. */
#include <stdlib.h>

#include "oracle/cli/commands.h"
#include "oracle/spline/fixture/options.h"
#include "oracle/spline/fixture/record.h"

/* Cuts in joint coordinates stay where they are on the machine, whatever the offset. */
static bool path_fixes_offset(const toolpath *path)
{
    bool fixes = false;
    for (size_t i = 0; i < path->count; i++) {
        fixes = fixes || (path->locations[i].blend == BLEND_JOINTS && !path->locations[i].rapid);
    }
    return fixes;
}

static bool options_settle(fixture_options *asked, const options *chosen, const toolpath *path,
                           problem *error)
{
    const bool limited = machine_limits_rates(&chosen->job.tool);
    *asked = chosen->asked;
    if (asked->objective == OBJECTIVE_AUTO) {
        asked->objective = limited ? OBJECTIVE_TIME : OBJECTIVE_SPEED;
    }
    asked->max_shift = path_fixes_offset(path) ? 0 : asked->max_shift;
    return limited || asked->objective != OBJECTIVE_TIME ||
           PROBLEM(error, NULL, 0,
                   "the machine %s has no rate limits, so every placement takes the same time; use "
                   "--objective speed, or a machine file with limits",
                   chosen->machine);
}

static void options_record(results *report, const fixture_options *asked)
{
    const char *objective = asked->objective == OBJECTIVE_TIME ? "time" : "speed";
    const input inputs[] = {
        {"objective", "Objective", NULL, INPUT_TEXT, {.text = objective}},
        {"clearance", "Clearance", "deg", INPUT_REAL, {.real = asked->clearance}},
        {"max_tilt", "Most tilt", "deg", INPUT_REAL, {.real = asked->max_tilt}},
        {"max_shift", "Most shift", "mm", INPUT_REAL, {.real = asked->max_shift}},
        {"max_sink", "Most sinking", "mm", INPUT_REAL, {.real = asked->max_sink}},
    };
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        if (inputs[i].kind != INPUT_REAL || isfinite(inputs[i].real)) {
            results_input(report, inputs[i]);
        }
    }
}

static bool machine_limits_travel(const machine *tool)
{
    bool limited = false;
    for (int j = 0; j < SB_JOINTS; j++) {
        limited = limited || isfinite(tool->limits[j].least) || isfinite(tool->limits[j].most);
    }
    return limited;
}

static void caveats_record(results *report, const search *hunt, const advice *found)
{
    if (!found->before->runs) {
        results_note(report, "As given, the path cannot be run: %s.", found->before->refusal.text);
    }
    if (!found->after->runs && found->after != found->before) {
        results_note(report, "Nor can it as found: %s.", found->after->refusal.text);
    }
    if (path_fixes_offset(hunt->room.path)) {
        results_note(report,
                     "The program cuts in joint coordinates, which an offset does not move, so "
                     "only the tilt was searched.");
    }
    if (!machine_limits_travel(hunt->tool)) {
        results_note(report,
                     "The machine has no travel limits, so every placement is inside them.");
    }
    results_note(report,
                 "Collisions were not checked: nothing is known of the stock, the clamps, the "
                 "tool's holder or the table's surface.");
}

static void summary_write(results *report, const options *chosen, const advice *found)
{
    const char *where = results_keep(report, placement_options(&found->after->where));
    const bool plans = machine_limits_rates(&chosen->job.tool) && !chosen->job.plan;
    results_note(report, "To confirm it against the reference: sinebar check%s %s%s",
                 chosen->unplaced, where, plans ? " --plan" : "");
    results_conclude(
        report, results_text(report, "%s %s",
                             found->after == found->before ? "Leave the part at" : "Use", where));
    if (report->verdict != VERDICT_PASS) {
        report->summary =
            results_text(report, "%s No placement that was tried meets them all; the best is %s",
                         report->summary, where);
    }
}

static exit_status advice_deliver(const search *hunt, const options *chosen, problem *error)
{
    advice found = advice_find(hunt, &chosen->job);
    results report = {.subject = chosen->path, .command = chosen->command};
    inputs_record(&report, chosen, &hunt->draft->work);
    options_record(&report, &hunt->asked);
    figures_record_placement(&report, hunt, found.after);
    if (chosen->out != NULL && hunt->asked.max_tilt > 0) {
        pictures_record_map(&report, hunt, &found);
    }
    figures_record_change(&report, hunt, &found);
    pictures_record_curves(&report, hunt, &found);
    caveats_record(&report, hunt, &found);
    summary_write(&report, chosen, &found);
    const exit_status status = results_deliver(&report, chosen, error);
    results_clear(&report);
    advice_clear(&found);
    return status;
}

static exit_status fixture_run(const options *chosen, const toolpath *path, problem *error)
{
    const report_target target = results_target(chosen);
    const sb_vec3 tilt = chosen->tilt;
    const sb_vec3 offset = chosen->job.tool.setup.offset;
    const placement given = {{tilt.x, tilt.y, tilt.z, offset.x, offset.y, offset.z}};
    sketch draft;
    search hunt = {.draft = &draft, .tool = &chosen->job.tool, .jobs = (int)chosen->jobs};
    if ((target.folder != NULL && !report_folder_check(&target, error)) ||
        !options_settle(&hunt.asked, chosen, path, error) ||
        !sketch_make(&draft, path, &chosen->job, error)) {
        return EXIT_BAD_INPUT;
    }
    hunt.room = leeway_make(path, &given, &hunt.asked);
    const exit_status status = advice_deliver(&hunt, chosen, error);
    sketch_clear(&draft);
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
    .run = fixture_run,
};
