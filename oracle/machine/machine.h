/* A machine as its user describes it (docs/machines.md): the geometry for the kinematics, and the
 * limits that motion is judged against. It is loaded from an INI file, or by name from the files
 * that are built into the program.
 *
 * Every machine has five joints here. Those that it lacks are locked at 0, and have letters that it
 * does not use. A single rotary joint is the outer one. */
#ifndef ORACLE_MACHINE_MACHINE_H
#define ORACLE_MACHINE_MACHINE_H

#include <sinebar/types.h>

#include "oracle/base/digest.h"
#include "oracle/base/problem.h"
#include "oracle/base/vector.h"
#include "oracle/machine/joint_set.h"

/* In mm, radians and seconds. Where there is no limit, the value is infinite. */
typedef struct {
    double least, most;     /* travel */
    double rate[SB_ORDERS]; /* by order: 1 is velocity, 2 acceleration, 3 jerk */
    double jump;            /* of velocity, that the controller may make at a corner; 0 for none */
    bool wrapped;           /* a rotary joint whose controller may drop or add whole turns */
} joint_limits;

/* What the machine's controller is allowed to do. Where the file says nothing, the value is 0. */
typedef struct {
    double longest_pause; /* s of standing still where the program has no stop */
    double rapid_overlap; /* mm by which a rapid may round its end into the next move */
} controller_allowances;

typedef struct {
    const char *name;              /* the caller's string */
    char sha256[SHA256_TEXT_SIZE]; /* of its file; empty for a built-in machine */
    sb_machine geometry;           /* one that sb_motion_fit accepts */
    sb_setup setup;                /* unless the command line gives another */
    joint_limits limits[SB_JOINTS];
    unsigned absent; /* the set of rotary joints that it lacks, with the bit 1 << joint for each */
    controller_allowances allows;
    double rapid_feed; /* mm/min */
} machine;

/* A built-in machine by name, or else an INI file. There is nothing to clear. */
bool machine_load(machine *loaded, const char *name, problem *error);

/* The names of the built-in machines, counted from 0; NULL after the last. */
const char *machine_builtin(size_t index);

static inline bool machine_has(const machine *tool, int joint)
{
    return !joint_is_in(tool->absent, joint);
}

/* Refuse a machine that lacks a joint, for a use such as "fixture". */
bool machine_require_five(const machine *tool, const char *use, problem *error);

/* Whether any joint has a limit on this derivative. */
bool machine_limits_order(const machine *tool, int order);
bool machine_limits_rates(const machine *tool); /* on any of the three */

/* ---- Joints in the user's units ---- */

extern const char *const ORDER_NAMES[SB_ORDERS];

static inline bool joint_is_rotary(int joint)
{
    return joint >= SB_INNER;
}

static inline double joint_scale(int joint)
{
    return joint_is_rotary(joint) ? DEGREES_PER_RADIAN : 1;
}

const char *joint_unit(int joint, int order);

#endif
