/* A check of the controller's printed trace that does not use sinebar.
 *
 * With --progress each row names the place on the program for which it stands. The check need not
 * search for that place, and does not trust it: the row must be within tolerance of it, and the
 * places must run through the program in order, no faster than programmed. It shares the reader
 * with the controller, and has kinematics and geometry of its own. */
#ifndef TESTS_CONTROLLER_HONESTY_CHECK_H
#define TESTS_CONTROLLER_HONESTY_CHECK_H

#include <stdio.h>

#include "tests/controller/move.h"

/* The largest share of each allowance that was used. Over 1 is a breach. */
typedef enum {
    USED_VELOCITY,
    USED_ACCELERATION,
    USED_JERK,
    USED_TOLERANCE,
    USED_TURN_TOLERANCE,
    USED_FEED,
    USED_RAPID_BOX,
    USED_ORDER,
    USED_STOPS,
    USED_DELAY,
    USED_KINDS
} allowance;

typedef struct {
    double used[USED_KINDS];
} usage;

extern const char *const allowance_names[USED_KINDS];

typedef struct {
    move_list moves;
    rates limit[JOINTS];
    double period;
} obligations;

usage trace_usage(FILE *trace, const obligations *due);

#endif
