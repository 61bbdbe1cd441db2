/* The rows of `sample`, from a port or from the reference. */
#ifndef ORACLE_RUN_SAMPLE_SAMPLER_H
#define ORACLE_RUN_SAMPLE_SAMPLER_H

#include "oracle/checks/reference/quaternion/fits.h"
#include "oracle/cli/commands.h"

/* In the table's order. It leaves out those from CELL_V on. */
typedef enum {
    CELL_U,
    CELL_TIP,
    CELL_AXIS = CELL_TIP + REF_DIMENSIONS,
    CELL_JOINTS = CELL_AXIS + REF_DIMENSIONS, /* in mm and degrees */
    CELL_QUATERNION = CELL_JOINTS + SB_JOINTS,
    CELL_V = CELL_QUATERNION + REF_COMPONENTS,
    CELL_TIME,
    CELLS
} sample_cell;

typedef struct {
    int64_t tick;
    double values[CELLS];
    char *digits[CELL_V]; /* of the reference, where they are wanted; else NULL */
} sample_row;

typedef struct {
    engine source;
    rotation_fits rotation;
    bool has_quaternions;
    sb_joint order[SB_JOINTS]; /* by letter */
    const options *chosen;
    int64_t next; /* the tick that the port would give */
} sampler;

/* After a pass, close it, which tells of a port's fault. It must not move while it is open. */
exit_status sampler_open(sampler *from, const options *chosen, const job *work, problem *error);
exit_status sampler_close(sampler *from, problem *error);

/* False to stop. The row lasts until it returns. */
typedef bool row_taker(void *context, const sample_row *row);

/* Hand over the first count of the chosen ticks, or those before a port's fault. */
void sampler_run(sampler *from, int64_t count, bool as_text, row_taker *take, void *context);

#endif
