/* CAM systems' own files, read where they lie. They are not part of the source. */
#include <stdlib.h>
#include <unistd.h>

#include "tests/oracle/program/apt/shape.h"

typedef struct {
    const char *name;
    size_t straight, rapids, curves;
    double length; /* of the curves, in mm; an arc taken the wrong way round is longer */
    sb_pose end;
} real_file;

static const real_file FILES[] = {
    {"nx-five-axis.cls", 546, 38, 0, 0, {{784, 3.6875, -97.5}, {0, 0, -1}}},
    {"nx-arcs.cls", 27, 3, 19, 1777.77, {{740.2711, 10.0106, 478}, {0, 0, 1}}},
    {"nx-nurbs.clsf", 78, 1, 70, 11224.08, {{65.9772, -30.2415, 239.5963}, {0, 0, 1}}},
    {"indexed.apt", 58, 26, 28, 368.81, {{14.806473, 28.649686, 25}, {0, 0, 1}}},
    {"catia-drill.aptsource", 50, 48, 0, 0, {{150, 48, 120}, {0, 0, 1}}},
};

static void path_test(const toolpath *path, const real_file *want)
{
    real_file got = {0};
    for (size_t i = 0; i < path->count; i++) {
        const location *const at = &path->locations[i];
        got.straight += !at->chord;
        got.rapids += at->rapid;
        got.curves += at->chord && at->line != at[-1].line;
        got.length += at->chord ? vector_length(path_step(path, i)) : 0;
    }
    if (!tap_ok(got.straight == want->straight && got.rapids == want->rapids &&
                    got.curves == want->curves &&
                    fabs(got.length - want->length) <= 2e-4 * want->length,
                "%s: its moves", want->name)) {
        tap_note("got %zu straight, %zu rapids and %zu curves of %g mm", got.straight, got.rapids,
                 got.curves, got.length);
    }
    tap_ok(pose_equals(&path->locations[path->count - 1].pose, &want->end), "%s: its end",
           want->name);
    tap_near(path_chord_turn(path), 0, 10, "%s: its chords turn gently", want->name);
}

int main(void)
{
    const char *const source = getenv("SINEBAR_SOURCE");
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        char *const file =
            memory_format("%s/../shared/real/%s", source != NULL ? source : ".", FILES[i].name);
        toolpath path;
        problem error;
        if (access(file, F_OK) != 0) {
            tap_skip("a CAM file is not in ../shared/real");
        } else if (toolpath_read(&path, file, sample_settings(), &error)) {
            path_test(&path, &FILES[i]);
            toolpath_clear(&path);
        } else {
            tap_ok(false, "%s is read", FILES[i].name);
            tap_note("%s", error.text);
        }
        free(file);
    }
    return tap_done();
}
