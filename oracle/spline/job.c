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

bool job_is_tilted(const job_settings *settings)
{
    return vector_length(settings->tilt) > 0;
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

sb_outcome job_fit(sb_motion **motion, const job *work)
{
    return sb_motion_fit_angles(motion, &work->given, work->angles);
}

/* Fit the whole in double, and see that the machine and the program's words allow it. */
static bool motion_check(sb_motion **motion, const job *work, problem *error)
{
    const sb_outcome outcome = job_fit(motion, work);
    if (outcome.status != SB_OK) {
        job_explain(error, work, outcome);
        return false;
    }
    return reach_check_motion(work, *motion, error) &&
           words_check(work, words_read_library, *motion, error);
}

/* The job with its programmed feeds, and its fit. On failure there is nothing to clear. */
static bool job_shape(job *work, sb_motion **motion, const toolpath *path,
                      const job_settings *settings, bool in_joints, problem *error)
{
    *work = (job){.given = {.period_ns = settings->period_ns,
                            .machine = job_geometry(path, settings),
                            .setup = settings->tool.setup},
                  .in_joints = in_joints,
                  .path = path,
                  .settings = settings,
                  .fidelity = fidelity_choose(&settings->fidelity, path)};
    if (in_joints) {
        /* Tool vectors before the words start where the reader took them to. */
        work->given.machine.inner.start = path->locations->joints.at[SB_INNER];
        work->given.machine.outer.start = path->locations->joints.at[SB_OUTER];
    }
    *motion = NULL;
    if (route_make(work, error) && reach_check_route(work, error) && runs_make(work, error) &&
        motion_check(motion, work, error)) {
        return true;
    }
    sb_motion_free(*motion);
    job_clear(work);
    return false;
}

/* Whether a job could be shaped. If not, the error says why. */
static bool job_try(const toolpath *path, const job_settings *settings, bool in_joints,
                    problem *error)
{
    job work;
    sb_motion *motion;
    if (!job_shape(&work, &motion, path, settings, in_joints, error)) {
        return false;
    }
    sb_motion_free(motion);
    job_clear(&work);
    return true;
}

/* Add to the error of a fit on the sphere what stands in the way of one in joints. Where that too
 * would fail, its error is the one to give. */
static bool axes_refuse(const toolpath *path, const job_settings *settings, const char *obstacle,
                        problem *error)
{
    const problem cause = *error;
    return job_try(path, settings, true, error) &&
           PROBLEM_AS(EXIT_NO_VERDICT, error, NULL, 0,
                      "%s. The rotary words say more than the tool axes do, and %s. To leave the "
                      "words aside, give the table that 'sinebar points' prints",
                      cause.text, obstacle);
}

bool job_may_tilt(const toolpath *path, const job_settings *settings, problem *error)
{
    job_settings upright = *settings;
    upright.tilt = (sb_vec3){0, 0, 0};
    upright.axes_only = true;
    return !toolpath_has_rotary_words(path) || job_try(path, &upright, false, error) ||
           axes_refuse(path, &upright, "a tilt of the part would lose that", error);
}

static bool job_choose(job *work, sb_motion **motion, const toolpath *path,
                       const job_settings *settings, problem *error)
{
    if (job_is_tilted(settings)) {
        return job_may_tilt(path, settings, error) &&
               job_shape(work, motion, path, settings, false, error);
    }
    if (!toolpath_has_rotary_words(path)) {
        return job_shape(work, motion, path, settings, false, error);
    }
    if (!settings->axes_only) {
        problem ignored;
        return job_shape(work, motion, path, settings, false, &ignored) ||
               job_shape(work, motion, path, settings, true, error);
    }
    return job_shape(work, motion, path, settings, false, error) ||
           axes_refuse(path, settings,
                       "only the ports builtin and literal can follow them: the pipe "
                       "protocol, the other ports and coefficient files hold tool axes alone",
                       error);
}

/* Say where a job that has to do without angles misses the words, as far as it may. */
static void miss_note(job *work, const sb_motion *motion)
{
    job_settings settings = *work->settings;
    job strict = *work;
    problem miss;
    settings.axes_only = false;
    strict.settings = &settings;
    if (!words_check(&strict, words_read_library, motion, &miss)) {
        job_note(work,
                 "The job holds only tool axes, which give the rotary words only to within the "
                 "axis tolerance; first at %s.",
                 miss.text);
    }
}

static void words_note(job *work, const sb_motion *motion)
{
    if (work->in_joints) {
        job_note(work, "The tool axes alone do not give the programmed joints, so the spline is "
                       "fitted to the rotary words. Its angles, v among them, are the joints'.");
    } else if (job_is_tilted(work->settings) && toolpath_has_rotary_words(work->path)) {
        job_note(work, "The rotary words do not hold for a tilted part. The joints are those of "
                       "the same tool path posted again for it, and not the program's.");
    } else if (work->settings->axes_only) {
        miss_note(work, motion);
    }
}

bool job_make(job *work, const toolpath *path, const job_settings *settings, problem *error)
{
    sb_motion *motion;
    if (!job_choose(work, &motion, path, settings, error)) {
        return false;
    }
    words_note(work, motion);
    const sb_outcome outcome = plan_feeds(work, motion);
    for (size_t r = 0; r < work->given.run_count && outcome.status == SB_OK; r++) {
        work->runs[r].periods = sb_motion_periods(motion, r);
    }
    if (outcome.status == SB_OK) {
        attitudes_choose(work, motion);
    } else {
        job_explain(error, work, outcome);
        job_clear(work);
    }
    sb_motion_free(motion);
    return outcome.status == SB_OK;
}

void job_clear(job *work)
{
    for (size_t r = 0; r < work->given.run_count; r++) {
        free(work->details[r].locations);
        free(work->details[r].angles);
        free(work->details[r].feeds);
    }
    texts_free(work->notes, work->note_count);
    plan_summary_free(work->plan);
    free(work->runs);
    free(work->details);
    free(work->angles);
    free(work->route);
    free(work->segments);
    free(work->attitudes);
}
