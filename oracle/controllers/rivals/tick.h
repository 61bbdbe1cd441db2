/* Computes one tick of a rival: the place on its curve, the pose there, and the joints. */
#ifndef ORACLE_CONTROLLERS_RIVALS_TICK_H
#define ORACLE_CONTROLLERS_RIVALS_TICK_H

#include "oracle/controllers/rivals/track.h"

typedef struct {
    size_t segment;
    double u; /* from its start */
} track_place;

/* All that one tick hands to the next. It starts zeroed, but for the track's start as `near`. */
typedef struct {
    int64_t tick;
    size_t span;     /* of the clock */
    track_place at;  /* of the last tick */
    double distance; /* likewise, by the clock, from the start of its run */
    sb_joints near;
} track_cursor;

/* False after the last tick. */
bool track_tick(sb_command *command, track_cursor *cursor, const track *fitted, rival_kind kind,
                const sb_setup *setup);

#endif
