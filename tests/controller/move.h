/* What a program commands: a list of rapids, cuts and waits, and the pose anywhere along each. */
#ifndef TESTS_CONTROLLER_MOVE_H
#define TESTS_CONTROLLER_MOVE_H

#include <stdbool.h>
#include <stddef.h>

#include "tests/controller/mill.h"

typedef enum {
    MOVE_RAPID,
    MOVE_CUT,
    MOVE_WAIT
} move_kind;

/* The part that a move plays in a drilling cycle. */
typedef enum {
    NO_CYCLE,
    CYCLE_TRAVERSE,
    CYCLE_APPROACH,
    CYCLE_DRILL,
    CYCLE_PECK,
    CYCLE_RETURN
} cycle_part;

/* The radius changes evenly, so that an end which was rounded off the circle is still met. */
typedef struct {
    int first, second; /* the axes of the plane */
    pose centre;
    double start_radius, end_radius;
    double start_angle, sweep; /* radians, anticlockwise; a straight move has no sweep */
} arc;

typedef struct {
    move_kind kind;
    cycle_part part;
    int line;
    size_t index;       /* among the program's own moves */
    double done, share; /* the fractions of that move that lie before this one, and in it */
    bool in_joints;     /* X, Y and Z are the joints, not the tip */
    pose from, to;
    arc curve;
    double seconds;        /* as programmed; none for a rapid */
    double tolerance;      /* of a blend in X, Y and Z; 0 keeps the exact path */
    double turn_tolerance; /* of a blend in A and C */
    bool stop_before, stop_after;
} move;

typedef struct {
    move *items;
    size_t count;
} move_list;

/* Shorter than this, a distance is the rounding of a change of units. */
#define NO_DISTANCE 1e-9

jet_pose move_jets(const move *step, jet fraction);
pose move_pose(const move *step, double fraction);
/* Its length in X, Y and Z. */
double move_distance(const move *step);
/* The length that the planner runs along: mm and degrees together. */
double move_length(const move *step);
/* Give a straight move's ends in joints, so that the joints move evenly between them. */
void move_to_joints(move *step);

void moves_insert(move_list *moves, size_t place, move step);
void moves_append(move_list *moves, move step);

#endif
