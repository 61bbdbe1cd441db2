/* The ways in which real controllers run G0. All are sound. */
#ifndef TESTS_CONTROLLER_RAPIDS_H
#define TESTS_CONTROLLER_RAPIDS_H

#include "tests/controller/move.h"

typedef enum {
    RAPIDS_STRAIGHT, /* straight in the program's coordinates, from rest to rest */
    RAPIDS_BLENDED,  /* the same, but blended with its neighbours as a cut is */
    RAPIDS_JOINT,    /* all joints move evenly */
    RAPIDS_DOG_LEG,  /* each joint runs at its own speed, and stops when it is there */
    RAPID_STYLES
} rapid_style;

extern const char *const rapid_style_names[RAPID_STYLES];

/* Replace each rapid by the moves that the machine will make. */
void rapids_shape(move_list *moves, rapid_style style, const mill *machine);

#endif
