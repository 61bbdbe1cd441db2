#include "oracle/run/shrink.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/output.h"
#include "oracle/program/writer.h"
#include "oracle/run/case.h"

/* The search may cost a few whole checks, and at least some seconds. Costs are in ticks. */
static const double WHOLE_CHECKS = 4;
static const double LEAST_BUDGET = 2e7;
static const double SEGMENT_COST = 5e3;
static const double CHECK_COST = 3e5;

static const char CUT_NAME[] = "cut.csv";

typedef struct {
    size_t first, last;
} cut;

typedef struct {
    const toolpath *path;
    test_case test;    /* for each cut, but for its path */
    const char *flags; /* options that make a CSV file split and refine as this file did */
    const char *stage;
    double budget;
} shrinker;

static double job_cost(const job *work)
{
    return (double)job_last_tick(work) + SEGMENT_COST * (double)work->segment_count + CHECK_COST;
}

/* The cut runs with the number as it is printed. */
static double flag_add(shrinker *self, results *report, const char *name, double value)
{
    if (!isfinite(value)) {
        return value;
    }
    const char *number = results_text(report, "%.12g", value);
    self->flags = replay_add(report, self->flags, (given_option){name, number});
    return strtod(number, NULL);
}

static shrinker shrinker_start(results *report, const test_case *whole)
{
    const job_fidelity *kept = &whole->work->fidelity;
    shrinker self = {whole->path, *whole, "", report->diagnosis.stage,
                     LEAST_BUDGET + WHOLE_CHECKS * job_cost(whole->work)};
    job_fidelity *fidelity = &self.test.job.fidelity;
    self.test.work = NULL;
    self.test.quiet = true;
    self.test.claims = (claim_list){0};
    self.test.proof.width = 0;
    if (whole->path->locations[1].blend != BLEND_CURVE) {
        fidelity->corner =
            flag_add(&self, report, "--corner-angle", kept->corner * DEGREES_PER_RADIAN) / 180 *
            M_PI;
        fidelity->tip = flag_add(&self, report, "--path-tolerance", kept->tip);
        fidelity->axis =
            flag_add(&self, report, "--axis-tolerance", kept->axis * DEGREES_PER_RADIAN) *
            (1 / DEGREES_PER_RADIAN);
    }
    return self;
}

static toolpath cut_path(const shrinker *self, cut part)
{
    const toolpath path = toolpath_of_rows(self->path->locations + part.first,
                                           part.last - part.first + 1, CUT_NAME, 1);
    for (size_t i = 0; i < path.count; i++) {
        path.locations[i].feed = job_feed(&self->test.job, &path.locations[i]);
    }
    return path;
}

static bool cut_fails(shrinker *self, cut part)
{
    toolpath path = cut_path(self, part);
    test_case test = self->test;
    prepared_case ready;
    problem ignored;
    bool fails = false;
    test.path = &path;
    if (self->budget > 0 && case_prepare(&ready, &test, &ignored)) {
        results report;
        fails = case_run(&report, &ready.test, &ignored) && report.diagnosis.stage != NULL &&
                strcmp(report.diagnosis.stage, self->stage) == 0;
        self->budget = report.diagnosis.hung ? 0 : self->budget - job_cost(ready.test.work);
        results_clear(&report);
        case_close(&ready);
    }
    toolpath_clear(&path);
    return fails;
}

/* Widen from the move that fails first. */
static bool cut_find(cut *part, shrinker *self, size_t move)
{
    const size_t end = self->path->count - 1;
    for (size_t reach = 0; self->budget > 0; reach = 2 * reach + 1) {
        *part =
            (cut){move - 1 > reach ? move - 1 - reach : 0, end - move > reach ? move + reach : end};
        if (cut_fails(self, *part)) {
            return true;
        }
        if (part->first == 0 && part->last == end) {
            break;
        }
    }
    return false;
}

/* Until neither end can lose a cutter location. */
static void cut_shrink(cut *part, shrinker *self)
{
    for (size_t step = (part->last - part->first) / 2; step > 0;) {
        const bool room = part->last - part->first > step;
        if (room && cut_fails(self, (cut){part->first, part->last - step})) {
            part->last -= step;
        } else if (room && cut_fails(self, (cut){part->first + step, part->last})) {
            part->first += step;
        } else {
            step /= 2;
        }
    }
}

static size_t move_of(const job *work, const diagnosis *found)
{
    const place at = found->first.segment != PLACE_UNKNOWN ? found->first : found->worst;
    const job_segment *segment = &work->segments[at.segment != PLACE_UNKNOWN ? at.segment : 0];
    const size_t move = (size_t)(work->route[segment->leg].move - work->path->locations);
    return move > 0 ? move : 1;
}

static bool cut_keep(results *report, const shrinker *self, cut part, const run_request *request,
                     problem *error)
{
    toolpath path = cut_path(self, part);
    const char *text = results_keep(report, toolpath_csv(&path));
    const char *file =
        request->cut != NULL ? request->cut : results_text(report, "%s/%s", request->out, CUT_NAME);
    toolpath_clear(&path);
    report->diagnosis.cut_replay = results_text(
        report, "%s%s",
        replay_flags(report, replay_start(report, "check", file), request,
                     request->machines.count > 1 || request->ports.count > 1 ? &self->test : NULL),
        self->flags);
    report->diagnosis.cut =
        results_text(report, "%zu cutter locations, from line %ld to line %ld, still fail%s.",
                     part.last - part.first + 1, self->path->locations[part.first].line,
                     self->path->locations[part.last].line,
                     self->budget > 0 ? "" : "; the search for fewer was too long");
    if (request->cut == NULL) {
        report->attached = (attachment){CUT_NAME, text};
        return true;
    }
    return output_replace(request->cut, text, strlen(text), error);
}

static bool case_shrink(results *report, const test_case *test, const run_request *request,
                        problem *error)
{
    diagnosis *found = &report->diagnosis;
    if (found->stage == NULL || controller_is(&test->subject, IS_RECORDED)) {
        return true;
    }
    if (found->hung || (request->cut == NULL && request->out == NULL)) {
        found->cut = found->hung ? "None is searched for, since each try would wait for the port."
                                 : "--cut FILE or --out DIR writes the smallest that still fails.";
        return true;
    }
    shrinker self = shrinker_start(report, test);
    cut part;
    if (!cut_find(&part, &self, move_of(test->work, found))) {
        found->cut = "No cut that was tried, written as CSV, fails in the same way.";
        return true;
    }
    cut_shrink(&part, &self);
    return cut_keep(report, &self, part, request, error);
}

bool case_run_and_shrink(results *report, const run_request *request, problem *error)
{
    prepared_case ready;
    *report = (results){0};
    if ((request->cut != NULL && !request_may_write(request, request->cut, error)) ||
        !case_prepare(&ready, &request->test, error)) {
        return false;
    }
    const bool judged =
        case_run(report, &ready.test, error) && case_shrink(report, &ready.test, request, error);
    case_close(&ready);
    return judged;
}
