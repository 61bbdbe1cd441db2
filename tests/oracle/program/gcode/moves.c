/* Rotary words, tool vectors, the two kinds of coordinates, and feeds. */
#include "oracle/base/vector.h"
#include "tests/oracle/program/gcode/expect.h"
#include "tests/support/tap.h"

/* On table-ac, the joints X10 Y0 Z0 at C90 are the tip 0,-10,0. */
#define TURNED "G0 X10 Y0 Z0 A0 C90\n"

static const struct {
    const char *what, *text, *tips;
} PATHS[] = {
    {"no switch means tips", "G49\n" TURNED "Z1\n", "10,0,0r 10,0,1r"},
    {"joints before a switch", TURNED "G43.4 H1 Z1\nG49 Z2\nX1\n",
     "0,-10,0r 0,-10,1r 0,-10,2r 0,-1,2r"},
    {"G43 ends G43.4", "G43.4\n" TURNED "G43 X1\n", "10,0,0r 10,-1,0r"},
    {"G49 does not end M428", "M428\n" TURNED "G49 X1\nM429\nX0\n", "10,0,0r 1,0,0r 1,0,0r"},
    {"M129 acts after its move", "M128\n" TURNED "X1 M129\nY0\n", "10,0,0r 1,0,0r 0,0,0r"},
    {"TRAORI", "TRAORI(1)\n" TURNED "trafoof\nY2\n", "10,0,0r 2,0,0r"},
    {"a switch that is only off", "M429\n" TURNED "Z1\n", "0,-10,0r 0,-10,1r"},
    {"a switch after the end", TURNED "Z1\nM30\nM429\n", "10,0,0r 10,0,1r"},
    {"the F of M128 is no feed", "G0 X0\nF9\nM128 F5000\nG1 X1\n", "0,0,0r 1,0,0@9"},
    {"inverse time", "G93 G0 X0\nG1 X3 Y4 A9 F10\nX3 F1\n", "0,0,0r 3,4,0@50 3,4,0@50"},
    {"feed a turn", "G95 S1000 G0 X0\nG1 X1 F.1\nS2000 X2\n", "0,0,0r 1,0,0@100 2,0,0@200"},
    {"a tilt alone", "G20 G0 X0\nG1 A30 F90\nG93 A0 F2\n", "0,0,0r 0,0,0@90 0,0,0@60"},
    {"a cone alone", "G0 X0 A30\nG1 C90 F100\n", "0,0,0r 0,0,0@50"},
    {"a spin goes nowhere", "G0 X0\nG1 X1 F9\nC90 F100\n", "0,0,0r 1,0,0@9 1,0,0@9"},
    {"a vector alone", "G43.5 G0 X0\nG1 I1 F30\nG93 K1 F2\n", "0,0,0r 0,0,0@30 0,0,0@180"},
    {"the table carries the tip", "M429 G0 X10\nG1 C90 F90\n", "10,0,0r 0,-10,0@15.707963"},
    /* The spiral r = 10 t, a = t pi/2 has the length (10/pi) (a sqrt(1 + a^2) + asinh a). */
    {"a spiral in joints", "M429 G0 X0\nG1 X10 C90 F1\n", "0,0,0r 0,-10,0@1.323652"},
    {"no feed yet", "G93\nG94 G0 X0\nG1 X1\n", "0,0,0r 1,0,0"},
};

static void angles_test(void)
{
    const location *at =
        path_of("G0 X0 A30 C450\nG1 X.1 F33.3\nX.3 Y.7 A30\nG91 X.1 C-720\n")->locations;
    tap_near(vector_distance(at[0].pose.axis, (sb_vec3){0.5, 0, sqrt(0.75)}), 0, 1e-15, "the axis");
    tap_near(at[0].joints.at[SB_INNER], M_PI / 6, 1e-15, "the first location has its angles");
    tap_near(at[3].joints.at[SB_OUTER], -1.5 * M_PI, 1e-15, "angles are not wrapped");
    tap_ok(pose_equals(&at[0].pose, &(sb_pose){at[0].pose.tip, at[2].pose.axis}),
           "unchanged angles give the same axis");
    tap_ok(at[1].feed == 33.3 && at[2].feed == 33.3 && at[3].feed == 33.3, "feeds stay exact");
    tap_ok(at[1].blend == BLEND_ANGLES && !at[1].chord, "rotary words blend angles");

    at = path_of("G0 X0 C360\nG92 C0\nC90\nG28 C90\n")->locations;
    tap_near(at[1].joints.at[SB_OUTER], 2.5 * M_PI, 1e-15, "G92 renumbers a rotary joint");
    tap_ok(at[2].joints.at[SB_OUTER] == 0, "G28 takes a rotary joint to 0");
}

static void vectors_test(void)
{
    static const char *const PROGRAMS[] = {
        "G43.5 G0 X0 K1\nG1 X1 J.6 K.8 F9\nX2\nA0\n",
        "G0 X0 I0 J0 K1\nG1 X1 I0 J.6 K.8 F9\nX2\nA0\n",
        "TRAORI\nG0 X0 A3=0 B3=0 C3=1\nG1 X1B3=.6c3 = .8 F9\nX2\nA0\n"};
    for (size_t i = 0; i < COUNT_OF(PROGRAMS); i++) {
        const location *at = path_of(PROGRAMS[i])->locations;
        tap_ok(pose_equals(&at[2].pose, &(sb_pose){{2, 0, 0}, {0, 0.6, 0.8}}) &&
                   at[1].blend == BLEND_LINE && at[2].blend == BLEND_LINE &&
                   at[3].blend == BLEND_ANGLES,
               "tool vectors, form %zu", i + 1);
        const sb_pose start = move_pose(&at[2], &at[3], sample_settings(), 0);
        tap_near(vector_angle(start.axis, at[2].pose.axis), 0, 1e-14, "angles may follow them");
    }
}

static void setup_test(void)
{
    read_settings *settings = sample_settings();
    settings->setup = (sb_setup){{1, 2, 3}, 50};
    tips_expect("plain joints", "M429 G0 X1 Y2 Z60\nZ61\n", "0,0,7r 0,0,8r");
    tips_expect("joints from the named offsets", "M429 G54 G0 X0 Y0\nG43 Z7\nG53 Z60\n",
                "0,0,-50r 0,0,7r 0,0,7r");
    tips_expect("G53 in tip coordinates", "G0 X0 Y0 Z7\nG53 X1 Z9\n", "0,0,7r 0,0,6r");

    const location *at = path_of("M428 G0 X4 Y5 Z6 A20 C30\nM429\nG1 A40 F9\n")->locations;
    tap_ok(at[1].blend == BLEND_JOINTS, "joint coordinates blend joints");
    tap_near(vector_distance(move_pose(&at[0], &at[1], settings, 0).tip, (sb_vec3){4, 5, 6}), 0,
             1e-13, "a move of the joints starts where the tip was");
    settings->setup = (sb_setup){{0, 0, 0}, 0};
}

static void option_test(void)
{
    read_settings *settings = sample_settings();
    note_expect(TURNED "Z1\n", "assumed to be tip coordinates");
    note_expect(TURNED "M428\nZ1\nZ2\n", "for 2 locations and as joint coordinates for 1");
    settings->coordinates = COORDINATES_JOINTS;
    tips_expect("forced joints", "M428\n" TURNED "Z1\n", "0,-10,0r 0,-10,1r");
    note_expect(TURNED "Z1\n", "joint coordinates, as --coordinates asks");
    settings->coordinates = COORDINATES_TIP;
    tips_expect("forced tips", "M429\n" TURNED "Z1\n", "10,0,0r 10,0,1r");
    settings->coordinates = COORDINATES_AUTO;
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(PATHS); i++) {
        tips_expect(PATHS[i].what, PATHS[i].text, PATHS[i].tips);
    }
    angles_test();
    vectors_test();
    setup_test();
    option_test();
    return tap_done();
}
