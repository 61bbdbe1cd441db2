#include "oracle/program/builder.h"

#include <string.h>

#include "oracle/base/limits.h"
#include "oracle/base/vector.h"

/* A unit vector printed to two decimals is still this close to length 1. */
static const double UNIT_LENGTH_TOLERANCE = 0.01;

enum {
    MOST_MOVES = 5 * LIMIT_LOCATIONS /* room for stops and dwells around each cutter location */
};

static void *copy_of(const void *items, size_t count, size_t size)
{
    return memcpy(memory_alloc(count, size), items, count * size);
}

static void details_copy(program_move *move)
{
    if (move->kind == MOVE_ARC) {
        move->arc = copy_of(move->arc, 1, sizeof *move->arc);
    } else if (move->kind == MOVE_NURBS) {
        nurbs_curve *curve = copy_of(move->nurbs, 1, sizeof *curve);
        curve->knots = copy_of(curve->knots, curve->knot_count, sizeof *curve->knots);
        curve->controls = copy_of(curve->controls, curve->control_count, sizeof *curve->controls);
        move->nurbs = curve;
    } else if (move_is_in_cycle(move)) {
        move->hole = copy_of(move->hole, 1, sizeof *move->hole);
    } else if (move->quaternion != NULL) {
        move->quaternion = copy_of(move->quaternion, 1, sizeof *move->quaternion);
    }
}

static void move_keep(program *source, program_move move)
{
    program_modes *last = source->count > 0 ? source->moves[source->count - 1].modes : NULL;
    // NOLINTNEXTLINE(*-memory-comparison,cert-*): a false difference costs only a copy
    const bool shares = last != NULL && memcmp(last, move.modes, sizeof *last) == 0;
    move.modes = shares ? last : copy_of(move.modes, 1, sizeof *move.modes);
    details_copy(&move);
    source->moves = memory_grow(source->moves, source->count, sizeof *source->moves);
    source->moves[source->count++] = move;
}

/* A derivation does this for each location that it makes. */
static bool move_check(const builder *out, const program_move *move)
{
    const char *file = out->program->file;
    const sb_pose end = place_pose(&move->end, move->blend, out->settings).pose;
    const double speed = move_time(move, &out->last.end).speed;
    return pose_check(&end, file, move->line, out->error) &&
           (speed == 0 || feed_check(speed, file, move->line, out->error));
}

/* A machine that lacks a joint can take few tool axes, so each is checked as it is read. */
static bool axis_check(const builder *out, const program_move *move)
{
    const read_settings *settings = out->settings;
    program_place end = move->end;
    if (settings->absent == 0 || !move_is_motion(move) || !(vector_length(end.axis) > 0)) {
        return true;
    }
    return place_aim(&end, &move->end, settings) == NULL ||
           BUILDER_REFUSE(out, move->line,
                          "a machine with the joints %s cannot reach the tool axis %.6g,%.6g,%.6g; "
                          "choose another with --machine",
                          machine_letters(settings->machine, settings->absent).text, end.axis.x,
                          end.axis.y, end.axis.z);
}

static bool move_append(builder *out, program_move *move)
{
    move->modes = &out->modes;
    move->end.unknown &= ~out->settings->absent;
    if (!axis_check(out, move)) {
        return false;
    }
    if (out->count++ >= MOST_MOVES) {
        return BUILDER_REFUSE(out, move->line,
                              "there are more than %d moves, stops and dwells; split the program",
                              MOST_MOVES);
    }
    if (out->derived != NULL ? !derivation_add(out->derived, move)
                             : move_is_motion(move) && !move_check(out, move)) {
        return false;
    }
    if (out->keeps_moves) {
        move_keep(out->program, *move);
    }
    out->last = *move;
    return true;
}

static bool move_is_auxiliary(const program_move *move)
{
    return move->kind == MOVE_STOP && move->stop == STOP_AUXILIARY;
}

bool builder_add(builder *out, program_move move)
{
    if (out->count == 0 && move.kind != MOVE_POSITION &&
        !move_append(out, &(program_move){
                              .end = UNKNOWN_POSITION, .line = move.line, .blend = move.blend})) {
        return false;
    }
    if (move_is_motion(&move)) {
        const bool is_unit = fabs(vector_length(move.end.axis) - 1) <= UNIT_LENGTH_TOLERANCE;
        out->odd_axis_line = is_unit || out->odd_axis_line > 0 ? out->odd_axis_line : move.line;
        out->motions++;
    }
    return (move_is_auxiliary(&move) && move_is_auxiliary(&out->last)) || move_append(out, &move);
}

void builder_note(builder *out, const char *format, ...)
{
    program *source = out->program;
    va_list arguments;
    va_start(arguments, format);
    source->notes = memory_grow(source->notes, source->note_count, sizeof *source->notes);
    source->notes[source->note_count++] = memory_vformat(format, arguments);
    va_end(arguments);
}

void event_add(event_count *event, long line)
{
    if (event->count++ == 0) {
        event->first_line = line;
    }
}

void builder_note_event(builder *out, const event_count *event, const char *sentence,
                        const char *noun)
{
    if (event->count > 0) {
        builder_note(out, "%s (%ld%s%s%s, first on line %ld).", sentence, event->count,
                     noun != NULL ? " " : "", noun != NULL ? noun : "",
                     noun != NULL && event->count > 1 ? "s" : "", event->first_line);
    }
}

/* Axes of any length are allowed, but that is also how angles look when taken for i,j,k. */
bool builder_finish(builder *out)
{
    if (out->odd_axis_line > 0) {
        builder_note(out,
                     "Not all tool axes have length 1 (first on line %ld); only their directions "
                     "are used.",
                     out->odd_axis_line);
    }
    return out->derived != NULL ? derivation_finish(out->derived, out->program)
                                : out->motions > 0 || BUILDER_REFUSE(out, 1, NO_LOCATIONS);
}
