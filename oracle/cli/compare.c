/* sinebar compare */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/parallel.h"
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/controllers/rivals/rivals.h"
#include "oracle/run/compare/record.h"
#include "reports/grid.h"

static const port_driver *const STANDARD[] = {&PORT_BUILTIN, RIVAL_PORTS};

enum {
    STANDARD_COUNT = 1 + RIVAL_KINDS,
    MOST_ADDED = PANEL_CURVES - STANDARD_COUNT
};

typedef struct {
    bool wanted[STANDARD_COUNT];
    const char *added[MOST_ADDED];
    size_t added_count;
    bool csv;
} compare_options;

/* STANDARD_COUNT if it is none of them. */
static size_t standard_find(const char *name, size_t length)
{
    size_t i = 0;
    while (i < STANDARD_COUNT &&
           (strlen(STANDARD[i]->name) != length || strncmp(STANDARD[i]->name, name, length) != 0)) {
        i++;
    }
    return i;
}

static const char *only_read(options *chosen, const char *text)
{
    compare_options *asked = chosen->own;
    const bool all = strcmp(text, "all") == 0;
    for (size_t i = 0; i < STANDARD_COUNT; i++) {
        asked->wanted[i] = all;
    }
    for (bool more = !all; more; text += more) {
        const size_t length = strcspn(text, ",");
        const size_t found = standard_find(text, length);
        if (found == STANDARD_COUNT) {
            return "all, or some of these with commas between: builtin, " RIVAL_NAMES;
        }
        asked->wanted[found] = true;
        text += length;
        more = *text == ',';
    }
    return NULL;
}

static const char *common_read(options *chosen, const char *name, const char *text)
{
    const option *common = COMMON_OPTIONS;
    while (strcmp(common->name, name) != 0) {
        common++;
    }
    return common->read(chosen, text);
}

static const char *added_read(options *chosen, const char *text)
{
    compare_options *asked = chosen->own;
    for (size_t i = 0; i < asked->added_count; i++) {
        if (strcmp(asked->added[i], text) == 0) {
            return NULL;
        }
    }
    if (asked->added_count == MOST_ADDED) {
        return "at most 3 added ports";
    }
    asked->added[asked->added_count++] = text;
    chosen->port_specs.count = 0; /* so that it is read as the only one */
    return common_read(chosen, "--port", text);
}

static const char *height_read(options *chosen, const char *text)
{
    return value_length(&chosen->cut_height, text);
}

static const char *layout_read(options *chosen, const char *text)
{
    const int choice = value_choice(text, (const char *const[]){"text", "csv", "json"}, 3);
    ((compare_options *)chosen->own)->csv = choice == 1;
    chosen->format = choice == 2 ? FORMAT_JSON : FORMAT_TEXT;
    return choice >= 0 ? NULL : "text, csv or json";
}

static const option OWN_OPTIONS[] = {
    {"--only", "NAME,...", only_read, "all", 0, SETS_RESULT, "which of builtin and the rivals run"},
    {"--port", "SPEC", added_read, NULL, 0, SETS_RESULT, "add a port, as check takes it; up to 3"},
    {"--cut-height", "H", height_read, "10", 0, SETS_RESULT,
     "mm up the tool, for the effective feed"},
    {"--format", "F", layout_read, "text", 0, SETS_OUTPUT, "text, csv or json"},
    {0},
};

static void lineup_add(lineup *all, const options *chosen, const job *work, const char *spec,
                       size_t colour)
{
    for (size_t i = 0; i < all->count; i++) {
        if (strcmp(all->at[i].order.spec, spec) == 0) {
            return;
        }
    }
    entrant *one = &all->at[all->count++];
    one->port = colour < STANDARD_COUNT ? STANDARD[colour] : port_find(chosen->ports, spec);
    one->colour = (curve_role)(ROLE_FIXED + colour);
    one->order = (port_order){.spec = spec,
                              .timeout = chosen->timeout,
                              .job = &work->given,
                              .most_ticks = job_last_tick(work) + 1};
}

static lineup lineup_choose(const options *chosen, const job *work)
{
    const compare_options *asked = chosen->own;
    lineup all = {memory_alloc(PANEL_CURVES, sizeof(entrant)), 0};
    for (size_t i = 0; i < STANDARD_COUNT; i++) {
        if (asked->wanted[i]) {
            lineup_add(&all, chosen, work, STANDARD[i]->name, i);
        }
    }
    for (size_t i = 0; i < asked->added_count; i++) {
        const size_t known = standard_find(asked->added[i], strlen(asked->added[i]));
        lineup_add(&all, chosen, work, asked->added[i],
                   known < STANDARD_COUNT ? known : STANDARD_COUNT + i);
    }
    return all;
}

static exit_status faults_explain(lineup all, problem *error)
{
    for (const entrant *one = all.at; one < all.at + all.count; one++) {
        if (one->log.fault != FAULT_NONE) {
            return port_explain(error, &one->order);
        }
    }
    return EXIT_PASS;
}

/* Only a port in another process needs the reference, for the stages that it may lack. */
static exit_status lineup_open(lineup all, reference *fits, const options *chosen, const job *work,
                               problem *error)
{
    for (entrant *one = all.at; one < all.at + all.count; one++) {
        if (one->port == &PORT_REMOTE && fits->motion == NULL &&
            !reference_fit(fits, work, (long)chosen->bits, (int)chosen->jobs, error)) {
            return EXIT_NO_VERDICT;
        }
        one->order.motion = fits->motion;
        const sb_outcome outcome = entrant_open(one);
        if (outcome.status != SB_OK) {
            problem cause;
            job_explain(&cause, work, outcome);
            port_fail(&one->log, FAULT_RUBBISH, "cannot fit the job: %s", cause.text);
            return port_explain(error, &one->order);
        }
    }
    return EXIT_PASS;
}

typedef struct {
    lineup all;
    yardstick by;
} contest;

static void contest_measure(void *context, size_t index)
{
    const contest *held = context;
    entrant_measure(&held->all.at[index], held->by);
}

/* A table of points programs nothing between them, so there the path is the thesis's spline. */
static void lineup_measure(results *report, lineup all, const options *chosen, const job *work)
{
    course path;
    problem cause;
    bool points = false;
    for (size_t i = 1; i < work->path->count; i++) {
        points = points || work->path->locations[i].blend == BLEND_CURVE;
    }
    const bool cuts =
        course_make(&path, work->path, work->settings, points ? work : NULL, true, &cause);
    contest held = {all, {work, cuts ? &path : NULL, chosen->cut_height}};
    parallel_for((int)chosen->jobs, all.count, contest_measure, &held);
    if (!cuts) {
        results_note(report, "Contour error is not measured: %s.", cause.text);
        return;
    }
    course_clear(&path);
    if (points) {
        results_note(report, "The file gives no path between its points, so contour error is the "
                             "distance from builtin's spline: builtin has none by construction.");
    }
}

/* Those of a check, less what only a verdict on one port depends on. */
static void inputs_write(results *report, const options *chosen, const job *work)
{
    static const char *const UNUSED[] = {"port", "port_sha256", "tolerance", "bits", "mpfr"};
    results *all = report;
    size_t kept = 0;
    inputs_record(report, chosen, work);
    for (size_t i = 0; i < all->input_count; i++) {
        if (value_choice(all->inputs[i].name, UNUSED, COUNT_OF(UNUSED)) < 0) {
            all->inputs[kept++] = all->inputs[i];
        }
    }
    all->input_count = kept;
}

static exit_status lineup_run(results *report, lineup all, const options *chosen, const job *work,
                              problem *error)
{
    inputs_write(report, chosen, work);
    lineup_measure(report, all, chosen, work);
    if (faults_explain(all, error) == EXIT_PASS) {
        for (size_t i = 0; i < all.count; i++) {
            entrant_time(&all.at[i]);
        }
        standings_record(report, all);
    }
    if (chosen->out != NULL) {
        pictures_record(report, all);
    }
    report->summary = results_text(report, "%zu port%s ran the job. A comparison judges nothing.",
                                   all.count, all.count == 1 ? "" : "s");
    return faults_explain(all, error);
}

/* Results with no verdict are a success here. */
static exit_status book_deliver(results *report, const options *chosen, problem *error)
{
    const report_target target = results_target(chosen);
    results *all = report;
    all->attached = (attachment){"compare.csv", results_keep(report, grid_csv(&all->table))};
    if (!((const compare_options *)chosen->own)->csv) {
        return results_deliver(all, chosen, error) == EXIT_BAD_INPUT ? EXIT_BAD_INPUT : EXIT_PASS;
    }
    if (target.folder != NULL && !report_folder_write(&target, all, error)) {
        return EXIT_BAD_INPUT;
    }
    for (size_t i = 0; i < all->note_count; i++) {
        char *note = memory_format("%s", all->notes[i]);
        notes_warn(&note, 1);
        free(note);
    }
    fputs(all->attached.text, stdout);
    return EXIT_PASS;
}

static exit_status compare_run(const options *chosen, const job *work, problem *error)
{
    const report_target target = results_target(chosen);
    if (target.folder != NULL && !report_folder_check(&target, error)) {
        return EXIT_BAD_INPUT;
    }
    results report = {.subject = chosen->path, .command = chosen->command};
    reference fits = {0};
    const lineup all = lineup_choose(chosen, work);
    exit_status status = lineup_open(all, &fits, chosen, work, error);
    status = status == EXIT_PASS ? lineup_run(&report, all, chosen, work, error) : status;
    for (size_t i = 0; i < all.count; i++) {
        entrant_close(&all.at[i]);
    }
    status = status == EXIT_PASS ? faults_explain(all, error) : status;
    status = status == EXIT_PASS ? book_deliver(&report, chosen, error) : status;
    results_clear(&report);
    reference_clear(&fits);
    free(all.at);
    return status;
}

const command COMMAND_COMPARE = {
    .name = "compare",
    .summary = "the rival interpolators, side by side",
    .details = "Runs builtin and the rivals on one job, and measures each from its ticks' joints.\n"
               "The rivals are " RIVAL_NAMES ".\n"
               "It judges nothing: the exit status is 0 if every port ran.\n",
    .examples = "  sinebar compare datasets/side-milling.csv --offset 0,0,140.8417 --out rivals\n"
                "  sinebar compare part.cls --only builtin,taylor2 --port float --format csv\n",
    .takes = {.groups = GROUP_JOB | GROUP_REPORT,
              .own = OWN_OPTIONS,
              .own_size = sizeof(compare_options)},
    .run_job = compare_run,
};
