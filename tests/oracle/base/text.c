#include "oracle/base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/base/limits.h"
#include "tests/oracle/program/sample.h"
#include "tests/support/tap.h"

#define BYTES(literal) literal, sizeof(literal) - 1

/* Each line as "number=text|", then the hash; or the error. The bytes come through a pipe. */
static void pipe_read(problem *result, const char *bytes, size_t size)
{
    int ends[2];
    if (pipe(ends) != 0 || write(ends[1], bytes, size) != (ssize_t)size) {
        tap_bail("cannot fill a pipe");
    }
    close(ends[1]);
    dup2(ends[0], STDIN_FILENO);
    text_file *input = text_open("/dev/stdin", result);
    text_line line;
    text_status status = TEXT_FAILED;
    char *end = result->text;
    while (input != NULL && (status = text_next(&line, input, result)) == TEXT_LINE) {
        end += sprintf(end, "%ld=%s|", line.number, line.text);
    }
    if (status == TEXT_END) {
        text_digest(end, input);
    }
    text_close(input);
}

static void expect_lines(const char *name, const char *bytes, size_t size, const char *want)
{
    problem got;
    pipe_read(&got, bytes, size);
    const size_t lines = (size_t)(strrchr(want, '|') + 1 - want);
    if (!tap_ok(strncmp(got.text, want, strlen(want)) == 0 &&
                    strlen(got.text) == lines + SHA256_TEXT_SIZE - 1,
                "%s", name)) {
        tap_note("got %s", got.text);
    }
}

static void test_encodings(void)
{
    expect_lines("the hash is SHA-256", BYTES("abc"),
                 "1=abc|ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    expect_lines("a byte-order mark is hashed and dropped", BYTES("\xEF\xBB\xBF\n"),
                 "1=|b42f2099187886def637d6aa840022266e05cb6c987a9394e708e23cd505eb46");
    expect_lines("mixed line ends", BYTES("a\r\nb\rc\n\n\r\nd"), "1=a|2=b|3=c|4=|5=|6=d|");
    expect_lines("a trailing Ctrl-Z", BYTES("a\r\nb\x1A\x1A\r\n"), "1=a|2=b|");
    expect_lines("an 8-bit code page", BYTES("Fr\xE4sen\n"), "1=Fr\xE4sen|");
    expect_lines("UTF-16LE", BYTES("\xFF\xFEx\0\r\0\n\0\xB5\0\x1A\x22"), "1=x|2=\u00B5\u221A|");
    expect_lines("no-break spaces and a minus sign", BYTES("\u00A0x\u202F\u2007\u2009\u22121\n"),
                 "1= x   -1|");
    expect_lines("a code page's no-break spaces", BYTES("\xA0x\xA0\xA0y"), "1= x  y|");
    expect_lines("their byte inside a character", BYTES("\u00E0\u2020"), "1=\u00E0\u2020|");
    expect_lines("UTF-16BE and a surrogate pair", BYTES("\xFE\xFF\xD8\x3D\xDE\x00"),
                 "1=\U0001F600|");
    expect_lines("UTF-16LE with no mark", BYTES("x\0\n\0y\0\x1A"), "1=x|2=y|");
    expect_lines("UTF-16BE with no mark", BYTES("\0x\0\n\0y"), "1=x|2=y|");
    expect_lines("half a pair leaves a trace", BYTES("\xFE\xFF\0x\xD8\x3D\0y"), "1=x\uFFFDy|");
}

static void expect_file_refusal(const char *file, const char *want)
{
    toolpath path;
    problem error;
    tap_ok(!toolpath_read(&path, file, sample_settings(), &error) &&
               strncmp(error.text, want, strlen(want)) == 0,
           "%s", want);
}

static void test_refusals(void)
{
    sample_expect_refusal(BYTES("PK\3\4 a workbook"), 1, "the control byte 0x03 shows a binary");
    sample_expect_refusal(BYTES("1,2,3\n4,5,6\0\n7,8,9\n"), 2, "the control byte 0x00");
    sample_expect_refusal(BYTES("1,2,3\n4,5,6\n\x1A\n7,8,9\n"), 3, "the control byte 0x1A");
    sample_expect_refusal(BYTES("\xFF\xFEx\0y"), 0, "ends inside a UTF-16 character");
    expect_file_refusal(".", ".: is a folder");
    expect_file_refusal("no/such.csv", "no/such.csv: cannot be opened");
    expect_file_refusal("/dev/zero", "/dev/zero:1: the control byte 0x00");
}

/* The first line grows to its limit, which also moves its CRLF across the end of a block. */
static void test_long_lines(void)
{
    for (int length = LIMIT_LINE_BYTES - 2; length <= LIMIT_LINE_BYTES + 1; length++) {
        char *text = memory_format("1,2,%*d\r\n4,5,6\r\n", length - 4, 3);
        if (length > LIMIT_LINE_BYTES) {
            sample_expect_refusal(text, strlen(text), 1, "the line is longer than 65536 bytes");
        } else {
            toolpath path;
            problem error;
            tap_ok(sample_read(&path, text, strlen(text), &error) && path.count == 2 &&
                       path.locations[0].pose.tip.z == 3 && path.locations[1].line == 2,
                   "a line of %d bytes", length);
            toolpath_clear(&path);
        }
        free(text);
    }
}

int main(void)
{
    test_encodings();
    test_refusals();
    test_long_lines();
    return tap_done();
}
