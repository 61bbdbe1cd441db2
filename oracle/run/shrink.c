/* A cut is consecutive cutter locations, as CSV. Each candidate is written, and checked from that
 * file by the very command that the user is given. */
#include "oracle/run/shrink.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/base/buffer.h"
#include "oracle/base/output.h"
#include "oracle/base/split.h"
#include "oracle/base/vector.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/run/quote.h"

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
    const options *chosen;
    const toolpath *path;
    const char *stage;
    char *extra; /* options that make a CSV file split and refine as this file did */
    double budget;
    int trouble; /* the errno of a candidate that could not be written, or 0 */
} cutter;

static double job_cost(const job *work)
{
    return (double)job_last_tick(work) + SEGMENT_COST * (double)work->segment_count + CHECK_COST;
}

static char *extra_options(const job *work)
{
    const struct {
        const char *name;
        double value;
    } LIMITS[] = {{"--corner-angle", work->fidelity.corner * DEGREES_PER_RADIAN},
                  {"--path-tolerance", work->fidelity.tip},
                  {"--axis-tolerance", work->fidelity.axis * DEGREES_PER_RADIAN}};
    char *extra = memory_alloc(1, 1);
    for (size_t i = 0; i < COUNT_OF(LIMITS) && work->path->locations[1].blend != BLEND_CURVE; i++) {
        if (isfinite(LIMITS[i].value)) {
            char *longer = memory_format("%s %s %.12g", extra, LIMITS[i].name, LIMITS[i].value);
            free(extra);
            extra = longer;
        }
    }
    return extra;
}

static void cut_write(FILE *stream, const cutter *self, cut part)
{
    table rows = locations_table(stream, TABLE_CSV);
    for (size_t i = part.first; i <= part.last; i++) {
        location_print(&rows, &self->chosen->job, &self->path->locations[i]);
    }
    table_end(&rows);
}

static bool path_fails(cutter *self, const options *trial_options)
{
    problem ignored;
    prepared ready;
    results report;
    if (!prepared_open(&ready, trial_options, &ignored)) {
        return false;
    }
    self->budget -= job_cost(&ready.work);
    const bool fails = job_judge(&report, trial_options, &ready.work, &ignored) == EXIT_PASS &&
                       report.diagnosis.stage != NULL &&
                       strcmp(report.diagnosis.stage, self->stage) == 0;
    self->budget = report.diagnosis.hung ? 0 : self->budget;
    results_clear(&report);
    prepared_close(&ready);
    return fails;
}

static bool file_fails(cutter *self, const char *file)
{
    const options *chosen = self->chosen;
    char *tail = memory_format("%s %s", self->extra, file);
    char **words = words_split(tail, chosen->flag_count + 1);
    options again;
    problem ignored;
    words[0] = tail;
    for (size_t i = 0; i < chosen->flag_count; i++) {
        words[i + 1] = chosen->flags[i];
    }
    bool fails = options_parse(&again, words, &COMMAND_CHECK.takes, chosen->ports, &ignored);
    again.jobs = chosen->jobs;
    again.quiet = true;
    fails = fails && path_fails(self, &again);
    options_clear(&again);
    free(words);
    free(tail);
    return fails;
}

static bool cut_fails(cutter *self, cut part)
{
    if (self->budget <= 0 || self->trouble != 0) {
        return false;
    }
    FILE *file = tmpfile();
    if (file == NULL) {
        self->trouble = errno;
        return false;
    }
    char *name = memory_format("/proc/self/fd/%d", fileno(file));
    cut_write(file, self, part);
    self->trouble = fflush(file) == 0 && !ferror(file) ? 0 : errno;
    const bool fails = self->trouble == 0 && file_fails(self, name);
    fclose(file);
    free(name);
    return fails;
}

/* Widen from the move that fails first. */
static bool cut_find(cut *part, cutter *self, size_t move)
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
static void cut_shrink(cut *part, cutter *self)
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

static size_t move_of(const job *work, const diagnosis *told)
{
    const place at = told->first.segment != PLACE_UNKNOWN ? told->first : told->worst;
    const job_segment *segment = &work->segments[at.segment != PLACE_UNKNOWN ? at.segment : 0];
    const size_t move = (size_t)(work->route[segment->leg].move - work->path->locations);
    return move > 0 ? move : 1;
}

static void cut_describe(results *report, const cutter *self, cut part, const char *file)
{
    diagnosis *told = &report->diagnosis;
    char *replay = memory_format("sinebar check");
    quote_append(&replay, results_text(report, "%s%s", file[0] == '-' ? "./" : "", file));
    for (size_t i = 0; i < self->chosen->flag_count; i++) {
        quote_append(&replay, self->chosen->flags[i]);
    }
    told->cut_replay = results_text(report, "%s%s", replay, self->extra);
    told->cut =
        results_text(report, "%zu cutter locations, from line %ld to line %ld, still fail%s.",
                     part.last - part.first + 1, self->path->locations[part.first].line,
                     self->path->locations[part.last].line,
                     self->budget > 0 ? "" : "; the search for fewer was too long");
    free(replay);
}

static bool cut_keep(results *report, const cutter *self, cut part, problem *error)
{
    const options *chosen = self->chosen;
    buffer content;
    cut_write(buffer_open(&content), self, part);
    buffer_close(&content);
    results_keep(report, content.bytes);
    cut_describe(report, self, part,
                 chosen->cut != NULL ? chosen->cut
                                     : results_text(report, "%s/%s", chosen->out, CUT_NAME));
    if (chosen->cut == NULL) {
        report->attached = (attachment){CUT_NAME, content.bytes};
        return true;
    }
    return output_replace(chosen->cut, content.bytes, content.size, error);
}

bool cut_deliver(results *report, const options *chosen, const job *work, problem *error)
{
    diagnosis *told = &report->diagnosis;
    if (told->stage == NULL || spec_replies(chosen->port_spec) != NULL) {
        return true;
    }
    if (told->hung || (chosen->cut == NULL && chosen->out == NULL)) {
        told->cut = told->hung ? "None is searched for, since each try would wait for the port."
                               : "--cut FILE or --out DIR writes the smallest that still fails.";
        return true;
    }
    cutter self = {chosen,
                   work->path,
                   told->stage,
                   extra_options(work),
                   LEAST_BUDGET + WHOLE_CHECKS * job_cost(work),
                   0};
    cut part;
    bool written = true;
    if (cut_find(&part, &self, move_of(work, told))) {
        cut_shrink(&part, &self);
        written = cut_keep(report, &self, part, error);
    } else if (self.trouble != 0) {
        told->cut =
            results_text(report, "None was found, since a temporary file could not be written: %s.",
                         strerror(self.trouble));
        written =
            chosen->cut == NULL ||
            PROBLEM(error, chosen->cut, 0, "cannot be written, since its temporary file cannot: %s",
                    strerror(self.trouble));
    } else {
        told->cut = "No cut that was tried, written as CSV, fails in the same way.";
    }
    free(self.extra);
    return written;
}
