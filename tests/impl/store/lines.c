/* Words and lines of the text format, against the C library. */
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "impl/wire/line.h"
#include "tests/support/random.h"
#include "tests/support/tap.h"

static uint64_t bits_of(double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static wire_line *line_of(const char *words)
{
    static wire_line line;
    snprintf(line.text, sizeof line.text, "x %s", words);
    wire_match(&line, "x");
    return &line;
}

static bool real_reads(const char *word)
{
    double got;
    const double want = strtod(word, NULL);
    wire_line *line = line_of(word);
    wire_real(line, &got);
    return wire_done(line) && (isnan(want) ? isnan(got) : bits_of(got) == bits_of(want));
}

static bool real_survives(double value)
{
    wire_line line;
    char want[64];
    wire_start(&line, "x");
    wire_real(&line, &value);
    snprintf(want, sizeof want, "x %a", isnan(value) ? fabs(value) : value);
    return strcmp(line.text, want) == 0 && real_reads(line.text + 2);
}

static void reals_test(void)
{
    random_source source = random_start();
    bool same = true;
    for (int i = 0; i < random_rounds(20000); i++) {
        uint64_t bits = 0;
        for (int k = 0; k < 4; k++) {
            bits = bits << 16 | (uint64_t)random_below(&source, 1 << 16);
        }
        bits &= UINT64_MAX << random_below(&source, 53);
        bits &= i % 4 == 0 ? ~(UINT64_C(0x7ff) << 52) : UINT64_MAX;
        double value;
        memcpy(&value, &bits, sizeof value);
        same = same && real_survives(value);
    }
    tap_ok(same, "random bits, a quarter subnormal, are written as %%a and read as strtod");

    const double edges[] = {0,        -0.0,     1,         DBL_MIN,    DBL_TRUE_MIN,
                            -DBL_MAX, HUGE_VAL, -HUGE_VAL, (double)NAN};
    for (size_t i = 0; i < COUNT_OF(edges); i++) {
        tap_ok(real_survives(edges[i]), "%a survives", edges[i]);
    }
    const char *const others[] = {
        "0.1",         "-2e3",      "0X1.ABP3",         "0x1.00000000000018p+0",
        "0x1.8p-1074", "0x1p+1024", "0x1p-99999999999", "0x3p+0",
        "0x1.p+1"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        tap_ok(real_reads(others[i]), "%s is read as by strtod", others[i]);
    }
}

static void malformed_test(void)
{
    const char *const reals[] = {"", "-", "0x", "0x1p", "0x1p+", "0x1.gp+0", "1,5", "1mm", "1 2"};
    for (size_t i = 0; i < COUNT_OF(reals); i++) {
        wire_line *line = line_of(reals[i]);
        wire_real(line, (double[]){0});
        tap_ok(!wire_done(line), "'%s' is not one real", reals[i]);
    }
    const char *const wholes[] = {"", "1.0", "0x1", "-1", "10", "99999999999999999999"};
    for (size_t i = 0; i < COUNT_OF(wholes); i++) {
        wire_line *line = line_of(wholes[i]);
        wire_whole(line, (int64_t[]){0}, 0, 9);
        tap_ok(!wire_done(line), "'%s' is not a whole number up to 9", wholes[i]);
    }
    char word[4];
    wire_line *line = line_of("four");
    tap_ok(!wire_keyword(line, "fou"), "a keyword is a whole word");
    wire_word(line, word, sizeof word);
    tap_ok(!wire_done(line), "a word that has no room fails");
    wire_start(line, "x");
    for (int i = 0; i < WIRE_LINE; i++) {
        wire_keyword(line, "y");
    }
    tap_ok(line->failed && strlen(line->text) < WIRE_LINE, "so does a line");
}

static wire_stream stream_drained(char *text, size_t size)
{
    wire_stream stream = {.file = fmemopen(text, size, "r"), .summed = true};
    if (stream.file == NULL) {
        tap_bail("no stream");
    }
    while (wire_get(&stream)) {
    }
    fclose(stream.file);
    return stream;
}

static void streams_test(void)
{
    char digits[] = "\xef\xbb\xbf"
                    "1234 \r\n\n56789";
    const wire_stream read = stream_drained(digits, strlen(digits));
    tap_ok(read.cause == NULL && read.number == 3 && read.checksum == 0xcbf43926,
           "the CRC-32 of 123456789, without the mark, the blanks and the line ends");
    char nul[] = "a\nb\0c\n";
    const wire_stream broken = stream_drained(nul, sizeof nul - 1);
    tap_ok(broken.cause != NULL && broken.number == 2, "a NUL fails on its line");
    char wide[2 * WIRE_LINE];
    memset(wide, 'a', sizeof wide);
    tap_ok(stream_drained(wide, sizeof wide).cause != NULL, "a line that is too long fails");
}

int main(void)
{
    reals_test();
    malformed_test();
    streams_test();
    return tap_done();
}
