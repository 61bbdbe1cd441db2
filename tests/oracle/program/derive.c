/* A path that is derived from a whole program is the one that is derived while it is read. */
#include <string.h>

#include "tests/oracle/program/sample.h"
#include "tests/support/tap.h"

static const char *const TEXTS[] = {
    "G21 G0 X10 Y0 Z5\nG1 Z0 F300 M8\nG3 X0 Y10 I-10 A20\nG4 P1\nG98 G85 X5 Z-3 R-1\nG80\nG28 Z9\n"
    "G1 Z2\nG61 G93 X7 C40 F3\nM2\n",
    "GOTO/10,0,0\nFEDRAT/90\nCIRCLE/0,0,0,0,0,1\nGOTO/0,10,0,0,1,0\nNURBS/3\nKNOT/1\nCNTRL/1,1,0\n"
    "CNTRL/5,1,0\nCYCLE/DRILL,FEDTO,4,RAPTO,2\nGOTO/1,1,1\nCYCLE/OFF\nGOTO/2,2,2\n",
    "x,y,z,qw,qx,qy,qz\n0,0,0,1,0,0,0\n1,0,0,0.8,0.6,0,0\n",
};

static bool locations_agree(const location *a, const location *b)
{
    return pose_equals(&a->pose, &b->pose) && a->quaternion.x == b->quaternion.x &&
           a->feed == b->feed && a->move == b->move && a->rapid == b->rapid &&
           a->after_stop == b->after_stop && a->chord == b->chord;
}

static void text_test(const char *text)
{
    toolpath read;
    toolpath derived;
    problem error;
    const program *source = sample_program(text);
    if (!sample_read(&read, text, strlen(text), &error) ||
        !toolpath_derive(&derived, source, sample_settings(), &error)) {
        tap_bail(error.text);
    }
    bool same = read.count == derived.count && read.note_count == derived.note_count &&
                strcmp(read.sha256, derived.sha256) == 0 && read.program->count == source->count;
    bool traced = derived.program == source;
    for (size_t i = 0; same && i < read.count; i++) {
        const program_move *move = &source->moves[derived.locations[i].move];
        same = locations_agree(&read.locations[i], &derived.locations[i]);
        traced &= move_is_motion(move) && move->line == derived.locations[i].line &&
                  (move->kind != MOVE_LINE) == derived.locations[i].chord;
    }
    tap_ok(same, "the same %zu locations", read.count);
    tap_ok(traced, "each names its move");
    toolpath_clear(&read);
    toolpath_clear(&derived);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        text_test(TEXTS[i]);
    }
    toolpath path;
    problem error;
    tap_ok(!toolpath_derive(&path, sample_program("G21 G1 X1 F9\n"), sample_settings(), &error) &&
               strstr(error.text, "sample:1: this is the only cutter location") != NULL,
           "one move is a program, but no path");
    return tap_done();
}
