/* The course is the program as the tool is to follow it: nearly straight legs in their order, each
 * with what the program demands on it and at its end. course.c and legs.c make the legs, demands.c
 * gives them their limits, and search.c finds them by position. */
#ifndef ORACLE_CHECKS_MOTION_COURSE_H
#define ORACLE_CHECKS_MOTION_COURSE_H

#include <sinebar/sinebar.h>

#include "oracle/checks/motion/position.h"
#include "oracle/controllers/case.h"

/* What a feed is measured along. */
typedef enum {
    PACE_NONE,
    PACE_TIP,
    PACE_SLIDES, /* the linear joints */
    PACE_ANGLES, /* the rotary joints */
    PACE_AXIS
} pace_kind;

typedef struct {
    pace_kind along;
    double speed; /* mm/s or rad/s */
    bool guessed; /* the program gives none, so it is not judged */
} leg_pace;

/* What is to happen at the end of a leg. */
typedef struct {
    double miss, axis_miss; /* mm and rad by which the tool may pass it */
    double dwell;           /* s */
    int dwell_line;
    int stop_line; /* of the block for which the tool must come to rest, or 0 */
    bool dwell_guessed;
    bool may_wait; /* for any time */
} leg_end;

typedef struct {
    tool_position from, to;
    double start, length;     /* in progress along the course, as position_apart measures it */
    const program_move *move; /* NULL for a way that the program does not give */
    size_t segment;           /* of the spline */
    double first, last;       /* shares of the move, or of the segment */
    long line;
    int64_t corners; /* how many ends of moves come before it */
    size_t next_cut; /* the index of this cut or the next; if there is none, of the last leg */

    bool boxed;  /* a rapid, or any move from an unknown place: it need not be straight */
    bool pivots; /* the axis or a rotary joint moves further than what its tolerance applies to */
    bool bends;  /* the tip or the linear joints leave their chord */
    bool pecks;  /* the tool may go up and down it */
    bool in_joints; /* its tolerance applies to the linear joints, and not to the tip */
    bool anchored;  /* what is unknown in it is where the tool stood before the program */
    unsigned unknown_from, unknown_to; /* sets of the words that only the machine knows */
    unsigned angles; /* the set of rotary joints that are both commanded and recorded */

    double tolerance; /* mm: the user's or the program's; infinite if neither gives one */
    leg_pace pace;
    leg_end end;
} course_leg;

typedef struct {
    sb_vec3 low, high;
} course_box;

/* What the program commands that the trace cannot show. */
typedef struct {
    size_t count;
    long line; /* of the first */
    const char *what;
} course_blind;

typedef struct {
    const test_case *test;
    const program *source;
    const machine *tool;
    trace_form form;
    sb_motion *spline; /* or NULL */
    course_leg *legs;  /* the last is the way from the program's end to anywhere */
    size_t count;
    double length;
    leg_end start;     /* what is to happen before the first move */
    bool assumes_zero; /* a cut has a linear word that the program never gave */
    bool has_cuts;
    course_box work; /* holds all cuts */
    course_blind blind;
    course_box *boxes; /* a binary tree over the legs in their order, with its root at 1 */
    size_t leaves;
} course;

/* The case has a program, and outlives the course. After a failure there is nothing to clear. */
bool course_make(course *self, const test_case *test, trace_form form, problem *error);
void course_clear(course *self);

/* The programmed position at a share of a leg. Its linear joints are set only in joint moves. */
tool_position course_position(const course *self, const course_leg *leg, double share);

/* Say where the tool stands before the program, for the anchored legs. */
void course_anchor(course *self, const tool_position *anchor);

static inline bool leg_is_known(const course_leg *leg)
{
    return !leg->anchored && (leg->unknown_from | leg->unknown_to) == 0;
}

/* Only the machine knows where it ends, so a leg that fits as well is taken before it. */
static inline bool leg_is_open(const course_leg *leg)
{
    return !leg->anchored && leg->unknown_to != 0;
}

/* Whether a move's X, Y and Z are the linear joints, and the trace gives those. */
static inline bool move_is_by_slides(const course *self, const program_move *move)
{
    return move->blend == BLEND_JOINTS && self->form != TRACE_TIP;
}

/* ---- demands.c ---- */

/* The tolerance in force for a move. */
double move_tolerance(const course *self, const program_move *move);
leg_pace move_pace(const course *self, const program_move *move);

/* The travel between two positions that a pace is measured by. */
double pace_travel(pace_kind along, const tool_position *from, const tool_position *to);

/* Once all legs are made: say by how much each one's end may be missed. */
void course_limit_ends(course *self);

/* How far the tool may be from a cut, or from the box of any other leg. */
position_error leg_limits(const course *self, const course_leg *leg);

/* How far the rotary joints may be off, where the axis may be off by so much. */
double rotary_limit(double axis_limit);

/* ---- search.c ---- */

void course_index(course *self);
course_box box_join(course_box a, course_box b);
double box_distance(const course_box *box, sb_vec3 point);

/* A walk through the legs in their order, that passes over those out of reach. */
typedef struct {
    size_t nodes[64];
    size_t count;
} course_walk;

#define COURSE_WALK_START ((course_walk){{1}, 1})

bool course_walk_next(size_t *leg, course_walk *walk, const course *self, sb_vec3 tip,
                      double reach);

#endif
