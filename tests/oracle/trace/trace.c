/* The trace reader on one motion as different recorders write it, and on traces that it must
 * refuse. */
#include <stdlib.h>
#include <string.h>

#include "oracle/machine/machine.h"
#include "tests/oracle/trace/support.h"
#include "tests/support/tap.h"

enum {
    ROWS = 60,
    MOST_CELLS = 9
};

/* In mm, radians and seconds. Every cell is printed exactly, or to nine decimals. */
static const double TOLERANCE = 1e-9;

/* A column holds a joint or the tick times a factor, or else the factor alone. */
typedef enum {
    END,
    X,
    Y,
    Z,
    A,
    C,
    TICK,
    FIXED
} source;

typedef struct {
    const char *name, *header, *separator;
    struct {
        source of;
        double factor;
    } cells[MOST_CELLS];
    const char *columns, *tail;
} layout;

#define JOINTS                                                                                     \
    {X, 1}, {Y, 1}, {Z, 1}, {A, 1},                                                                \
    {                                                                                              \
        C, 1                                                                                       \
    }

static const layout PLAIN = {"halsampler", "", " ", .cells = {{TICK, 1}, JOINTS}};

static const layout LAYOUTS[] = {
    {"halsampler with no ticks", "", " ", .cells = {JOINTS}},
    {"extra columns", "", " ", .cells = {{TICK, 1}, JOINTS, {FIXED, 1}, {FIXED, 0.5}}},
    {"a B of zeros", "", " ",
     .cells = {{TICK, 1}, {X, 1}, {Y, 1}, {Z, 1}, {A, 1}, {FIXED, 0}, {C, 1}}},
    {"seconds, with no header", "", ",", .cells = {{TICK, 1e-3}, JOINTS}},
    {"microseconds, with no header", "", ", ", .cells = {{TICK, 1e3}, JOINTS}},
    {"any order", "Run 7\nC [deg]\tmode\tZ\tTime (ms)\tpos_y\tXpos\tA\tX vel\tX min\n", "\t",
     .cells =
         {{C, 1}, {FIXED, 2}, {Z, 1}, {TICK, 1}, {Y, 1}, {X, 1}, {A, 1}, {FIXED, 0}, {FIXED, 0}}},
    {"HAL's names",
     "# joint.0.pos-cmd joint.1.pos-cmd joint.2.pos-cmd joint.3.pos-cmd joint.4.pos-cmd\n", " ",
     .cells = {JOINTS}},
    {"a row of units", "t,X,Y,Z,A,C\nus,um,mm,mm,deg,rad\n", ",",
     .cells = {{TICK, 1e3}, {X, 1e3}, {Y, 1}, {Z, 1}, {A, 1}, {C, M_PI / 180}}},
    {"given columns", "a,b,c,d,e,f,g\n", ",",
     .cells = {{C, 1}, {FIXED, 9}, {A, 1}, {Z, 1}, {Y, 1}, {X, 1}, {TICK, 1}},
     .columns = "C,-,A,Z,Y,X,t:ms"},
    {"a last line with too few cells", "", " ", .cells = {{TICK, 1}, JOINTS}, .tail = "60 6.0"},
    {"a last number cut short", "", " ", .cells = {{TICK, 1}, JOINTS},
     .tail = "60 4.0 3.2 2.4 23.0 1"},
    {"a last number cut to its sign", "", " ", .cells = {{TICK, 1}, JOINTS},
     .tail = "60 4.0 3.2 2.4 23.0 -"},
};

#define TWO_ROWS "0 1 2 3 4 5\n1 1 2 3 4 5\n"

static const refusal REFUSALS[] = {
    {.text = TWO_ROWS "2 nan 2 3 4 5\n3 1 2 3 4 5\n",
     .cause = ":3: 'nan', for X in column 2, is not finite"},
    {.text = TWO_ROWS "2 2 3 4 5\n3 1 2 3 4 5\n", .cause = ":3: the row has 5 columns"},
    {.text = "tick X Y Z A C\n" TWO_ROWS "0 1 2 3 4 5\n",
     .cause = ":4: the clock goes from 1 to 0"},
    {.text = "0 1 2 3 4 5\n", .cause = "two whole rows"},
    {.text = "", .cause = "no row of three"},
    {.text = "0 1 2 3 4\n1 1 2 3 4\n", .cause = "four columns"},
    {.text = "p q r s u v\n" TWO_ROWS, .cause = "names are not known"},
    {.text = "t X_cmd Y Z X_set C\n" TWO_ROWS, .cause = "columns 2 and 5 both hold X"},
    {.text = "tick X Y Z A B\n" TWO_ROWS, .cause = "neither the joints XYZAC"},
    {.text = "tick X[furlong] Y Z A C\n" TWO_ROWS, .cause = "X is in 'furlong'"},
    {.text = "tick X[Nm] Y Z A C\n" TWO_ROWS, .cause = "X is in 'Nm'"},
    {.text = "tick X Y Z A[mm] C\n" TWO_ROWS, .cause = "A is in 'mm'"},
    {.text = "time X Y Z A C\n0 1 2 3 4 5\n4 1 2 3 4 5\n", .cause = "in no known unit"},
    {.text = TWO_ROWS, "columns has 'W'", "tick,X,Y,Z,A,W"},
    {.text = TWO_ROWS, "C is to be in column 7", "-,tick,X,Y,Z,A,C"},
};

/* In mm and degrees. */
static double motion_at(source of, int tick)
{
    static const double START[] = {[X] = 1, 2, 3, 20, 10, [FIXED] = 1};
    static const double STEP[] = {[X] = 0.05, 0.02, -0.01, 0.05, 0.125, [TICK] = 1, [FIXED] = 0};
    return START[of] + STEP[of] * tick;
}

/* Release it with free. */
static char *layout_text(const layout *form)
{
    buffer text;
    FILE *stream = buffer_open(&text);
    fputs(form->header, stream);
    for (int tick = 0; tick < ROWS; tick++) {
        for (size_t i = 0; i < MOST_CELLS && form->cells[i].of != END; i++) {
            const bool whole = form->cells[i].of == TICK && form->cells[i].factor >= 1;
            fprintf(stream, "%s%.*f", i > 0 ? form->separator : "", whole ? 0 : 9,
                    form->cells[i].factor * motion_at(form->cells[i].of, tick));
        }
        fputc('\n', stream);
    }
    fputs(form->tail != NULL ? form->tail : "", stream);
    return buffer_close(&text);
}

/* Whether each row has the time and the joints of its tick. */
static bool motion_is_read(const reading *got)
{
    double worst = 0;
    for (const trace_row *row = got->rows; row != NULL && row < got->rows + got->count; row++) {
        worst = tap_worse(worst, fabs(row->time - 1e-3 * (double)row->tick));
        for (int j = 0; j < SB_JOINTS; j++) {
            const double wanted = motion_at((source)(X + j), (int)row->tick) / joint_scale(j);
            worst = tap_worse(worst, fabs(row->at[j] - wanted));
        }
    }
    return worst <= TOLERANCE;
}

static void layout_test(const layout *form)
{
    char *text = layout_text(form);
    reading got = reading_of(text, "table-ac", (trace_settings){.columns = form->columns});
    reading_expect(&got, got.count == ROWS && motion_is_read(&got), form->name);
    free(text);
}

static void spreadsheet_test(void)
{
    char *text = layout_text(&PLAIN);
    buffer wide;
    FILE *stream = buffer_open(&wide);
    fputs("\xFF\xFE", stream);
    for (const char *c = text; *c != '\0'; c++) {
        if (*c == '\n') {
            fprintf(stream, "\r%c", 0);
        }
        fprintf(stream, "%c%c", *c == ' ' ? ';' : (*c == '.' ? ',' : *c), 0);
    }
    reading got = reading_of_buffer(&wide, "table-ac", (trace_settings){0});
    reading_expect(&got, got.count == ROWS && motion_is_read(&got),
                   "semicolons, decimal commas and CRLF, in UTF-16");
    free(text);
}

static void gap_test(void)
{
    char *text = layout_text(&PLAIN);
    char *holed = memory_format("%.*s\noverrun%s", (int)(strstr(text, "\n20 ") - text), text,
                                strstr(text, "\n30 "));
    reading got = reading_of(holed, "table-ac", (trace_settings){0});
    reading_expect(&got,
                   motion_is_read(&got) && got.facts.gaps == 1 && got.facts.missing == 10 &&
                       got.facts.overruns == 1,
                   "rows after a gap keep their times");
    free(holed);
    free(text);
}

int main(void)
{
    layout_test(&PLAIN);
    for (size_t i = 0; i < COUNT_OF(LAYOUTS); i++) {
        layout_test(&LAYOUTS[i]);
    }
    spreadsheet_test();
    gap_test();
    refusals_test(REFUSALS, COUNT_OF(REFUSALS));
    return tap_done();
}
