#include "oracle/checks/motion/course.h"

#include <stdlib.h>

#include "oracle/base/limits.h"
#include "oracle/checks/motion/legs.h"

/* mm. Moves whose ends are further apart do not meet: the program has changed its frame. */
static const double LEAST_BREAK = 1e-6;

enum {
    SPLINE_LEGS = 3 /* at the least: a segment may cross its chord in the middle */
};

/* What is known while the moves are gone through. */
typedef struct {
    course *path;
    unsigned assumed; /* words that the program never gave, and that a cut has taken for zero */
    bool anchored;    /* no move so far has been a cut, or gone to a place of the machine's own */
    unsigned unnamed; /* rotary joints that the program never gives */
    bool warms_up;    /* the control may wait for the spindle before the next cut */
    bool by_vector;   /* rotary words that are unknown have been worked out from a tool vector */
} course_maker;

static void blind_add(course *self, long line, const char *what)
{
    if (self->blind.count++ == 0) {
        self->blind = (course_blind){1, line, what};
    }
}

/* A way that the program does not give, to a position of which these words are unknown. */
static void way_add(course *self, const tool_position *to, unsigned unknown, long line)
{
    leg_add(self,
            (course_leg){.from = *to,
                         .to = *to,
                         .line = line,
                         .boxed = true,
                         .unknown_from = JOINTS_ALL,
                         .unknown_to = unknown,
                         .tolerance = self->legs != NULL ? self->legs[self->count - 1].tolerance
                                                         : self->test->limits.tip,
                         .end.may_wait = true});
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
        leaves = leaves || (joint_is_in(unknown, j) && from->at[j] != move->end.at[j]);
    }
    return leaves;
}

static unsigned angles_commanded(const course_maker *maker, const program_move *move, bool boxed)
{
    const course *self = maker->path;
    unsigned set = 0;
    for (int j = SB_INNER; j < SB_JOINTS; j++) {
        const bool given = !joint_is_in(move->end.unknown | move[-1].end.unknown, j);
        const bool added = !maker->by_vector && (move->end.at[j] != 0 || move[-1].end.at[j] != 0);
        set |= given || added || (boxed && (maker->anchored || !joint_is_in(maker->unnamed, j)))
                   ? 1U << j
                   : 0;
    }
    return move->blend >= BLEND_ANGLES && self->form <= TRACE_TIP_ANGLES && !course_is_tilted(self)
               ? set
               : 0;
}

/* A trace of the tip alone shows no turn, and one of the axis shows none about the axis itself. */
static void turn_check_shown(course *self, const program_move *move)
{
    const double turn = move_turn(move, &move[-1].end);

    if (turn > LEAST_TRAVEL &&
        (self->form == TRACE_TIP ||
         (self->form == TRACE_TIP_AXIS &&
          vector_angle(move[-1].end.axis, program_pose(self->source, move, 0.3).pose.axis) *
                  DEGREES_PER_RADIAN <=
              LEAST_TRAVEL))) {
        blind_add(self, move->line, "turns a rotary joint, and the trace does not record it");
    }
}

static void boxed_add(course_maker *maker, course_leg leg)
{
    course *self = maker->path;
    const program_move *move = leg.move;
    const bool unseen_turn = self->form == TRACE_TIP && move_turn(move, &move[-1].end) > 0;
    const bool given = move->rapid || self->source->language == LANGUAGE_GCODE;
    const bool leaves = move_leaves_program(move);
    if (leaves || !given) {
        maker->assumed = 0;
        maker->anchored = false;
    }
    leg.anchored = maker->anchored;
    const unsigned known = maker->assumed | (leg.anchored ? 0 : maker->unnamed);
    leg.unknown_from = unseen_turn ? JOINTS_ALL : move[-1].end.unknown & ~known;
    leg.unknown_to = move->end.unknown & ~known;
    if (leaves && move->blend != BLEND_JOINTS && (leg.unknown_to & JOINTS_LINEAR) != 0 &&
        place_turn(&(program_place){0}, &move->end) > 0) {
        leg.unknown_to |= JOINTS_LINEAR; /* one slide moves the tip in all three */
    }
    if (unseen_turn && !leg.anchored) {
        blind_add(self, move->line, "turns a rotary joint, and the trace does not record it");
    }
    if (!move->rapid && move->feed_mode == FEED_INVERSE_TIME && !leg.anchored) {
        blind_add(self, move->line, "has an inverse time, and starts from an unknown place");
    }
    leg.pace = given ? leg.pace : (leg_pace){0};
    leg.from = place_position(self, &leg, &move[-1].end);
    leg.to = place_position(self, &leg, &move->end);
    leg.end.may_wait = leg_is_open(&leg) || !given;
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
        self->legs[self->count - 1].end.may_wait |= maker->warms_up;
        maker->warms_up = false;
        self->assumes_zero = self->assumes_zero || (move->end.unknown & JOINTS_LINEAR) != 0;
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
    maker.unnamed = JOINTS_ROTARY;
    for (size_t i = 0; i < self->source->count; i++) {
        maker.unnamed &= place_turn(&moves->end, &moves[i].end) == 0 ? moves[i].end.unknown : 0;
    }
    for (const program_move *move = moves + 1; move < moves + self->source->count; move++) {
        if (move_is_motion(move)) {
            motion_add(&maker, move);
        } else if (move->kind == MOVE_POSITION && (move->end.unknown & ~move[-1].end.unknown)) {
            maker.assumed = 0;
            maker.anchored = false;
        }
        wait_add(self, move);
        maker.warms_up = maker.warms_up ||
                         (move->kind == MOVE_STOP && move->stop == STOP_AUXILIARY &&
                          move + 1 < moves + self->source->count && move[1].modes->spindle > 0);
        if (move->kind == MOVE_STOP && move->stop == STOP_TOOL_CHANGE && self->legs != NULL) {
            const tool_position stood = self->legs[self->count - 1].to;
            way_add(self, &stood, JOINTS_ALL, move->line); /* to the changer */
            maker.anchored = false;
        }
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
