/* Follows the tool along a course (docs/audit.md, "Following the tool"). The follower keeps a
 * window: the legs on which the tool may now be. A leg enters it when the tool passes the end of
 * the one before, and leaves when a later leg fits better. So a crossing, a retrace or a
 * neighbouring pass is not taken for another, and every end must be passed in its turn. */
#ifndef ORACLE_CHECKS_MOTION_FOLLOW_H
#define ORACLE_CHECKS_MOTION_FOLLOW_H

#include "oracle/checks/motion/finding.h"
#include "oracle/checks/motion/foot.h"

enum {
    FOLLOW_WINDOW = 512, /* the most legs in it */
    MOVING_ROWS =
        8 /* a trace that moves within so many rows of its start or end is in motion there */
};

typedef struct {
    tool_fix tool;
    int64_t tick;
    double time;
    bool after_gap;
} follow_row;

/* Where one row is in the program. */
typedef struct {
    foot best;
    size_t low, high; /* the window */
    size_t due; /* the best leg if the tool fits it; else the first whose end it has not passed */
    size_t first, last;          /* the legs that the step to this row may be on */
    size_t crossed, crossed_end; /* those that lie wholly within it, up to and without the last */
    double tip;                  /* mm from the nearest cut of the window, at the tip */
    double own;                  /* the same, where the tolerance applies */
    size_t fallback; /* the last leg that ends at a place of the machine's own, while it is
                        tentative */
    double progress;
    bool cuts;      /* it is nearer to a cut than to the box of a rapid */
    bool advances;  /* it is further along that cut than ever before */
    bool lost;      /* it is beyond the skip distance */
    bool jumped;    /* the window was moved, and legs were left undone */
    bool restarted; /* all before was not the program's motion, or not the part to be judged */
    bool tentative; /* the tool may still be on its way from a place of the machine's own */
} bearing;

/* What is known of a leg in the window. */
typedef struct {
    double furthest; /* share */
    double least;    /* mm: the nearest that a row has been to its end */
    position_error miss;
    double rank;   /* of the miss */
    double coarse; /* mm: the miss of the rows' own chords */
    bool improved; /* by the last step */
    int64_t tick;
    double time;
} leg_visit;

/* Cuts in a row that the tool did not follow. */
typedef struct {
    double length; /* mm */
    long first_line, last_line;
    int64_t tick;
} skipped_cuts;

/* What the tool left out. */
typedef struct {
    finding corner, corner_axis, rapid_corner;
    extreme unseen; /* the furthest that the rows stay from a corner which may lie between them */
    double skipped; /* mm, in so many parts */
    size_t parts;
    skipped_cuts longest;
    skipped_cuts head; /* before the first that was followed; it is not among those parts */
    long joined_line;  /* where the tool was first found, if not at the start; or 0 */
    size_t joined_leg;
    bool lead_in_unseen;  /* the trace begins after rapids that the program has */
    int64_t program_from; /* the tick before which motion was not taken for the program's */
} omissions;

void omissions_add(omissions *self, const skipped_cuts *part);

typedef struct {
    course *path;
    bool anchors; /* it may tell the course where the tool began */
    int64_t rows;
    follow_row last_row;
    bearing last;
    size_t low, high;
    leg_visit visits[FOLLOW_WINDOW]; /* a ring */
    foot feet[FOLLOW_WINDOW];        /* likewise, of the last row */
    size_t first_likely, last_likely;
    size_t fallback; /* the last leg with an unknown end, until a cut is made; or SIZE_MAX */
    tool_position anchor, rest;
    double rest_since, last_step;
    int64_t fitted_tick; /* the last at which the tool fitted a leg */
    bool has_moved, starts_moving, has_cut, strayed;
    omissions left_out;
} follower;

/* The follower starts zeroed. */
void follower_start(follower *self, course *path, bool anchors);
bearing follower_step(follower *self, const follow_row *row);

/* Whether the tool has passed the end of the program. */
static inline bool follower_is_done(const follower *self)
{
    return self->high + 1 == self->path->count;
}

/* After the last row: judge the ends that are still in the window. The last one can no longer be
 * reached if the tool is at rest. */
void follower_finish(follower *self, bool at_rest);

/* The cuts to be judged between two amounts of progress, from some leg on. */
skipped_cuts cuts_between(const course *path, size_t leg, double from, double to);

static inline bool line_is_judged(const motion_limits *limits, long line)
{
    return limits->first_line == 0 || (line >= limits->first_line && line <= limits->last_line);
}

/* s. A tool that stands for longer has stopped. */
double longest_pause(const machine *tool);

/* ---- window.c ---- */

static inline leg_visit *visit_of(follower *self, size_t leg)
{
    return &self->visits[leg % FOLLOW_WINDOW];
}

static inline foot *foot_of(follower *self, size_t leg)
{
    return &self->feet[leg % FOLLOW_WINDOW];
}

/* Make the window one leg, and forget the rest. */
void window_reset(follower *self, size_t leg);

/* Take in the legs that the step to a row has reached, and give the best foot. */
foot window_extend(follower *self, const follow_row *row);

/* Judge the ends of the legs that the tool has left, and drop them. */
void window_shrink(follower *self, const follow_row *row, const foot *best);

/* The first leg in the window whose end the tool has not been near enough to, or else the last. */
size_t window_due(follower *self, const position_error *floor);

/* Judge the end of the window's first leg. */
void window_judge_first(follower *self, const position_error *floor);

/* Whether the step to a row goes forward on a leg, where its foot is this. */
bool step_advances(const follower *self, const follow_row *row, const foot *now);

#endif
