/* Writes the blocks of a random program, under whatever modes are in force. Lengths lie on a grid
 * of 0.0001 inch and angles on one of 0.001 degrees, so a place is the same in both units, and in
 * absolute and incremental words. */
#ifndef TESTS_CONTROLLER_RANDOM_WRITER_H
#define TESTS_CONTROLLER_RANDOM_WRITER_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "tests/controller/mill.h"

typedef struct {
    FILE *out;
    uint64_t random;
    pose place;
    bool rotary; /* the program has five axes */
    bool inches, incremental;
    int feed_mode, plane;
    double feed, turn_feed; /* wanted, in mm and degrees a minute */
    double spindle;
    double written_feed; /* the F in force; 0 if a new one is needed */
    double seconds;      /* about how long the program has become */
} writer;

/* Draw one number in a statement: C leaves the order of a call's arguments open. */
double draw(writer *program, double low, double high);
/* As likely in each decade as in any other. */
double draw_size(writer *program, double low, double high);
int draw_index(writer *program, int count);
bool chance(writer *program, double probability);

pose on_grid(pose place);
void write_length(writer *program, char letter, double mm);
/* The words of the joints that move; X if none does. */
void write_target(writer *program, pose to);
/* F, where it is needed, for a cut of so many mm and degrees. */
void write_feed(writer *program, double distance, double turn);

void write_rapid(writer *program, pose to);
void write_cut(writer *program, pose to);

#endif
