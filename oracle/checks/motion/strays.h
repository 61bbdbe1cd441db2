/* Motion outside the cuts that goes into the work: past the end of a cut, below the start of one,
 * or down through their depth on a way that the program does not give. It counts as contour error.
 */
#ifndef ORACLE_CHECKS_MOTION_STRAYS_H
#define ORACLE_CHECKS_MOTION_STRAYS_H

#include "oracle/checks/motion/follow.h"

typedef enum {
    STRAY_NONE,
    STRAY_OVERSHOOT,
    STRAY_DIVE,
    STRAY_DEPTH,
    STRAY_DRAG
} stray_kind;

typedef struct {
    stray_kind kind;
    double size; /* mm */
    size_t leg;  /* whose line and tolerance it has */
} stray;

/* It starts zeroed. */
typedef struct {
    bool unplanned; /* the last row was on a way that the program does not give */
    double highest; /* mm above the cuts, on that way */
    sb_pose level;  /* where it last rose */
    sb_pose last;
    bool has_stood; /* at the end of the program */
    bool has_left;  /* the end of the last cut, after the program */
} stray_watch;

stray stray_find(stray_watch *self, const course *path, const bearing *found, const tool_fix *tool);

#endif
