/* A port is an implementation under test. To be one, a shared library defines `sinebar_port`.
 * docs/ports.md is the reference. */
#ifndef SINEBAR_PORT_H
#define SINEBAR_PORT_H

#include <sinebar/types.h>

#ifdef __cplusplus
extern "C" {
#endif

#define SB_PORT_VERSION 1

/* What a port supplies. The other stages are the reference's. */
typedef enum {
    SB_STAGE_FIT = 1,        /* from the job to coefficients; it needs the sampler */
    SB_STAGE_SAMPLER = 2,    /* from a tick to u, v and the pose */
    SB_STAGE_KINEMATICS = 4, /* from a pose to the joints */
    SB_STAGE_COUNTS = 8,     /* from the joints to counts; it needs the kinematics */
    SB_STAGE_ALL = 15
} sb_stage;

/* It runs in a process of its own, with one state at a time. Calls that it lacks are NULL. */
typedef struct {
    int version; /* SB_PORT_VERSION */
    unsigned stages;

    /* Stand before tick 0. The job outlives the state. So do the coefficients, which are NULL
     * unless the port has a sampler and no fit. */
    sb_outcome (*open)(void **self, const sb_job *job, const sb_coefficients *fitted);
    void (*close)(void *self);

    /* The sampler: fill in the next tick's command, or give false after the last. A port with the
     * kinematics may leave out u, v and the pose, but then a failure cannot name its stage. */
    bool (*tick)(sb_command *command, void *self);

    /* Make the given tick the next. With this the port is timed. */
    void (*seek)(void *self, int64_t tick);

    /* With this the fit is checked by itself. */
    sb_segment (*segment)(void *self, size_t segment);

    /* The kinematics: fill in the joints and counts from the command's pose, on the solution and
     * the turn nearest the joints that it holds. With a sampler this is optional, and lets them be
     * checked off the path too. */
    void (*inverse)(sb_command *command, void *self);
} sb_port;

extern __attribute__((visibility("default"))) const sb_port sinebar_port;

#ifdef __cplusplus
}
#endif

#endif
