/* The two ports that the gate compares, each started in a process of its own. */
#ifndef ORACLE_RUN_GATE_PAIR_H
#define ORACLE_RUN_GATE_PAIR_H

#include "oracle/checks/reference/trial.h"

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
    controller port;
    char *started_as;
    port_order order;
    port_log log;
    void *state; /* NULL unless it runs */
} gate_port;

typedef struct {
    gate_port at[GATE_SIDES];
    const trial *on;
    int64_t ticks;
    double limits[COSTS]; /* on the port's cost over the base's */
} gate_pair;

/* Start a process for it from a pipe: spec, which is then the port's to release. Each is false
 * after a fault, which is in its log. Stop it either way. */
bool gate_port_start(gate_port *one, char *started_as, const trial *on, double timeout);
bool gate_port_stop(gate_port *one);

/* True if neither has a fault. The base is an input, so its fault is no verdict on the port. */
bool gate_pair_is_sound(const gate_pair *pair, problem *error);

#endif
