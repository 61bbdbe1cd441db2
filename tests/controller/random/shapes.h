/* The stretches of which a random program is made. Each starts where the last one ended. */
#ifndef TESTS_CONTROLLER_RANDOM_SHAPES_H
#define TESTS_CONTROLLER_RANDOM_SHAPES_H

#include "tests/controller/random/writer.h"

/* The height of the rapids between cuts, in mm. */
#define CLEARANCE_LEVEL 15.0

void shape_corners(writer *program);
void shape_short_blocks(writer *program);
void shape_collinear(writer *program);
void shape_reversal(writer *program);
void shape_loop(writer *program);
void shape_close_passes(writer *program);
void shape_arc(writer *program);
void shape_hop(writer *program);
void shape_holes(writer *program);

/* These need five axes. */
void shape_pivots(writer *program);
void shape_table_turn(writer *program);

#endif
