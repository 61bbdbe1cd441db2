/* The planner: it cuts the moves into pieces, and looks ahead over all of them for the speeds. */
#ifndef TESTS_CONTROLLER_PLAN_H
#define TESTS_CONTROLLER_PLAN_H

#include "tests/controller/piece.h"

typedef struct {
    piece *items;
    size_t count;
} plan;

/* The pieces, with their limits. They point into `moves`. The caller frees `items`. */
plan plan_pieces(const move_list *moves, const mill *machine);
/* Choose the speed at each end of every piece, and its profile. The last keeps its exit speed. */
void plan_look_ahead(plan *pieces);

#endif
