#include <stdlib.h>
#include <string.h>

#include "tests/oracle/program/sample.h"
#include "tests/support/tap.h"

#define CIRCLE "CIRCLE/0,0,0,0,0,1"
#define GOFWD "TLON,GOFWD/(CIRCLE/0,0,0,10),ON,"

/* Each follows a first line of GOTO/10,0,0. */
static const struct {
    const char *text;
    long line;
    const char *cause;
} REFUSALS[] = {
    /* Statements. */
    {"GOTO/1,2,$\n\n", 2, "the statement ends in $, but nothing follows"},
    {"CUTTER/1,$\nCYCLE/OFF", 2, "the statement ends in $, but line 3 starts another"},
    {"COOLNT/ON $\nRAPID", 2, "the statement ends in $, but line 3 starts another"},
    {"COOLNT/ON GOTO/1,2,3", 2, "GOTO is inside another statement"},
    {"CUTTER/1\n1,2,3", 3, "'1,2,3' has no word"},
    {"TOOL PATH/A\nGOTO/1,2,3", 2, "TOOL PATH has no END-OF-PATH"},
    /* Points. */
    {"GOTO/1,2,3,4,5", 2, "GOTO has 5 numbers; expected 3 (x,y,z) or 6"},
    {"GOTO/1,2,3,0,0,1,0,0,1", 2, "GOTO has 9 numbers"},
    {"GOTO/1,2,", 2, "argument 3 of GOTO is '', which is not a number"},
    {"GOTO/1,2 5,3", 2, "argument 2 of GOTO is '2 5'"},
    {"GOTO/1,nan,3", 2, "argument 2 of GOTO is 'nan', which is not finite"},
    {"GOTO/1,5,2,5,3,5", 2, "the tool axis of GOTO has length"},
    {"GOTO/2e9,0,0", 2, "a coordinate is beyond"},
    {"TLAXIS/0,0,0", 2, "TLAXIS has no direction"},
    {"GOTO/1,2,3,1,0,0\nMULTAX/OFF\nGOTO/1,2,3", 4, "after MULTAX/OFF the tool axis"},
    {"GOHOME", 2, "GOHOME has no point"},
    {"CSYS/1,0,0", 2, "CSYS needs 12 numbers"},
    {"RAPID/OFF", 2, "RAPID has 'OFF' after it"},
    {"CYCLE/OF", 2, "CYCLE has 'OF' after it"},
    {"CYCLE/DRILL\nGOTO/1,2,3\nCYCLE/OFF\nGODLTA/5", 5, "GODLTA starts where a drilling cycle"},
    /* Units and feeds. */
    {"UNITS/PARSEC", 2, "the unit 'PARSEC' is not known"},
    {"UNITS/INCHES", 2, "the moves before this UNITS have no unit"},
    {"FEDRAT/1,MMPM\nFEDRAT/1,IPM", 3, "this feed leaves the unit of length in doubt"},
    {"FEDRAT/0", 2, "the feed is 0 mm/min"},
    {"FEDRAT/1,5,MMPM", 2, "FEDRAT has 3 arguments"},
    {"FEDRAT/1,INVERS", 2, "the feed's unit 'INVERS' is not known"},
    {"FEDRAT/1,MMPR\nGOTO/1,2,3", 3, "the feed is per revolution"},
    {"SPINDL/90,SMM\nSPINDL/80\nFEDRAT/1,MMPR\nGOTO/1,2,3", 5, "the feed is per revolution"},
    /* Words. */
    {"TRACUT/M1", 2, "TRACUT moves or transforms"},
    {"TRANS/0,0,1", 2, "TRANS moves"},
    {"ORIGIN/0,5,0", 2, "ORIGIN moves"},
    {"rotabl/90", 2, "ROTABL moves"},
    {"MOVARC/0,0,0,0,0,1,10,ANGLE,90", 2, "MOVARC moves"},
    {"COPY/1,SAME,2", 2, "COPY moves"},
    {"RETRCT", 2, "RETRCT moves"},
    {"TRNTYP/LOCAL", 2, "TRNTYP moves"},
    {"TLLFT,GOFWD/L1", 2, "TLLFT moves"},
    {"INSERT/G91 G28 Z0", 2, "INSERT holds a move"},
    {"G0TO/1,2,3", 2, "'G0TO/1,2,3' is not known, and could move the tool"},
    /* Arcs. */
    {CIRCLE, 2, "CIRCLE has no GOTO"},
    {CIRCLE "\nLOADTL/2\nGOTO/0,10,0", 2, "CIRCLE has no GOTO"},
    {CIRCLE "\nGOTO/0,10.02,0", 3, "the arc's end is 0.02 mm off its circle"},
    {CIRCLE ",9", 2, "the arc's start is 1 mm off its circle"},
    {CIRCLE ",-10", 2, "the radius is -10 mm"},
    {CIRCLE ",10,TIMES,1.5", 2, "TIMES is 1.5"},
    {CIRCLE ",10,TIMES,100000\nGOTO/0,10,0", 2, "with this curve there are more than"},
    {"CIRCLE/0,0,0,10", 2, "CIRCLE has 4 numbers"},
    {"CIRCLE/0,0,0,0,0,0", 2, "the vector of CIRCLE has no direction"},
    {"CIRCLE/10,0,0,0,0,1", 2, "the arc's start is its centre"},
    {"TOOL PATH/A\n" CIRCLE, 3, "CIRCLE has 6 numbers, where NX writes 11"},
    {"GOFWD/L1,TO,L2", 2, "GOFWD is understood only as"},
    {GOFWD "(LINE/0,0,0,0,10,0)", 2, "GOFWD needs an INDIRV"},
    {"INDIRV/0,1,0\n" GOFWD "(LINE/1,0,0,0,10,0)", 3, "the LINE does not start at the centre"},
    {"INDIRV/0,1,0\n" GOFWD "(LINE/0,0,0,0,10,1)", 3, "the arc's end is 1 mm off its plane"},
    {"INDIRV/0,1,0\n" GOFWD "(LINE/0,0,0,10,0,0)", 3, "the arc ends at its start"},
    {"INDIRV/0,1,0\n" GOFWD "2,INTOF,(LINE/0,0,0,0,10,0)", 3, "the arc's end is not its second"},
    /* Splines. */
    {"NURBS/", 2, "NURBS of order 4 has 0 knots and 0 CNTRL"},
    {"NURBS/\nKNOT/1\nCNTRL/1,0,0\nCNTRL/2,0,0", 2, "NURBS of order 4 has 1 knots and 2 CNTRL"},
    {"NURBS/3\nKNOT/1,1\nCNTRL/1,0,0\nCNTRL/2,0,0\nCNTRL/3,0,0", 2, "the last knot of NURBS"},
    {"NURBS/1", 2, "NURBS takes only its order"},
    {"NURBS/\nKNOT/0", 3, "the knot 0 is out of order"},
    {"NURBS/\nKNOT/.5,.4", 3, "the knot 0.4 is out of order"},
    {"NURBS/\nCNTRL/1,2,3,0", 3, "the weight is 0"},
    {"NURBS/\nCNTRL/1,2,3,0,0,1", 3, "CNTRL has 6 numbers"},
    {"CNTRL/1,2,3", 2, "CNTRL has no NURBS before it"},
};

int main(void)
{
    static const char NO_START[] = CIRCLE "\nGOTO/0,10,0\n";
    for (size_t i = 0; i < COUNT_OF(REFUSALS); i++) {
        char *const text = memory_format("GOTO/10,0,0\n%s", REFUSALS[i].text);
        sample_expect_refusal(text, strlen(text), REFUSALS[i].line, REFUSALS[i].cause);
        free(text);
    }
    sample_expect_refusal(NO_START, strlen(NO_START), 1, "CIRCLE has no start");
    return tap_done();
}
