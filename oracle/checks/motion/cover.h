/* Which parts of the course the tool has been along, in cells of progress. */
#ifndef ORACLE_CHECKS_MOTION_COVER_H
#define ORACLE_CHECKS_MOTION_COVER_H

#include "oracle/checks/motion/course.h"

/* A cell only rises in this order. */
typedef enum {
    COVER_NONE,
    COVER_HIDDEN, /* passed between two rows that do not show how */
    COVER_SEEN
} cover_state;

typedef struct {
    unsigned char *cells;
    size_t count;
    double size;
    size_t low, high; /* all marked cells lie in between */
    double seen;      /* mm */
} cover;

/* Stretches of cuts that are in one state. */
typedef struct {
    size_t parts;
    double length;
    double start, end; /* of the longest, in progress */
} cover_runs;

void cover_start(cover *self, const course *path);
void cover_reset(cover *self);
void cover_clear(cover *self);

void cover_mark(cover *self, double from, double to, cover_state state);
cover_state cover_at(const cover *self, double progress);

/* Only those longer than `least` count. */
cover_runs cover_find(const cover *self, const course *path, cover_state state, double least);

#endif
