#include "oracle/run/bench/bench.h"

#include <inttypes.h>
#include <stdlib.h>

#include "oracle/run/case.h"

static const int64_t USUAL_DURATION_NS = INT64_C(10000000000);

typedef struct {
    tick_range all, paced;
} ranges;

static bool ranges_choose(ranges *ticks, const bench_options *wanted, const bench_port *timed,
                          problem *error)
{
    const int64_t first = wanted->first_tick;
    const int64_t end = timed->ticks - 1;
    const int64_t count = (wanted->last_tick < end ? wanted->last_tick : end) - first + 1;
    const int64_t duration = wanted->duration_ns > 0 ? wanted->duration_ns : USUAL_DURATION_NS;
    const int64_t periods = (duration - 1) / timed->motion->period_ns + 1;
    *ticks = (ranges){{first, count}, {first, periods < count ? periods : count}};
    if (count < 1) {
        return PROBLEM(error, timed->on.work->path->file, 0,
                       "--ticks starts at %" PRId64 ", after the last tick, %" PRId64, first, end);
    }
    return !wanted->paced || ticks->paced.count <= LAPS_MOST ||
           PROBLEM(error, NULL, 0,
                   "a paced run takes at most %d ticks, and this has %" PRId64
                   "; give a shorter --duration",
                   LAPS_MOST, ticks->paced.count);
}

static void caveats_record(results *report, const bench_port *timed, tick_range range)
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
    if (timed->has_own_pace) {
        results_note(report,
                     "A rival keeps its own pace. Segments and lines are the reference's at "
                     "the same tick, and their changes are not tried as causes.");
    }
    if (!bench_port_has_laps(timed)) {
        results_note(report, "The port does not offer `bench`: cold caches and subnormal numbers "
                             "were not tried, and the processor is that of this computer.");
    }
}

static void port_measure(results *report, bench_port *timed, const bench_options *wanted,
                         const ranges *ticks)
{
    if (bench_port_is_sound(timed) && wanted->paced && !bench_port_has_laps(timed)) {
        port_fail(&timed->on.log, FAULT_UNUSABLE,
                  "cannot be paced: its greeting must offer `bench` (docs/protocol.md)");
    }
    if (!bench_port_is_sound(timed)) {
        return;
    }
    const platform_facts facts = platform_record(report, timed);
    caveats_record(report, timed, ticks->all);
    warm_pass *pass = warm_time(timed, ticks->all, (size_t)wanted->slowest);
    warm_record(report, timed, pass);
    causes_record(report, timed, pass);
    if (wanted->cold > 0 && bench_port_has_laps(timed)) {
        cold_record(report, timed, pass, wanted, &facts);
    }
    if (wanted->paced) {
        paced_record(report, timed, ticks->paced, wanted);
    }
    free(pass);
    bench_port_end(timed);
}

static bool port_judge(results *report, bench_port *timed, const run_request *request,
                       const bench_options *wanted, problem *error)
{
    ranges ticks = {0};
    const trial *on = &timed->on;
    if (bench_port_is_sound(timed) && !ranges_choose(&ticks, wanted, timed, error)) {
        return false;
    }
    port_measure(report, timed, wanted, &ticks);
    if (on->log.fault == FAULT_UNUSABLE || (on->log.fault != FAULT_NONE && on->port->end == NULL)) {
        return port_is_sound(&on->order, error);
    }
    if (!bench_port_is_sound(timed)) {
        conduct_record(report, on, timed->opened);
    } else if (wanted->paths > 0 && !search_record(report, request, wanted, error)) {
        return false;
    }
    results_conclude(report,
                     "Each tick that was timed fits in the period. These are measurements, "
                     "not a bound on the execution time, and the commands were not checked.");
    return true;
}

bool bench_run(results *report, const run_request *request, const bench_options *wanted,
               problem *error)
{
    bench_port timed;
    *report = case_results(&request->test);
    if (!bench_port_open(&timed, &request->test, error)) {
        return false;
    }
    inputs_record_port(report, &request->test);
    const bool judged = port_judge(report, &timed, request, wanted, error);
    bench_port_close(&timed);
    return judged;
}
