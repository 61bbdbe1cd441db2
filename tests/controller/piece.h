/* The path that the machine takes, in pieces: stretches of one move, and blends of two.
 *
 * In a blend one move slows as the next speeds up, and the two are added. The second's share of the
 * speed is 3x^2 - 2x^3 at the fraction x of the blend, so curvature is continuous. */
#ifndef TESTS_CONTROLLER_PIECE_H
#define TESTS_CONTROLLER_PIECE_H

#include "tests/controller/move.h"
#include "tests/controller/profile.h"

typedef struct {
    const move *first;
    const move *second; /* NULL unless it is a blend */
    double start;       /* along the first move */
    profile run;
    bool stops; /* at its end */
} piece;

/* The place on the programmed path for which a place on a piece stands. */
typedef struct {
    const move *step;
    double fraction;
} progress;

/* In the coordinates of its moves. */
jet_pose piece_jets(const piece *part, double distance);
progress piece_progress(const piece *part, double distance);

/* How much of each of two moves their blend takes; 0 if the machine must stop between them. */
double blend_reach(const move *first, const move *second, double tolerance);
piece blend_piece(const move *first, const move *second, double reach);

/* Set the speed, acceleration and jerk along the piece that keep the feed and the joints' limits.
 */
void piece_limit(piece *part, const mill *machine);

#endif
