/* The servo loop: the joints at each tick of a plan, from rest to rest. */
#ifndef TESTS_CONTROLLER_SERVO_H
#define TESTS_CONTROLLER_SERVO_H

#include "tests/controller/plan.h"

typedef struct {
    pose joints;
    progress due;
} setpoint;

typedef struct {
    setpoint *items;
    size_t count;
} setpoint_list;

/* The caller frees `items`. */
setpoint_list servo_run(const plan *pieces, double period);
void setpoints_append(setpoint_list *rows, setpoint row);

#endif
