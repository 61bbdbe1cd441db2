#include "oracle/program/apt/circle.h"

#include <stdlib.h>

#include "oracle/base/vector.h"

/* In mm. A centre, a radius and a point, each rounded to 0.0001 inch, disagree by half of it. */
static const double CIRCLE_TOLERANCE = 0.01;

/* In mm. Rounding alone can put two copies of one point this far apart. */
static const double ROUNDING_GAP = 0.004;

/* In radians. Rounded numbers turn a tangent less than this, unless the arc is tiny. */
static const double TANGENT_TOLERANCE = 0.02;

enum {
    CIRCLE_BARE = 6,   /* the centre and the normal */
    CIRCLE_RADIUS = 7, /* and the radius */
    CIRCLE_NX = 11,    /* and two tolerances and two sizes of the tool */
    MOST_TIMES = 100000
};

static bool direction_read(sb_vec3 *unit, apt_reader *reader, const apt_statement *given,
                           size_t first)
{
    if (!statement_vector(unit, given, first, NUMBER_UNSCALED, reader->out)) {
        return false;
    }
    const double length = vector_length(*unit);
    *unit = vector_unit(*unit);
    return isnormal(length) ||
           BUILDER_REFUSE(reader->out, given->line, "the vector of %s has no direction",
                          given->name.text);
}

static bool radius_read(apt_reader *reader, const apt_statement *given, size_t index)
{
    double *const radius = &reader->circle.radius;
    return statement_number(radius, given, index, reader->length, reader->out) &&
           (*radius > 0 || BUILDER_REFUSE(reader->out, given->line,
                                          "the radius is %g mm; give one above zero", *radius));
}

static bool point_check(const apt_reader *reader, sb_vec3 point, const char *role, long line)
{
    const apt_circle *const circle = &reader->circle;
    const arc_curve curve = {.centre = circle->centre, .normal = circle->normal};
    const double radius = arc_radius(&curve, point);
    const double wanted =
        circle->radius > 0 ? circle->radius : arc_radius(&curve, reader->pose.tip);
    if (!(fabs(radius - wanted) <= CIRCLE_TOLERANCE)) {
        return BUILDER_REFUSE(reader->out, line,
                              "the arc's %s is %g mm off its circle; at most %g mm is rounding",
                              role, fabs(radius - wanted), CIRCLE_TOLERANCE);
    }
    return radius > 0 || BUILDER_REFUSE(reader->out, line, "the arc's %s is its centre", role);
}

static bool times_read(apt_reader *reader, const apt_statement *given)
{
    double times = 0;
    if (!statement_number(&times, given, given->count - 1, NUMBER_UNSCALED, reader->out)) {
        return false;
    }
    if (!(times >= 1 && times <= MOST_TIMES && times == floor(times))) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "TIMES is %g; expected a whole number from 1 to %d", times,
                              MOST_TIMES);
    }
    reader->circle.times = (int)times;
    if (reader->dialect != DIALECT_NX) {
        notes_count(&reader->notes, EVENT_TURNS, given->line);
    }
    return true;
}

/* NX turns clockwise about its vector, and the others counterclockwise. */
static bool sense_settle(apt_reader *reader, size_t numbers, long line)
{
    if (numbers != CIRCLE_NX) {
        return reader->dialect != DIALECT_NX ||
               BUILDER_REFUSE(reader->out, line,
                              "CIRCLE has %zu numbers, where NX writes 11, so its direction is "
                              "in doubt",
                              numbers);
    }
    reader->circle.normal = vector_times(-1, reader->circle.normal);
    if (reader->dialect != DIALECT_NX) {
        notes_count(&reader->notes, EVENT_CLOCKWISE, line);
    }
    return true;
}

bool circle_read(apt_reader *reader, const apt_statement *given)
{
    apt_circle *const circle = &reader->circle;
    const bool has_times = given->count >= 2 && statement_has_at(given, given->count - 2, "times");
    const size_t numbers = given->count - (has_times ? 2 : 0);
    if (numbers != CIRCLE_BARE && numbers != CIRCLE_RADIUS && numbers != CIRCLE_NX) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "CIRCLE has %zu numbers; expected 6 (x,y,z,i,j,k), 7 (and the "
                              "radius) or NX's 11",
                              numbers);
    }
    for (size_t i = CIRCLE_RADIUS; i < numbers; i++) {
        double unused = 0;
        if (!statement_number(&unused, given, i, NUMBER_UNSCALED, reader->out)) {
            return false;
        }
    }
    circle->line = given->line;
    return reader_check_place(reader, given) &&
           statement_vector(&circle->centre, given, 0, reader->length, reader->out) &&
           direction_read(&circle->normal, reader, given, 3) &&
           (numbers == CIRCLE_BARE || radius_read(reader, given, CIRCLE_BARE)) &&
           (!has_times || times_read(reader, given)) &&
           sense_settle(reader, numbers, given->line) &&
           point_check(reader, reader->pose.tip, "start", given->line);
}

bool circle_add_end(apt_reader *reader, const sb_pose *end, long line)
{
    apt_circle *const circle = &reader->circle;
    if (circle->count > 0 && circle->times > 0) {
        return BUILDER_REFUSE(reader->out, line, "a CIRCLE with TIMES takes only its end point");
    }
    circle->ends = memory_grow(circle->ends, circle->count, sizeof *circle->ends);
    circle->ends[circle->count++] = *end;
    return reader_check_room(reader, circle->count, line) &&
           point_check(reader, end->tip, "end", line);
}

/* A helix whose end is ahead of its start by no more than rounding makes a whole turn. */
static arc_curve circle_arc(const apt_reader *reader, sb_vec3 end)
{
    const apt_circle *const circle = &reader->circle;
    arc_curve curve = {reader->pose.tip, end, circle->centre, circle->normal, 0};
    const bool barely_ahead = arc_angle(&curve) * arc_radius(&curve, end) <= ROUNDING_GAP;
    const bool rises =
        fabs(vector_dot(vector_between(curve.start, end), curve.normal)) > CIRCLE_TOLERANCE;
    if (circle->times > 0) {
        curve.extra_turns = circle->times - (barely_ahead ? 0 : 1);
    } else if (barely_ahead && rises) {
        curve.extra_turns = 1;
    }
    return curve;
}

/* Among several points on one circle, one that repeats is no whole turn. */
static bool circle_move(apt_reader *reader, const sb_pose *end)
{
    arc_curve curve = circle_arc(reader, end->tip);
    const int line = (int)reader->circle.line;
    const bool repeats =
        reader->circle.count > 1 && vector_distance(reader->pose.tip, end->tip) <= ROUNDING_GAP;
    return reader_move(reader,
                       repeats
                           ? (program_move){.line = line, .kind = MOVE_LINE, .part = PART_CIRCLE}
                           : (program_move){.arc = &curve, .line = line, .kind = MOVE_ARC},
                       end);
}

bool circle_finish(apt_reader *reader)
{
    apt_circle *const circle = &reader->circle;
    bool ok = circle->line == 0 || circle->count > 0 ||
              BUILDER_REFUSE(reader->out, circle->line, "CIRCLE has no GOTO to end it");
    for (size_t i = 0; ok && i < circle->count; i++) {
        ok = circle_move(reader, &circle->ends[i]);
    }
    free(circle->ends);
    *circle = (apt_circle){0};
    return ok;
}

bool indirv_read(apt_reader *reader, const apt_statement *given)
{
    return given->count == 3
               ? direction_read(&reader->heading, reader, given, 0)
               : BUILDER_REFUSE(reader->out, given->line, "INDIRV needs 3 numbers (i,j,k)");
}

/* Where the numbers of LINE start in CIRCLE,x,y,z,r,ON,[2,INTOF,]LINE,x,y,z,x,y,z; else 0. */
static size_t gofwd_line_index(const apt_statement *given)
{
    const bool second = statement_has_at(given, 6, "2") && statement_has_at(given, 7, "intof");
    const size_t first = second ? 9 : 7;
    const bool known = statement_has_at(given, 0, "circle") && statement_has_at(given, 5, "on") &&
                       statement_has_at(given, first - 1, "line") && given->count == first + 6;
    return known ? first : 0;
}

/* The plane of the circle is that of the tangent and the radius at the start. */
static bool gofwd_settle_plane(apt_reader *reader, sb_vec3 end, long line)
{
    apt_circle *const circle = &reader->circle;
    const sb_vec3 spoke = vector_between(circle->centre, reader->pose.tip);
    const double skew = fabs(vector_angle(spoke, reader->heading) - M_PI / 2);
    if (!(skew <= TANGENT_TOLERANCE + ROUNDING_GAP / circle->radius)) {
        return BUILDER_REFUSE(reader->out, line,
                              "GOFWD needs an INDIRV just before it, tangent to its circle");
    }
    circle->normal = vector_unit(vector_cross(spoke, reader->heading));
    const double height = vector_dot(vector_between(circle->centre, end), circle->normal);
    return fabs(height) <= CIRCLE_TOLERANCE ||
           BUILDER_REFUSE(reader->out, line, "the arc's end is %g mm off its plane", fabs(height));
}

/* The line meets the circle twice. 2,INTOF picks the second crossing, half a turn or more away. */
static bool gofwd_check_crossing(apt_reader *reader, sb_vec3 end, const apt_statement *given)
{
    const arc_curve curve = circle_arc(reader, end);
    const bool closed = vector_distance(curve.start, end) <= ROUNDING_GAP;
    const double angle = arc_angle(&curve);
    if (statement_has(given, "intof")) {
        reader->circle.times = 1;
        return closed || angle >= M_PI - TANGENT_TOLERANCE ||
               BUILDER_REFUSE(reader->out, given->line,
                              "the arc's end is not its second crossing of the LINE");
    }
    return !closed || angle < M_PI ||
           BUILDER_REFUSE(reader->out, given->line,
                          "the arc ends at its start; a whole turn needs 2,INTOF");
}

bool gofwd_read(apt_reader *reader, const apt_statement *given)
{
    apt_circle *const circle = &reader->circle;
    const size_t first = gofwd_line_index(given);
    sb_vec3 hub;
    sb_pose end;
    if (first == 0) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "GOFWD is understood only as (CIRCLE/x,y,z,r),ON,(LINE/centre,end); "
                              "have the CAM system write points");
    }
    circle->line = given->line;
    if (!reader_check_place(reader, given) ||
        !statement_vector(&circle->centre, given, 1, reader->length, reader->out) ||
        !radius_read(reader, given, 4) ||
        !statement_vector(&hub, given, first, reader->length, reader->out) ||
        !statement_vector(&end.tip, given, first + 3, reader->length, reader->out)) {
        return false;
    }
    if (!(vector_distance(hub, circle->centre) <= ROUNDING_GAP)) {
        return BUILDER_REFUSE(
            reader->out, given->line,
            "the LINE does not start at the centre, so the arc's end is in doubt");
    }
    return gofwd_settle_plane(reader, end.tip, given->line) &&
           point_check(reader, reader->pose.tip, "start", given->line) &&
           reader_axis(&end.axis, reader, given->line) &&
           circle_add_end(reader, &end, given->line) &&
           gofwd_check_crossing(reader, end.tip, given) && circle_finish(reader);
}
