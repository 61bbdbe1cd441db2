/* What the program and the user demand on each leg of a course: tolerances and feeds
 * (docs/audit.md, "Limits"). */
#include "oracle/checks/motion/course.h"

/* mm. G61 and G61.1 ask for the exact path; controls hold it to about this, chords included. */
static const double EXACT_PATH = 0.01;

/* A corner that is rounded within a tolerance is missed by 1.4 times that at a right angle, and by
 * twice at 120 degrees. At a sharper one the miss has no bound, so it is held to the tolerance. */
static const double CORNER_TOLERANCES = 2;
static const double SHARPEST_CORNER = 2 * M_PI / 3;

/* Near the singular axis a small turn of the axis is a large one of the outer joint. It is allowed
 * ten times as much, which is its turn 5.7 degrees from there, and at most 5 degrees more. */
static const double ROTARY_TOLERANCES = 10;
static const double ROTARY_MOST_ADDED = 5 / DEGREES_PER_RADIAN;

double move_tolerance(const course *self, const program_move *move)
{
    const program_modes *modes = move->modes;
    if (isfinite(self->test->limits.tip)) {
        return self->test->limits.tip;
    }
    if (modes->path == PATH_EXACT || modes->path == PATH_EXACT_STOP) {
        return EXACT_PATH;
    }
    return modes->tolerance > 0 ? fmax(modes->tolerance, modes->merge_tolerance) : HUGE_VAL;
}

leg_pace move_pace(const course *self, const program_move *move)
{
    const program_place *start = &move[-1].end;
    const double length = move_length(move, start);
    const double turn = move_turn(move, start) / DEGREES_PER_RADIAN;
    const bool stands = !(length > LEAST_TRAVEL);
    const bool by_words = move->blend >= BLEND_ANGLES && self->form <= TRACE_TIP_ANGLES;
    const bool is_timed = move->feed_mode == FEED_INVERSE_TIME;
    const double given = self->test->job.feed;
    double feed = move->feed_mode == FEED_NONE ? 0 : move_feed_per_minute(move);
    if (move->rapid || (is_timed && (start->unknown & ~move->end.unknown) != 0)) {
        return (leg_pace){0};
    }
    if (given > 0 || !(feed > 0)) {
        feed = (given > 0 ? given : JOB_DEFAULT_FEED) / SECONDS_PER_MINUTE;
        return (leg_pace){stands ? PACE_AXIS : PACE_TIP, stands ? feed / DEGREES_PER_RADIAN : feed,
                          !(given > 0)};
    }
    if (move->blend == BLEND_CURVE) {
        feed = fmax(feed, move_feed_per_minute(&move[-1]));
    }
    feed /= SECONDS_PER_MINUTE;
    if (stands || (is_timed && by_words && POSITION_LEVER * turn > length)) {
        return (leg_pace){by_words ? PACE_ANGLES : PACE_AXIS,
                          feed * (is_timed ? turn : 1 / DEGREES_PER_RADIAN), false};
    }
    const bool by_slides = move_is_by_slides(self, move);
    return (leg_pace){by_slides ? PACE_SLIDES : PACE_TIP, feed * (is_timed ? length : 1), false};
}

double pace_travel(pace_kind along, const tool_position *from, const tool_position *to)
{
    switch (along) {
    case PACE_TIP:
        return vector_distance(from->pose.tip, to->pose.tip);
    case PACE_SLIDES:
        return vector_distance(position_slides(from), position_slides(to));
    case PACE_ANGLES:
        return position_turn(from, to);
    case PACE_AXIS:
        return vector_distance(from->pose.axis, to->pose.axis);
    default:
        return 0;
    }
}

double rotary_limit(double axis_limit)
{
    return fmin(ROTARY_TOLERANCES * axis_limit, axis_limit + ROTARY_MOST_ADDED);
}

position_error leg_limits(const course *self, const course_leg *leg)
{
    const motion_limits *given = &self->test->limits;
    const double times = leg->boxed ? CORNER_TOLERANCES : 1;
    double tip = isfinite(leg->tolerance) ? times * leg->tolerance : given->reach;
    if (leg->boxed) {
        tip = fmax(tip, self->tool->allows.rapid_overlap);
        tip = isfinite(given->rapid) ? fmax(tip, given->rapid) : tip;
    }
    const double axis = isfinite(given->axis) ? times * given->axis : given->reach / POSITION_LEVER;
    return (position_error){tip, axis, rotary_limit(axis)};
}

static bool corner_is_sharp(const course_leg *leg)
{
    const bool turns = leg->pivots && leg[1].pivots;
    const sb_vec3 in = turns ? vector_between(leg->from.pose.axis, leg->to.pose.axis)
                             : vector_between(leg->from.pose.tip, leg->to.pose.tip);
    const sb_vec3 out = turns ? vector_between(leg[1].from.pose.axis, leg[1].to.pose.axis)
                              : vector_between(leg[1].from.pose.tip, leg[1].to.pose.tip);
    return vector_angle(in, out) > SHARPEST_CORNER;
}

static void end_limit(const course *self, course_leg *leg)
{
    const motion_limits *given = &self->test->limits;
    const position_error limits = leg_limits(self, leg);
    const bool rests =
        leg->end.stop_line > 0 || leg->end.dwell > 0 || leg + 2 == self->legs + self->count;
    const double times =
        leg->boxed || rests || leg[1].boxed || corner_is_sharp(leg) ? 1 : CORNER_TOLERANCES;
    leg->end.miss = limits.tip * (isfinite(leg->tolerance) ? times : 1);
    leg->end.axis_miss = limits.axis * (isfinite(given->axis) ? times : 1);
    if (leg->boxed && isfinite(given->rapid)) {
        leg->end.miss = fmin(leg->end.miss, CORNER_TOLERANCES * given->rapid);
    }
}

/* Cuts between two rapids must be made, however short: the tool goes at least half their way. */
static void short_cuts_limit(course_leg *first, course_leg *last)
{
    course_leg *furthest = first;
    double extent = 0;
    for (course_leg *leg = first; leg <= last; leg++) {
        const double out = vector_distance(first->from.pose.tip, leg->to.pose.tip);
        furthest = out > extent ? leg : furthest;
        extent = fmax(extent, out);
    }
    if (!furthest->pivots) {
        furthest->end.miss = fmin(furthest->end.miss, extent / 2);
    }
}

/* Likewise a pivot, where no tolerance says that it may be left out. */
static void short_pivot_limit(const course_leg *first, course_leg *last)
{
    const double turn = fmax(vector_angle(first->from.pose.axis, last->to.pose.axis),
                             position_turn(&first->from, &last->to) / ROTARY_TOLERANCES);
    if (turn > 0 && pace_travel(last->in_joints ? PACE_SLIDES : PACE_TIP, &first->from,
                                &last->to) <= LEAST_TRAVEL) {
        last->end.axis_miss = fmin(last->end.axis_miss, turn / 2);
    }
}

void course_limit_ends(course *self)
{
    course_leg *opens = self->legs;  /* the first of the cuts since the last rapid */
    course_leg *begins = self->legs; /* the first leg of the move */
    for (course_leg *leg = self->legs; leg + 1 < self->legs + self->count; leg++) {
        end_limit(self, leg);
        if (!leg->boxed && leg[1].boxed) {
            short_cuts_limit(opens, leg);
        }
        if (!leg->boxed && leg[1].move != leg->move && isinf(self->test->limits.axis)) {
            short_pivot_limit(begins, leg);
        }
        opens = leg->boxed ? leg + 1 : opens;
        begins = leg[1].move != leg->move ? leg + 1 : begins;
    }
}
