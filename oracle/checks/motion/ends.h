/* Where the tool is not cutting and yet may gouge: past the end of a stretch of cuts, below its
 * start, and on a rapid that is cut short (docs/audit.md, "Between the cuts"). */
#ifndef ORACLE_CHECKS_MOTION_ENDS_H
#define ORACLE_CHECKS_MOTION_ENDS_H

#include "oracle/checks/motion/follow.h"

/* What is known of the tool since it left the end of a stretch. */
typedef struct {
    bool watched;
    bool certain;   /* it has gone on by more than the slack */
    bool withdraws; /* the program ends going up the tool, as the way home may go on to do */
    size_t leg;     /* the stretch's last */
    sb_vec3 heading;
    sb_vec3 left; /* the tip's last place on the cut */
} runout;

/* The ends of the rapids, which the tool must pass in their order. */
typedef struct {
    size_t leg;
    approach came; /* to the end of that leg */
    size_t worst_leg;
    approach worst;
} waypoints;

typedef struct {
    sb_pose pose; /* these three are of the last row */
    bearing last;
    size_t leg;
    runout out;
    bool descends; /* it came to the start of the next stretch from its level or above */
    bool arrives;  /* likewise from the side that its rapid comes from */
    waypoints rapids;
} ends;

/* mm of contour error; 0 where there is none. */
typedef struct {
    double overshoot, dive;
    double withdrawal; /* an overshoot, unless the tool goes on to leave */
    bool withdrawn;    /* it has left */
    long line;
} stray;

/* After each step of the follower. A rapid's end is passed within the slack, in mm. */
stray ends_step(ends *self, const follower *along, int64_t tick, double rapid_slack);

#endif
