/* The interpreter's state, which its arcs and cycles share. */
#ifndef TESTS_CONTROLLER_MODES_H
#define TESTS_CONTROLLER_MODES_H

#include "tests/controller/block.h"
#include "tests/controller/move.h"

typedef struct {
    double start_level, clearance, bottom, peck, dwell;
    bool started, to_start_level;
} cycle_modes;

typedef struct {
    move_list moves;
    pose place;
    int line;
    int motion, plane, feed_mode; /* the numbers of their G codes */
    double unit;                  /* in mm */
    double feed, spindle;         /* as written */
    double tolerance;
    bool in_joints, incremental, exact_stop;
    cycle_modes cycle;
} modes;

/* A straight move from the present place, under the present modes. */
move modes_move(const modes *state, move_kind kind, pose to);
/* Give a cut its time, add the move to the list, and take its end as the present place. */
void modes_command(modes *state, move step);
void modes_wait(modes *state, double seconds);

arc arc_of_block(const modes *state, const block *words, pose to);
void cycle_drill(modes *state, const block *words, pose target);

#endif
