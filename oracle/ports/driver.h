/* A port is an implementation under test. The checks see it through these calls alone. */
#ifndef ORACLE_PORTS_DRIVER_H
#define ORACLE_PORTS_DRIVER_H

#include <sinebar/types.h>

/* sinebar uses each of a port's states from one thread at a time. sinebar.h describes the calls of
 * the same names. */
typedef struct {
    const char *name;

    /* Fit the job, which outlives the port's state, and stand before tick 0. */
    sb_outcome (*open)(void **self, const sb_job *job);
    void (*close)(void *self);

    /* A second state on the same fit, for timing, that is closed before the first. If this is NULL
     * the job is opened twice. */
    void *(*twin)(void *self);

    bool (*tick)(sb_command *command, void *self);
    void (*seek)(void *self, int64_t tick);

    sb_segment (*segment)(void *self, size_t segment);
    void (*tangents)(sb_pose *tangents, void *self, sb_site site);
    void (*state)(sb_state *state, void *self, sb_site site);
    void (*inverse)(sb_state *state, void *self, const sb_joints *near);
} port_driver;

#endif
