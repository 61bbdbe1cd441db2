/* sinebar bench. */
#include <inttypes.h>
#include <stdlib.h>

#include "oracle/cli/values.h"
#include "oracle/run/bench/bench.h"

static bench_options *options_of(const options *chosen)
{
    return chosen->own;
}

static const char *range_read(options *chosen, const char *text)
{
    return value_ticks(&chosen->first_tick, &chosen->last_tick, text);
}

static const char *slowest_read(options *chosen, const char *text)
{
    return value_whole(&options_of(chosen)->slowest, text, 1, MOST_SLOWEST) ? NULL
                                                                            : "from 1 to 100";
}

static const char *cold_read(options *chosen, const char *text)
{
    return value_whole(&options_of(chosen)->cold, text, 0, 1000000) ? NULL : "from 0 to 1e6 ticks";
}

static const char *evict_read(options *chosen, const char *text)
{
    return value_whole(&options_of(chosen)->evicted_mib, text, 1, LAPS_MOST_EVICTED >> 20)
               ? NULL
               : "from 1 to 1024 MiB";
}

static const char *paced_read(options *chosen, const char *text)
{
    (void)text;
    options_of(chosen)->paced = true;
    return NULL;
}

static const char *duration_read(options *chosen, const char *text)
{
    options_of(chosen)->paced = true;
    return value_period(&options_of(chosen)->duration_ns, text) == NULL
               ? NULL
               : "a time of at most 3600s with its unit, such as 10s or 500ms";
}

static const char *priority_read(options *chosen, const char *text)
{
    return value_whole(&options_of(chosen)->priority, text, 0, PLATFORM_MOST_PRIORITY)
               ? NULL
               : "from 0 to 99";
}

static const char *search_read(options *chosen, const char *text)
{
    return value_whole(&options_of(chosen)->paths, text, 0, 2000000000) ? NULL
                                                                        : "from 0 to 2e9 paths";
}

static const char *seed_read(options *chosen, const char *text)
{
    return value_whole(&options_of(chosen)->seed, text, 0, 2000000000) ? NULL : "from 0 to 2e9";
}

static const int64_t USUAL_DURATION_NS = INT64_C(10000000000);

static const option OPTIONS[] = {
    {"--ticks", "FIRST:LAST", range_read, ":", 0, SETS_RESULT, "time these, both included"},
    {"--slowest", "N", slowest_read, "10", 0, SETS_RESULT, "list so many of the slowest ticks"},
    {"--cold", "N", cold_read, "100", 0, SETS_RESULT, "ticks to time with cold caches, or 0"},
    {"--evict", "MIB", evict_read, NULL, 0, SETS_RESULT,
     "written to empty them (default: twice the largest)"},
    {"--paced", "", paced_read, NULL, 0, SETS_RESULT, "also run at the real period"},
    {"--duration", "T", duration_read, NULL, 0, SETS_RESULT,
     "likewise, for at most so long (default: 10s)"},
    {"--priority", "P", priority_read, "80", 0, SETS_RESULT, "SCHED_FIFO when paced; 0 for none"},
    {"--search", "N", search_read, "0", 0, SETS_RESULT, "generated paths to try for a slower tick"},
    {"--seed", "S", seed_read, "1", 0, SETS_RESULT, "of those paths"},
    {0},
};

typedef struct {
    tick_range all, paced;
} ranges;

static bool ranges_choose(ranges *ticks, const options *chosen, const subject *timed,
                          problem *error)
{
    const bench_options *wanted = chosen->own;
    const int64_t first = chosen->first_tick;
    const int64_t end = timed->ticks - 1;
    const int64_t count = (chosen->last_tick < end ? chosen->last_tick : end) - first + 1;
    const int64_t duration = wanted->duration_ns > 0 ? wanted->duration_ns : USUAL_DURATION_NS;
    const int64_t periods = (duration - 1) / timed->motion->period_ns + 1;
    *ticks = (ranges){{first, count}, {first, periods < count ? periods : count}};
    if (count < 1) {
        return PROBLEM(error, chosen->path, 0,
                       "--ticks starts at %" PRId64 ", after the last tick, %" PRId64, first, end);
    }
    return !wanted->paced || ticks->paced.count <= LAPS_MOST ||
           PROBLEM(error, NULL, 0,
                   "a paced run takes at most %d ticks, and this has %" PRId64
                   "; give a shorter --duration",
                   LAPS_MOST, ticks->paced.count);
}

static void caveats_record(results *report, const subject *timed, tick_range range)
{
    const trial *on = &timed->on;
    if (range.count < timed->ticks) {
        results_note(report, "Only ticks %" PRId64 " to %" PRId64 " were timed.", range.first,
                     range.first + range.count - 1);
    }
    if (!trial_offers(on, SB_STAGE_SAMPLER)) {
        results_note(report, "The port has no sampler: its kinematics are timed on the reference's "
                             "poses.");
    } else if (!trial_offers(on, SB_STAGE_KINEMATICS)) {
        results_note(report, "The port has no kinematics, so they are not in these times.");
    }
    if (timed->drifts) {
        results_note(report,
                     "A rival keeps its own pace. Segments and lines are the reference's at "
                     "the same tick, and their changes are not tried as causes.");
    }
    if (!subject_is_full(timed)) {
        results_note(report, "The port does not offer `bench`: cold caches and subnormal numbers "
                             "were not tried, and the processor is that of this computer.");
    }
}

static void subject_measure(results *report, subject *timed, const bench_options *wanted,
                            const ranges *ticks)
{
    if (subject_is_sound(timed) && wanted->paced && !subject_is_full(timed)) {
        port_fail(&timed->on.log, FAULT_UNUSABLE,
                  "cannot be paced: its greeting must offer `bench` (docs/protocol.md)");
    }
    if (!subject_is_sound(timed)) {
        return;
    }
    const platform_facts facts = facts_record(report, timed);
    caveats_record(report, timed, ticks->all);
    warm_pass *pass = warm_time(timed, ticks->all, (size_t)wanted->slowest);
    warm_record(report, timed, pass);
    causes_record(report, timed, pass);
    if (wanted->cold > 0 && subject_is_full(timed)) {
        cold_record(report, timed, pass, wanted, &facts);
    }
    if (wanted->paced) {
        paced_record(report, timed, ticks->paced, wanted);
    }
    free(pass);
    subject_end(timed);
}

static exit_status subject_judge(results *report, subject *timed, const options *chosen,
                                 problem *error)
{
    ranges ticks = {0};
    if (subject_is_sound(timed) && !ranges_choose(&ticks, chosen, timed, error)) {
        return EXIT_BAD_INPUT;
    }
    subject_measure(report, timed, chosen->own, &ticks);
    if (timed->on.log.fault == FAULT_UNUSABLE ||
        (timed->on.log.fault != FAULT_NONE && timed->on.port->end == NULL)) {
        return port_explain(error, &timed->on.order);
    }
    if (!subject_is_sound(timed)) {
        conduct_record(report, &timed->on, timed->opened);
    } else if (options_of(chosen)->paths > 0 && !search_record(report, chosen, error)) {
        return EXIT_BAD_INPUT;
    }
    results_conclude(report,
                     "Each tick that was timed fits in the period. These are measurements, "
                     "not a bound on the execution time, and the commands were not checked.");
    return results_deliver(report, chosen, error);
}

static exit_status bench_run(const options *chosen, const job *work, problem *error)
{
    const report_target target = results_target(chosen);
    subject timed;
    if (target.folder != NULL && !report_folder_check(&target, error)) {
        return EXIT_BAD_INPUT;
    }
    if (!subject_open(&timed, chosen, work, error)) {
        return EXIT_NO_VERDICT;
    }
    results report = {.subject = chosen->path, .command = chosen->command};
    inputs_record(&report, chosen, work);
    const exit_status status = subject_judge(&report, &timed, chosen, error);
    results_clear(&report);
    subject_close(&timed);
    return status;
}

const command COMMAND_BENCH = {
    .name = "bench",
    .summary = "time the port's ticks, and say why the slowest are slow",
    .details = "Times every tick with warm caches and some with cold ones; if asked, runs them at "
               "the real\nperiod, and searches generated paths for a slower tick, whose path is "
               "kept in --out or else\nhere. A measured maximum is not a bound. The commands are "
               "not checked: use check for that.\n",
    .examples = "  sinebar bench datasets/side-milling.csv --port ./myport.so --out report\n"
                "  sinebar bench part.csv --paced --duration 30s --search 1000\n",
    .takes = {.groups = GROUP_JOB | GROUP_REPORT,
              .own = OPTIONS,
              .own_size = sizeof(bench_options)},
    .run_job = bench_run,
};
