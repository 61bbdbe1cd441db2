/* The options that commands share. */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/parallel.h"
#include "oracle/base/vector.h"
#include "oracle/cli/options.h"
#include "oracle/cli/values.h"
#include "oracle/controllers/ports/ports.h"
#include "oracle/controllers/rivals/rivals.h"
#include "oracle/spline/reference.h"

static const char *machine_read(options *chosen, const char *text)
{
    chosen->machine = text;
    names_add(&chosen->machines, text);
    return NULL;
}

static const char *offset_read(options *chosen, const char *text)
{
    chosen->offset_given = true;
    return value_vector(&chosen->job.tool.setup.offset, text)
               ? NULL
               : "three lengths in mm, such as 0,0,140.8417";
}

static const char *tool_length_read(options *chosen, const char *text)
{
    chosen->tool_length_given = true;
    return value_length(&chosen->job.tool.setup.tool_length, text);
}

static const char *tilt_read(options *chosen, const char *text)
{
    if (!value_vector(&chosen->tilt, text)) {
        return "three angles in degrees, such as 15,0,0";
    }
    chosen->job.tilt = vector_times(1 / DEGREES_PER_RADIAN, chosen->tilt);
    return NULL;
}

static const char *coordinates_read(options *chosen, const char *text)
{
    const int choice = value_choice(text, (const char *const[]){"auto", "tip", "joints"}, 3);
    chosen->job.coordinates = (coordinates_kind)choice;
    return choice >= 0 ? NULL : "auto, tip or joints";
}

static const char *corner_read(options *chosen, const char *text)
{
    return value_turn(&chosen->job.fidelity.corner, text);
}

static const char *reversal_read(options *chosen, const char *text)
{
    return value_turn(&chosen->job.fidelity.reversal, text);
}

static const char *path_tolerance_read(options *chosen, const char *text)
{
    return value_tolerance(&chosen->job.fidelity.tip, text, 1, 1e-6) ? NULL
                                                                     : "at least 1e-6 mm, or none";
}

static const char *axis_tolerance_read(options *chosen, const char *text)
{
    return value_tolerance(&chosen->job.fidelity.axis, text, 1 / DEGREES_PER_RADIAN, 1e-5)
               ? NULL
               : "at least 1e-5 degrees, or none";
}

static const char *speed_tolerance_read(options *chosen, const char *text)
{
    return value_tolerance(&chosen->job.fidelity.speed, text, 1, 1e-10)
               ? NULL
               : "a fraction of at least 1e-10, or none";
}

static const char *plan_read(options *chosen, const char *text)
{
    (void)text;
    chosen->job.plan = true;
    return NULL;
}

static const char *schedule_read(options *chosen, const char *text)
{
    (void)text;
    chosen->schedule = true;
    return NULL;
}

static const char *feed_read(options *chosen, const char *text)
{
    return value_feed(&chosen->job.feed, text);
}

static const char *period_read(options *chosen, const char *text)
{
    chosen->period_given = true;
    return value_period(&chosen->job.period_ns, text);
}

static const char *port_read(options *chosen, const char *text)
{
    chosen->port_spec = text;
    names_add(&chosen->port_specs, text);
    chosen->port = port_find(chosen->ports, text);
    if (spec_file(text) != NULL) {
        options_protect(chosen, spec_file(text));
    }
    return chosen->port != NULL ? NULL
                                : "a built-in port (builtin, literal, float), a rival (" RIVAL_NAMES
                                  "), a shared library, "
                                  "pipe:COMMAND or file:OUTPUTS";
}

static const char *timeout_read(options *chosen, const char *text)
{
    return value_between(&chosen->timeout, text, 1e-3, 1e5) ? NULL : "from 0.001 to 1e5 seconds";
}

static const char *claims_file_read(options *chosen, const char *text)
{
    const bool first = chosen->claims_file == NULL;
    chosen->claims_file = text;
    options_protect(chosen, text);
    return first ? NULL : "one claims file, and not a second";
}

static const char *shard_read(options *chosen, const char *text)
{
    char *index = memory_format("%.*s", (int)strcspn(text, "/"), text);
    const char *slash = strchr(text, '/');
    const bool valid = slash != NULL &&
                       value_whole(&chosen->shard.count, slash + 1, 1, MOST_SHARDS) &&
                       value_whole(&chosen->shard.index, index, 1, chosen->shard.count);
    free(index);
    return valid ? NULL : "K/N, with K from 1 to N, and N at most 10000";
}

static const char *cut_read(options *chosen, const char *text)
{
    chosen->cut = text;
    return *text != '\0' ? NULL : "the name of a file";
}

static const char *bits_read(options *chosen, const char *text)
{
    return value_whole(&chosen->bits, text, REF_LEAST_BITS, REFERENCE_MOST_BITS)
               ? NULL
               : "a whole number from 24 to 4096";
}

static const char *jobs_read(options *chosen, const char *text)
{
    return value_whole(&chosen->jobs, text, 1, PARALLEL_MOST_JOBS)
               ? NULL
               : "a whole number from 1 to 1024";
}

static const char *format_read(options *chosen, const char *text)
{
    const int choice =
        value_choice(text, (const char *const[]){"text", "tap", "json", "junit", "markdown"}, 5);
    chosen->format = (output_format)choice;
    return choice >= 0 ? NULL : "text, tap, json, junit or markdown";
}

static const char *engine_read(options *chosen, const char *text)
{
    const int choice = value_choice(text, (const char *const[]){"double", "reference"}, 2);
    chosen->engine = (engine_kind)choice;
    return choice >= 0 ? NULL : "double or reference";
}

static const char *oracle_read(options *chosen, const char *text)
{
    const int choice = value_choice(text, (const char *const[]){"fast", "mpfr"}, 2);
    chosen->oracle = (oracle_kind)choice;
    return choice >= 0 ? NULL : "fast or mpfr";
}

static const char *every_read(options *chosen, const char *text)
{
    return value_whole(&chosen->every, text, 1, SB_MAX_TICKS) ? NULL
                                                              : "a whole number from 1 to 2e9";
}

static const char *ticks_read(options *chosen, const char *text)
{
    return value_ticks(&chosen->first_tick, &chosen->last_tick, text);
}

static const char *tolerance_read(options *chosen, const char *text)
{
    const int choice = value_choice(text, TOLERANCE_NAMES, TOLERANCE_KINDS);
    chosen->tolerance = (tolerance_kind)choice;
    return choice >= 0 ? NULL : "double, float or counts";
}

static const char *cut_height_read(options *chosen, const char *text)
{
    return value_length(&chosen->cut_height, text);
}

static const char *out_read(options *chosen, const char *text)
{
    chosen->out = text;
    return *text != '\0' ? NULL : "the name of a folder";
}

const option COMMON_OPTIONS[] = {
    {"--machine", "NAME|FILE", machine_read, "table-ac", GROUP_MACHINE, SETS_RESULT,
     "a built-in machine or an INI file"},
    {"--offset", "X,Y,Z", offset_read, NULL, GROUP_MACHINE, SETS_PLACE,
     "the part's origin, mm (default: the machine's, else 0)"},
    {"--tilt", "A,B,C", tilt_read, NULL, GROUP_MACHINE, SETS_PLACE,
     "turn the part about X, then Y, then Z, degrees"},
    {"--tool-length", "L", tool_length_read, NULL, GROUP_MACHINE, SETS_RESULT,
     "mm (default: the machine's, else 0)"},
    {"--coordinates", "C", coordinates_read, "auto", GROUP_MACHINE, SETS_RESULT,
     "what G-code gives: tip or joints"},
    {"--corner-angle", "DEG", corner_read, NULL, GROUP_FIT, SETS_RESULT,
     "a sharper turn of the tip splits (default: 30; CSV 150)"},
    {"--reversal-angle", "DEG", reversal_read, NULL, GROUP_FIT, SETS_RESULT,
     "likewise of the axis's travel (default: 150)"},
    {"--path-tolerance", "MM", path_tolerance_read, NULL, GROUP_FIT, SETS_RESULT,
     "from the programmed lines (default: 0.01; CSV none)"},
    {"--axis-tolerance", "DEG", axis_tolerance_read, NULL, GROUP_FIT, SETS_RESULT,
     "from the programmed axis (default: 0.1; CSV none)"},
    {"--speed-tolerance", "E", speed_tolerance_read, "none", GROUP_FIT, SETS_RESULT,
     "largest parameterization error"},
    {"--plan", "", plan_read, NULL, GROUP_FIT, SETS_RESULT,
     "lower the feed to keep the machine's limits"},
    {"--schedule", "", schedule_read, NULL, GROUP_SCHEDULE, SETS_RESULT,
     "print the planned feeds, and check nothing"},
    {"--feed", "F", feed_read, NULL, GROUP_MACHINE, SETS_RESULT,
     "mm/min (default: the file's, else 400)"},
    {"--period", "T", period_read, "1ms", GROUP_MACHINE, SETS_RESULT,
     "the servo period, with its unit"},
    {"--port", "SPEC", port_read, "builtin", GROUP_PORT, SETS_RESULT,
     "a name, a library, pipe:COMMAND or file:OUTPUTS"},
    {"--timeout", "S", timeout_read, "10", GROUP_PORT, SETS_RESULT,
     "seconds for which a port may be silent"},
    {"--bits", "N", bits_read, "128", GROUP_FIT, SETS_RESULT, "the reference's precision"},
    {"--engine", "E", engine_read, "double", GROUP_ENGINE, SETS_RESULT,
     "double (the port) or reference"},
    {"--every", "N", every_read, "1", GROUP_TICKS, SETS_RESULT, "print every Nth tick"},
    {"--ticks", "FIRST:LAST", ticks_read, ":", GROUP_TICKS, SETS_RESULT,
     "print these, both included"},
    {"--claims", "FILE", claims_file_read, NULL, GROUP_CLAIMS, SETS_RESULT,
     "limits on figures, by name"},
    {"--tolerance", "T", tolerance_read, "double", GROUP_JUDGE, SETS_RESULT,
     "double, float or counts"},
    {"--oracle", "O", oracle_read, "fast", GROUP_JUDGE, SETS_RESULT,
     "fast, or mpfr at every tick: same verdict"},
    {"--cut-height", "H", cut_height_read, "10", GROUP_JUDGE, SETS_RESULT,
     "mm up the tool, for the effective feed"},
    {"--out", "DIR", out_read, NULL, GROUP_REPORT, SETS_OUTPUT, "also write the report there"},
    {"--cut", "FILE", cut_read, NULL, GROUP_CUT, SETS_OUTPUT,
     "write the smallest cut of the path that fails"},
    {"--shard", "K/N", shard_read, NULL, GROUP_SHARD, SETS_OUTPUT, "do part K of N, for merge"},
    {"--format", "F", format_read, "text", GROUP_OUTPUT, SETS_OUTPUT,
     "text, json, or for a verdict tap, junit or markdown"},
    {"--jobs", "N", jobs_read, NULL, GROUP_OUTPUT, SETS_OUTPUT, "threads (default: all cores)"},
    {0},
};
