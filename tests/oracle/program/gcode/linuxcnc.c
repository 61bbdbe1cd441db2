/* The reader against LinuxCNC's own interpreter, rs274, on the programs that come with it. */
#include <fcntl.h>
#include <sinebar/sinebar.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "oracle/base/vector.h"
#include "tests/oracle/program/sample.h"
#include "tests/support/tap.h"

static const char INTERPRETER[] = "/usr/bin/rs274";
static const char DEMOS[] = "/usr/share/doc/linuxcnc/examples/sample-configs/sim/axis/vismach/"
                            "5axis/table-rotary-tilting/demos";

/* rs274 prints four decimals. The programs have three, so only feeds and centres are rounded. */
static const double PRINTED = 0.5e-4 + 1e-9;
static const double EXACT = 1e-12;

/* In mm. The ends of an arc are rounded to three decimals, so its radius changes a little. */
static const double ROUNDNESS = 2e-3;

enum {
    LINE_SIZE = 512,
    MOST_ARGUMENTS = 9
};

typedef struct {
    const toolpath *path;
    char tilt; /* the inner joint's letter */
    size_t next, moves, mismatches;
    double feed;
    double tip_error, axis_error, feed_error, radius_error;
} comparison;

static FILE *file_open(const char *name, const char *mode)
{
    FILE *stream = fopen(name, mode);
    if (stream == NULL) {
        tap_bail("cannot open a file");
    }
    return stream;
}

/* M428 and M429 are the sample machine's own codes, which rs274 lacks. */
static void program_copy(const char *copy, const char *program)
{
    FILE *from = file_open(program, "r");
    FILE *to = file_open(copy, "w");
    for (char line[LINE_SIZE]; fgets(line, sizeof line, from) != NULL;) {
        fputs(strncmp(line, "M42", 3) == 0 ? "\n" : line, to);
    }
    fclose(from);
    fclose(to);
}

/* It keeps a table of tools in its home folder. */
static bool interpreter_run(const char *folder, char *program, char *calls)
{
    char *home = memory_format("HOME=%s", folder);
    char name[] = "rs274";
    char batch[] = "-g";
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    int status = -1;
    if (posix_spawn(&child, INTERPRETER, &actions, NULL,
                    (char *[]){name, batch, program, calls, NULL}, (char *[]){home, NULL}) == 0) {
        waitpid(child, &status, 0);
    }
    posix_spawn_file_actions_destroy(&actions);
    free(home);
    return status == 0;
}

static bool call_parse(double arguments[MOST_ARGUMENTS], const char *line, const char *name)
{
    const char *cursor = strstr(line, name);
    if (cursor == NULL) {
        return false;
    }
    cursor += strlen(name);
    for (int i = 0; i < MOST_ARGUMENTS && (*cursor == '(' || *cursor == ','); i++) {
        char *end = NULL;
        arguments[i] = strtod(cursor + 1, &end);
        cursor = end;
    }
    return true;
}

static sb_vec3 axis_of(const double abc[3], char tilt)
{
    const double angle = abc[tilt - 'A'] / DEGREES_PER_RADIAN;
    const double c = abc[2] / DEGREES_PER_RADIAN;
    return tilt == 'A' ? (sb_vec3){sin(angle) * sin(c), sin(angle) * cos(c), cos(angle)}
                       : (sb_vec3){-sin(angle) * cos(c), sin(angle) * sin(c), cos(angle)};
}

static void move_compare(comparison *with, sb_vec3 tip, const double abc[3], bool rapid)
{
    with->moves++;
    if (with->next >= with->path->count) {
        with->mismatches++;
        return;
    }
    const location *at = &with->path->locations[with->next++];
    with->mismatches += at->rapid != rapid;
    with->tip_error = tap_worse(with->tip_error, vector_distance(at->pose.tip, tip));
    with->axis_error =
        tap_worse(with->axis_error, vector_distance(at->pose.axis, axis_of(abc, with->tilt)));
    if (!rapid && with->next > 1 && vector_distance(at[-1].pose.tip, tip) > 0) {
        with->feed_error = tap_worse(with->feed_error, fabs(at->feed - with->feed));
    }
}

/* The arguments are the end's X and Y, the centre's, the sense, and Z, A, B and C. */
static void arc_compare(comparison *with, const double call[MOST_ARGUMENTS])
{
    const sb_vec3 end = {call[0], call[1], call[5]};
    const sb_vec3 centre = {call[2], call[3], call[5]};
    for (; with->next + 1 < with->path->count; with->next++) {
        const location *at = &with->path->locations[with->next];
        if (at[1].line != at->line) {
            break;
        }
        const sb_vec3 spoke = vector_between(centre, at->pose.tip);
        with->mismatches +=
            !(vector_cross(spoke, vector_between(centre, at[1].pose.tip)).z * call[4] > 0);
        with->radius_error = tap_worse(with->radius_error,
                                       fabs(vector_length(spoke) - vector_distance(centre, end)));
    }
    move_compare(with, end, &call[6], false);
}

static void call_compare(comparison *with, const char *line)
{
    double call[MOST_ARGUMENTS] = {0};
    const bool rapid = call_parse(call, line, "STRAIGHT_TRAVERSE");
    if (rapid || call_parse(call, line, "STRAIGHT_FEED")) {
        const sb_vec3 tip = {call[0], call[1], call[2]};
        /* To rs274, the G0 in a line of opening modes is a move from the origin to itself. */
        if (with->next > 0 || vector_length(tip) != 0) {
            move_compare(with, tip, &call[3], rapid);
        }
    } else if (call_parse(call, line, "ARC_FEED")) {
        arc_compare(with, call);
    } else if (call_parse(call, line, "SET_FEED_RATE")) {
        with->feed = call[0];
    }
}

static void calls_compare(const char *name, const toolpath *path, char tilt, const char *calls)
{
    comparison with = {.path = path, .tilt = tilt};
    FILE *stream = file_open(calls, "r");
    for (char line[LINE_SIZE]; fgets(line, sizeof line, stream) != NULL;) {
        call_compare(&with, line);
    }
    fclose(stream);
    tap_ok(with.next == path->count && with.mismatches == 0, "%s: the same %zu moves", name,
           with.moves);
    tap_near(with.tip_error, 0, 0, "%s: tips", name);
    tap_near(with.axis_error, 0, EXACT, "%s: axes, to %.1e", name, with.axis_error);
    tap_near(with.feed_error, 0, PRINTED, "%s: feeds, to %.1e", name, with.feed_error);
    tap_near(with.radius_error, 0, ROUNDNESS, "%s: arcs, to %.1e", name, with.radius_error);
}

/* The linear joints are Rx(A) Rz(C) p, as on table-ac, or Ry(B) Rz(C) p. */
static void program_compare(const char *name, const char *program, char tilt, const char *folder)
{
    sb_machine machine = *sb_machine_find("table-ac");
    machine.letters[SB_INNER] = tilt;
    machine.inner.direction = (sb_vec3){tilt == 'A', tilt == 'B', 0};
    read_settings settings = *sample_settings();
    settings.machine = &machine;

    char *copy = memory_format("%s/program.ngc", folder);
    char *calls = memory_format("%s/calls", folder);
    toolpath path;
    problem error = {{0}};
    program_copy(copy, program);
    if (tap_ok(toolpath_read(&path, program, &settings, &error), "%s is read", name) &&
        tap_ok(interpreter_run(folder, copy, calls), "rs274 reads %s", name)) {
        calls_compare(name, &path, tilt, calls);
    } else {
        tap_note("%s", error.text);
    }
    toolpath_clear(&path);
    unlink(copy);
    unlink(calls);
    free(copy);
    free(calls);
}

static void program_test(const char *name, char tilt, const char *folder)
{
    char *program = memory_format("%s/%s.ngc", DEMOS, name);
    if (access(INTERPRETER, X_OK) == 0 && access(program, R_OK) == 0) {
        program_compare(name, program, tilt, folder);
    } else {
        tap_skip("needs rs274 and the sample programs of Debian's linuxcnc-uspace");
    }
    free(program);
}

int main(void)
{
    const char *parent = getenv("TMPDIR");
    char *folder = memory_format("%s/sinebar-XXXXXX", parent != NULL ? parent : "/tmp");
    if (mkdtemp(folder) == NULL) {
        tap_bail("cannot make a temporary folder");
    }
    program_test("impeller-7bl-xyzac", 'A', folder);
    program_test("boat-xyzac", 'A', folder);
    program_test("boat-xyzbc", 'B', folder);
    char *tools = memory_format("%s/.tool.mmap", folder);
    unlink(tools);
    rmdir(folder);
    free(tools);
    free(folder);
    return tap_done();
}
