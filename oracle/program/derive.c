#include "oracle/program/derive.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/limits.h"
#include "oracle/base/vector.h"

/* In radians of the rotary joints. It gives the length of a smooth path to about 1e-9 of itself. */
static const double MEASURING_STEP = 0.02;

#define DERIVATION_REFUSE(self, ...) PROBLEM((self)->error, (self)->path->file, __VA_ARGS__)

/* ---- What the tool path leaves out ---- */

typedef enum {
    USE_NOTHING,
    USE_STOP,
    USE_AS_COMMANDED,
    USE_AS_RAPID,
    USE_HOLE_TOP /* a rapid to there, and a stop */
} move_use;

/* The spline follows neither drilling cycles nor cuts from an unknown place, and does not wait for
 * the spindle or the coolant. The readers' notes say so. */
static move_use use_choose(const derivation *self, const program_move *move)
{
    if (move_is_in_cycle(move) && self->language == LANGUAGE_APT) {
        return move->part == PART_APPROACH ? USE_HOLE_TOP : USE_NOTHING;
    }
    if (move->kind == MOVE_POSITION || move->part == PART_BOTTOM || move->part == PART_FEED_OUT) {
        return USE_NOTHING;
    }
    if (!move_is_motion(move)) {
        return move->kind == MOVE_STOP && move->stop == STOP_AUXILIARY ? USE_NOTHING : USE_STOP;
    }
    if (move->part >= PART_VIA) {
        return place_stands(&self->start, &move->end) ? USE_NOTHING : USE_AS_RAPID;
    }
    return move->start_lost ? USE_AS_RAPID : USE_AS_COMMANDED;
}

/* ---- Feeds ---- */

typedef struct {
    double tip;  /* mm */
    double axis; /* degrees */
} travel;

static travel polygon_measure(const location *from, const location *to,
                              const read_settings *settings, int sides)
{
    travel sum = {0, 0};
    sb_pose last = move_pose(from, to, settings, 0);
    for (int i = 1; i <= sides; i++) {
        const sb_pose next = move_pose(from, to, settings, (double)i / sides);
        sum.tip += vector_distance(last.tip, next.tip);
        sum.axis += vector_angle(last.axis, next.axis) * DEGREES_PER_RADIAN;
        last = next;
    }
    return sum;
}

/* A polygon falls short by the square of its step, so two of them give the limit (Richardson). */
static travel travel_measure(const location *from, const location *to,
                             const read_settings *settings, double turn)
{
    const int sides = to->blend == BLEND_LINE ? 1 : 2 + (int)(turn / MEASURING_STEP);
    const travel coarse = polygon_measure(from, to, settings, sides);
    const travel fine = polygon_measure(from, to, settings, 2 * sides);
    return (travel){fine.tip + (fine.tip - coarse.tip) / 3,
                    fine.axis + (fine.axis - coarse.axis) / 3};
}

/* The speed of the tip, from the time that G-code gives a cut. Any other move keeps the last. */
static double tip_feed(const derivation *self, const location *to, move_timing timing)
{
    const toolpath *path = self->path;
    const double last = path->count > 0 ? path->locations[path->count - 1].feed : 0;
    const sb_joints angles = place_angles(&self->start);
    const double turn = fabs(to->joints.at[SB_INNER] - angles.at[SB_INNER]) +
                        fabs(to->joints.at[SB_OUTER] - angles.at[SB_OUTER]);
    if (timing.speed > 0 && (to->blend != BLEND_JOINTS || turn == 0)) {
        return timing.speed;
    }
    if (!(timing.minutes > 0)) {
        return last;
    }
    const commanded_pose start = place_pose(&self->start, to->blend, self->settings);
    const location from = {.pose = start.pose, .joints = start.joints};
    const travel gone = travel_measure(&from, to, self->settings, turn);
    const double distance = gone.tip > LEAST_TRAVEL ? gone.tip : gone.axis;
    return distance > LEAST_TRAVEL ? distance / timing.minutes : last;
}

/* ---- Locations ---- */

bool feed_check(double feed, const char *file, long line, problem *error)
{
    return (feed > 0 && feed <= LIMIT_FEED) ||
           PROBLEM(error, file, line, "the feed is %g mm/min; give a feed above zero, up to 1e9",
                   feed);
}

static bool vector_is_within(const sb_vec3 *v, double bound)
{
    return fabs(v->x) <= bound && fabs(v->y) <= bound && fabs(v->z) <= bound;
}

bool pose_check(const sb_pose *pose, const char *file, long line, problem *error)
{
    if (!vector_is_within(&pose->tip, LIMIT_COORDINATE)) {
        return PROBLEM(error, file, line, "a coordinate is beyond %g mm; check its value and unit",
                       LIMIT_COORDINATE);
    }
    if (vector_is_within(&pose->axis, 0)) {
        return PROBLEM(error, file, line, "the tool axis is zero; give a direction, such as 0,0,1");
    }
    return (vector_is_within(&pose->axis, LIMIT_AXIS_MOST) &&
            !vector_is_within(&pose->axis, LIMIT_AXIS_LEAST)) ||
           PROBLEM(error, file, line,
                   "the tool axis is too long or too short; scale it to length 1");
}

/* A move that neither sets nor turns the rotary joints leaves them as they were. */
static angles_source angles_source_of(const derivation *self, const program_place *end,
                                      blend_kind blend)
{
    const toolpath *path = self->path;
    if (blend < BLEND_ANGLES) {
        return ANGLES_FREE;
    }
    if ((end->unknown & 1U << SB_OUTER) == 0 ||
        place_turn(path->count > 0 ? &self->start : &UNKNOWN_POSITION, end) > 0) {
        return ANGLES_GIVEN;
    }
    return path->count > 0 ? path->locations[path->count - 1].angles : ANGLES_ASSUMED;
}

/* Add the end of a move, or of one of its chords, which takes the time given. */
static bool location_add(derivation *self, const program_move *move, const program_place *end,
                         move_timing timing)
{
    toolpath *path = self->path;
    const commanded_pose reached = place_pose(end, move->blend, self->settings);
    location to = {.pose = reached.pose,
                   .joints = reached.joints,
                   .minutes = timing.minutes,
                   .line = move->line,
                   .move = self->index,
                   .blend = move->blend,
                   .angles = angles_source_of(self, end, move->blend),
                   .rapid = move->rapid,
                   .chord = move->kind != MOVE_LINE || move->part == PART_CIRCLE,
                   .after_stop = self->stopped};
    to.feed =
        self->language == LANGUAGE_GCODE ? tip_feed(self, &to, timing) : move_feed_per_minute(move);
    if (self->language == LANGUAGE_CSV && move->quaternion != NULL) {
        to.quaternion = *move->quaternion;
        path->has_quaternions = true;
    }
    if (!pose_check(&to.pose, path->file, to.line, self->error) ||
        (to.feed != 0 && !feed_check(to.feed, path->file, to.line, self->error))) {
        return false;
    }
    if (path->count >= LIMIT_LOCATIONS) {
        return DERIVATION_REFUSE(self, to.line,
                                 "there are more than %d cutter locations; split the path",
                                 LIMIT_LOCATIONS);
    }
    path->locations = memory_grow(path->locations, path->count, sizeof *path->locations);
    location *added = &path->locations[path->count++];
    if (path->count > 1 && to.blend == BLEND_JOINTS && added[-1].blend != BLEND_JOINTS) {
        added[-1].joints = place_pose(&self->start, BLEND_JOINTS, self->settings).joints;
    }
    *added = to;
    self->start = *end;
    self->stopped = false;
    return true;
}

static move_timing timing_of(const derivation *self, const program_move *move)
{
    return self->language == LANGUAGE_GCODE ? move_time(move, &self->start) : (move_timing){0, 0};
}

/* ---- Chords ---- */

/* In G-code the tool turns evenly with the arc's angle, and each chord takes the same time. */
static bool even_chords_add(derivation *self, const program_move *move, double chords)
{
    const program_place start = self->start;
    move_timing timing = timing_of(self, move);
    timing.minutes /= chords;
    for (int i = 1; i < (int)chords; i++) {
        program_place end = move_place(move, &start, self->settings, i / chords);
        const char *fault =
            move->blend == BLEND_LINE ? place_aim(&end, &self->start, self->settings) : NULL;
        if (fault != NULL) {
            return DERIVATION_REFUSE(self, move->line, "%s", fault);
        }
        if (!location_add(self, move, &end, timing)) {
            return false;
        }
    }
    return location_add(self, move, &move->end, timing);
}

/* In APT it turns evenly with the length of the chords. */
static bool chords_add(derivation *self, const program_move *move, const curve_chords *chords)
{
    const program_place start = self->start;
    double length = 0;
    for (size_t i = 0; i < chords->count; i++) {
        length +=
            vector_distance(i > 0 ? chords->tips[i - 1] : place_linear(&start), chords->tips[i]);
    }
    double gone = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < chords->count; i++) {
        program_place end = move->end;
        place_set_linear(&end, chords->tips[i]);
        gone += vector_distance(place_linear(&self->start), chords->tips[i]);
        end.axis = gone < length ? axis_between(start.axis, end.axis, gone / length) : end.axis;
        ok = location_add(self, move, &end, (move_timing){0, 0});
    }
    return ok;
}

static bool arc_add(derivation *self, const program_move *move)
{
    const double needed = arc_chords(move->arc, self->settings->chord_tolerance);
    const bool fits = needed <= (double)(LIMIT_LOCATIONS - self->path->count);
    if (self->language == LANGUAGE_GCODE) {
        return fits ? even_chords_add(self, move, needed)
                    : DERIVATION_REFUSE(self, move->line,
                                        "the arc takes the path past %d cutter locations",
                                        LIMIT_LOCATIONS);
    }
    if (!fits) {
        return DERIVATION_REFUSE(self, move->line, CURVE_TOO_LARGE, LIMIT_LOCATIONS);
    }
    curve_chords chords = {.count = (size_t)fmax(needed, 1)};
    chords.tips = memory_alloc(chords.count, sizeof *chords.tips);
    for (size_t i = 0; i < chords.count; i++) {
        chords.tips[i] = arc_point(move->arc, (double)(i + 1) / (double)chords.count);
    }
    const bool ok = chords_add(self, move, &chords);
    free(chords.tips);
    return ok;
}

static bool nurbs_add(derivation *self, const program_move *move)
{
    curve_chords chords;
    const bool ok = nurbs_divide(&chords, move->nurbs, self->settings->chord_tolerance,
                                 LIMIT_LOCATIONS - self->path->count)
                        ? chords_add(self, move, &chords)
                        : DERIVATION_REFUSE(self, move->line,
                                            "NURBS cannot be divided into chords; check its size "
                                            "and its knots");
    free(chords.tips);
    return ok;
}

/* ---- Moves ---- */

static bool rapid_add(derivation *self, program_move move, sb_vec3 linear)
{
    move.rapid = true;
    place_set_linear(&move.end, linear);
    return location_add(self, &move, &move.end, (move_timing){0, 0});
}

static bool move_add(derivation *self, const program_move *move, move_use use)
{
    switch (use) {
    case USE_AS_COMMANDED:
        return move->kind == MOVE_ARC ? arc_add(self, move)
               : move->kind == MOVE_NURBS
                   ? nurbs_add(self, move)
                   : location_add(self, move, &move->end, timing_of(self, move));
    case USE_AS_RAPID:
        return rapid_add(self, *move, place_linear(&move->end));
    case USE_HOLE_TOP:
        return rapid_add(self, *move, move->hole->top);
    default:
        return true;
    }
}

/* The path stands before a return to home, and on both sides of a block under G61 or G61.1. */
bool derivation_add(derivation *self, const program_move *move)
{
    const bool exact = move->modes->path == PATH_EXACT || move->modes->path == PATH_EXACT_STOP;
    const move_use use = use_choose(self, move);
    self->stopped |=
        move->part == PART_HOME || (move->line != self->line && (exact || self->exact));
    const bool ok = move_add(self, move, use);
    self->stopped |= use == USE_STOP || use == USE_HOLE_TOP;
    self->start = move->end;
    self->line = move->line;
    self->exact = exact;
    self->index++;
    return ok;
}

bool derivation_finish(derivation *self, const program *source)
{
    toolpath *path = self->path;
    if (path->count == 0) {
        return DERIVATION_REFUSE(self, 1, NO_LOCATIONS);
    }
    if (path->count == 1) {
        return DERIVATION_REFUSE(self, path->locations[0].line,
                                 "this is the only cutter location; a path needs two or more");
    }
    memcpy(path->sha256, source->sha256, sizeof path->sha256);
    for (size_t i = 0; i < source->note_count; i++) {
        path->notes = memory_grow(path->notes, path->note_count, sizeof *path->notes);
        path->notes[path->note_count++] = memory_format("%s", source->notes[i]);
    }
    return true;
}
