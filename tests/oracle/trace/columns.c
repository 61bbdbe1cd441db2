/* Columns by name, measured positions, and machines of three and four axes. */
#include <math.h>
#include <string.h>

#include "oracle/machine/machine.h"
#include "tests/oracle/trace/support.h"
#include "tests/support/tap.h"

/* mm and degrees, after a change of units in double. */
static const double TOLERANCE = 1e-12;

typedef enum {
    COMMANDED,
    SENSED,
    BOTH /* with X measured at 7 */
} origin;

/* The second row is 1 ms after the first, with X, Y and Z at 1, 2 and 3 and the outer joint at its
 * angle. */
static const struct {
    const char *name, *machine, *text, *columns;
    double outer;
    origin of;
    trace_form form;
    const char *guess; /* a part of it, or NULL for none */
} CASES[] = {
    {"names, with their own units", "xyz",
     "Run 7\nlinks [um];Uhr (us);oben_cm;c;w (1)\n0;0;0;0;0\n1000;1000;0,3;2;9\n2,5;2000;0;0;0\n",
     .columns = "X=links, Y=C, Z=oben_cm, t=Uhr"},
    {"names over a row of units", "xyz", "p,q,r,t\num,mm,mm,ms\n0,0,0,0\n1000,2,3,1\n0.5,0,0,2\n",
     .columns = "X=p,Y=q,Z=r"},
    {"a unit in the list goes first", "xyz", "p [V],q,r,t [ms]\n0,0,0,0\n1000,2,3,1\n0.5,0,0,2\n",
     .columns = "X:um=p [V],Y=q,Z=r"},
    {"numbers for names", "xyz", "0 0 0 0\n3 1 2 1\n0.5 0 0 2\n", .columns = "Z=1,X=2,Y=3,t:ms=4"},
    {"only the clock by name", "xyz", "t,X,Y,Z,PLC\n5,0,0,0,0\n4,1,2,3,1\n3,0.5,0,0,2\n",
     .columns = "t:ms=PLC"},
    {"no clock by name", "xyz", "t,X,Y,Z\n5,0,0,0\n4,1,2,3\n3,0.5,0,0\n", "t=-",
     .guess = "period is 1 ms"},
    {"a counter that counts something else", "xyz", "counter,X,Y,Z\n5,0,0,0\n8,1,2,3\n11,0.5,0,0\n",
     .guess = "period"},
    {"set and actual", "xyz",
     "t_ms,S_ActualPosition,X_ActPos,X_SetPos,Yfb,Ycmd,Z "
     "actual,Z\n0,0,0,0,0,0,0,0.0\n1,0,7,1,8,2,9,3.0\n",
     .of = BOTH},
    {"plain beside commanded", "xyz",
     "t_ms,X,Y,Z,X_des,Y_des,Z_des\n0,0,0,0,0,0,0.0\n1,7,8,9,1,2,3.0\n", .of = BOTH},
    {"measured, in order", "xyz", "0 0 0 0 0 0 0.0\n1 7 8 9 1 2 3.0\n",
     "t:ms,X.measured,Y.measured,Z.measured,X,Y,Z", .of = BOTH},
    {"some measured are not enough", "xyz", "t_ms,X,Y,Z,X_fb\n0,0,0,0.0,0\n1,1,2,3.0,7\n",
     .of = COMMANDED},
    {"only measured, by their names", "xyz", "t_ms,X_fb,Y_fb,Z_fb\n0,0,0,0.0\n1,1,2,3.0\n",
     .of = SENSED},
    {"only measured, as the user says", "xyz", "t_ms,p,q,r\n0,0,0,0.0\n1,1,2,3.0\n",
     "X.measured=p,Y.measured=q,Z.measured=r", .of = SENSED},
    {"commanded, as the user says", "xyz", "t_ms,X_fb,Y_fb,Z_fb\n0,0,0,0.0\n1,1,2,3.0\n",
     "X.commanded=X_fb,Y.commanded=Y_fb,Z.commanded=Z_fb", .of = COMMANDED},
    {"three axes with no header", "xyz", "0 0 0\n1 2 3\n0.5 0 0\n", .guess = "unnamed columns"},
    {"and a clock", "xyz", "0 0 0 0\n0.001 1 2 3\n0.002 0.5 0 0\n", .guess = "times are in s"},
    {"and rotary columns that stand", "xyz", "0 0 0 0 0 0\n1 1 2 3 0 0\n2 0.5 0 0 0 0\n",
     .guess = "unnamed"},
    {"the tip of three axes", "xyz", "t_ms,tip_x,tip_y,tip_z\n0,0,0,0.0\n1,1,2,3.0\n",
     .form = TRACE_TIP_ANGLES},
    {"the tip and the axis of three axes", "xyz",
     "t_ms,x,y,z,i,j,k\n0,0,0,0.0,0,0,1\n1,1,2,3.0,0,0,1\n", .form = TRACE_TIP_AXIS},
    {"four axes with no header", "xyza", "5 0 0 0\n1 2 3 4\n0.5 0 0 0\n", .outer = 4,
     .guess = "unnamed"},
    {"and ticks", "xyza", "0 0 0 0 0\n1 1 2 3 4\n2 0.5 0 0 0\n", .outer = 4, .guess = "unnamed"},
    {"four axes by number", "xyza",
     "t_ms,joint0,joint1,joint2,joint3,C\n0,0,0,0.0,0,5\n1,1,2,3.0,4,5\n", .outer = 4},
    {"four axes without A", "xyza", "t_ms,X,Y,Z\n0,0,0,0.0\n1,1,2,3.0\n", .form = TRACE_TIP,
     .guess = "are the tip's"},
    {"whole numbers", "xyz", "t_ms,X,Y,Z\n0,0,0,0\n1,1,2,3\n", .guess = "whole numbers are mm"},
};

#define ROWS "0,0,0,0,0\n1,1,2,3,0\n2,1,2,3,0.5\n3,1,2,3,0.5\n"

static const refusal REFUSALS[] = {
    {.text = "tick,X,Y,Z,C\n" ROWS, ":4: C, in column 5, moves from 0 to 0.5", .machine = "xyz"},
    {.text = ROWS, ":3: A, in column 5, moves", .machine = "xyz"},
    {.text = "0 0 0 0 0 0 0\n1 0 0 0 0 0 0\n2 0 0 0 0 0 1\n3 0 0 0 0 0 1\n",
     ":3: C, in column 7, moves",
     .machine = "xyz"},
    {.text = "tick,X,Y,Z,B\n" ROWS, "neither the joints XYZA,", "X=X,Y=Y,A=B", "xyza"},
    {.text = "tick,p,q,r,s\n" ROWS,
     ":1: no column is named 'w'; the names are tick, p, q, r, s",
     "X=p,Y=q,Z=w"},
    {.text = "tick,p,q,r,r\n" ROWS, "2 columns are named 'r'", "X=p,Y=q,Z=r"},
    {.text = "tick,p,q,r [V],s\n" ROWS, "z is in 'V'", "X=p,Y=q,Z=r"},
    {.text = ROWS, "there are no names", "X=p"},
    {.text = ROWS, "has 'Y' among names", "X=2,Y"},
};

static void case_test(size_t i)
{
    reading got =
        reading_of(CASES[i].text, CASES[i].machine, (trace_settings){.columns = CASES[i].columns});
    const trace_row *row = got.count > 1 ? &got.rows[1] : &(trace_row){0};
    const double *place = &row->at[CASES[i].form == TRACE_JOINTS ? SB_X : FIELD_TIP];
    const double off = fabs(place[0] - 1) + fabs(place[1] - 2) + fabs(place[2] - 3) +
                       fabs(row->at[SB_INNER]) + fabs(row->time - 1e-3) +
                       fabs(row->at[SB_OUTER] * DEGREES_PER_RADIAN - CASES[i].outer) +
                       fabs(row->measured[SB_X] - (CASES[i].of == BOTH ? 7 : 0));
    reading_expect(
        &got,
        off <= TOLERANCE && got.facts.form == CASES[i].form &&
            got.facts.has_measured == (CASES[i].of == BOTH) &&
            got.facts.from_sensors == (CASES[i].of == SENSED) &&
            (CASES[i].guess != NULL ? reading_guesses(&got, CASES[i].guess) : *got.guess == '\0'),
        CASES[i].name);
}

/* The command stands just under a whole turn, and the sensor reads just over it. */
static void wrap_test(void)
{
    reading got =
        reading_of("X,Y,Z,A,Xfb,Yfb,Zfb,Afb\n0,0,0,359.9,0,0,0,0.1\n0,0,0,0.3,0,0,0,359.8\n",
                   "xyza", (trace_settings){0});
    reading_expect(
        &got,
        got.count == 2 &&
            fabs(got.rows[0].measured[SB_OUTER] * DEGREES_PER_RADIAN - 360.1) <= TOLERANCE &&
            fabs(got.rows[1].measured[SB_OUTER] * DEGREES_PER_RADIAN - 359.8) <= TOLERANCE,
        "a measured angle is in the turn of its command");
    got = reading_of("tick,X,Y,Z,A\n0,0,0,0,700\n1,0,0,0,701\n2,0,0,0,702\n900,0,0,0,1600\n",
                     "xyza", (trace_settings){0});
    reading_expect(&got, got.facts.gaps == 1 && got.facts.wraps[SB_OUTER] == 0,
                   "turns in a gap are not a wrap");
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        case_test(i);
    }
    wrap_test();
    refusals_test(REFUSALS, COUNT_OF(REFUSALS));
    return tap_done();
}
