/* The rounding and the noise that the reader states, as each row is given out. */
#include <math.h>

#include "tests/oracle/trace/support.h"
#include "tests/support/random.h"
#include "tests/support/tap.h"

enum {
    STILL_ROWS = 20000, /* more than are read ahead */
    MOVING_ROWS = 4000
};

static const double NOISE = 1e-3; /* mm, as a deviation */

/* mm. From rest at 0, out to 20 and back. */
static double swing(int row)
{
    return 10 - 10 * cos(2 * M_PI * fmax(row, 0) / MOVING_ROWS);
}

/* With the least and the most that the rounding may be stated as, in mm, once X moves. */
static const struct {
    const char *name;
    int digits;
    bool significant;
    double count, least, most;
} PRINTS[] = {
    {"six decimals", 6, false, 0, 5e-7, 3e-6},
    {"three decimals", 3, false, 0, 5e-4, 6e-4},
    {"six digits, after a rest at 0", 6, true, 0, 5e-5, 6e-5},
    {"every digit, after a rest at 0", 17, true, 0, 0, 1e-12},
    {"counts printed as mm", 6, false, 1 / 819.2, 6.1e-4, 7e-4},
};

static void print_test(size_t i)
{
    buffer text;
    FILE *stream = buffer_open(&text);
    for (int row = -STILL_ROWS; row < MOVING_ROWS; row++) {
        const double count = PRINTS[i].count;
        const double x = count > 0 ? count * round(swing(row) / count) : swing(row);
        fprintf(stream, PRINTS[i].significant ? "%.*g,0,0\n" : "%.*f,0,0\n", PRINTS[i].digits, x);
    }
    reading got = reading_of_buffer(&text, "xyz", (trace_settings){0});
    bool holds = true;
    for (size_t row = 0; row < got.count; row++) {
        const bool still = row < STILL_ROWS;
        holds = holds && got.rounding[row] >= (still ? 0 : PRINTS[i].least) &&
                got.rounding[row] <= fmax(PRINTS[i].most, still ? 6e-4 : 0);
    }
    reading_expect(&got, holds, PRINTS[i].name);
}

static void counts_test(void)
{
    reading got =
        reading_of("0,0.00,0.25\n0,0.00,0.75\n", "xyz", (trace_settings){.units = "0.01mm"});
    reading_expect(&got, got.first.rounding[SB_X] >= 0.005 && got.first.rounding[SB_Z] >= 0.005,
                   "counts are off by half a count at least");
    got = reading_of(" 1.00000 0, 0, 0, 0\n 1.00100 1, 0, 0, 0\n", "xyz", (trace_settings){0});
    reading_expect(&got,
                   got.first.rounding[SB_X] >= 0.006 && got.first.rounding[FIELD_CLOCK] > 5e-6,
                   "a step log's by more, and its times too");
}

/* The sum of twelve is near to normal, with a deviation of 1. */
static double noise_draw(random_source *source)
{
    double sum = -6;
    for (int i = 0; i < 12; i++) {
        sum += random_below(source, 1000001) / 1e6;
    }
    return sum;
}

/* The first X is exact. The second has noise, a fault at 50 Hz, and one jump. */
static reading sensor_read(const char *columns, double noise, double fault, random_source *source)
{
    buffer text;
    FILE *stream = buffer_open(&text);
    for (int row = 0; row < MOVING_ROWS; row++) {
        const double wrong = fault * (sin(row * M_PI / 10) + (row > 2000));
        fprintf(stream, "%.6f,%.6f,0,0,0,0\n", swing(row),
                swing(row) + noise * noise_draw(source) + wrong);
    }
    return reading_of_buffer(&text, "xyz", (trace_settings){.columns = columns});
}

static bool is_peak(double rounding)
{
    return rounding >= 5 * NOISE && rounding <= 10 * NOISE;
}

static void noise_test(void)
{
    static const char BOTH[] = "X,X.measured,Y,Z,Y.measured,Z.measured";
    random_source source = random_start();
    reading got = sensor_read(BOTH, NOISE, 0.1, &source);
    reading_expect(&got,
                   is_peak(got.first.measured_rounding[SB_X]) && got.facts.rounding[SB_X] < 1e-5,
                   "a sensor's noise is known from the first row, and is not the command's");
    got = sensor_read("-,X.measured,Y.measured,Z.measured", NOISE, 0, &source);
    reading_expect(&got, got.facts.from_sensors && is_peak(got.first.rounding[SB_X]),
                   "it is the rounding of a trace from sensors");
    got = sensor_read("-,X,Y,Z", NOISE, 0, &source);
    reading_expect(&got, got.facts.rounding[SB_X] < 1e-5, "a noisy command has no floor");
    got = sensor_read(BOTH, 0, 0.1, &source);
    reading_expect(&got, got.facts.measured_rounding[SB_X] < 1e-3,
                   "a vibration and a jump of 0.1 mm are not noise");
    got = sensor_read(BOTH, 1, 0, &source);
    reading_expect(&got, got.facts.measured_rounding[SB_X] < 0.051, "nor is a rattle of 1 mm");
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(PRINTS); i++) {
        print_test(i);
    }
    counts_test();
    noise_test();
    return tap_done();
}
