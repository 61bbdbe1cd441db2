/* What the checks see of a port, whether it is built in or runs in another process. */
#ifndef ORACLE_CONTROLLERS_PORTS_DRIVER_H
#define ORACLE_CONTROLLERS_PORTS_DRIVER_H

#include "impl/wire/laps.h"
#include "impl/wire/records.h"
#include "ref/motion.h"

typedef enum {
    FAULT_NONE,
    FAULT_UNUSABLE, /* it could not be started: the user's error, and no verdict on the port */
    FAULT_DIED,     /* it crashed, or exited when it should not */
    FAULT_HUNG,
    FAULT_RUBBISH
} fault_kind;

enum {
    FAULT_SIZE = 1024
};

/* What a driver has learnt of its port. */
typedef struct {
    unsigned offers; /* stages, and wire_offer */
    fault_kind fault;
    char cause[FAULT_SIZE]; /* of the first fault: "crashed with ..." */
    int64_t ticks_before;   /* that were given before it */

    /* The most by which the tool axis of a port with no kinematics is not a unit vector. */
    double axis_stretch;
    int64_t stretched_tick;
} port_log;

/* All that it points to outlives the port's state. */
typedef struct {
    const char *spec;
    double timeout; /* s of silence */
    bool quiet;     /* drop what the port writes to standard error */
    const sb_job *job;
    const ref_motion *motion; /* for the stages that the port lacks; a built-in needs none */
    int64_t most_ticks;       /* that will be asked for */
    port_log *log;
    void *context; /* for a driver that needs more */
} port_order;

/* Each state is used from one thread at a time. Only the first four members are always there. */
typedef struct {
    const char *name;

    /* Fit the job, and stand before tick 0. A fault is a failure too. */
    sb_outcome (*open)(void **self, const port_order *order);
    void (*close)(void *self);

    /* Every part of the command is filled in, with the reference's stages where need be. */
    bool (*tick)(sb_command *command, void *self);

    sb_segment (*segment)(void *self, size_t segment);

    /* ---- In this process. sinebar.h describes the calls of the same names. ---- */

    void (*seek)(void *self, int64_t tick);

    /* A second state on the same fit, for timing, that is closed before the first. If this is NULL
     * the job is opened twice. */
    void *(*twin)(void *self);

    /* Derivatives: all three calls, or none. */
    void (*tangents)(sb_pose *tangents, void *self, sb_site site);
    void (*state)(sb_state *state, void *self, sb_site site);
    void (*inverse)(sb_state *state, void *self, const sb_joints *near);

    /* ---- In another process, after the last tick. Each is false after a fault. ---- */

    /* Replace each command's joints by those for its pose. */
    bool (*solve)(sb_command *commands, size_t count, void *self);

    /* Time up to WIRE_MOST_TIMED ticks, or empty calls if the first is negative. */
    bool (*time)(int64_t *ns, void *self, int64_t first, size_t count);

    /* If it offers OFFER_BENCH: as laps_run and platform_describe, in its process. */
    bool (*laps)(lap *laps, unsigned *grants, void *self, const laps_order *order);
    bool (*platform)(platform_facts *facts, void *self);

    /* Let the port exit, and log it if that goes wrong. */
    void (*end)(void *self);
} port_driver;

/* Open a port, and start its log. */
sb_outcome port_open(void **self, const port_driver *port, const port_order *order);

/* Log a fault unless there has been one, and give false. */
bool port_fail(port_log *log, fault_kind kind, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
