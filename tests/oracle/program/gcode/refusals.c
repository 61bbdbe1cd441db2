/* What could be misread is refused, with its line and its cause. */
#include <stdlib.h>
#include <string.h>

#include "tests/oracle/program/sample.h"
#include "tests/support/tap.h"

/* Each follows four good lines, and its own last line is at fault. */
static const struct {
    const char *lines, *cause;
} FAULTS[] = {
    {"G68 X0 Y0 R30", "'G68' is not understood"},
    {"G68.2", "'G68.2' is not understood"},
    {"G1.01 X1", "'G1.01' is not understood"},
    {"G-1 X1", "'G-1' is not understood"},
    {"G43.1 Z1", "'G43.1' is not understood"},
    {"G5.1 X1 Y1 I1 J1", "'G5.1' with axis words"},
    {"M140", "'M140' is not understood"},
    {"CYCLE800(1,2)", "'CYCLE800(1,2)' is not understood"},
    {"TRANS X1", "'TRANS' is not understood"},
    {"R1=5", "'R1=5' is not understood"},
    {"X=IC(5)", "'X=IC(5)' has no number"},
    {"%G68", "'G68' is not understood"},
    {"M98 P100", "'M98' cannot be followed"},
    {"O100 call", "'call' cannot be followed"},
    {"o<cut> call", "'o<cut>' cannot be read"},
    {"X#1", "'X#1' cannot be read"},
    {"X[1+2]", "'X[1+2]' cannot be read"},
    {"L100", "the L word is not understood"},
    {"X1 W2", "the W word is not understood"},
    {"X1 R2", "the R word is not understood"},
    {"X1 K2", "the K word is not understood"},
    {"X1e-3 M8", "the E word is not understood"},
    {"G41 X1 I0 J0 K1", "the I word is not understood"},
    {"G43.4 X1 I0 J0 K1", "the I word is not understood"},
    {"X1,5", "'X1,5' has a comma"},
    {"X1.2.3", "'X1.2.3' is not a number"},
    {"X Y1", "'X Y1' has no number"},
    {"X1 X2", "'X2' repeats a letter"},
    {"G0 G1 X1", "'G1' contradicts"},
    {"G54 G55", "'G55' contradicts"},
    {"X1 (open", "'(open' opens a comment"},
    {"X1 *", "'*' is not a word"},
    {"X1;X2;", "';X2;' looks like more blocks"},
    {"B5", "the machine has no B joint, only XYZAC; choose another with --machine"},
    {"A1 A3=1", "the block has rotary words and a tool vector"},
    {"I0 J0 K0", "the tool vector is zero"},
    {"M429\nA3=1", "a tool vector needs tip coordinates"},
    {"X2000000000", "a coordinate is beyond"},
    {"C400000", "the cut makes more than 1000 turns"},
    {"X1 F0", "the cut has a feed of zero"},
    {"F-1", "F is negative"},
    {"G93 X1 F1\nX2", "the cut has no F"},
    {"G93 F1\nX2", "the cut has no F"},
    {"G93 X1 F1\nG94 X2", "the feed mode has changed"},
    {"G95 X1 F1", "the cut is under G95 with no spindle speed"},
    {"G2 X10.1 I5", "the arc's end is off its circle"},
    {"G2 X10", "an arc needs either"},
    {"G2 X10 I5 R5", "an arc needs either"},
    {"G2 X10 R4", "R is 4 mm, too small"},
    {"G2 Z1 R4", "R cannot give a whole circle"},
    {"G2 I0", "the arc's radius is zero"},
    {"G2 X10 I5 K1", "K is not in the arc's plane"},
    {"G90.1 G2 X10 I5", "the arc has no J"},
    {"G2 I5 P1.5", "the arc's turns are not a count"},
    {"G2 I5 P0", "the arc's turns are not a count"},
    {"G2 I5 P1999999", "the arc takes the path past"},
    {"G81 X1 Z-1", "a drilling cycle needs"},
    {"G81 Z-1 R1 L1.5", "L is not a count of holes"},
    {"G1 G81 Z-1 R1", "the block has a drilling cycle and a cut"},
    {"G10 L2 P1 X1", "G10 changes an offset in mid-program"},
    {"G52 X1\nG92 X0", "controllers combine G52 and G92"},
    {"G92", "G52 or G92 has no axis word"},
    {"G91 G53 Z0", "G53 needs G90"},
    {"G28\nX1 Y1", "the cut's position is not known after line 5"},
    {"G55\nG2 I5", "the arc's start is not known after line 5"},
};

static void refusal_expect(const char *text, long line, const char *cause)
{
    sample_expect_refusal(text, strlen(text), line, cause);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        char *text = memory_format("G21\nG90\nG0 X0 Y0 Z5\nG1 Z0 F9\n%s\n", FAULTS[i].lines);
        refusal_expect(text, strchr(FAULTS[i].lines, '\n') != NULL ? 6 : 5, FAULTS[i].cause);
        free(text);
    }
    refusal_expect("X1\nG0 X2\n", 1, "the move has no G0");
    refusal_expect("G10 L2 P1 R30\nG0 X2\n", 1, "G10 turns the work frame");
    refusal_expect("G93 G0 X1\nG1 X2\n", 2, "the cut has no F");
    return tap_done();
}
