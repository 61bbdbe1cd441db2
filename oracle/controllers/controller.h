/* A controller is anything that turns a program into positions over time. Every kind gives rows in
 * the same way, so the checks of motion do not know which kind they have. A port is a controller
 * that claims to run our spline, and can be asked more (port.h). */
#ifndef ORACLE_CONTROLLERS_CONTROLLER_H
#define ORACLE_CONTROLLERS_CONTROLLER_H

#include "oracle/controllers/case.h"

enum {
    TRACE_BATCH = 256
};

/* Every number is finite, and time rises. */
typedef struct {
    const trace_facts *facts; /* valid until the controller is stopped */
    size_t count;
    trace_row at[TRACE_BATCH];
} trace_rows;

/* What other code may need to know of a kind of controller. */
typedef enum {
    NAMES_FILE = 1,    /* its argument is a file */
    NAMES_COMMAND = 2, /* its argument is a command, of which any word may be a file */
    IS_RECORDED = 4,   /* it has run already, so it takes no other program and cannot be timed */
    IS_REMOTE = 8, /* a port outside this process; the reference fills in stages that it lacks */
    IS_LIBSINEBAR = 16, /* so it has coefficients and quaternions too */
    TAKES_ANGLES = 32   /* a port that can be given the rotary joints of a job's runs */
} controller_trait;

struct controller_type {
    const char *scheme; /* its whole name; or how its names begin, if this ends with a colon */
    bool (*accepts)(const char *spec); /* in place of that rule, or NULL */
    unsigned traits;

    /* The case has its path, and for a port its job, and outlives the state. After a failure there
     * is nothing to stop. */
    bool (*start)(void **self, const test_case *test, problem *error);

    /* TRACE_ROW with one row or more, until TRACE_END. */
    trace_status (*next)(void *self, trace_rows *rows, problem *error);

    /* After the last row: record the inputs and notes that only the controller knows. */
    void (*describe)(void *self, results *report);
    void (*stop)(void *self);

    const struct spline_ops *spline; /* Only a port has these. */
    const struct timing_ops *timing;
};

static inline bool controller_is(const controller *one, unsigned any_of)
{
    return (one->type->traits & any_of) != 0;
}

/* Among kinds that end with NULL. The type is NULL if none takes the spec. */
controller controller_find(const controller_type *const *kinds, const char *spec);

/* The SHA-256 of its file, or of the last file in its command; or "". */
const char *controller_digest(results *report, const controller *one);

#endif
