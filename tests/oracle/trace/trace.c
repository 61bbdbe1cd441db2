/* The trace reader on one motion as different recorders write it, and on traces that it must
 * refuse. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/base/buffer.h"
#include "tests/support/tap.h"
#include "tests/support/trace.h"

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

static const struct {
    const char *text, *cause, *columns;
} REFUSALS[] = {
    {TWO_ROWS "2 nan 2 3 4 5\n3 1 2 3 4 5\n",
     .cause = ":3: 'nan', for X in column 2, is not finite"},
    {TWO_ROWS "2 2 3 4 5\n3 1 2 3 4 5\n", .cause = ":3: the row has 5 columns"},
    {"tick X Y Z A C\n" TWO_ROWS "0 1 2 3 4 5\n", .cause = ":4: the clock goes from 1 to 0"},
    {"0 1 2 3 4 5\n", .cause = "two whole rows"},
    {"", .cause = "no row of three"},
    {"0 1 2 3 4\n1 1 2 3 4\n", .cause = "four columns"},
    {"p q r s u v\n" TWO_ROWS, .cause = "names are not known"},
    {"t X_cmd Y Z X_set C\n" TWO_ROWS, .cause = "columns 2 and 5 both hold X"},
    {"tick X Y Z A B\n" TWO_ROWS, .cause = "neither the joints XYZAC"},
    {"tick X[furlong] Y Z A C\n" TWO_ROWS, .cause = "X is in 'furlong'"},
    {"tick X[Nm] Y Z A C\n" TWO_ROWS, .cause = "X is in 'Nm'"},
    {"tick X Y Z A[mm] C\n" TWO_ROWS, .cause = "A is in 'mm'"},
    {"time X Y Z A C\n0 1 2 3 4 5\n4 1 2 3 4 5\n", .cause = "in no known unit"},
    {TWO_ROWS, "columns has 'W'", "tick,X,Y,Z,A,W"},
    {TWO_ROWS, "C is to be in column 7", "-,tick,X,Y,Z,A,C"},
};

static char *file;
static machine table;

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

static void file_write(const char *bytes, size_t size)
{
    FILE *stream = fopen(file, "wb");
    if (stream == NULL || fwrite(bytes, 1, size, stream) != size || fclose(stream) != 0) {
        tap_bail("cannot write a temporary file");
    }
}

typedef struct {
    bool read;
    problem error;
    double worst;      /* difference from motion_at */
    trace_facts facts; /* without the notes */
} outcome;

static outcome file_read(const char *columns)
{
    const trace_settings settings = {.machine = &table.geometry, .columns = columns};
    outcome got = {0};
    trace *input = trace_open(file, &settings, &got.error);
    trace_status status = TRACE_FAILED;
    for (trace_row row;
         input != NULL && (status = trace_next(&row, input, &got.error)) == TRACE_ROW;) {
        got.worst = tap_worse(got.worst, fabs(row.time - 1e-3 * (double)row.tick));
        for (int j = 0; j < SB_JOINTS; j++) {
            const double wanted = motion_at((source)(X + j), (int)row.tick) / joint_scale(j);
            got.worst = tap_worse(got.worst, fabs(row.at[j] - wanted));
        }
    }
    got.read = status == TRACE_END;
    got.facts = got.read ? *trace_known(input) : got.facts;
    trace_close(input);
    return got;
}

static void motion_expect(const char *name, const char *columns)
{
    const outcome got = file_read(columns);
    if (!tap_ok(got.read && got.facts.rows == ROWS && got.worst <= TOLERANCE, "%s", name)) {
        tap_note("%s; off by %g", got.error.text, got.worst);
    }
}

static void layout_test(const layout *form)
{
    char *text = layout_text(form);
    file_write(text, strlen(text));
    motion_expect(form->name, form->columns);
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
    char *bytes = buffer_close(&wide);
    file_write(bytes, wide.size);
    motion_expect("semicolons, decimal commas and CRLF, in UTF-16", NULL);
    free(bytes);
    free(text);
}

static void gap_test(void)
{
    char *text = layout_text(&PLAIN);
    char *holed = memory_format("%.*s\noverrun%s", (int)(strstr(text, "\n20 ") - text), text,
                                strstr(text, "\n30 "));
    file_write(holed, strlen(holed));
    const outcome got = file_read(NULL);
    tap_ok(got.read && got.worst <= TOLERANCE && got.facts.gaps == 1 && got.facts.missing == 10 &&
               got.facts.overruns == 1,
           "rows after a gap keep their times");
    free(holed);
    free(text);
}

static void refusal_test(size_t i)
{
    file_write(REFUSALS[i].text, strlen(REFUSALS[i].text));
    const outcome got = file_read(REFUSALS[i].columns);
    if (!tap_ok(!got.read && strstr(got.error.text, REFUSALS[i].cause) != NULL, "refuses: %s",
                REFUSALS[i].cause)) {
        tap_note("%s", got.error.text);
    }
}

int main(void)
{
    problem error;
    file = memory_format("%s/trace-XXXXXX", getenv("TMPDIR") != NULL ? getenv("TMPDIR") : "/tmp");
    if (close(mkstemp(file)) != 0 || !machine_load(&table, "table-ac", &error)) {
        tap_bail("cannot make a temporary file, or load the machine");
    }
    layout_test(&PLAIN);
    for (size_t i = 0; i < COUNT_OF(LAYOUTS); i++) {
        layout_test(&LAYOUTS[i]);
    }
    spreadsheet_test();
    gap_test();
    for (size_t i = 0; i < COUNT_OF(REFUSALS); i++) {
        refusal_test(i);
    }
    unlink(file);
    free(file);
    return tap_done();
}
