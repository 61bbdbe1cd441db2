/* Faults that can be switched on; faults.def lists them. The sound controller knows nothing of
 * them: each one alters what one of its stages hands to the next. */
#ifndef TESTS_CONTROLLER_FAULTS_FAULT_H
#define TESTS_CONTROLLER_FAULTS_FAULT_H

#include "tests/controller/block.h"
#include "tests/controller/servo.h"

typedef enum {
#define FAULT(constant, ...) FAULT_##constant,
#include "tests/controller/faults/faults.def"
#undef FAULT
    FAULT_COUNT
} fault_id;

typedef struct {
    fault_id id;
    const char *name;
    const char *program; /* in programs/, less its .ngc */
    int line, other_line;
    const char *description;
} fault;

extern const fault faults[FAULT_COUNT];

/* Each of these leaves its stage alone if the fault is another's. */
void fault_in_reading(block_list *blocks, const fault *wrong);
void fault_in_moves(move_list *moves, const fault *wrong);
void fault_in_pieces(plan *pieces, const fault *wrong);
void fault_in_output(setpoint_list *rows, const fault *wrong);

#endif
