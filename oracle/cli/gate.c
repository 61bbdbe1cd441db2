/* sinebar gate */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/output.h"
#include "oracle/cli/values.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/run/gate/count.h"
#include "oracle/run/gate/race.h"

/* A tick timed by itself is only a few steps of the clock, so it cannot be held to 5 %. */
static const double TIME_THRESHOLDS[COSTS] = {0.05, 0.25};

/* Counts are exact, so this only lets trifles through; 1 % must fail. */
static const double COUNT_THRESHOLDS[COSTS] = {0.005, 0.005};

typedef struct {
    const char *base, *baseline, *save;
    bool count;
    bool given[COSTS];
    double thresholds[COSTS];
    double budget; /* s */
} gate_options;

static gate_options *options_of(const options *chosen)
{
    return chosen->own;
}

static const char *base_read(options *chosen, const char *text)
{
    const bool first = options_of(chosen)->base == NULL;
    options_of(chosen)->base = text;
    if (spec_file(text) != NULL) {
        options_protect(chosen, spec_file(text));
    }
    if (!first) {
        return "one base, and not a second";
    }
    return port_find(chosen->ports, text) != NULL
               ? NULL
               : "a built-in port, a shared library or pipe:COMMAND";
}

static const char *count_read(options *chosen, const char *text)
{
    (void)text;
    options_of(chosen)->count = true;
    return NULL;
}

static const char *baseline_name_read(options *chosen, const char *text)
{
    options_of(chosen)->baseline = text;
    options_protect(chosen, text);
    return *text != '\0' ? count_read(chosen, text) : "the name of a file";
}

static const char *save_read(options *chosen, const char *text)
{
    options_of(chosen)->save = text;
    return *text != '\0' ? count_read(chosen, text) : "the name of a file";
}

/* The sign is required: a bare 5 or 0.5 could be meant either way. */
static const char *share_read(gate_options *asked, cost_kind cost, const char *text)
{
    const size_t digits = strcspn(text, "%");
    char *number = memory_format("%.*s", (int)digits, text);
    const bool valid =
        strcmp(text + digits, "%") == 0 && value_between(&asked->thresholds[cost], number, 0, 1e5);
    free(number);
    asked->thresholds[cost] /= 100;
    asked->given[cost] = true;
    return valid ? NULL : "a percentage with its sign, such as 5%";
}

static const char *threshold_read(options *chosen, const char *text)
{
    return share_read(options_of(chosen), COST_MEAN, text);
}

static const char *worst_read(options *chosen, const char *text)
{
    return share_read(options_of(chosen), COST_WORST, text);
}

static const char *budget_read(options *chosen, const char *text)
{
    return value_between(&options_of(chosen)->budget, text, 1e-3, 3600)
               ? NULL
               : "from 0.001 to 3600 seconds";
}

static const option OWN_OPTIONS[] = {
    {"--base", "SPEC", base_read, NULL, 0, SETS_RESULT, "the port to compare with"},
    {"--threshold", "P%", threshold_read, NULL, 0, SETS_RESULT,
     "on the mean tick (default: 5%; counting 0.5%)"},
    {"--worst-threshold", "P%", worst_read, NULL, 0, SETS_RESULT,
     "on the slowest tick (default: 25%; counting 0.5%)"},
    {"--budget", "S", budget_read, "9", 0, SETS_RESULT, "seconds of timing, at most"},
    {"--count", "", count_read, NULL, 0, SETS_RESULT,
     "count instructions with callgrind, and time nothing"},
    {"--baseline", "FILE", baseline_name_read, NULL, 0, SETS_RESULT,
     "count, and compare with these stored counts"},
    {"--save-baseline", "FILE", save_read, NULL, 0, SETS_OUTPUT,
     "count, and store the counts if the port passes"},
    {0},
};

static bool spec_check(const char *spec, bool count, problem *error)
{
    if (spec != NULL && spec_replies(spec) != NULL) {
        return PROBLEM(error, NULL, 0, "'%s' is a recording, and has no cost to measure", spec);
    }
    return spec == NULL || !count || spec_command(spec) == NULL ||
           PROBLEM(error, NULL, 0,
                   "'%s' cannot be counted; give a built-in port or a shared library", spec);
}

static bool options_check(const options *chosen, int64_t ticks, problem *error)
{
    const gate_options *asked = options_of(chosen);
    report_target target = results_target(chosen);
    target.output = asked->save;
    const int least = asked->count ? 1 : RACE_LEAD + 1;
    const int most = asked->count ? COUNT_MOST_TICKS : RACE_MOST_TICKS;
    if (asked->base != NULL && asked->baseline != NULL) {
        return PROBLEM(error, NULL, 0, "give --base or --baseline, and not both");
    }
    if (asked->base == NULL && asked->baseline == NULL && asked->save == NULL) {
        return PROBLEM(error, NULL, 0,
                       "gate needs --base SPEC, --baseline FILE or --save-baseline FILE");
    }
    if (ticks < least || ticks > most) {
        return PROBLEM(error, chosen->path, 0,
                       "has %" PRId64
                       " ticks, and the gate %s from %d to %d; change --period, or the path",
                       ticks, asked->count ? "counts" : "times", least, most);
    }
    return spec_check(asked->base, asked->count, error) &&
           spec_check(chosen->port_spec, asked->count, error) &&
           (target.folder == NULL || report_folder_check(&target, error)) &&
           (asked->save == NULL ||
            output_check(asked->save, chosen->files, chosen->file_count, error));
}

/* All that counting can find out before the work. */
static bool counts_prepare(census counts[GATE_SIDES], const options *chosen, const job *work,
                           problem *error)
{
    const gate_options *asked = options_of(chosen);
    return (asked->baseline == NULL || baseline_read(&counts[GATE_BASE], asked->baseline, error)) &&
           (asked->base == NULL || census_describe(&counts[GATE_BASE], asked->base, work, error)) &&
           census_describe(&counts[GATE_PORT], chosen->port_spec, work, error);
}

static bool counts_record(results *report, contest *held, census counts[GATE_SIDES],
                          const gate_options *asked)
{
    for (int which = 0; which < GATE_SIDES; which++) {
        if (held->at[which].spec != NULL && !census_take(&counts[which], &held->at[which], held)) {
            return false;
        }
    }
    const bool stored = asked->baseline != NULL;
    census_record(report, held, &counts[GATE_PORT],
                  stored || asked->base != NULL ? &counts[GATE_BASE] : NULL, stored);
    return true;
}

static void base_record(results *report, const gate_options *asked)
{
    const char *base = asked->base != NULL ? asked->base : asked->baseline;
    const char *digest = asked->base != NULL ? port_digest(report, base, false) : "";
    if (base != NULL) {
        results_input(report, (input){asked->base != NULL ? "base" : "baseline",
                                      "Compared with",
                                      NULL,
                                      INPUT_TEXT,
                                      {.text = base}});
    }
    if (digest[0] != '\0') {
        results_input(report,
                      (input){"base_sha256", "Its SHA-256", NULL, INPUT_TEXT, {.text = digest}});
    }
}

/* The gate's section leads, and the summary has what its checks say. */
static void gate_conclude(results *report)
{
    results_lead(report);
    const section *own = report->sections;
    const char *passed = own->check_count > 0
                             ? "The port conforms."
                             : "The port conforms. Its cost was compared with nothing.";
    const char *failed = NULL;
    for (const check *one = own->checks; one != NULL && one < own->checks + own->check_count;
         one++) {
        passed = results_text(report, "%s %s", passed, one->detail);
        failed = failed == NULL && one->verdict == VERDICT_FAIL ? one->detail : failed;
    }
    results_conclude(report, passed);
    if (failed != NULL) {
        report->summary = results_text(report, "%s %s", report->summary, failed);
    }
}

static exit_status cost_judge(results *report, const options *chosen, const trial *on,
                              census counts[GATE_SIDES], problem *error)
{
    const gate_options *asked = options_of(chosen);
    const double *usual = asked->count ? COUNT_THRESHOLDS : TIME_THRESHOLDS;
    contest held = {.at = {{.spec = asked->base}, {.spec = chosen->port_spec}},
                    .on = on,
                    .ticks = ref_motion_ticks(on->motion)};
    for (int cost = 0; cost < COSTS; cost++) {
        held.limits[cost] = 1 + (asked->given[cost] ? asked->thresholds[cost] : usual[cost]);
    }
    if (!(asked->count ? counts_record(report, &held, counts, asked)
                       : race_record(report, &held, asked->budget))) {
        return contest_explain(&held, error);
    }
    gate_conclude(report);
    return EXIT_PASS;
}

static exit_status gate_deliver(results *report, const options *chosen, const census *counted,
                                problem *error)
{
    const char *save = options_of(chosen)->save;
    if (save != NULL && report->verdict != VERDICT_PASS) {
        results_note(report, "%s was not written, since the port did not pass.", save);
    } else if (save != NULL && !baseline_write(save, counted, error)) {
        return EXIT_BAD_INPUT;
    }
    report->for_ci = true;
    return results_deliver(report, chosen, error);
}

/* A check comes first: the cost of a wrong answer is of no interest. */
static exit_status gate_run(const options *chosen, const job *work, problem *error)
{
    census counts[GATE_SIDES] = {0};
    hearing heard;
    if (!options_check(chosen, job_last_tick(work) + 1, error) ||
        (options_of(chosen)->count && !counts_prepare(counts, chosen, work, error))) {
        return EXIT_BAD_INPUT;
    }
    if (!hearing_open(&heard, chosen, work, error)) {
        return EXIT_NO_VERDICT;
    }
    results report = {.subject = chosen->path, .command = chosen->command};
    inputs_record(&report, chosen, work);
    base_record(&report, options_of(chosen));
    exit_status status = hearing_judge(&report, chosen, &heard, error);
    if (status == EXIT_PASS && report.verdict == VERDICT_PASS) {
        status = cost_judge(&report, chosen, &heard.on, counts, error);
    } else {
        results_note(&report, "The port's cost was not compared, since it did not pass the check.");
    }
    status =
        status == EXIT_PASS ? gate_deliver(&report, chosen, &counts[GATE_PORT], error) : status;
    results_clear(&report);
    hearing_close(&heard);
    return status;
}

const command COMMAND_GATE = {
    .name = "gate",
    .summary = "fail if the port's ticks cost more than the base's",
    .details =
        "Checks the port, then times it and the base in turns until the ratios of the mean and of\n"
        "the slowest tick are clear, or the budget ends. Counting instructions repeats exactly, "
        "and\n"
        "can be stored. --out also writes junit.xml and summary.md.\n",
    .examples = "  sinebar gate part.csv --base ./old.so --port ./new.so --format markdown\n"
                "  sinebar gate part.csv --port ./new.so --period 20ms --baseline counts.ini\n",
    .takes = {.groups = GROUP_JOB | GROUP_VERDICT,
              .own = OWN_OPTIONS,
              .own_size = sizeof(gate_options)},
    .run_job = gate_run,
};
