/* Follows the tool along the course, in the program's order (docs/audit.md, "Along the path"). */
#ifndef ORACLE_CHECKS_MOTION_FOLLOW_H
#define ORACLE_CHECKS_MOTION_FOLLOW_H

#include "oracle/checks/motion/cover.h"

typedef enum {
    PHASE_AWAY, /* before the first cut, after the last, or arriving at one */
    PHASE_RAPID,
    PHASE_CUT
} follow_phase;

typedef struct {
    follow_phase phase;
    foot at;
    bool lost;      /* out of reach of where the program has got to */
    bool restarted; /* all before this was the way to the start */
} bearing;

/* How near the tool came to the end of a leg. */
typedef struct {
    double distance;
    int64_t tick;
} approach;

typedef struct {
    const course *path;
    double reach; /* mm: further from the path, the tool is not on it */
    double slack; /* mm: this near to the end of a cut, it has got there */
    cover covered;
    approach *corners; /* one for each leg */

    bool begun, joined, ended;
    bool arriving; /* at the start of a stretch of cuts */
    sb_pose pose;
    bearing last;
    size_t leg;
    double progress;
    double stride;     /* the last step */
    double off;        /* from the course ahead */
    double closely;    /* the progress made within the slack */
    double from_start; /* at the last restart */
} follower;

void follower_start(follower *self, const course *path, double reach, double slack);
void follower_clear(follower *self);

/* The time is that since the last pose. */
bearing follower_step(follower *self, const sb_pose *pose, int64_t tick, double time,
                      bool after_gap);

#endif
