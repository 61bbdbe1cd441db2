/* What the program keeps of each language. */
#include "oracle/program/program.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/buffer.h"
#include "oracle/base/vector.h"
#include "tests/oracle/program/sample.h"
#include "tests/support/tap.h"

/* A few roundings of numbers up to some hundreds. */
static const double ROUNDING = 1e-12;

#define START "G21 G0 X0 Y0 Z0 A0 C0\n"
#define APT_START "RAPID\nGOTO/0,0,0\n"

/* Each case lists the moves after the first rapid as line:kind, then the end's words where they
 * have changed, with ? for an unknown one, then the programmed seconds. */
static const struct {
    const char *what, *text, *moves;
} CASES[] = {
    {"a turn on the singular axis, and a block that goes nowhere", START "G1 C720 F360\nC720\n",
     "2:line C720 120s|3:line"},
    {"G94", START "G1 X30 Y40 A90 F100\n", "2:line X30 Y40 A90 30s"},
    {"G93, also where nothing moves", START "G93 G1 X5 F4\nX5 F2\n", "2:line X5 15s|3:line 30s"},
    {"G95", START "G95 G1 X10 F0.1 S200\n", "2:wait|2:line X10 30s"},
    {"inches, and degrees under G20", START "G20 G1 X1 F2\nA1\n", "2:line X25.4 30s|3:line A1 30s"},
    {"a cut with no feed has no time", START "G1 X1\n", "2:line X1"},
    {"dwells", START "G4 P0.5\nG4 X2.\nG4 F3\nS120\nG4 S4\nG4 P500\n",
     "2:dwell 0.5s|3:dwell 2s|4:dwell 3s|5:wait|6:dwell 2s|7:dwell? 500s"},
    {"stops", START "G9 X1\nM0\nM6\nG61.1\nG9\n",
     "2:rapid X1|2:exact|3:pause|4:tool|5:mode|6:mode"},
    {"an M code may wait on either side of its move", START "X1 M8\nM3\nX2\n",
     "2:wait|2:rapid X1|2:wait|4:rapid X2"},
    {"G28", START "G28 Z5\nG0 X1\nG1 Z2 F60\n", "2:rapid Z5|2:rapid Z5?|3:rapid X1|4:line Z2 3s"},
    {"G53", START "G53 G1 Z9 F60\nG91 Z1\nG90 Z1\n", "2:line Z9? 9s|3:line Z10? 1s|4:line Z1 9s"},
    {"a new work offset", START "G55\nX1\n", "2:wait|3:position X0? Y0? Z0?|3:rapid X1"},
    {"words never given", "G21 G0 X1\nG91 Y1\nG90 Z2\n", "2:rapid Y1?|3:rapid Z2"},
    {"angles after a tool vector", START "X1 I0 J0 K1\nA10\n",
     "2:rapid X1|3:position A0? C0?|3:rapid A10"},
    {"G82", START "Z9\nG98 G82 X1 Z-4 R2 P0.5 F60\n",
     "2:rapid Z9|3:rapid X1|3:rapid Z2|3:line Z-4 6s|3:dwell 0.5s|3:rapid Z9"},
    {"G85 feeds out", START "Z9\nG98 G85 Z-4 R2 F60\nG99 X1\n",
     "2:rapid Z9|3:rapid Z2|3:line Z-4 6s|3:line Z2 6s|3:rapid Z9|4:rapid X1|4:rapid Z2|4:line Z-4 "
     "6s|4:line Z2 6s"},
    {"a cycle from an unknown height", "G21 G0 X0 Y0\nG98 G81 X1 Z-4 R-1 F60\n",
     "2:rapid X1|2:rapid Z-1|2:line Z-4 3s|2:rapid Z0?"},
    {"APT's feeds",
     APT_START "FEDRAT/60\nGOTO/2,0,0\nGOTO/2,0,0,1,0,0\nSPINDL/100\nFEDRAT/0.1,MMPR\nGOTO/3,0,0\n",
     "4:line X2 2s|5:line 90s|6:wait|8:line X3 6s"},
    {"APT's stops",
     APT_START "DELAY/1.5\nSPINDL/30\nDELAY/2,REV\nDELAY\nOPSTOP\nCOOLNT/ON\nLOADTL/4\nFINI\n",
     "3:dwell 1.5s|4:wait|5:dwell 4s|6:dwell?|7:optional|8:wait|9:tool|10:operation"},
    {"APT's cycle", APT_START "CYCLE/DRILL,FEDTO,-4,RAPTO,2,MMPM,60,DWELL,1\nGOTO/1,0,0\n",
     "4:rapid X1 Z2|4:line Z-4 6s|4:dwell 1s|4:rapid X1? Y0? Z2?"},
    {"a cycle of bare numbers", APT_START "CYCLE/DRILL,5,1\nGOTO/1,0,0\n",
     "4:rapid X1? Y0? Z0?|4:line|4:rapid"},
    {"CSV", "x,y,z,feed,rapid\n0,0,0,,1\n3,4,0,60,0\n3,4,9,,1\n", "3:line X3 Y4 5s|4:rapid Z9"},
};

static void move_print(FILE *stream, const program_move *move)
{
    static const char *const KINDS[] = {"position", "dwell", "", "line", "arc", "nurbs"};
    static const char *const STOPS[] = {"exact",     "pause", "tool", "optional",
                                        "operation", "mode",  "wait"};
    fprintf(stream, "%d:%s%s", move->line,
            move->rapid               ? "rapid"
            : move->kind == MOVE_STOP ? STOPS[move->stop]
                                      : KINDS[move->kind],
            move->dwell_guessed ? "?" : "");
    for (int j = 0; j < SB_JOINTS; j++) {
        const unsigned unknown = move->end.unknown & 1U << j;
        if (move->end.at[j] != move[-1].end.at[j] || unknown != (move[-1].end.unknown & 1U << j)) {
            fprintf(stream, " %c%g%s", "XYZAC"[j], move -> end.at[j], unknown != 0 ? "?" : "");
        }
    }
    if (move_seconds(move) != 0) {
        fprintf(stream, " %gs", move_seconds(move));
    }
}

static void moves_test(const char *what, const char *text, const char *wanted)
{
    const program *source = sample_program(text);
    buffer listing;
    FILE *stream = buffer_open(&listing);
    for (size_t i = 2; i < source->count; i++) {
        fputs(i > 2 ? "|" : "", stream);
        move_print(stream, &source->moves[i]);
    }
    char *got = buffer_close(&listing);
    if (!tap_ok(source->moves[0].kind == MOVE_POSITION &&
                    source->moves[0].end.unknown == JOINTS_ALL && strcmp(got, wanted) == 0,
                "%s", what)) {
        tap_note("got  %s", got);
        tap_note("want %s", wanted);
    }
    free(got);
}

static const program_move *last_move(const program *source)
{
    return &source->moves[source->count - 1];
}

static void arcs_test(void)
{
    const program *source = sample_program(START "G3 X0 Z-6 I10 P2 A-40 C80 F600\n");
    const program_move *helix = last_move(source);
    tap_ok(helix->kind == MOVE_ARC && helix->arc->centre.x == 10 && helix->arc->normal.z == 1 &&
               arc_angle(helix->arc) == 4 * M_PI && arc_rise(helix->arc) == -6,
           "a helix is one move");
    tap_near(move_seconds(helix), hypot(40 * M_PI, 6) / 10, ROUNDING, "its time is its length's");
    const commanded_pose at = program_pose(source, helix, 0.125);
    tap_near(vector_distance(at.pose.tip, (sb_vec3){10, -10, -0.75}), 0, ROUNDING,
             "a pose is on it");
    tap_near(at.joints.at[SB_OUTER] * DEGREES_PER_RADIAN, 10, ROUNDING, "C turns evenly");
    tap_near(acos(at.pose.axis.z) * DEGREES_PER_RADIAN, 5, ROUNDING, "and the axis follows A");
    tap_ok(at.commanded == JOINTS_ROTARY, "tip coordinates command the rotary joints alone");

    source = sample_program("UNITS/MM\nFEDRAT/60\nGOTO/1,0,0\nNURBS/3\nKNOT/1\nCNTRL/"
                            "1,1,0,0.7071067811865476\nCNTRL/0,1,0\n");
    const commanded_pose middle = program_pose(source, last_move(source), 0.5);
    tap_near(vector_distance(middle.pose.tip, (sb_vec3){M_SQRT1_2, M_SQRT1_2, 0}), 0, ROUNDING,
             "a NURBS is one move");
    tap_near(move_seconds(last_move(source)), M_PI / 2, 1e-8, "its time is its length's");
    tap_ok(middle.commanded == 0, "APT commands no joint");
}

static void joints_test(void)
{
    const program *source =
        sample_program("G21 M429\nG0 X10 Y0 Z0 A0 C0\nG1 C180 F60\nM428\nG1 Z1\n");
    const program_move *turn = source->moves;
    while (turn->line < 3) {
        turn++;
    }
    const commanded_pose at = program_pose(source, turn, 0.5);
    tap_ok(at.commanded == JOINTS_ALL && at.joints.at[SB_X] == 10, "joint coordinates command all");
    tap_near(vector_distance(at.pose.tip, (sb_vec3){0, -10, 0}), 0, ROUNDING, "the tip swings");
    const program_move *cut = last_move(source);
    tap_ok(cut->blend == BLEND_ANGLES && cut[-2].kind == MOVE_POSITION, "a switch renumbers");
    tap_near(vector_distance(program_pose(source, cut, 0).pose.tip,
                             program_pose(source, turn, 1).pose.tip),
             0, ROUNDING, "and moves nothing");
}

static void modes_test(void)
{
    const program_move *move = last_move(sample_program(
        "G20 G54.1 P7\nG64 P0.001 Q0.002\nT3 M6\nT4 G43 H5\nG52 X1\nG41 G95 G1 X0 F0.5 S90\nX1\n"));
    const program_modes *modes = move->modes;
    tap_ok(modes->path == PATH_BLENDED && modes->tolerance == 0.0254 &&
               modes->merge_tolerance == 0.0508,
           "G64's tolerances, in mm");
    tap_ok(modes->tool == 3 && modes->length_offset == 5 && modes->compensated, "the loaded tool");
    tap_ok(modes->work == 54.1 && modes->work_index == 7 && modes->shift[SB_X] == 25.4,
           "the frame");
    tap_ok(modes->inches && modes->spindle == 90 && move->feed_mode == FEED_PER_TURN &&
               move->feed == 12.7,
           "the feed as written");
    tap_ok(move[-1].modes == modes, "moves share their modes");
    modes = last_move(sample_program(START "G64 P1\nG61 X1\n"))->modes;
    tap_ok(modes->path == PATH_EXACT && modes->tolerance == 0, "G61 ends the tolerance");
    modes = last_move(sample_program("LOAD/TOOL,6\nINTOL/0.1\nOUTTOL/0.1\nGOTO/1,2,3\n"))->modes;
    tap_ok(modes->tool == 6 && modes->path == PATH_UNSAID && modes->tolerance == 0,
           "APT gives a tool, and no tolerance of the control's");
}

static void holes_test(void)
{
    const program_hole *hole =
        last_move(sample_program(START "G83 X1 Z-9 R1 Q2.5 P1 F9\nX2\n"))->hole;
    tap_ok(hole->code == 83 && hole->top.x == 2 && hole->depth == 10 && hole->peck == 2.5 &&
               hole->dwell == 0 && hole->motion == HOLE_UP_AND_DOWN,
           "pecks");
    hole = last_move(sample_program(START "G83 X1 Z-9 R1 Q2.5 F9\nG81 X2\n"))->hole;
    tap_ok(hole->code == 81 && hole->peck == 0 && hole->motion == HOLE_AS_LISTED, "a plain hole");
    hole = last_move(sample_program(START "G76 X1 Z-9 R1 Q0.2 F9\n"))->hole;
    tap_ok(hole->peck == 0 && hole->motion == HOLE_OFF_AXIS, "fine boring");
    hole = last_move(sample_program("UNITS/INCHES\nCYCLE/DEEP2,FEDTO,2.,1STPECK,1.\nGOTO/0,0,0\n"))
               ->hole;
    tap_ok(fabs(hole->depth - 50.8) <= ROUNDING && fabs(hole->peck - 25.4) <= ROUNDING &&
               hole->motion == HOLE_UP_AND_DOWN,
           "APT's pecks");
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        moves_test(CASES[i].what, CASES[i].text, CASES[i].moves);
    }
    arcs_test();
    joints_test();
    modes_test();
    holes_test();
    return tap_done();
}
