/* The servo loop: the joints at each tick of a plan, from rest to rest. */
#ifndef TESTS_CONTROLLER_SERVO_H
#define TESTS_CONTROLLER_SERVO_H

#include "tests/controller/plan.h"

typedef struct {
    pose joints;
    progress due;
} setpoint;

typedef struct {
    const plan *pieces;
    double period;
    size_t index; /* of the piece that is running */
    double start; /* of that piece, in seconds */
    long tick;
} servo;

servo servo_start(const plan *pieces, double period);
/* False when the program has ended. */
bool servo_next(servo *loop, setpoint *next);

#endif
