/* One motion in each format; damaged files; and other people's recordings, in place. */
#include <math.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/oracle/trace/support.h"
#include "tests/support/tap.h"

/* mm and s. Every number is printed exactly, so only arithmetic in double remains. */
static const double TOLERANCE = 1e-12;

#define EDGE_HEADER                                                                                \
    "{\"Header\": {\"Note\": [{\"a\": \"\\\"]}\\\\\"}, null], \"SignalListHFData\": [\n"           \
    "{\"Name\": \"CYCLE\", \"Axis\": \"Cycle\"}, {\"Name\": \"DES_POS|3\", \"Axis\": \"Z1\"},\n"   \
    "{\"Axis\": \"X1\", \"Name\": \"DES_POS|1\"}, {\"Name\": \"DES_POS|2\", \"Axis\": \"Y1\"},\n"  \
    "{\"Name\": \"ENC_POS|4\", \"Axis\": \"SP1\"}], \"CycleTimeMs\": 2},\n"
#define EDGE_ROWS                                                                                  \
    "\"Payload\": [{\"HFData\": [[70, 3, 1, 2, 9],\n[71, 3, 1.5, 2.0E0, 8]]},\n"                   \
    "{\"HFBlockEvent\": {\"GCode\": \"M6\"}}, {\"HFData\": []},\n"
#define SCOPE_PREAMBLE "Name;run;\nStarttime of export;1329;Montag, 2. Mai 2022;15:56:24.376\n\n"

/* Each has X at 1, 1.5 and 2, with Y at 2 and Z at 3, in rows 2 ms apart. */
static const struct {
    const char *name, *text, *columns, *units;
} SAMPLES[] = {
    {.name = "a step log",
     "# block number 0\n     2.50000 250, 500, 750, 0\n     2.50200 375, 500, 750, 9\n"
     "# block number 1\n     2.50200 375, 500, 750, 9\n     2.50400 500, 500, 750, 7\n"},
    {.name = "a step log with the size of a step",
     "  1.00000 2, 4, 6, 0\n  1.00200 3, 4, 6, 0\n  1.00400 4, 4, 6, 0\n",
     .units = "500 um"},
    {.name = "a Sinumerik capture",
     EDGE_HEADER EDGE_ROWS "{\"HFData\": [[72, 3, 2, 2, null]]}], \"Footer\": {\"Next\": null}}\n"},
    {.name = "TwinCAT's pairs, with units and a channel at another rate",
     SCOPE_PREAMBLE "Name;Load;Name;SetPos;Name;Y;Name;Z\n"
                    "SymbolName;MAIN.f;SymbolName;Axes.X.SetPos;SymbolName;a;SymbolName;b\n"
                    "SampleTime[ms];9;SampleTime[ms];2;SampleTime[ms];2;SampleTime[ms];2\n"
                    "Unit;V;Unit;um (Length);Unit;(None);Unit;mm\n\n"
                    "0;7;0;1000;0;2,0;0;3\n9;7;2;1500;2;2,0;2;3\n;;4;2000;4;2,0;4;3\nEOF\n"},
    {.name = "TwinCAT's single time, by names",
     "sep=,\nName,run\nStarttime of export,1329\nName,p,q,r\nSymbolName,MAIN.p,MAIN.q,MAIN.r\n"
     "0,3,2,1\n2,3,2,1.5\n4,3,2,2\n",
     .columns = "X=MAIN.r,Y=q,Z=p"},
    {.name = "halscope 2.9",
     "# Sampling period is 2000000 ns\njoint.2.pos-cmd;joint.0.motor-pos-cmd;axis.y.pos-cmd\n"
     "# Position: 0.5;0.5;0.5\n3.000;1.000;2.000\n3.000;1.500;2.000\n3.000;2.000;2.000\n"},
    {.name = "halscope before 2.9, without its spare row",
     "Sampling period is 2000000 nSec \n\nXpos +1.0 Ypos +2.0 Zpos +3.0 (null) +0.0 \n"
     "Xpos +1.5 Ypos +2.0 Zpos +3.0 (null) +0.0 \nXpos +2.0 Ypos +2.0 Zpos +3.0 (null) +0.0 \n"
     "Xpos +0.0 Ypos +0.0 Zpos +0.0 (null) +0.0 "},
    {.name = "a log that is mostly words",
     "t (ms),a1,a2,a3,a4,a5,X,Y,Z\n0,p,q,r,s,t,1,2,3\n2,p,q,r,s,t,1.5,2,3\n4,p,q,r,s,t,2.0,2,3\n"},
    {.name = "timestamps over a leap day's midnight, in changing zones",
     "when,X,Y,Z\n2024-02-29T23:59:59.998Z,1,2,3\n2024-03-01T01:00:00+01:00,1.5,2,3\n"
     "20240229T203000.002-0330,2.0,2,3\n"},
    {.name = "timestamps between spaces, over a new year",
     "2023-12-31 23:59:59.999 1 2 3\n2024-01-01 00:00:00.001 1.5 2 3\n"
     "2024-01-01 00:00:00.003 2 2 3\n"},
    {.name = "times of day over midnight, with a decimal comma",
     "Time;X;Y;Z\n23:59:59,997;1;2;3\n23:59:59,999;1,5;2;3\n00:00:00,001;2,0;2;3\n"},
};

static const refusal REFUSALS[] = {
    {.text = EDGE_HEADER EDGE_ROWS "{\"HFData\": [[72, 3, null, 2, 0]]}]}",
     ":8: 'null', for X in column 3",
     .machine = "xyz"},
    {.text = EDGE_HEADER EDGE_ROWS "{\"HFData\": [[72, 3, 2]]}]}", ":8: the row has 3 values"},
    {.text = EDGE_HEADER EDGE_ROWS "{\"HFData\": [[72, 3 2]]}]}", ":8: expected ','"},
    {.text = EDGE_HEADER EDGE_ROWS "{\"HFData\": [[72, 3, 2, 2, 0]", ":8: the JSON is cut short"},
    {.text = EDGE_HEADER EDGE_ROWS "{}]}\n{}", ":9: more follows the end"},
    {.text = "{\"rows\": [[1, 2, 3]]}", .cause = ":1: expected the JSON of a Sinumerik Edge"},
    {.text = SCOPE_PREAMBLE "Name;X;Name;Y;Name;Z\n0;1;0;2;0;3\n1;1;2;2;1;3\n2;1;4;2;2;3\n",
     .cause = ":6: y is sampled at '2'"},
    {.text = SCOPE_PREAMBLE "Name;X;Y;Z\n132959733843760000;1;2;3\n",
     .cause = ":5: the times are full"},
    {.text = "# Sampling period is 0 ns\nX;Y;Z\n1;2;3\n",
     .cause = ":1: the sampling period is '0 ns'"},
    {.text = "Sampling period is 9 nSec\nX 1 Y 2 Z 3\nX 1 Z 2 Y 3\n",
     .cause = ":3: channel 2 is no longer 'Y'"},
    {.text = " 1.0 1, 2, 3, 0\n 1.1 1, 2, 0\n 1.2 1, 2, 3, 0\n",
     .cause = ":2: the row has 4 columns"},
    {.text = "t,X,Y,Z\n2023-02-28T10:00:00,1,2,3\n2023-02-29T10:00:00,1,2,3\n2023-03-01T10:00:00,1,"
             "2,3\n",
     .cause = ":3: '2023-02-29T10:00:00', for t in column 1, is not an ISO 8601 time"},
    {.text = "t,X,Y,Z\n10:00:00,n/a,2,3\n10:00:01,1,2,3\n",
     .cause = ":2: 'n/a', for x in column 2"},
};

static void sample_test(size_t i)
{
    reading got =
        reading_of(SAMPLES[i].text, "xyz",
                   (trace_settings){.columns = SAMPLES[i].columns, .units = SAMPLES[i].units});
    double worst = 0;
    for (size_t row = 0; row < got.count; row++) {
        const double wanted[] = {1 + 0.5 * (double)row, 2, 3, 0, 0};
        worst = tap_worse(worst, fabs(got.rows[row].time - 0.002 * (double)row));
        for (int j = 0; j < SB_JOINTS; j++) {
            worst = tap_worse(worst, fabs(got.rows[row].at[j] - wanted[j]));
        }
    }
    reading_expect(&got, got.count == 3 && got.facts.form == TRACE_JOINTS && worst <= TOLERANCE,
                   SAMPLES[i].name);
}

static void nanoseconds_test(void)
{
    reading got = reading_of("t,X,Y,Z\n2024-05-01T08:00:00.000000001Z,1,2,3\n"
                             "2024-05-01T08:00:00.001000008Z,1,2,3\n"
                             "2024-05-01T08:00:00.002000004Z,1,2,3\n",
                             "xyz", (trace_settings){0});
    reading_expect(&got, got.count == 3 && fabs(got.rows[1].time - 0.001000007) <= TOLERANCE,
                   "a timestamp keeps its nanoseconds");
}

static void long_line_test(void)
{
    buffer text;
    FILE *stream = buffer_open(&text);
    fputs(EDGE_HEADER "\"Payload\": [{\"HFData\": [[0, 0, 0, 0, 0]", stream);
    for (int row = 1; row < 20000; row++) {
        fprintf(stream, ",[%d,0,%d.5,0,0]", row, row);
    }
    fputs("]}]}", stream);
    reading got = reading_of_buffer(&text, "xyz", (trace_settings){0});
    reading_expect(&got, got.count == 20000 && got.rows[19999].at[SB_X] == 19999.5,
                   "JSON on one long line");
}

/* ---- The recordings in ../shared/traces. Their figures were read with other software. ---- */

static bool shared_read(reading *got, const char *name, const char *machine_name,
                        const char *columns)
{
    const char *root = getenv("SINEBAR_SOURCE");
    char *file = memory_format("%s/../shared/traces/%s", root != NULL ? root : ".", name);
    const bool present = access(file, R_OK) == 0;
    if (present) {
        *got = reading_of_file(file, machine_name, (trace_settings){.columns = columns});
    } else {
        tap_skip("the recording is absent");
    }
    free(file);
    return present;
}

static bool is_near(double value, double wanted)
{
    return fabs(value - wanted) <= 1e3 * TOLERANCE;
}

static void step_logs_test(void)
{
    reading got;
    if (shared_read(&got, "grblhal-square.steps", "xyz", NULL)) {
        reading_expect(&got,
                       got.count == 8878 && got.facts.gaps == 1 &&
                           got.rows[8877].gap == GAP_TIMED &&
                           is_near(got.rows[8876].at[SB_Y], -0.06) &&
                           is_near(got.rows[8877].time, 10.74323 - 1.77932) &&
                           reading_guesses(&got, "a count is 0.004 mm"),
                       "grblHAL's square, whose last 0.06 mm is a gap");
    }
    if (shared_read(&got, "grblhal-holes.steps", "xyz", NULL)) {
        reading_expect(&got,
                       got.count == 1876 && got.facts.gaps == 2 &&
                           is_near(got.rows[1875].at[SB_X], 30) &&
                           is_near(got.rows[1875].at[SB_Z], 5),
                       "grblHAL's holes");
    }
}

static void shared_test(void)
{
    reading got;
    if (shared_read(&got, "sinumerik-edge.json", "linuxcnc-xyzbc", NULL)) {
        reading_expect(
            &got,
            got.count == 3818 && got.facts.has_measured && got.facts.missing == 3859 &&
                got.facts.interval == 0.002 && got.rows[0].tick == 5558098 &&
                got.rows[0].at[SB_X] == -61.890974 && got.rows[0].measured[SB_X] == -61.889814 &&
                got.facts.rounding[SB_X] < 1e-6 && got.facts.measured_rounding[SB_X] > 7e-4,
            "the Sinumerik capture");
    }
    if (shared_read(&got, "twincat-scope.csv", "xyz",
                    "X=var_REAL64,Y=func_scaled,Z=test space (1)")) {
        reading_expect(&got,
                       got.count == 1000 && is_near(got.rows[999].time, 0.999) &&
                           got.rows[999].at[SB_X] == 999 && got.rows[999].at[SB_Y] == -998,
                       "the TwinCAT export");
    }
    if (shared_read(&got, "mill-log.csv", "xyz", NULL)) {
        reading_expect(&got,
                       got.count == 1055 && got.rows[1].at[SB_Y] == 161 &&
                           got.rows[1].measured[SB_Y] == 162 && reading_guesses(&got, "period"),
                       "the mill's wide log");
    }
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        sample_test(i);
    }
    nanoseconds_test();
    long_line_test();
    refusals_test(REFUSALS, COUNT_OF(REFUSALS));
    step_logs_test();
    shared_test();
    return tap_done();
}
