/* The trace reader on randomly damaged files: it reads them, or names the file and a cause. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/random.h"
#include "tests/support/tap.h"
#include "tests/support/trace.h"

static const char *const SAMPLES[] = {
    "0 1.50 2 3 4 5 \n1 1.75 2 3 4 179 \noverrun\n5 2.00 2 3 4 -179 \n6 2.25 2 3 4 -178 \n",
    "t [ms];X;Y;Z;A;C\n;mm;in;counts;rad;deg\n0,5;1;2;3;4;5\n1,5;1e1;2;3;4;5\n2,5;1;2;3;4;5\n",
    "# tick,x,y,z,i,j,k\n10,1,2,3,0,0.6,0.8\n20,1,2,4,0,0.8,0.6\n30,1,2,5,0,0,1\n",
    "0.000\t1\t2\t3\n0.001\t1\t2\t3\n0.002\t1\t2\t4\n",
    "# block number 0\n 1.00000 0, 0, 0, 0\n 1.00100 1, 0, 0, 0\n 1.00100 2, 0, 0, 0\n 1.5 9, 0, "
    "0, 0\n",
    "{\"Header\":{\"SignalListHFData\":[{\"Name\":\"X\"},{\"Name\":\"Y\"},{\"Name\":\"Z\"}],"
    "\"CycleTimeMs\":2},\"Payload\":[{\"HFData\":[[1,2,3],[1,2,4]]},{\"a\":[{}]}]}",
    "Name;a\nStarttime of export;1\nName;X;Name;Y;Name;Z\nUnit;mm\n0;1;0;2;0;3\n1;1;1;2;1;3\nEOF\n",
    "Sampling period is 1000 nSec\nX +1 Y +2 Z +3\nX +1 Y +2 Z +4\nX +1 Y +2 Z +5\n",
    "t,X,Y,Z,Xfb,Yfb,Zfb\n2024-01-31 23:59:59.9+01,1,2,3,1,2,3\n2024-02-01 "
    "00:00:00+01,1,2,3,1,2,4\n"};

static const char DAMAGE[] = "0123456789 \t\n,;.-e\"#([xXAt99{}]:";

static bool text_verify(const char *file, const char *text, problem *error)
{
    FILE *stream = fopen(file, "w");
    if (stream == NULL || fputs(text, stream) < 0 || fclose(stream) != 0) {
        tap_bail("cannot write a temporary file");
    }
    error->text[0] = '\0';
    return trace_verify(file, "table-ac", error);
}

static void sample_damage(const char *file, size_t sample, random_source *source)
{
    const int rounds = random_rounds(250);
    int refused = 0;
    int explained = 0;
    problem error;
    tap_ok(text_verify(file, SAMPLES[sample], &error), "sample %zu is read", sample);
    for (int round = 0; round < rounds; round++) {
        char *text = memory_format("%s", SAMPLES[sample]);
        for (int left = random_below(source, 4); left >= 0; left--) {
            text[random_below(source, (int)strlen(text) - 1) + 1] =
                DAMAGE[random_below(source, sizeof DAMAGE)];
            left = text[1] == '\0' ? 0 : left;
        }
        refused += !text_verify(file, text, &error);
        explained += strncmp(error.text, file, strlen(file)) == 0;
        free(text);
    }
    tap_ok(refused > 0 && explained == refused, "each refusal of it, damaged, names the file");
}

int main(void)
{
    const char *folder = getenv("TMPDIR");
    char *file = memory_format("%s/sinebar-XXXXXX", folder != NULL ? folder : "/tmp");
    const int descriptor = mkstemp(file);
    random_source source = random_start();
    if (descriptor < 0) {
        tap_bail("cannot make a temporary file");
    }
    close(descriptor);
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        sample_damage(file, i, &source);
    }
    unlink(file);
    free(file);
    return tap_done();
}
