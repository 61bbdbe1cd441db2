/* The contract that every kind of controller keeps. A kind with no example here fails. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/controllers/kinds.h"
#include "oracle/machine/kinematics.h"
#include "oracle/run/case.h"
#include "tests/support/tap.h"

/* The shell makes what the examples need. Ports in other processes are served by sinebar itself. */
static const char SETUP[] =
    "printf 'G21 G90\\nG0 X0 Y0 Z0 A-20 C0\\nG1 X10 A-25 F600\\nX20 Y2 C5\\nM2\\n' >part.ngc && "
    "ln -s \"$SINEBAR_BUILD/tests/oracle/controllers/remote/.libs/unruly.so\" port.so && "
    "ln -s \"$SINEBAR_BUILD/sinebar\" sinebar && "
    "./sinebar sample part.ngc --period 2ms >trace.csv 2>/dev/null && "
    "./sinebar vectors part.ngc --period 2ms 2>/dev/null | ./sinebar serve ./port.so >replies.txt";

static const struct {
    const char *scheme, *spec, *broken;
} EXAMPLES[] = {
    {"pipe:", "pipe:./sinebar serve ./port.so", "pipe:false"},
    {"file:", "file:replies.txt", "file:trace.csv"},
    {"trace:", "trace:trace.csv", "trace:absent.csv"},
    {"library", "./port.so", "./absent.so"},
};

typedef struct {
    int64_t rows;
    bool ordered, ended;
    sb_joints first, last;
} observed;

static observed rows_observe(const test_case *test)
{
    const controller_type *type = test->subject.type;
    trace_rows *rows = memory_alloc(1, sizeof *rows);
    observed seen = {.ordered = true};
    problem error;
    void *state;
    if (type->start(&state, test, &error)) {
        trace_status status;
        while ((status = type->next(state, rows, &error)) == TRACE_ROW) {
            seen.ordered = seen.ordered && rows->count > 0 && rows->facts->form == TRACE_JOINTS;
            for (const trace_row *row = rows->at; row < rows->at + rows->count; row++) {
                seen.ordered = seen.ordered && row->tick == seen.rows &&
                               fabs(row->time - 0.002 * (double)seen.rows) < 1e-12;
                memcpy(seen.last.at, row->at, sizeof seen.last.at);
                seen.first = seen.rows++ == 0 ? seen.last : seen.first;
            }
        }
        seen.ended = status == TRACE_END && rows->facts->rows == seen.rows;
        type->stop(state);
    }
    free(rows);
    return seen;
}

/* A float's rounding is under a thousandth of this many mm. */
static bool tip_is_at(const test_case *test, const sb_joints *joints, sb_vec3 tip)
{
    const machine *tool = &test->job.tool;
    return vector_distance(kinematics_forward(&tool->geometry, &tool->setup, joints).tip, tip) <
           1e-2;
}

static double figure_measured(test_case test, figure_id id)
{
    results report;
    problem error;
    test.scope = CASE_MEASURE;
    const figure *found =
        case_run(&report, &test, &error) ? results_find(&report, id, BASIS_EVERY_TICK) : NULL;
    const double value = found != NULL ? found->value : (double)NAN;
    results_clear(&report);
    return value;
}

static void kind_test(test_case test, const controller_type *type)
{
    const char *spec = type->scheme;
    const char *broken = NULL;
    for (size_t i = 0; i < COUNT_OF(EXAMPLES); i++) {
        if (strcmp(EXAMPLES[i].scheme, type->scheme) == 0) {
            spec = EXAMPLES[i].spec;
            broken = EXAMPLES[i].broken;
        }
    }
    test.subject = controller_find(CONTROLLERS, spec);
    tap_ok(test.subject.type == type, "%s: its name finds it", spec);
    const observed seen = rows_observe(&test);
    const observed again = rows_observe(&test);
    tap_ok(seen.ended && seen.ordered && seen.rows > TRACE_BATCH,
           "%s: it gives each tick in order, and ends", spec);
    tap_ok(tip_is_at(&test, &seen.first, (sb_vec3){0, 0, 0}) &&
               tip_is_at(&test, &seen.last, (sb_vec3){20, 2, 0}),
           "%s: it goes from the program's start to its end", spec);
    tap_ok(again.rows == seen.rows && again.last.at[SB_X] == seen.last.at[SB_X],
           "%s: a second run is the same", spec);
    tap_ok(figure_measured(test, FIGURE_TRACE_TICKS) == (double)seen.rows &&
               figure_measured(test, FIGURE_CONTOUR_TIP) < 0.02,
           "%s: a case measures its motion", spec);
    if (controller_is(&test.subject, NAMES_FILE | NAMES_COMMAND)) {
        test.subject = controller_find(CONTROLLERS, broken != NULL ? broken : spec);
        tap_ok(!rows_observe(&test).ended, "%s: one that is broken does not end well", spec);
    }
}

int main(int argc, char **argv)
{
    if (argc > 1) {
        execv("./sinebar", argv); /* a port's guard and its server are this program, run again */
        return EXIT_FAILURE;
    }
    char folder[] = "/tmp/sinebar-test-XXXXXX";
    test_case test = {.file = "part.ngc",
                      .job.period_ns = 2000000,
                      .subject = controller_find(CONTROLLERS, "builtin"),
                      .timeout = 60,
                      .quiet = true,
                      .scope = CASE_MEASURE,
                      .limits = MOTION_USUAL_LIMITS,
                      .bits = 128,
                      .jobs = 1};
    prepared_case ready;
    problem error;
    // NOLINTNEXTLINE(cert-env33-c): the command is a constant
    if (mkdtemp(folder) == NULL || chdir(folder) != 0 || system(SETUP) != 0 ||
        !machine_load(&test.job.tool, "table-ac", &error) || !case_prepare(&ready, &test, &error)) {
        tap_bail("the examples cannot be made");
    }
    for (const controller_type *const *type = CONTROLLERS; *type != NULL; type++) {
        kind_test(ready.test, *type);
    }
    case_close(&ready);
    static const char *const FILES[] = {"part.ngc", "port.so", "sinebar", "trace.csv",
                                        "replies.txt"};
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        unlink(FILES[i]);
    }
    rmdir(folder);
    return tap_done();
}
