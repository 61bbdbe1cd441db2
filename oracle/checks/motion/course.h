/* The programmed path from its first cut to its last, as nearly straight legs that can be searched.
 */
#ifndef ORACLE_CHECKS_MOTION_COURSE_H
#define ORACLE_CHECKS_MOTION_COURSE_H

#include <sinebar/sinebar.h>

#include "oracle/spline/job.h"

/* mm. Progress counts a turn of the axis as the travel of a point this far up the tool. */
#define COURSE_LEVER 10.0

/* mm. Arcs are read as chords that are this near, a tenth of the finest tolerance in use. */
#define COURSE_CHORD 1e-4

typedef struct {
    sb_pose from, to;     /* with unit axes */
    double start, length; /* in progress */
    size_t piece;         /* the location that ends its move, or the spline's segment */
    double first, last;   /* shares of the piece */
    size_t opens, closes; /* the first and last leg of its stretch of cuts, or of rapids */
    long line;
    double feed; /* mm/min */
    bool rapid;
    bool pivots; /* the axis moves further than the tip, and so says where the tool is */
    bool bends;  /* the tip leaves the chord */
} course_leg;

typedef struct {
    sb_vec3 low, high;
} course_box;

typedef struct {
    const toolpath *path;
    const job_settings *settings;
    sb_motion *spline; /* or NULL */
    double lever;      /* 0 if the axis is not recorded */
    course_leg *legs;
    size_t count;
    size_t stored;  /* with the rapids after the last cut, which are not followed */
    sb_vec3 way_in; /* the chord of the last rapid before the first cut, or zero */
    double length;
    course_box *boxes; /* a binary tree over the legs in their order, with its root at 1 */
    size_t leaves;
} course;

/* Follows the spline of the job if there is one. After a failure there is nothing to clear. */
bool course_make(course *self, const toolpath *path, const job_settings *settings,
                 const job *fitted, bool with_axis, problem *error);
void course_clear(course *self);

/* The programmed pose at a share of a leg. */
sb_pose course_pose(const course *self, const course_leg *leg, double share);

/* Tip and axis together, in mm. */
double course_apart(const course *self, const sb_pose *a, const sb_pose *b);

/* ---- search.c ---- */

/* Where a pose lies beside a leg. */
typedef struct {
    size_t leg;
    double progress;
    double tip, axis; /* mm and rad from the leg */
    double reach;     /* mm: the tip's distance, and on a pivot the axis's too */
    double cost;      /* mm: both, to choose between legs by */
} foot;

/* The nearest point of a leg that is not before some progress. */
foot course_foot(const course *self, size_t leg, const sb_pose *pose, double not_before);

/* The share of a chord that is nearest to a pose. */
double chord_share(const sb_pose *from, const sb_pose *to, const sb_pose *pose, double lever);

void course_index(course *self);

/* The leg that holds some progress. */
size_t course_find(const course *self, double progress);

/* The foot on the leg that the tip is nearest to, or on the hint if none is nearer. */
foot course_nearest(const course *self, const sb_pose *pose, size_t hint);

/* The earliest foot within reach that a test accepts. */
typedef bool foot_test(const void *context, const foot *found);
bool course_first(foot *found, const course *self, const sb_pose *pose, double reach,
                  foot_test *accepts, const void *context);

#endif
