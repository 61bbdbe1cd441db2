#include <string.h>

#include "tests/oracle/program/sample.h"
#include "tests/support/tap.h"

static const struct {
    const char *text;
    long line;
    const char *cause;
} REFUSALS[] = {
    /* Too little. */
    {"", 1, "the file is empty"},
    {"\n,,\n", 1, "the file is empty"},
    {"\nx,y,z\n", 2, "the header has no rows"},
    {"x,y,z\n\n1,2,3\n", 3, "this is the only cutter location"},
    {"# a\nDear X1\nSee X2\n", 2, "no table starts at 'Dear X1' or by line 3"},
    /* Values. */
    {"x,y,z\n1,two,3\n", 2, "y is 'two', which is not a number"},
    {"x,y,z\n-,-,-\n", 2, "x is '-', which is not a number"},
    {"x,y,z\n1,2,NaN\n", 2, "z is 'NaN', which is not finite"},
    {"-inf,2,3\n", 1, "x is '-inf', which is not finite"},
    {"1,2,1e999\n", 1, "z is '1e999', which is too large"},
    {"1,2,2e9\n", 1, "a coordinate is beyond 1e+09 mm"},
    {"1,2,3\n1,,3\n", 2, "y is empty"},
    {"1,2,3\n#N/A,2,3\n", 2, "x is '#N/A'"},
    {"1;2;3\n#WERT!;2;3\n", 2, "x is '#WERT!'"},
    {"1,2,3\n####,2,3\n", 2, "x is '####'"},
    {"1,2,3\n1,2,\xFF-234567890123456789012345678901234567890\n", 2,
     "z is '\\xFF-23456789012345678901234567890123456...', which"},
    {"1,2,3,0,-0,0\n", 1, "the tool axis is zero"},
    {"1,2,3,0,0,1e-200\n", 1, "the tool axis is too long or too short"},
    {"1,2,3,0,0,1e200\n", 1, "the tool axis is too long or too short"},
    {"x,y,z,qw,qx,qy,qz\n1,2,3,0,0,0,0\n", 2, "the tool axis is zero"},
    {"x,y,z,feed\n1,2,3,0\n", 2, "the feed is 0 mm/min"},
    {"x,y,z,feed\n1,2,3,-5\n", 2, "the feed is -5 mm/min"},
    {"x,y,z,rapid\n1,2,3,2\n", 2, "rapid is '2'"},
    /* Rows. */
    {"x,y,z,feed\n1,2,3\n", 2, "the row has 3 cells; expected 4, as on line 1"},
    {"x,y,z\n1,5,2,5,3,5\n", 2, "the row has 6 cells; expected 3"},
    {"x,y,z,feed\n1,2,3,9\n1,234.5,2,3,\n", 3, "the row has 5 cells; expected 4"},
    {"x,y,z\n1,\"2,3\n", 2, "a quote does not close"},
    {"x,y,z\n1,\"2\"5,3\n", 2, "a quote does not close"},
    {"1,2,3,4\n", 1, "4 columns with no header are ambiguous; add a header"},
    {"1 2 3 0 0 1 400\n", 1, "7 columns with no header are ambiguous; add a header"},
    /* Decimal marks. */
    {"x;y;z\n1;2;3\n1,234;5;6\n", 3, "'1,234' is ambiguous"},
    {"x;y;z\n1,5;2;3\n1.234;5;6\n", 3, "x is '1.234', with a point, but '1,5' on line 2"},
    {"x,y,z\n1.5,2,\"1,200\"\n", 2, "z is '1,200', with a comma"},
    {"x;y;z\n1.23,5;2;3\n", 2, "x is '1.23,5', which is not a number"},
    /* A damaged first row is not a title. */
    {"1,2,3x\n4,5,6\n7,8,9\n", 1, "'1,2,3x' is neither a row of 3 numbers nor a header"},
    {"Part\n1,2\n4,5,6\n7,8,9\n", 2, "'1,2' is neither"},
    {"1;2,3\n4,5,6\n7,8,9\n", 1, "'1;2,3' is neither"},
    {"O,2\n4,5,6\n7,8,9\n", 1, "'O,2' is neither"},
    {"1n/a -x3\n4 5 6\n7 8 9\n", 1, "'1n/a -x3' is neither"},
    {"? ? ?\n4 5 6\n7 8 9\n", 1, "'? ? ?' is neither"},
    {"#REF!,2,3\n4,5,6\n7,8,9\n", 1, "'#REF!,2,3' is neither"},
    {"# x y z\n1 2 l\n4 5 6\n7 8 9\n", 2, "z is 'l'"},
    /* Headers. */
    {"north,east,up\n1,2,3\n4,5,6\n", 1, "'north,east,up' is neither"},
    {"x,y\n1,2\n3,4\n", 1, "the header has no column z"},
    {"x,y,z,X\n", 1, "columns 1 and 4 both give x"},
    {"x,y,z,i,j\n", 1, "the header has i but no k"},
    {"x,y,z,qx,qy,qz\n", 1, "the header has qx but no qw"},
    {"X,Y,Z,A,C\n", 1, "column 'A' seems to give the tool's orientation"},
    {"# x y z a b c\n1 2 3 4 5 6\n", 1, "column 'a' seems to give the tool's orientation"},
    {"x,y,z,swivel (deg)\n", 1, "column 'swivel (deg)' seems to give the tool's orientation"},
    {"x,y,z,nx,ny,nz\n", 1, "column 'nz' seems to give the tool's orientation"},
    {"x,y,z,q0,q1,q2,q3\n", 1, "column 'q2' seems to give the tool's orientation"},
    {"x,y,z,feed_per_tooth\n", 1, "column 'feed_per_tooth' seems to give a feed"},
    /* Units. */
    {"x (yd),y,z\n", 1, "the unit '(yd)' of x is not known"},
    {"x,y,z,feed [mm/rev]\n", 1, "the unit '[mm/rev]' of feed is not known"},
    {"x (in),y,z\n1,2,3\n", 1, "only some of x, y and z have a unit"},
    {"x (in),y,z\nmm,mm,mm\n", 2, "x has another unit in the header"},
    {"Units: inch\nx,y,z\n1,2,3\n", 1, "'Units: inch' seems to state a unit other than mm"},
    {"x,y,z\n# in cm\n1,2,3\n", 2, "'# in cm' seems to state a unit other than mm"},
    {"x,y,z,unit\n1,2,3,mm\n4,5,6,in\n", 3, "the unit 'in' is not that of column x"},
};

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(REFUSALS); i++) {
        sample_expect_refusal(REFUSALS[i].text, strlen(REFUSALS[i].text), REFUSALS[i].line,
                              REFUSALS[i].cause);
    }
    return tap_done();
}
