#include <stdlib.h>

#include "oracle/base/vector.h"
#include "oracle/spline/plan/plan.h"
#include "oracle/spline/stages.h"
#include "oracle/spline/words.h"

/* Rows of a table are samples of a curve, and only a reversal splits them. */
static const job_fidelity FOR_CURVES = {150 / DEGREES_PER_RADIAN, 150 / DEGREES_PER_RADIAN,
                                        HUGE_VAL, HUGE_VAL, HUGE_VAL};

/* Programmed moves are to be followed: 0.1 degrees is 0.01 mm at 6 mm up the tool. */
static const job_fidelity FOR_MOVES = {30 / DEGREES_PER_RADIAN, 150 / DEGREES_PER_RADIAN,
                                       JOB_DEFAULT_TOLERANCE, 0.1 / DEGREES_PER_RADIAN, HUGE_VAL};

static double chosen_or(double chosen, double usual)
{
    return chosen > 0 ? chosen : usual;
}

read_settings job_read_settings(const job_settings *settings)
{
    const double tolerance = isfinite(settings->fidelity.tip) ? settings->fidelity.tip : 0;
    return (read_settings){&settings->tool.geometry, settings->tool.setup, settings->coordinates,
                           JOB_CHORD_SHARE * chosen_or(tolerance, FOR_MOVES.tip),
                           settings->tool.absent};
}

static job_fidelity fidelity_choose(const job_fidelity *chosen, const toolpath *path)
{
    const job_fidelity *usual = path->locations[1].blend == BLEND_CURVE ? &FOR_CURVES : &FOR_MOVES;
    return (job_fidelity){chosen_or(chosen->corner, usual->corner),
                          chosen_or(chosen->reversal, usual->reversal),
                          chosen_or(chosen->tip, usual->tip), chosen_or(chosen->axis, usual->axis),
                          chosen_or(chosen->speed, usual->speed)};
}

double job_feed(const job_settings *settings, const location *end)
{
    return chosen_or(settings->feed, chosen_or(end->feed, JOB_DEFAULT_FEED));
}

int64_t job_last_tick(const job *work)
{
    int64_t last = 0;
    for (size_t r = 0; r < work->given.run_count; r++) {
        last += work->runs[r].periods;
    }
    return last;
}

void job_note(job *work, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    texts_add(&work->notes, &work->note_count, format, arguments);
    va_end(arguments);
}

void occurrence_add(occurrences *seen, long line)
{
    seen->line = seen->count++ == 0 ? line : seen->line;
}

/* A program with rotary words starts on its own solution and turn. On the singular axis both
 * solutions meet, so the inner angle is the first that the program gives off it. */
sb_machine job_geometry(const toolpath *path, const job_settings *settings)
{
    sb_machine geometry = settings->tool.geometry;
    if (path->locations[1].blend < BLEND_ANGLES) {
        return geometry;
    }
    const location *off = path->locations;
    while (off + 1 < path->locations + path->count && off[1].blend >= BLEND_ANGLES &&
           machine_clearance(&geometry, vector_unit(off->pose.axis)).pole < 1e-9) {
        off++;
    }
    geometry.outer.start = path->locations->joints.at[SB_OUTER];
    geometry.inner.start = off->joints.at[SB_INNER];
    return geometry;
}

static bool runs_make(job *work, problem *error)
{
    refinement done = {0};
    occurrences uneven = {0};
    for (size_t first = 0, last; first + 1 < work->waypoint_count; first = last) {
        bool numerical;
        last = split_next(work, first, &numerical);
        if (numerical) {
            occurrence_add(&uneven, leg_line(work, last + 1));
        }
        if (!refine_run(work, &done, first, last, error)) {
            return false;
        }
    }
    if (uneven.count > 0) {
        job_note(work,
                 "Splits where the axis's steps are too uneven for double precision: %zu, first at "
                 "line %ld.",
                 uneven.count, uneven.line);
    }
    if (done.splits.count > 0) {
        job_note(work, "Splits where no spline could be fitted: %zu, first at line %ld.",
                 done.splits.count, done.splits.line);
    }
    if (done.unmet.count > 0) {
        job_note(
            work,
            "Runs in which a tolerance cannot be met: %zu, first at line %ld. The path turns too "
            "sharply there: more points would lie under 0.0001 mm apart, or have no fit. Split it "
            "with a smaller --corner-angle or --reversal-angle.",
            done.unmet.count, done.unmet.line);
    }
    fast_turns_note(work);
    work->given.runs = work->runs;
    for (size_t r = 0; r < work->given.run_count; r++) {
        feeds_program(work, r);
    }
    return true;
}

static sb_joints library_joints(const void *motion, sb_site site)
{
    sb_state state;
    sb_motion_state(&state, motion, &(sb_setup){0}, site);
    return state.order[0].joints;
}

/* Fit the whole in double, to plan the feed and to fix the number of ticks. */
static bool timing_choose(job *work, problem *error)
{
    sb_motion *motion;
    sb_outcome outcome = sb_motion_fit(&motion, &work->given);
    if (outcome.status == SB_OK && (!reach_check_motion(work, motion, error) ||
                                    !words_check(work, library_joints, motion, error))) {
        sb_motion_free(motion);
        return false;
    }
    if (outcome.status == SB_OK) {
        outcome = plan_feeds(work, motion);
    }
    for (size_t r = 0; r < work->given.run_count && outcome.status == SB_OK; r++) {
        work->runs[r].periods = sb_motion_periods(motion, r);
    }
    if (outcome.status == SB_OK) {
        attitudes_choose(work, motion);
    }
    sb_motion_free(motion);
    if (outcome.status != SB_OK) {
        job_explain(error, work, outcome);
    }
    return outcome.status == SB_OK;
}

bool job_make(job *work, const toolpath *path, const job_settings *settings, problem *error)
{
    *work = (job){.given = {.period_ns = settings->period_ns,
                            .machine = job_geometry(path, settings),
                            .setup = settings->tool.setup},
                  .path = path,
                  .settings = settings,
                  .fidelity = fidelity_choose(&settings->fidelity, path)};

    if (route_make(work, error) && reach_check_route(work, error) && runs_make(work, error) &&
        timing_choose(work, error)) {
        return true;
    }
    job_clear(work);
    return false;
}

void job_clear(job *work)
{
    for (size_t r = 0; r < work->given.run_count; r++) {
        free(work->details[r].locations);
        free(work->details[r].feeds);
    }
    texts_free(work->notes, work->note_count);
    plan_summary_free(work->plan);
    free(work->runs);
    free(work->details);
    free(work->route);
    free(work->segments);
    free(work->attitudes);
}
