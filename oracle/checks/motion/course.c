#include "oracle/checks/motion/course.h"

#include <stdlib.h>

#include "oracle/base/limits.h"
#include "oracle/base/vector.h"

/* mm. A leg's chord only finds the place: the distance is then taken from the move itself. */
static const double LEG_BEND = 1e-3;

/* mm. A shorter leg is a repeated point. */
static const double LEG_LEAST = 1e-9;

/* No leg turns a rotary joint by more, so that its middle shows how it bends. */
static const double LEG_TURN = M_PI / 4;

enum {
    DEEPEST_SPLIT = 12,
    SPLINE_LEGS = 3 /* at the least: a segment may cross its chord in the middle */
};

static sb_pose piece_pose(const course *self, size_t piece, double share)
{
    sb_pose pose;
    if (self->spline != NULL) {
        sb_motion_pose(&pose, self->spline, (sb_site){piece, share});
    } else {
        const location *move = &self->path->locations[piece];
        const read_settings reading = job_read_settings(self->settings);
        pose = pose_tilted(move_pose(move - 1, move, &reading, share), self->settings->tilt);
    }
    return (sb_pose){pose.tip, vector_unit(pose.axis)};
}

sb_pose course_pose(const course *self, const course_leg *leg, double share)
{
    return piece_pose(self, leg->piece, leg->first + share * (leg->last - leg->first));
}

double course_apart(const course *self, const sb_pose *a, const sb_pose *b)
{
    const double tip = vector_distance(a->tip, b->tip);
    const double axis = self->lever * vector_distance(a->axis, b->axis);
    return sqrt(tip * tip + axis * axis);
}

static void leg_add(course *self, course_leg leg)
{
    leg.start = self->length;
    leg.length = course_apart(self, &leg.from, &leg.to);
    leg.pivots = leg.length > M_SQRT2 * vector_distance(leg.from.tip, leg.to.tip);
    if (leg.length >= LEG_LEAST && self->count == 0 && leg.rapid) {
        self->way_in = vector_between(leg.from.tip, leg.to.tip);
    } else if (leg.length >= LEG_LEAST) {
        self->legs = memory_grow(self->legs, self->count, sizeof leg);
        self->legs[self->count++] = leg;
        self->length += leg.length;
    }
}

/* Halve a part of a piece until each leg is near its chord. Positions count the finest legs. */
static void part_add(course *self, course_leg leg, double first, double last)
{
    const int finest = 1 << DEEPEST_SPLIT;
    for (int at = 0, size = finest; at < finest && self->count <= LIMIT_LOCATIONS;) {
        leg.first = first + (last - first) * at / finest;
        leg.last = first + (last - first) * (at + size) / finest;
        leg.from = course_pose(self, &leg, 0);
        leg.to = course_pose(self, &leg, 1);
        const sb_pose middle = course_pose(self, &leg, 0.5);
        const sb_pose straight = {
            vector_step(leg.from.tip, 0.5, vector_between(leg.from.tip, leg.to.tip)),
            vector_step(leg.from.axis, 0.5, vector_between(leg.from.axis, leg.to.axis))};
        if (size > 1 && course_apart(self, &middle, &straight) > LEG_BEND) {
            size /= 2;
        } else {
            leg_add(self, leg);
            at += size;
            size = at & -at;
        }
    }
}

static void piece_add(course *self, size_t piece, const location *move, long line)
{
    const course_leg leg = {.piece = piece,
                            .line = line,
                            .feed = job_feed(self->settings, move),
                            .rapid = move->rapid,
                            .bends = self->spline != NULL || move->blend == BLEND_JOINTS};
    double turn = 0;
    for (int j = SB_INNER; j < SB_JOINTS && move->blend >= BLEND_ANGLES; j++) {
        turn = fmax(turn, fabs(move->joints.at[j] - move[-1].joints.at[j]));
    }
    const size_t parts =
        self->spline != NULL ? SPLINE_LEGS : (size_t)fmin(turn / LEG_TURN, LIMIT_LOCATIONS) + 1;
    for (size_t i = 0; i < parts; i++) {
        part_add(self, leg, (double)i / (double)parts, (double)(i + 1) / (double)parts);
    }
}

static void stretches_mark(course *self)
{
    course_leg *legs = self->legs;
    self->stored = self->count;
    while (self->count > 0 && legs[self->count - 1].rapid) {
        self->length = legs[--self->count].start;
    }
    for (size_t i = 0; i < self->count; i++) {
        legs[i].opens = i > 0 && legs[i - 1].rapid == legs[i].rapid ? legs[i - 1].opens : i;
    }
    for (size_t i = self->count; i-- > 0;) {
        const bool last = i + 1 == self->count || legs[i + 1].rapid != legs[i].rapid;
        legs[i].closes = last ? i : legs[i + 1].closes;
    }
}

bool course_make(course *self, const toolpath *path, const job_settings *settings,
                 const job *fitted, bool with_axis, problem *error)
{
    *self = (course){.path = path, .settings = settings, .lever = with_axis ? COURSE_LEVER : 0};
    if (fitted != NULL) {
        const sb_outcome outcome = job_fit(&self->spline, fitted);
        if (outcome.status != SB_OK) {
            job_explain(error, fitted, outcome);
            return false;
        }
        for (size_t i = 0; i < fitted->segment_count; i++) {
            piece_add(self, i, fitted->route[fitted->segments[i].leg].move, job_line(fitted, i));
        }
    }
    for (size_t i = 1; fitted == NULL && i < path->count; i++) {
        const location *move = &path->locations[i];
        piece_add(self, i, move, move->blend == BLEND_CURVE ? move[-1].line : move->line);
    }
    const bool too_long = self->count > LIMIT_LOCATIONS;
    stretches_mark(self);
    if (self->count == 0 || too_long) {
        course_clear(self);
        return PROBLEM(error, path->file, 0, "%s",
                       too_long ? "following the moves needs too many points; split the path"
                                : "no cut moves what the trace records, so nothing can be audited");
    }
    course_index(self);
    return true;
}

void course_clear(course *self)
{
    sb_motion_free(self->spline);
    free(self->legs);
    free(self->boxes);
}
