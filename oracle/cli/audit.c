/* sinebar audit: its options, and the way from two files to a report. */
#include "oracle/checks/motion/audit.h"
#include "config.h"
#include "oracle/base/vector.h"
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"
#include "oracle/trace/fields.h"

typedef struct {
    trace_settings reading;
    audit_limits limits;
    bool spline;
} audit_options;

static audit_options *options_of(const options *chosen)
{
    return chosen->own;
}

static const char *path_read(options *chosen, const char *text)
{
    chosen->path = text;
    options_protect(chosen, text);
    return NULL;
}

static const char *columns_read(options *chosen, const char *text)
{
    options_of(chosen)->reading.columns = text;
    return NULL;
}

static const char *units_read(options *chosen, const char *text)
{
    const trace_settings plain = {.machine = sb_machine_find("table-ac")};
    options_of(chosen)->reading.units = text;
    return field_scale(SB_X, word_whole(text), &plain) > 0 ? NULL : "mm, um, m, inch or counts";
}

static const char *unwrap_read(options *chosen, const char *text)
{
    (void)text;
    options_of(chosen)->reading.keep_turns = true;
    return NULL;
}

static const char *between_read(options *chosen, const char *text)
{
    const int choice = value_choice(text, (const char *const[]){"moves", "spline"}, 2);
    options_of(chosen)->spline = choice == 1;
    return choice >= 0 ? NULL : "moves or spline";
}

static const char *tip_limit_read(options *chosen, const char *text)
{
    const bool valid = value_tolerance(&options_of(chosen)->limits.tip, text, 1, 1e-6);
    return valid ? NULL : "at least 1e-6 mm, or none";
}

static const char *rapid_limit_read(options *chosen, const char *text)
{
    const bool valid = value_tolerance(&options_of(chosen)->limits.rapid, text, 1, 1e-6);
    return valid ? NULL : "at least 1e-6 mm, or none";
}

static const char *axis_limit_read(options *chosen, const char *text)
{
    double *limit = &options_of(chosen)->limits.axis;
    const bool valid = value_tolerance(limit, text, 1 / DEGREES_PER_RADIAN, 1e-5);
    return valid ? NULL : "at least 1e-5 degrees, or none";
}

static const char *reach_read(options *chosen, const char *text)
{
    const bool valid = value_between(&options_of(chosen)->limits.reach, text, 1e-3, 1e3);
    return valid ? NULL : "a length from 0.001 to 1000 mm";
}

static const char *gap_read(options *chosen, const char *text)
{
    const bool valid = value_between(&options_of(chosen)->limits.gap, text, 0, 1e9);
    return valid ? NULL : "a length from 0 to 1e9 mm";
}

static const char *ramp_read(options *chosen, const char *text)
{
    int64_t ns = 0;
    const char *expected = value_period(&ns, text);
    options_of(chosen)->limits.ramp = (double)ns / 1e9;
    return expected;
}

static const option OPTIONS[] = {
    {"--path", "PATH", path_read, NULL, 0, SETS_RESULT, "the program that the controller ran"},
    {"--columns", "LIST", columns_read, NULL, 0, SETS_RESULT,
     "such as t:ms,X,Y,Z,-,A,C or tick,x,y,z,i,j,k"},
    {"--units", "U", units_read, NULL, 0, SETS_RESULT,
     "of positions that name none: mm, inch or counts"},
    {"--no-unwrap", "", unwrap_read, NULL, 0, SETS_RESULT,
     "a rotary step of over half a turn is real"},
    {"--between", "B", between_read, "moves", 0, SETS_RESULT, "the path's moves, or its spline"},
    {"--path-tolerance", "MM", tip_limit_read, "none", 0, SETS_RESULT, "the tip's contour error"},
    {"--axis-tolerance", "DEG", axis_limit_read, "none", 0, SETS_RESULT, "likewise the axis's"},
    {"--rapid-tolerance", "MM", rapid_limit_read, "none", 0, SETS_RESULT,
     "the tip's, in the rapids between cuts"},
    {"--skip-distance", "MM", reach_read, "1", 0, SETS_RESULT,
     "further off, the tool has left the path"},
    {"--max-gap", "MM", gap_read, "0", 0, SETS_RESULT, "that the tool may move in a gap"},
    {"--ramp", "T", ramp_read, "500ms", 0, SETS_RESULT, "feed is left aside this near a stop"},
    {0},
};

static void sources_record(results *report, const options *chosen, const audit *done)
{
    const toolpath *path = done->path->path;
    const sb_setup *setup = &done->tool->setup;
    const char *between = options_of(chosen)->spline ? "spline" : "moves";
    const input inputs[] = {
        {"trace", "Trace", NULL, INPUT_TEXT, {.text = chosen->operands[0]}},
        {"trace_sha256", "Its SHA-256", NULL, INPUT_TEXT, {.text = done->facts->sha256}},
        {"path", "Tool path", NULL, INPUT_TEXT, {.text = path->file}},
        {"sha256", "Its SHA-256", NULL, INPUT_TEXT, {.text = path->sha256}},
        {"between", "Measured from its", NULL, INPUT_TEXT, {.text = between}},
        {"machine", "Machine", NULL, INPUT_TEXT, {.text = chosen->machine}},
        {"machine_sha256", "Its SHA-256", NULL, INPUT_TEXT, {.text = done->tool->sha256}},
        {"offset", "Offset", "mm", INPUT_VECTOR, {.vector = point_of(setup->offset)}},
        {"tilt", "Tilt", "deg", INPUT_VECTOR, {.vector = point_of(chosen->tilt)}},
        {"tool_length", "Tool length", "mm", INPUT_REAL, {.real = setup->tool_length}},
        {"version", "sinebar version", NULL, INPUT_TEXT, {.text = PACKAGE_VERSION}},
    };
    for (const input *one = inputs; one < inputs + COUNT_OF(inputs); one++) {
        if (one->kind != INPUT_TEXT || one->text[0] != '\0') {
            results_input(report, *one);
        }
    }
    for (size_t i = 0; i < done->facts->note_count + path->note_count; i++) {
        const size_t own = done->facts->note_count;
        results_note(report, "%s", i < own ? done->facts->notes[i] : path->notes[i - own]);
    }
    if (path->locations[1].blend == BLEND_CURVE && !options_of(chosen)->spline) {
        results_note(report,
                     "The path's rows were joined by straight lines and great circles. If the "
                     "controller fits a curve through them, give --between spline.");
    }
}

static exit_status course_audit(const options *chosen, const course *path, trace *source,
                                problem *error)
{
    audit_limits limits = options_of(chosen)->limits;
    limits.reach = isfinite(limits.tip) ? fmax(limits.reach, 2 * limits.tip) : limits.reach;
    audit *work = audit_alloc(path, trace_known(source), limits);
    trace_row row;
    trace_status reading;
    while ((reading = trace_next(&row, source, error)) == TRACE_ROW) {
        audit_add(work, &row);
    }
    exit_status status = EXIT_BAD_INPUT;
    if (reading == TRACE_END) {
        results report = {.subject = chosen->operands[0], .command = chosen->command};
        sources_record(&report, chosen, work);
        const char *meaning = audit_record(&report, work);
        if (claims_judge(&report, &chosen->claims, error)) {
            results_conclude(&report, meaning);
            status = results_deliver(&report, chosen, error);
        }
        results_clear(&report);
    }
    audit_free(work);
    return status;
}

static exit_status trace_audit(const options *chosen, const toolpath *path, const job *fitted,
                               problem *error)
{
    trace_settings reading = options_of(chosen)->reading;
    reading.machine = &chosen->job.tool.geometry;
    reading.period = (double)chosen->job.period_ns / 1e9;
    trace *source = trace_open(chosen->operands[0], &reading, error);
    course legs;
    exit_status status = EXIT_BAD_INPUT;
    if (source != NULL && course_make(&legs, path, &chosen->job, fitted,
                                      trace_known(source)->form != TRACE_TIP, error)) {
        status = course_audit(chosen, &legs, source, error);
        course_clear(&legs);
    }
    trace_close(source);
    return status;
}

static exit_status audit_run(const options *chosen, problem *error)
{
    const report_target target = results_target(chosen);
    const bool spline = options_of(chosen)->spline;
    read_settings settings = job_read_settings(&chosen->job);
    settings.chord_tolerance = spline ? settings.chord_tolerance : COURSE_CHORD;
    if (chosen->path == NULL) {
        problem_write(error, NULL, 0, "audit needs the program that was run: give --path PATH");
        return EXIT_BAD_INPUT;
    }
    toolpath path;
    job fitted;
    exit_status status = EXIT_BAD_INPUT;
    if ((target.folder != NULL && !report_folder_check(&target, error)) ||
        !toolpath_read(&path, chosen->path, &settings, error)) {
        return status;
    }
    if (!spline) {
        status = trace_audit(chosen, &path, NULL, error);
    } else if (job_make(&fitted, &path, &chosen->job, error)) {
        status = trace_audit(chosen, &path, &fitted, error);
        job_clear(&fitted);
    }
    toolpath_clear(&path);
    return status;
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
    .takes = {.groups = GROUP_OUTPUT | GROUP_MACHINE | GROUP_REPORT | GROUP_CLAIMS,
              .own = OPTIONS,
              .own_size = sizeof(audit_options),
              .operand = "TRACE --path PATH",
              .noun = "trace"},
    .run_bare = audit_run,
};
