/* Where the tool is beside one leg of a course, and how well it fits there. */
#ifndef ORACLE_CHECKS_MOTION_FOOT_H
#define ORACLE_CHECKS_MOTION_FOOT_H

#include "oracle/checks/motion/course.h"

/* The tool at one row, and the most that rounding has moved it. */
typedef struct {
    tool_position at;
    position_error floor;
} tool_fix;

typedef struct {
    size_t leg;
    double share;         /* of the leg that the tool has done */
    position_error error; /* from a cut; or outside the box of any other leg */
    double joint_excess;  /* mm outside that box in the linear joints; error.tip is at the tip */
    double behind;        /* mm that the tool has gone back */
    bool goes_back;       /* by more than following allows */
    double misfit;        /* the largest of these, where 1 is what following allows */
    double rank;          /* the lower, the better: the tip counts before the axis */
} foot;

/* mm from a cut, or outside the nearer of a rapid's two boxes. */
static inline double foot_distance(const course *path, const foot *self)
{
    return path->legs[self->leg].boxed ? fmin(self->error.tip, self->joint_excess)
                                       : self->error.tip;
}

/* What following allows on a leg: its tolerances, or else those of a rough cut. */
position_error leg_gauge(const course *path, const course_leg *leg, const position_error *floor);

/* `furthest` is the largest share that the tool has had on the leg. */
foot foot_find(const course *path, size_t leg, const tool_fix *tool, double furthest);

/* Set the misfit and the rank again, after a change. */
void foot_rate(foot *self, const course *path, const tool_fix *tool);

/* The tip's distance from a leg's programmed line or curve. */
double leg_tip_distance(const course *path, const course_leg *leg, sb_vec3 tip);

/* The tool's distance from the straight way of a rapid, in the program's coordinates. */
double rapid_line_distance(const course *path, const course_leg *leg, const tool_position *tool);

/* How near a step of the tool came to the end of a leg. The tool may have gone off the step's chord
 * by a share of its length, and that is taken off. */
position_error step_miss(const course *path, const course_leg *leg, const tool_position *from,
                         const tool_position *to, double share);

/* The larger of the axis's and the rotary joints' shares of their limits. */
static inline double turn_ratio(const position_error *error, const position_error *limits)
{
    return fmax(error->axis / limits->axis, error->rotary / limits->rotary);
}

/* No foot that fits has a higher rank than the first. None whose tip fits has the second. */
#define WORST_FITTING_RANK 0.02
#define WORST_TURN_RANK 2.0

/* From the tip's and the turn's shares of their limits. */
static inline double ratios_rank(double tip, double turn)
{
    const double step =
        tip > 1 || turn > 1 ? 2 * WORST_FITTING_RANK : 0; /* past any open leg too */
    return step + 1000 * fmax(tip - 1, 0) +
           (WORST_TURN_RANK - 3 * WORST_FITTING_RANK) * (1 - 1 / fmax(turn, 1)) +
           WORST_FITTING_RANK * (fmin(tip, 1) + fmin(turn, 1)) / 2;
}

#endif
