#include "tests/oracle/program/gcode/expect.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/tap.h"

const toolpath *path_of(const char *text)
{
    static toolpath path;
    problem error;
    toolpath_clear(&path);
    if (!sample_read(&path, text, strlen(text), &error)) {
        tap_note("%s", text);
        tap_bail(error.text);
    }
    return &path;
}

static double rounded(double value)
{
    return round(value * 1e6) / 1e6 + 0.0;
}

static void location_print(FILE *stream, const location *at)
{
    const sb_vec3 tip = at->pose.tip;
    fprintf(stream, "%.12g,%.12g,%.12g%s%s", rounded(tip.x), rounded(tip.y), rounded(tip.z),
            at->rapid ? "r" : "", at->after_stop ? "s" : "");
    if (!at->rapid && at->feed != 0) {
        fprintf(stream, "@%.12g", rounded(at->feed));
    }
}

void tips_expect(const char *what, const char *text, const char *tips)
{
    const toolpath *path = path_of(text);
    char *got = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&got, &size);
    if (stream == NULL) {
        memory_exhausted();
    }
    for (size_t i = 0; i < path->count; i++) {
        fputs(i > 0 ? " " : "", stream);
        location_print(stream, &path->locations[i]);
    }
    fclose(stream);
    if (!tap_ok(strcmp(got, tips) == 0, "%s", what)) {
        tap_note("got  %s", got);
        tap_note("want %s", tips);
    }
    free(got);
}

void note_expect(const char *text, const char *words)
{
    const toolpath *path = path_of(text);
    bool found = false;
    for (size_t i = 0; i < path->note_count; i++) {
        found = found || strstr(path->notes[i], words) != NULL;
    }
    if (!tap_ok(found, "noted: %s", words)) {
        for (size_t i = 0; i < path->note_count; i++) {
            tap_note("%s", path->notes[i]);
        }
    }
}
