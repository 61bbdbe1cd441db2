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
static void program_copy(const char *copy, const char *file)
{
    FILE *from = file_open(file, "r");
    FILE *to = file_open(copy, "w");
    for (char line[LINE_SIZE]; fgets(line, sizeof line, from) != NULL;) {
        fputs(strncmp(line, "M42", 3) == 0 ? "\n" : line, to);
    }
    fclose(from);
    fclose(to);
}

/* It keeps a table of tools in its home folder. */
static bool interpreter_run(const char *folder, char *file, char *calls)
{
    char *home = memory_format("HOME=%s", folder);
    char name[] = "rs274";
    char batch[] = "-g";
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    int status = -1;
    if (posix_spawn(&child, INTERPRETER, &actions, NULL, (char *[]){name, batch, file, calls, NULL},
                    (char *[]){home, NULL}) == 0) {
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
static void program_compare(const char *name, const char *file, char tilt, const char *folder)
{
    sb_machine machine = *sb_machine_find("table-ac");
    machine.letters[SB_INNER] = tilt;
    machine.inner.direction = (sb_vec3){tilt == 'A', tilt == 'B', 0};
    read_settings settings = *sample_settings();
    settings.machine = &machine;

    char *copy = memory_format("%s/program.ngc", folder);
    char *calls = memory_format("%s/calls", folder);
    toolpath path;
    problem error = {0};
    program_copy(copy, file);
    if (tap_ok(toolpath_read(&path, file, &settings, &error), "%s is read", name) &&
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
    char *file = memory_format("%s/%s.ngc", DEMOS, name);
    if (access(INTERPRETER, X_OK) == 0 && access(file, R_OK) == 0) {
        program_compare(name, file, tilt, folder);
    } else {
        tap_skip("needs rs274 and the sample programs of Debian's linuxcnc-uspace");
    }
    free(file);
}

/* ---- The commanded moves, dwells and modes ---- */

typedef struct {
    const program_move *next, *end;
    double at[SB_JOINTS]; /* where rs274 is */
    double scale, feed, tolerance, merge_tolerance, tool;
    path_mode path;
    size_t moves, mismatches;
} replay;

static void value_compare(replay *with, double ours, double theirs)
{
    if (!(fabs(ours - theirs) <= PRINTED * with->scale)) {
        tap_note("line %d: %g, where rs274 has %g", with->next[-1].line, ours, theirs);
        with->mismatches++;
    }
}

static const program_move *move_take(replay *with, move_kind kind)
{
    while (with->next < with->end - 1 &&
           (with->next->kind == MOVE_POSITION || with->next->kind == MOVE_STOP)) {
        with->next++;
    }
    with->moves++;
    with->mismatches += with->next == with->end || with->next->kind != kind;
    with->next += with->next < with->end;
    return with->next - 1;
}

/* The words are X, Y, Z, A, B and C. In cycles rs274 also lists moves that go nowhere. */
static const program_move *motion_compare(replay *with, move_kind kind, const double words[6],
                                          bool rapid)
{
    const double end[SB_JOINTS] = {with->scale * words[0], with->scale * words[1],
                                   with->scale * words[2], words[3], words[5]};
    double gone = 0;
    for (int j = 0; j < SB_JOINTS; j++) {
        gone += fabs(end[j] - with->at[j]);
        with->at[j] = end[j];
    }
    if (rapid && gone == 0) {
        return NULL;
    }
    const program_move *move = move_take(with, kind);
    for (int j = 0; j < SB_JOINTS; j++) {
        value_compare(with, move->end.at[j], end[j]);
    }
    const bool has_length = move_length(move, &move[-1].end) > 0;
    const double feed =
        move->feed_mode == FEED_INVERSE_TIME ? move_time(move, &move[-1].end).speed : move->feed;
    value_compare(with, feed, rapid ? 0 : with->feed * (has_length ? with->scale : 1));
    value_compare(with, move->rapid, rapid);
    /* LinuxCNC runs every cycle under G61, whatever the program says. */
    value_compare(with, move_is_in_cycle(move) ? PATH_EXACT : move->modes->path, with->path);
    value_compare(with, move->modes->tolerance, with->tolerance);
    value_compare(with, move->modes->merge_tolerance, with->merge_tolerance);
    value_compare(with, move->modes->tool, with->tool);
    return move;
}

static void circle_compare(replay *with, const double call[MOST_ARGUMENTS])
{
    const double words[] = {call[0], call[1], call[5], call[6], call[7], call[8]};
    const program_move *move = motion_compare(with, MOVE_ARC, words, false);
    if (move->kind == MOVE_ARC) {
        value_compare(with, move->arc->centre.x, with->scale * call[2]);
        value_compare(with, move->arc->centre.y, with->scale * call[3]);
        value_compare(with, move->arc->normal.z * (1 + move->arc->extra_turns), call[4]);
    }
}

static void call_replay(replay *with, const char *line)
{
    double call[MOST_ARGUMENTS] = {0};
    const bool rapid = call_parse(call, line, "STRAIGHT_TRAVERSE");
    const char *blends = strstr(line, "CANON_CONTINUOUS");
    if (rapid || call_parse(call, line, "STRAIGHT_FEED")) {
        motion_compare(with, MOVE_LINE, call, rapid);
    } else if (call_parse(call, line, "ARC_FEED")) {
        circle_compare(with, call);
    } else if (call_parse(call, line, "DWELL")) {
        value_compare(with, move_seconds(move_take(with, MOVE_DWELL)), call[0]);
    } else if (call_parse(call, line, "SET_FEED_RATE")) {
        with->feed = call[0];
    } else if (call_parse(call, line, "SET_NAIVECAM_TOLERANCE")) {
        with->merge_tolerance = with->scale * call[0];
    } else if (call_parse(call, line, "SELECT_TOOL")) {
        with->tool = call[0];
    } else if (strstr(line, "USE_LENGTH_UNITS") != NULL) {
        with->scale = strstr(line, "INCHES") != NULL ? 25.4 : 1;
    } else if (blends != NULL && call_parse(call, blends, "CANON_CONTINUOUS")) {
        with->path = PATH_BLENDED;
        with->tolerance = with->scale * call[0];
    } else if (strstr(line, "SET_MOTION_CONTROL_MODE") != NULL) {
        with->path = strstr(line, "EXACT_STOP") != NULL ? PATH_EXACT_STOP : PATH_EXACT;
        with->tolerance = with->merge_tolerance = 0;
    }
}

static void commands_test(const char *what, const char *text, const char *folder)
{
    if (access(INTERPRETER, X_OK) != 0) {
        tap_skip("needs rs274, of Debian's linuxcnc-uspace");
        return;
    }
    char *file = memory_format("%s/program.ngc", folder);
    char *calls = memory_format("%s/calls", folder);
    FILE *stream = file_open(file, "w");
    fputs(text, stream);
    fclose(stream);
    const program *source = sample_program(text);
    replay with = {.next = source->moves, .end = source->moves + source->count, .scale = 1};
    const bool ran = interpreter_run(folder, file, calls);
    stream = file_open(calls, "r");
    for (char line[LINE_SIZE]; fgets(line, sizeof line, stream) != NULL;) {
        call_replay(&with, line);
    }
    fclose(stream);
    tap_ok(ran && with.next == with.end && with.mismatches == 0, "%s: the same %zu commands", what,
           with.moves);
    unlink(file);
    unlink(calls);
    free(file);
    free(calls);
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
    commands_test(
        "arcs, turns, dwells and modes",
        "G21 G64 P0.05 Q0.01\nT1 M6\nG0 X10 Y0 Z5 A0 C0\nG1 Z0 F300\nC400\nC400\nG4 P0.25\nG61\n"
        "G3 X0 Y10 Z-2 I-10 J0 P3 A10\nG61.1 G2 X10 Y0 R-10\nG64 P0.2\nG93 G1 X20 F4\nG64\nG94 X30 "
        "F50\nM2\n",
        folder);
    commands_test("inches", "G20 G64 P0.002\nG0 X1 Y0 Z1 A0 C0\nG1 Z0 F10\nA30\nG2 X-1 I-1\nM2\n",
                  folder);
    commands_test("cycles",
                  "G21 G64\nG0 X1 Y1 Z10 A0 C0\nG98 G81 X5 Z-4 R2 F100\nY7\nG82 X9 Z-3 R1 "
                  "P0.5\nG85 X12 Z-5 R2\n"
                  "G99 G89 X15 Z-6 R3 P1.5\nG80\nG0 Z20\nG91 G98 G81 X2 Z-3 R-15 L3\nM2\n",
                  folder);
    char *tools = memory_format("%s/.tool.mmap", folder);
    unlink(tools);
    rmdir(folder);
    free(tools);
    free(folder);
    return tap_done();
}
