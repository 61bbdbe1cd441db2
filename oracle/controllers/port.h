/* A port is a controller that claims to run our spline. It is handed the job that the reference
 * gets, and may be asked for its fit, its derivatives and the time of its ticks. It may be built in
 * or run in another process; one that breaks down logs a fault, and never ends the program. */
#ifndef ORACLE_CONTROLLERS_PORT_H
#define ORACLE_CONTROLLERS_PORT_H

#include "impl/wire/laps.h"
#include "impl/wire/records.h"
#include "oracle/controllers/controller.h"
#include "oracle/spline/reference.h"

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

/* What a port has offered, and how it has broken down, if it has. */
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
    controller port;
    double timeout; /* s of silence */
    bool quiet;     /* drop what the port writes to standard error */
    const sb_job *job;
    const sb_angles *const *angles; /* or NULL; for a port that TAKES_ANGLES */
    const ref_motion *motion;       /* for a port that IS_REMOTE */
    int64_t most_ticks;             /* that will be asked for */
    port_log *log;
    void *context; /* for a kind of port that needs more */
} port_order;

/* Each state is used from one thread at a time. Only the first three members are always there. */
typedef struct spline_ops {
    /* Fit the job, and stand before tick 0. A fault is a failure too. */
    sb_outcome (*open)(void **self, const port_order *order);
    void (*close)(void *self);

    /* Every part of the command is filled in, with the reference's stages where need be. */
    bool (*tick)(sb_command *command, void *self);

    sb_segment (*segment)(void *self, size_t segment);

    /* For a curve with a length of its own: the periods of a run, in place of the job's. */
    int64_t (*periods)(const void *self, size_t run);

    /* Note where it had to depart from its method. */
    void (*describe)(const void *self, results *report);

    /* Derivatives: all three calls, or none. sinebar.h describes those of the same names. */
    void (*tangents)(sb_pose *tangents, void *self, sb_site site);
    void (*state)(sb_state *state, void *self, sb_site site);
    void (*inverse)(sb_state *state, void *self, const sb_joints *near);

    /* After the last tick: replace each command's joints by those for its pose. False after a
     * fault. */
    bool (*solve)(sb_command *commands, size_t count, void *self);

    /* Let the port exit, and log it if that goes wrong. */
    void (*end)(void *self);
} spline_ops;

/* A port in this process is timed from here, and has `seek`. One in another process times itself,
 * and has the last three calls, of which each is false after a fault. */
typedef struct timing_ops {
    void (*seek)(void *self, int64_t tick);

    /* A second state on the same fit, that is closed before the first. If this is NULL the job is
     * opened twice. */
    void *(*twin)(void *self);

    /* Time up to WIRE_MOST_TIMED ticks, or empty calls if the first is negative. */
    bool (*time)(int64_t *ns, void *self, int64_t first, size_t count);

    /* If it offers OFFER_BENCH: as laps_run and platform_describe, in its process. */
    bool (*laps)(lap *laps, unsigned *grants, void *self, const laps_order *order);
    bool (*platform)(platform_facts *facts, void *self);
} timing_ops;

/* Whether the job for a controller has to do without angles. */
bool port_takes_axes_only(const controller *one);

/* For the whole of a case's job. */
port_order port_order_of(const test_case *test, const ref_motion *motion, port_log *log);

/* Open a port, and start its log. */
sb_outcome port_open(void **self, const port_order *order);

/* How many periods the open port gives a run, and how many ticks the whole job. */
int64_t port_periods(const port_order *order, const void *self, size_t run);
int64_t port_ticks(const port_order *order, const void *self);

/* Log a fault unless there has been one, and give false. */
bool port_fail(port_log *log, fault_kind kind, const char *format, ...) PRINTF_LIKE(3, 4);

/* Log that it refused the job, unless that was for a fault, and give false. */
bool port_refuse(port_log *log, const job *work, sb_outcome outcome);

/* False if the log has a fault, which is then the error. */
bool port_is_sound(const port_order *order, problem *error);

/* A case's port, open for work that compares it with nothing. It must not move while it is open. */
typedef struct {
    const spline_ops *port; /* NULL unless it is open */
    void *state;
    sb_outcome opened;
    port_order order;
    port_log log;
    reference fits; /* only a remote port needs them, for the stages that it may lack */
} port_instance;

/* For a case that has its job. After a success, close it, which is false if the port had a fault.
 */
bool port_instance_open(port_instance *self, const test_case *test, problem *error);
bool port_instance_close(port_instance *self, problem *error);

/* ---- What makes any port a controller (rows.c) ---- */

bool port_start(void **state, const test_case *test, problem *error);
trace_status port_next(void *state, trace_rows *rows, problem *error);
void port_describe(void *state, results *report);
void port_stop(void *state);

#define PORT_TYPE(name, its_traits, its_spline, its_timing)                                        \
    .scheme = (name), .traits = (its_traits), .start = port_start, .next = port_next,              \
    .describe = port_describe, .stop = port_stop, .spline = (its_spline), .timing = (its_timing)

#endif
