/* The options that commands share. */
#include <float.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/number.h"
#include "oracle/base/parallel.h"
#include "oracle/cli/values.h"
#include "oracle/run/shard/shard.h"

static const char *machine_read(options *chosen, const option *self, const char *text)
{
    (void)self;
    names_add(&chosen->run.machines, text);
    return NULL;
}

static const char *claims_file_read(options *chosen, const option *self, const char *text)
{
    const bool first = chosen->run.test.claims.file == NULL;
    return first ? read_file(chosen, self, text) : "one claims file, and not a second";
}

static const char *shard_read(options *chosen, const option *self, const char *text)
{
    shard_choice *shard = &chosen->run.test.shard;
    char *index = memory_format("%.*s", (int)strcspn(text, "/"), text);
    const char *slash = strchr(text, '/');
    const bool valid = slash != NULL &&
                       number_parse_whole(&shard->count, slash + 1, 1, MOST_SHARDS) &&
                       number_parse_whole(&shard->index, index, 1, shard->count);
    free(index);
    return valid ? NULL : self->expected;
}

const option COMMON_OPTIONS[] = {
    {"--machine", "NAME|FILE", "table-ac", "a built-in machine or an INI file", machine_read,
     .group = GROUP_MACHINE},
    {"--offset", "X,Y,Z", NULL, "the part's origin, mm (default: the machine's, else 0)",
     VECTOR(run.test.job.tool.setup.offset, "three lengths in mm, such as 0,0,140.8417"),
     .group = GROUP_MACHINE, SETS_PLACE},
    {"--tilt", "A,B,C", NULL, "turn the part about X, then Y, then Z, degrees",
     VECTOR(run.test.tilt, "three angles in degrees, such as 15,0,0"), .group = GROUP_MACHINE,
     SETS_PLACE},
    {"--tool-length", "L", NULL, "mm (default: the machine's, else 0)",
     LENGTH(run.test.job.tool.setup.tool_length), .group = GROUP_MACHINE},
    {"--coordinates", "C", "auto", "what G-code gives: tip or joints",
     CHOICE(run.test.job.coordinates, "auto, tip or joints"), .group = GROUP_MACHINE},
    {"--corner-angle", "DEG", NULL, "a sharper turn of the tip splits (default: 30; CSV 150)",
     TURN(run.test.job.fidelity.corner), .group = GROUP_FIT},
    {"--reversal-angle", "DEG", NULL, "likewise of the axis's travel (default: 150)",
     TURN(run.test.job.fidelity.reversal), .group = GROUP_FIT},
    {"--path-tolerance", "MM", NULL, "from the programmed lines (default: 0.01; CSV none)",
     TOLERANCE(run.test.job.fidelity.tip, 1e-6, "at least 1e-6 mm, or none"), .group = GROUP_FIT},
    {"--axis-tolerance", "DEG", NULL, "from the programmed axis (default: 0.1; CSV none)",
     TOLERANCE(run.test.job.fidelity.axis, 1e-5, "at least 1e-5 degrees, or none"),
     .group = GROUP_FIT},
    {"--speed-tolerance", "E", "none", "largest parameterization error",
     TOLERANCE(run.test.job.fidelity.speed, 1e-10, "a fraction of at least 1e-10, or none"),
     .group = GROUP_FIT},
    {"--plan", "", NULL, "lower the feed to keep the machine's limits", FLAG(run.test.job.plan),
     .group = GROUP_FIT},
    {"--schedule", "", NULL, "print the planned feeds, and check nothing", FLAG(schedule),
     .group = GROUP_SCHEDULE},
    {"--feed", "F", NULL, "mm/min (default: the file's, else 400)",
     REAL(run.test.job.feed, DBL_TRUE_MIN, LIMIT_FEED, "a feed in mm/min, above 0 and at most 1e9"),
     .group = GROUP_MACHINE},
    {"--period", "T", "1ms", "the servo period, with its unit", PERIOD(run.test.job.period_ns),
     .group = GROUP_MACHINE},
    {"--port", "SPEC", "builtin", "a name, a library, pipe:COMMAND or file:OUTPUTS",
     PORT(run.test.subject), .group = GROUP_PORT},
    {"--timeout", "S", "10", "seconds for which a port may be silent",
     REAL(run.test.timeout, 1e-3, 1e5, "from 0.001 to 1e5 seconds"), .group = GROUP_PORT},
    {"--bits", "N", "128", "the reference's precision",
     WHOLE(run.test.bits, REF_LEAST_BITS, REFERENCE_MOST_BITS, "a whole number from 24 to 4096"),
     .group = GROUP_FIT},
    {"--engine", "E", "double", "double (the port) or reference",
     CHOICE(sample.engine, "double or reference"), .group = GROUP_ENGINE},
    {"--every", "N", "1", "print every Nth tick",
     WHOLE(sample.every, 1, SB_MAX_TICKS, "a whole number from 1 to 2e9"), .group = GROUP_TICKS},
    {"--ticks", "FIRST:LAST", ":", "print these, both included", TICKS(sample.first_tick),
     .group = GROUP_TICKS},
    {"--claims", "FILE", NULL, "limits on figures, by name", claims_file_read,
     FIELD(const char *, run.test.claims.file), .expected = "the name of a file", GROUP_CLAIMS},
    {"--tolerance", "T", "double", "double, float or counts",
     CHOICE(run.test.tolerance, "double, float or counts"), .group = GROUP_JUDGE},
    {"--oracle", "O", "fast", "fast, or mpfr at every tick: same verdict",
     CHOICE(run.test.oracle, "fast or mpfr"), .group = GROUP_JUDGE},
    {"--cut-height", "H", "10", "mm up the tool, for the effective feed",
     LENGTH(run.test.cut_height), .group = GROUP_JUDGE | GROUP_HEIGHT},
    {"--out", "DIR", NULL, "also write the report there", NAME(run.out, "the name of a folder"),
     .group = GROUP_REPORT, SETS_OUTPUT},
    {"--cut", "FILE", NULL, "write the smallest cut of the path that fails",
     NAME(run.cut, "the name of a file"), .group = GROUP_CUT, SETS_OUTPUT},
    {"--shard", "K/N", NULL, "do part K of N, for merge", shard_read,
     .expected = "K/N, with K from 1 to N, and N at most 10000", GROUP_SHARD, SETS_OUTPUT},
    {"--format", "F", "text", "text, json, or for a verdict tap, junit or markdown",
     CHOICE(format, "text, json, tap, junit or markdown"), .group = GROUP_OUTPUT, SETS_OUTPUT},
    {"--jobs", "N", NULL, "threads (default: all cores)",
     WHOLE(run.test.jobs, 1, PARALLEL_MOST_JOBS, "a whole number from 1 to 1024"),
     .group = GROUP_OUTPUT, SETS_OUTPUT},
    {0},
};
