/* sinebar audit */
#include "oracle/checks/motion/checks.h"
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"
#include "oracle/controllers/kinds.h"

static const char *units_read(options *chosen, const option *self, const char *text)
{
    (void)self;
    chosen->run.test.reading.units = text;
    return trace_units_are_known(text)
               ? NULL
               : "mm, um, m, inch, counts, or the size of a count such as 0.004mm";
}

static const char *waive_read(options *chosen, const option *self, const char *text)
{
    (void)self;
    chosen->run.test.limits.waived = text;
    return motion_waivers_are_known(text) ? NULL : "names of checks, such as feed,time.stall";
}

static const char *lines_read(options *chosen, const option *self, const char *text)
{
    motion_limits *limits = &chosen->run.test.limits;
    const bool read = read_ticks(chosen, self, text) == NULL && limits->last_line > 0;
    limits->first_line = limits->first_line > 0 ? limits->first_line : 1;
    return read ? NULL : "lines of the program, such as 12:40";
}

static const option OPTIONS[] = {
    {"--path", "PATH", NULL, "the program that the controller ran", INPUT(run.test.file)},
    {"--lines", "A:B", NULL, "judge only these lines; the trace may be an excerpt",
     .read = lines_read, .field = FIELD(int64_t, run.test.limits.first_line)},
    {"--columns", "LIST", NULL, "in order, as t:ms,X,Y,Z,-,A,C; or as X=NAME,Y=NAME",
     NAME(run.test.reading.columns, "a list of columns")},
    {"--units", "U", NULL, "of positions that name none: inch, counts, 0.004mm",
     .read = units_read},
    {"--times", "T", "believed", "believed, or even if the rows are and their times not",
     CHOICE(run.test.reading.times, "believed or even")},
    {"--no-unwrap", "", NULL, "a rotary step of over half a turn is real",
     FLAG(run.test.reading.keep_turns)},
    {"--between", "B", "moves", "the path's moves, or its spline",
     CHOICE(run.test.limits.between, "moves or spline")},
    {"--path-tolerance", "MM", "none", "of the tip, in place of the program's own",
     TOLERANCE(run.test.limits.tip, 1e-6, "at least 1e-6 mm, or none")},
    {"--axis-tolerance", "DEG", "none", "likewise the axis's",
     TOLERANCE(run.test.limits.axis, 1e-5, "at least 1e-5 degrees, or none")},
    {"--feed-tolerance", "SHARE", "none", "that any tick may run above its feed",
     TOLERANCE(run.test.limits.feed, 0, "a share of at least 0, or none")},
    {"--waive", "NAMES", NULL, "checks not to judge, such as feed,time.stall", .read = waive_read},
    {"--rapid-tolerance", "MM", "none", "the tip's, in the rapids between cuts",
     TOLERANCE(run.test.limits.rapid, 1e-6, "at least 1e-6 mm, or none")},
    {"--skip-distance", "MM", "1", "further off, the tool has left the path",
     REAL(run.test.limits.reach, 1e-3, 1e3, "a length from 0.001 to 1000 mm")},
    {"--max-gap", "MM", "0", "that the tool may move in a gap",
     REAL(run.test.limits.gap, 0, 1e9, "a length from 0 to 1e9 mm")},
    {"--ramp", "T", "500ms", "feed is not measured this near a start or a stop",
     PERIOD(run.test.limits.ramp_ns)},
    {0},
};

static bool audit_judge(results *report, options *chosen, problem *error)
{
    test_case *test = &chosen->run.test;
    const char *file = chosen->run.operands.names[0];
    test->subject = (controller){&CONTROLLER_RECORDING, file, file};
    const motion_limits *limits = &test->limits;
    const bool needs_program = isfinite(limits->tip) || isfinite(limits->axis) ||
                               isfinite(limits->rapid) || isfinite(limits->feed) ||
                               limits->first_line > 0 || limits->between == BETWEEN_SPLINE;
    return test->file != NULL || !needs_program
               ? case_run(report, test, error)
               : PROBLEM(error, NULL, 0,
                         "tolerances, --lines and --between need the program that was run: give "
                         "--path PATH");
}

const command COMMAND_AUDIT = {
    .name = "audit",
    .summary = "judge any controller's recording against its program",
    .details =
        "The trace is CSV or halsampler's output, of joints or of the tip; /dev/stdin reads a\n"
        "pipe. Judges all that the program commands: its path, rotary words, feeds, stops and\n"
        "rapids; and the machine's limits. With no program, only those limits.\n",
    .examples = "  sinebar audit run.halsampler --path part.ngc --machine linuxcnc-xyzac "
                "--path-tolerance 0.05\n",
    .takes = {.groups = GROUP_OUTPUT | GROUP_MACHINE | GROUP_REPORT | GROUP_CLAIMS | GROUP_HEIGHT,
              .own = OPTIONS,
              .operand = "TRACE [--path PATH]",
              .noun = "trace"},
    .judge = audit_judge,
};
