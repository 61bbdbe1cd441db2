/* The rows of `sample`. They come from the case's port, or from the reference at two precisions,
 * whose agreement says how many digits are known. */
#ifndef ORACLE_RUN_SAMPLE_SAMPLER_H
#define ORACLE_RUN_SAMPLE_SAMPLER_H

#include "oracle/checks/reference/quaternion/fits.h"
#include "oracle/controllers/port.h"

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

typedef enum {
    ENGINE_DOUBLE,
    ENGINE_REFERENCE
} engine_kind;

/* As port_instance_open. For ENGINE_REFERENCE it makes the reference's fits, and opens no port. */
bool source_open(port_instance *source, const test_case *test, engine_kind engine, problem *error);

typedef struct {
    engine_kind engine;
    int64_t first_tick, last_tick, every;
} sample_options;

typedef struct {
    int64_t tick;
    double values[CELLS];
    char *digits[CELL_V]; /* of the reference, where they are wanted; else NULL */
} sample_row;

typedef struct {
    port_instance source;
    rotation_fits rotation;
    bool has_quaternions;
    sb_joint order[SB_JOINTS]; /* by letter */
    const test_case *test;
    const sample_options *wanted;
    int64_t count; /* of the ticks that are wanted */
    int64_t next;  /* the tick that the port would give */
} sampler;

/* After a success, close it, which is false if the port had a fault. It must not move while it is
 * open. */
bool sampler_open(sampler *from, const test_case *test, const sample_options *wanted,
                  problem *error);
bool sampler_close(sampler *from, problem *error);

/* False to stop. The row lasts until it returns. */
typedef bool row_taker(void *context, const sample_row *row);

/* Hand over the ticks that are wanted, or those before a port's fault. */
void sampler_run(sampler *from, bool as_text, row_taker *take, void *context);

#endif
