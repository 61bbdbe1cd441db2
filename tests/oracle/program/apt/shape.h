/* What the tests of the APT reader ask of a path. */
#ifndef TESTS_ORACLE_PROGRAM_APT_SHAPE_H
#define TESTS_ORACLE_PROGRAM_APT_SHAPE_H

#include <string.h>

#include "oracle/base/vector.h"
#include "tests/oracle/program/sample.h"
#include "tests/support/tap.h"

static inline toolpath path_of(const char *text)
{
    toolpath path;
    problem error;
    if (!sample_read(&path, text, strlen(text), &error)) {
        tap_bail(error.text);
    }
    return path;
}

static inline bool path_notes(const toolpath *path, const char *part)
{
    for (size_t i = 0; i < path->note_count; i++) {
        if (strstr(path->notes[i], part) != NULL) {
            return true;
        }
    }
    return false;
}

static inline sb_vec3 path_step(const toolpath *path, size_t index)
{
    return vector_between(path->locations[index - 1].pose.tip, path->locations[index].pose.tip);
}

/* The largest turn between two chords of one statement, in degrees. */
static inline double path_chord_turn(const toolpath *path)
{
    double turn = 0;
    for (size_t i = 2; i < path->count; i++) {
        if (path->locations[i].chord && path->locations[i].line == path->locations[i - 1].line) {
            turn = tap_worse(turn, vector_angle(path_step(path, i - 1), path_step(path, i)));
        }
    }
    return turn * DEGREES_PER_RADIAN;
}

#endif
