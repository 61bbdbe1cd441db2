/* How blocks are spelled, the modes, offsets and cycles, and the notes on them. */
#include "oracle/program/gcode/gcode.h"
#include "tests/oracle/program/gcode/expect.h"
#include "tests/support/tap.h"

#define START "G0 X0 Y0 Z5\n"

static const struct {
    const char *what, *text, *tips;
} PATHS[] = {
    {"modal words", "G0 Z5\nX1\nG1 Y2 F100\nZ3\n", "0,0,5r 1,0,5r 1,2,5@100 1,2,3@100"},
    {"case and blanks",
     "g00x 1y+2.z.5\nG 0 1 X - 1 0 . 5\tf 1\xC2\xA0"
     "0\n",
     "1,2,0.5r -10.5,2,0.5@10"},
    {"comments", "(X9)\nG0 X1 (a (Y9) b; c) Y2 ; Z9 (\n;X8;\nX2;\n", "1,2,0r 2,2,0r"},
    {"numbers of programs and blocks", "%\nO12 (A)\n:13\nN1 G0 X1\n/N2 X2\n/2 X3\n%\nX4\n",
     "1,0,0r 2,0,0r 3,0,0r"},
    {"Siemens", "%_N_A_MPF\nT=\"MILL\" D1\nMSG(\"X9\")\nG71 G0 X=1 Y = 2\nX2\n", "1,2,0r 2,2,0r"},
    {"a motion code alone is no move", "G0\nX1\nG1 F5\nX2\n", "1,0,0r 2,0,0@5"},
    {"the end", START "X1 M30\nX2\n", "0,0,5r 1,0,5r"},
    {"inches", "G20 G0 X1\nG1 X2 F10\nG21 X3\n", "25.4,0,0r 50.8,0,0@254 3,0,0@254"},
    {"increments", "G91 G0 X1\nX1 Y2\nG90 X1\n", "1,0,0r 2,2,0r 1,2,0r"},
    {"stops", START "G1 X1 F9 M0\nX2\nX3\nM6 X4\nG4 P1\nX5\nG4 X7\nG4 F2\nX6\nM1\nX7\n",
     "0,0,5r 1,0,5@9 2,0,5s@9 3,0,5@9 4,0,5s@9 5,0,5s@9 6,0,5s@9 7,0,5s@9"},
    {"exact stops", START "G9 X1\nX2\nX3\nG61 X4\nX5\nG64 P.1 X6\nX7\n",
     "0,0,5r 1,0,5r 2,0,5rs 3,0,5r 4,0,5rs 5,0,5rs 6,0,5rs 7,0,5r"},
    {"G52", START "G52 X10\nY1\nX1\nG52 X0\nX1\n", "0,0,5r 0,1,5r 11,1,5r 1,1,5r"},
    {"G92", START "G92 Z1\nZ2\nG92 Z0\nZ1\nG92.1\nZ2\n", "0,0,5r 0,0,6r 0,0,7r 0,0,2r"},
    {"G92 before any move", "G92 X1 Y2 Z3\nG0 X0\nZ1\n", "0,2,3r 0,2,1r"},
    {"G10 before any move", "G10 L2 P1 X9 Y9\n" START "X1\n", "0,0,5r 1,0,5r"},
    {"G28 before any move", "G91 G28 Z0\nG90 G0 X1\nG1 X2 F9\n", "1,0,0rs 2,0,0@9"},
    {"G28 by way of a point", START "G28 Z9\nX1\nZ2\nG1 X2 F9\n",
     "0,0,5r 0,0,9r 1,0,9rs 1,0,2r 2,0,2@9"},
    {"a cut from home", START "G91 G30 P2 Z0\nG90 G1 Z1 F9\nX1\n", "0,0,5r 0,0,1rs 1,0,1@9"},
    {"a cut from G53", START "G53 Z0\nG1 Z1 F9\nX1\n", "0,0,5r 0,0,0r 0,0,1r 1,0,1@9"},
    {"a second work offset", START "G54\nG1 X1 F9\nG55 X0 Y0 Z5\nX2\n",
     "0,0,5r 1,0,5@9 0,0,5r 2,0,5@9"},
    {"mirroring off", START "G50.1 X0 Y0\nX1\n", "0,0,5r 1,0,5r"},
    {"holes", START "G98 G83 X1 Z-2 R1 Q1 F9\nG99 X2\nG80\nZ5\nG1 X3\n",
     "0,0,5r 1,0,5r 1,0,1r 1,0,-2r 1,0,5r 2,0,5r 2,0,1r 2,0,-2r 2,0,1r 2,0,5r 3,0,5@9"},
    {"repeated holes", START "G91 G99 G81 X1 Z-2 R-4 L2\n",
     "0,0,5r 1,0,5r 1,0,1r 1,0,-1r 1,0,1r 2,0,1r 2,0,-1r 2,0,1r"},
    {"holes along Y", START "G18 G81 X1 Y-2 R1\n", "0,0,5r 0,1,5r 1,1,5r 1,-2,5r 1,1,5r"},
    {"cutter compensation", START "G41 D1 G1 X1 F9\nG40 X2\n", "0,0,5r 1,0,5@9 2,0,5@9"},
};

static const struct {
    const char *text, *words;
} NOTES[] = {
    {"\nG0 X1 A0\nX2\n", "taken as 0 (YZC on line 2)"},
    {"G1 X1 F9\nX2\n", "The first move is a cut"},
    {START "G1 X1\nX2\n", "before any F (2 moves, first on line 2)"},
    {START "X1 M8\nS100 M3 T2\n", "such as M8, were skipped (4 words, first on line 2)"},
    {START "G81 X1 Z0 R1\nX2\n", "held to their holes (2 holes, first on line 2)"},
    {START "G42 X1\nX2\nG40 X3\n", "as written (2 moves, first on line 2)"},
    {START "X1\nM2\n%\n\nX#1\n", "was not read (1 line, first on line 6)"},
    {START "X1\n", "may be cut short"},
    {START "/X1\n", "block delete off (1 block, first on line 2)"},
    {START "G54 X1\n", "--offset stands for them (1 block, first on line 2)"},
    {START "G43 H1 X1\n", "--tool-length stands for them (1 block, first on line 2)"},
    {"G54.1 P1\n" START "G54.1 P2 X1\n", "at each (1 change, first on line 3)"},
    {"G10 L2 P1 X1\n" START "X1\n", "G10 were not applied"},
    {START "G52 X1\nX1\n", "G52 or G92 were applied"},
    {START "G53 Z0\n", "G53 was measured"},
    {START "G28 Z9\n", "G28 or G30 were not checked"},
    {START "G28 Z9\nG1 Z0\n", "taken as rapids, and were not checked (1 move, first on line 3)"},
    {"G0 X0 C359\nG1 X1 C1 F9\n", "the short way (1 move, first on line 2)"},
    {START "ORIAXES\nX1\n", "were not followed"},
};

static void recognition_test(void)
{
    static const char *const OTHERS[] = {"x,y,z,rapid\n0,0,0,G0\n1,0,0,G1\n",
                                         "rapid;x;y;z\nG0;0;0;0\nG1;1;0;0\n",
                                         "G0 0 0 0\nG1 1 0 0\n", "G1 X5\nx y z\n0 0 0\n1 0 0\n",
                                         "INSERT G0 X0\nRAPID\nGOTO/0,0,0\nGOTO/1,0,0\n"};
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++) {
        tap_ok(!gcode_recognise(OTHERS[i]), "other format %zu is not claimed", i + 1);
    }
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(PATHS); i++) {
        tips_expect(PATHS[i].what, PATHS[i].text, PATHS[i].tips);
    }
    for (size_t i = 0; i < COUNT_OF(NOTES); i++) {
        note_expect(NOTES[i].text, NOTES[i].words);
    }
    const toolpath *path = path_of("(A)\r\nG20 G0 X0.3\r\n\r\nX1.1\r\n");
    tap_ok(path->locations[0].pose.tip.x == 7.62 && path->locations[1].pose.tip.x == 27.94,
           "inches are rounded once");
    tap_ok(path->locations[0].line == 2 && path->locations[1].line == 4, "lines");
    recognition_test();
    return tap_done();
}
