/* sinebar audit */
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

static const option OPTIONS[] = {
    {"--path", "PATH", NULL, "the program that the controller ran", INPUT(run.test.file)},
    {"--columns", "LIST", NULL, "in order, as t:ms,X,Y,Z,-,A,C; or as X=NAME,Y=NAME",
     NAME(run.test.reading.columns, "a list of columns")},
    {"--units", "U", NULL, "of positions that name none: inch, counts, 0.004mm",
     .read = units_read},
    {"--times", "T", "believed", "or even, if only the rows' times are uneven",
     CHOICE(run.test.reading.times, "believed or even")},
    {"--no-unwrap", "", NULL, "a rotary step of over half a turn is real",
     FLAG(run.test.reading.keep_turns)},
    {"--between", "B", "moves", "the path's moves, or its spline",
     CHOICE(run.test.limits.between, "moves or spline")},
    {"--path-tolerance", "MM", "none", "the tip's contour error",
     TOLERANCE(run.test.limits.tip, 1e-6, "at least 1e-6 mm, or none")},
    {"--axis-tolerance", "DEG", "none", "likewise the axis's",
     TOLERANCE(run.test.limits.axis, 1e-5, "at least 1e-5 degrees, or none")},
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
    return test->file != NULL
               ? case_run(report, test, error)
               : PROBLEM(error, NULL, 0, "audit needs the program that was run: give --path PATH");
}

const command COMMAND_AUDIT = {
    .name = "audit",
    .summary = "judge any controller's recording against its program",
    .details =
        "The trace is CSV or halsampler's output, of joints or of the tip; /dev/stdin reads a\n"
        "pipe. Measures contour error, skipped parts, feed and its spectrum, the joints'\n"
        "rates and the distance from the singular axis.\n",
    .examples = "  sinebar audit run.halsampler --path part.ngc --machine linuxcnc-xyzac "
                "--path-tolerance 0.05\n",
    .takes = {.groups = GROUP_OUTPUT | GROUP_MACHINE | GROUP_REPORT | GROUP_CLAIMS | GROUP_HEIGHT,
              .own = OPTIONS,
              .operand = "TRACE --path PATH",
              .noun = "trace"},
    .judge = audit_judge,
};
