/* sinebar bench */
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"

static const option OPTIONS[] = {
    {"--ticks", "FIRST:LAST", ":", "time these, both included", TICKS(bench.first_tick)},
    {"--slowest", "N", "10", "list so many of the slowest ticks",
     WHOLE(bench.slowest, 1, MOST_SLOWEST, "from 1 to 100")},
    {"--cold", "N", "100", "ticks to time with cold caches, or 0",
     WHOLE(bench.cold, 0, 1e6, "from 0 to 1e6 ticks")},
    {"--evict", "MIB", NULL, "written to empty them (default: twice the largest)",
     WHOLE(bench.evicted_mib, 1, LAPS_MOST_EVICTED >> 20, "from 1 to 1024 MiB")},
    {"--paced", "", NULL, "also run at the real period", FLAG(bench.paced)},
    {"--duration", "T", NULL, "likewise, for at most so long (default: 10s)",
     PERIOD(bench.duration_ns)},
    {"--priority", "P", "80", "SCHED_FIFO when paced; 0 for none",
     WHOLE(bench.priority, 0, PLATFORM_MOST_PRIORITY, "from 0 to 99")},
    {"--search", "N", "0", "generated paths to try for a slower tick",
     WHOLE(bench.paths, 0, 2e9, "from 0 to 2e9 paths")},
    {"--seed", "S", "1", "of those paths", WHOLE(bench.seed, 0, 2e9, "from 0 to 2e9")},
    {0},
};

static bool bench_judge(results *report, options *chosen, problem *error)
{
    chosen->bench.paced = chosen->bench.paced || chosen->bench.duration_ns > 0;
    return bench_run(report, &chosen->run, &chosen->bench, error);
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
    .takes = {.groups = GROUP_JOB | GROUP_REPORT, .own = OPTIONS},
    .prepare = case_prepare,
    .judge = bench_judge,
};
