/* The two ports that the gate compares, and what it is asked. */
#ifndef ORACLE_RUN_GATE_CONTEST_H
#define ORACLE_RUN_GATE_CONTEST_H

#include "oracle/cli/commands.h"

typedef enum {
    GATE_BASE,
    GATE_PORT,
    GATE_SIDES
} gate_side;

/* What is compared. */
typedef enum {
    COST_MEAN,
    COST_WORST,
    COSTS
} cost_kind;

typedef struct {
    const char *spec;
    char *started_as;
    port_order order;
    port_log log;
    void *state; /* NULL unless it runs */
} contender;

typedef struct {
    contender at[GATE_SIDES];
    const trial *on;
    int64_t ticks;
    double limits[COSTS]; /* on the port's cost over the base's */
} contest;

/* Start a process for it from a pipe: spec, which is then the contender's to release. Each is false
 * after a fault, which is in its log. Stop it either way. */
bool contender_start(contender *one, char *started_as, const trial *on, double timeout);
bool contender_stop(contender *one);

/* A pass if neither has a fault. The base is an input, so its fault is no verdict on the port. */
exit_status contest_explain(const contest *held, problem *error);

#endif
