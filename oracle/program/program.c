#include "oracle/program/program.h"

#include <stdlib.h>

#include "oracle/base/vector.h"

double move_length(const program_move *move, const program_place *start)
{
    return move->kind == MOVE_ARC ? arc_length(move->arc)
           : move->kind == MOVE_NURBS
               ? nurbs_length(move->nurbs)
               : vector_distance(place_linear(start), place_linear(&move->end));
}

double move_turn(const program_move *move, const program_place *start)
{
    return move->blend >= BLEND_ANGLES
               ? place_turn(start, &move->end)
               : vector_angle(start->axis, move->end.axis) * DEGREES_PER_RADIAN;
}

double move_feed_per_minute(const program_move *move)
{
    return move->feed_mode == FEED_PER_TURN ? move->modes->spindle * move->feed : move->feed;
}

/* As in RS274/NGC, F is along X, Y and Z, and along the rotary joints only if those stand. */
move_timing move_time(const program_move *move, const program_place *start)
{
    const double feed = move_feed_per_minute(move);
    if (move->rapid || move->feed_mode == FEED_NONE || !(feed > 0)) {
        return (move_timing){0, 0};
    }
    const double length = move_length(move, start);
    const bool stands = !(length > LEAST_TRAVEL);
    if (move->feed_mode == FEED_INVERSE_TIME) {
        return (move_timing){stands ? 0 : length * feed, 1 / feed};
    }
    return stands ? (move_timing){0, move_turn(move, start) / feed}
                  : (move_timing){feed, length / feed};
}

double move_seconds(const program_move *move)
{
    if (move_is_motion(move)) {
        return SECONDS_PER_MINUTE * move_time(move, &move[-1].end).minutes;
    }
    return move->kind == MOVE_DWELL ? move->dwell : 0;
}

program_place move_place(const program_move *move, const program_place *start,
                         const read_settings *settings, double share)
{
    program_place place = *start;
    for (int j = 0; j < SB_JOINTS; j++) {
        place.at[j] += share * (move->end.at[j] - start->at[j]);
    }
    if (move->kind != MOVE_LINE) {
        place_set_linear(&place, move->kind == MOVE_ARC ? arc_point(move->arc, share)
                                                        : nurbs_point(move->nurbs, share));
    }
    if (move->blend >= BLEND_ANGLES) {
        place_orient(&place, start, settings);
    } else {
        place.axis = axis_between(start->axis, move->end.axis, share);
    }
    return place;
}

commanded_pose program_pose(const program *source, const program_move *move, double share)
{
    const read_settings settings = {.machine = &source->geometry, .setup = source->setup};
    const program_place place = move_is_motion(move) && share < 1
                                    ? move_place(move, &move[-1].end, &settings, share)
                                    : move->end;
    return place_pose(&place, move->blend, &settings);
}

void program_clear(program *source)
{
    for (size_t i = 0; i < source->count; i++) {
        program_move *move = &source->moves[i];
        if (i + 1 == source->count || move[1].modes != move->modes) {
            free(move->modes);
        }
        if (move->kind == MOVE_NURBS) {
            nurbs_clear(move->nurbs);
        }
        free(move->arc); /* or whichever member of its union the move has */
    }
    for (size_t i = 0; i < source->note_count; i++) {
        free(source->notes[i]);
    }
    free(source->notes);
    free(source->moves);
    *source = (program){0};
}
