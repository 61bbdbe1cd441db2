/* Tool paths and jobs for tests. */
#ifndef TESTS_SUPPORT_PATHS_H
#define TESTS_SUPPORT_PATHS_H

#include <sinebar/sinebar.h>

#include "oracle/base/vector.h"
#include "tests/support/random.h"

enum {
    PATH_MOST = 200
};

typedef struct {
    sb_pose locations[PATH_MOST];
    size_t count;
    sb_run run;
    sb_job job;
} test_path;

/* Cutter locations on a curve, at even steps of t from 0 to 1. */
void path_trace(test_path *path, sb_pose (*curve)(double t), size_t count);

/* A smooth wandering tip and axis, with uneven steps. */
void path_random(test_path *path, random_source *source);

/* The path as one run at 400 mm/min and 1 ms on table-ac. It lives in the path, and may be changed.
 */
sb_job *path_job(test_path *path);

/* Bails out if the fit fails. */
sb_motion *path_fit(const sb_job *job);

sb_vec3 random_vector(random_source *source, double size);

#endif
