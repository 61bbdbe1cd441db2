#include "tests/oracle/program/sample.h"

#include <sinebar/sinebar.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/tap.h"

static char *file_make(const char *bytes, size_t size)
{
    const char *folder = getenv("TMPDIR");
    char *file = memory_format("%s/sinebar-XXXXXX", folder != NULL ? folder : "/tmp");
    const int descriptor = mkstemp(file);
    if (descriptor < 0 || write(descriptor, bytes, size) != (ssize_t)size) {
        tap_bail("cannot write a temporary file");
    }
    close(descriptor);
    return file;
}

const program *sample_program(const char *text)
{
    static program source;
    problem error;
    char *file = file_make(text, strlen(text));
    program_clear(&source);
    const bool ok = program_read(&source, file, sample_settings(), &error);
    unlink(file);
    free(file);
    if (!ok) {
        tap_bail(error.text);
    }
    source.file = "sample";
    return &source;
}

bool sample_read(toolpath *path, const char *bytes, size_t size, problem *error)
{
    char *file = file_make(bytes, size);
    error->text[0] = '\0';
    const bool ok = toolpath_read(path, file, sample_settings(), error);
    if (!ok) {
        if (strncmp(error->text, file, strlen(file)) != 0) {
            tap_bail("an error does not name its file");
        }
        const char *rest = error->text + strlen(file);
        memmove(error->text, rest, strlen(rest) + 1);
    }
    unlink(file);
    free(file);
    return ok;
}

void sample_expect_refusal(const char *bytes, size_t size, long line, const char *cause)
{
    toolpath path;
    problem error;
    char *want = line > 0 ? memory_format(":%ld: %s", line, cause) : memory_format(": %s", cause);
    const bool read = sample_read(&path, bytes, size, &error);
    if (!tap_ok(!read && strncmp(error.text, want, strlen(want)) == 0, "refused%.*s",
                (int)strcspn(want, "#"), want)) {
        tap_note("got %s", read ? "a path" : error.text);
    }
    toolpath_clear(&path);
    free(want);
}

static bool vector_equals(const sb_vec3 *a, const sb_vec3 *b)
{
    return a->x == b->x && a->y == b->y && a->z == b->z;
}

bool pose_equals(const sb_pose *a, const sb_pose *b)
{
    return vector_equals(&a->tip, &b->tip) && vector_equals(&a->axis, &b->axis);
}

read_settings *sample_settings(void)
{
    static read_settings settings = {.chord_tolerance = 0.002};
    if (settings.machine == NULL) {
        settings.machine = sb_machine_find("table-ac");
    }
    return &settings;
}
