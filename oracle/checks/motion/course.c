#include "oracle/checks/motion/course.h"

#include <stdlib.h>

#include "oracle/base/limits.h"

/* mm. A leg's chord only finds the place: the distance is then taken from the move itself. */
static const double LEG_BEND = 1e-3;

/* mm. A shorter leg is a repeated point. */
static const double LEG_LEAST = 1e-9;

/* mm. Moves whose ends are further apart do not meet: the program has changed its frame. */
static const double LEAST_BREAK = 1e-6;

/* No leg turns a rotary joint or an arc by more, so that its middle shows how it bends. */
static const double LEG_TURN = M_PI / 4;

enum {
    DEEPEST_SPLIT = 12,
    SPLINE_LEGS = 3, /* at the least: a segment may cross its chord in the middle */
    KNOT_LEGS = 4    /* likewise, for each control point of a NURBS */
};

/* What is known while the moves are gone through. */
typedef struct {
    course *path;
    unsigned assumed; /* words that the program never gave, and that a cut has taken for zero */
    bool anchored;    /* no move so far has been a cut, or gone to a place of the machine's own */
    bool by_vector;   /* rotary words that are unknown have been worked out from a tool vector */
} course_maker;

static bool course_is_tilted(const course *self)
{
    return vector_length(self->test->job.tilt) > 0;
}

/* Only what the trace can show is kept, so that the rest makes no legs and no errors. */
static tool_position position_shown(const course *self, const course_leg *leg, sb_pose pose,
                                    sb_joints joints)
{
    if (course_is_tilted(self) && self->spline == NULL) {
        pose = pose_tilted(pose, self->test->job.tilt);
    }
    for (int j = SB_INNER; j < SB_JOINTS; j++) {
        joints.at[j] = (leg->angles >> j & 1) != 0 ? joints.at[j] : 0;
    }
    return (tool_position){
        {pose.tip, self->form == TRACE_TIP ? (sb_vec3){0, 0, 1} : vector_unit(pose.axis)}, joints};
}

tool_position course_position(const course *self, const course_leg *leg, double share)
{
    commanded_pose there = {0};
    share = leg->first + share * (leg->last - leg->first);
    if (self->spline != NULL) {
        sb_motion_pose(&there.pose, self->spline, (sb_site){leg->segment, share});
    } else {
        there = program_pose(self->source, leg->move, share);
    }
    return position_shown(self, leg, there.pose, there.joints);
}

static void blind_add(course *self, long line, const char *what)
{
    if (self->blind.count++ == 0) {
        self->blind = (course_blind){1, line, what};
    }
}

static void leg_add(course *self, course_leg leg)
{
    leg.start = self->length;
    leg.length = position_apart(&leg.from, &leg.to);
    leg.pivots = leg.length > M_SQRT2 * vector_distance(leg.from.pose.tip, leg.to.pose.tip);
    if (leg.length >= LEG_LEAST || !leg_is_known(&leg)) {
        self->legs = memory_grow(self->legs, self->count, sizeof leg);
        self->legs[self->count++] = leg;
        self->length += leg.length;
    }
}

/* A way that the program does not give, to a position of which these words are unknown. */
static void way_add(course *self, const tool_position *to, unsigned unknown, long line)
{
    leg_add(self, (course_leg){.from = *to,
                               .to = *to,
                               .line = line,
                               .boxed = true,
                               .unknown_from = JOINTS_ALL,
                               .unknown_to = unknown,
                               .tolerance = self->count > 0 ? self->legs[self->count - 1].tolerance
                                                            : self->test->limits.tip,
                               .end.may_wait = true});
}

static sb_vec3 vector_middle(sb_vec3 a, sb_vec3 b)
{
    return vector_step(a, 0.5, vector_between(a, b));
}

static bool leg_is_straight(const course *self, const course_leg *leg)
{
    const tool_position middle = course_position(self, leg, 0.5);
    const sb_pose *from = &leg->from.pose;
    const sb_pose *to = &leg->to.pose;
    const sb_vec3 slides = vector_middle(position_slides(&leg->from), position_slides(&leg->to));
    const double bend =
        vector_distance(middle.pose.tip, vector_middle(from->tip, to->tip)) +
        POSITION_LEVER * vector_distance(middle.pose.axis, vector_middle(from->axis, to->axis));
    return bend <= LEG_BEND && vector_distance(position_slides(&middle), slides) <= LEG_BEND;
}

/* Halve a part of a move until each leg is near its chord. Positions count the finest legs. */
static void part_add(course *self, course_leg leg, double first, double last)
{
    const int finest = 1 << DEEPEST_SPLIT;
    for (int at = 0, size = finest; at < finest && self->count <= LIMIT_LOCATIONS;) {
        leg.first = first + (last - first) * at / finest;
        leg.last = first + (last - first) * (at + size) / finest;
        leg.from = course_position(self, &leg, 0);
        leg.to = course_position(self, &leg, 1);
        if (size > 1 && !leg_is_straight(self, &leg)) {
            size /= 2;
        } else {
            leg_add(self, leg);
            at += size;
            size = at & -at;
        }
    }
}

/* A corner may be rounded to the tolerance of either block, so the half of a move that is nearer to
 * a neighbour with a larger tolerance has that. The step is 1 or -1. */
static double half_tolerance(const course *self, const program_move *move, int step)
{
    const double own = move_tolerance(self, move);
    const program_move *moves = self->source->moves;
    const program_move *other = move + step;
    while (other > moves && other < moves + self->source->count &&
           (other->kind == MOVE_POSITION ||
            (other->kind == MOVE_LINE && place_stands(&other[-1].end, &other->end)))) {
        other += step;
    }
    const bool blends = other > moves && other < moves + self->source->count &&
                        move_is_motion(other) && move->modes->path == PATH_BLENDED &&
                        other->modes->path == PATH_BLENDED;
    return blends ? fmax(own, move_tolerance(self, other)) : own;
}

static void cut_add(course *self, course_leg leg)
{
    const program_move *move = leg.move;
    const double turn = move_turn(move, &move[-1].end) / DEGREES_PER_RADIAN;
    const double halves[] = {half_tolerance(self, move, -1), half_tolerance(self, move, 1)};
    double wanted = fmax(turn, move->kind == MOVE_ARC ? arc_angle(move->arc) : 0) / LEG_TURN + 1;
    wanted += move->kind == MOVE_NURBS ? (double)(KNOT_LEGS * move->nurbs->control_count) : 0;
    const size_t parts = (size_t)fmin(wanted, LIMIT_LOCATIONS) * (halves[0] != halves[1] ? 2 : 1);
    leg.bends = move->kind != MOVE_LINE || (move->blend == BLEND_JOINTS && turn > 0);
    leg.pecks = move_is_in_cycle(move) && move->hole->motion == HOLE_UP_AND_DOWN;
    leg.in_joints = move->blend == BLEND_JOINTS && self->form == TRACE_JOINTS &&
                    isinf(self->test->limits.tip) && isfinite(leg.tolerance);
    for (size_t i = 0; i < parts; i++) {
        leg.tolerance = halves[2 * i >= parts];
        part_add(self, leg, (double)i / (double)parts, (double)(i + 1) / (double)parts);
    }
}

static tool_position place_position(const course *self, const course_leg *leg,
                                    const program_place *words)
{
    const read_settings settings = {.machine = &self->tool->geometry, .setup = self->tool->setup};
    const commanded_pose there = place_pose(words, leg->move->blend, &settings);
    tool_position made = position_shown(self, leg, there.pose, there.joints);
    if (leg->move->blend != BLEND_JOINTS) {
        position_solve_slides(&made, self->tool);
    }
    return made;
}

/* Whether a move goes to a place that only the machine knows, as G28 and G53 do. A turn with the
 * tip at an unknown place is one too: the controller may hold the tip or the linear joints. */
static bool move_leaves_program(const program_move *move)
{
    const program_place *from = &move[-1].end;
    const unsigned unknown = move->end.unknown;
    bool leaves = move->part == PART_HOME || (unknown & ~from->unknown) != 0 ||
                  (unknown != 0 && unknown == from->unknown && place_stands(from, &move->end) &&
                   (unknown & JOINTS_LINEAR) != 0) ||
                  ((unknown & JOINTS_LINEAR) != 0 && (from->unknown & ~unknown & JOINTS_ROTARY) &&
                   move->blend != BLEND_JOINTS);
    for (int j = 0; j < SB_JOINTS; j++) {
        leaves = leaves || ((unknown >> j & 1) != 0 && from->at[j] != move->end.at[j]);
    }
    return leaves;
}

static unsigned angles_commanded(const course_maker *maker, const program_move *move, bool boxed)
{
    const course *self = maker->path;
    unsigned set = 0;
    for (int j = SB_INNER; j < SB_JOINTS; j++) {
        const bool given = ((move->end.unknown | move[-1].end.unknown) >> j & 1) == 0;
        const bool added = !maker->by_vector && (move->end.at[j] != 0 || move[-1].end.at[j] != 0);
        set |= given || added || boxed ? 1U << j : 0;
    }
    return move->blend >= BLEND_ANGLES && self->form <= TRACE_TIP_ANGLES && !course_is_tilted(self)
               ? set
               : 0;
}

/* A trace of the tip alone shows no turn, and one of the axis shows none about the axis itself. */
static void turn_check_shown(course *self, const program_move *move)
{
    const double turn = move_turn(move, &move[-1].end);
    const sb_vec3 middle = program_pose(self->source, move, 0.3).pose.axis;
    if (turn > LEAST_TRAVEL &&
        (self->form == TRACE_TIP ||
         (self->form == TRACE_TIP_AXIS &&
          vector_angle(move[-1].end.axis, middle) * DEGREES_PER_RADIAN <= LEAST_TRAVEL))) {
        blind_add(self, move->line, "turns a rotary joint, and the trace does not record it");
    }
}

static void boxed_add(course_maker *maker, course_leg leg)
{
    course *self = maker->path;
    const program_move *move = leg.move;
    const bool unseen_turn = self->form == TRACE_TIP && move_turn(move, &move[-1].end) > 0;
    const bool given = move->rapid || self->source->language == LANGUAGE_GCODE;
    if (move_leaves_program(move) || !given) {
        maker->assumed = 0;
        maker->anchored = false;
    }
    leg.anchored = maker->anchored;
    leg.unknown_from = unseen_turn ? JOINTS_ALL : move[-1].end.unknown & ~maker->assumed;
    leg.unknown_to = move->end.unknown & ~maker->assumed;
    leg.from = place_position(self, &leg, &move[-1].end);
    leg.to = place_position(self, &leg, &move->end);
    leg.end.may_wait = leg.unknown_to != 0 || !given;
    leg_add(self, leg);
}

/* A hole whose moves the program does not give in full may be anything. */
static bool hole_is_unknown(const program_move *move)
{
    return move_is_in_cycle(move) && move->part != PART_APPROACH &&
           (move->hole->motion == HOLE_OFF_AXIS ||
            (move->part == PART_DRILL && (move->end.unknown & JOINTS_LINEAR) == JOINTS_LINEAR));
}

static void motion_add(course_maker *maker, const program_move *move)
{
    course *self = maker->path;
    const unsigned found = move[-1].end.unknown & ~move->end.unknown & ~maker->assumed;
    const bool from_unknown = move->start_lost || (found & JOINTS_LINEAR) != 0 ||
                              (found != 0 && move->blend >= BLEND_ANGLES);
    const bool boxed = move->rapid || (from_unknown && move->kind == MOVE_LINE);
    maker->by_vector = maker->by_vector || move->blend < BLEND_ANGLES;
    course_leg leg = {.move = move,
                      .last = 1,
                      .line = move->blend == BLEND_CURVE && !boxed ? move[-1].line : move->line,
                      .boxed = boxed,
                      .angles = angles_commanded(maker, move, boxed),
                      .tolerance = move_tolerance(self, move),
                      .pace = move_pace(self, move)};
    if (hole_is_unknown(move)) {
        const tool_position end = course_position(self, &leg, 1);
        if (move->part == PART_DRILL) {
            blind_add(self, move->line, "has a hole whose moves depend on the control");
        }
        way_add(self, &end, JOINTS_ALL, move->line);
    } else if (boxed) {
        boxed_add(maker, leg);
    } else {
        const tool_position start = course_position(self, &leg, 0);
        course_leg *last = self->count > 0 ? &self->legs[self->count - 1] : NULL;
        if (last == NULL || (last->unknown_to & JOINTS_LINEAR && !last->anchored) ||
            vector_distance(last->to.pose.tip, start.pose.tip) > LEAST_BREAK) {
            way_add(self, &start, 0, move->line);
        } else if (last->move != NULL) {
            last->unknown_to &=
                leg.angles == 0 || last->angles == 0 ? JOINTS_ROTARY : ~leg.angles & JOINTS_ROTARY;
        }
        maker->assumed = move->end.unknown;
        maker->anchored = false;
        turn_check_shown(self, move);
        cut_add(self, leg);
    }
}

/* What a block asks for at the end of the last leg. */
static void wait_add(course *self, const program_move *move)
{
    leg_end *end = self->count > 0 ? &self->legs[self->count - 1].end : &self->start;
    if (move->kind == MOVE_DWELL) {
        end->dwell += move->dwell;
        end->dwell_line = move->line;
        end->dwell_guessed = end->dwell_guessed || move->dwell_guessed;
    } else if (move->kind == MOVE_STOP) {
        end->stop_line = move->stop <= STOP_TOOL_CHANGE ? move->line : end->stop_line;
        end->may_wait = end->may_wait || (move->stop != STOP_EXACT && move->stop != STOP_PATH_MODE);
    } else if (move_is_motion(move)) {
        end->stop_line = move->modes->path == PATH_EXACT_STOP ? move->line : end->stop_line;
    }
}

static void moves_add(course *self)
{
    course_maker maker = {.path = self, .anchored = !course_is_tilted(self)};
    const program_move *moves = self->source->moves;
    for (const program_move *move = moves + 1; move < moves + self->source->count; move++) {
        if (move_is_motion(move)) {
            motion_add(&maker, move);
        } else if (move->kind == MOVE_POSITION && (move->end.unknown & ~move[-1].end.unknown)) {
            maker.assumed = 0;
            maker.anchored = false;
        }
        wait_add(self, move);
    }
}

/* The spline takes the moves of a drilling cycle for rapids, and its rapids have a route. */
static bool spline_add(course *self, const job *fitted, problem *error)
{
    const sb_outcome outcome = job_fit(&self->spline, fitted);
    if (outcome.status != SB_OK) {
        job_explain(error, fitted, outcome);
        return false;
    }
    const program_move *done = self->source->moves;
    for (size_t i = 0; i < fitted->segment_count; i++) {
        const location *end = fitted->route[fitted->segments[i].leg].move;
        const program_move *move = &self->source->moves[end->move];
        course_leg leg = {.move = move,
                          .segment = i,
                          .last = 1,
                          .line = job_line(fitted, i),
                          .boxed = end->rapid,
                          .bends = true,
                          .tolerance = move_tolerance(self, move),
                          .pace = end->rapid ? (leg_pace){0} : move_pace(self, move)};
        leg.from = course_position(self, &leg, 0);
        leg.to = course_position(self, &leg, 1);
        if (i == 0) {
            way_add(self, &leg.from, 0, leg.line);
        }
        for (; done < move; done++) {
            wait_add(self, done);
        }
        if (move->part == PART_DRILL ||
            (move->part == PART_APPROACH && move[1].part == PART_DRILL)) {
            blind_add(self, move->line, "has a hole, which is no part of a spline");
        }
        if (leg.boxed) {
            leg_add(self, leg);
            continue;
        }
        turn_check_shown(self, move);
        for (int k = 0; k < SPLINE_LEGS; k++) {
            part_add(self, leg, (double)k / SPLINE_LEGS, (k + 1.0) / SPLINE_LEGS);
        }
    }
    return true;
}

bool course_make(course *self, const test_case *test, trace_form form, problem *error)
{
    *self = (course){
        .test = test, .source = test->path->program, .tool = &test->job.tool, .form = form};
    if (test->limits.between == BETWEEN_MOVES) {
        moves_add(self);
    } else if (!spline_add(self, test->work, error)) {
        return false;
    }
    if (self->count > LIMIT_LOCATIONS) {
        course_clear(self);
        return PROBLEM(error, test->path->file, 0,
                       "following the moves needs too many points; split the path");
    }
    const course_leg last = self->count > 0 ? self->legs[self->count - 1] : (course_leg){0};
    way_add(self, &last.to, JOINTS_ALL, last.line);
    for (size_t i = self->count, next = self->count - 1; i-- > 0;) {
        self->legs[i].next_cut = next = self->legs[i].boxed ? next : i;
    }
    course_limit_ends(self);
    course_index(self);
    return true;
}

void course_clear(course *self)
{
    sb_motion_free(self->spline);
    free(self->legs);
    free(self->boxes);
}

static tool_position anchor_fill(const course *self, const course_leg *leg, program_place words,
                                 unsigned unknown, const tool_position *anchor)
{
    const bool in_joints = leg->move->blend == BLEND_JOINTS && self->form != TRACE_TIP;
    program_place stood = {.axis = anchor->pose.axis};
    place_set_linear(&stood, in_joints ? position_slides(anchor) : anchor->pose.tip);
    for (int j = 0; j < SB_JOINTS; j++) {
        if ((unknown >> j & 1) != 0) {
            words.at[j] = joint_is_rotary(j) ? anchor->joints.at[j] * joint_scale(j) : stood.at[j];
        }
    }
    if ((unknown & JOINTS_ROTARY) == JOINTS_ROTARY) {
        words.axis = stood.axis;
    } else if ((unknown & JOINTS_ROTARY) != 0) {
        const read_settings settings = {.machine = &self->tool->geometry};
        const program_place other = {.at[SB_INNER] = HUGE_VAL};
        place_orient(&words, &other, &settings);
    }
    return place_position(self, leg, &words);
}

void course_anchor(course *self, const tool_position *anchor)
{
    for (course_leg *leg = self->legs; leg->anchored; leg++) {
        leg->from = anchor_fill(self, leg, leg->move[-1].end, leg->unknown_from, anchor);
        leg->to = anchor_fill(self, leg, leg->move->end, leg->unknown_to, anchor);
    }
}
