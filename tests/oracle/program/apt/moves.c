#include <stdio.h>
#include <stdlib.h>

#include "tests/oracle/program/apt/shape.h"

/* A path is spelled "line:x,y,z", then "/i,j,k" unless that is +Z, "f" and any feed, "r" for a
 * rapid and "s" after a stop. */
static const struct {
    const char *name, *text, *path, *note;
} CASES[] = {
    {"a held axis, and a repeated point", "GOTO/1,2,3\nGOTO/4,5,6,.6,0,.8\nGOTO/4,5,6\n",
     "1:1,2,3 2:4,5,6/0.6,0,0.8 3:4,5,6/0.6,0,0.8", "may be cut short"},
    {"case, blanks, comments and continuations",
     "$$ a $\n goto  / 1. ,\t+2, $ first\n\n$$ b\n 3E0 $$ 7,8,9\nPPRINT 5 $\nGoto/4,5,6\n 7,8,9\n",
     "2:1,2,3 7:4,5,6 8:7,8,9", "lengths were taken in mm"},
    {"no-break spaces, also on the line that shows it to be APT",
     "\u00A0GOTO\u00A0/1,\u00A02,$\u00A0\n\u00A03\u00A0$$\u00A0a\n\u00A0\n\u00A0GOTO/4,5,\u22126\n",
     "1:1,2,3 4:4,5,-6", ""},
    {"RAPID lasts one move", "FEDRAT/50\nRAPID/\nPAINT/COLOR,1\nGOTO/1,0,0\nGOTO/2,0,0\nPAINT/X\n",
     "4:1,0,0f50r 5:2,0,0f50", "skipped: PAINT (2)."},
    {"FEDRAT does not cancel RAPID", "GOTO/0,0,0\nRAPID\nFEDRAT/5\nGOTO/1,0,0\n",
     "1:0,0,0 4:1,0,0f5r", "were taken as rapids (1, first on line 4)"},
    {"FROM, GODLTA and GOHOME",
     "FROM/1,2,3,1,0,0\nGODLTA/1,1,1\nGODLTA/5\nTLAXIS/0,1,0\nGODLTA/-1\nGOHOME\nGOHOME/0,0,9\n",
     "1:1,2,3/1,0,0r 2:2,3,4/1,0,0 3:7,3,4/1,0,0 5:7,2,4/0,1,0 6:1,2,3/1,0,0r 7:0,0,9/1,0,0r", ""},
    {"units of length and feed",
     "UNITS/INCHES\nFEDRAT/10\nGOTO/1,.1,0\nFEDRAT/MMPM,7\nFEDRAT/8\nGOTO/0,0,0\nUNIT/CM\n"
     "FEDRAT/3,PERMIN\nGOTO/1,0,0\nFEDRAT/2,ipm\nGOTO/2,0,0\n",
     "3:25.4,2.54,0f254 6:0,0,0f8 9:10,0,0f30 11:20,0,0f50.8", ""},
    {"inches known only by the feed", "RAPID\nGOTO/1,0,0\nFEDRAT/IPM,10\nGOTO/2,0,0\n",
     "2:25.4,0,0r 4:50.8,0,0f254", "in inches, as the feeds are"},
    {"feeds per revolution follow the spindle",
     "FEDRAT/.25,MMPR\nSPINDL/RPM,1000,CLW,RANGE,2\nGOTO/1,0,0\nSPINDL/2000\nGOTO/2,0,0\n"
     "SPINDL/OFF\nRAPID\nGOTO/3,0,0\nSPINDL/ON\nFEDRAT/.5\nGOTO/4,0,0\n",
     "3:1,0,0f250 5:2,0,0f500 8:3,0,0r 11:4,0,0f1000", ""},
    {"stops",
     "GOTO/0,0,0\nDELAY/1\nGOTO/1,0,0\nGOTO/2,0,0\nLOAD/TOOL,2\nGOTO/3,0,0\nSTOP\nGOTO/4,0,0\n"
     "$$ OPERATION NAME : B\nGOTO/5,0,0\nTOOL PATH/C\nGOTO/6,0,0\nEND-OF-PATH\n",
     "1:0,0,0 3:1,0,0s 4:2,0,0 6:3,0,0s 8:4,0,0s 10:5,0,0s 12:6,0,0s", ""},
    {"holes", "CYCLE/INIT\nGOTO/0,0,0\nCYCLE/DRILL,3\nGOTO/1,0,0\n2,0,0\nCYCLE/OFF\nGOTO/3,0,0\n",
     "2:0,0,0 4:1,0,0r 5:2,0,0rs 7:3,0,0s", "held to their holes (2, first on line 4)"},
    {"a tool change ends a cycle", "CYCLE/DRILL\nGOTO/1,0,0\nLOADTL/2\nGOTO/3,0,0\n",
     "2:1,0,0r 4:3,0,0s", ""},
    {"cutter compensation", "CUTCOM/LEFT\nGOTO/1,0,0\nCUTCOM/OFF\nCUTCOM/ON,LENGTH\nGOTO/2,0,0\n",
     "2:1,0,0 5:2,0,0",
     "compensation was not checked; its moves were taken as written (1, first "
     "on line 2)"},
    {"frames are not applied",
     "MSYS/5,5,5,0,1,0,1,0,0\nGOTO/1,2,3,1,0,0\nTRNTYP/WORLD,0,0,0\n"
     "CSYS/1,0,0,7,0,0,-1,7,0,1,0,7\nORIGIN/0,0,0\nTRACUT/NOMORE\nGOTO/4,5,6\n",
     "2:1,2,3/1,0,0 7:4,5,6/0,-1,0", "taken as written (2, first on line 1)"},
    {"Creo's comments, and its unwritten +Z",
     "$$-> MFGNO / A\nMULTAX / ON\nGOTO / 1, 2, 3, $\n1, 0, 0\n$$-> CSYS / 1, 0, $\n 7, 8, 9, $\n"
     " 7, 8, 9\n$$-> FEATNO / 2\nMULTAX / OFF\nGOTO / 4, 5, 6\n",
     "3:1,2,3/1,0,0 10:4,5,6s", ""},
    {"an unknown word with no number", "GOTO/1,0,0\nmist/on\nINSERT/G1/4 TAP\nGOTO/2,0,0\n",
     "1:1,0,0 4:2,0,0", "not to move the tool (1, first on line 2)"},
};

static void location_spell(FILE *out, const location *at)
{
    const sb_pose pose = at->pose;
    fprintf(out, " %ld:%.16g,%.16g,%.16g", at->line, pose.tip.x, pose.tip.y, pose.tip.z);
    if (!pose_equals(&pose, &(sb_pose){pose.tip, {0, 0, 1}})) {
        fprintf(out, "/%.16g,%.16g,%.16g", pose.axis.x, pose.axis.y, pose.axis.z);
    }
    if (at->feed != 0) {
        fprintf(out, "f%.16g", at->feed);
    }
    fprintf(out, "%s%s%s", at->rapid ? "r" : "", at->after_stop ? "s" : "",
            at->chord || at->blend != BLEND_LINE ? "?" : "");
}

static char *path_spell(const toolpath *path)
{
    char *text = NULL;
    size_t size = 0;
    FILE *const out = open_memstream(&text, &size);
    if (out == NULL) {
        tap_bail("out of memory");
    }
    for (size_t i = 0; i < path->count; i++) {
        location_spell(out, &path->locations[i]);
    }
    fclose(out);
    return text;
}

static void recognition_test(void)
{
    toolpath path = path_of("UNITS/MM\nGOTO/1,2,3\nGOTO/4,5,6\nFINI\n");
    tap_ok(path.note_count == 0, "a plain, whole file has no notes");
    toolpath_clear(&path);
    path = path_of("From/To\n# GOTO/1,2,3\nx,y,z\n1,2,3\n4,5,6\n");
    tap_ok(path.locations[1].blend == BLEND_CURVE, "CSV is not claimed");
    toolpath_clear(&path);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        toolpath path = path_of(CASES[i].text);
        char *const got = path_spell(&path);
        if (!tap_ok(strcmp(got + 1, CASES[i].path) == 0, "%s", CASES[i].name)) {
            tap_note("got%s", got);
        }
        if (*CASES[i].note != '\0') {
            tap_ok(path_notes(&path, CASES[i].note), "%s: the note", CASES[i].name);
        }
        free(got);
        toolpath_clear(&path);
    }
    recognition_test();
    return tap_done();
}
