#include "tests/controller/csv.h"

/* Rounding to 1e-7 adds up to 400 mm/s^3 to a jerk at 1 ms: under 1 % of the smallest limit. */
enum {
    POSITION_DECIMALS = 7,
    TIME_DECIMALS = 6,
    FRACTION_DECIMALS = 9
};

/* Write a number and a comma before `end`, and return their start. */
static char *prepend(char *end, double value, int decimals)
{
    static const double scales[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    const long long scaled = llround(value * scales[decimals]);
    unsigned long long digits = (unsigned long long)(scaled < 0 ? -scaled : scaled);

    *--end = ',';
    for (int written = 0; digits > 0 || written <= decimals; written++) {
        if (written == decimals && decimals > 0) {
            *--end = '.';
        }
        *--end = (char)('0' + digits % 10);
        digits /= 10;
    }
    if (scaled < 0) {
        *--end = '-';
    }
    return end;
}

void csv_header(FILE *out, const csv_format *format)
{
    fprintf(out, "%s,X,Y,Z,A,C%s\n", format->counts ? "tick" : "t (s)",
            format->progress ? ",line,move,fraction" : "");
}

void csv_row(FILE *out, const csv_format *format, long tick, const setpoint *row)
{
    char text[256], *const end = text + sizeof text, *start = end;

    if (format->progress) {
        start = prepend(start, row->due.step->done + row->due.step->share * row->due.fraction,
                        FRACTION_DECIMALS);
        start = prepend(start, (double)row->due.step->index, 0);
        start = prepend(start, row->due.step->line, 0);
    }
    for (int joint = JOINTS; joint-- > 0;) {
        const double value = row->joints.at[joint];

        start = format->counts ? prepend(start, value / test_mill.resolution, 0)
                               : prepend(start, value, POSITION_DECIMALS);
    }
    start = format->counts ? prepend(start, (double)tick, 0)
                           : prepend(start, (double)tick * format->period, TIME_DECIMALS);
    end[-1] = '\n';
    fwrite(start, 1, (size_t)(end - start), out);
}
