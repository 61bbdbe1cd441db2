/* G2 and G3, against helices given by their centre, their sense and their angle. */
#include "oracle/base/vector.h"
#include "tests/oracle/program/gcode/expect.h"
#include "tests/support/tap.h"

typedef struct {
    const char *what, *text;
    sb_vec3 centre, normal;
    double degrees, rise, feed;
} helix;

static const helix HELICES[] = {
    {"G3", "G0 X10\nG3 X0 Y10 I-10 F9\n", {0, 0, 0}, {0, 0, 1}, 90, 0, 9},
    {"G2", "G0 X10\nG2 X0 Y10 I-10 J0 K0 F9\n", {0, 0, 0}, {0, 0, -1}, 270, 0, 9},
    {"G18", "G0 Z10\nG18 G3 X10 Z0 K-10 F9\n", {0, 0, 0}, {0, 1, 0}, 90, 0, 9},
    {"G19", "G0 Y10\nG19 G3 Y0 Z10 J-10 F9\n", {0, 0, 0}, {1, 0, 0}, 90, 0, 9},
    {"G90.1", "G0 X11 Y2\nG90.1 G91 G3 X-10 Y10 I1 J2 F9\n", {1, 2, 0}, {0, 0, 1}, 90, 0, 9},
    {"R", "G0 X10\nG2 X0 Y10 R10 F9\n", {10, 10, 0}, {0, 0, -1}, 90, 0, 9},
    {"a negative R", "G0 X10\nG2 X0 Y10 R-10 F9\n", {0, 0, 0}, {0, 0, -1}, 270, 0, 9},
    {"R, rounded down", "G0 X10\nG3 X-10 CR=9.999 F9\n", {0, 0, 0}, {0, 0, 1}, 180, 0, 9},
    {"a whole circle", "G0 X10\nG2 I-10 F9\n", {0, 0, 0}, {0, 0, -1}, 360, 0, 9},
    {"P turns", "G0 X10\nG3 Z6 I-10 P3 F9\n", {0, 0, 0}, {0, 0, 1}, 1080, 6, 9},
    {"TURN", "G0 X10\nG3 Z6 I-10 TURN=1 F9\n", {0, 0, 0}, {0, 0, 1}, 720, 6, 9},
    {"inches", "G20 G0 X1\nG3 X0 Y1 I-1 F1\n", {0, 0, 0}, {0, 0, 1}, 90, 0, 25.4},
    {"inverse time", "G0 X10\nG93 G3 X-10 I-10 F2\n", {0, 0, 0}, {0, 0, 1}, 180, 0, 20 * M_PI},
    {"joints", "M429 G0 X10 C90\nG3 X0 Y10 R10 F9\n", {0, 0, 0}, {0, 0, 1}, 90, 0, 9},
};

static void helix_test(const helix *want)
{
    const toolpath *path = path_of(want->text);
    const sb_vec3 spoke = vector_between(want->centre, path->locations[0].pose.tip);
    const double chords = (double)path->count - 1;
    const double angle = want->degrees / DEGREES_PER_RADIAN;
    double error = 0;
    bool marked = true;
    for (size_t i = 1; i < path->count; i++) {
        const location *at = &path->locations[i];
        const double share = (double)i / chords;
        const sb_vec3 hub = vector_step(want->centre, share * want->rise, want->normal);
        const sb_vec3 tip = vector_step(hub, 1, vector_turned(spoke, want->normal, share * angle));
        error = tap_worse(error, vector_distance(tip, at->pose.tip) + fabs(at->feed - want->feed));
        marked = marked && at->chord && !at->rapid && at->line == 2;
    }
    const double sag = vector_length(spoke) * (1 - cos(angle / chords / 2));
    tap_near(error, 0, 1e-12, "%s: points and feed", want->what);
    tap_ok(marked && sag <= sample_settings()->chord_tolerance, "%s: chords", want->what);
}

static void turning_test(const char *what, const char *text)
{
    const toolpath *path = path_of(text);
    double error = 0;
    for (size_t i = 0; i < path->count; i++) {
        const double tilt = M_PI / 2 * (double)i / (double)(path->count - 1);
        const location *at = &path->locations[i];
        error = tap_worse(error, vector_angle(at->pose.axis, (sb_vec3){0, sin(tilt), cos(tilt)}));
        error = tap_worse(error, at->after_stop != (i == 1));
    }
    tap_near(error, 0, 1e-14, "%s turn the tool evenly along an arc, which stops once", what);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(HELICES); i++) {
        helix_test(&HELICES[i]);
    }
    turning_test("rotary words", "G0 X10 M1\nG3 X0 Y10 I-10 A90 F9\n");
    turning_test("tool vectors", "G43.5 G0 X10 M1\nG3 X0 Y10 R10 I0 J1 K0 F9\n");
    return tap_done();
}
